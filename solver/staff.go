package solver

import (
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/solver/internal/staffing"
	"github.com/termweave/termweave/timetable"
)

// settlingTime is how long the last word on instructors may spend on unplaced meetings, though the run's time is up.
const settlingTime = 400 * time.Millisecond

// settleStaff returns a run's best solution, in which any shortage of staff shows as vacancies.
func settleStaff(ctx context.Context, run *search.Run, best engine.Solution) engine.Solution {
	if len(run.Problem.Posts()) == 0 {
		return best
	}
	if run.Time > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, settlingTime)
		defer cancel()
	}
	state := run.Problem.NewState()
	state.Stop = search.Ended(ctx)
	state.Load(best)
	staffing.Settle(state, engine.NewRandom(run.Seed, 0))
	state.Save(&best)
	return best
}

// keepingPostings returns the project without the postings that fail a test.
func keepingPostings(index *timetable.Index, keep func(timetable.Posting) bool) *timetable.Project {
	choices := index.Project.Choices.Clone()
	choices.Postings = slices.DeleteFunc(choices.Postings, func(posting timetable.Posting) bool { return !keep(posting) })
	return index.Project.With(choices)
}

// repairWithStaff repairs times around the chosen instructors, and only then changes those that must change.
func repairWithStaff(ctx context.Context, project *timetable.Project, options Options, started time.Time) *Result {
	index := timetable.NewIndex(project.With(project.FitChoices(project.Choices)))
	able := keepingPostings(index, func(p timetable.Posting) bool { return index.Ability(p.Instructor, index.Section(p.Section)) != nil })
	result := repairTimes(ctx, able, options, started, 0)
	// A meeting that has no time with its instructor may keep its own with another.
	stays, stranded := options.fixed(project), map[timetable.SectionID]bool{}
	for _, meeting := range index.Meetings {
		if _, placed := result.Timetable[meeting.ID]; !placed && !stays(meeting.ID) {
			stranded[meeting.ID.Section] = true
		}
	}
	if len(stranded) > 0 && ctx.Err() == nil {
		fewer := keepingPostings(timetable.NewIndex(able), func(p timetable.Posting) bool { return !stranded[p.Section] })
		if again := repairTimes(ctx, fewer, options, started, options.Time/2); len(again.Timetable) > len(result.Timetable) {
			result = again
		}
	}
	anchors := able.Choices.Postings
	if short := restaff(ctx, project, &result.Run, anchors, func(timetable.MeetingID) bool { return true }, options); short {
		restaff(ctx, project, &result.Run, anchors, stays, options)
	}
	result.Cost, result.Duration = index.With(result.Choices).Cost(result.Timetable), time.Since(started)
	result.Curve = append(result.Curve, timetable.CurvePoint{Elapsed: result.Duration, Cost: result.Cost})
	return result
}

// restaff mends the run's postings, keeping as many of the anchors as it can. It reports whether more staffing may be possible.
func restaff(ctx context.Context, project *timetable.Project, run *timetable.Run, anchors []timetable.Posting, fixed func(timetable.MeetingID) bool, options Options) (short bool) {
	anchored := project.With(timetable.Choices{Enrolments: run.Choices.Enrolments, Postings: anchors})
	anchored.Timetable = run.Timetable
	stays := func(id timetable.MeetingID) bool { _, placed := run.Timetable[id]; return fixed(id) || !placed }
	problem := engine.CompileToStaff(search.Ended(ctx), timetable.NewIndex(anchored), stays, engine.Staffing{Choose: true, Anchored: true})
	if problem == nil || len(problem.Posts()) == 0 {
		return false
	}
	limits := options.limits()
	if limits.Threads = 1; limits.Time > 0 {
		limits.Time = max(time.Millisecond, (limits.Time-time.Since(run.Started))*2/3)
	}
	searching := search.NewRun(ctx, problem, limits, time.Now())
	w, solution := searching.First(), problem.Read(run.Timetable)
	solution.Holder = problem.ReadPostings(run.Choices.Postings)
	w.Load(solution)
	staffing.Search(w, true, 1)
	solution, _ = searching.Best()
	w.Load(solution)
	staffing.Settle(w.State, w.Random)
	w.Save(&solution)
	run.Choices.Postings = problem.Choices(solution).Postings
	for id, at := range problem.Timetable(solution) {
		if !stays(id) {
			run.Timetable[id] = at
		}
	}
	for post := range int32(len(problem.Posts())) {
		short = short || w.Holder(post) == engine.None
	}
	return short
}
