package solver

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/duty"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/exam"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// dutyTime is the most that a session's search leaves of its time for choosing invigilators.
const dutyTime = time.Second

// solveSession fills in the run of a session with sittings: first the exams, then their invigilators.
func solveSession(ctx context.Context, index *timetable.Index, options Options, run *timetable.Run) {
	limits, fixed := options.limits(), options.fixed(index.Project)
	bounded, cancel := limits.Bound(ctx, run.Started)
	defer cancel()
	if index.Project.Invigilation != (timetable.Invigilation{}) && !options.KeepStaff {
		limits.Time -= min(dutyTime, limits.Time/10)
	}
	run.Timetable = kept(index, fixed)
	if problem := exam.Compile(search.Ended(bounded), index, fixed); problem != nil {
		searching := exam.NewRun(bounded, problem, limits, run.Started)
		stop := regularly(options.OnProgress, func() (Progress, bool) {
			best, cost := searching.Best()
			placements := func() timetable.Timetable { return problem.Timetable(best) }
			return Progress{
				Elapsed: time.Since(run.Started), Done: searching.Done(), Cost: cost, Best: placements,
				Choices: func() timetable.Choices {
					return withDuties(index, placements(), nil, options, func() bool { return true })
				},
			}, best != nil
		})
		run.Timetable = problem.Timetable(searching.Solve())
		stop()
		run.Iterations, run.Curve = searching.Rounds(), searching.Curve()
	}
	// Solving some of the exams should not undo the roster for the rest.
	var keep []timetable.Duty
	if len(options.Only) > 0 {
		keep = index.Project.Choices.Duties
	}
	run.Choices = withDuties(index, run.Timetable, keep, options, search.Ended(bounded))
	finishSession(index, run)
}

// repairSession mends the exams, and then the duties, of which it keeps all that it can.
func repairSession(ctx context.Context, index *timetable.Index, options Options, started time.Time) *Result {
	run := timetable.Run{Method: repairMethod, Seed: options.Seed, Threads: 1, Started: started, Timetable: kept(index, func(timetable.MeetingID) bool { return true })}
	limit := cmp.Or(options.Time, DefaultTime)
	stop := func() bool { return ctx.Err() != nil || time.Since(started) > limit*9/10 }
	if problem := exam.Compile(search.Ended(ctx), index, options.fixed(index.Project)); problem != nil {
		run.Timetable = problem.Timetable(exam.Repair(problem, options.Seed, stop, func() bool { return time.Since(started) < options.Time*3/5 }))
	}
	run.Choices = withDuties(index, run.Timetable, index.Project.Choices.Duties, options, search.Ended(ctx))
	finishSession(index, &run)
	return &Result{Run: run}
}

// withDuties returns the project's choices with invigilators for a timetable.
func withDuties(index *timetable.Index, placements timetable.Timetable, keep []timetable.Duty, options Options, stop func() bool) timetable.Choices {
	choices := index.Project.Choices.Clone()
	if options.KeepStaff {
		choices.Duties = index.Duties(index.Seating(placements))
	} else {
		choices.Duties = duty.Choose(placing(index, placements), keep, options.Seed, stop)
	}
	return choices
}

// placing returns an index whose project has another timetable.
func placing(index *timetable.Index, placements timetable.Timetable) *timetable.Index {
	index = new(*index)
	index.Project = new(*index.Project)
	index.Project.Timetable = placements
	return index
}

func finishSession(index *timetable.Index, run *timetable.Run) {
	run.Cost = index.With(run.Choices).Cost(run.Timetable)
	run.Duration = time.Since(run.Started)
	// The search's costs leave the duties out, and so may lie below the result's.
	run.Curve = slices.DeleteFunc(run.Curve, func(point timetable.CurvePoint) bool { return !run.Cost.Less(point.Cost) })
	run.Curve = append(run.Curve, timetable.CurvePoint{Elapsed: run.Duration, Cost: run.Cost})
}

