package exams

import (
	"cmp"
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
)

// Usual is what a user is first offered for a project's session.
type Usual struct {
	First, Last timetable.Date
	// Hours are each weekday's sittings.
	Hours        []timetable.Sitting
	Minutes      int
	ShareRooms   bool
	Invigilation timetable.Invigilation
}

// UsualFor proposes a session from the Monday after the semester, or else after today, with sittings to spare.
// Its exams are shorter than their sittings, which leaves room for extra time.
func UsualFor(teaching *timetable.Index, today time.Time) Usual {
	const fewestDays, mostDays, daysInAWeek = 10, 30, 5
	p := teaching.Project
	u := Usual{Minutes: 120, Hours: []timetable.Sitting{{Start: 9 * 60, Minutes: 180}, {Start: 14 * 60, Minutes: 180}}}
	if len(p.Instructors) > 0 && len(p.Rooms) > 0 {
		u.Invigilation.PerRoom = 1
	}
	needed, sharing := sittingsWanted(teaching, false), sittingsWanted(teaching, true)
	if u.ShareRooms = needed > 2*fewestDays*len(u.Hours) && sharing < needed; u.ShareRooms {
		needed = sharing
	}
	if needed > 2*fewestDays*len(u.Hours) {
		u.Hours = []timetable.Sitting{{Start: 8*60 + 30, Minutes: 180}, {Start: 12 * 60, Minutes: 180}, {Start: 15*60 + 30, Minutes: 180}}
	}
	perWeek := daysInAWeek * len(u.Hours)
	days := min(max(fewestDays, (needed+perWeek-1)/perWeek*daysInAWeek), mostDays)
	at := cmp.Or(p.Semester.Last, timetable.DateOf(today)).Time().AddDate(0, 0, 1)
	for at.Weekday() != time.Monday {
		at = at.AddDate(0, 0, 1)
	}
	u.First, u.Last = timetable.DateOf(at), timetable.DateOf(at.AddDate(0, 0, days/daysInAWeek*7-3))
	return u
}

// sittingsWanted is twice what the busiest student or instructor, the seats, or the rooms with their invigilators need at the least.
func sittingsWanted(x *timetable.Index, shared bool) int {
	least, all, heads, seats := 0, EveryCourse(x, 0), 0, 0
	for _, attendee := range x.Attendees() {
		courses := map[timetable.CourseID]bool{}
		for _, m := range attendee.Meetings {
			courses[x.Meetings[m].Section.Course] = true
		}
		least = max(least, len(courses))
	}
	for _, exam := range all {
		for _, section := range mainSections(x, sectionsOf(x, exam.Course)) {
			heads += headsOf(x, section)
		}
	}
	rooms := x.Project.Rooms
	for _, room := range rooms {
		seats += max(0, room.ExamSeats.Or(room.Capacity))
	}
	if seats > 0 && !slices.ContainsFunc(rooms, func(r timetable.Room) bool { return r.ExamSeats.Or(r.Capacity) == timetable.AnySize }) {
		least = max(least, heads/seats+1)
	}
	if halls := min(len(rooms), cmp.Or(len(x.Project.Instructors), len(rooms))); halls > 0 && !shared {
		least = max(least, len(all)/halls+1)
	}
	return 2 * least
}
