package edit

import "github.com/termweave/termweave/timetable"

// Carry names the next semester, and says what it keeps besides the week,
// people, rooms, courses and rules.
type Carry struct {
	Name                                       string
	Enrolments, Presets, Exclusions, Timetable bool
	// LeftOut are the courses that it does not offer.
	LeftOut []timetable.CourseID
}

// NextSemester returns a copy of the project without its dates, recess, date changes, reference numbers or locks.
func NextSemester(p *timetable.Project, carry Carry) *timetable.Project {
	next := p.Clone()
	next.Semester = timetable.Semester{Name: carry.Name, TimeZone: p.Semester.TimeZone, Length: p.Semester.Length}
	next.DateChanges = nil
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
	if len(carry.LeftOut) > 0 {
		Remove(next, Selection{Courses: carry.LeftOut})
	}
	if !carry.Enrolments {
		next.Students, next.Enrolments = nil, nil
	}
	if !carry.Presets {
		next.Presets = nil
	}
	if !carry.Exclusions {
		next.Exclusions = nil
	}
	if !carry.Timetable {
		clear(next.Timetable)
	}
	for id, at := range next.Timetable {
		at.Locked = false
		next.Timetable[id] = at
	}
	return next
}
