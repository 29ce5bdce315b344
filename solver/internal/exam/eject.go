package exam

import (
	"cmp"
	"slices"
)

// ejecting is what a mover remembers while it places exams by ejecting others.
type ejecting struct {
	// weights grow each time that an exam is ejected, so that the awkward ones come to stay.
	weights []int64
	// banned has, for each exam and sitting, the step until which it keeps away.
	banned []int64
	step   int64
	// blocking sums, for each sitting, the weights of the exams in the way.
	blocking []int64
	ousted   []int32
	// isChoosy makes cost decide between sittings, and not chance.
	isChoosy bool
}

const (
	immovable  = 1 << 50
	usualHeft  = 16
	leastTabu  = 4
	tabuSpread = 8
)

func (m *mover) resetWeights() {
	m.weights, m.blocking = slices.Repeat([]int64{usualHeft}, len(m.exams)), make([]int64, m.sittings)
	if m.banned == nil {
		m.banned = make([]int64, len(m.exams)*int(m.sittings))
	}
	for e := range m.exams {
		if m.exams[e].fixed {
			m.weights[e] = immovable
		}
	}
}

func (m *mover) groupOf(e int32) []int32 {
	if group := m.exams[e].group; group != nil {
		return group
	}
	return []int32{e}
}

// eachBlocker visits the placed exams that bar one from a sitting.
func (m *mover) eachBlocker(e, sitting int32, visit func(other int32)) {
	x := &m.exams[e]
	if m.barring(e, sitting)&(barUnit-1) != 0 {
		for _, n := range x.neighbours {
			if other := m.examAt(n); m.at[other].sitting == sitting {
				visit(other)
			}
		}
	}
	for _, c := range x.contacts {
		if at := m.at[c.other].sitting; c.hard != nil && at != none && c.hard[sitting*m.stride+at] != 0 {
			visit(c.other)
		}
	}
}

// weighBlockers fills blocking for a group.
func (m *mover) weighBlockers(group []int32) {
	clear(m.blocking)
	for _, e := range group {
		x := &m.exams[e]
		m.work += int64(len(x.neighbours) + len(x.contacts)*int(m.sittings))
		for _, n := range x.neighbours {
			if other := m.examAt(n); m.at[other].sitting != none && m.link(other) {
				m.blocking[m.at[other].sitting] = min(immovable, m.blocking[m.at[other].sitting]+m.weights[other])
			}
		}
	}
	for _, e := range group {
		for _, c := range m.exams[e].contacts {
			at := m.at[c.other].sitting
			if c.hard == nil || at == none || slices.Contains(group, c.other) {
				continue
			}
			counted := c.parts && !m.link(c.other) || m.isChained(c.other) && !c.parts
			for sitting, barred := range c.reverse.hard[at*m.stride:][:m.sittings] {
				if barred != 0 && (!counted || int32(sitting) != at) {
					m.blocking[sitting] = min(immovable, m.blocking[sitting]+m.weights[c.other])
				}
			}
		}
		for sitting := range m.sittings {
			if !m.allows(e, sitting) {
				m.blocking[sitting] = immovable
			}
		}
	}
	m.unchain(0)
}

// force puts a group in a sitting and lifts whatever is in its way. It reports false, with the move still open, if a fixed exam is.
func (m *mover) force(group []int32, sitting int32) bool {
	can := true
	for _, e := range group {
		m.lift(e)
	}
	for _, e := range group {
		m.eachBlocker(e, sitting, func(other int32) {
			if can = can && !m.exams[other].fixed; can {
				m.oust(other)
			}
		})
	}
	for _, e := range group {
		can = can && m.allows(e, sitting) && (m.seatUsually(e, sitting) || m.clearRooms(e, sitting, group))
	}
	return can
}

func (m *mover) oust(e int32) {
	for _, member := range m.groupOf(e) {
		m.lift(member)
	}
}

// seatUsually is seat that prefers the rooms which a repair should keep.
func (m *mover) seatUsually(e, sitting int32) bool {
	if m.homes != nil && m.homes[e].sitting != none {
		at := m.homes[e]
		if at.sitting = sitting; m.keepsRooms(e, at, hardUnit-1) && (m.exams[e].presetRoom == none || at.uses(m.exams[e].presetRoom)) {
			m.put(e, at)
			return true
		}
	}
	return m.seat(e, sitting, hardUnit)
}

