package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// gone is the new position of something that has none.
const gone = -1

// weekChange gives the new position of each old day and period.
type weekChange struct {
	from, to      timetable.Week
	days, periods []int
}

func newWeekChange(from, to timetable.Week) weekChange {
	c := weekChange{
		from: from, to: to,
		days:    follow(from.Days, to.Days, func(d timetable.Day) string { return timetable.Fold(d.Name) }),
		periods: follow(from.Periods, to.Periods, timetable.Period.StartText),
	}
	// A Monday is not the first date of an exam session under a new name.
	for old, day := range c.days {
		if day != gone && from.Days[old].Name != to.Days[day].Name && from.Days[old].Date.IsZero() != to.Days[day].Date.IsZero() {
			c.days[old] = gone
		}
	}
	return c
}

// follow finds each old item among the new ones by its key. One that is not
// there was renamed, if something new stands right after its predecessor.
func follow[T any, Key comparable](from, to []T, key func(T) Key) []int {
	positions, taken := make([]int, len(from)), make([]bool, len(to))
	for i := range from {
		positions[i] = gone
		for j := range to {
			if !taken[j] && key(to[j]) == key(from[i]) {
				positions[i], taken[j] = j, true
				break
			}
		}
	}
	next := 0
	for i := range from {
		if positions[i] == gone && next < len(to) && !taken[next] {
			positions[i], taken[next] = next, true
		}
		if positions[i] != gone {
			next = positions[i] + 1
		}
	}
	return positions
}

// times returns what is left of a stretch. A whole day stays whole.
func (c weekChange) times(t timetable.Times) (moved timetable.Times, found bool) {
	moved = timetable.Times{Day: t.Day, To: len(c.to.Periods) - 1}
	if t.Day != timetable.EveryDay {
		if moved.Day = c.days[t.Day]; moved.Day == gone {
			return moved, false
		}
	}
	if c.wholeDay(t) {
		return moved, len(c.to.Periods) > 0
	}
	left := slices.DeleteFunc(slices.Clone(c.periods[t.From:t.To+1]), func(period int) bool { return period == gone })
	if len(left) == 0 {
		return moved, false
	}
	moved.From, moved.To = slices.Min(left), slices.Max(left)
	return moved, true
}

func (c weekChange) wholeDay(t timetable.Times) bool {
	return t.From == 0 && t.To == len(c.from.Periods)-1
}

// redates reports whether an old day, which is still there, goes from one date to another.
func (c weekChange) redates(day int) bool {
	if day < 0 {
		return false
	}
	was, now := c.from.Days[day].Date, c.to.Days[c.days[day]].Date
	return !was.IsZero() && !now.IsZero() && was != now
}

func (c weekChange) keepsTimes(old, moved timetable.Times) bool {
	return !c.redates(old.Day) && (c.wholeDay(old) || c.from.SayHours(old.From, old.To-old.From+1) == c.to.SayHours(moved.From, moved.To-moved.From+1))
}
