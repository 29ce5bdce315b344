package exporters

import (
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ListColumn is a column that Options.List can have.
type ListColumn struct {
	// Name is the same in every language.
	Name  string
	Title message.Text
}

// ListColumns lists the columns that a list of the project can have, ending with those that its imported lists brought.
func ListColumns(p *timetable.Project) (columns []ListColumn) {
	for _, column := range page.ListColumns(p) {
		columns = append(columns, ListColumn{column.Name, column.Title})
	}
	return columns
}

func (j *job) checkList() error {
	switch {
	case j.List == nil:
		return nil
	case j.format != CSV && j.format != Excel:
		return misuse("a list with columns of your own needs a {choices} file", message.With("choices", anyOf([]Format{Excel, CSV})))
	case len(j.Views) > 1 || len(j.Views) == 1 && j.Views[0] != List:
		return misuse("a list with columns of your own needs a {format} file to itself", j.ending())
	case len(j.List.Columns) == 0:
		return misuse("the list has no columns: choose some")
	}
	j.Views = []View{List}
	return nil
}

// unknownColumns warns of columns that no section has any more. They keep their places.
func (j *job) unknownColumns() (warnings []message.Text) {
	if j.List == nil {
		return nil
	}
	known := page.ListColumns(j.source.Project)
	for _, column := range j.List.Columns {
		if page.FindColumn(known, column.Name) < 0 {
			warnings = append(warnings, message.New("No section has a column {name, quoted}, so it is empty.", message.With("name", column.Name)))
		}
	}
	return warnings
}
