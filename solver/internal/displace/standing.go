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
	// stepWeight is in violations of the lightest wish. People have planned around the old time, so only a strong wish outweighs it.
	stepWeight = 3
)

// distanceCost prices how far a start is from the one that the meeting has at home.
func (w *walker) distanceCost(m, start int32) engine.Cost {
	home := w.home.Start[m]
	if w.stepCost == 0 || home == none || start == none {
		return 0
	}
	apart := func(a, b int32) int32 { return max(a-b, b-a) }
	steps, periods := stepsAPeriod*apart(home%w.Periods, start%w.Periods), w.Index.Project.Week.Periods
	if from, to := periods[home%w.Periods], periods[start%w.Periods]; from.Timed() && to.Timed() {
		steps = (apart(int32(from.Start), int32(to.Start)) + minutesAStep - 1) / minutesAStep
	}
	if days := apart(w.DayOf[home], w.DayOf[start]); days > 0 {
		steps += dayChange + days
	}
	return w.stepCost * engine.Cost(steps)
}
