package timetable

import (
	"iter"
	"math/bits"
)

// Count returns the number of periods in the set.
func (s PeriodSet) Count() int { return bits.OnesCount64(uint64(s)) }

// Runs yields the start and length of each unbroken stretch of the set.
func (s PeriodSet) Runs() iter.Seq2[int, int] {
	return func(yield func(start, length int) bool) {
		for rest := s; rest != 0; {
			start := rest.first()
			length := (^(rest >> start)).first()
			if !yield(start, length) {
				return
			}
			rest &^= Span(start, length)
		}
	}
}

func (s PeriodSet) first() int { return bits.TrailingZeros64(uint64(s)) }

// holes returns the periods between the set's first and last that it lacks.
func (s PeriodSet) holes() PeriodSet {
	if s == 0 {
		return 0
	}
	return Span(s.first(), bits.Len64(uint64(s))-s.first()) &^ s
}

// lunch returns the lunch period as a set, empty when the week has none.
func (w Week) lunch() PeriodSet {
	if w.Lunch == NoLunch {
		return 0
	}
	return Span(w.Lunch, 1)
}

// Holds reports whether length periods from start lie within a day of the week. With sittings, the start must be one's.
func (w Week) Holds(day, start, length int) bool {
	if w.HasSittings() {
		return w.SittingAt(day, start) >= 0
	}
	return day >= 0 && day < len(w.Days) && start >= 0 && length >= 1 && start <= len(w.Periods)-length
}
