package displace

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/feasible"
)

// The engine's work for one chain, for a search that may move anything, and for the exhaustive search.
const (
	chainWork      = 3_000_000
	completingWork = 400_000_000
	exhaustingWork = 40_000_000
	// reroomingWork is the part of the exhaustive search that may go to repairs that move more than the best.
	reroomingWork = 1_000_000
	// A chain that places one meeting takes at most mostDisturbed others from their homes.
	mostDisturbed = 4
	// polishWork is shared among the meetings that moved.
	polishWork = 40_000_000
)

type repairer struct {
	*walker
	Options
	best   engine.Solution
	record standing
	// movable is false for what is fixed or has nowhere to go.
	movable []bool
}

// Options steers Repair.
type Options struct {
	Seed uint64
	// Patience, unless zero, is how long to search for what no chain can place, when no meeting is at fault.
	Patience time.Duration
	// AtFault marks the meetings that are known not to fit all together. It is called only if chains leave something broken.
	AtFault func() []bool
	OnBest  func(engine.Solution, engine.Cost)
}

// Repair mends the project's timetable, seeking the best standing.
func Repair(ctx context.Context, problem *engine.Problem, options Options) engine.Solution {
	r := &repairer{walker: newWalker(ctx, problem), Options: options, record: standing{hard: math.MaxInt32}, movable: make([]bool, len(problem.Meetings))}
	r.stepCost = stepWeight * problem.LeastWeight
	for _, m := range problem.Movable {
		r.movable[m] = true
	}
	if r.keep(); r.record.hard == 0 {
		return r.best
	}
	r.liftOffenders()
	for _, m := range r.Movable {
		if r.Start(m) == none && !r.Stopped() {
			r.findRoom(m)
		}
	}
	r.placeWaiting()
	if r.Cost().Hard() > r.Floor.Hard() && ctx.Err() == nil {
		r.restoreUnplaced()
		r.improve()
		r.keep()
		r.completeAnyhow()
	}
	r.restoreUnplaced()
	r.improve()
	if r.keep(); ctx.Err() == nil {
		r.exhaust()
	}
	return r.best
}

func (r *repairer) standing() standing {
	return standingOf(r.Cost()).plus(r.drift(feasible.All(r.Index)...))
}

func (r *repairer) keep() {
	if now := r.standing(); now.less(r.record) {
		r.record = now
		r.Save(&r.best)
		r.OnBest(r.best, r.Cost())
	}
}

// findRoom gives an unplaced meeting its old time again, by changing only rooms, and as few as it can.
func (r *repairer) findRoom(m int32) {
	start := r.home.Start[m]
	if r.Meetings[m].Bookings == 0 || !r.Meetings[m].Allows(start) || len(r.inTheWay(nil, m, start)) > 0 {
		return
	}
	// Matching tells quickly whether a long chain can exist, but may move more meetings than it must.
	matches := r.MaySeat(m, start)
	for spare := 0; spare <= 1 || matches && spare <= mostDisturbed; spare++ {
		if r.replaceKeepingTimes(m, spare, chainWork/10, mends) {
			return
		}
	}
	hard := r.Cost().Hard()
	if r.Place(m, start); !r.Seat(m) || r.Cost().Hard() >= hard {
		r.Undo(0)
	}
	r.Commit()
}

func (r *repairer) replaceKeepingTimes(m int32, spare int, work int64, good func(standing) bool) bool {
	r.keepsTimes = true
	defer func() { r.keepsTimes = false }()
	return r.replace(m, spare, spare+2, work, r.walk, good)
}

func mends(change standing) bool { return change.hard < 0 }

// placeWaiting gives each unplaced or offending meeting the chain that disturbs fewest.
func (r *repairer) placeWaiting() {
	const mostFailures = 12
	for failures, progress := 0, true; progress; {
		progress = false
		for _, m := range r.Movable {
			if r.ctx.Err() != nil || r.Complete(m) && !r.violates(m) {
				continue
			}
			// Long searches that keep failing mean an over-full project. A meeting that has a free place must still get it.
			placed, most, work := false, mostDisturbed, int64(chainWork)
			if failures > mostFailures {
				most, work = 0, chainWork/100
			}
			for spare := 0; spare <= most && !placed; spare++ {
				placed = r.replace(m, spare, spare+2, work, r.walk, mends)
			}
			if progress = progress || placed; !placed {
				failures++
			}
		}
	}
}

// replace takes a meeting up and makes the best of the chains that begin finds and good accepts. It reports whether there was one.
func (r *repairer) replace(m int32, spare, longest int, work int64, begin func(), good func(change standing) bool) bool {
	type step struct {
		meeting, start int32
		rooms          []int32
	}
	var best []step
	var least standing
	before := r.Cost()
	r.spare, r.longest, r.until, r.watched = spare, longest, r.Work+work, nil
	r.arrive = func() bool {
		change := standingOf(r.Cost() - before).plus(r.drift(r.chain...)).minus(r.lifted)
		if !good(change) {
			return true
		}
		if best == nil || change.less(least) {
			best, least = best[:0], change
			for _, member := range r.chain {
				best = append(best, step{member, r.Start(member), slices.Clone(r.RoomsOf(member))})
			}
		}
		return false
	}
	r.taking([]int32{m}, begin)
	for _, s := range best {
		r.Put(s.meeting, s.start, s.rooms)
	}
	r.Commit()
	return best != nil
}

