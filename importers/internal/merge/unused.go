package merge

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/exclusions"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// Unused is a field that a list has, but of which nothing came.
type Unused struct {
	List  *layout.List
	Field wb.Field
	// Why is nil where it needs no saying.
	Why *Reason
}

// Reason says why nothing came of some columns.
type Reason struct {
	pattern message.Pattern
	choices []message.Remedy
}

func because(pattern message.Pattern) *Reason { return &Reason{pattern: pattern} }

func (r Reason) mendedBy(choices ...message.Remedy) *Reason { return &Reason{r.pattern, choices} }

// About gives a sentence, without its full stop, about the columns with those headings.
func (r *Reason) About(headings message.Text) message.Text {
	return message.New(r.pattern, message.With("columns", headings), core.Remedies(r.choices...))
}

// standby is some fields that count only under a condition.
type standby struct {
	tables []wb.Table
	fields []wb.Field
	counts func(r core.Row, field wb.Field) bool
	why    *Reason
}

var (
	inCourses    = []wb.Table{wb.Courses}
	inEnrolments = []wb.Table{wb.Enrolments}
	inTimes      = []wb.Table{wb.Exclusions, wb.Wishes, wb.Availability}
	nameHalves   = []wb.Field{wb.FirstName, wb.LastName}
)

var (
	anotherColumn = because("Nothing was taken from {columns}, since another column says the same thing and comes first")
	noMeeting     = because("Nothing was taken from {columns}, since no row gives both a day and a time that can be used{remedy, aside}").mendedBy(
		message.Remedy{Option: "map", Value: "day=COLUMN"}, message.Remedy{Option: "map", Value: "time=COLUMN"})
)

// standbys lists every field that merging may pass over. The first entry that holds gives the reason.
var standbys = []standby{
	{[]wb.Table{wb.Courses, wb.Enrolments, wb.Requests}, []wb.Field{wb.Subject, wb.Number}, func(r core.Row, _ wb.Field) bool { return !r.Says(wb.Course) && r.Says(wb.Number) }, anotherColumn},
	{[]wb.Table{wb.Courses, wb.Enrolments, wb.Requests}, []wb.Field{wb.CalendarYear}, with(wb.Semester), because("Nothing was taken from {columns}, since a year counts only beside a column of semesters")},
	{inCourses, []wb.Field{wb.Day, wb.Time, wb.Start, wb.End, wb.Period}, func(r core.Row, _ wb.Field) bool { return r.Used[wb.Day] }, noMeeting},
	{append(inCourses, inTimes...), []wb.Field{wb.Time, wb.Period}, wasUsed, anotherColumn},
	{inCourses, []wb.Field{wb.Start, wb.End}, wasUsed, anotherColumn},
	{inCourses, []wb.Field{wb.Meetings, wb.Hours, wb.Theory, wb.Practice, wb.Lab, wb.PerWeek, wb.Duration}, wasUsed, because("Nothing was taken from {columns}, since the meetings come from the list's times or its other hours")},
	{inCourses, []wb.Field{wb.Weeks, wb.SourceIDs}, wasUsed, because("Nothing was taken from {columns}, since those sections have no meetings yet; give them a pattern such as 2+1{remedy, aside}").mendedBy(
		message.Remedy{Option: "pattern"})},
	{inCourses, []wb.Field{wb.Room, wb.Building}, wasUsed, because("No rooms were taken from {columns}, since a meeting keeps its room only with its day and time, as a preset or in the timetable{remedy, aside}").mendedBy(
		message.Remedy{Option: "times", Value: "presets"}, message.Remedy{Option: "times", Value: "timetable"})},
	{inCourses, []wb.Field{wb.Date, wb.StartDate, wb.EndDate}, wasUsed, because("Nothing was taken from {columns}, since dates count only as those of a section's meetings, within a semester of some weeks")},
	{inCourses, []wb.Field{wb.PartOfTerm}, wasUsed, because("Nothing was taken from {columns}, since a part of the term counts only for meetings that have no dates")},
	{inCourses, []wb.Field{wb.CrossListing}, wasUsed, because("Nothing was taken from {columns}, since it ties no section to another")},
	{inCourses, []wb.Field{wb.RoomSeats}, wasUsed, because("Nothing was taken from {columns}, since it counts only for a room that is kept with a meeting and has no capacity yet")},
	{inCourses, []wb.Field{wb.Capacity}, wasUsed, anotherColumn},
	{[]wb.Table{wb.Timetable}, []wb.Field{wb.InstructorList}, func(r core.Row, field wb.Field) bool { return r.Used[field] }, nil},
	{inCourses, []wb.Field{wb.Programme}, wasUsed, because("No terms were taken from {columns}, since a programme counts only beside a year or a term; if its students share one timetable, choose it as Terms{remedy, aside}").mendedBy(
		message.Remedy{Option: "map", Value: "terms=COLUMN"})},
	{inCourses, []wb.Field{wb.InstructorList, wb.FirstName, wb.LastName}, wasUsed, anotherColumn},
	{append([]wb.Table{wb.Courses, wb.Instructors}, inTimes...), []wb.Field{wb.InstructorID}, wasUsed, because("Nothing was taken from {columns}, since ids serve only to tell apart instructors of one name")},
	{append([]wb.Table{wb.Instructors}, inTimes...), nameHalves, without(wb.Instructor), anotherColumn},
	{[]wb.Table{wb.Students, wb.Enrolments, wb.Requests}, nameHalves, without(wb.Name), anotherColumn},
	{[]wb.Table{wb.Enrolments, wb.Requests}, []wb.Field{wb.Name}, func(r core.Row, _ wb.Field) bool { return len(r.Columns(wb.Student)) < 2 }, because("Nothing was taken from {columns}, since each row holds several students")},
	{inEnrolments, []wb.Field{wb.Size}, func(r core.Row, _ wb.Field) bool { return core.IsHeadCounts(r.List) }, because("Nothing was taken from {columns}, since the list names the students themselves")},
	{inEnrolments, []wb.Field{wb.Dropped, wb.FirstName}, func(r core.Row, _ wb.Field) bool { return !core.IsHeadCounts(r.List) }, because("Nothing was taken from {columns}, since the list names no students")},
	{inEnrolments, []wb.Field{wb.Title}, isACoursesTitle, because("Nothing was taken from {columns}, since enrolments give a title only to a course that they create")},
	{inTimes, []wb.Field{wb.Name, wb.Room, wb.Term, wb.Course}, namesHolder, because("Nothing was taken from {columns}, since each row's times belong to whom another column names")},
	{inTimes, []wb.Field{wb.From, wb.To}, func(r core.Row, _ wb.Field) bool { return !r.Says(wb.Time) || r.Says(wb.From) && r.Says(wb.To) }, anotherColumn},
	{inTimes, []wb.Field{wb.Kind}, func(r core.Row, _ wb.Field) bool { field, _ := exclusions.HolderName(r); return field == wb.Name }, anotherColumn},
	{inTimes, []wb.Field{wb.Unavailable}, func(r core.Row, _ wb.Field) bool { return !r.Has(wb.Available) }, anotherColumn},
	{[]wb.Table{wb.Rules}, []wb.Field{wb.InWords}, func(r core.Row, _ wb.Field) bool { return r.Standard }, because("Nothing was taken from {columns}, which is only for the reader")},
}

