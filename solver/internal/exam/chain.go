package exam

import (
	"math/bits"
)

// swapChain exchanges an exam's Kempe chain between its sitting and another. One that is alone there is left to transfer.
func (m *mover) swapChain(e int32) {
	a, b := m.at[e].sitting, int32(m.random.Below(int(m.sittings)))
	if a == b || m.barring(e, b) == 0 && m.exams[e].group == nil {
		return
	}
	// Long chains are slow to walk, and seldom affordable.
	const usualLongest, oneLongIn = 8, 8
	longest := usualLongest + len(m.exams[e].group)
	if m.random.Below(oneLongIn) == 0 {
		longest = len(m.exams)
	}
	m.link(e)
	if m.growChain(0, a, b, longest) {
		m.exchange(a, b)
	}
	m.unchain(0)
}

// swapSittings exchanges all that can move between two sittings.
func (m *mover) swapSittings(a, b int32) {
	if a == b {
		return
	}
	var stay []int32
	for _, sitting := range [...]int32{a, b} {
		for _, e := range m.members[sitting] {
			if from := len(m.chain); m.link(e) && !m.growChain(from, a, b, len(m.exams)) {
				stay, m.chain = append(stay, m.chain[from:]...), m.chain[:from]
			}
		}
	}
	for _, e := range stay {
		m.chained[e/64] &^= 1 << (e % 64)
	}
	// A chain that stays was cut short, and may have more exams than were taken out.
	if m.growChain(0, a, b, len(m.exams)) {
		m.exchange(a, b)
	}
	m.unchain(0)
}

// link adds an exam to the chain, and reports whether it is new there.
func (m *mover) link(e int32) bool {
	if m.isChained(e) {
		return false
	}
	m.chained[e>>6] |= 1 << (e & 63)
	m.chain = append(m.chain, e)
	return true
}

func (m *mover) isChained(e int32) bool { return m.chained[e>>6]>>(e&63)&1 != 0 }

func (m *mover) unchain(from int) {
	for _, e := range m.chain[from:] {
		m.chained[e>>6] = 0
	}
	m.chain = m.chain[:from]
}

// growChain adds whatever must change sittings with the chain's exams from a position on. It reports false if one of them cannot, or the chain grows too long.
func (m *mover) growChain(from int, a, b int32, longest int) bool {
	for i := from; i < len(m.chain); i++ {
		e := m.chain[i]
		x, to := &m.exams[e], a+b-m.at[e].sitting
		barring := m.barring(e, to)
		if len(m.chain) > longest || x.fixed || barring >= barUnit && !m.allows(e, to) {
			return false
		}
		if barring == 0 {
			continue
		}
		for _, member := range x.group {
			if m.at[member].sitting == m.at[e].sitting {
				m.link(member)
			}
		}
		if m.bars == nil {
			m.eachBarred(e, func(other int32) {
				if m.at[other].sitting == to {
					m.link(other)
				}
			})
			continue
		}
		bars := m.bars[e*m.words:][:m.words]
		present, chained := m.present[to*m.words:][:len(bars)], m.chained[:len(bars)]
		for w := range bars {
			added := bars[w] & present[w] &^ chained[w]
			for chained[w] |= added; added != 0; added &= added - 1 {
				m.chain = append(m.chain, int32(w*64+bits.TrailingZeros64(added)))
			}
		}
	}
	m.work += int64(len(m.chain)-from) * int64(4+m.words/4)
	return true
}

// exchange moves each of the chain's exams to the other of two sittings, if that is affordable.
func (m *mover) exchange(a, b int32) {
	var change, correction, slack Cost
	var shared, barred, missed int32
	for _, e := range m.chain {
		from := m.at[e].sitting
		to, barring := a+b-from, m.barring(e, a+b-from)
		change += m.timeCost(e, to) - m.timeCost(e, from)
		shared, barred, slack = shared+barring&(barUnit-1), barred+barring&^(barUnit-1), slack+max(0, m.blame[e])
		for _, c := range m.exams[e].contacts {
			if c.other > e && m.isChained(c.other) {
				otherFrom := m.at[c.other].sitting
				soft, hard := m.correction(c, from, to, otherFrom, a+b-otherFrom)
				correction, missed = correction+soft, missed+hard
			}
		}
	}
	// Neighbours that change places are as far apart as before, but their sums have them meet.
	change += correction + Cost(shared)*Cost(m.crowd.soft[a*m.stride+b])
	limit := m.limit()
	slack += m.sittingCosts[a] + m.sittingCosts[b]
	if barred+missed != 0 || change > limit+slack+Cost(len(m.chain))*m.roomGain {
		return
	}
	saving := Cost(0)
	for _, e := range m.chain {
		saving += m.roomSaving(e)
	}
	if change > limit+slack+saving {
		return
	}
	// The largest exams have the least choice of rooms, so they take theirs first.
	for i, e := range m.chain {
		for ; i > 0 && m.exams[m.chain[i-1]].need < m.exams[e].need; i-- {
			m.chain[i] = m.chain[i-1]
		}
		m.chain[i] = e
	}
	for _, e := range m.chain {
		m.lift(e)
	}
	m.work += 10 * int64(len(m.chain))
	// When most of both sittings move, the rooms that they had still go together.
	whole := 2*len(m.chain) > len(m.members[a])+len(m.members[b])+len(m.chain)
	first := m.window()
	m.evacuees = m.evacuees[:0]
	for i, c := range m.journal {
		at := c.from
		at.sitting = a + b - at.sitting
		roomLimit := min(hardUnit-1, limit+slack-change-m.pending+Cost(len(m.journal)-i)*hardUnit)
		if whole && m.keepsRooms(c.exam, at, roomLimit) {
			m.put(c.exam, at)
		} else if !m.seat(c.exam, at.sitting, roomLimit) && (!m.mayEvacuate(at.sitting) || !m.takeRoom(c.exam, at.sitting, first, roomLimit)) {
			m.undo()
			return
		}
	}
	if len(m.evacuees) == 0 {
		m.finish(change, limit)
	} else {
		m.resettle(first, a, change-correction, limit, slack, barred)
	}
}

// mayEvacuate reports whether all the evacuees so far are of a sitting. Then no two of them are neighbours, nor is one the chain's.
func (m *mover) mayEvacuate(sitting int32) bool {
	return len(m.evacuees) == 0 || m.evacuees[0].from == sitting
}
