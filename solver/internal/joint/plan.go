package joint

import (
	"math"

	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/timetable"
)

const (
	// These are shares of what remains of the budget.
	descentShare, calibrationShare, sprintShare = 0.02, 0.03, 0.06
	// A hard violation among students weighs at first hardFactor times the heaviest wish.
	hardFactor = 4
	// lingering is how much slower than evenly the middle of a cooling goes.
	lingering = 0.5
)

// plan is the temperatures of a cooling, and what a hard violation among students weighs at first.
type plan struct {
	anneal.Range
	hard enrol.Energy
}

// meanOf takes the geometric mean of the threads' temperatures.
func meanOf(plans []plan) plan {
	mean, root := plan{anneal.Range{Hot: 1, Cold: 1, Frozen: 1}, plans[0].hard}, 1/float64(len(plans))
	for _, own := range plans {
		mean.Hot *= math.Pow(own.Hot, root)
		mean.Cold *= math.Pow(own.Cold, root)
		mean.Frozen *= math.Pow(own.Frozen, root)
	}
	return mean
}

// temperatureAt lingers in the middle of the range, because both its ends have a margin.
func (p plan) temperatureAt(done float64) float64 {
	return p.At(min(1, done+lingering*math.Sin(2*math.Pi*done)/(2*math.Pi)))
}

// pricesAt keeps students in their clashes for most of a cooling, where meetings feel them. At last hard violations override all else.
func (p plan) pricesAt(done float64, hasHardWeeks bool) enrol.Prices {
	const rising, overriding, doublings = 0.6, 0.9, 20
	switch hard := min(p.hard<<int(max(0, done-rising)*doublings), enrol.Overriding); {
	case done >= overriding:
		return enrol.Level
	case hasHardWeeks:
		return enrol.Prices{Hard: hard, Unmet: 3 * hard}
	default:
		return enrol.Prices{Hard: hard, Unmet: enrol.Overriding}
	}
}

// weights returns the energies of the lightest and the heaviest wish.
func (s *searcher) weights() (least, most float64) {
	lightest, heaviest := s.LeastWeight, engine.Cost(1)
	for _, rule := range s.Index.Project.Rules {
		if rule.Weight != timetable.Hard && rule.Weight != timetable.Off {
			lightest, heaviest = min(lightest, engine.Weigh(rule.Weight)), max(heaviest, engine.Weigh(rule.Weight))
		}
	}
	return float64(enrol.Soft) * float64(min(lightest, heaviest)), float64(enrol.Soft) * float64(heaviest)
}

// melted errs on the hot side, even on a small budget: the few meetings that set first have the most students, and cost most if they set badly.
func melted(coverage float64) float64 { return 0.7 + 0.18*coverage }

func (s *searcher) calibrate() (p plan) {
	least, most := s.weights()
	_, own := s.board.Spread()
	p.hard = enrol.Energy(hardFactor * max(most, own))
	s.setPrices(p.pricesAt(0, s.students.HasHardWeeks))
	s.descend(least/16, s.Done()+descentShare*(1-s.Done()))
	spread, _ := s.board.Spread()
	s.stirred = make([]bool, len(s.Meetings))
	calibration := anneal.Calibration{Least: least, Large: 2 * max(spread, most), Melted: melted, Round: s.round, Visits: &s.visits, Movable: len(s.Movable), Stirred: s.stirred}
	p.Range, s.stirred = calibration.Run(s.Worker, s.Done()+calibrationShare*(1-s.Done())), nil
	// A count of meetings does not show the few that have very costly times.
	p.Hot, p.Cold = max(p.Hot, spread/8), max(p.Cold, least/9)
	p.Hot = max(p.Hot, 2*p.Cold)
	s.offer()
	return p
}

// descend takes the easy gains, which bring an ordinary project to cost 0.
func (s *searcher) descend(temperature, until float64) {
	for idle := 0; idle < 20+len(s.Movable)/4 && s.Done() < until && !s.Over(); idle++ {
		before := s.energy
		if s.round(temperature); s.energy <= before-enrol.Soft {
			idle = -1
		}
	}
	s.offer()
}
