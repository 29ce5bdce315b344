package search

import (
	"sync/atomic"

	"github.com/termweave/termweave/solver/internal/engine"
)

// Worker is one thread of a run, with a state and a generator of its own.
type Worker struct {
	*engine.State
	Random *engine.Random
	Thread int

	run     *Run
	steps   atomic.Int64
	offered engine.Cost
}

// ready builds the state on the worker's own thread, when it is first needed.
func (w *Worker) ready() *Worker {
	if w.State == nil {
		w.State = w.run.Problem.NewState()
		if w.Stop = Ended(w.run.ctx); w.run.Seeded {
			w.Load(w.run.seed)
		}
	}
	return w
}

// Count records so many of the method's steps.
func (w *Worker) Count(steps int64) { w.steps.Add(steps) }

// Steps is how many the worker has counted.
func (w *Worker) Steps() int64 { return w.steps.Load() }

// Over reports whether to stop: the budget is spent, the run is cancelled, or
// nothing better is possible. It reads the clock, so ask every few microseconds at most.
func (w *Worker) Over() bool {
	r := w.run
	return w.offered <= r.Problem.Floor || w.Steps() >= r.lastStep.Load() || r.ctx.Err() != nil || r.Time > 0 && r.Elapsed() >= r.Time
}

// Done is the share of the budget used, by iterations when they are given, for driving a schedule.
func (w *Worker) Done() float64 { return w.run.doneAt(w.Steps()) }

// Offer keeps the worker's timetable if it is the best so far.
func (w *Worker) Offer() { w.OfferState(w.State) }

// OfferState is Offer for another state of the run's problem.
func (w *Worker) OfferState(state *engine.State) {
	if cost := state.Cost(); cost < w.offered {
		w.offered = cost
		w.run.keep(state.Save, record{cost: cost, step: w.Steps(), thread: w.Thread})
	}
}

// OfferSolution is Offer for a solution that no one state holds.
func (w *Worker) OfferSolution(solution engine.Solution, cost engine.Cost) {
	if cost < w.offered {
		w.offered = cost
		w.run.keep(func(into *engine.Solution) { *into = solution.Clone() }, record{cost: cost, step: w.Steps(), thread: w.Thread})
	}
}

// Offered is the cost of the best that the worker has offered.
func (w *Worker) Offered() engine.Cost { return w.offered }

// IsPerfect reports whether nothing better than that is possible.
func (w *Worker) IsPerfect() bool { return w.offered <= w.run.Problem.Floor }
