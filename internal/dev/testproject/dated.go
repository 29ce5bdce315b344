package testproject

import (
	"time"

	"github.com/termweave/termweave/timetable"
)

// Change adds a date change of the section.
func (s Section) Change(change timetable.DateChange) Section {
	change.ID, change.Section = timetable.NewID[timetable.DateChangeID](s.builder.Project), s.ID
	s.builder.DateChanges = append(s.builder.DateChanges, change)
	return s
}

// RandomDated is RandomOffGrid with a timetable, six whole weeks from 1 March 2027, holidays, and
// date changes of every kind, some of which match no meeting.
func RandomDated(seed uint64) *timetable.Project {
	d := newDice(seed, 3)
	p := RandomOffGrid(seed)
	for !p.Week.Timed() || len(p.Week.Days) > 7 || len(p.Sections) == 0 {
		p = RandomOffGrid(d.Uint64())
	}
	date := func(day int) timetable.Date {
		return timetable.DateOf(time.Date(2027, time.March, 1+day, 0, 0, 0, 0, time.UTC))
	}
	p.Semester.First, p.Semester.Last, p.Semester.Holidays = date(0), date(41), []timetable.Date{date(d.IntN(3)), date(d.between(7, 11)), date(28)}
	p.Timetable = RandomTimetable(p, seed)
	for range 4 * len(p.Sections) {
		section := one(d, p.Sections).ID
		change := timetable.DateChange{
			ID: timetable.NewID[timetable.DateChangeID](p), Section: section, Kind: one(d, []timetable.ChangeKind{timetable.Cancelled, timetable.Moved, timetable.Moved, timetable.Extra}),
			Date: date(7*d.IntN(6) + p.Timetable[timetable.MeetingID{Section: section, Number: 1}].Day),
		}
		if change.Kind == timetable.Moved && d.oneIn(2) {
			change.NewDate = date(d.between(-3, 50))
		}
		if d.oneIn(3) {
			change.Start = timetable.Clock(d.between(8*60, 17*60))
		}
		if len(p.Rooms) > 0 && d.oneIn(3) {
			change.Room = one(d, p.Rooms).ID
		}
		if len(p.Instructors) > 0 && d.oneIn(3) {
			change.Instructors = []timetable.InstructorID{one(d, p.Instructors).ID}
		}
		p.DateChanges = append(p.DateChanges, change)
	}
	return p
}