// completeAnyhow searches as the solver would, for what no short chain can place. It gives up
// on the meetings at fault that still do not fit, which would only eject the others.
func (r *repairer) completeAnyhow() {
	ctx, work, atFault := r.ctx, int64(completingWork)*int64(min(len(r.Movable), 200))/200, r.AtFault()
	r.liftOffenders()
	fill := func() {
		construct.New(r.State, engine.NewRandom(r.Seed, 0)).Fill(construct.Filling{AtFault: atFault, Patience: construct.Patience(r.Problem) / 4})
	}
	if slices.Contains(atFault, true) {
		fill()
	} else if r.Patience > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, r.Patience)
		defer cancel()
		work = math.MaxInt64
	}
	var now engine.Solution
	r.Save(&now)
	rest := r.Without(slices.DeleteFunc(slices.Clone(r.Movable), func(m int32) bool { return !atFault[m] || r.Start(m) != none })).NewState()
	rest.Load(now)
	r.Load(feasible.Complete(ctx, rest, work, r.Seed))
	fill()
}

// restoreUnplaced puts what found no place back in its old one, where that is no worse.
func (r *repairer) restoreUnplaced() {
	for m, start := range r.home.Start {
		if m := int32(m); start != none && r.Start(m) == none {
			hard := r.Cost().Hard()
			if r.Put(m, start, r.RoomsIn(r.home, m)); r.Cost().Hard() > hard {
				r.Undo(0)
			}
			r.Commit()
		}
	}
}

// improve sends meetings home where it can, and then to the cheapest places, disturbing nobody further.
func (r *repairer) improve() {
	better := func(change standing) bool { return change.less(standing{}) }
	for progress := true; progress; {
		progress = false
		changed := slices.DeleteFunc(slices.Clone(r.Movable), func(m int32) bool { return r.atHome(m) })
		work := max(chainWork/30, min(chainWork, polishWork/int64(1+len(changed))))
		for _, m := range changed {
			if start, rooms := r.home.Start[m], r.RoomsIn(r.home, m); r.away(m) && r.Meetings[m].Allows(start) && r.ctx.Err() == nil {
				goHome := func() { r.taking(r.inTheWay(nil, m, start), func() { r.seat(m, start, rooms) }) }
				progress = r.replace(m, 1, 3, work, goHome, better) || r.away(m) && r.replace(m, 0, 8, work, goHome, better) || progress
				progress = r.Start(m) != start && len(rooms) > 0 && r.replaceKeepingTimes(m, 2, work, better) || progress
			}
		}
		for _, m := range changed {
			if !r.atHome(m) && r.ctx.Err() == nil {
				progress = r.replace(m, 0, 3, work/3, r.walk, better) || progress
			}
		}
	}
}

// exhaust tries, from the user's timetable, every set of chains that could beat the best so far, those that move fewest first.
func (r *repairer) exhaust() {
	r.Load(r.home)
	var bound []int32
	// No repair can keep the times of leastRetimed meetings.
	leastRetimed := 0
	r.watched = nil
	for m := int32(0); int(m) < len(r.Meetings) && !r.Stopped(); m++ {
		if r.movable[m] && (r.Start(m) == none || r.mustMove(m)) {
			if bound = append(bound, m); r.Start(m) != none && !r.Meetings[m].Allows(r.Start(m)) {
				leastRetimed++
			}
		} else if r.violates(m) {
			r.watched = append(r.watched, m)
		}
	}
	r.longest, r.until = len(r.Meetings), r.Work+exhaustingWork
	r.arrive = func() bool {
		now := standingOf(r.Cost()).plus(r.drift(r.chain...))
		if now.less(r.record) {
			r.keep()
		}
		return now.hard > r.Floor.Hard()
	}
	r.spare = len(bound)
	least, _ := r.toll(bound)
	for most := least; most <= len(r.Meetings) && !r.spent() && r.ctx.Err() == nil; most++ {
		if most > r.record.moved && r.record.hard <= r.Floor.Hard() {
			if r.record.retimed <= leastRetimed {
				return
			}
			// More changes of room might still save a time, but chains have sought those already.
			r.until = min(r.until, r.Work+reroomingWork)
		}
		r.spare = most
		r.taking(bound, r.walk)
	}
}

func (r *repairer) mustMove(m int32) bool {
	for meetings := range r.Violations(m) {
		if len(meetings) == 1 {
			return true
		}
	}
	return false
}
