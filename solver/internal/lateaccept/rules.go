package lateaccept

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// rule decides which candidates a search accepts.
type rule interface {
	// judge reports whether to go from the current cost to the candidate's, and learns from that.
	judge(current, candidate, best engine.Cost) bool
}

// history is the list L: a ring of recent costs. Hard and soft are summed apart, so no length overflows.
type history struct {
	costs  []engine.Cost
	oldest int
	sum    timetable.Cost
}

func newHistory(length int, first engine.Cost) history {
	return history{costs: slices.Repeat([]engine.Cost{first}, length), sum: times(length, first)}
}

func times(n int, cost engine.Cost) timetable.Cost {
	return timetable.Cost{Hard: n * cost.Hard(), Soft: n * cost.Soft()}
}

// push replaces the cost that has been in the list longest.
func (h *history) push(cost engine.Cost) {
	change := cost - h.costs[h.oldest]
	h.sum.Hard, h.sum.Soft = h.sum.Hard+change.Hard(), h.sum.Soft+change.Soft()
	h.costs[h.oldest], h.oldest = cost, (h.oldest+1)%len(h.costs)
}

func (h *history) raise(by engine.Cost) {
	for range h.costs {
		h.push(h.costs[h.oldest] + by)
	}
}

func (h *history) belowAverage(cost engine.Cost) bool { return times(len(h.costs), cost).Less(h.sum) }

func (h *history) aboveAverage(cost engine.Cost) bool { return h.sum.Less(times(len(h.costs), cost)) }

// late is LAHC's rule: no worse than the cost that was current a list's length ago.
type late struct{ history }

func (l *late) judge(current, candidate, _ engine.Cost) bool {
	accepted := candidate <= l.costs[l.oldest]
	if accepted {
		current = candidate
	}
	l.push(current)
	return accepted
}

// average is ALARD's rule: no worse than the average of the costs last accepted.
type average struct{ history }

func (a *average) judge(_, candidate, _ engine.Cost) bool {
	if a.aboveAverage(candidate) {
		return false
	}
	a.push(candidate)
	return true
}

// adaptive is ARDA's rule, steps 2.2 and 2.3 of the paper's figure 1: below the
// average, which rises by an estimated value while the search is idle.
type adaptive struct {
	history
	idle, idleLimit int
	// estimates is the list A: the gains that made a new best, the commonest first.
	estimates []estimate
}

type estimate struct {
	gain      engine.Cost
	frequency int
}

func (a *adaptive) judge(current, candidate, best engine.Cost) bool {
	switch {
	case candidate < best:
		a.note(current - candidate)
	case a.belowAverage(candidate):
		a.push(candidate)
	default:
		if a.idle++; a.idle >= a.idleLimit && len(a.estimates) > 0 {
			first := a.estimates[0]
			a.raise(first.gain)
			a.estimates = append(slices.Delete(a.estimates, 0, 1), first)
		}
		return false
	}
	a.idle = 0
	return true
}

func (a *adaptive) note(gain engine.Cost) {
	if gain.Hard() != 0 {
		return
	}
	i := slices.IndexFunc(a.estimates, func(e estimate) bool { return e.gain == gain })
	if i < 0 {
		i, a.estimates = len(a.estimates), append(a.estimates, estimate{gain: gain})
	}
	a.estimates[i].frequency++
	slices.SortStableFunc(a.estimates, func(x, y estimate) int { return cmp.Compare(y.frequency, x.frequency) })
}
