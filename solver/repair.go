package solver

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/displace"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

const (
	repairMethod = "repair"
	// When more than manyChanged meetings are placed for the first time, chains polish them poorly, and the solver gets up to polishTime.
	manyChanged = 40
	polishTime  = 3 * time.Second
)

// Repair mends the timetable of a valid project, which it does not change. It restores
// every hard rule that it can, changes a room rather than a time, moves the fewest meetings that it can, and then
// prefers near times and a low cost. It gives students other sections before it moves a meeting for them, and keeps chosen instructors where it can.
// It usually ends long before Options.Time. A project without a timetable is solved, unless Options.Only leaves nothing but instructors to change.
func Repair(ctx context.Context, project *timetable.Project, options Options) (*Result, error) {
	staffOnly := options.Only != nil && len(options.Only) == 0 && project.LeavesStaffOpen()
	if len(project.Timetable) == 0 && !staffOnly {
		return Solve(ctx, project, options)
	}
	started := time.Now()
	if err := options.Check(); err != nil {
		return nil, err
	}
	ctx, cancel := search.Limits{Time: cmp.Or(options.Time, DefaultTime)}.Bound(ctx, started)
	defer cancel()
	if project.Week.HasSittings() {
		return repairSession(ctx, timetable.NewIndex(project), options, started), nil
	}
	if len(project.Requests) > 0 && !options.KeepStudents {
		return repairWithStudents(ctx, project, options, started), nil
	}
	return repairMeetings(ctx, project, options, started), nil
}

// repairMeetings takes the chosen enrolments for given ones.
func repairMeetings(ctx context.Context, project *timetable.Project, options Options, started time.Time) *Result {
	options.KeepStudents = true
	if project.LeavesStaffOpen() && !options.KeepStaff {
		return repairWithStaff(ctx, project, options, started)
	}
	// Time is spent on what no chain can place only when the user has asked for that.
	return repairTimes(ctx, project, options, started, options.Time*4/5)
}

// repairTimes takes the chosen instructors for named ones. Patience is the time that it may spend on what no chain can place.
func repairTimes(ctx context.Context, project *timetable.Project, options Options, started time.Time, patience time.Duration) *Result {
	limit := cmp.Or(options.Time, DefaultTime)
	options.KeepStaff = true
	index := timetable.NewIndex(project)
	run := timetable.Run{Method: repairMethod, Seed: options.Seed, Threads: 1, Started: started, Choices: index.Project.Choices.Clone()}
	problem := engine.CompileUntil(search.Ended(ctx), index, options.fixed(project))
	if problem == nil {
		run.Timetable = kept(index, func(timetable.MeetingID) bool { return true })
		run.Cost, run.Duration = index.Cost(run.Timetable), time.Since(started)
		return &Result{Run: run}
	}
	reported := started
	onBest := func(solution engine.Solution, cost engine.Cost) {
		run.Curve = append(run.Curve, timetable.CurvePoint{Elapsed: time.Since(started), Cost: cost.Plain()})
		if options.OnProgress != nil && time.Since(reported) >= progressInterval {
			elapsed := time.Since(started)
			options.OnProgress(progressOf(problem, solution.Clone(), cost, elapsed, min(1, float64(elapsed)/float64(limit))))
			reported = time.Now()
		}
	}
	best := displace.Repair(ctx, problem, displace.Options{
		Seed: options.Seed, Patience: patience, OnBest: onBest, AtFault: func() []bool { return meetingsOf(index, DiagnoseUntil(ctx, index).Findings) },
	})
	run.Timetable, run.Choices = problem.Timetable(best), problem.Choices(best)
	run.Cost = index.With(run.Choices).Cost(run.Timetable)
	polish(ctx, project, options, &run)
	run.Duration = time.Since(started)
	return &Result{Run: run}
}

// meetingsOf marks the meetings that any of the findings names.
func meetingsOf(index *timetable.Index, findings []Finding) []bool {
	named := make([]bool, len(index.Meetings))
	for _, finding := range findings {
		for _, id := range finding.Meetings {
			named[index.Position(id)] = named[index.Position(id)] || finding.Table != timetable.AbilityTable
		}
	}
	return named
}

// polish solves anew the meetings that had no time, if they are many. The solver knows nothing of old times, so the rest must stay.
func polish(ctx context.Context, project *timetable.Project, options Options, run *timetable.Run) {
	options.Only, options.OnProgress = nil, nil
	for id := range run.Timetable {
		if _, placed := project.Timetable[id]; !placed {
			options.Only = append(options.Only, id)
		}
	}
	if len(options.Only) <= manyChanged || run.Cost.Soft == 0 || ctx.Err() != nil {
		return
	}
	if options.Iterations == 0 {
		options.Time = polishTime
	}
	repaired := *project.With(run.Choices)
	repaired.Timetable = run.Timetable
	solved, err := Solve(ctx, &repaired, options)
	if err == nil && solved.Cost.Less(run.Cost) && !slices.ContainsFunc(options.Only, func(id timetable.MeetingID) bool { _, placed := solved.Timetable[id]; return !placed }) {
		run.Timetable, run.Choices, run.Cost = solved.Timetable, solved.Choices, solved.Cost
		run.Curve = append(run.Curve, timetable.CurvePoint{Elapsed: time.Since(run.Started), Cost: run.Cost})
	}
}
