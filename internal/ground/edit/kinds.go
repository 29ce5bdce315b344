package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Teach gives the section's meetings of one kind their own instructors, or with none all of the section's. Those who are new
// to the section teach only these, and one who is left with no meeting leaves it.
func Teach(s *timetable.Section, kind timetable.MeetingKind, ids []timetable.InstructorID) {
	all, meetings := distinct(s.Instructors, ids), slices.Clone(s.Meetings)
	var former []timetable.InstructorID
	for i, meeting := range meetings {
		switch {
		case meeting.Kind == kind:
			former, meetings[i].Instructors = append(former, meeting.Instructors.IDs()...), timetable.NewInstructorSet(ids...)
		case meeting.Instructors.IsEmpty() && len(all) > len(s.Instructors):
			meetings[i].Instructors = timetable.NewInstructorSet(s.Instructors...)
		}
	}
	s.Meetings, s.Instructors = meetings, slices.DeleteFunc(all, func(id timetable.InstructorID) bool {
		return slices.Contains(former, id) && !slices.ContainsFunc(meetings, func(m timetable.Meeting) bool {
			return m.Instructors.IsEmpty() || slices.Contains(m.Instructors.IDs(), id)
		})
	})
}

// shareNeeds gives a meeting that stands for several all that they need of a room, and their kind unless they differ in it.
func shareNeeds(meeting *timetable.Meeting, parts ...*timetable.MeetingInfo) {
	var features []string
	var kinds []timetable.MeetingKind
	for _, part := range parts {
		features = append(features, part.Features.Names()...)
		if part.Kind != timetable.UnsaidKind {
			kinds = append(kinds, part.Kind)
		}
	}
	meeting.Features, meeting.Kind = timetable.NewFeatureSet(features...), timetable.UnsaidKind
	if kinds = distinct(kinds); len(kinds) == 1 {
		meeting.Kind = kinds[0]
	}
	meeting.NoRoom = slices.ContainsFunc(parts, func(part *timetable.MeetingInfo) bool { return part.NoRoom }) &&
		!slices.ContainsFunc(parts, func(part *timetable.MeetingInfo) bool { return part.RoomCount > 0 })
}