func wasUsed(r core.Row, field wb.Field) bool {
	// The workbook's own columns always count, but for those that describe meetings or people that it lacks.
	return r.Used[field] || r.Standard && field != wb.Weeks && field != wb.SourceIDs && field != wb.InstructorID
}

func with(other wb.Field) func(core.Row, wb.Field) bool {
	return func(r core.Row, _ wb.Field) bool { return r.Says(other) }
}

func without(other wb.Field) func(core.Row, wb.Field) bool {
	return func(r core.Row, _ wb.Field) bool { return r.Text(other) == "" }
}

func namesHolder(r core.Row, field wb.Field) bool {
	named, _ := exclusions.HolderName(r)
	return named == field
}

func isACoursesTitle(r core.Row, _ wb.Field) bool {
	at, found := r.State.CourseAt.Similar(core.Named(r.Code()))
	return !found || r.State.Project.Courses[at].Title == r.NameIn(wb.Title)
}

func findUnused(m *core.State) (unused []Unused) {
	for _, s := range m.Sources {
		var found []wb.Field
		for _, entry := range standbys {
			for _, field := range entry.fields {
				if slices.Contains(entry.tables, s.Table) && s.Has(field) && !slices.Contains(found, field) && neverCounts(s, field, entry) {
					found, unused = append(found, field), append(unused, Unused{s.List, field, entry.why})
				}
			}
		}
	}
	return unused
}

// neverCounts reports whether some rows fill the field, and it counts in none of them.
func neverCounts(s *core.Source, field wb.Field, entry standby) bool {
	filled := false
	for i := range s.Rows {
		if r := s.At(i); r.Text(field) != "" && r.Says(field) {
			if filled = true; entry.counts(r, field) {
				return false
			}
		}
	}
	return filled
}
