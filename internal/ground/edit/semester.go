package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Carry names the next semester, and says what it keeps besides the week,
// people, rooms, courses and rules.
type Carry struct {
	Name                                       string
	Enrolments, Presets, Exclusions, Timetable bool
	// StandIns keeps the students only as the demand: they ask for the courses that they took. It goes before Enrolments.
	StandIns bool
	// LeftOut are the courses that it does not offer.
	LeftOut []timetable.CourseID
}

// NextSemester returns a copy of the project without its dates, recess, date changes, reference numbers or locks.
func NextSemester(p *timetable.Project, carry Carry) *timetable.Project {
	next := p.Clone()
	next.Semester = timetable.Semester{Name: carry.Name, TimeZone: p.Semester.TimeZone, Length: p.Semester.Length}
	next.DateChanges, next.Bookings, next.HandedBack = nil, nil, timetable.HandedBack{}
	// An approval was for the old timetable.
	next.Design.Status, next.Design.Date = min(next.Design.Status, timetable.DraftStatus), timetable.Date{}
	for i := range next.Week.Days {
		next.Week.Days[i].Date = timetable.Date{}
	}
	for i := range next.Sections {
		next.Sections[i].Reference = ""
	}
	for i := range next.FileLayouts {
		next.FileLayouts[i].Semester = ""
	}
	markLastTime(next, timetable.NewIndex(p))
	if carry.StandIns {
		makeStandIns(next, timetable.NewIndex(p))
	}
	if len(carry.LeftOut) > 0 {
		Remove(next, Selection{Courses: carry.LeftOut})
	}
	if !carry.Enrolments && !carry.StandIns {
		next.Students, next.Enrolments, next.Requests, next.Choices.Enrolments = nil, nil, nil, nil
	}
	if !carry.Presets {
		next.Presets = nil
	}
	if !carry.Exclusions {
		next.Exclusions = nil
	}
	if !carry.Timetable {
		clear(next.Timetable)
		next.Choices = timetable.Choices{}
	}
	for id, at := range next.Timetable {
		at.Locked = false
		next.Timetable[id] = at
	}
	next.UseChoiceRules(p)
	return next
}

// markLastTime marks who taught each course. One that nobody taught keeps its marks from before.
func markLastTime(next *timetable.Project, x *timetable.Index) {
	taught := map[timetable.CourseID]bool{}
	for _, section := range x.Project.Sections {
		taught[section.Course] = taught[section.Course] || len(section.Instructors) > 0
	}
	for i := range next.Abilities {
		if ability := &next.Abilities[i]; taught[ability.Course] {
			ability.LastTime = slices.ContainsFunc(x.Teaching(ability.Instructor), ability.Covers)
		}
	}
}

// makeStandIns turns each enrolment into a request for its course. What a student asked for stays as it was asked.
func makeStandIns(next *timetable.Project, x *timetable.Index) {
	next.Enrolments, next.Choices.Enrolments, next.Requests = nil, nil, nil
	if slices.ContainsFunc(next.Students, func(s timetable.Student) bool { return !s.StandIn }) {
		dropStandIns(next)
	}
	for i, student := range next.Students {
		if !student.StandIn {
			next.Students[i] = timetable.Student{ID: student.ID, Code: StandInMark + student.Code, Term: student.Term, StandIn: true}
		}
		var courses []timetable.CourseID
		for _, request := range x.Requests(student.ID) {
			next.Requests, courses = append(next.Requests, *request), append(courses, request.Course, request.Alternative)
		}
		for _, section := range x.Taken(student.ID) {
			if !slices.Contains(courses, section.Course) {
				next.Requests, courses = append(next.Requests, timetable.Request{Student: student.ID, Course: section.Course}), append(courses, section.Course)
			}
		}
	}
}
