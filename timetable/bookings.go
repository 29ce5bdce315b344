package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// BookingID identifies a booking.
type BookingID int32

// BookingTable is the place of a booking's problems.
const BookingTable Table = "booking"

// Booking is a meeting of someone else's timetable, which takes rooms and people of ours. It is none of the project's
// meetings, so nothing moves, scores or lists it. It names its day and periods, and so outlasts a change of the week.
type Booking struct {
	ID BookingID
	// Source says whose it is, and Label what it is, such as "PH101".
	Source, Label string
	Day           string
	// Start and End are its clock times. In a week without any, From and To are the labels of its first and last periods.
	Start, End Clock
	From, To   string
	Weeks      AnyWeeks
	// Holders are the rooms, instructors, terms and groups that it takes.
	Holders []Holder
}

// Clone returns a deep copy.
func (b Booking) Clone() Booking {
	b.Holders = slices.Clone(b.Holders)
	return b
}

// Caption is what a view says of the booking: "PH101 · Physics".
func (b *Booking) Caption() string {
	if b.Source == "" {
		return b.Label
	}
	return extendLine(b.Label, " · ", b.Source)
}

// DayNamed returns the day that has the name, or else that is the same day of the week in another language, or -1.
func (w Week) DayNamed(name string) int {
	if day := slices.IndexFunc(w.Days, func(d Day) bool { return d.Name == name || Fold(d.Name) == Fold(name) }); day >= 0 {
		return day
	}
	own, known := w.Weekdays()
	if named, isWeekday := (Week{Days: []Day{{Name: name}}}).Weekdays(); known && isWeekday {
		if day := slices.Index(own, named[0]); !slices.Contains(own[day+1:], named[0]) {
			return day
		}
	}
	return -1
}

// periodNamed returns the period that has the label or starts at the time, or -1.
func (w Week) periodNamed(name string) int {
	return slices.IndexFunc(w.Periods, func(p Period) bool { return name != "" && (p.Label == name || p.StartText() == name) })
}

// stretchOf lays a booking over the week, as the exclusion that draws it. It fails when the week lacks its periods.
func (w Week) stretchOf(b *Booking, day int) (Exclusion, bool) {
	e := Exclusion{Times: Times{day, w.periodNamed(b.From), w.periodNamed(b.To)}, Weeks: b.Weeks, Label: b.Caption()}
	if b.End == 0 || !w.Timed() {
		return e, e.From >= 0 && e.To >= e.From
	}
	first, length := w.Touched(b.Start, b.End)
	if e.From, e.To = first, first+length-1; w.Periods[e.From].Start != b.Start || w.Periods[e.To].End != b.End {
		e.Start, e.End = b.Start, b.End
	}
	return e, true
}

// held is a booking that lies in the week.
type held struct {
	*Booking
	extent Extent
	drawn  Exclusion
}

func (x *Index) listBookings() {
	week, days := x.Project.Week, map[string]int{}
	x.bookings = map[Holder][]*held{}
	for i := range x.Project.Bookings {
		b := &x.Project.Bookings[i]
		if _, known := days[b.Day]; !known {
			days[b.Day] = week.DayNamed(b.Day)
		}
		e, fits := week.stretchOf(b, days[b.Day])
		if !fits || e.Day < 0 {
			continue
		}
		h := &held{b, Extent{DaysOf(e.Day), e.Start, e.End, x.Weeks(b.Weeks)}, e}
		if e.End == 0 {
			h.extent.Start, h.extent.End = x.ruling[e.From].Start, x.ruling[e.To].End
		}
		for _, holder := range b.Holders {
			x.bookings[holder] = append(x.bookings[holder], h)
		}
		x.bookedOffPeriods = x.bookedOffPeriods || e.End != 0
	}
}

// BookingAt returns a booking that takes the holder for a minute of the extent, or nil.
func (x *Index) BookingAt(holder Holder, extent Extent) *Booking {
	for _, h := range x.bookings[holder] {
		if h.extent.Overlaps(extent) {
			return h.Booking
		}
	}
	return nil
}

