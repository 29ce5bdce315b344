package dates

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SayDate names a date: "Mon 1 Mar 2027".
func SayDate(date timetable.Date) message.Text {
	return describe.Date(date.Time(), "{shortWeekday} {day} {shortMonth} {year}")
}

// SayDay names a date of a year that is known: "Mon 1 Mar".
func SayDay(date timetable.Date) message.Text {
	return describe.Date(date.Time(), "{shortWeekday} {day} {shortMonth}")
}

// Hours gives "09:00–10:50".
func (b Booking) Hours() string { return b.Start.String() + "–" + b.End.String() }

// SayWhen gives "Mon 1 Mar 09:00–10:50".
func (b Booking) SayWhen() message.Text {
	return message.New("{days} {hours}", message.With("days", SayDay(b.Date)), message.With("hours", b.Hours()))
}

func sayNames[T interface{ Holder() timetable.Holder }](x *timetable.Index, things []T) message.Text {
	names := make([]message.Text, len(things))
	for i, thing := range things {
		names[i] = x.SayName(thing.Holder())
	}
	return message.And(names...)
}

// SayBooking says when and where: "Mon 1 Mar 09:00–10:50 in B12".
func (s *Schedule) SayBooking(b Booking) message.Text {
	if b.IsZero() {
		return message.Text{}
	}
	return s.inRooms(b.SayWhen(), b)
}

// SayPlace is SayBooking without the date.
func (s *Schedule) SayPlace(b Booking) message.Text {
	if b.IsZero() {
		return message.Text{}
	}
	return s.inRooms(message.Verbatim(b.Hours()), b)
}

func (s *Schedule) inRooms(when message.Text, b Booking) message.Text {
	if len(b.Rooms) == 0 {
		return when
	}
	return message.New("{when} in {rooms}", message.With("when", when), message.With("rooms", sayNames(s.x, b.Rooms)))
}

// HasSubstitute reports whether others than the usual instructors teach the class.
func (c Class) HasSubstitute() bool {
	return !c.Held.IsZero() && !sameSet(c.Held.Instructors, c.Meeting.TaughtBy())
}

// SayChange names in a word or two what became of the class, or nothing if it is as usual.
func (c Class) SayChange() message.Text {
	var what message.Pattern
	switch {
	case c.Held.IsZero() && c.Changes == nil:
		what = "Holiday"
	case c.Held.IsZero():
		what = "Cancelled"
	case c.Usual.IsZero():
		what = "Extra class"
	case c.OnHoliday:
		what = "Make-up"
	case !c.Held.SameTime(c.Usual):
		what = "Moved"
	case !slices.Equal(c.Held.Rooms, c.Usual.Rooms):
		what = "Other room"
	}
	if c.HasSubstitute() {
		return message.Join(" · ", message.New(what), message.New("Substitute"))
	}
	return message.New(what)
}

// Note joins the notes of the class's changes.
func (c Class) Note() string {
	var notes []string
	for _, change := range c.Changes {
		if change.Note != "" && !slices.Contains(notes, change.Note) {
			notes = append(notes, change.Note)
		}
	}
	return strings.Join(notes, " · ")
}

// Say names the severity in a word or two.
func (s Severity) Say() message.Text {
	return message.New([...]message.Pattern{Caution: "Take care", Stale: "No effect", Clash: "Clash"}[s])
}

// SayInFull names a date for a heading: "Monday 1 March 2027".
func SayInFull(date timetable.Date) message.Text {
	return describe.Date(date.Time(), "{weekday} {day} {month} {year}")
}

// SaySpan names the days of a span, whose open ends are the schedule's.
func (s *Schedule) SaySpan(span Span) message.Text {
	if days := s.Days(Span{}); span.First.IsZero() || span.Last.IsZero() {
		span = span.Or(Span{days[0], days[len(days)-1]})
	}
	return message.New("{first} to {last}", message.With("first", SayDate(span.First)), message.With("last", SayDate(span.Last)))
}

// SayChangeOn tells those who look at one of the class's dates, the usual or the new, what became of it.
func (s *Schedule) SayChangeOn(c Class, date timetable.Date) message.Text {
	var what message.Text
	usual := message.With("when", c.Usual.SayWhen())
	switch {
	case c.Held.IsZero():
		return c.SayChange()
	case c.Held.Date != date && c.OnHoliday:
		return message.New("Made up on {where}", message.With("where", s.SayBooking(c.Held)))
	case c.Held.Date != date:
		return message.New("Moved to {where}", message.With("where", s.SayBooking(c.Held)))
	case c.Usual.IsZero():
		what = message.New("Extra class")
	case c.OnHoliday:
		what = message.New("Make-up for {when}", usual)
	case !c.Held.SameTime(c.Usual):
		what = message.New("Moved from {when}", usual)
	}
	var room, substitute message.Text
	if len(c.Usual.Rooms) > 0 && c.Usual.Date == date && !slices.Equal(c.Held.Rooms, c.Usual.Rooms) {
		room = message.New("Other room, not {rooms}", message.With("rooms", sayNames(s.x, c.Usual.Rooms)))
	}
	if away := slices.DeleteFunc(slices.Clone(c.Meeting.TaughtBy()), func(id timetable.InstructorID) bool { return slices.Contains(c.Held.Instructors, id) }); len(away) > 0 {
		substitute = message.New("Substitute for {instructors}", message.With("instructors", sayNames(s.x, away)))
	}
	return cmp.Or(message.Join(" · ", what, room, substitute), c.SayChange())
}
