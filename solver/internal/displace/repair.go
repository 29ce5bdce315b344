package displace

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/feasible"
)

// The engine's work for one chain, for a search that may move anything, and for the exhaustive search.
const (
	chainWork      = 3_000_000
	completingWork = 400_000_000
	exhaustingWork = 40_000_000
	// A chain that places one meeting takes at most mostDisturbed others from their homes.
	mostDisturbed = 4
	// polishWork is shared among the meetings that moved.
	polishWork = 40_000_000
)

// standing ranks timetables: by hard violations, then by meetings moved, then by cost.
type standing struct {
	hard, moved, soft int
}

func (s standing) less(other standing) bool {
	return cmp.Or(s.hard-other.hard, s.moved-other.moved, s.soft-other.soft) < 0
}

type repairer struct {
	*walker
	best   engine.Solution
	record standing
	onBest func(engine.Solution, engine.Cost)
	// movable is false for what is fixed or has nowhere to go.
	movable []bool
}

// Repair mends the project's timetable: it seeks the fewest hard violations, then the fewest
// meetings moved, then the lowest cost. With patience, it searches that long for what no chain can place.
func Repair(ctx context.Context, problem *engine.Problem, seed uint64, patience time.Duration, onBest func(engine.Solution, engine.Cost)) engine.Solution {
	r := &repairer{walker: newWalker(ctx, problem), record: standing{hard: math.MaxInt32}, onBest: onBest, movable: make([]bool, len(problem.Meetings))}
	for _, m := range problem.Movable {
		r.movable[m] = true
	}
	if r.keep(); r.record.hard == 0 {
		return r.best
	}
	r.liftOffenders()
	r.placeWaiting()
	if r.Cost().Hard() > r.Floor.Hard() {
		r.restoreUnplaced()
		r.improve()
		r.keep()
		r.completeAnyhow(seed, patience)
	}
	r.restoreUnplaced()
	r.improve()
	r.keep()
	r.exhaust()
	return r.best
}

func (r *repairer) standing() standing {
	cost := r.Cost()
	now := standing{hard: cost.Hard(), soft: cost.Soft()}
	for m := range int32(len(r.Meetings)) {
		if r.away(m) {
			now.moved++
		}
	}
	return now
}

func (r *repairer) keep() {
	if now := r.standing(); now.less(r.record) {
		r.record = now
		r.Save(&r.best)
		r.onBest(r.best, r.Cost())
	}
}

// liftOffenders unplaces meetings, the one with a part in most violations first, until the rest break nothing that lasts.
func (r *repairer) liftOffenders() {
	offences := func(m int32) (n int) {
		for meetings := range r.Violations(m) {
			// One that is at fault by itself must move whatever the others do.
			n += 1 + len(r.Meetings)*max(0, 2-len(meetings))
		}
		return n
	}
	offenders := slices.DeleteFunc(feasible.All(r.Index), func(m int32) bool { return r.Meetings[m].Fixed || offences(m) == 0 })
	counts := make([]int, len(r.Meetings))
	for _, m := range offenders {
		counts[m] = offences(m)
	}
	for len(offenders) > 0 {
		worst := slices.MaxFunc(offenders, func(a, b int32) int { return counts[a] - counts[b] })
		if now := offences(worst); now > 0 && now < counts[worst] {
			counts[worst] = now
			continue
		} else if hard, mark := r.Cost().Hard(), r.Mark(); now > 0 {
			// Being unplaced is a violation too, so no more of them means that it mended one.
			clashing := !r.Complete(worst) || r.Blocked(worst, r.Start(worst)) || r.BreaksTie(worst, r.Start(worst))
			if r.Remove(worst); r.Cost().Hard() > hard && !clashing {
				r.Undo(mark)
			}
		}
		offenders = slices.DeleteFunc(offenders, func(m int32) bool { return m == worst })
	}
	r.Commit()
}

// placeWaiting gives each unplaced or offending meeting the chain that disturbs fewest.
func (r *repairer) placeWaiting() {
	const mostFailures = 12
	for failures, progress := 0, true; progress; {
		progress = false
		for _, m := range r.Movable {
			if r.Complete(m) && !r.violates(m) || failures > mostFailures || r.ctx.Err() != nil {
				continue
			}
			placed := false
			for spare := 0; spare <= mostDisturbed && !placed; spare++ {
				placed = r.replace(m, spare, spare+2, chainWork, r.walk, func(change standing) bool { return change.hard < 0 })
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
	before, wasAway := r.Cost(), make([]bool, len(r.Meetings))
	for other := range wasAway {
		wasAway[other] = r.away(int32(other))
	}
	r.spare, r.longest, r.until, r.watched = spare, longest, r.Work+work, nil
	r.arrive = func() bool {
		cost := r.Cost() - before
		change := standing{hard: cost.Hard(), soft: cost.Soft()}
		for _, member := range r.chain {
			if away := r.away(member); away && !wasAway[member] {
				change.moved++
			} else if !away && wasAway[member] {
				change.moved--
			}
		}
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

// completeAnyhow searches as the solver would, for what no short chain can place.
func (r *repairer) completeAnyhow(seed uint64, patience time.Duration) {
	ctx, work := r.ctx, int64(completingWork)*int64(min(len(r.Movable), 200))/200
	if patience > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, patience)
		defer cancel()
		work = math.MaxInt64
	}
	r.liftOffenders()
	r.Load(feasible.Complete(ctx, r.State, work, seed))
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
			}
		}
		for _, m := range changed {
			if !r.atHome(m) && r.ctx.Err() == nil {
				progress = r.replace(m, 0, 3, work/3, r.walk, better) || progress
			}
		}
	}
}

// exhaust tries, from the user's timetable, every set of chains that moves no more than the best so far, fewest first.
func (r *repairer) exhaust() {
	r.Load(r.home)
	var bound []int32
	r.watched = nil
	for m := range int32(len(r.Meetings)) {
		if r.movable[m] && (r.Start(m) == none || r.mustMove(m)) {
			bound = append(bound, m)
		} else if r.violates(m) {
			r.watched = append(r.watched, m)
		}
	}
	r.longest, r.until = len(r.Meetings), r.Work+exhaustingWork
	r.arrive = func() bool {
		cost := r.Cost()
		now := standing{hard: cost.Hard(), soft: cost.Soft()}
		for _, m := range r.chain {
			if r.away(m) {
				now.moved++
			}
		}
		if now.less(r.record) {
			r.keep()
		}
		return now.hard > r.Floor.Hard()
	}
	r.spare = len(bound)
	least, _ := r.toll(bound)
	for most := least; most <= len(r.Meetings) && !r.spent() && r.ctx.Err() == nil; most++ {
		if most > r.record.moved && r.record.hard <= r.Floor.Hard() {
			return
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
