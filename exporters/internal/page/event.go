package page

import "github.com/termweave/termweave/timetable"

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
	add := func(label, text string) {
		if text != "" {
			details = append(details, label+": "+OneLine(text))
		}
	}
	add("Instructors", names(s, section.Instructors))
	add("Terms", names(s, section.Terms))
	add("Held in", weeksOrNothing(meeting.Weeks))
	return OneLine(summary), OneLine(place), details
}
