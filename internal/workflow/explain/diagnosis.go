// Package explain decides how far to look for why a project has no timetable,
// for what would mend that, and for better places for a meeting.
package explain

import (
	"cmp"
	"context"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type (
	// Diagnosis is what is known of a project before it is solved.
	Diagnosis = solver.Diagnosis
	// Verdict says whether a timetable can keep every hard rule.
	Verdict = solver.Verdict
	// Finding is meetings and rules that cannot all hold.
	Finding = solver.Finding
	// Remedy is a change that was tried and ends a finding.
	Remedy = solver.Relaxation
	// Load is the periods that someone must hold, and those that they have.
	Load = solver.Load
)

// The verdicts, as the solver defines them.
const (
	NothingFound     = solver.NothingFound
	Possible         = solver.Possible
	NoTimetableFound = solver.NoTimetableFound
	Impossible       = solver.Impossible
)

const searchTime, remedyTime = 15 * time.Second, 15 * time.Second

// Glance runs the instant checks. A timetable that keeps every hard rule shows that one is possible.
func Glance(session *workflow.Session) Diagnosis {
	d := solver.Diagnose(session.Index())
	if d.Verdict == NothingFound && session.Report().Cost.Hard == 0 {
		d.Verdict = Possible
	}
	return d
}

// Investigate searches for a timetable or a cause, for as long as a user will watch.
func Investigate(ctx context.Context, index *timetable.Index) Diagnosis {
	return solver.Investigate(ctx, index, searchTime)
}

// Remedies returns the changes that end a finding, of those that there was time to try.
func Remedies(ctx context.Context, index *timetable.Index, finding Finding) []Remedy {
	ctx, cancel := context.WithTimeout(ctx, remedyTime)
	defer cancel()
	return solver.Relax(ctx, index, finding)
}

// LoadKinds are those who have loads, in the order to show them.
var LoadKinds = []timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder, timetable.RoomHolder}

const loadsOfAKind = 3

// Tightest returns the few tightest loads of a kind.
func Tightest(loads []Load, kind timetable.HolderKind) (found []Load) {
	for _, load := range loads {
		if load.Holder.Kind == kind && len(found) < loadsOfAKind {
			found = append(found, load)
		}
	}
	return found
}

// SayLoad gives "18 of 40 periods".
func SayLoad(load Load) message.Text {
	return cmp.Or(load.SayAmounts(), describe.Load{Periods: load.Periods, Free: load.Free}.Say())
}
