package diagnose

import (
	"context"
	"slices"

	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Relaxation is the solver package's Relaxation.
type Relaxation struct {
	Label    message.Text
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
	// posted is the index with its chosen instructors, which Index lacks.
	posted   *timetable.Index
	ctx      context.Context
	finding  Finding
	meetings []int32
	named    map[timetable.MeetingID]bool
	// before is how many findings the instant checks have for the project as it is.
	before  int
	offered []Relaxation
}

// Relax returns the changes that were tried and end the finding, those that
// gave a whole timetable first, and among them the mildest first.
func Relax(ctx context.Context, index *timetable.Index, finding Finding) []Relaxation {
	findings, _ := Check(ctx, index)
	r := &relaxer{Index: feasible.Unstaffed(index), posted: index, ctx: ctx, finding: finding, before: len(findings), named: map[timetable.MeetingID]bool{}}
	for _, id := range finding.Meetings {
		if m := index.Position(id); m >= 0 {
			r.meetings, r.named[id] = append(r.meetings, int32(m)), true
		}
	}
	families := []func(){
		r.unlock, r.dropPresets, r.widenTimes, r.widenRooms, r.freeTimes, r.changeLimits, r.reshapeSections, r.easeRoomNeeds, r.softenRules,
		r.addRoom, r.detach, r.addStandardTimes, r.lengthenWeek, r.dropMeeting,
	}
	if index.Project.Week.HasSittings() && len(r.meetings) > 0 {
		families = r.sessionFamilies()
	} else if finding.isOfStaff() {
		families = r.staffFamilies()
	} else if finding.isOfSeats() {
		families = r.seatFamilies()
	} else if len(r.meetings) == 0 {
		return nil
	}
	for _, family := range families {
		if r.complete() < mostRelaxations && ctx.Err() == nil {
			family()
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
	after, _ := Check(r.ctx, x)
	if r.ctx.Err() != nil || len(after) > 0 && len(after) >= r.before || slices.ContainsFunc(after, r.isSameShortage) {
		return useless
	}
	if p.Week.HasSittings() {
		return r.trySession(x, after)
	}
	x = feasible.WhoeverEnrols(x)
	if r.finding.isOfStaff() {
		return r.tryStaff(x, len(after))
	}
	prover := feasible.NewProver(r.ctx, feasible.WhoeverTeaches(x), feasible.Every)
	if prover.Decide(r.successors(x), trialWork) != feasible.Yes {
		return useless
	}
	if len(after) == 0 && prover.Decide(feasible.All(x), firstWork) == feasible.Yes && (!feasible.AsksForStaff(p) || r.tryStaff(x, 0) == givesTimetable) {
		return givesTimetable
	}
	return removesCause
}

// successors finds the finding's meetings in the changed project. Of a section whose meetings have changed, it takes all.
func (r *relaxer) successors(x *timetable.Index) []int32 {
	return slices.DeleteFunc(feasible.All(x), func(m int32) bool {
		meeting := &x.Meetings[m]
		old := r.Section(meeting.ID.Section)
		return old != nil && slices.Equal(meeting.Section.Meetings, old.Meetings) && !r.named[meeting.ID]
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
	if best, achieved := r.firstBest(changes); achieved != useless {
		r.offer(changes[best], achieved)
	}
}

func (r *relaxer) firstBest(changes []Relaxation) (best int, most outcome) {
	for i, change := range changes[:min(len(changes), mostTried)] {
		if achieved := r.try(change); achieved > most {
			best, most = i, achieved
		}
		if most == givesTimetable || most == removesCause && r.before > 1 {
			break
		}
	}
	return best, most
}

// offerFewest offers the change for as few of the items as do what all of them do.
func offerFewest[T any](r *relaxer, items []T, change func([]T) Relaxation) {
	if some, achieved := fewest(r, items, nil, change); achieved != useless {
		r.offer(change(some), achieved)
	}
}

// mostGuesses bounds the small sets that are tried one by one.
const mostGuesses = 32

// fewest returns the smallest set that it finds of the items, the preferred first, for which the change does what it does for all.
// Dropping items ends at a set from which none can be dropped, which need not be the smallest. So it also tries
// the guesses, the smallest first, which are the single items unless given, and then drops from the other end.
func fewest[T any](r *relaxer, items []T, guesses [][]T, change func([]T) Relaxation) ([]T, outcome) {
	if len(items) == 0 {
		return nil, useless
	}
	achieved := r.try(change(items))
	if achieved == useless {
		return nil, useless
	}
	suffices := func(some []T) bool { return len(some) > 0 && r.try(change(some)) >= achieved }
	best := shrinkUntil(r.ctx, items, suffices)
	if guesses == nil {
		guesses = slices.Collect(slices.Chunk(items, 1))
	}
	for _, guess := range guesses[:min(len(guesses), mostGuesses)] {
		if len(guess) < len(best) && suffices(guess) {
			best = shrinkUntil(r.ctx, guess, suffices)
		}
	}
	// Only a short list is worth a second search: the time is better spent on other remedies.
	if len(best) > 1 && len(best) <= mostTried {
		backwards := slices.Clone(items)
		slices.Reverse(backwards)
		if other := shrinkUntil(r.ctx, backwards, suffices); len(other) < len(best) {
			best = other
		}
	}
	return best, achieved
}
