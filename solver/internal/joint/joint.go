// Package joint anneals times, rooms and students' sections together, from a timetable whose meetings it never unplaces.
package joint

import (
	"cmp"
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
	// coolingEnd leaves the rest of the budget for the students' last gains.
	coolingEnd = 0.995
)

// Solve offers timetables with students until the run is over, or more effort would be in vain. The run's problem must have fixed the meetings that from leaves unplaced.
func Solve(run *search.Run, students *enrol.Problem, from engine.Solution) {
	tables, searchers := board.Compile(run.Problem, students, from), make([]*searcher, run.Threads)
	each := func(task func(*searcher)) { run.Parallel(func(w *search.Worker) { task(searchers[w.Thread]) }) }
	run.Parallel(func(w *search.Worker) { searchers[w.Thread] = newSearcher(w, tables, students, from) })
	if len(run.Problem.Movable) == 0 {
		each((*searcher).placeStudents)
		return
	}
	plans := make([]plan, len(searchers))
	each(func(s *searcher) { plans[s.Thread] = s.calibrate() })
	plan := meanOf(plans)
	done := func() float64 {
		return slices.MaxFunc(searchers, func(a, b *searcher) int { return cmp.Compare(a.Done(), b.Done()) }).Done()
	}
	cool := func(until float64) {
		for leg, began := 0, done(); leg < legs && !slices.ContainsFunc(searchers, (*searcher).Over); leg++ {
			from, to := float64(leg)/legs, float64(leg+1)/legs
			each(func(s *searcher) { s.cool(plan, from, to, began+to*(until-began)) })
			if to >= firstSelection && to < 1 {
				dropWorseHalf(searchers)
			}
		}
		each((*searcher).finish)
	}
	// A slow cooling would reach cost 0 only near its end.
	if _, cost := run.Best(); cost.Hard()+cost.Soft()*int(enrol.Soft)/int(12*plan.Frozen) < len(run.Problem.Movable) {
		cool(done() + sprintShare*(1-done()))
	}
	cool(coolingEnd)
}

func dropWorseHalf(searchers []*searcher) {
	ranked := slices.Clone(searchers)
	slices.SortStableFunc(ranked, func(a, b *searcher) int { return cmp.Compare(a.meanEnergy, b.meanEnergy) })
	for i := range len(ranked) / 2 {
		ranked[i].save()
		ranked[len(ranked)-1-i].load(ranked[i].solution)
	}
}
