package dates

import (
	"cmp"
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
)

// What makes one make-up time worse than another, counted in days of delay.
const (
	otherStartCost  = 1
	otherRoomCost   = 2
	twiceInADayCost = 4
	// extraTripCost is for the instructors, and again for the students, who have no other class that day.
	extraTripCost   = 4
	aheadCost       = 7
	undesirableCost = 10
	// overlapCost is for each class that some of its students may have too: another elective, or one that they repeat.
	overlapCost  = 20
	saturdayCost = 30
)

const (
	// furthestAhead is how many days before its date a class may be made up.
	furthestAhead = 14
	// mostOfADay keeps one free afternoon from filling the list.
	mostOfADay = 2
)

func costIf(holds bool, cost int) int {
	if holds {
		return cost
	}
	return 0
}

type offer struct {
	Booking
	cost int
}

// search looks for a class's make-up times.
type search struct {
	*judge
	class Class
	// wanted has the class's length, usual rooms and instructors.
	wanted  Booking
	people  []timetable.Holder
	rooms   []*timetable.Room
	sharing map[*timetable.Section]bool
}

// MakeUps lists times for the class, best first and from a date on, at which its instructors,
// its terms and students and a fitting room are all free.
func (s *Schedule) MakeUps(c Class, from timetable.Date, most int) []Booking {
	f := &search{judge: s.newJudge(), class: c, wanted: c.Usual, sharing: map[*timetable.Section]bool{}}
	if c.Usual.IsZero() {
		f.wanted = c.Held
	} else if !c.Held.IsZero() {
		f.wanted.Instructors = c.Held.Instructors
	}
	f.people, f.rooms = s.holders(c.Meeting.Section, Booking{Instructors: f.wanted.Instructors}), f.fittingRooms()
	var offers []offer
	earliest := slices.MaxFunc([]timetable.Date{from, s.Span.First, Add(f.wanted.Date, -furthestAhead)}, Compare)
	for date := earliest; s.Span.Has(date); date = Add(date, 1) {
		tooLate := len(offers) >= most && most > 0 && daysFrom(f.wanted.Date, date) > offers[most-1].cost
		if tooLate {
			break
		}
		open := s.DayOf(date) >= 0 || !s.IsSession() && date.Time().Weekday() == time.Saturday
		if open && !s.IsHoliday(date) && s.inWeeks(timetable.AnyWeeks{}, date) && date != c.Usual.Date {
			offers = append(offers, f.on(date)...)
			sortOffers(offers)
		}
	}
	var bookings []Booking
	for _, o := range offers[:min(len(offers), most)] {
		bookings = append(bookings, o.Booking)
	}
	return bookings
}

func sortOffers(offers []offer) {
	slices.SortStableFunc(offers, func(a, b offer) int { return a.cost - b.cost })
}

// fittingRooms lists the other rooms that the class could have, the smallest first.
func (f *search) fittingRooms() (rooms []*timetable.Room) {
	section := f.class.Meeting.Section
	for i := range f.x.Project.Rooms {
		room := &f.x.Project.Rooms[i]
		listed := len(section.Rooms) == 0 || slices.ContainsFunc(section.Rooms, func(own timetable.CostedRoom) bool { return own.Room == room.ID })
		barred := slices.ContainsFunc(f.rules[timetable.AllowedRooms], func(rule *timetable.Rule) bool {
			return rule.Weight == timetable.Hard && !slices.Contains(rule.Rooms, room.ID) && f.covers(rule, f.class)
		})
		barred = barred || slices.ContainsFunc(f.rules[timetable.KeptRooms], func(rule *timetable.Rule) bool {
			return rule.Weight == timetable.Hard && slices.Contains(rule.Rooms, room.ID) && !f.covers(rule, f.class)
		})
		if listed && !barred && seats(room, f.class.Meeting.Size) && len(lacks(room, f.class.Meeting)) == 0 {
			rooms = append(rooms, room)
		}
	}
	// As a uint, AnySize is the largest.
	slices.SortStableFunc(rooms, func(a, b *timetable.Room) int { return cmp.Compare(uint(a.Capacity), uint(b.Capacity)) })
	return rooms
}

func (f *search) sharesStudents(other *timetable.Section) bool {
	shares, known := f.sharing[other]
	if own := f.class.Meeting.Section; !known {
		shares = own == other || (!own.Elective || !other.Elective) && len(f.commonTerms(own, other)) > 0 || len(f.commonStudents(own, other)) > 0
		f.sharing[other] = shares
	}
	return shares
}

// forSome is what an overlap amounts to for those who take both electives, or repeat the other class.
func (f *search) forSome(other Class) Severity {
	if own := f.class.Meeting; own.MayOverlap(other.Meeting) && len(f.commonTerms(own.Section, other.Meeting.Section)) > 0 {
		return f.severity(timetable.ElectiveClash, f.class, other)
	}
	return f.forRepeaters(f.class, other)
}

