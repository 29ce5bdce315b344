package exam

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// hardHeat is a temperature at which only hard violations count.
const hardHeat = 0.15 * float64(hardUnit)

// standing ranks timetables while hard rules are broken. Of equal counts it prefers to place exams, and then students.
type standing struct{ hard, leftOut, students int }

func (a standing) compare(b standing) int {
	return cmp.Or(a.hard-b.hard, a.leftOut-b.leftOut, a.students-b.students)
}

func (m *mover) standingWith(leftOut []int32) standing {
	now := standing{hard: m.cost.hard(), leftOut: len(leftOut)}
	for _, e := range leftOut {
		now.students += int(m.exams[e].need)
	}
	return now
}

func (m *mover) isSound() bool { return m.cost.hard() <= m.floor.hard() }

// construct gives each exam that is left out one try, the most awkward first.
func (m *mover) construct(stop func() bool) {
	order := m.leftOut(nil)
	m.random.Shuffle(order)
	awkwardness := make([]int, len(m.exams))
	for _, e := range order {
		x := &m.exams[e]
		open := 0
		for sitting := range m.sittings {
			open += oneIf(m.allows(e, sitting))
		}
		rooms := max(1, len(x.usable)-int(x.firstWhole))
		awkwardness[e] = (1 + len(x.neighbours) + len(x.contacts) + int(x.need)/rooms) * int(m.sittings) / open
	}
	slices.SortStableFunc(order, func(a, b int32) int { return awkwardness[b] - awkwardness[a] })
	for i, e := range order {
		if i%64 == 63 && stop() {
			return
		}
		if m.at[e].sitting == none {
			m.place(e)
		}
	}
}

// place inserts an exam with its group, or failing that by itself.
func (m *mover) place(e int32) {
	if group := m.exams[e].group; group == nil || !m.insert(e, group) {
		m.insert(e, []int32{e})
	}
}

// mend looks for a timetable without hard violations until it is told to stop, and ends at the best that it saw.
// It calls stop after each step, and says whether that gained.
func (m *mover) mend(stop func(gained bool) bool) {
	const stepsAfresh = 20_000
	m.temperature = hardHeat
	leftOut := m.leftOut(nil)
	best, bestStanding := m.Solution(), m.standingWith(leftOut)
	for step, gained := 1, false; !m.isSound() && !stop(gained); step++ {
		if step%stepsAfresh == 0 {
			m.resetWeights()
		}
		m.work += 50
		for _, e := range leftOut {
			m.weights[e]++
		}
		if len(leftOut) > 0 {
			m.place(m.random.Pick(leftOut))
		} else if e := m.culprit(); m.random.Below(4) == 0 {
			m.place(e)
		} else {
			m.wander(e)
		}
		leftOut = m.leftOut(leftOut[:0])
		now := m.standingWith(leftOut)
		if gained = now.hard < bestStanding.hard; now.compare(bestStanding) < 0 {
			best, bestStanding = append(best[:0], m.at...), now
		}
	}
	m.Load(best)
	m.settleCounts()
}

// culprit returns an exam with a part in a hard violation, if it soon finds one. All the movable exams must be placed.
func (m *mover) culprit() (e int32) {
	for range len(m.movable) {
		if e = m.random.Pick(m.movable); m.slack(e) >= hardUnit/2 {
			break
		}
	}
	return e
}

func (m *mover) wander(e int32) {
	if m.at[e].sitting == none {
		return
	}
	switch m.random.Below(3) {
	case 0:
		m.transfer(e)
	case 1:
		m.scatter(e)
	default:
		m.swapChain(e)
	}
}

// settleCounts leaves out each exam that breaks more hard rules than its absence does, and then places those that fit after all.
func (m *mover) settleCounts() {
	if m.isSound() {
		return
	}
	for _, e := range m.movable {
		if m.at[e].sitting != none && m.slack(e) > hardUnit {
			if m.lift(e); (m.pending + m.settle()).hard() < 0 {
				m.commit()
			} else {
				m.undo()
			}
		}
	}
	for _, e := range m.leftOut(nil) {
		m.admit(e)
	}
}

// Find seeks a timetable without hard violations for up to so many steps, and returns the best that it saw.
func Find(p *Problem, steps int, stop func() bool) Solution {
	if len(p.movable) == 0 {
		return p.start
	}
	m := p.newMover(engine.NewRandom(1, 0))
	m.resetWeights()
	m.construct(stop)
	m.mend(func(bool) bool { steps--; return steps < 0 || stop() })
	// Annealing spreads the exams to where there are invigilators.
	const mostRounds = 2000
	m.temperature = float64(dutyUnit) / 8
	for round := 0; round < mostRounds && m.cost-m.floor >= dutyUnit && m.isSound() && !stop(); round++ {
		m.round(m.movable)
	}
	return m.Solution()
}
