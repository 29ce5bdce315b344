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

	problem := engine.Compile(timetable.NewIndex(project), options.fixed(project))
	run := search.NewRun(ctx, problem, options.limits(), started)
	stopReporting := report(run, options.OnProgress)
	if len(problem.Movable) > 0 {
		solver.Solve(run)
	}
	stopReporting()
	if _, cost := run.Best(); cost == engine.Unbounded {
		run.First().Reset()
		run.First().Offer()
	}

	best, _ := run.Best()
	placements := problem.Timetable(best)
	result := &Result{Objectives: run.Objectives, Run: timetable.Run{
		Method: method.Name, Settings: settings, Seed: run.Seed, Threads: run.Threads, Started: started, Duration: run.Elapsed(),
		Iterations: run.Steps(), Cost: problem.Index.Cost(placements), Curve: run.Curve(), Timetable: placements,
	}}
	for _, tradeOff := range run.TradeOffs {
		result.TradeOffs = append(result.TradeOffs, TradeOff{tradeOff.Costs, problem.Timetable(tradeOff.Solution)})
	}
	return result, nil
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
func report(run *search.Run, onProgress func(Progress)) (stop func()) {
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
				if best, cost := run.Best(); cost != engine.Unbounded {
					onProgress(Progress{run.Elapsed(), run.Done(), cost.Plain(), func() timetable.Timetable { return run.Problem.Timetable(best) }})
				}
			}
		}
	})
	return func() {
		close(stopped)
		reporting.Wait()
	}
}
