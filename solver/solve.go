package solver

import (
	"context"
	"sync"
	"time"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

const progressInterval = 100 * time.Millisecond

// Solve makes a new timetable for a valid project, which it does not change.
// Locked meetings stay where they are. Cancelling the context is no error: it
// returns the best timetable so far.
func Solve(ctx context.Context, project *timetable.Project, options Options) (*Result, error) {
	started := time.Now()
	if err := options.Check(); err != nil {
		return nil, err
	}
	// Check has just passed both.
	method, _ := findMethod(options.Method)
	solver, settings, _ := configure(method, options.Settings)
	if checker, ok := solver.(search.ProjectChecker); ok {
		if err := checker.CheckProject(project); err != nil {
			return nil, err
		}
	}

	index, limits := timetable.NewIndex(project), options.limits()
	if !method.OffGrid {
		var err error
		if index, err = onTheGrid(index, method, options.fixed(project)); err != nil {
			return nil, err
		}
	}
	result := &Result{Run: timetable.Run{Method: method.Name, Settings: settings, Seed: limits.Seed, Threads: limits.Threads, Started: started}}
	newSolver := func() search.Solver {
		fresh, _, _ := configure(method, options.Settings)
		return fresh
	}
	if project.Week.HasSittings() {
		solveSession(ctx, index, options, &result.Run)
		return result, nil
	}
	if len(project.Requests) > 0 {
		solveWithStudents(ctx, index, options, &result.Run)
	} else if run := runSolver(ctx, newSolver, index, options, started); run == nil {
		result.Timetable, result.Choices = kept(index, options.fixed(project)), index.Project.Choices.Clone()
	} else {
		best, _ := run.Best()
		best = settleStaff(ctx, run, best)
		result.Timetable, result.Iterations, result.Curve, result.Objectives = run.Problem.Timetable(best), run.Steps(), run.Curve(), run.Objectives
		result.Choices = run.Problem.Choices(best)
		for _, tradeOff := range run.TradeOffs {
			result.TradeOffs = append(result.TradeOffs, TradeOff{tradeOff.Costs, run.Problem.Timetable(tradeOff.Solution)})
		}
	}
	result.Duration, result.Cost = time.Since(started), index.With(result.Choices).Cost(result.Timetable)
	return result, nil
}

// kept returns the placements of the project's timetable that fit its data and are to stay.
func kept(index *timetable.Index, stays func(timetable.MeetingID) bool) timetable.Timetable {
	placements := timetable.Timetable{}
	for id, at := range index.Project.Timetable {
		if meeting := index.Meeting(id); meeting != nil && stays(id) {
			if at, fits := index.Fit(meeting, at); fits {
				placements[id] = at
			}
		}
	}
	return placements
}

// fixed tells the meetings that must stay as they are.
func (o Options) fixed(project *timetable.Project) func(timetable.MeetingID) bool {
	locked := engine.Locked(project)
	if o.Only == nil {
		return locked
	}
	free := make(map[timetable.MeetingID]bool, len(o.Only))
	for _, id := range o.Only {
		free[id] = true
	}
	return func(id timetable.MeetingID) bool { return locked(id) || !free[id] }
}

// report calls onProgress regularly until the function it returns is called.
func report(run *search.Run, onProgress func(Progress), choicesOf func(engine.Solution) timetable.Choices) (stop func()) {
	problem := run.Problem
	return regularly(onProgress, func() (Progress, bool) {
		best, cost := run.Best()
		progress := progressOf(problem, best, cost, run.Elapsed(), run.Done())
		progress.Choices = func() timetable.Choices { return choicesOf(best) }
		return progress, cost != engine.Unbounded
	})
}

// regularly passes on the progress, when there is any, until the function it returns is called.
func regularly(onProgress func(Progress), now func() (Progress, bool)) (stop func()) {
	if onProgress == nil {
		return func() {}
	}
	var reporting sync.WaitGroup
	stopped := make(chan struct{})
	reporting.Go(func() {
		ticker := time.NewTicker(progressInterval)
		defer ticker.Stop()
		for {
			select {
			case <-stopped:
				return
			case <-ticker.C:
				if progress, has := now(); has {
					onProgress(progress)
				}
			}
		}
	})
	return func() {
		close(stopped)
		reporting.Wait()
	}
}

// progressOf keeps the solution, which must not change afterwards.
func progressOf(problem *engine.Problem, best engine.Solution, cost engine.Cost, elapsed time.Duration, done float64) Progress {
	return Progress{
		Elapsed: elapsed, Done: done, Cost: cost.Plain(),
		Best:    func() timetable.Timetable { return problem.Timetable(best) },
		Choices: func() timetable.Choices { return problem.Choices(best) },
	}
}
