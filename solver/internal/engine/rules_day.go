package engine

import (
	"math/bits"

	"github.com/termweave/termweave/timetable"
)

// dayTerms is what a rule knows of one of an attendee's days, as sets of periods.
type dayTerms struct {
	limit int
	// closed is lunch and the forbidden periods; times are the rule's own.
	all, lunch, closed, times uint64
}

type dayRule struct {
	kind   timetable.RuleKind
	count  func(busy uint64, day dayTerms) int
	weight Cost
	dayTerms
}

func dayCost(rules []dayRule, busy uint64) Cost {
	var sum Cost
	for i := range rules {
		sum += rules[i].weight * Cost(rules[i].count(busy, rules[i].dayTerms))
	}
	return sum
}

type dayKind struct {
	count       func(busy uint64, day dayTerms) int
	readsClosed bool
	// unitLengthsOnly kinds count meetings, which busy periods show only when
	// each lasts one period. Otherwise agendaKinds scores them.
	unitLengthsOnly bool
}

// dayKinds are the rules that depend only on one day's busy periods.
var dayKinds = map[timetable.RuleKind]dayKind{
	timetable.TermGaps:          {count: idleBeyondFirst},
	timetable.InstructorGaps:    {count: idleBeyondFirst},
	timetable.LunchWindow:       {count: windowIsFull},
	timetable.LastPeriod:        {count: lastPeriodIsBusy},
	timetable.LongRun:           {count: func(busy uint64, _ dayTerms) int { return pastRun(busy, 2) }},
	timetable.MostInARow:        {count: func(busy uint64, day dayTerms) int { return pastRun(busy, day.limit) }},
	timetable.MostPeriodsADay:   {count: periodsBeyondLimit},
	timetable.FewestPeriodsADay: {count: periodsShortOfLimit},
	timetable.MostGapsADay:      {count: gapsBeyondLimit, readsClosed: true},
	timetable.MostMeetingsADay:  {count: periodsBeyondLimit, unitLengthsOnly: true},
	timetable.SingleMeeting:     {count: onePeriodIsBusy, unitLengthsOnly: true},
	timetable.IsolatedMeeting:   {count: isolatedPeriods, unitLengthsOnly: true},
}

// between returns the free periods between the first and last busy ones.
func between(busy uint64) uint64 {
	return (1<<bits.Len64(busy) - busy&-busy) &^ busy & -uint64(oneIf(busy != 0))
}

func gaps(busy uint64, day dayTerms) int { return bits.OnesCount64(between(busy) &^ day.closed) }

func idleBeyondFirst(busy uint64, day dayTerms) int {
	return max(0, bits.OnesCount64(between(busy)&^day.lunch)-1)
}

func gapsBeyondLimit(busy uint64, day dayTerms) int { return max(0, gaps(busy, day)-day.limit) }

func windowIsFull(busy uint64, day dayTerms) int {
	return oneIf(day.times != 0 && day.times&^busy == 0)
}

func lastPeriodIsBusy(busy uint64, day dayTerms) int { return oneIf(busy > day.all>>1) }

func pastRun(busy uint64, length int) int {
	for ; length > 0 && busy != 0; length-- {
		busy &= busy << 1
	}
	return bits.OnesCount64(busy)
}

func periodsBeyondLimit(busy uint64, day dayTerms) int {
	return max(0, bits.OnesCount64(busy)-day.limit)
}

func periodsShortOfLimit(busy uint64, day dayTerms) int {
	return oneIf(busy != 0) * max(0, day.limit-bits.OnesCount64(busy))
}

func onePeriodIsBusy(busy uint64, _ dayTerms) int { return oneIf(bits.OnesCount64(busy) == 1) }

func isolatedPeriods(busy uint64, _ dayTerms) int {
	return bits.OnesCount64(busy &^ (busy << 1) &^ (busy >> 1))
}
