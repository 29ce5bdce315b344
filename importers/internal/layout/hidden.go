package layout

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/importers/internal/cells"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// HiddenRows gives the numbers of the rows of data that the spreadsheet does not show.
func (l *List) HiddenRows() []int {
	var numbers []int
	for i := range l.Rows {
		if l.Rows[i].Hidden && l.Grid != nil {
			numbers = append(numbers, l.Grid.Rows[l.Rows[i].Number-1].SheetRow)
		} else if l.Rows[i].Hidden {
			numbers = append(numbers, l.Rows[i].Number)
		}
	}
	return numbers
}

// SkipHidden sets the hidden rows aside.
func (l *List) SkipHidden() {
	if !l.Standard {
		l.handDown([]wb.Field{wb.Course, wb.Number}, wb.Subject, wb.Title, wb.Section)
		l.handDown([]wb.Field{wb.Student, wb.Name, wb.LastName}, wb.FirstName)
	}
	l.Rows = slices.DeleteFunc(l.Rows, func(row Row) bool {
		if row.Hidden {
			l.Skipped = append(l.Skipped, Skipped{row.Row, message.New("skipped row|hidden")})
		}
		return row.Hidden
	})
}

// handDown serves lists that name a course or student once above its further rows. If
// that row is hidden, the next would otherwise pass to the course or student before it.
func (l *List) handDown(naming []wb.Field, further ...wb.Field) {
	var names, all []int
	for _, field := range naming {
		names = append(names, l.columns[field]...)
	}
	for _, field := range slices.Concat(naming, further) {
		all = append(all, l.columns[field]...)
	}
	var hiddenAbove *Row
	for i := range l.Rows {
		row := &l.Rows[i]
		isNamed := slices.ContainsFunc(names, func(column int) bool { return row.Cell(column) != "" })
		switch {
		case isNamed && row.Hidden:
			hiddenAbove = row
		case isNamed:
			hiddenAbove = nil
		case !row.Hidden && hiddenAbove != nil:
			// The cells belong to the file, which may be read again with other choices.
			filled := make([]string, max(len(row.Cells), len(hiddenAbove.Cells)))
			copy(filled, row.Cells)
			for _, column := range all {
				if column < len(filled) && filled[column] == "" {
					filled[column] = hiddenAbove.Cell(column)
					l.TakeReadings(row, hiddenAbove, column)
				}
			}
			for filled[len(filled)-1] == "" {
				filled = filled[:len(filled)-1]
			}
			row.Cells, hiddenAbove = filled, nil
		}
	}
}

// uncalculatedHeader finds a heading that would leave its column unread for want of a formula's result.
func (l *List) uncalculatedHeader() error {
	if column := slices.Index(l.Header, cells.Uncalculated); column >= 0 && !l.chosen {
		return message.Error("cell {cell} is a formula with no saved result; open the file in Excel or LibreOffice, recalculate it and save it, or say what the column holds{remedy, aside}",
			message.With("cell", cells.ColumnName(column)+strconv.Itoa(l.HeaderRow)), message.With("remedy", message.Remedy{Option: "map"}))
	}
	return nil
}
