package diagnose

import (
	"context"
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/duty"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/exam"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// The steps of a first search of a session, and of one that tries a remedy.
const (
	sessionSteps = 20_000
	remedySteps  = 3000
)

// searchSession scores, by the hard rules, the best timetable and duties that it finds in so many steps.
func searchSession(ctx context.Context, index *timetable.Index, steps int) timetable.Report {
	hard, stop := feasible.HardOnly(index, feasible.Every), search.Ended(ctx)
	problem := exam.Compile(stop, hard, engine.Locked(index.Project))
	if problem == nil {
		return hard.Score(nil)
	}
	best := problem.Timetable(exam.Find(problem, steps, stop))
	found := new(*hard)
	found.Project = new(*hard.Project)
	found.Project.Timetable = best
	found.Project.Choices.Duties = duty.Choose(found, nil, 1, stop)
	return found.Score(best)
}

// investigateSession can find a timetable, but has no proofs beyond the instant checks'.
func investigateSession(ctx context.Context, index *timetable.Index) (feasible.Answer, Finding) {
	report := searchSession(ctx, index, sessionSteps)
	if report.Cost.Hard > 0 && ctx.Err() == nil {
		if again := searchSession(ctx, index, math.MaxInt); again.Cost.Hard <= report.Cost.Hard {
			report = again
		}
	}
	if report.Cost.Hard == 0 {
		return feasible.Yes, Finding{}
	}
	c, ids := &core{index: index}, report.Unplaced
	for i := range index.Project.Rules {
		rule := &index.Project.Rules[i]
		for _, v := range report.Violations {
			if v.Hard && v.Rule == rule.ID {
				if ids = append(ids, v.Meetings...); !slices.Contains(c.rules, rule) {
					c.rules = append(c.rules, rule)
				}
			}
		}
	}
	for _, id := range ids {
		c.meetings = append(c.meetings, int32(index.Position(id)))
	}
	slices.Sort(c.meetings)
	if c.meetings = slices.Compact(c.meetings); len(c.meetings) == 0 {
		c.meetings = feasible.All(index)
	}
	finding := c.finding()
	// Whatever binds an exam that is left out may be worth easing.
	for _, rule := range rulesOver(index, c.meetings) {
		if len(report.Unplaced) > 0 && !slices.Contains(finding.Rules, rule.ID) {
			finding.Rules = append(finding.Rules, rule.ID)
		}
	}
	return feasible.Unknown, finding
}
