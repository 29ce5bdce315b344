package exam

import (
	"math/bits"
	"slices"
)

// mostScattered bounds the exams that make way for one.
const mostScattered = 8

// evacuee is an exam that makes way for another, with which it shares so many of the crowd.
type evacuee struct {
	exam, shared int32
	// from is its sitting, and least its lowest change in time costs.
	from  int32
	least Cost
	open  uint64
}

// scatter sends an exam to a sitting, and each one in its way there, by the crowd or by its room, to its own cheapest place.
// It lets a large exam move among many small ones.
func (m *mover) scatter(e int32) {
	from, limit, first := m.at[e].sitting, m.limit(), m.window()
	slack := m.slack(e)
	budget := limit + slack + m.roomSaving(e) + m.timeCost(e, from)
	// The others seldom gain by leaving, so the sitting must be nearly affordable by itself.
	cheap, _ := m.within(e, first, budget+Cost(m.temperature))
	if cheap &= 1<<min(64, m.sittings-first) - 1; cheap == 0 {
		return
	}
	to := first + m.pick(cheap)
	if budget -= m.timeCost(e, to); m.barring(e, to) >= barUnit && !m.allows(e, to) || !m.listBlockers(e, to) {
		return
	}
	for i := range m.evacuees {
		other := &m.evacuees[i]
		if !m.survey(other, first, from) {
			return
		}
		slack += m.slack(other.exam)
		if budget += m.slack(other.exam) + m.roomSaving(other.exam) - other.least; budget < -Cost(m.temperature) {
			return
		}
	}
	if budget < 0 {
		return
	}
	m.lift(e)
	for _, other := range m.evacuees {
		m.lift(other.exam)
	}
	// With nobody in the way, a free room would only repeat what transfer does.
	if (len(m.evacuees) == 0 || !m.seat(e, to, budget)) && !m.takeRoom(e, to, first, budget) {
		m.undo()
		return
	}
	change := m.timeCost(e, to) - m.timeCost(e, from)
	m.resettle(first, from, change, limit, slack, m.barring(e, to)&^(barUnit-1))
}

// listBlockers makes evacuees of the exams that bar one from a sitting. It reports false if they are too many, or one is fixed.
func (m *mover) listBlockers(e, sitting int32) bool {
	if m.evacuees = m.evacuees[:0]; m.barring(e, sitting) == 0 {
		return true
	}
	if m.bars == nil {
		return false
	}
	present := m.present[sitting*m.words:][:m.words]
	for w, bars := range m.bars[e*m.words:][:m.words] {
		for both := bars & present[w]; both != 0; both &= both - 1 {
			other := int32(w*64 + bits.TrailingZeros64(both))
			if len(m.evacuees) == mostScattered || m.exams[other].fixed {
				return false
			}
			m.evacuees = append(m.evacuees, evacuee{exam: other, from: sitting})
		}
	}
	for i := range m.evacuees {
		other := &m.evacuees[i]
		if len(m.evacuees) == 1 {
			other.shared = m.barring(e, sitting) & (barUnit - 1)
		} else {
			other.shared = m.sharedWith(other.exam, e)
		}
	}
	return true
}

func (p *Problem) sharedWith(e, other int32) int32 {
	neighbours, row := p.exams[e].neighbours, other*2*p.stride
	for len(neighbours) > 4 {
		if half := len(neighbours) / 2; neighbours[half].row <= row {
			neighbours = neighbours[half:]
		} else {
			neighbours = neighbours[:half]
		}
	}
	for _, n := range neighbours {
		if n.row == row {
			return n.shared
		}
	}
	return 0
}

// changeAt is an evacuee's change in time costs, once the exam for which it makes way has come from the sitting vacated.
func (m *mover) changeAt(other *evacuee, sitting, vacated int32) Cost {
	change := m.timeCost(other.exam, sitting) - m.timeCost(other.exam, other.from)
	if other.shared == 0 {
		return change
	}
	left, entered := m.crowd.soft[vacated*m.stride:], m.crowd.soft[other.from*m.stride:]
	return change + Cost(other.shared)*Cost(entered[sitting]-left[sitting]+left[other.from])
}

