package solver

import (
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// seekSections searches, for up to the limit, for times and sections that together keep every hard rule.
// If it finds none, the finding says what the best that it saw still breaks.
func seekSections(ctx context.Context, p *timetable.Project, limit time.Duration) (f Finding, found bool) {
	index := feasible.HardOnly(timetable.NewIndex(p), feasible.Every)
	f = Finding{Table: timetable.RequestTable, text: message.New("No sections were found that meet every request.")}
	result, err := Solve(ctx, index.Project.Clone(), Options{Time: max(limit, time.Millisecond), Seed: 1})
	if err == nil {
		report := index.With(result.Choices).Score(result.Timetable)
		found = report.Cost.Hard == 0
		if i := slices.IndexFunc(report.Violations, func(v timetable.Violation) bool { return v.Hard }); i >= 0 {
			f.text = message.New("In the best timetable that was found, {violation, clause}.", message.With("violation", report.Violations[i].Say()))
		}
	}
	f.Message = f.text.String()
	return f, found
}

// confirmingTime is for the search that shows a remedy to give the students their sections too.
const confirmingTime = time.Second

// isWholeWithStudents reports whether a change that gave sound times also lets every hard rule about students hold.
func isWholeWithStudents(ctx context.Context, index *timetable.Index, apply func(*timetable.Project)) bool {
	if len(index.Project.Requests) == 0 {
		return true
	}
	p := index.Project.Clone()
	apply(p)
	_, found := seekSections(ctx, p, confirmingTime)
	return found
}
