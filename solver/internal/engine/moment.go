package engine

import (
	"math/bits"

	"github.com/termweave/termweave/timetable"
)

// span is a timetable.Extent in the form that compares fastest. The zero span overlaps nothing.
type span struct {
	days, weeks uint64
	start, end  int32
}

func spanOf(e timetable.Extent) span {
	return span{uint64(e.Days), uint64(e.Weeks), int32(e.Start), int32(e.End)}
}

func (a *span) extent() timetable.Extent {
	return timetable.Extent{Days: timetable.DaySet(a.days), Start: timetable.Clock(a.start), End: timetable.Clock(a.end), Weeks: timetable.WeekNumbers(a.weeks)}
}

// overlaps has one branch that is seldom taken, where the plain test has four that are hard to predict.
func (a *span) overlaps(b *span) bool {
	shareMinutes := uint64(int64((a.start-b.end)&(b.start-a.end)) >> 63)
	return shareMinutes&a.days&b.days != 0 && a.weeks&b.weeks != 0
}

func (a *span) sharesDate(b *span) bool { return a.days&b.days != 0 && a.weeks&b.weeks != 0 }

// gap is the minutes between the two in a day, and negative when they overlap.
func (a *span) gap(b *span) int32 { return max(a.start-b.end, b.start-a.end) }

// moment is one of the project's distinct times, with all that rules ask of it.
type moment struct {
	momentKey
	// number counts the moments, and spanNumber the distinct spans from 1.
	number, spanNumber int32
	periods            uint64
	// closed is the set of rooms that are forbidden then; nil when there are none.
	closed []uint64
}

// momentKey is what tells one moment from another.
type momentKey struct {
	span
	// It touches the periods from first to the one before after.
	first, after int32
	// exact is true when minutes decide its periods, and numbered when its weeks are given by number.
	exact, numbered bool
	placedAt
}

// placedAt is the time of a placement.
type placedAt struct {
	day, period int
	time        timetable.Time
}

func placedAtOf(at timetable.Placement) placedAt { return placedAt{at.Day, at.Start, at.Exact} }

// periodsBetween counts the periods between two on one day, and is negative when they overlap.
func periodsBetween(a, b *moment) int32 {
	periods := max(a.first, b.first) - min(a.after, b.after)
	if a.gap(&b.span) >= 0 {
		return max(0, periods)
	}
	return min(-1, periods)
}

// clashesOf is what an overlap of the two counts: the periods that they share if both lie on the periods, and otherwise one.
func clashesOf(a, b *moment) int {
	if a.exact || b.exact {
		return 1
	}
	return bits.OnesCount64(a.periods & b.periods)
}

// periodsTaken adds up the periods that it touches on all its days.
func (a *moment) periodsTaken() int { return bits.OnesCount64(a.days) * int(a.after-a.first) }

func (a *moment) isClosed(room int32) bool {
	return a.closed != nil && a.closed[room>>6]>>(room&63)&1 != 0
}

// onSomeDay reports whether the test holds for any of its days, given a set of periods for each.
func (a *moment) onSomeDay(window []timetable.PeriodSet, holds func(periods uint64) bool) bool {
	for days := a.days; days != 0; days &= days - 1 {
		if holds(uint64(window[lowest(days)])) {
			return true
		}
	}
	return false
}
