package exam

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// State is a timetable of a problem, with its cost kept up to date. It belongs to one goroutine.
type State struct {
	*Problem
	at   []place
	cost Cost
	// sums has two rows for each exam, with an entry for each sitting: what its contacts would cost it there,
	// and what bars it, which is the crowd that it shares with the sitting plus a barUnit for anything else.
	sums []int32
	// present has, for each sitting, the set of its exams. Like sums, it is as of the last commit.
	present []uint64
	// members lists each sitting's exams, and position finds an exam there.
	members  [][]int32
	position []int32
	halls    []hall
	// lengthCounts has, for each hall, how many of its exams are of each length.
	lengthCounts []uint16

	checkCosts, sittingCosts []Cost
	// blame is the cost of each exam's checks, and so the most that moving it can save there.
	blame []Cost

	// journal has the exams that the move has touched, with where they were. pending is the move's change in rooms and exams left out.
	journal []change
	touched []bool
	pending Cost
	// recounts are the checks, and as negative numbers the sittings, that settle has counted.
	recounts  []recount
	counted   []bool
	isSettled bool

	tryout *timetable.Tryout
	tried  []place
	agenda []int32
	// work counts effort, about one for a few nanoseconds, and is the same in every run.
	work int64
}

type change struct {
	exam int32
	from place
}

type recount struct {
	id   int32
	cost Cost
}

// NewState returns one in which only the fixed exams are placed.
func (p *Problem) NewState() *State {
	count := len(p.exams)
	s := &State{
		Problem: p, at: slices.Repeat([]place{nowhere}, count), cost: p.base + Cost(count)*hardUnit,
		sums: make([]int32, 2*count*int(p.stride)), present: make([]uint64, p.sittings*p.words),
		members: make([][]int32, p.sittings), position: make([]int32, count),
		halls: make([]hall, int(p.sittings)*len(p.rooms)), lengthCounts: make([]uint16, int(p.sittings)*len(p.rooms)*int(p.lengths)),
		checkCosts: make([]Cost, len(p.checks)), sittingCosts: make([]Cost, p.sittings), blame: make([]Cost, count),
		touched: make([]bool, count), counted: make([]bool, len(p.checks)+int(p.sittings)),
	}
	for i := range s.halls {
		s.halls[i].free = p.rooms[i%len(p.rooms)].seats
	}
	for e := range int32(count) {
		soft, barred := s.softSums(e), s.barSums(e)
		for sitting := range p.stride {
			if sitting < p.sittings && p.allows(e, sitting) {
				soft[sitting] = int32(min(p.own[e*p.stride+sitting], mostReach-1))
			} else {
				barred[sitting] = barUnit
			}
		}
	}
	for id := range p.checks {
		s.setCheck(int32(id), p.checks[id].weight*Cost(p.checks[id].count(s)))
	}
	s.Load(p.start)
	return s
}

func (s *State) softSums(e int32) []int32 { return s.sums[2*e*s.stride:][:s.stride] }

func (s *State) barSums(e int32) []int32 { return s.sums[(2*e+1)*s.stride:][:s.stride] }

// Cost is that of the timetable as of the last commit.
func (s *State) Cost() Cost { return s.cost }

// Solution returns a copy of the timetable.
func (s *State) Solution() Solution { return slices.Clone(s.at) }

// Load makes the timetable that of a solution.
func (s *State) Load(solution Solution) {
	for e, at := range solution {
		if at != s.at[e] {
			s.lift(int32(e))
		}
	}
	for e, at := range solution {
		if at != s.at[e] {
			s.put(int32(e), at)
		}
	}
	s.commit()
}

// lift takes an exam out of the timetable, if it is in.
func (s *State) lift(e int32) {
	if !s.touched[e] {
		s.touched[e], s.journal = true, append(s.journal, change{e, s.at[e]})
	}
	if s.isSettled = false; s.at[e].sitting != none {
		s.pending += hardUnit - s.leave(e)
	}
}

// put places an exam that has been lifted.
func (s *State) put(e int32, at place) {
	s.isSettled = false
	s.pending += s.enter(e, at) - hardUnit
}

