// Package joint anneals times, rooms and students' sections together, from a timetable whose meetings it never unplaces.
package joint

import (
	"cmp"
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/board"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/solver/internal/search"
)

const (
	// legs is how many times a cooling stops to drop its worse timetables.
	legs           = 24
	firstSelection = 0.3
)

// Solve offers timetables with students until the run is over, or more effort would be in vain. The run's problem must have fixed the meetings that from leaves unplaced.
func Solve(run *search.Run, students *enrol.Problem, from engine.Solution) {
	tables, searchers := board.Compile(run.Problem, students, from), make([]*searcher, run.Threads)
	each := func(task func(*searcher)) { run.Parallel(func(w *search.Worker) { task(searchers[w.Thread]) }) }
	run.Parallel(func(w *search.Worker) { searchers[w.Thread] = newSearcher(w, tables, students, from) })
	first := searchers[0]
	if len(run.Problem.Movable) == 0 {
		each((*searcher).placeStudents)
		return
	}
	plan, began := first.calibrate(), first.Done()
	for leg := 0; leg < legs && !first.Over(); leg++ {
		from, to := float64(leg)/legs, float64(leg+1)/legs
		each(func(s *searcher) { s.cool(plan, from, to, began+to*(1-began)) })
		if to >= firstSelection && to < 1 {
			dropWorseHalf(searchers)
		}
	}
	each((*searcher).finish)
}

func dropWorseHalf(searchers []*searcher) {
	ranked := slices.Clone(searchers)
	slices.SortStableFunc(ranked, func(a, b *searcher) int { return cmp.Compare(a.meanEnergy, b.meanEnergy) })
	for i := range len(ranked) / 2 {
		ranked[i].save()
		ranked[len(ranked)-1-i].load(ranked[i].solution)
	}
}

// plan is the temperatures of a cooling, and what a hard violation among students weighs at first.
type plan struct {
	hot, cold float64
	hard      enrol.Energy
}

var (
	kHot, kCold, kBias           = 0.0, 0.0, 0.01
	kStudents, kStudentT, kSlack = 0.2, 0.3, 0.5
	kBold, kHeed                 = 0.3, 0.5
	kShift, kShove, kBarge       = 0.3, 0.4, 0.15
	kAfter                       = 1.0
)

// quenchShare is the part of a cooling in which it goes from cold to frozen.
const quenchShare = 0.02

func (p plan) temperatureAt(done float64) float64 {
	if rest := (1 - done) / quenchShare; rest < 1 {
		return p.cold * max(0, rest)
	}
	hot, cold := math.Pow(p.hot, kBias), math.Pow(p.cold, kBias)
	return math.Pow(hot+(cold-hot)*done/(1-quenchShare), 1/kBias)
}

// pricesAt keeps students in their clashes for most of a cooling, where meetings feel them. At last hard violations override all else.
func (p plan) pricesAt(done float64, hasHardWeeks bool) enrol.Prices {
	const rising, overriding = 0.6, 0.9
	switch hard := p.hard << int(max(0, done-rising)*20); {
	case done >= overriding:
		return enrol.Prices{Hard: enrol.Overriding, Unmet: enrol.Overriding}
	case hasHardWeeks:
		return enrol.Prices{Hard: hard, Unmet: 3 * hard}
	default:
		return enrol.Prices{Hard: hard, Unmet: enrol.Overriding}
	}
}

func (s *searcher) calibrate() plan {
	least, most := s.Problem.LeastWeight, engine.Cost(1)
	for _, weight := range s.students.Weights {
		least, most = min(least, weight), max(most, weight)
	}
	soft := float64(enrol.Soft)
	p := plan{hot: 3 * float64(most) * soft, cold: float64(min(least, most)) * soft / 8, hard: 4 * enrol.Energy(most) * enrol.Soft}
	if kHot > 0 {
		p.hot = kHot * soft
	}
	if kCold > 0 {
		p.cold = kCold * soft
	}
	return p
}
