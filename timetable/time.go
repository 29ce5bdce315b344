package timetable

import (
	"iter"
	"slices"
)

// DaySet is a set of the week's days, a bit for each.
type DaySet uint64

// DaysOf returns the set of the days.
func DaysOf(days ...int) (set DaySet) {
	for _, day := range days {
		set |= 1 << day
	}
	return set
}

// Has reports whether the day is in the set.
func (s DaySet) Has(day int) bool { return PeriodSet(s).Has(day) }

// Count returns the number of days in the set.
func (s DaySet) Count() int { return PeriodSet(s).Count() }

// First returns the earliest day of a set that is not empty.
func (s DaySet) First() int { return PeriodSet(s).first() }

// All yields the days in order.
func (s DaySet) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; rest != 0 && yield(rest.First()); {
			rest &= rest - 1
		}
	}
}

// Time is some days, a stretch of each to the minute, and weeks as the user gave them.
type Time struct {
	Days       DaySet
	Start, End Clock
	Weeks      AnyWeeks
}

// IsZero reports whether there is no time.
func (t Time) IsZero() bool { return t == Time{} }

// Extent is the days, minutes and weeks that something really takes. In a week
// without clock times the minutes are made up, and good only for comparing.
type Extent struct {
	Days       DaySet
	Start, End Clock
	Weeks      WeekNumbers
}

// SharesDate reports whether both are held on some day of some week.
func (e Extent) SharesDate(other Extent) bool {
	return e.Days&other.Days != 0 && e.Weeks&other.Weeks != 0
}

// Gap returns the minutes between the two in a day, which is negative when they overlap.
func (e Extent) Gap(other Extent) int { return int(max(e.Start-other.End, other.Start-e.End)) }

// Overlaps reports whether both share a week, a day and a minute.
func (e Extent) Overlaps(other Extent) bool { return e.SharesDate(other) && e.Gap(other) < 0 }

// Timed reports whether every period has clock times, which times to the minute need.
func (w Week) Timed() bool {
	return !slices.ContainsFunc(w.Periods, func(p Period) bool { return !p.Timed() })
}

// overlapped returns the periods of a timed week that share a minute with a stretch of the day.
func (w Week) overlapped(start, end Clock) (periods PeriodSet) {
	for i, period := range w.Periods {
		if period.Start < end && start < period.End {
			periods |= Span(i, 1)
		}
	}
	return periods
}

// Touched returns the first and the count of the periods that a stretch of the day makes busy:
// those that share a minute with it or, when there are none, the nearest.
func (w Week) Touched(start, end Clock) (first, length int) {
	if periods := w.overlapped(start, end); periods != 0 {
		return periods.first(), periods.Count()
	}
	away := func(p Period) Clock { return max(p.Start-end, start-p.End) }
	for i, period := range w.Periods {
		if away(period) < away(w.Periods[first]) {
			first = i
		}
	}
	return first, 1
}

// Place returns the placement at an exact time, without rooms.
func (w Week) Place(t Time) Placement {
	first, _ := w.Touched(t.Start, t.End)
	return Placement{Day: t.Days.First(), Start: first, Exact: t}
}
