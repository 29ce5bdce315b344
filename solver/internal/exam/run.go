package exam

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// The shares of the budget that mending may take, in all and without a gain, and that the descent may take of the rest.
const (
	mendingEnd      = 0.7
	mendingPatience = 0.3
	descentShare    = 0.01
	legs            = 12
)

// Run is one solve of a session.
type Run struct {
	*Problem
	search.Limits
	ctx     context.Context
	started time.Time
	workers []*worker
	// solved is set once nothing better is possible.
	solved atomic.Bool

	mutex sync.Mutex
	best  record
	curve []timetable.CurvePoint
}

// record is a solution with its cost in the search, and as it is shown, which leaves out what stands in for duties.
type record struct {
	solution    Solution
	cost, shown Cost
}

type worker struct {
	*mover
	run    *Run
	rounds atomic.Int64
	best   record
	// isNew is true while the run has not seen best.
	isNew bool
}

// NewRun returns a run whose clock began at started.
func NewRun(ctx context.Context, problem *Problem, limits search.Limits, started time.Time) *Run {
	r := &Run{Problem: problem, Limits: limits, ctx: ctx, started: started, best: record{cost: unbounded}}
	for range limits.Threads {
		r.workers = append(r.workers, &worker{run: r, best: r.best})
	}
	return r
}

// Solve searches until the budget is spent, and returns the best solution.
func (r *Run) Solve() Solution {
	if len(r.movable) == 0 {
		return r.start
	}
	r.parallel(func(thread int, w *worker) {
		w.mover = r.newMover(engine.NewRandom(r.Seed, uint64(thread)))
		w.begin()
	})
	// A thread that is still short of a timetable takes another's.
	leader := slices.MinFunc(r.workers, func(a, b *worker) int { return cmp.Compare(a.cost, b.cost) })
	from, sound, begun := leader.Solution(), leader.cost.hard(), 0.0
	for _, w := range r.workers {
		if begun = max(begun, w.done()); w.cost.hard() > sound {
			w.Load(from)
		}
	}
	cooling := leader.calibrate(r.movable)
	for leg := 1; leg <= legs && !r.isOver(); leg++ {
		r.parallel(func(_ int, w *worker) {
			w.anneal(begun+(1-begun)*float64(leg)/legs, func(done float64) float64 { return cooling.at(max(0, done-begun) / (1 - begun)) })
		})
		r.cull()
	}
	return slices.MinFunc(r.workers, func(a, b *worker) int { return cmp.Compare(a.best.cost, b.best.cost) }).best.solution
}

func (r *Run) parallel(work func(thread int, w *worker)) {
	var running sync.WaitGroup
	for thread, w := range r.workers {
		running.Go(func() { work(thread, w) })
	}
	running.Wait()
}

// cull makes the worse half of the threads go on from the better half's timetables.
func (r *Run) cull() {
	ranked := slices.SortedStableFunc(slices.Values(r.workers), func(a, b *worker) int { return cmp.Compare(a.cost, b.cost) })
	for i := range len(ranked) / 2 {
		ranked[len(ranked)-1-i].Load(ranked[i].at)
	}
}

func (r *Run) isOver() bool {
	return r.solved.Load() || r.ctx.Err() != nil || r.Time > 0 && time.Since(r.started) >= r.Time
}

// Rounds is the most that any thread has made.
func (r *Run) Rounds() (most int64) {
	for _, w := range r.workers {
		most = max(most, w.rounds.Load())
	}
	return most
}

// Done is the share of the budget used, from 0 to 1.
func (r *Run) Done() float64 { return r.doneAt(r.Rounds()) }

func (r *Run) doneAt(rounds int64) float64 {
	if r.Iterations > 0 {
		return min(1, float64(rounds)/float64(r.Iterations))
	}
	return min(1, float64(time.Since(r.started))/float64(r.Time))
}

// Best returns the best solution so far, which is nil when there is none, and its cost apart from duties.
func (r *Run) Best() (Solution, timetable.Cost) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.best.solution, r.best.shown.Plain()
}

// Curve returns how that cost fell.
func (r *Run) Curve() []timetable.CurvePoint {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.Clone(r.curve)
}

func (w *worker) done() float64 { return w.run.doneAt(w.rounds.Load()) }

// isOver lets a count of iterations run out though another thread has solved the session, so that the winner does not depend on their speed.
func (w *worker) isOver() bool {
	r := w.run
	return w.best.cost <= r.floor || r.Iterations == 0 && r.solved.Load() || r.ctx.Err() != nil || r.Time > 0 && time.Since(r.started) >= r.Time
}

// begin finds a timetable, as sound as it can, and takes every move that costs nothing.
func (w *worker) begin() {
	w.resetWeights()
	w.isChoosy = true
	w.construct(search.Ended(w.run.ctx))
	w.isChoosy = false
	w.note()
	w.offer()
	lastGain := 0.0
	w.mend(func(gained bool) bool {
		w.rounds.Add(1)
		done := w.done()
		if gained {
			lastGain = done
			w.note()
			w.offer()
		}
		return done >= min(mendingEnd, lastGain+mendingPatience) || w.isOver()
	})
	// Mending has its own order among timetables with equal counts.
	w.best.cost = unbounded
	w.note()
	w.offer()
	w.anneal(w.done()+descentShare*(1-w.done()), func(float64) float64 { return 0 })
}

// anneal makes rounds until a share of the budget is used.
func (w *worker) anneal(until float64, temperature func(done float64) float64) {
	const batch = 8
	exams := w.focus(max(1, temperature(w.done())))
	for done := w.done(); done < until && !w.isOver(); done = w.done() {
		w.temperature = temperature(done)
		rounds := int64(batch)
		if w.run.Iterations > 0 {
			rounds = min(rounds, w.run.Iterations-w.rounds.Load())
		}
		// A round that the plain scorer prices can be slow, so effort also ends a batch.
		for limit := w.work + 1<<20; rounds > 0 && w.work < limit; rounds-- {
			w.round(exams)
			w.rounds.Add(1)
			w.note()
		}
		w.offer()
	}
}

// note keeps the worker's timetable if it is its best.
func (w *worker) note() {
	if w.cost < w.best.cost {
		w.best, w.isNew = record{append(w.best.solution[:0], w.at...), w.cost, w.cost - w.dutyCost()}, true
	}
}

// offer shows the run the worker's best timetable.
func (w *worker) offer() {
	if !w.isNew {
		return
	}
	r := w.run
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if w.isNew = false; w.best.cost >= r.best.cost {
		return
	}
	r.best = w.best
	r.best.solution, r.curve = slices.Clone(w.best.solution), search.Plot(r.curve, timetable.CurvePoint{Elapsed: time.Since(r.started), Cost: w.best.shown.Plain()})
	if w.best.cost <= r.floor {
		r.solved.Store(true)
	}
}
