package merge

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// Unused is a field that a list has, but of which nothing came.
type Unused struct {
	List  *layout.List
	Field wb.Field
	// Why is a sentence, without its full stop, that takes the headings of the columns.
	Why string
}

// standby is some fields that count only under a condition.
type standby struct {
	tables []wb.Table
	fields []wb.Field
	counts func(r row, field wb.Field) bool
	why    string
}

var (
	inCourses    = []wb.Table{wb.Courses}
	inEnrolments = []wb.Table{wb.Enrolments}
	inTimes      = []wb.Table{wb.Exclusions, wb.Wishes, wb.Availability}
	nameHalves   = []wb.Field{wb.FirstName, wb.LastName}
)

const (
	anotherColumn = "Nothing was taken from %s, since another column says the same thing and comes first"
	noMeeting     = "Nothing was taken from %s, since no row gives both a day and a time that can be used (--map day=COLUMN, --map time=COLUMN)"
)

// standbys lists every field that merging may pass over. The first entry that holds gives the reason.
var standbys = []standby{
	{[]wb.Table{wb.Courses, wb.Enrolments}, []wb.Field{wb.Subject, wb.Number}, func(r row, _ wb.Field) bool { return !r.says(wb.Course) && r.says(wb.Number) }, anotherColumn},
	{[]wb.Table{wb.Courses, wb.Enrolments}, []wb.Field{wb.CalendarYear}, with(wb.Semester), "Nothing was taken from %s, since a year counts only beside a column of semesters"},
	{inCourses, []wb.Field{wb.Reference}, without(wb.Section), anotherColumn},
	{inCourses, []wb.Field{wb.Day, wb.Time, wb.Start, wb.End, wb.Period}, func(r row, _ wb.Field) bool { return r.used[wb.Day] }, noMeeting},
	{append(inCourses, inTimes...), []wb.Field{wb.Time, wb.Period}, wasUsed, anotherColumn},
	{inCourses, []wb.Field{wb.Start, wb.End}, wasUsed, anotherColumn},
	{inCourses, []wb.Field{wb.Meetings, wb.Hours, wb.Theory, wb.Practice, wb.Lab, wb.Credits, wb.PerWeek, wb.Duration}, wasUsed, "Nothing was taken from %s, since the meetings come from the list's times or its other hours"},
	{inCourses, []wb.Field{wb.Weeks, wb.SourceIDs}, wasUsed, "Nothing was taken from %s, since those sections have no meetings yet; give them a pattern such as 2+1 (--pattern)"},
	{inCourses, []wb.Field{wb.Room, wb.Building}, wasUsed, "No rooms were taken from %s, since a meeting keeps its room only with its day and time, as a preset or in the timetable (--times presets, --times timetable)"},
	{inCourses, []wb.Field{wb.RoomSeats}, wasUsed, "Nothing was taken from %s, since it counts only for a room that is kept with a meeting and has no capacity yet"},
	{inCourses, []wb.Field{wb.Capacity}, wasUsed, "Nothing was taken from %s, since the numbers of students come first"},
	{inCourses, []wb.Field{wb.Programme}, wasUsed, "No terms were taken from %s, since a programme counts only beside a year or a term; if its students share one timetable, choose it as Terms (--map terms=COLUMN)"},
	{inCourses, []wb.Field{wb.InstructorList, wb.FirstName, wb.LastName}, wasUsed, anotherColumn},
	{append([]wb.Table{wb.Courses, wb.Instructors}, inTimes...), []wb.Field{wb.InstructorID}, wasUsed, "Nothing was taken from %s, since ids serve only to tell apart instructors of one name"},
	{append([]wb.Table{wb.Instructors}, inTimes...), nameHalves, without(wb.Instructor), anotherColumn},
	{[]wb.Table{wb.Students, wb.Enrolments}, nameHalves, without(wb.Name), anotherColumn},
	{inEnrolments, []wb.Field{wb.Name}, func(r row, _ wb.Field) bool { return len(r.Columns(wb.Student)) < 2 }, "Nothing was taken from %s, since each row holds several students"},
	{inEnrolments, []wb.Field{wb.Size}, func(r row, _ wb.Field) bool { return isHeadCounts(r.List) }, "Nothing was taken from %s, since the list names the students themselves"},
	{inEnrolments, []wb.Field{wb.Dropped, wb.FirstName}, func(r row, _ wb.Field) bool { return !isHeadCounts(r.List) }, "Nothing was taken from %s, since the list names no students"},
	{inEnrolments, []wb.Field{wb.Title}, isACoursesTitle, "Nothing was taken from %s, since enrolments give a title only to a course that they create"},
	{inTimes, []wb.Field{wb.Name, wb.Room, wb.Term, wb.Course}, namesHolder, "Nothing was taken from %s, since each row's times belong to whom another column names"},
	{inTimes, []wb.Field{wb.From, wb.To}, func(r row, _ wb.Field) bool { return !r.says(wb.Time) || r.says(wb.From) && r.says(wb.To) }, anotherColumn},
	{inTimes, []wb.Field{wb.Kind}, func(r row, _ wb.Field) bool { field, _ := r.holderName(); return field == wb.Name }, anotherColumn},
	{inTimes, []wb.Field{wb.Unavailable}, func(r row, _ wb.Field) bool { return !r.Has(wb.Available) }, anotherColumn},
	{[]wb.Table{wb.Rules}, []wb.Field{wb.InWords}, func(r row, _ wb.Field) bool { return r.Standard }, "Nothing was taken from %s, which is only for the reader"},
}

// use notes that something came of the fields.
func (s *source) use(fields ...wb.Field) {
	for _, field := range fields {
		s.used[field] = true
	}
}

func wasUsed(r row, field wb.Field) bool {
	// The workbook's own columns always count, but for those that describe meetings or people that it lacks.
	return r.used[field] || r.Standard && field != wb.Weeks && field != wb.SourceIDs && field != wb.InstructorID
}

func with(other wb.Field) func(row, wb.Field) bool {
	return func(r row, _ wb.Field) bool { return r.says(other) }
}

func without(other wb.Field) func(row, wb.Field) bool {
	return func(r row, _ wb.Field) bool { return r.text(other) == "" }
}

func namesHolder(r row, field wb.Field) bool {
	named, _ := r.holderName()
	return named == field
}

func isACoursesTitle(r row, _ wb.Field) bool {
	at, found := r.m.courseAt.similar(owned{0, r.code()})
	return !found || r.m.p.Courses[at].Title == r.name(wb.Title)
}

func (m *merger) findUnused() {
	for _, s := range m.sources {
		var found []wb.Field
		for _, entry := range standbys {
			for _, field := range entry.fields {
				if slices.Contains(entry.tables, s.Table) && s.Has(field) && !slices.Contains(found, field) && s.neverCounts(field, entry) {
					found, m.Unused = append(found, field), append(m.Unused, Unused{s.List, field, entry.why})
				}
			}
		}
	}
}

// neverCounts reports whether some rows fill the field, and it counts in none of them.
func (s *source) neverCounts(field wb.Field, entry standby) bool {
	filled := false
	for i := range s.Rows {
		if r := (row{s, &s.Rows[i]}); r.text(field) != "" && r.says(field) {
			if filled = true; entry.counts(r, field) {
				return false
			}
		}
	}
	return filled
}
