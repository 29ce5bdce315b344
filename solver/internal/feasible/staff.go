package feasible

import (
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/solver/internal/staffing"
	"github.com/termweave/termweave/timetable"
)

// AsksForStaff reports whether good times may still leave a hard rule broken, by who teaches.
func AsksForStaff(p *timetable.Project) bool {
	return p.LeavesStaffOpen() || slices.ContainsFunc(p.Rules, func(rule timetable.Rule) bool { return rule.Weight == timetable.Hard && engine.IsOfStaffing(rule.Kind) })
}

// Unstaffed returns the index without chosen instructors.
func Unstaffed(index *timetable.Index) *timetable.Index {
	if choices := index.Project.Choices; len(choices.Postings) > 0 {
		return index.With(timetable.Choices{Enrolments: choices.Enrolments})
	}
	return index
}

// WhoeverTeaches returns the index under only the rules that bind the times whoever is chosen. What is impossible there is impossible.
func WhoeverTeaches(index *timetable.Index) *timetable.Index {
	if !AsksForStaff(index.Project) {
		return index
	}
	index = variant(Unstaffed(index))
	p, open := index.Project, index.Project.LeavesStaffOpen()
	followsPeople := func(rule timetable.Rule) bool { return len(rule.Scope.Instructors)+len(rule.Scope.Tags) > 0 }
	widensHomes := open && slices.ContainsFunc(p.Rules, func(rule timetable.Rule) bool {
		return (rule.Kind == timetable.AllowedRooms || rule.Kind == timetable.HomeRooms) && followsPeople(rule)
	})
	lasts := LastsIn(index)
	p.Rules = slices.DeleteFunc(slices.Clone(p.Rules), func(rule timetable.Rule) bool {
		// A further section may be just what an instructor's rule needs.
		ofInstructors := rule.Kind.Info().Subject == timetable.EachAttendee && rule.Attendees() == timetable.InstructorHolder
		return engine.IsOfStaffing(rule.Kind) || open && !lasts(&rule) && (ofInstructors || followsPeople(rule)) ||
			widensHomes && rule.Kind == timetable.HomeRooms || open && rule.Kind == timetable.KeptRooms && followsPeople(rule)
	})
	return index
}

// Staff seeks, for about so much of the engine's work, times and instructors that break no hard rule.
// It reports whether it found them, and otherwise the hard violations of the best that it saw, in which a shortage shows as vacancies.
func Staff(ctx context.Context, index *timetable.Index, work int64) (broken []timetable.Violation, sound bool) {
	index = HardOnly(Unstaffed(index), func(rule *timetable.Rule) bool { return rule.Kind.Info().Subject != timetable.Sectioning })
	problem := engine.CompileToStaff(search.Ended(ctx), index, engine.Locked(index.Project), engine.Staffing{Choose: true})
	if problem == nil {
		return nil, false
	}
	limits := search.Limits{Iterations: max(1, work/anneal.RoundWork), Seed: 1, Threads: 1}
	w := search.NewRun(ctx, problem, limits, time.Now()).First()
	construct.New(w.State, w.Random).Complete(4*len(problem.Movable), w.Stopped)
	if w.Cost().Hard() > w.Floor.Hard() {
		anneal.NewMender(w).Mend(1)
	}
	if w.Cost().Hard() == 0 {
		return nil, true
	}
	var best engine.Solution
	staffing.Settle(w.State, w.Random)
	w.Save(&best)
	report := index.With(problem.Choices(best)).Score(problem.Timetable(best))
	return slices.DeleteFunc(report.Violations, func(v timetable.Violation) bool { return !v.Hard }), report.Cost.Hard == 0
}
