package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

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
