package exam

import (
	"math/bits"

	"github.com/termweave/termweave/solver/internal/engine"
)

// mover changes a state at random.
type mover struct {
	*State
	random      *engine.Random
	temperature float64

	shares    []share
	distances [][]int32
	// chain lists the exams of the chain being built, and chained is their set.
	chain    []int32
	chained  []uint64
	evacuees []evacuee
	inside   []int32
	ejecting
	reordering reordering
}

func (p *Problem) newMover(random *engine.Random) *mover {
	return &mover{State: p.NewState(), random: random, chained: make([]uint64, p.words)}
}

// limit draws the most that the next move may cost.
func (m *mover) limit() Cost { return Cost(m.temperature * m.random.Exponential()) }

// finish commits the move if it costs at most the limit, given its change in time costs, and otherwise takes it back.
func (m *mover) finish(change, limit Cost) bool {
	if change+m.pending+m.settle() > limit {
		m.undo()
		return false
	}
	m.commit()
	return true
}

// window returns the first of up to 64 sittings that a move looks at.
func (m *mover) window() int32 {
	if m.stride <= 64 {
		return 0
	}
	return min(max(0, int32(m.random.Below(int(m.stride)+32))-48)&^(lanes-1), m.stride-64)
}

// within returns which sittings, from the first on, cost an exam at most the limit, and which nothing bars.
func (m *mover) within(e, first int32, limit Cost) (cheap, open uint64) {
	row, count := 2*e*m.stride+first, min(m.stride, 64)
	return scan(m.sums[row:][:count], m.sums[row+m.stride:][:count], int32(max(-1, min(limit, 1<<31-1))))
}

// pick returns one of a set's bits, of which there must be some.
func (m *mover) pick(set uint64) int32 {
	for skip := m.random.Below(bits.OnesCount64(set)); skip > 0; skip-- {
		set &= set - 1
	}
	return int32(bits.TrailingZeros64(set))
}

// roomSaving is the most that an exam's leaving can save in its halls.
func (m *mover) roomSaving(e int32) Cost {
	x, at := &m.exams[e], m.at[e]
	if at.split != nil {
		saving := m.leave(e)
		m.enter(e, at)
		return saving
	}
	if at.room == none {
		return 0
	}
	h, saving := &m.hallsOf(at.sitting)[at.room], m.roomCost(x, at.sitting, at.room)
	if h.exams == 1 {
		return saving
	}
	if saving += x.alone; h.exams == 2 {
		saving += h.alone - x.alone
	}
	if x.crowds && h.crowders > 1 {
		saving += m.crowding
	}
	if h.lengths > 1 && x.length != none && *m.lengthCount(x, at.sitting, at.room) == 1 {
		saving += m.mixing
	}
	return saving
}

// seatAnyhow puts a lifted exam in any rooms of a sitting that cost at most the limit.
func (m *mover) seatAnyhow(e, sitting int32, limit Cost) bool {
	x := &m.exams[e]
	if limit = min(limit, hardUnit-1); int(x.firstWhole) < len(x.usable) && x.presetRoom == none && !x.optionalRoom {
		if r := m.anyRoom(x, sitting, limit); r != none {
			m.put(e, place{sitting: sitting, room: r})
			return true
		}
		if x.most == 1 && !x.mayOverflow() {
			return false
		}
	}
	return m.seat(e, sitting, limit)
}

// transfer sends an exam to one of the open sittings that it can afford, which may be its own with other rooms.
func (m *mover) transfer(e int32) {
	from, limit, first := m.at[e].sitting, m.limit(), m.window()
	now, slack := m.timeCost(e, from), m.slack(e)
	budget := now + m.roomSaving(e) + slack + limit
	cheap, open := m.within(e, first, budget)
	if open &= cheap; open == 0 {
		return
	}
	to := first + m.pick(open)
	if to == from && len(m.exams[e].usable) < 2 {
		return
	}
	m.lift(e)
	if m.seatAnyhow(e, to, budget-m.timeCost(e, to)) {
		m.finish(m.timeCost(e, to)-now, limit)
	} else {
		m.undo()
	}
}

// amongMoved returns what the sums get wrong about the contacts among the journal's exams, all of which were and are placed.
func (m *mover) amongMoved() (soft Cost, barred int32) {
	for _, c := range m.journal {
		for _, contact := range m.exams[c.exam].contacts {
			if contact.other < c.exam || !m.touched[contact.other] {
				continue
			}
			for _, other := range m.journal {
				if other.exam == contact.other {
					ownSoft, ownBarred := m.correction(contact, c.from.sitting, m.at[c.exam].sitting, other.from.sitting, m.at[other.exam].sitting)
					soft, barred = soft+ownSoft, barred+ownBarred
				}
			}
		}
	}
	return soft, barred
}

// correction is what the sums of an exam and its contact miss when both move.
func (m *mover) correction(c contact, from, to, otherFrom, otherTo int32) (soft Cost, barred int32) {
	missed := func(table []int32) int32 {
		if table == nil {
			return 0
		}
		return table[to*m.stride+otherTo] - table[to*m.stride+otherFrom] - table[from*m.stride+otherTo] + table[from*m.stride+otherFrom]
	}
	return Cost(c.weight) * Cost(missed(c.soft)), missed(c.hard)
}
