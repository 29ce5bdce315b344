package testproject

import (
	"time"

	"github.com/termweave/termweave/timetable"
)

// AddRandomDateChanges gives the project valid date changes of every kind, on dates of one autumn.
func AddRandomDateChanges(p *timetable.Project, seed uint64) {
	d := newDice(seed, 7)
	date := func() timetable.Date {
		return timetable.DateOf(time.Date(2027, time.September, d.between(6, 60), 0, 0, 0, 0, time.UTC))
	}
	for _, section := range some(d, p.Sections, 1, 6) {
		change := timetable.DateChange{
			ID: timetable.NewID[timetable.DateChangeID](p), Section: section.ID, Meeting: d.between(0, len(section.Meetings)),
			Date: date(), Kind: timetable.ChangeKind(d.IntN(3)), Note: one(d, []string{"", "Conference"}),
		}
		if change.Kind == timetable.Moved && d.oneIn(2) {
			change.NewDate = date()
		}
		if change.Kind != timetable.Cancelled {
			if d.oneIn(2) {
				change.Start = timetable.Clock(15 * d.between(32, 70))
				change.End = change.Start + 50
			}
			for _, room := range some(d, p.Rooms, 0, 1) {
				change.Room = room.ID
			}
			for _, instructor := range some(d, p.Instructors, 0, 2) {
				change.Instructors = append(change.Instructors, instructor.ID)
			}
		}
		p.DateChanges = append(p.DateChanges, change)
	}
}
