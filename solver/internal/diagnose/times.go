package diagnose

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// times is a set of periods for each day.
type times []timetable.PeriodSet

func (t times) add(other times) {
	for day, periods := range other {
		t[day] |= periods
	}
}

func (t times) count() (n int) {
	for _, periods := range t {
		n += periods.Count()
	}
	return n
}

// days lists the days that have a period.
func (t times) days() (days []int32) {
	for day, periods := range t {
		if periods != 0 {
			days = append(days, int32(day))
		}
	}
	return days
}

// slots numbers the periods through the week.
func (t times) slots(periodsADay int) []int32 {
	slots := make([]int32, 0, t.count())
	for day, periods := range t {
		for period := range periodsADay {
			if periods.Has(period) {
				slots = append(slots, int32(day*periodsADay+period))
			}
		}
	}
	return slots
}

// blocks lists the lengths of the unbroken stretches, longest first.
func (t times) blocks() (lengths []int) {
	for _, periods := range t {
		for _, length := range periods.Runs() {
			lengths = append(lengths, length)
		}
	}
	return falling(lengths)
}

func falling(numbers []int) []int {
	slices.Sort(numbers)
	slices.Reverse(numbers)
	return numbers
}
