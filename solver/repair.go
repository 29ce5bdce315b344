package solver

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/displace"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

const (
	repairMethod = "repair"
	// When more than manyChanged meetings have new places, chains polish them poorly, and the solver gets up to polishTime.
	manyChanged = 40
	polishTime  = 3 * time.Second
)

// Repair mends the timetable of a valid project, which it does not change. It restores
// every hard rule that it can, moves the fewest meetings that it can, and then prefers the lowest cost.
// It usually ends long before Options.Time. A project without a timetable is solved.
func Repair(ctx context.Context, project *timetable.Project, options Options) (*Result, error) {
	if len(project.Timetable) == 0 {
		return Solve(ctx, project, options)
	}
	started := time.Now()
	if err := options.Check(); err != nil {
		return nil, err
	}
	limit := cmp.Or(options.Time, DefaultTime)
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()

	index := timetable.NewIndex(project)
	problem := engine.Compile(index, options.fixed(project))
	run := timetable.Run{Method: repairMethod, Seed: options.Seed, Threads: 1, Started: started}
	reported := started
	// Time is spent on what no chain can place only when the user has asked for that, and nothing shows it to be in vain.
	patience := options.Time * 4 / 5
	if patience > 0 && Diagnose(index).Verdict == Impossible {
		patience = 0
	}
	best := displace.Repair(ctx, problem, options.Seed, patience, func(solution engine.Solution, cost engine.Cost) {
		run.Curve = append(run.Curve, timetable.CurvePoint{Elapsed: time.Since(started), Cost: cost.Plain()})
		if options.OnProgress != nil && time.Since(reported) >= progressInterval {
			placements, elapsed := problem.Timetable(solution), time.Since(started)
			options.OnProgress(Progress{elapsed, min(1, float64(elapsed)/float64(limit)), cost.Plain(), placements.Clone})
			reported = time.Now()
		}
	})
	run.Timetable = problem.Timetable(best)
	run.Cost = index.Cost(run.Timetable)
	polish(ctx, project, options, &run)
	run.Duration = time.Since(started)
	return &Result{Run: run}, nil
}

// polish solves the meetings that have new places anew, if they are many.
func polish(ctx context.Context, project *timetable.Project, options Options, run *timetable.Run) {
	options.Only, options.OnProgress = nil, nil
	for id, at := range run.Timetable {
		if was, placed := project.Timetable[id]; !placed || !was.Same(at) {
			options.Only = append(options.Only, id)
		}
	}
	if len(options.Only) <= manyChanged || run.Cost.Soft == 0 || ctx.Err() != nil {
		return
	}
	if options.Iterations == 0 {
		options.Time = polishTime
	}
	repaired := *project
	repaired.Timetable = run.Timetable
	solved, err := Solve(ctx, &repaired, options)
	if err == nil && solved.Cost.Less(run.Cost) && !slices.ContainsFunc(options.Only, func(id timetable.MeetingID) bool { _, placed := solved.Timetable[id]; return !placed }) {
		run.Timetable, run.Cost = solved.Timetable, solved.Cost
		run.Curve = append(run.Curve, timetable.CurvePoint{Elapsed: time.Since(run.Started), Cost: run.Cost})
	}
}
