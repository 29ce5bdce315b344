package layout

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// findSemesters maps the columns of semesters that their values alone do not give away.
func (l *List) findSemesters(table wb.Table, fields mapping, columns []evidence, fixed map[int]wb.Field, wanted string) {
	if !slices.Contains(datasheets.Known(table), wb.Semester) {
		return
	}
	isWanted := func(text string) bool { return wb.Key(wb.WholeNumber(text)) == wb.Key(wanted) }
	for i, c := range columns {
		// Beside a year of study, "Semester 1" and "Semester 2" are its halves.
		halves := fields[i] == "" && fields.has(wb.TermList) && len(c.values) >= 2 && len(c.values) <= 3 && c.notions == "term"
		if _, isFixed := fixed[i]; !isFixed && !fields.has(wb.Semester) && c.mayBe(wb.Semester) && (halves || wanted != "" && slices.ContainsFunc(c.values, isWanted)) {
			fields[i] = wb.Semester
		}
	}
	semester := slices.Index(fields, wb.Semester)
	for i, c := range columns {
		_, isFixed := fixed[i]
		if isYear := c.notions == "year" || c.notions == "academic year"; isYear && !isFixed && fields[i] == "" && semester >= 0 && !fields.has(wb.CalendarYear) && //wording:fixed The vocabulary's notions.
			c.values.mostly(words.IsSemester) && l.divides(i, semester) {
			fields[i] = wb.CalendarYear
		}
	}
}

// TermsMayBeSemesters reports whether the terms were guessed from a column, such as "Term", that usually holds semesters.
func (l *List) TermsMayBeSemesters() bool {
	columns := l.columns[wb.TermList]
	return columns != nil && !l.Standard && !l.chosen && !l.Has(wb.Semester) && meaningOf(l.Header[columns[0]]).mayBe(wb.Semester)
}

// divides reports whether rows that agree in the other columns differ in this one.
func (l *List) divides(column int, others ...int) bool {
	first := map[string]string{}
	for _, row := range l.Rows {
		text, key := row.Cell(column), ""
		for _, other := range others {
			key += row.Cell(other)
		}
		if earlier := first[key]; earlier == "" {
			first[key] = text
		} else if text != "" && key != "" && text != earlier {
			return true
		}
	}
	return false
}

// namesAreTitles reports whether a column headed just "Name" has one value for each course, as no list of students has.
func (l *List) namesAreTitles(fields mapping, columns []evidence) bool {
	name := slices.Index(fields, wb.Name)
	code := []int{slices.Index(fields, wb.Course), slices.Index(fields, wb.Subject), slices.Index(fields, wb.Number)}
	oneCourse := fields.has(wb.Course, wb.Number) && !fields[code[0]+1:].has(wb.Course)
	return name >= 0 && columns[name].notions == "name" && oneCourse && !l.divides(name, code...)
}

// Semester names the row's semester, or is empty.
func (l *List) Semester(row Row) string {
	switch {
	case l.Has(wb.Semester):
	case l.semesterBanners:
		return row.Under.Semester
	default:
		return l.OwnSemester
	}
	name := wb.WholeNumber(l.text(&row, wb.Semester))
	if years := l.columns[wb.CalendarYear]; years != nil && name != "" {
		return strings.TrimSpace(name + " " + wb.WholeNumber(row.Cell(years[0])))
	}
	return name
}

