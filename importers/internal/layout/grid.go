package layout

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/printed"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// AsGrid is the list of courses that the sheet gives as a printed grid. It keeps the sheet's
// Key, so that another table can be chosen for it. The fields, if they fit, replace the grid's own.
func (l *List) AsGrid(g *printed.Grid, pairs []Pair, fields []wb.Field) *List {
	list := &List{
		File: l.File, Sheet: l.Sheet, Grid: g, key: l.Key(), titles: g.Titles(), Header: headings(g.Fields), chosen: true,
		Reasons: []message.Text{message.New("It has days and times along its edges and classes between them, so each class became a row of courses.")},
	}
	if len(fields) != len(g.Fields) {
		fields = slices.Clone(g.Fields)
		fixed, _ := list.fixedColumns(wb.Courses, pairs)
		for column, field := range fields {
			if chosen, isFixed := fixed[column]; isFixed {
				fields[column] = chosen
			} else if slices.ContainsFunc(pairs, func(p Pair) bool { return FieldOf(wb.Courses, p.Field) == field && list.Column(p.Column) >= 0 }) {
				fields[column] = ""
			}
		}
	}
	list.settle(wb.Courses, fields)
	for _, row := range g.Rows {
		if row.Skipped.IsZero() {
			list.Rows = append(list.Rows, Row{Row: row.Row, Under: &Banner{Cell: row.Cell}})
		} else {
			list.Skipped = append(list.Skipped, Skipped{Row: row.Row, Reason: row.Skipped})
		}
	}
	return list
}
