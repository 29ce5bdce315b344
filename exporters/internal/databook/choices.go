package databook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// spareRows is how far below the data the drop-down lists reach.
const spareRows = 2000

// addChoices gives columns their drop-down lists. They only suggest, since a
// cell may name several things, or one that is new.
func (b *book) addChoices(sheet wb.Sheet) {
	for i, field := range sheet.Columns {
		column, err := excelize.ColumnNumberToName(i + 1)
		b.check(err)
		list := excelize.NewDataValidation(true)
		list.Sqref = fmt.Sprintf("%s2:%[1]s%d", column, min(len(sheet.Rows)+spareRows, excelize.TotalRows))
		words := b.wordsFor(sheet.Table, field)
		if cells := b.cellsFor(sheet.Table, field); cells != "" {
			list.SetSqrefDropList(cells)
		} else if words == nil || slices.ContainsFunc(words, func(w string) bool { return strings.ContainsAny(w, `,"=`) }) || list.SetDropList(words) != nil {
			continue
		}
		b.check(b.file.AddDataValidation(sheet.Table.Title(), list))
	}
}

//wording:fixed The workbook's values, which the importer reads.
func (b *book) wordsFor(table wb.Table, field wb.Field) (words []string) {
	switch field {
	case wb.Kind:
		return []string{"Instructor", "Term", "Group", "Course", "Room", "Everyone"}
	case wb.Strength:
		return []string{timetable.Undesirable.String(), timetable.Favoured.String()}
	case wb.Importance:
		return []string{wb.Hard, wb.Off, "1", "3", "10"}
	case wb.Who:
		return []string{timetable.TermHolder.String(), timetable.InstructorHolder.String(), timetable.StudentHolder.String()}
	case wb.Shared, wb.NoRoom, wb.Locked, wb.EachSection:
		return []string{wb.Yes, "no"}
	case wb.Weeks:
		for weeks := timetable.EveryWeek; weeks <= timetable.SecondHalf; weeks++ {
			words = append(words, weeks.String())
		}
	case wb.Day:
		for _, day := range b.week.Days {
			words = append(words, wb.Quote(day.Name))
		}
		if table == wb.Exclusions || table == wb.Wishes {
			words = append(words, wb.EveryDay)
		}
	case wb.Start, wb.From, wb.To, wb.End:
		for i := 0; table != wb.Journeys && i < len(b.week.Periods); i++ {
			if period := b.week.Periods[i]; field == wb.Start || field == wb.From {
				words = append(words, wb.Quote(period.StartText()))
			} else {
				words = append(words, wb.Quote(period.EndText()))
			}
		}
	default:
	}
	return words
}

// definedIn says which sheet lists the things that a column names, and under which header.
var definedIn = map[wb.Field]struct {
	table wb.Table
	field wb.Field
}{
	wb.Department: {wb.Departments, wb.Department}, wb.Building: {wb.Buildings, wb.Building},
	wb.Term: {wb.Terms, wb.Term}, wb.TermList: {wb.Terms, wb.Term}, wb.InstructorList: {wb.Instructors, wb.Instructor},
	wb.Room: {wb.Rooms, wb.Room}, wb.RoomList: {wb.Rooms, wb.Room}, wb.Course: {wb.Courses, wb.Course},
}

// cellsFor refers to the cells of another sheet that a column chooses from.
func (b *book) cellsFor(table wb.Table, field wb.Field) string {
	if field == wb.Rule && b.examples != nil {
		return ruleNameCells()
	}
	source := definedIn[field]
	at := slices.IndexFunc(b.sheets, func(s wb.Sheet) bool { return s.Table == source.table })
	if at < 0 || source.table == table || table == wb.Catalogue && field == wb.Course {
		return ""
	}
	column, err := excelize.ColumnNumberToName(slices.Index(b.sheets[at].Columns, source.field) + 1)
	b.check(err)
	last := min(len(b.sheets[at].Rows)+spareRows/4, excelize.TotalRows)
	return fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", source.table.Title(), column, 2+b.examples[source.table], last)
}
