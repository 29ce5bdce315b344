package diagnose

import (
	"context"
	"slices"

	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
)

// Relaxation is the solver package's Relaxation.
type Relaxation struct {
	Label    string
	Complete bool
	Apply    func(*timetable.Project)
}

// outcome is what a change to the project achieved.
type outcome uint8

const (
	useless outcome = iota
	removesCause
	givesTimetable
)

const (
	mostRelaxations = 5
	// Of each family of changes, so many are tried and the first that does best is offered.
	mostTried = 6
)

// relaxer tries changes on copies of the project.
type relaxer struct {
	*timetable.Index
	ctx      context.Context
	finding  Finding
	meetings []int32
	// before is how many findings the instant checks have for the project as it is.
	before  int
	offered []Relaxation
}

// Relax returns the changes that were tried and end the finding, those that
// gave a whole timetable first, and among them the mildest first.
func Relax(ctx context.Context, index *timetable.Index, finding Finding) []Relaxation {
	findings, _ := Check(index)
	r := &relaxer{Index: index, ctx: ctx, finding: finding, before: len(findings)}
	for _, id := range finding.Meetings {
		if m := index.Position(id); m >= 0 {
			r.meetings = append(r.meetings, int32(m))
		}
	}
	if len(r.meetings) == 0 {
		return nil
	}
	for _, family := range []func(){
		r.unlock, r.dropPresets, r.freeTimes, r.changeLimits, r.reshapeSections, r.easeRoomNeeds, r.softenRules, r.addRoom, r.detach, r.lengthenWeek, r.dropMeeting,
	} {
		if family(); r.complete() >= mostRelaxations {
			break
		}
	}
	slices.SortStableFunc(r.offered, func(a, b Relaxation) int { return rank(a) - rank(b) })
	return r.offered[:min(len(r.offered), mostRelaxations)]
}

func rank(r Relaxation) int {
	if r.Complete {
		return 0
	}
	return 1
}

// complete counts the offers that no later one could beat.
func (r *relaxer) complete() (n int) {
	for _, offer := range r.offered {
		if offer.Complete || r.before > 1 {
			n++
		}
	}
	return n
}

func (r *relaxer) try(change Relaxation) outcome {
	if r.ctx.Err() != nil {
		return useless
	}
	p := r.Project.Clone()
	if change.Apply(p); timetable.Invalid(p.Validate()) != nil {
		return useless
	}
	x := timetable.NewIndex(p)
	after, _ := Check(x)
	if len(after) > 0 && len(after) >= r.before {
		return useless
	}
	prover := feasible.NewProver(r.ctx, x, feasible.Every)
	if prover.Decide(r.successors(x), trialWork) != feasible.Yes {
		return useless
	}
	if len(after) == 0 && prover.Decide(feasible.All(x), firstWork) == feasible.Yes {
		return givesTimetable
	}
	return removesCause
}

// successors finds the finding's meetings in the changed project. Of a section whose meetings have changed, it takes all.
func (r *relaxer) successors(x *timetable.Index) []int32 {
	return slices.DeleteFunc(feasible.All(x), func(m int32) bool {
		meeting := &x.Meetings[m]
		return slices.Equal(meeting.Section.Meetings, r.Section(meeting.ID.Section).Meetings) && !slices.Contains(r.finding.Meetings, meeting.ID)
	})
}

func (r *relaxer) offer(change Relaxation, achieved outcome) {
	if achieved != useless {
		change.Complete = achieved == givesTimetable
		r.offered = append(r.offered, change)
	}
}

// offerFirst offers the first of the changes, which come mildest first, that does best.
func (r *relaxer) offerFirst(changes ...Relaxation) {
	var best Relaxation
	most := useless
	for _, change := range changes[:min(len(changes), mostTried)] {
		if achieved := r.try(change); achieved > most {
			best, most = change, achieved
		}
		if most == givesTimetable || most == removesCause && r.before > 1 {
			break
		}
	}
	r.offer(best, most)
}

// offerFewest offers the change for as few of the items as do what all of them do.
func offerFewest[T any](r *relaxer, items []T, change func([]T) Relaxation) {
	if len(items) == 0 {
		return
	}
	if achieved := r.try(change(items)); achieved != useless {
		r.offer(change(shrinkUntil(r.ctx, items, func(some []T) bool { return len(some) > 0 && r.try(change(some)) >= achieved })), achieved)
	}
}
