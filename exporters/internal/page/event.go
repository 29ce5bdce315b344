package page

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable/message"
)

// Event is what a calendar shows of a class.
type Event struct {
	Summary, Place string
	Details        []string
	Tentative      bool
}

// Event words a class that is held. One without changes stands for its whole series.
func (s *Source) Event(schedule *dates.Schedule, c dates.Class) Event {
	return s.event(schedule, c, s.classProblem(schedule, c))
}

func (s *Source) event(schedule *dates.Schedule, c dates.Class, problem string) (event Event) {
	section := c.Meeting.Section
	summary := s.codes(section)
	if title := s.Title(section); title != s.Course(section.Course).Code {
		summary = join(" ", summary, title)
	}
	if remarks := join(" · ", c.SayChange().For(s.Reader), problem); remarks != "" {
		summary += " (" + remarks + ")"
	}
	for _, id := range c.Held.Rooms {
		event.Place = join("; ", event.Place, s.place(s.Room(id)))
	}
	event.Place = cmp.Or(event.Place, s.onlineOrNothing(section))
	add := func(line message.Pattern, text string) { s.addDetail(&event, line, text) }
	add("Instructors: {text}", names(s, c.Held.Instructors))
	add("Terms: {text}", names(s, section.Terms))
	if weeks := s.StatedWeeks(c.Meeting, s.Project.Timetable[c.Meeting.ID]); c.Changes == nil && !weeks.IsEvery() && !s.Dated() {
		add("Held in: {text}", weeks.Say().For(s.Reader))
	}
	add("Usually: {text}", s.usually(schedule, c))
	add("Note: {text}", c.Note())
	event.Summary, event.Place, event.Tentative = OneLine(summary), OneLine(event.Place), problem != ""
	return event
}

func (s *Source) addDetail(event *Event, line message.Pattern, text string) {
	if text != "" {
		event.Details = append(event.Details, s.Say(line, message.With("text", OneLine(text))))
	}
}

// usually says when and where a class would have been, if it is held at another time or place.
func (s *Source) usually(schedule *dates.Schedule, c dates.Class) string {
	if c.Held.SameTime(c.Usual) && slices.Equal(c.Held.Rooms, c.Usual.Rooms) {
		return ""
	}
	return schedule.SayBooking(c.Usual).For(s.Reader)
}

// classProblem is a clash that a change brings, or else the weekly timetable's problem if the class keeps its time and room.
func (s *Source) classProblem(schedule *dates.Schedule, c dates.Class) string {
	switch {
	case c.Changes != nil && schedule.Worst(c) == dates.Clash:
		return dates.Clash.Say().For(s.Reader)
	case c.Held.SameTime(c.Usual) && slices.Equal(c.Held.Rooms, c.Usual.Rooms):
		return s.Grids().Problem(s.Position(c.Meeting.ID))
	}
	return ""
}
