package anneal

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

const longestCycle = 6

// cycleSlack is how far, in temperatures, a cycle's running estimate may exceed its limit.
const cycleSlack = 1.2

// cycle lets the meeting take another's place, that one a third's, and so on,
// until one can go to a free start or to the place that the first left. No slot
// is entered twice, so the state's tables stay true without being changed.
func (a *Annealer) cycle(first int32) bool {
	s, limit := a.state, a.limit()
	vacated, allowance := s.Start(first), limit+1+engine.Cost(cycleSlack*a.temperature)
	a.steps = a.steps[:0]
	for m := first; len(a.steps) < longestCycle; {
		estimate, open := s.Estimate(m), a.openings(m)
		within := estimate.Within((open.Free|open.Single)&^a.touched(open.First, first), allowance)
		if len(a.steps) > 1 && s.Admits(m, vacated, first) && estimate.At(vacated) <= allowance && a.closeCycle(m, vacated, limit) {
			return true
		}
		next := int32(none)
		for candidates := a.inTurn(open.First, within); next == none; {
			if candidates.rest == 0 {
				return false
			}
			start := candidates.next()
			cost := estimate.At(start)
			if cost > allowance {
				continue
			}
			switch victim, ok := a.victim(m, start); {
			case !ok:
			case victim == none:
				if len(a.steps) > 0 && a.closeCycle(m, start, limit) {
					return true
				}
			case a.canReplace(m, start, victim):
				next, allowance = victim, allowance-cost
				a.steps = append(a.steps, step(m, start))
			}
		}
		m = next
	}
	return false
}

func (a *Annealer) closeCycle(m, start int32, limit engine.Cost) bool {
	return a.try(limit, append(a.steps, step(m, start))...)
}

// touched returns the starts, as a set from the slot band, that would overlap a place that the cycle has already changed.
func (a *Annealer) touched(band, first int32) uint64 {
	length := a.state.Meetings[first].Length
	around := func(start int32) uint64 { return below(start-band+length) &^ below(start-band-length+1) }
	set := around(a.state.Start(first))
	for _, step := range a.steps {
		set |= around(step.Start)
	}
	return set
}

// below returns the set of the numbers below n.
func below(n int32) uint64 { return 1<<uint32(max(0, n)) - 1 }

// victim returns the one meeting that must leave for this one to have the start and a room, or none if nobody must.
func (a *Annealer) victim(m, start int32) (victim int32, ok bool) {
	s := a.state
	victim = none
	if s.BlockedOnGrid(m, start) {
		if victim = s.OnlyBlocker(m, start); victim == none {
			return none, false
		}
	}
	if s.Meetings[m].Bookings == 0 {
		return victim, true
	}
	var roomIsFree bool
	a.rivals, roomIsFree = s.AppendRoomRivals(a.rivals[:0], m, start)
	if !roomIsFree && victim == none && len(a.rivals) > 0 {
		return a.random.Pick(a.rivals), true
	}
	return victim, roomIsFree || slices.Contains(a.rivals, victim)
}

// canReplace reports whether the victim has exactly the place that the meeting wants, and can usefully give it up.
func (a *Annealer) canReplace(m, start, victim int32) bool {
	own, other := &a.state.Meetings[m], &a.state.Meetings[victim]
	return !other.Fixed && other.Twin != own.Twin && other.Length == own.Length && a.state.Start(victim) == start
}