// on returns the best times of one date.
func (f *search) on(date timetable.Date) (offers []offer) {
	var busy, avoided []Class
	booked := map[timetable.RoomID][]Class{}
	var teaching, studying, twice bool
	for _, other := range f.On(date) {
		if other.Key() == f.class.Key() {
			continue
		}
		teaches, studies := len(common(other.Held.Instructors, f.wanted.Instructors)) > 0, f.sharesStudents(other.Meeting.Section)
		if severity := f.forSome(other); teaches || studies || severity == Clash {
			busy = append(busy, other)
		} else if severity == Caution {
			avoided = append(avoided, other)
		}
		teaching, studying, twice = teaching || teaches, studying || studies, twice || other.Meeting.Section == f.class.Meeting.Section
		for _, id := range other.Held.Rooms {
			booked[id] = append(booked[id], other)
		}
	}
	away := daysFrom(f.wanted.Date, date)
	ofDay := max(away, -away) + costIf(away < 0, aheadCost) + costIf(f.DayOf(date) < 0, saturdayCost) +
		costIf(twice, twiceInADayCost) + costIf(!teaching, extraTripCost) + costIf(!studying, extraTripCost)
	for _, start := range f.starts() {
		b := f.wanted
		b.Date, b.Start, b.End = date, start, start+b.End-b.Start
		if slices.ContainsFunc(busy, func(other Class) bool { return other.Held.overlaps(b) }) || f.anyExcludes(timetable.Forbidden, b) {
			continue
		}
		overlaps := 0
		for _, other := range avoided {
			overlaps += costIf(other.Held.overlaps(b), overlapCost)
		}
		var found bool
		if b.Rooms, found = f.freeRooms(b, booked, busy); found {
			offers = append(offers, offer{b, ofDay + overlaps + costIf(start != f.wanted.Start, otherStartCost) +
				costIf(!slices.Equal(b.Rooms, f.wanted.Rooms), otherRoomCost) + costIf(f.anyExcludes(timetable.Undesirable, b), undesirableCost)})
		}
	}
	sortOffers(offers)
	return offers[:min(len(offers), mostOfADay)]
}

func (f *search) anyExcludes(strength timetable.Strength, b Booking) bool {
	return slices.ContainsFunc(f.people, func(holder timetable.Holder) bool { return f.excludes(holder, strength, b) })
}

// starts lists the usual start, and the periods' at which the class misses lunch and ends within the day; the nearest first.
func (f *search) starts() []timetable.Clock {
	week, usual := f.x.Project.Week, f.wanted.Start
	starts := []timetable.Clock{usual}
	week.Lunch = f.x.MeetingLunch(f.class.Meeting)
	for _, period := range week.Periods {
		end := period.Start + f.wanted.End - usual
		overLunch := week.Lunch != timetable.NoLunch && period.Start < week.Periods[week.Lunch].End && week.Periods[week.Lunch].Start < end
		if period.Start != usual && !overLunch && end <= week.Periods[len(week.Periods)-1].End {
			starts = append(starts, period.Start)
		}
	}
	slices.SortStableFunc(starts, func(a, b timetable.Clock) int { return int(max(a-usual, usual-a) - max(b-usual, usual-b)) })
	return starts
}

// freeRooms returns the usual rooms if they are free, or else one that fits the whole class.
func (f *search) freeRooms(b Booking, booked map[timetable.RoomID][]Class, busy []Class) (_ []timetable.RoomID, found bool) {
	moved := f.class
	moved.Held = b
	taken := func(id timetable.RoomID) bool {
		room := f.x.Room(id)
		full := slices.ContainsFunc(booked[id], func(other Class) bool { return other.Held.overlaps(b) }) &&
			(!room.Shared || !seats(room, seatsTaken(id, moved, booked[id])+moved.seatsPerRoom()))
		return full || f.excludes(id.Holder(), timetable.Forbidden, b) || f.outOfReach(id, b, busy)
	}
	if !f.class.Meeting.LacksRoom(len(b.Rooms)) && !slices.ContainsFunc(b.Rooms, taken) {
		return b.Rooms, true
	}
	for _, room := range f.rooms {
		if moved.Held.Rooms = []timetable.RoomID{room.ID}; !taken(room.ID) {
			return moved.Held.Rooms, true
		}
	}
	return nil, false
}

// outOfReach reports whether someone could not get to the room, or from it to another of their classes, in time.
func (f *search) outOfReach(room timetable.RoomID, b Booking, busy []Class) bool {
	return slices.ContainsFunc(busy, func(other Class) bool {
		gap := int(max(b.Start-other.Held.End, other.Held.Start-b.End))
		return slices.ContainsFunc(other.Held.Rooms, func(id timetable.RoomID) bool { return f.x.Journey(id, room) > gap })
	})
}
