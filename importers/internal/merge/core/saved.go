package core

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/importers/internal/cells"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// codeFields hold names and codes, which are never dates.
var codeFields = []wb.Field{
	wb.Course, wb.Number, wb.Section, wb.OtherCodes, wb.Room, wb.RoomList, wb.Building, wb.Term, wb.TermList, wb.Group, wb.Student, wb.Department, wb.SectionList,
}

// checkSaved looks for the harm that a spreadsheet, or a program that wrote one, has done to a cell.
func (r Row) checkSaved(column int) {
	text, field := r.Cells[column], r.Fields[column]
	switch {
	case text == cells.Uncalculated:
		r.refuseAt(column, "{column}, in cell {cell}, is a formula with no saved result; open the file in Excel or LibreOffice, recalculate it and save it",
			message.With("column", r.SayHeading(column)), message.With("cell", r.cellName(column)))
	case r.Marks.IsFormulaZero(r.Number, column) && !r.IsAnswered(r.Row, column):
		// Zero is also what a reference to an empty cell gives.
		if field == wb.Instructor || field == wb.InstructorList {
			r.refuseAt(column, "{column}, in cell {cell}, is a formula whose saved result is 0, which is no name; open the file, recalculate it and save it, or else type the name or empty the cell",
				message.With("column", r.SayHeading(column)), message.With("cell", r.cellName(column)))
		} else if r.Marks.Stale {
			r.State.NoticeOf(message.New("The file asks to be recalculated, so these formulas' results of 0 may be stand-ins; if they are wrong, open the file and save it"), r.place(column))
		}
	case len(text) < len("1-Jan") || text[0] > '9' && !r.Delimited || !r.coded[column]:
	case r.Marks.IsTemporal(column, text) || r.Delimited && cells.IsSavedDate(text):
		r.State.NoticeOf(message.New("Excel seems to have turned these names into dates or times, as it does with 1-2 or 3/4; format their columns as text, type them again and import again"),
			message.New("{column} {value} in {place}", message.With("column", r.SayHeading(column)), message.With("value", text), message.With("place", r.place(column))))
	}
}

// codeColumns marks the columns of codeFields.
func codeColumns(fields []wb.Field) []bool {
	coded := make([]bool, len(fields))
	for column, field := range fields {
		coded[column] = slices.Contains(codeFields, field)
	}
	return coded
}

func (r Row) cellName(column int) string { return fmt.Sprint(cells.ColumnName(column), r.Number) }

func (r Row) place(column int) message.Text {
	return message.New("{list}, cell {cell}", message.With("list", r.SayName()), message.With("cell", r.cellName(column)))
}
