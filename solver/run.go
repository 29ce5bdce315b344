package solver

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/termweave/termweave/solver/internal/diagnose"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/solver/internal/staffing"
	"github.com/termweave/termweave/solver/internal/triage"
	"github.com/termweave/termweave/timetable"
)

// runSolver returns a finished run that has a best timetable, or nil if it was stopped before the project was compiled.
func runSolver(ctx context.Context, newSolver func() search.Solver, index *timetable.Index, options Options, started time.Time) *search.Run {
	limits := options.limits()
	bounded, cancel := limits.Bound(ctx, started)
	defer cancel()
	problem := engine.CompileToStaff(search.Ended(bounded), index, options.fixed(index.Project), engine.Staffing{Choose: !options.KeepStaff})
	if problem == nil {
		return nil
	}
	findFaults := sync.OnceValue(func() []bool {
		firstHalf, cancel := search.Limits{Time: limits.Time / 2}.Bound(bounded, started)
		defer cancel()
		return diagnose.AtFault(firstHalf, index, triage.Budget(limits))
	})

	// Most projects are not over-full, so the search starts at once, and starts again only if this one proves to be.
	hopeful, giveUp := context.WithCancel(bounded)
	defer giveUp()
	run := search.NewRun(hopeful, problem, limits, started)
	isSound := func() bool { _, cost := run.Best(); return cost.Hard() == 0 }
	isOverFull := func() bool {
		return !isSound() && slices.ContainsFunc(problem.Movable, func(m int32) bool { return findFaults()[m] })
	}
	checked := make(chan bool, 1)
	check := func() {
		overFull := isOverFull()
		if overFull {
			giveUp()
		}
		checked <- overFull
	}
	timer := time.AfterFunc(hopeFor(problem, limits), check)
	seek(run, newSolver(), options, func() bool { return true })
	if timer.Stop() {
		check()
	}
	if <-checked && bounded.Err() == nil {
		run = search.NewRun(bounded, problem, limits, started)
		seek(run, newSolver(), options, func() bool {
			triage.Narrow(bounded, run, findFaults())
			return !run.Seeded || bounded.Err() == nil
		})
	}
	// The result must stay one of the trade-offs.
	if !isSound() && len(run.TradeOffs) == 0 {
		triage.Finish(ctx, run, problem, findFaults())
	}
	return run
}

// hopeFor is how long a search may go without a sound timetable before the project is checked: some times what construction needs.
func hopeFor(problem *engine.Problem, limits search.Limits) time.Duration {
	const aMeeting = 30 * time.Microsecond
	hope := aMeeting * time.Duration(len(problem.Movable))
	if limits.Time > 0 {
		return min(hope, limits.Time/20)
	}
	return hope
}

// seek runs the solver, if prepare says so, and leaves the run with a best timetable.
func seek(run *search.Run, solver search.Solver, options Options, prepare func() bool) {
	defer report(run, options.OnProgress, run.Problem.Choices)()
	switch {
	case !prepare():
	case len(run.Problem.Movable) > 0:
		solver.Solve(run)
	case len(run.Problem.Posts()) > 0:
		run.Parallel(func(w *search.Worker) { staffing.Search(w, false, 1) })
	}
	if _, cost := run.Best(); cost == engine.Unbounded {
		run.First().Reset()
		run.First().Offer()
	}
}