// hiddenStudents objects to a list of courses whose rows mostly repeat, as
// enrolments do when the header of their students is not recognised.
func (l *List) hiddenStudents(fields mapping) error {
	// Without times, dates may as well be those on which students enrolled.
	hasTimes := fields.has(wb.Time, wb.Start, wb.Period)
	first, differences, repeats := map[string]Row{}, make([]int, len(fields)), 0
	for _, row := range l.Rows {
		var key strings.Builder
		for column, text := range row.Cells {
			if fields[column] != "" && text != "" && (hasTimes || !isDate(fields[column])) {
				key.WriteString(text + "\n")
			}
		}
		earlier, seen := first[key.String()]
		if !seen {
			first[key.String()] = row
			continue
		}
		repeats++
		for column, text := range row.Cells {
			if text != earlier.Cell(column) {
				differences[column]++
			}
		}
	}
	if repeats < 3 || 2*repeats < len(l.Rows) || 2*slices.Max(differences) < repeats {
		return nil
	}
	column := slices.Index(differences, slices.Max(differences))
	// Of the columns that differ in most rows, one that could hold students says more than their dates of enrolling.
	for other, count := range differences {
		if l.ContentOf(column) != OtherContent && 2*count >= repeats && l.ContentOf(other) == OtherContent && !sampleOf(l.Rows, other).counts() {
			column = other
		}
	}
	heading, letter := message.With("heading", l.SayHeading(column)), cells.ColumnName(column)
	asCourses := message.With("as", message.Remedy{Option: "as", Value: string(wb.Courses)})
	switch l.ContentOf(column) {
	case Dates:
		if !hasTimes {
			return message.Error("most rows differ only in {heading}, which holds dates, and dates are not read without times; choose the table courses to take the list without them{as, aside}", heading, asCourses)
		}
		return message.Error("most rows differ only in {heading}, which holds dates; choose it as Date{map, aside}, or choose the table courses to take the list without them, as meetings that are held every week{as, aside}",
			heading, message.With("map", MapAs(wb.Date, letter)), asCourses)
	case Days:
		return message.Error("most rows differ only in {heading}, which seems to hold days; choose it as Day{map, aside}, or choose the table courses to take the list without it{as, aside}",
			heading, message.With("map", MapAs(wb.Day, letter)), asCourses)
	case Times:
		return message.Error("most rows differ only in {heading}, which seems to hold times; choose it as Time{map, aside}, or choose the table courses to take the list without it{as, aside}",
			heading, message.With("map", MapAs(wb.Time, letter)), asCourses)
	case Weeks, Answers:
		return message.Error("most rows differ only in {heading}, which is not understood; choose the table courses to take the list without it{as, aside}", heading, asCourses)
	case OtherContent:
	}
	return message.Error("most rows differ only in columns that are not recognised, such as {heading}; if that holds students, choose it as Student{map, aside}, or else choose the table courses{as, aside}",
		heading, message.With("map", MapAs(wb.Student, letter)), asCourses)
}

// anyColumn stands for a column in a flag.
const anyColumn = "COLUMN" //wording:fixed As in the command's usage.

// MapAs is the remedy of choosing a column as the field.
func MapAs(field wb.Field, column string) message.Remedy {
	return message.Remedy{Option: "map", Value: strings.ToLower(string(field)) + "=" + column}
}

func asAndMap(table, field string) message.Text {
	return message.New("{as} {map}", message.With("as", message.Remedy{Option: "as", Value: table}), message.With("map", message.Remedy{Option: "map", Value: field + "=" + anyColumn}))
}

// tableHints are the notions by which a list's name or title hints at its table, and that table's first field.
var tableHints = []struct {
	notion string
	table  wb.Table
	field  wb.Field
}{
	{"free", wb.Availability, wb.Instructor}, {"student", wb.Enrolments, wb.Student}, {"course", wb.Courses, wb.Course},
	{"room", wb.Rooms, wb.Room}, {"instructor", wb.Instructors, wb.Instructor},
}

// unrecognised is the Problem of a sheet that looks like no table. It names one only where something hints at it.
func (l *List) unrecognised() error {
	for _, hint := range tableHints {
		if l.mentions(hint.notion) {
			return message.Error("no header says which table this is; if it lists {table}, choose that table and its columns{remedy, aside}",
				message.With("table", string(hint.table)), message.With("remedy", asAndMap(string(hint.table), strings.ToLower(string(hint.field)))))
		}
	}
	return message.Error("no header says which table this is; choose its table, such as courses, enrolments, rooms, instructors or availability, and its columns{remedy, aside}",
		message.With("remedy", asAndMap("TABLE", "FIELD"))) //wording:fixed As in the usage of the command.
}
