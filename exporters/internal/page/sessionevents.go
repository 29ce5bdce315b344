package page

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ownClass is an exam as the viewer has it: for a student, in their own room and until their own end. A date change leaves it as it is.
func (s *Source) ownClass(c dates.Class, viewer timetable.Holder) (dates.Class, *sitting) {
	t := s.exam(c.Meeting)
	if s.seatsOne(viewer) && c.Changes == nil {
		t = s.asTakenBy(s.Student(timetable.StudentID(viewer.ID)), t)
		c.Held.Rooms, c.Held.End = t.at.Rooms, t.extent.End
		c.Usual = c.Held
	}
	return c, t
}

// ExamEvent is Event for an exam in a sitting that no date change touches, with the times that the viewer has.
func (s *Source) ExamEvent(schedule *dates.Schedule, c dates.Class, viewer timetable.Holder) (dates.Booking, Event) {
	c, t := s.ownClass(c, viewer)
	event, first := s.event(schedule, c, s.problem(t)), []string{}
	if t.own == nil && len(s.plan().ofExam[t.position]) > 1 {
		first = append(first, s.Say("Students by room: {text}", message.With("text", OneLine(s.byRoom(t)))))
	}
	if t.own != nil && t.own.number > 0 {
		first = append(first, s.Say("Seat {number}", message.With("number", t.own.number)))
	}
	if t.own != nil {
		first = withNew(first, s.extraTimeNote(t.own.student))
	}
	event.Details = slices.Concat(first, event.Details)
	return c.Held, event
}

// DutyEvent is an invigilator's time in one room.
type DutyEvent struct {
	dates.Booking
	Event
}

// DutyEvents lists the holder's duties in the order of time.
func (s *Source) DutyEvents(holder timetable.Holder) (events []DutyEvent) {
	id := timetable.InstructorID(holder.ID)
	for _, h := range s.dutiesOf(holder) {
		summary, problem := s.Say("Invigilation: {exams}", message.With("exams", s.examNames(h, false))), s.dutyProblem(h, id)
		if problem != "" {
			summary += " (" + problem + ")"
		}
		event := Event{Summary: OneLine(summary), Place: OneLine(s.place(h.Room)), Tentative: problem != ""}
		s.addDetail(&event, "Invigilator: {text}", s.Name(holder))
		s.addDetail(&event, "With: {text}", s.colleagues(h, id))
		s.addDetail(&event, "Exams: {text}", s.examNames(h, true))
		s.addDetail(&event, "Students: {text}", countOrNothing(h.Students()))
		events = append(events, DutyEvent{dates.Booking{Date: h.held.Date, Start: h.held.Start, End: h.lastEnd}, event})
	}
	return events
}
