package engine

// chainWalk is the memory of one walk along a Kempe chain.
type chainWalk struct {
	steps []Step
	// unreached holds, for the two slots, the meetings not yet in the chain.
	unreached []uint64
	// offset is how far each member moves, and zero for the rest.
	offset   []int32
	blockers []int32
}

func (p *Problem) newChainWalk() chainWalk {
	return chainWalk{unreached: make([]uint64, 2*p.setWords), offset: make([]int32, len(p.Meetings))}
}

// Chain returns the Kempe chain that sends a meeting to another start in a
// clash-free timetable: its blockers there come back by the same distance,
// theirs go forth, and so on. It returns nil when a member cannot move or there
// would be more than most. The steps are good until the next call.
func (s *State) Chain(m, start int32, most int) []Step { return s.walkChain(m, start, most, false) }

// ChainKeepingRooms is Chain in which every member keeps its room, so that the room's user is a blocker too.
func (s *State) ChainKeepingRooms(m, start int32, most int) []Step {
	steps := s.walkChain(m, start, most, true)
	for i := range steps {
		steps[i].Room = s.Room(steps[i].Meeting)
	}
	return steps
}

func (s *State) walkChain(m, start int32, most int, keepRooms bool) []Step {
	if s.UnitLengths && s.setWords > 0 {
		return s.slotChain(m, start, most, keepRooms)
	}
	walk := &s.chain
	walk.steps = append(walk.steps[:0], Step{m, start, None})
	walk.offset[m] = start - s.start[m]
	ok := s.closeChain(most, keepRooms) && s.chainIsClashFree()
	for _, step := range walk.steps {
		walk.offset[step.Meeting] = 0
	}
	if !ok {
		return nil
	}
	return walk.steps
}

func (s *State) slotChain(m, start int32, most int, keepRooms bool) []Step {
	from, words := s.start[m], s.setWords
	steps := append(s.chain.steps[:0], Step{m, start, None})
	inFrom, inStart := s.chain.unreached[:words], s.chain.unreached[words:]
	copy(inFrom, s.inSlot[from*words:])
	copy(inStart, s.inSlot[start*words:])
	inFrom[m>>6] &^= 1 << (m & 63)
	for i := 0; i < len(steps); i++ {
		member, to := steps[i].Meeting, steps[i].Start
		if meeting := &s.Meetings[member]; meeting.Fixed || meeting.startCost[to] >= HardUnit || len(steps) > most {
			return nil
		}
		unreached, back := inStart, from
		if to == from {
			unreached, back = inFrom, start
		}
		if keepRooms {
			if user := s.roomUser(member, to); user != None && unreached[user>>6]>>(user&63)&1 != 0 {
				unreached[user>>6] ^= 1 << (user & 63)
				steps = append(steps, Step{user, back, None})
			}
		} else if i > 0 && s.blocked[member*s.Slots+to].count() == 1 {
			// Its only blocker is the member that brought it in.
			continue
		}
		s.Work += 8 + 2*int64(words)
		for word, neighbours := range s.adjacent[member*words:][:len(unreached)] {
			reached := neighbours & unreached[word]
			for unreached[word] ^= reached; reached != 0; reached &= reached - 1 {
				steps = append(steps, Step{int32(word)<<6 + lowest(reached), back, None})
			}
		}
		s.chain.steps = steps
	}
	return steps
}

// roomUser returns the one meeting that has the meeting's room in a slot, or None.
func (s *State) roomUser(m, slot int32) int32 {
	if room := s.Room(m); room != None {
		return s.Occupant(m, slot, room)
	}
	return None
}

func (s *State) closeChain(most int, keepRooms bool) bool {
	walk := &s.chain
	for i := 0; i < len(walk.steps); i++ {
		step := walk.steps[i]
		if meeting := &s.Meetings[step.Meeting]; meeting.Fixed || !meeting.Allows(step.Start) || len(walk.steps) > most {
			return false
		}
		s.Work += 20
		walk.blockers = s.AppendBlockers(walk.blockers[:0], step.Meeting, step.Start)
		if room := s.Room(step.Meeting); keepRooms && room != None {
			walk.blockers = s.AppendOccupants(walk.blockers, step.Meeting, step.Start, room)
		}
		for _, blocker := range walk.blockers {
			if walk.offset[blocker] == 0 {
				walk.offset[blocker] = -walk.offset[step.Meeting]
				walk.steps = append(walk.steps, Step{blocker, s.start[blocker] + walk.offset[blocker], None})
			}
		}
	}
	return true
}

// chainIsClashFree catches members that would pass each other only part of the way.
func (s *State) chainIsClashFree() bool {
	for i, a := range s.chain.steps {
		for _, b := range s.chain.steps[:i] {
			if a.Start < b.Start+s.Meetings[b.Meeting].Length && b.Start < a.Start+s.Meetings[a.Meeting].Length && s.Adjacent(a.Meeting, b.Meeting) {
				return false
			}
		}
	}
	return true
}

// PriceChain is Price for the steps of a Chain, and quicker.
func (s *State) PriceChain(steps []Step, limit Cost) Cost {
	if !s.hasPairs || !s.pairsClash || !s.UnitLengths {
		return s.Price(steps, limit)
	}
	change := s.priceChainPairs(steps, s.start[steps[0].Meeting], steps[0].Start)
	if s.onlyPairs {
		return change
	}
	return s.priceBeyondPairs(steps, change, limit)
}
