package exams

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Crowding names the terms, and counts the students, who have more exams than the session has sittings, and an exam too large for its rooms.
func Crowding(session *timetable.Project) (warnings []message.Text) {
	x, sittings := timetable.NewIndex(session), len(session.Week.Sittings)
	var terms []string
	most, students := 0, 0
	for _, attendee := range x.Attendees() {
		// Electives may share a sitting with each other.
		needed, electives := 0, 0
		for _, m := range attendee.Meetings {
			if attendee.Holder.Kind == timetable.TermHolder && x.Meetings[m].Section.Elective {
				electives = 1
			} else {
				needed++
			}
		}
		switch needed += electives; {
		case needed <= sittings:
		case attendee.Holder.Kind == timetable.TermHolder:
			terms, most = union(terms, []string{x.Name(attendee.Holder)}), max(most, needed)
		case attendee.Holder.Kind == timetable.StudentHolder:
			students, most = students+attendee.Count, max(most, needed)
		}
	}
	has, needs := message.With("sittings", sittings), message.With("most", most)
	if len(terms) > 0 {
		warnings = append(warnings, message.New("{count, plural, one {{first} has} other {# terms, such as {first}, have}} more exams than the session's {sittings, plural, one {# sitting} other {# sittings}}. It takes at least {most, number}: add days or sittings.",
			message.With("count", len(terms)), message.With("first", terms[0]), has, needs))
	} else if students > 0 {
		warnings = append(warnings, message.New("{count, plural, one {# student has} other {# students have}} more exams than the session's {sittings, plural, one {# sitting} other {# sittings}}. It takes at least {most, number}: add days or sittings.",
			message.With("count", students), has, needs))
	}
	seats := 0
	for _, room := range session.Rooms {
		if seats += room.Capacity; room.Capacity == timetable.AnySize {
			return warnings
		}
	}
	if at := slices.IndexFunc(x.Meetings, func(m timetable.MeetingInfo) bool { return m.RoomCount > 0 && m.Size > seats }); at >= 0 {
		warnings = append(warnings, message.New("{exam} has {students, plural, one {# student} other {# students}}, but all the rooms together seat {seats, number}. Give each of its sections an exam, or add rooms.",
			message.With("exam", x.SayMeeting(x.Meetings[at].ID)), message.With("students", x.Meetings[at].Size), message.With("seats", seats)))
	}
	return warnings
}
