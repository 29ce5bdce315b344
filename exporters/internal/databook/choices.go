package databook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// spareRows is how far below the data the drop-down lists reach.
const spareRows = 2000

// addChoices gives columns their drop-down lists. They only suggest, since a
// cell may name several things, or one that is new.
func (b *book) addChoices(sheet datasheets.Sheet) {
	for i, field := range sheet.Columns {
		column, err := excelize.ColumnNumberToName(i + 1)
		b.check(err)
		list := excelize.NewDataValidation(true)
		list.Sqref = fmt.Sprintf("%s2:%[1]s%d", column, min(len(sheet.Rows)+spareRows, excelize.TotalRows))
		var words []string
		if choices := datasheets.Describe(sheet.Table, field).Choices; choices != nil {
			words = choices(b.project)
		}
		if cells := b.cellsFor(sheet.Table, field); cells != "" {
			list.SetSqrefDropList(cells)
		} else if words == nil || slices.ContainsFunc(words, func(w string) bool { return strings.ContainsAny(w, `,"=`) }) || list.SetDropList(words) != nil {
			continue
		}
		b.check(b.file.AddDataValidation(sheet.Table.Title(), list))
	}
}

// namedBy is the column by which each sheet's things are known.
var namedBy = map[wb.Table]wb.Field{
	wb.Departments: wb.Department, wb.Buildings: wb.Building, wb.Terms: wb.Term, wb.Instructors: wb.Instructor, wb.Rooms: wb.Room, wb.Courses: wb.Course,
	wb.StandardTimes: wb.Name,
}

// cellsFor refers to the cells of another sheet that a column chooses from.
func (b *book) cellsFor(table wb.Table, field wb.Field) string {
	if field == wb.Rule && b.examples != nil {
		return ruleNameCells()
	}
	source := datasheets.Describe(table, field).DefinedIn
	at := slices.IndexFunc(b.sheets, func(s datasheets.Sheet) bool { return s.Table == source })
	if at < 0 {
		return ""
	}
	column, err := excelize.ColumnNumberToName(slices.Index(b.sheets[at].Columns, namedBy[source]) + 1)
	b.check(err)
	last := min(len(b.sheets[at].Rows)+spareRows/4, excelize.TotalRows)
	return fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", source.Title(), column, 2+b.examples[source], last)
}