// BookedExtents lists the times at which bookings take the holder.
func (x *Index) BookedExtents(holder Holder) []Extent {
	return each(x.bookings[holder], func(h *held) Extent { return h.extent })
}

// BookedTimes lists the holder's bookings as labelled forbidden times, which is how views draw them.
func (x *Index) BookedTimes(holder Holder) []Exclusion {
	return each(x.bookings[holder], func(h *held) Exclusion {
		drawn := h.drawn
		drawn.Holder = holder
		return drawn
	})
}

// Judged returns the meetings that a rule about each meeting judges. Kept rooms are kept from those that the scope leaves out.
func (x *Index) Judged(rule *Rule) (judged []int) {
	picked := x.Picked(&rule.Scope)
	if rule.Kind != KeptRooms {
		return picked
	}
	owners := setOf(picked)
	for m := range x.Meetings {
		if !owners[m] {
			judged = append(judged, m)
		}
	}
	return judged
}

// BarsRoom reports whether a bookings or kept-rooms rule keeps the meetings that it judges out of the room at a time, which touches the periods.
func (x *Index) BarsRoom(rule *Rule, room RoomID, extent Extent, periods PeriodSet) bool {
	if rule.Kind == KeepBookings {
		return x.BookingAt(room.Holder(), extent) != nil
	}
	return rule.Kind == KeptRooms && slices.Contains(rule.Rooms, room) && (len(rule.Times) == 0 || slices.ContainsFunc(rule.Times, func(t Times) bool {
		return (t.Day == EveryDay || extent.Days.Has(t.Day)) && Span(t.From, t.To-t.From+1)&periods != 0
	}))
}

func (s *scorer) keepBookings(m *sitting) {
	if len(s.bookings) == 0 {
		return
	}
	for _, holder := range append(s.MeetingHolders(m.MeetingInfo), each(m.rooms, func(room *Room) Holder { return room.ID.Holder() })...) {
		if booking := s.BookingAt(holder, m.extent); booking != nil {
			s.breaks(m, 1, holder, func() message.Text {
				return message.New("{meeting} needs {holder} during the booking “{booking}”", s.subject(m), message.With("holder", s.object(holder)), message.With("booking", booking.Caption()))
			})
		}
	}
}

func (s *scorer) keptRooms(m *sitting) {
	for _, room := range m.rooms {
		s.breaks(m, count(s.BarsRoom(s.rule, room.ID, m.extent, m.periods)), room.ID.Holder(), func() message.Text {
			owners := message.New("others")
			if departments := s.rule.Scope.Departments; len(departments) > 0 {
				owners = message.And(each(departments, func(id DepartmentID) message.Text { return s.SayName(id.Holder()) })...)
			}
			return message.New("{meeting} is in {room}, which is kept for {owners} at that time", s.subject(m), message.With("room", room.Name), message.With("owners", owners))
		})
	}
}

func (v *validator) bookings() {
	v.whole(BookingTable).atMost(len(v.Bookings), MaxBookings, "{count, number} bookings")
	for i := range v.Bookings {
		b := &v.Bookings[i]
		r := at(v, BookingTable, i, b.ID)
		for j, holder := range b.Holders {
			if table, ok := excludable[holder.Kind]; !ok || holder.Kind > RoomHolder || slices.Contains(b.Holders[:j], holder) {
				r.fault(HolderField, "{row} must take rooms, instructors, terms or groups, each once.")
			} else {
				refers(r, HolderField, table, holder.ID)
			}
		}
		r.weeks(b.Weeks)
		if b.Start != 0 || b.End != 0 {
			r.stretch(TimesField, b.Start, b.End)
		}
		if len(v.Week.Periods) == 0 {
			continue
		}
		if _, fits := v.Week.stretchOf(b, 0); !fits {
			r.warn(TimesField, "{row} is at a time that the week's periods do not have, so it blocks nothing; take its timetable as bookings again.")
		}
	}
}

// MaxBookings is the most bookings that a project can have.
const MaxBookings = 500_000
