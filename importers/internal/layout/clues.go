package layout

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// clue is a piece of evidence for or against a table.
type clue struct {
	holds  func(trial) bool
	weight int
	says   message.Pattern
}

// The weights. A heading that suits the table is worth up to about 100.
const (
	ruledOut = -10_000
	allowed  = 0
	slight   = 1
	likely   = 75
	telling  = 150
	decisive = 600
)

// candidate is a table that other people's lists may be. The first of its clues that holds counts.
type candidate struct {
	table wb.Table
	clues []clue
}

// candidates are in the order that settles a tie.
var candidates = []candidate{
	{wb.Enrolments, []clue{
		{trial.isOneStudentsWeek, ruledOut, "it has one student, and the times of their courses"},
		{trial.countsStudentsOfMeetings, ruledOut, "its numbers of students stand beside times"},
		{trial.headsStudents, decisive, "a column is plainly one of students"},
		{trial.namesOnlyCourses, ruledOut, "each course has one name, so the names are titles"},
		{trial.numbersPeopleAndCourses, allowed, "it has people's ids and names beside course numbers"},
		{trial.pairsPeopleWithCourses, allowed, "it has people beside courses"},
		{trial.listsStudents, allowed, "it lists people, and speaks of students"},
		{trial.isRoster, allowed, "it lists people, and is named after a course"},
		{trial.countsHeads, slight, "it has a head count for each course"},
		{trial.hasCoursesAsHeadings, slight, "its headings are course codes"},
		{otherwise, ruledOut, "nothing in it stands for students"},
	}},
	{wb.Courses, []clue{
		{trial.speaksOfCourses, allowed, "a heading speaks of courses"},
		{trial.isSchedule, likely, "it has courses beside days and times"},
		{trial.isMapped, allowed, "its columns were chosen"},
		{has(wb.Title, wb.Section, wb.InstructorList, wb.Hours), allowed, "it has titles, sections, instructors or hours"},
		{otherwise, ruledOut, "no heading speaks of courses"},
	}},
	{wb.Rooms, []clue{
		{trial.hasCoursesButNoSeats, ruledOut, "a heading speaks of courses, and none of seats"},
		{called("room"), likely, "its name or title speaks of rooms"},
		{headed("room"), allowed, "a heading speaks of rooms"},
		{has(wb.Capacity), allowed, "it has capacities"},
		{otherwise, ruledOut, "nothing speaks of rooms or seats"},
	}},
	{wb.Instructors, []clue{
		{trial.speaksOfCourses, ruledOut, "a heading speaks of courses"},
		{called("instructor"), likely, "its name or title speaks of instructors"},
		{called("faculty"), allowed, "its name or title speaks of a faculty"},
		{headed("instructor", "faculty"), allowed, "a heading speaks of instructors"},
		{has(wb.Department), allowed, "it has names beside departments"},
		{otherwise, ruledOut, "nothing speaks of instructors"},
	}},
	{wb.Availability, []clue{
		{headed("free", "busy"), telling, "a heading speaks of being free or busy"},
		{called("free", "busy"), telling, "its name or title speaks of being free or busy"},
		{trial.speaksOfCourses, ruledOut, "a heading speaks of courses"},
		{has(wb.Available), telling, "a column says who is free"},
		{otherwise, allowed, "it has names beside days or times"},
	}},
	{wb.Terms, []clue{
		{trial.speaksOfCourses, ruledOut, "a heading speaks of courses"},
		{has(wb.Department), allowed, "it has terms beside departments"},
		{otherwise, ruledOut, "it has no departments"},
	}},
}

// trial is a list with its columns mapped as one table would have them.
type trial struct {
	list    *List
	fields  mapping
	columns []evidence
}

func otherwise(trial) bool { return true }

func has(fields ...wb.Field) func(trial) bool {
	return func(t trial) bool { return t.fields.has(fields...) }
}

