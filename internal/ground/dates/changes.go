package dates

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const endOfDay = timetable.Clock(24 * 60)

// applyChanges gives each change its classes, or else a reason. A change that finds none in the weekly
// timetable waits, because it may be about a class that another change brings to its date.
func (s *Schedule) applyChanges() {
	s.byKey, s.arrivals = map[Key]*Class{}, map[timetable.Date][]*Class{}
	var waiting []*timetable.DateChange
	for i := range s.x.Project.DateChanges {
		change := &s.x.Project.DateChanges[i]
		switch section := s.x.Section(change.Section); {
		case section == nil:
		case change.Kind == timetable.Extra:
			s.refuse(change, s.addExtra(change, section))
		default:
			if due := named(change, s.DueOf(section, change.Date)); len(due) > 0 {
				s.refuse(change, s.apply(change, due))
			} else {
				waiting = append(waiting, change)
			}
		}
	}
	for before := -1; before != len(waiting); {
		before = len(waiting)
		waiting = slices.DeleteFunc(waiting, s.applyToArrivals)
	}
	for _, change := range waiting {
		s.refuse(change, s.whyNoClass(change))
	}
	for _, c := range s.changed {
		if !c.Held.IsZero() {
			s.arrivals[c.Held.Date] = append(s.arrivals[c.Held.Date], c)
		}
	}
}

// named keeps the classes of the meeting that the change names, if it names one.
func named(change *timetable.DateChange, classes []Class) []Class {
	return slices.DeleteFunc(classes, func(c Class) bool { return change.Meeting != 0 && c.Meeting.ID.Number != change.Meeting })
}

func (s *Schedule) applyToArrivals(change *timetable.DateChange) (found bool) {
	var arrived []Class
	for _, c := range s.changed {
		if c.Meeting.ID.Section == change.Section && c.Held.Date == change.Date {
			arrived = append(arrived, *c)
		}
	}
	if arrived = named(change, arrived); len(arrived) > 0 {
		s.refuse(change, s.apply(change, arrived))
	}
	return len(arrived) > 0
}

// apply changes all of a section's classes on a date, or none and says why. A start picks one of several.
func (s *Schedule) apply(change *timetable.DateChange, classes []Class) (refusal message.Text) {
	if len(classes) > 1 && (change.Start != 0 || change.End != 0) {
		i := slices.IndexFunc(classes, func(c Class) bool { return c.Usual.Start == change.Start || c.Held.Start == change.Start })
		if i < 0 || change.Start == 0 {
			return message.New("the section has {count, plural, one {# meeting} other {# meetings}} that day; say which one is meant", message.With("count", len(classes)))
		}
		classes = classes[i : i+1]
	}
	for i := range classes {
		c := &classes[i]
		if change.Kind == timetable.Cancelled {
			c.cancel(change)
		} else if refusal = c.move(change); !refusal.IsZero() {
			return refusal
		}
		c.Changes = append(slices.Clip(c.Changes), change)
	}
	for _, c := range classes {
		s.keep(c)
	}
	return refusal
}

func (s *Schedule) keep(c Class) {
	if kept := s.byKey[c.Key()]; kept != nil {
		*kept = c
		return
	}
	s.byKey[c.Key()], s.changed = &c, append(s.changed, &c)
}

// cancel leaves alone a class that has been moved off the date, since that is its make-up.
func (c *Class) cancel(change *timetable.DateChange) {
	if c.Held.Date == change.Date {
		c.Held = Booking{}
	}
}

func (c *Class) move(change *timetable.DateChange) (refusal message.Text) {
	from := c.Held
	switch {
	case slices.ContainsFunc(c.Changes, func(earlier *timetable.DateChange) bool { return contradict(earlier, change) }):
		return message.New("an earlier change of that class says otherwise; keep one of them")
	case !from.IsZero():
	case !change.NewDate.IsZero() && !c.Usual.IsZero():
		from = c.Usual
	case c.OnHoliday:
		return message.New("that day is a holiday; give the class a new date, or delete the change")
	default:
		return message.New("the class is cancelled; give it a new date, or delete one of the changes")
	}
	c.Held, refusal = changed(from, change)
	return refusal
}

// contradict reports whether two moves from one date give a field different values.
func contradict(a, b *timetable.DateChange) bool {
	otherPeople := len(a.Instructors) > 0 && len(b.Instructors) > 0 && !sameSet(a.Instructors, b.Instructors)
	return a.Kind == timetable.Moved && a.Date == b.Date &&
		(differ(a.NewDate, b.NewDate) || differ(a.Start, b.Start) || differ(a.End, b.End) || differ(a.Room, b.Room) || otherPeople)
}

func differ[T comparable](a, b T) bool {
	var none T
	return a != none && b != none && a != b
}

func sameSet[T cmp.Ordered](a, b []T) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

// changed puts the fields that the change gives in place of the booking's. A new start keeps the length.
func changed(b Booking, change *timetable.DateChange) (_ Booking, refusal message.Text) {
	start := cmp.Or(change.Start, b.Start)
	b.Date, b.Start, b.End = cmp.Or(change.NewDate, b.Date), start, cmp.Or(change.End, start+b.End-b.Start)
	if change.Room != 0 {
		b.Rooms = []timetable.RoomID{change.Room}
	}
	if len(change.Instructors) > 0 {
		b.Instructors = change.Instructors
	}
	if b.End <= b.Start || b.End > endOfDay {
		refusal = message.New("the class would run from {start} to {end}; give it a start and an end within the day", message.With("start", b.Start.String()), message.With("end", b.End.String()))
	}
	return b, refusal
}

