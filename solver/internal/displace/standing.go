package displace

import (
	"cmp"

	"github.com/termweave/termweave/solver/internal/engine"
)

// standing ranks timetables, or changes to one: by hard violations, then by meetings given another time,
// then by meetings moved at all, then by cost, which includes the distance that they go.
type standing struct {
	hard, retimed, moved, cost int
}

func (s standing) less(other standing) bool {
	return cmp.Or(s.hard-other.hard, s.retimed-other.retimed, s.moved-other.moved, s.cost-other.cost) < 0
}

func (s standing) plus(other standing) standing {
	return standing{s.hard + other.hard, s.retimed + other.retimed, s.moved + other.moved, s.cost + other.cost}
}

func (s standing) minus(other standing) standing {
	return standing{s.hard - other.hard, s.retimed - other.retimed, s.moved - other.moved, s.cost - other.cost}
}

func standingOf(cost engine.Cost) standing { return standing{hard: cost.Hard(), cost: cost.Soft()} }

// drift is what the meetings add to a standing by being away from home.
func (w *walker) drift(meetings ...int32) (sum standing) {
	for _, m := range meetings {
		if !w.away(m) {
			continue
		}
		if sum.moved++; w.Start(m) != w.home.Start[m] {
			sum.retimed++
			sum.cost += int(w.distanceCost(m, w.Start(m)))
		}
	}
	return sum
}

const (
	// A step of distance is half an hour, or half a period that has no clock times. The next day at the same
	// time is 1 + dayChange steps away: further than the next hour, and nearer than the one after.
	minutesAStep, stepsAPeriod, dayChange = 30, 2, 2
	// weekChange is the steps to a standard time in other weeks, which is further than any in the same weeks.
	weekChange = 40
	// stepWeight is in violations of the lightest wish. People have planned around the old time, so only a strong wish outweighs it.
	stepWeight = 3
)

// distanceCost prices how far a start is from the one that the meeting has at home.
func (w *walker) distanceCost(m, start int32) engine.Cost {
	home := w.home.Start[m]
	if w.stepCost == 0 || home == none || start == none {
		return 0
	}
	apart := func(a, b int) int { return max(a-b, b-a) }
	from, to, periods := w.When(m, home), w.When(m, start), w.Index.Project.Week.Periods
	steps := stepsAPeriod * apart(int(from.First), int(to.First))
	switch left, reached := periods[from.First], periods[to.First]; {
	case from.Exact || to.Exact:
		steps = (apart(int(from.Start), int(to.Start)) + minutesAStep - 1) / minutesAStep
	case left.Timed() && reached.Timed():
		steps = (apart(int(left.Start), int(reached.Start)) + minutesAStep - 1) / minutesAStep
	}
	if from.Days != to.Days {
		steps += dayChange + max(1, apart(from.Days.First(), to.Days.First()))
	}
	if from.Weeks != to.Weeks {
		steps += weekChange
	}
	return w.stepCost * engine.Cost(steps)
}
