package explain

import (
	"context"
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// Repair is a mended timetable that is not yet the project's.
type Repair struct {
	Before timetable.Cost
	Run    timetable.Run
}

// NewRepair seeks the fewest changes, the same ones each time. Cancelling it is an error.
func NewRepair(ctx context.Context, session *workflow.Session) (Repair, error) {
	before := session.Report().Cost
	result, err := solver.Repair(ctx, session.Project(), solver.Options{Seed: 1})
	if err != nil {
		return Repair{}, err
	}
	return Repair{before, result.Run}, ctx.Err()
}

// Needed reports whether anything was broken.
func (r Repair) Needed() bool { return r.Before.Hard > 0 }

// Helps reports whether less is broken afterwards.
func (r Repair) Helps() bool { return r.Run.Cost.Hard < r.Before.Hard }

// Affected names, in order, the instructors and terms of the moves, and counts their students and those given other sections.
func Affected(x *timetable.Index, moves []describe.Move, rechosen ...describe.Rechoice) (instructors, terms []string, students int) {
	sections, enrolled := map[timetable.SectionID]bool{}, map[timetable.StudentID]bool{}
	for _, move := range moves {
		section := x.Section(move.Meeting.Section)
		sections[section.ID] = true
		for _, id := range x.Meeting(move.Meeting).TaughtBy() {
			instructors = append(instructors, x.Name(id.Holder()))
		}
		for _, term := range section.Terms {
			terms = append(terms, x.Name(term.Holder()))
		}
	}
	for _, enrolment := range x.Project.Enrolments {
		if sections[enrolment.Section] {
			enrolled[enrolment.Student] = true
		}
	}
	for _, change := range rechosen {
		if change.Student != 0 {
			enrolled[change.Student] = true
		}
		for _, id := range x.Posted(change.Section) {
			instructors = append(instructors, x.Name(id.Holder()))
		}
	}
	slices.Sort(instructors)
	slices.Sort(terms)
	return slices.Compact(instructors), slices.Compact(terms), len(enrolled)
}
