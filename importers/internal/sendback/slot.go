package sendback

import (
	"math/bits"
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// daySet has a bit for each weekday, the lowest for Monday.
type daySet uint8

func dayOf(day words.Weekday) daySet { return 1 << day }

func daysOf(days []words.Weekday) (set daySet) {
	for _, day := range days {
		set |= dayOf(day)
	}
	return set
}

func (s daySet) count() int { return bits.OnesCount8(uint8(s)) }

func (s daySet) list() (days []words.Weekday) {
	for day := range words.Weekday(7) {
		if s&dayOf(day) != 0 {
			days = append(days, day)
		}
	}
	return days
}

// place is a room, as the project names it.
type place struct {
	name, building string
	seats          int
}

// slot is what one line of a row says: some days at one time and place.
type slot struct {
	days daySet
	words.Span
	// open is set when the row gives no end.
	open  bool
	rooms []place
	weeks timetable.AnyWeeks
	date  timetable.Date
	// line counts the lines of its row's cells, or its numbered columns, from 0.
	line int
}

func sameRooms(a, b []place) bool {
	return slices.EqualFunc(a, b, func(a, b place) bool { return a.name == b.name || wb.Key(a.name) == wb.Key(b.name) })
}

// sameButDays reports whether one line can say both.
func (s slot) sameButDays(other slot) bool {
	return s.Span == other.Span && s.weeks == other.weeks && s.date == other.date && sameRooms(s.rooms, other.rooms)
}

// line is a slot that a row is to say.
type line struct {
	slot
	// from is the position of the row's old slot that it comes from, or -1.
	from int
	// had are those who taught its meeting, and has those who now do.
	had, has people
}

type people []timetable.InstructorID

func (p people) without(others people) people {
	return slices.DeleteFunc(slices.Clone(p), func(id timetable.InstructorID) bool { return slices.Contains(others, id) })
}

func (p people) equal(others people) bool { return len(p.without(others))+len(others.without(p)) == 0 }

// tally finds the commonest of some values, and among those the first.
type tally[T comparable] struct {
	counts map[T]int
	best   T
}

func (t *tally[T]) add(value T) {
	if t.counts == nil {
		t.counts, t.best = map[T]int{}, value
	}
	if t.counts[value]++; t.counts[value] > t.counts[t.best] {
		t.best = value
	}
}

func (t *tally[T]) or(otherwise T) T {
	if t.counts == nil {
		return otherwise
	}
	return t.best
}

// mostly is what it takes for a habit, of which a few rows may be mistyped.
func mostly(hits, all int) bool { return hits > 0 && 5*hits >= 4*all }