// headed holds when a heading has one of the notions.
func headed(notions ...string) func(trial) bool {
	return func(t trial) bool {
		return slices.ContainsFunc(t.columns, func(c evidence) bool {
			return slices.ContainsFunc(strings.Fields(c.notions), func(n string) bool { return slices.Contains(notions, n) })
		})
	}
}

// called holds when the list's name or title has one of the notions.
func called(notions ...string) func(trial) bool {
	return func(t trial) bool { return slices.ContainsFunc(notions, t.list.mentions) }
}

// column is the first that holds the field, which one must.
func (t trial) column(field wb.Field) evidence { return t.columns[slices.Index(t.fields, field)] }

func (t trial) isMapped() bool        { return t.list.chosen }
func (t trial) speaksOfCourses() bool { return headed("course", "subject")(t) }
func (t trial) namesPeople() bool     { return t.fields.has(wb.Student, wb.Name, wb.LastName) }
func (t trial) listsStudents() bool   { return t.namesPeople() && t.speaksOfStudents() }
func (t trial) isRoster() bool        { return t.namesPeople() && t.list.namesCourse() }
func (t trial) countsHeads() bool     { return t.fields.has(wb.Size) && t.fields.has(wb.Course, wb.Number) }

func (t trial) speaksOfStudents() bool {
	return headed("student")(t) || called("student", "students", "enrolled")(t)
}

// headsStudents holds for "Student ID", but not for a heading such as "ID", which could be anyone's.
func (t trial) headsStudents() bool {
	if !t.fields.has(wb.Student) {
		return false
	}
	notions := t.column(wb.Student).notions
	isVague := slices.Contains([]string{"code", "number", "email", "students"}, notions)
	return !isVague && (notions != "" || t.isMapped())
}

func (t trial) isSchedule() bool {
	return t.fields.has(wb.Course) && search{columns: t.columns, fields: t.fields}.hasTimes() &&
		(t.column(wb.Course).values.plainly(isCourse) || t.fields.has(wb.Room, wb.Title) && t.fields.has(wb.InstructorList) && t.column(wb.Course).notions != "name")
}

// countsStudentsOfMeetings holds when the numbers that could be ids are small enough for head counts, in a list with times.
func (t trial) countsStudentsOfMeetings() bool {
	return t.fields.has(wb.Student) && !t.isMapped() && !t.fields.has(wb.Name, wb.LastName) && !strings.Contains(t.column(wb.Student).notions, "student") &&
		t.column(wb.Student).values.plainly(isHeadCount) && t.hasClocks()
}

func (t trial) hasClocks() bool {
	return slices.ContainsFunc(t.columns, func(c evidence) bool { return c.mayBe(wb.Start) && c.values.areClocks() || c.values.areMeetings(false) })
}

// isOneStudentsWeek holds for the list of their own courses that a student downloads.
func (t trial) isOneStudentsWeek() bool {
	person := slices.IndexFunc(t.fields, func(f wb.Field) bool { return f == wb.Student || f == wb.Name })
	return person >= 0 && len(t.columns[person].values) == 1 && t.hasClocks()
}

func (t trial) namesOnlyCourses() bool {
	return !t.speaksOfStudents() && t.list.namesAreTitles(t.fields, t.columns)
}

func (t trial) numbersPeopleAndCourses() bool {
	return t.fields.has(wb.Number) && t.fields.has(wb.Student) && t.fields.has(wb.Name, wb.LastName)
}

func (t trial) pairsPeopleWithCourses() bool {
	if !t.namesPeople() || !t.fields.has(wb.Course) {
		return false
	}
	course := t.column(wb.Course)
	headingIsACourse := words.IsCode(course.header) || len(course.guesses) == 0 && !t.isMapped()
	return headingIsACourse || headed("course", "subject", "curso", "class")(t)
}

func (t trial) hasCoursesAsHeadings() bool {
	return t.fields.has(wb.Course) && !t.speaksOfCourses() && words.IsCode(t.column(wb.Course).header)
}

func (t trial) hasCoursesButNoSeats() bool { return t.speaksOfCourses() && !t.fields.has(wb.Capacity) }
