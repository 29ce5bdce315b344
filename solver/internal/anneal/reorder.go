package anneal

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

const reorderTrials = 200

// reorderer is the scratch space of reorder.
type reorderer struct {
	slots               engine.SlotOrder
	order, trial, place []int32
}

// reorder tries many orders of whole slots against one survey, and makes the
// first that is within its limit. Reversing or shifting a stretch keeps the
// distances within it, which no chain between two slots can.
func (a *Annealer) reorder(int32) bool {
	s, r := a.state, &a.reorderer
	r.slots.Survey(s)
	r.order = r.order[:0]
	for slot := range s.Slots {
		r.order = append(r.order, slot)
	}
	for range reorderTrials {
		r.trial = append(r.trial[:0], r.order...)
		from, to := a.rearrange(r.trial)
		s.Work += 20 + 6*int64(to-from)
		limit := a.limit()
		if to-from < 2 || isMirrored(r.trial) || r.slots.Cost(r.trial, from, to)-r.slots.Cost(r.order, from, to) > limit || !r.slots.Allows(r.trial, from, to) {
			continue
		}
		r.place = append(r.place[:0], r.order...)
		for position, slot := range r.trial {
			r.place[slot] = int32(position)
		}
		a.steps = a.steps[:0]
		for _, m := range s.Movable {
			if start := s.Start(m); start != none && r.place[start] != start {
				a.steps = append(a.steps, engine.Step{Meeting: m, Start: r.place[start], Room: s.Room(m)})
			}
		}
		return len(a.steps) > 0 && s.Apply(a.steps, limit)
	}
	return false
}

// rearrange reverses a random stretch, exchanges its ends, or exchanges two parts of it, and returns its bounds.
func (a *Annealer) rearrange(order []int32) (from, to int) {
	i, j := a.random.Below(len(order)), a.random.Below(len(order))
	from, to = min(i, j), max(i, j)+1
	stretch := order[from:to]
	switch kind := a.random.Below(4); {
	case kind == 0:
		order[i], order[j] = order[j], order[i]
	case kind > 1 && len(stretch) > 2:
		cut := 1 + a.random.Below(len(stretch)-1)
		for _, part := range [...][]int32{stretch[:cut], stretch[cut:]} {
			if a.random.Below(3) > 0 {
				slices.Reverse(part)
			}
		}
		fallthrough
	default:
		slices.Reverse(stretch)
	}
	return from, to
}

// isMirrored reports whether the order runs backwards, which costs the same and so is no help.
func isMirrored(order []int32) bool {
	for position, slot := range order {
		if int(slot) != len(order)-1-position {
			return false
		}
	}
	return true
}
