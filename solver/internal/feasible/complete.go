package feasible

import (
	"context"
	"time"

	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

// Complete seeks, for about so much of the engine's work, a timetable that breaks no hard
// rule. It starts from one with no clash between movable meetings, and returns the best it saw.
func Complete(ctx context.Context, from *engine.State, work int64, seed uint64) (best engine.Solution) {
	from.Save(&best)
	limits := search.Limits{Iterations: max(1, work/anneal.RoundWork), Seed: seed, Threads: 1}
	worker := search.NewRun(ctx, from.Problem, limits, time.Now()).First()
	worker.Load(best)
	builder := construct.New(worker.State, worker.Random)
	builder.Blind = true
	builder.Complete(4*len(from.Movable), worker.Stopped)
	if worker.Cost().Hard() > worker.Floor.Hard() {
		anneal.NewMender(worker).Mend(1)
	}
	if worker.Cost().Hard() < from.Cost().Hard() {
		worker.Save(&best)
	}
	return best
}
