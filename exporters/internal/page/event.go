package page

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Event says what a calendar shows of the placed meeting at that position in the index.
func (s *Source) Event(m int, at timetable.Placement) (summary, place string, details []string) {
	meeting := &s.Meetings[m]
	section := meeting.Section
	summary = s.SectionName(section.ID)
	if title := s.Title(section); title != s.Course(section.Course).Code {
		summary = join(" ", summary, title)
	}
	if problem := s.Grids().Problem(m); problem != "" {
		summary += " (" + problem + ")"
	}
	for _, id := range at.Rooms {
		room := s.Room(id)
		place = join("; ", place, join(", ", room.Name, s.buildingName(room.Building)))
	}
	add := func(line message.Pattern, text string) {
		if text != "" {
			details = append(details, s.Say(line, message.With("text", OneLine(text))))
		}
	}
	add("Instructors: {text}", names(s, section.Instructors))
	add("Terms: {text}", names(s, section.Terms))
	add("Held in: {text}", s.weeksOrNothing(meeting.Weeks))
	return OneLine(summary), OneLine(place), details
}
