package exam

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// anchor makes every change from the project's own timetable cost more than any wish.
func (p *Problem) anchor() {
	p.homes = p.Read(p.index.Project.Timetable)
	for _, e := range p.movable {
		if home := p.homes[e]; home.sitting != none {
			p.addCheck(check{weight: 1, exams: []int32{e}, readsRooms: true, count: func(s *State) int {
				if at := s.at[e]; at.sitting != home.sitting {
					return int(s.awayCost(e, at.sitting))
				}
				return int(roomUnit) * oneIf(!s.at[e].same(home))
			}})
		}
	}
}

// awayCost is what a repair pays for an exam's sitting. Days count a little, so that it prefers near ones.
func (p *Problem) awayCost(e, sitting int32) Cost {
	if p.homes == nil || p.homes[e].sitting == none || sitting == none || sitting == p.homes[e].sitting {
		return 0
	}
	days := p.placements[sitting].Day - p.placements[p.homes[e].sitting].Day
	return moveUnit + p.leastWeight*Cost(max(days, -days))
}

// Repair restores the hard rules in the project's timetable with the fewest changes that it finds. It uses the problem up.
// Once it gains no more, it goes on while it is patient.
func Repair(p *Problem, seed uint64, stop, isPatient func() bool) Solution {
	if len(p.movable) == 0 {
		return p.start
	}
	p.anchor()
	m := p.newMover(engine.NewRandom(seed, 0))
	m.resetWeights()
	m.isChoosy = true
	for _, e := range m.movable {
		m.goHome(e, hardUnit*Cost(len(m.exams)))
	}
	m.construct(stop)
	lastGain := m.work
	m.mend(func(gained bool) bool {
		if gained {
			lastGain = m.work
		}
		return stop() || m.work-lastGain > m.patience() && !isPatient()
	})
	m.shorten(stop)
	m.polish(stop)
	return m.Solution()
}

// patience is the work that a stage of a repair spends without a gain.
func (m *mover) patience() int64 { return 50_000 * int64(len(m.movable)) }

// goHome puts an exam back where the repair found it, if nothing bars that and it costs at most the limit.
func (m *mover) goHome(e int32, limit Cost) bool {
	home, now := m.homes[e], m.timeCost(e, m.at[e].sitting)
	if home.sitting == none || m.barring(e, home.sitting) != 0 {
		return false
	}
	m.lift(e)
	x := &m.exams[e]
	if m.keepsRooms(e, home, hardUnit-1) || x.mayOverflow() && home.room != none && m.toleratesRooms(x, home) {
		m.put(e, home)
	} else if !m.seat(e, home.sitting, hardUnit) {
		m.undo()
		return false
	}
	return m.finish(m.timeCost(e, home.sitting)-now, limit)
}

// toleratesRooms reports whether no hard rule but one about seats keeps an exam from a place's rooms.
func (m *mover) toleratesRooms(x *exam, at place) bool {
	for r := range int32(len(m.rooms)) {
		if at.uses(r) && m.entryCost(x, &m.hallsOf(at.sitting)[r], at.sitting, r) >= hardUnit {
			return false
		}
	}
	return true
}

// changed lists the movable exams that are not as the repair found them.
func (m *mover) changed() []int32 {
	return slices.DeleteFunc(slices.Clone(m.movable), func(e int32) bool { return m.at[e].sitting != none && m.at[e].same(m.homes[e]) })
}

// shorten takes back changes: it forces a changed exam home or elsewhere, places what that ejects, and keeps the result if it is no worse.
func (m *mover) shorten(stop func() bool) {
	const chainSteps, mostTries = 6, 3000
	m.resetWeights()
	for stalled, lastGain := 0, m.work; m.work-lastGain < m.patience() && !stop(); stalled++ {
		changed := slices.DeleteFunc(m.changed(), func(e int32) bool { return m.homes[e].sitting == none && m.at[e].sitting != none })
		if len(changed) == 0 || stalled > min(mostTries, 200+40*len(changed)) {
			return
		}
		before, cost := m.Solution(), m.cost
		e := m.random.Pick(changed)
		sitting := m.homes[e].sitting
		if sitting == none || sitting == m.at[e].sitting && m.random.Below(2) == 0 || m.random.Below(3) == 0 || !m.allows(e, sitting) {
			sitting = int32(m.random.Below(int(m.sittings)))
		}
		if !m.force(m.groupOf(e), sitting) {
			m.undo()
			continue
		}
		m.commit()
		for range chainSteps {
			if leftOut := m.leftOut(nil); len(leftOut) > 0 {
				m.place(m.random.Pick(leftOut))
			}
		}
		for _, other := range m.changed() {
			m.goHome(other, -1)
		}
		if m.cost > cost {
			m.Load(before)
		} else if cost-m.cost > roomUnit/2 {
			stalled, lastGain = 0, m.work
		}
	}
}

// polish anneals the exams that have changed anyway.
func (m *mover) polish(stop func() bool) {
	const roundsAnExam, mostRounds = 100, 100_000
	mostWork := 4 * m.patience()
	changed := m.changed()
	if len(changed) == 0 {
		return
	}
	best, bestCost, cooling, workBefore := m.Solution(), m.cost, m.calibrate(changed), m.work
	rounds := min(mostRounds, roundsAnExam*len(changed))
	for round := 0; round < rounds && m.work-workBefore < mostWork && !stop(); round++ {
		m.temperature = min(float64(roomUnit)/64, cooling.at(max(float64(round)/float64(rounds), float64(m.work-workBefore)/float64(mostWork))))
		if m.round(changed); m.cost < bestCost {
			best, bestCost = append(best[:0], m.at...), m.cost
		}
	}
	m.Load(best)
}