// clearRooms empties rooms at random until the exam has seats, and then finds others in the sitting for as many as it can of those that were there.
func (m *mover) clearRooms(e, sitting int32, spared []int32) bool {
	x, seated := &m.exams[e], false
	rooms := x.usable[x.firstWhole:]
	if len(rooms) == 0 || x.most > 1 && m.random.Below(2) == 0 {
		rooms = x.usable
	}
	m.ousted = m.ousted[:0]
	for i, first := 0, m.random.Below(len(rooms)); i < len(rooms) && !seated; i++ {
		r := rooms[(first+i)%len(rooms)]
		if i == 0 && x.presetRoom != none {
			r = x.presetRoom
		}
		before := len(m.ousted)
		for _, other := range m.members[sitting] {
			if m.at[other].uses(r) && !m.exams[other].fixed && !slices.Contains(spared, other) {
				m.ousted = append(m.ousted, other)
			}
		}
		for _, other := range m.ousted[before:] {
			m.lift(other)
		}
		seated = len(m.ousted) > before && m.seat(e, sitting, hardUnit)
	}
	m.random.Shuffle(m.ousted)
	slices.SortStableFunc(m.ousted, func(a, b int32) int { return cmp.Compare(m.weights[b], m.weights[a]) })
	m.work += 20 * int64(len(m.ousted))
	for _, other := range m.ousted {
		if m.seatUsually(other, sitting) {
			continue
		}
		for _, member := range m.exams[other].group {
			m.lift(member)
		}
	}
	return seated
}

// ejectedWeight weighs the exams that the open move leaves out, and the hard checks that it breaks, where each violation is as the exam being placed.
func (m *mover) ejectedWeight(e int32) (weight int64) {
	for _, c := range m.journal {
		if c.from.sitting != none && m.at[c.exam].sitting == none {
			weight += m.weights[c.exam]
		}
	}
	if m.hardChecks {
		weight += int64(m.settle().hard()) * m.weights[e]
	}
	return weight
}

// insert places an exam, with its group, where that ejects the least weight, and of equals where it costs least. It reports whether there is such a place.
func (m *mover) insert(e int32, group []int32) bool {
	m.step++
	m.weighBlockers(group)
	var best []change
	bestWeight, bestCost := int64(immovable), unbounded
	for i, first := int32(0), int32(m.random.Below(int(m.sittings))); i < m.sittings; i++ {
		sitting := (first + i) % m.sittings
		handicap := int64(oneIf(m.banned[e*m.sittings+sitting] > m.step && m.blocking[sitting] > 0)) * (immovable / 2)
		least := m.blocking[sitting] + handicap
		cost := Cost(0)
		if m.isChoosy {
			cost = m.timeCost(e, sitting) + m.awayCost(e, sitting)
		}
		if least > bestWeight || least == bestWeight && cost >= bestCost || least >= immovable {
			continue
		}
		m.work += 50
		if m.force(group, sitting) {
			if weight := m.ejectedWeight(e) + handicap; weight < bestWeight || weight == bestWeight && cost < bestCost {
				best, bestWeight, bestCost = m.outcome(best[:0]), weight, cost
			}
		}
		m.undo()
	}
	m.replay(best)
	for _, c := range m.journal {
		if c.from.sitting != none && m.at[c.exam].sitting == none {
			m.banned[c.exam*m.sittings+c.from.sitting] = m.step + leastTabu + int64(m.random.Below(tabuSpread))
		}
	}
	m.commit()
	return best != nil
}

// outcome appends where the open move has put the exams that it touched.
func (m *mover) outcome(places []change) []change {
	for _, c := range m.journal {
		places = append(places, change{c.exam, m.at[c.exam]})
	}
	return places
}

// replay opens the move that has an outcome.
func (m *mover) replay(places []change) {
	for _, c := range places {
		m.lift(c.exam)
	}
	for _, c := range places {
		if c.from.sitting != none {
			m.put(c.exam, c.from)
		}
	}
}

// admit places an exam that is left out if that ejects nothing and lowers the cost.
func (m *mover) admit(e int32) bool {
	var best []change
	bestCost := Cost(0)
	for sitting := range m.sittings {
		if m.barring(e, sitting) != 0 {
			continue
		}
		m.lift(e)
		if m.seatUsually(e, sitting) {
			if cost := m.timeCost(e, sitting) + m.pending + m.settle(); cost < bestCost {
				best, bestCost = m.outcome(best[:0]), cost
			}
		}
		m.undo()
	}
	m.replay(best)
	m.commit()
	return best != nil
}

// leftOut lists the exams that have somewhere to go, and no place.
func (m *mover) leftOut(exams []int32) []int32 {
	m.work += int64(len(m.movable)) / 4
	for _, e := range m.movable {
		if m.at[e].sitting == none {
			exams = append(exams, e)
		}
	}
	return exams
}
