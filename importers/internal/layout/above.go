package layout

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// groupingFields are those that a report sorts by, and writes only at the head of each group.
var groupingFields = []wb.Field{wb.Semester, wb.Department, wb.Programme, wb.TermList, wb.Subject, wb.Date, wb.Day, wb.Time, wb.Start, wb.End, wb.Period, wb.Room, wb.InstructorList}

// readAsAbove fills the cells that mean "as above". The merger does so for the course, its section and their instructors.
func (l *List) readAsAbove() {
	for column, field := range l.Fields {
		if len(l.columns[field]) != 1 {
			continue
		}
		isGrouping := slices.Contains(groupingFields, field) && l.headsGroups(column) && (field != wb.Room && field != wb.InstructorList || column == 0 && l.isOftenEmpty(column))
		isOfMeeting := slices.Contains([]wb.Field{wb.Day, wb.Time, wb.Start, wb.End, wb.Period, wb.Room, wb.Building}, field) && l.isLeftOutWhenSame(field)
		above, filled := "", false
		for i := range l.Rows {
			row := &l.Rows[i]
			if i > 0 && row.Under != l.Rows[i-1].Under {
				above = ""
			}
			switch text := l.text(row, field); {
			case above != "" && words.IsDitto(text):
				l.inherit(row, column, above)
			case above != "" && text == "" && (isGrouping && l.goesOnGroup(i, column) || isOfMeeting && l.continues(row) && l.hasOtherTime(row, field)):
				l.inherit(row, column, above)
				filled = true
			case text != "" || !l.continues(row):
				above = text
			}
		}
		if filled {
			l.note(column, "{list}: Empty cells in {column} were read as the one above; where there is none, write TBA or a dash.")
		}
	}
}

// inherit reads a cell as the one above.
func (l *List) inherit(row *Row, column int, above string) {
	if l.inherited == nil {
		l.inherited = map[[2]int]string{}
	}
	l.inherited[[2]int{row.Number, column}] = above
	row.read(l.Fields[column], above)
}

// courseColumn is the first that names the course.
func (l *List) courseColumn() int {
	return slices.IndexFunc(l.Fields, func(f wb.Field) bool { return f == wb.Course || f == wb.Number })
}

// headsGroups reports whether the column stands before the course's, and has a value only where the value changes.
func (l *List) headsGroups(column int) bool {
	if column > l.courseColumn() || len(l.Rows) == 0 || l.Rows[0].Cell(column) == "" {
		return false
	}
	above := ""
	for i, row := range l.Rows {
		text := row.Cell(column)
		// A value may come again at the head of an outer group.
		if text != "" && text == above && row.Under == l.Rows[i-1].Under && l.goesOnGroup(i, column) {
			return false
		}
		if text != "" {
			above = text
		}
	}
	return true
}

// isOftenEmpty tells a list by rooms or people from one in which a few are not known yet.
func (l *List) isOftenEmpty(column int) bool {
	empty := 0
	for _, row := range l.Rows {
		if row.Cell(column) == "" {
			empty++
		}
	}
	return 3*empty >= len(l.Rows)
}

// goesOnGroup reports whether the row starts no group in a column further left that only heads its groups.
func (l *List) goesOnGroup(at, column int) bool {
	// A row with no time at all that starts with its own section or teacher is a class that has none.
	isUntimed := !slices.ContainsFunc([]wb.Field{wb.Day, wb.Date, wb.Time, wb.Start, wb.Period}, func(f wb.Field) bool { return l.Has(f) && l.Rows[at].Cell(l.columns[f][0]) != "" })
	for left := range column {
		if isUntimed && l.Rows[at].Cell(left) != "" && slices.Contains([]wb.Field{wb.Type, wb.Section, wb.Reference, wb.Title, wb.InstructorList}, l.Fields[left]) {
			return false
		}
		if text := l.Rows[at].Cell(left); text != "" && slices.Contains(groupingFields, l.Fields[left]) && at > 0 && l.Rows[at-1].Cell(left) == "" {
			return false
		}
	}
	return true
}

// continues reports whether the row goes on with the section above.
func (l *List) continues(row *Row) bool {
	return !slices.ContainsFunc([]wb.Field{wb.Course, wb.Number, wb.Section, wb.Reference}, func(field wb.Field) bool { return l.Has(field) && row.Cell(l.columns[field][0]) != "" })
}

// hasOtherTime reports whether the row gives part of a meeting's time, besides the field.
func (l *List) hasOtherTime(row *Row, field wb.Field) bool {
	says := func(fields ...wb.Field) bool {
		return slices.ContainsFunc(fields, func(f wb.Field) bool { return l.Has(f) && !words.NoTime(row.Cell(l.columns[f][0])) })
	}
	hasDay, hasTime := says(wb.Day, wb.Date), says(wb.Time, wb.Start, wb.Period)
	switch field {
	case wb.Day:
		return hasTime && !hasDay
	case wb.Room, wb.Building:
		return (hasDay || hasTime) && !says(wb.Room)
	default:
		return hasDay && !hasTime
	}
}

// isLeftOutWhenSame is false once a section's further row repeats the field, since an empty cell is then no repeat.
func (l *List) isLeftOutWhenSame(field wb.Field) bool {
	column := l.columns[field][0]
	for i := 1; i < len(l.Rows); i++ {
		if text := l.Rows[i].Cell(column); text != "" && text == l.Rows[i-1].Cell(column) && l.continues(&l.Rows[i]) {
			return false
		}
	}
	return true
}
