// Package search is what every method shares: its description, its budget, its
// threads and the best timetable so far.
package search

import (
	"context"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Limits is a run's budget. A zero Time or Iterations is no limit.
type Limits struct {
	Time time.Duration
	// Iterations is for each thread, so that threads never wait for each other's count.
	Iterations int64
	Seed       uint64
	Threads    int
}

// leastTime is what the first timetable may take, however short the limit.
const leastTime = time.Second

// Bound returns a context that ends when a run that began at started must drop whatever it is doing.
func (l Limits) Bound(ctx context.Context, started time.Time) (context.Context, context.CancelFunc) {
	if l.Time == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, started.Add(max(l.Time, leastTime)))
}

// Ended returns the stop rule of a context.
func Ended(ctx context.Context) func() bool { return func() bool { return ctx.Err() != nil } }

// Run is one solve of a problem.
type Run struct {
	Problem *engine.Problem
	Limits
	// TradeOffs and Objectives are left here by a method with several objectives.
	TradeOffs  []TradeOff
	Objectives []string
	// Seeded is true when every worker starts with a complete timetable, which a method may have trouble finding again.
	Seeded bool
	seed   engine.Solution

	ctx     context.Context
	started time.Time
	workers []*Worker
	// lastStep is the count at which every thread stops.
	lastStep atomic.Int64

	mutex sync.Mutex
	best  record
	curve []timetable.CurvePoint
}

// TradeOff is a solution with its cost in each objective.
type TradeOff struct {
	Costs    []int
	Solution engine.Solution
}

// record is a solution with when it was found, which breaks ties the same way in every run.
type record struct {
	solution engine.Solution
	cost     engine.Cost
	step     int64
	thread   int
}

// NewRun returns a run whose clock began at started. The context is the stop rule of its workers' states.
func NewRun(ctx context.Context, problem *engine.Problem, limits Limits, started time.Time) *Run {
	r := &Run{Problem: problem, Limits: limits, ctx: ctx, started: started, best: record{cost: engine.Unbounded}}
	r.lastStep.Store(math.MaxInt64)
	if limits.Iterations > 0 {
		r.lastStep.Store(limits.Iterations)
	}
	for thread := range limits.Threads {
		r.workers = append(r.workers, &Worker{Thread: thread, Random: engine.NewRandom(limits.Seed, uint64(thread)), run: r, offered: engine.Unbounded})
	}
	return r
}

// Narrow makes the run go on from a solution, without the movable meetings that it leaves unplaced.
func (r *Run) Narrow(from engine.Solution) {
	leftOut := slices.DeleteFunc(slices.Clone(r.Problem.Movable), func(m int32) bool { return from.Start[m] != engine.None })
	r.Problem, r.Seeded, r.seed = r.Problem.Without(leftOut), true, from
	for _, w := range r.workers {
		w.State, w.offered = nil, engine.Unbounded
	}
	r.First().Offer()
}

// Parallel calls work once on each thread and waits for all. A thread has the same Worker every time.
func (r *Run) Parallel(work func(*Worker)) {
	var running sync.WaitGroup
	for _, w := range r.workers[1:] {
		running.Go(func() { work(w.ready()) })
	}
	work(r.First())
	running.Wait()
}

// First returns the first thread's worker, for what is done between calls of Parallel.
func (r *Run) First() *Worker { return r.workers[0].ready() }

// Elapsed is the time since the run began.
func (r *Run) Elapsed() time.Duration { return time.Since(r.started) }

// Steps is the most steps that any thread has made.
func (r *Run) Steps() (most int64) {
	for _, w := range r.workers {
		most = max(most, w.steps.Load())
	}
	return most
}

// Done is the share of the budget used, from 0 to 1.
func (r *Run) Done() float64 {
	done := r.doneAt(r.Steps())
	if r.Time > 0 {
		done = max(done, min(1, float64(r.Elapsed())/float64(r.Time)))
	}
	return done
}

func (r *Run) doneAt(steps int64) float64 {
	if r.Iterations > 0 {
		return min(1, float64(steps)/float64(r.Iterations))
	}
	return min(1, float64(r.Elapsed())/float64(r.Time))
}

// Best returns a copy of the best solution offered so far. Its cost is Unbounded when there is none.
func (r *Run) Best() (engine.Solution, engine.Cost) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.best.solution.Clone(), r.best.cost
}

// FoundAt is the step at which the best solution was offered. Unlike Steps after an early end, it does not depend on the threads' speeds.
func (r *Run) FoundAt() int64 {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.best.step
}

// Curve returns how the best cost fell.
func (r *Run) Curve() []timetable.CurvePoint {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.Clone(r.curve)
}

func (r *Run) keep(save func(*engine.Solution), found record) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	best := &r.best
	if found.cost > best.cost || found.cost == best.cost && (found.step > best.step || found.step == best.step && found.thread > best.thread) {
		return
	}
	found.solution = best.solution
	save(&found.solution)
	*best = found
	r.curve = Plot(r.curve, timetable.CurvePoint{Elapsed: r.Elapsed(), Cost: found.cost.Plain()})
	if found.cost > r.Problem.Floor {
		return
	}
	// With a count of iterations the others run up to the same count, so that the winner does not depend on their speed.
	last := int64(0)
	if r.Iterations > 0 {
		last = min(found.step+1, r.lastStep.Load())
	}
	r.lastStep.Store(last)
}

// Plot adds a point to a curve, or replaces the last if that lies within a fiftieth of the time so far.
func Plot(curve []timetable.CurvePoint, point timetable.CurvePoint) []timetable.CurvePoint {
	if n := len(curve); n > 1 && point.Elapsed-curve[n-2].Elapsed < point.Elapsed/50 {
		curve = curve[:n-1]
	}
	return append(curve, point)
}
