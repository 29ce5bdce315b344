package exam

import "slices"

// reordering sees a timetable as whole sittings to be put in order.
type reordering struct {
	// affinity has the crowd that each two sittings share, and lodging what the exams of each would cost by themselves in each.
	affinity, lodging []Cost
	// order has, for each sitting, the one whose exams it would get.
	order, trial []int32
}

// reorder anneals the order of whole sittings against one survey, and then makes the order that it has reached. Reversing
// or shifting a stretch keeps the distances within it, which no chain between two sittings can.
func (m *mover) reorder() {
	const trials = 200
	m.surveySittings()
	r, change := &m.reordering, Cost(0)
	for range trials {
		r.trial = append(r.trial[:0], r.order...)
		from, to := m.rearrange(r.trial)
		if own := m.orderChange(from, to); own <= min(m.limit(), hardUnit/4) {
			r.order, r.trial, change = r.trial, r.order, change+own
		}
	}
	if !slices.IsSorted(r.order) {
		m.makeOrder(change)
	}
}

func (m *mover) surveySittings() {
	r, count := &m.reordering, m.sittings
	if r.affinity == nil {
		r.affinity, r.lodging = make([]Cost, count*count), make([]Cost, count*count)
	}
	clear(r.affinity)
	clear(r.lodging)
	r.order = r.order[:0]
	for sitting := range count {
		r.order = append(r.order, sitting)
		affinity, lodging := r.affinity[sitting*count:][:count], r.lodging[sitting*count:][:count]
		for _, e := range m.members[sitting] {
			barred, isFixed := m.barSums(e), m.exams[e].fixed
			for other, own := range m.ownCosts(e) {
				if isFixed {
					own = hardUnit * Cost(oneIf(int32(other) != sitting))
				}
				affinity[other], lodging[other] = affinity[other]+Cost(barred[other]&(barUnit-1)), lodging[other]+own
			}
		}
	}
	m.work += int64(len(m.exams)) * int64(count)
}

// rearrange exchanges two sittings or two equal stretches, reverses a stretch, or turns one round, and returns the bounds of the change.
func (m *mover) rearrange(order []int32) (from, to int) {
	i, j := m.random.Below(len(order)), m.random.Below(len(order))
	from, to = min(i, j), max(i, j)+1
	stretch := order[from:to]
	switch kind := m.random.Below(4); {
	case kind == 0 || len(stretch) < 3:
		order[i], order[j] = order[j], order[i]
	case kind == 1:
		length := 1 + m.random.Below(min(4, len(stretch)/2))
		for k := range length {
			stretch[k], stretch[len(stretch)-length+k] = stretch[len(stretch)-length+k], stretch[k]
		}
	case kind == 2:
		cut := 1 + m.random.Below(len(stretch)-1)
		slices.Reverse(stretch[:cut])
		slices.Reverse(stretch[cut:])
		fallthrough
	default:
		slices.Reverse(stretch)
	}
	return from, to
}

// orderChange is what the trial costs more than the order, in own costs and the crowd's. They differ only within the bounds.
func (m *mover) orderChange(from, to int) (change Cost) {
	r, count := &m.reordering, int(m.sittings)
	for at := from; at < to; at++ {
		change += r.lodging[int(r.trial[at])*count+at] - r.lodging[int(r.order[at])*count+at]
	}
	for at := from; at < to && change < hardUnit/2; at++ {
		if r.trial[at] == r.order[at] {
			continue
		}
		now, tried := r.affinity[int(r.order[at])*count:], r.affinity[int(r.trial[at])*count:]
		for other, weight := range m.crowd.soft[at*int(m.stride):][:count] {
			// A pair of which both have changed is counted from the later.
			if weight != 0 && (other < at || r.trial[other] == r.order[other]) {
				change += Cost(weight) * (tried[r.trial[other]] - now[r.order[other]])
			}
		}
	}
	return change
}

// makeOrder moves the exams, in their rooms, if what the survey leaves out is affordable too.
func (m *mover) makeOrder(change Cost) {
	r := &m.reordering
	goesTo := r.trial[:len(r.order)]
	for to, from := range r.order {
		goesTo[from] = int32(to)
	}
	var rest Cost
	for e, at := range m.at {
		for _, c := range m.exams[e].contacts {
			other := m.at[c.other].sitting
			if c.other < int32(e) || at.sitting == none || other == none {
				continue
			}
			now, then := at.sitting*m.stride+other, goesTo[at.sitting]*m.stride+goesTo[other]
			if c.hard != nil && c.hard[then] > c.hard[now] {
				return
			}
			if c.soft != nil {
				rest += Cost(c.weight) * Cost(c.soft[then]-c.soft[now])
			}
		}
	}
	for _, e := range m.movable {
		if sitting := m.at[e].sitting; sitting != none && goesTo[sitting] != sitting {
			m.lift(e)
		}
	}
	for _, c := range m.journal {
		at := c.from
		if at.sitting = goesTo[at.sitting]; !m.keepsRooms(c.exam, at, hardUnit-1) {
			m.undo()
			return
		}
		m.put(c.exam, at)
	}
	m.finish(rest+min(0, change), m.limit())
}
