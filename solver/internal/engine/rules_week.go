package engine

import (
	"math/bits"

	"github.com/termweave/termweave/timetable"
)

// weekKinds are the rules that depend on the busy periods of all an attendee's days.
var weekKinds = map[timetable.RuleKind]func(week []uint64, days []dayTerms) int{
	timetable.MostDays:          daysBeyondLimit,
	timetable.FewestDays:        daysShortOfLimit,
	timetable.MostGapsAWeek:     weekGapsBeyondLimit,
	timetable.EvenSpread:        unevenness,
	timetable.EarlyStart:        lateStarts,
	timetable.MostDaysInStretch: stretchDaysBeyondLimit,
}

func daysUsed(week []uint64) (used int) {
	for _, busy := range week {
		used += oneIf(busy != 0)
	}
	return used
}

func daysBeyondLimit(week []uint64, days []dayTerms) int {
	return max(0, daysUsed(week)-days[0].limit)
}

func daysShortOfLimit(week []uint64, days []dayTerms) int {
	used := daysUsed(week)
	return oneIf(used > 0) * max(0, days[0].limit-used)
}

func weekGapsBeyondLimit(week []uint64, days []dayTerms) int {
	sum := 0
	for day, busy := range week {
		sum += gaps(busy, days[day])
	}
	return max(0, sum-days[0].limit)
}

func unevenness(week []uint64, days []dayTerms) int {
	lightest, fullest := timetable.MaxPeriods, 0
	for day, busy := range week {
		if days[day].closed != days[day].all {
			lightest, fullest = min(lightest, bits.OnesCount64(busy)), max(fullest, bits.OnesCount64(busy))
		}
	}
	return max(0, fullest-lightest-days[0].limit)
}

func lateStarts(week []uint64, days []dayTerms) int {
	lateDays, further := 0, 0
	for day, busy := range week {
		if late := bits.OnesCount64((busy&-busy - 1) &^ days[day].closed); busy != 0 && late > 0 {
			lateDays++
			further += late - 1
		}
	}
	return further + max(0, lateDays-days[0].limit)
}

func stretchDaysBeyondLimit(week []uint64, days []dayTerms) int {
	used := 0
	for day, busy := range week {
		used += oneIf(busy&days[day].times != 0)
	}
	return max(0, used-days[0].limit)
}