// examAdvisor advises on a session. Its costs leave out the duties, which Repair mends after a move.
type examAdvisor struct {
	index *timetable.Index
	rooms exam.Advisor
}

func newExamAdvisor(index *timetable.Index) *examAdvisor {
	return &examAdvisor{exam.WithoutDuties(index), exam.NewAdvisor(exam.Compile(func() bool { return false }, index, nothingFixed))}
}

// targets prices an exam in the sittings that are wanted.
func (a *examAdvisor) targets(id timetable.MeetingID, wanted func(*timetable.MeetingInfo, timetable.Sitting, timetable.Placement) bool) (targets []Target) {
	m, week := a.index.Position(id), a.index.Project.Week
	if m < 0 {
		return nil
	}
	around, placements := a.index.Around(m), a.index.Project.Timetable.Clone()
	if placements == nil {
		placements = timetable.Timetable{}
	}
	now := around.Cost(placements)
	for s, sitting := range week.Sittings {
		if at := week.PlaceOf(sitting); wanted(&a.index.Meetings[m], sitting, at) {
			at.Rooms = a.rooms.Rooms(m, s)
			placements[id] = at
			targets = append(targets, Target{Day: at.Day, Start: at.Start, Rooms: at.Rooms, Change: less(around.Cost(placements), now)})
		}
	}
	return targets
}

func (a *examAdvisor) allTargets(id timetable.MeetingID) []Target {
	own, placed := a.index.Project.Timetable[id]
	return a.targets(id, func(exam *timetable.MeetingInfo, sitting timetable.Sitting, at timetable.Placement) bool {
		return exam.Minutes <= sitting.Minutes || placed && own.Day == at.Day && own.Start == at.Start
	})
}

func (a *examAdvisor) price(id timetable.MeetingID, wanted timetable.Placement) (Target, bool) {
	targets := a.targets(id, func(_ *timetable.MeetingInfo, _ timetable.Sitting, at timetable.Placement) bool {
		return wanted.Day == at.Day && wanted.Start == at.Start
	})
	if len(targets) == 0 {
		return Target{}, false
	}
	return targets[0], true
}

func less(cost, other timetable.Cost) timetable.Cost {
	return timetable.Cost{Hard: cost.Hard - other.Hard, Soft: cost.Soft - other.Soft}
}

// suggestForSession is Suggest, whose costs leave out the duties as an advisor's do.
func suggestForSession(ctx context.Context, index *timetable.Index, meetings []int32, slot *Slot) (suggestions []Suggestion) {
	const mostSteps = 4
	week, placements := index.Project.Week, index.Project.Timetable
	problem := exam.Compile(search.Ended(ctx), index, engine.Locked(index.Project))
	if problem == nil {
		return nil
	}
	chains := exam.NewAdvisor(problem).Chains(meetings, func(s int) bool {
		at := week.PlaceOf(week.Sittings[s])
		if slot != nil && !slot.Exact.IsZero() {
			return slot.Exact.Days.Has(at.Day) && slot.Exact.Start == week.Sittings[s].Start
		}
		return slot == nil || slot.Day == at.Day && slot.Start == at.Start
	}, mostSteps, search.Ended(ctx))
	index = exam.WithoutDuties(index)
	now := index.Cost(placements)
	for i := 0; i < min(len(chains), 4*mostSuggestions) && ctx.Err() == nil; i++ {
		var s Suggestion
		for _, step := range chains[i] {
			s.Moves = append(s.Moves, Move{index.Meetings[step.Exam].ID, step.To})
		}
		if s.Change = less(index.Cost(s.Applied(placements)), now); s.Change.Hard <= 0 {
			suggestions = append(suggestions, s)
		}
	}
	slices.SortStableFunc(suggestions, func(a, b Suggestion) int {
		return cmp.Or(a.Change.Hard-b.Change.Hard, a.Change.Soft-b.Change.Soft, len(a.Moves)-len(b.Moves))
	})
	suggestions = suggestions[:min(len(suggestions), mostSuggestions)]
	explain(ctx, index, suggestions)
	return suggestions
}
