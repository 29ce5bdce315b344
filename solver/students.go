package solver

import (
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/solver/internal/joint"
	"github.com/termweave/termweave/solver/internal/memetic"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// foundingShare is the most of the budget that goes to placing the meetings before students have a say.
const foundingShare = 0.85

// solveWithStudents fills in a run of a project with requests. The meetings are first placed as if nobody had asked for them,
// so that requests leave none out. Times, rooms and sections are then annealed together.
func solveWithStudents(ctx context.Context, index *timetable.Index, options Options, into *timetable.Run) {
	students, limits := enrol.Compile(index, enrol.Options{Keep: options.KeepStudents}), options.limits()
	founded := runSolver(ctx, memetic.Founder, students.Bare(), founding(options, students), into.Started)
	if founded == nil {
		into.Timetable, into.Choices = kept(index, options.fixed(index.Project)), index.Project.Choices.Clone()
		return
	}
	from, cost := founded.Best()
	from = settleStaff(ctx, founded, from)
	problem, spent := founded.Problem.Whole(), founded.Steps()
	if cost.Hard() <= founded.Problem.Floor.Hard() {
		spent = founded.FoundAt()
	}
	if unplaced := slices.DeleteFunc(slices.Clone(problem.Movable), func(m int32) bool { return from.Start[m] != engine.None }); len(unplaced) > 0 {
		problem = problem.Without(unplaced)
	}
	choicesOf := func(solution engine.Solution) timetable.Choices {
		return timetable.Choices{Enrolments: students.Enrolments(solution.Taken), Postings: problem.Choices(solution).Postings}
	}

	bounded, cancel := limits.Bound(ctx, into.Started)
	defer cancel()
	run := search.NewRun(bounded, problem, limits, into.Started)
	run.Parallel(func(w *search.Worker) { w.Count(spent) })
	stop := report(run, options.OnProgress, choicesOf)
	joint.Solve(run, students, from)
	stop()
	best, _ := run.Best()
	best = settleStaff(ctx, run, best)
	into.Timetable, into.Choices, into.Iterations, into.Curve = problem.Timetable(best), choicesOf(best), run.Steps(), run.Curve()
}

// founding returns the options for placing the meetings. Its progress has only the students who are held.
func founding(options Options, students *enrol.Problem) Options {
	limits, report := options.limits(), options.OnProgress
	options.Time = time.Duration(foundingShare * float64(limits.Time))
	options.Iterations -= int64((1 - foundingShare) * float64(limits.Iterations))
	if report == nil {
		return options
	}
	held := students.NewState(nil)
	options.OnProgress = func(progress Progress) {
		held.Read(progress.Best())
		more, posted := held.Cost().Plain(), progress.Choices
		progress.Done *= foundingShare
		progress.Cost = timetable.Cost{Hard: progress.Cost.Hard + more.Hard, Soft: progress.Cost.Soft + more.Soft}
		progress.Choices = func() timetable.Choices {
			return timetable.Choices{Enrolments: students.Enrolments(nil), Postings: posted().Postings}
		}
		report(progress)
	}
	return options
}
