package anneal

import (
	"math/bits"

	"github.com/termweave/termweave/solver/internal/engine"
)

const mostScattered = 10

// scatter tries the meeting at starts where several are in its way, sending each
// of those to its own cheapest free start. They share a slot, so they cannot clash
// with each other. It lets a meeting move that has too many neighbours for any other way.
func (a *Annealer) scatter(m int32) bool {
	if a.state.Meetings[m].Length > 1 {
		return false
	}
	s, open, from, limit := a.state, a.openings(m), a.state.Start(m), a.limit()
	estimate, allowance := s.Estimate(m), limit+1
	for blocked := a.inTurn(open.First, open.Allowed&^open.Free); blocked.rest != 0; {
		start := blocked.next()
		if s.Blockers(m, start) > mostScattered {
			continue
		}
		if cost := estimate.At(start); cost <= allowance && a.scatterFrom(m, from, start, allowance-cost) && a.try(limit, a.steps...) {
			return true
		}
	}
	return false
}

// scatterFrom leaves the move in steps, and reports whether the blockers' part is likely to be within the allowance.
func (a *Annealer) scatterFrom(m, from, start int32, allowance engine.Cost) bool {
	s := a.state
	a.rivals = s.AppendBlockers(a.rivals[:0], m, start)
	a.steps = append(a.steps[:0], step(m, start))
	var opens [mostScattered]engine.Openings
	for i, other := range a.rivals {
		opens[i] = a.openings(other)
		if s.Admits(other, from, m) {
			opens[i].Free |= 1 << uint32(from-opens[i].First)
		}
		if opens[i].Free == 0 || s.Meetings[other].Fixed || s.Meetings[other].Length > 1 {
			return false
		}
	}
	for i, other := range a.rivals {
		estimate, best, least := s.Estimate(other), int32(none), engine.Unbounded
		weight := s.PairWeight(m, other)
		for free := opens[i].Free; free != 0; free &= free - 1 {
			to := opens[i].First + int32(bits.TrailingZeros64(free))
			if cost := estimate.At(to) + weight*engine.Excess(from, start, start, to); cost < least {
				best, least = to, cost
			}
		}
		if allowance -= least; allowance < 0 {
			return false
		}
		a.steps = append(a.steps, step(other, best))
	}
	return true
}