func (s *Schedule) addExtra(change *timetable.DateChange, section *timetable.Section) (refusal message.Text) {
	meeting, model := s.model(change, section)
	if model.End == 0 && (change.Start == 0 || change.End == 0) {
		return message.New("the section has no usual time to keep; give the class a start and an end")
	}
	model.Date = change.Date
	held, refusal := changed(model, change)
	if refusal.IsZero() {
		s.keep(Class{Meeting: meeting, Held: held, Changes: []*timetable.DateChange{change}})
	}
	return refusal
}

// model returns the meeting whose values an extra class keeps: the one named, or else one
// that is held in that week, and on that day of the week if there is a choice.
func (s *Schedule) model(change *timetable.DateChange, section *timetable.Section) (*timetable.MeetingInfo, Booking) {
	date := cmp.Or(change.NewDate, change.Date)
	placed := slices.DeleteFunc(s.weeklyOf(section), func(w *weekly) bool { return change.Meeting != 0 && w.meeting.ID.Number != change.Meeting })
	likeness := func(w *weekly) int {
		return costIf(s.meetsInWeekOf(w, date), 2) + costIf(w.extent.Days.Has(s.DayOf(date)), 1)
	}
	if len(placed) > 0 {
		w := slices.MaxFunc(placed, func(a, b *weekly) int { return likeness(a) - likeness(b) })
		return w.meeting, w.booking
	}
	meeting := s.x.Meeting(timetable.MeetingID{Section: section.ID, Number: max(1, change.Meeting)})
	if meeting == nil {
		meeting = &timetable.MeetingInfo{ID: timetable.MeetingID{Section: section.ID}, Section: section, Size: s.x.Size(section)}
	}
	return meeting, Booking{Instructors: meeting.TaughtBy()}
}

func (s *Schedule) whyNoClass(change *timetable.DateChange) message.Text {
	var times []message.Text
	for _, w := range s.weeklyOf(s.x.Section(change.Section)) {
		if change.Meeting == 0 || change.Meeting == w.meeting.ID.Number {
			weeks := s.x.StatedWeeks(w.meeting, s.x.Project.Timetable[w.meeting.ID])
			times = append(times, s.x.Project.Week.SayTime(timetable.Time{Days: w.extent.Days, Start: w.extent.Start, End: w.extent.End, Weeks: weeks}))
		}
	}
	switch {
	case times == nil:
		return message.New("the meeting is not placed; place it, or delete the change")
	case !s.Span.Has(change.Date):
		return message.New("classes run from {first} to {last}; correct the date, or delete the change", message.With("first", SayDate(s.Span.First)), message.With("last", SayDate(s.Span.Last)))
	case s.InRecess(change.Date):
		return message.New("that day is in the recess; correct the date, or delete the change")
	}
	return message.New("the timetable has it on {times}, and not that day; correct the date, or delete the change", message.With("times", message.And(times...)))
}

func (s *Schedule) refuse(change *timetable.DateChange, reason message.Text) {
	if reason.IsZero() {
		return
	}
	patterns := [...]message.Pattern{
		timetable.Cancelled: "The cancellation of {section} on {date} has no effect: {reason}.",
		timetable.Moved:     "The change to {section} on {date} has no effect: {reason}.",
		timetable.Extra:     "The extra class of {section} on {date} is left out: {reason}.",
	}
	s.unapplied = append(s.unapplied, Problem{
		Severity: Stale, Date: change.Date, Changes: []*timetable.DateChange{change},
		Text: message.New(patterns[change.Kind], message.With("section", s.x.SectionName(change.Section)), message.With("date", SayDate(change.Date)), message.With("reason", reason)),
	})
}

// ChangeTo returns the one change, without an id, that makes a class be held so, or with the zero
// Booking not at all. What it leaves empty follows the weekly timetable.
func (s *Schedule) ChangeTo(c Class, held Booking) timetable.DateChange {
	section, usual := c.Meeting.Section, c.Usual
	change := timetable.DateChange{Section: section.ID, Date: usual.Date, Kind: timetable.Moved, Note: c.Note()}
	switch {
	case usual.IsZero():
		change.Kind, change.Date, usual.Date = timetable.Extra, held.Date, held.Date
	case len(s.DueOf(section, usual.Date)) > 1:
		change.Meeting = c.Meeting.ID.Number
	}
	if held.IsZero() {
		change.Kind = timetable.Cancelled
		return change
	}
	if held.Date != usual.Date || c.OnHoliday {
		change.NewDate = held.Date
	}
	// An announced time and room must stay put when the weekly meeting moves within its day.
	announced := !held.SameTime(c.Usual)
	if announced {
		change.Start, change.End = held.Start, held.End
	}
	if len(held.Rooms) == 1 && (announced || !slices.Equal(held.Rooms, usual.Rooms)) {
		change.Room = held.Rooms[0]
	}
	if !sameSet(held.Instructors, usual.Instructors) {
		change.Instructors = held.Instructors
	}
	return change
}