// settle returns the move's change in checks and sitting costs.
func (s *State) settle() (change Cost) {
	s.recounts, s.isSettled = s.recounts[:0], true
	if len(s.checks) == 0 && !s.watched {
		return 0
	}
	checks := int32(len(s.checks))
	for _, c := range s.journal {
		to := s.at[c.exam]
		if to == c.from {
			continue
		}
		for _, id := range s.exams[c.exam].checks {
			if own := &s.checks[id]; !s.counted[id] && (own.readsRooms || to.sitting != c.from.sitting) {
				cost := own.weight * Cost(own.count(s))
				s.counted[id], s.recounts, change = true, append(s.recounts, recount{id, cost}), change+cost-s.checkCosts[id]
			}
		}
		for _, sitting := range [...]int32{c.from.sitting, to.sitting} {
			if s.watched && sitting != none && !s.counted[checks+sitting] {
				cost, _ := s.priceSitting(sitting)
				s.counted[checks+sitting], s.recounts, change = true, append(s.recounts, recount{checks + sitting, cost}), change+cost-s.sittingCosts[sitting]
			}
		}
	}
	for _, r := range s.recounts {
		s.counted[r.id] = false
	}
	s.work += 8 * int64(len(s.recounts))
	return change
}

func (s *State) setCheck(id int32, cost Cost) {
	if change := cost - s.checkCosts[id]; change != 0 {
		s.checkCosts[id], s.cost = cost, s.cost+change
		for _, e := range s.checks[id].exams {
			s.blame[e] += change
		}
	}
}

// commit makes the move final.
func (s *State) commit() {
	if !s.isSettled {
		s.settle()
	}
	for _, r := range s.recounts {
		if sitting := r.id - int32(len(s.checks)); sitting < 0 {
			s.setCheck(r.id, r.cost)
		} else {
			s.cost, s.sittingCosts[sitting] = s.cost+r.cost-s.sittingCosts[sitting], r.cost
		}
	}
	for _, c := range s.journal {
		if s.touched[c.exam] = false; s.at[c.exam].sitting != c.from.sitting {
			s.shift(c.exam, c.from.sitting, s.at[c.exam].sitting)
		}
	}
	s.cost += s.pending
	s.journal, s.recounts, s.pending = s.journal[:0], s.recounts[:0], 0
}

// undo takes the move back.
func (s *State) undo() {
	for _, c := range s.journal {
		if s.at[c.exam].sitting != none {
			s.leave(c.exam)
		}
	}
	for _, c := range s.journal {
		if s.touched[c.exam] = false; c.from.sitting != none {
			s.enter(c.exam, c.from)
		}
	}
	s.journal, s.recounts, s.pending, s.isSettled = s.journal[:0], s.recounts[:0], 0, true
}

// shift tells an exam's contacts that it has changed its sitting.
func (s *State) shift(e, from, to int32) {
	x := &s.exams[e]
	s.work += 2 * int64(len(x.neighbours)+len(x.contacts))
	s.cost += s.timeCost(e, to) - s.timeCost(e, from)
	if from != none && to != none {
		s.present[from*s.words+e/64] &^= 1 << (e % 64)
		s.present[to*s.words+e/64] |= 1 << (e % 64)
		spread(s.sums, x.neighbours, s.crowd.soft[to*s.stride:][:s.stride], s.crowd.soft[from*s.stride:][:s.stride], s.stride+to, s.stride+from)
	} else {
		sitting, sign := max(from, to), int32(2*oneIf(from == none)-1)
		s.present[sitting*s.words+e/64] ^= 1 << (e % 64)
		for _, n := range x.neighbours {
			addRow(s.sums[n.row:][:s.stride], s.crowd.soft[sitting*s.stride:][:s.stride], sign*n.shared)
			s.sums[n.row+s.stride+sitting] += sign * n.shared
		}
	}
	for _, c := range x.contacts {
		if from != none {
			s.addContact(c, from, -1)
		}
		if to != none {
			s.addContact(c, to, 1)
		}
	}
}

func (s *State) addContact(c contact, sitting, sign int32) {
	if c.soft != nil {
		addRow(s.softSums(c.other), c.soft[sitting*s.stride:][:s.stride], sign*c.weight)
	}
	if c.hard != nil {
		addRow(s.barSums(c.other), c.hard[sitting*s.stride:][:s.stride], sign)
	}
}

// timeCost is what an exam's sitting costs it, by itself and with its contacts, bars aside.
func (s *State) timeCost(e, sitting int32) Cost {
	if sitting == none {
		return 0
	}
	return Cost(s.sums[2*e*s.stride+sitting])
}

// barring is what keeps an exam from a sitting, and 0 if nothing does.
func (s *State) barring(e, sitting int32) int32 { return s.sums[(2*e+1)*s.stride+sitting] }

// slack is the most that moving a placed exam can save in checks and its sitting's cost.
func (s *State) slack(e int32) Cost { return max(0, s.blame[e]) + s.sittingCosts[s.at[e].sitting] }
