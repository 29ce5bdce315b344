package layout

import (
	"cmp"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/timetable/message"
)

// AsAnswers is the sheet as a survey or a matrix, which has no table. It keeps the sheet's Key, so that one can be chosen for it.
func (l *List) AsAnswers(header cells.Row, rows []cells.Row, why message.Text) *List {
	list := &List{File: l.File, Sheet: l.Sheet, key: l.Key(), HeaderRow: header.Number, Header: header.Cells, Reasons: []message.Text{cmp.Or(why, byChoice)}}
	for _, row := range rows {
		list.Rows = append(list.Rows, Row{Row: row, Under: &Banner{}})
	}
	return list
}