// survey finds an evacuee's open sittings, and reports whether it has any.
func (m *mover) survey(other *evacuee, first, vacated int32) bool {
	_, other.open = m.within(other.exam, first, 0)
	if other.shared > 0 {
		other.open &^= 1 << uint32(other.from-first)
		if m.barring(other.exam, vacated) == other.shared {
			other.open |= 1 << uint32(vacated-first)
		}
	}
	other.least = unbounded
	for rest := other.open; rest != 0; rest &= rest - 1 {
		other.least = min(other.least, m.changeAt(other, first+int32(bits.TrailingZeros64(rest)), vacated))
	}
	return other.open != 0
}

// takeRoom puts a lifted exam in a room chosen at random, from which it evacuates some others.
func (m *mover) takeRoom(e, sitting, first int32, budget Cost) bool {
	x := &m.exams[e]
	if int(x.firstWhole) == len(x.usable) || x.most > 1 && m.random.Below(4) == 0 {
		return x.most > 1 && m.takeRooms(e, sitting, first, budget)
	}
	r := m.random.Pick(x.usable[x.firstWhole:])
	h := &m.hallsOf(sitting)[r]
	if m.roomCost(x, sitting, r) > min(budget, hardUnit-1) {
		return false
	}
	inside := m.inside[:0]
	for _, other := range m.members[sitting] {
		if m.at[other].uses(r) && !m.exams[other].fixed && !m.touched[other] {
			inside = append(inside, other)
		}
	}
	for m.inside = inside; h.free < x.need || m.entryCost(x, h, sitting, r) > min(budget, hardUnit-1); {
		if len(inside) == 0 {
			return false
		}
		i := m.random.Below(len(inside))
		if !m.evacuate(inside[i], first) {
			return false
		}
		inside = slices.Delete(inside, i, i+1)
	}
	m.put(e, place{sitting: sitting, room: r})
	return true
}

// takeRooms is takeRoom for an exam that may be split. It evacuates a few of the sitting's exams at random.
func (m *mover) takeRooms(e, sitting, first int32, budget Cost) bool {
	const tries = 3
	for try := 0; try < tries && len(m.members[sitting]) > 0; try++ {
		if !m.evacuate(m.random.Pick(m.members[sitting]), first) {
			return false
		}
		if m.seat(e, sitting, budget) {
			return true
		}
	}
	return false
}

// evacuate lifts an exam for the sake of its rooms, if it can go elsewhere.
func (m *mover) evacuate(e, first int32) bool {
	other := evacuee{exam: e, from: m.at[e].sitting}
	if len(m.evacuees) == mostScattered || m.exams[e].fixed || m.touched[e] || !m.survey(&other, first, other.from) {
		return false
	}
	m.evacuees = append(m.evacuees, other)
	m.lift(e)
	return true
}

// resettle puts each evacuee in its cheapest place, and finishes the move.
func (m *mover) resettle(first, vacated int32, change, limit, slack Cost, barred int32) {
	spare := limit + slack - change - m.pending
	for i := range m.evacuees {
		spare += hardUnit - m.evacuees[i].least
	}
	for i := range m.evacuees {
		other := &m.evacuees[i]
		best, bestCost, ties := nowhere, min(spare, hardUnit-1)+other.least, 0
		turn := m.random.Below(64)
		for rest := bits.RotateLeft64(other.open, -turn); rest != 0; rest &= rest - 1 {
			sitting := first + int32((bits.TrailingZeros64(rest)+turn)%64)
			own := m.changeAt(other, sitting, vacated)
			if own > bestCost-Cost(ties) {
				continue
			}
			if at, cost := m.findRooms(other.exam, sitting, bestCost-own); cost <= bestCost-own-Cost(ties) {
				best, bestCost, ties = at, own+cost, 1
			}
		}
		if best.sitting == none {
			m.undo()
			return
		}
		m.put(other.exam, best)
		spare -= bestCost - other.least
		change, barred = change+m.changeAt(other, best.sitting, vacated), barred+m.barring(other.exam, best.sitting)&^(barUnit-1)
	}
	if correction, missed := m.amongMoved(); barred+missed == 0 {
		m.finish(change+correction, limit)
	} else {
		m.undo()
	}
}
