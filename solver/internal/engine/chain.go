package engine

import "slices"

// chainWalk is the memory of one walk along a Kempe chain.
type chainWalk struct {
	steps []Step
	// chains divides the steps of a Sweep.
	chains [][]Step
	// unreached holds, for the two slots, the meetings not yet in the chain, and then a set to gather neighbours in.
	unreached []uint64
	// offset is how far each member moves, and zero for the rest.
	offset   []int32
	blockers []int32
}

func (p *Problem) newChainWalk() chainWalk {
	return chainWalk{steps: make([]Step, 0, min(len(p.Meetings), 64*int(p.setWords))), unreached: make([]uint64, 3*p.setWords), offset: make([]int32, len(p.Meetings))}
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
	if s.Can(SlotChains) {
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

// slotChain walks between two slots on bit sets, a whole rank of members at a time.
func (s *State) slotChain(m, start int32, most int, keepRooms bool) []Step {
	walk, words := &s.chain, s.setWords
	to, back := start, s.start[m]
	ahead, behind, reached := walk.unreached[:words], walk.unreached[words:2*words], walk.unreached[2*words:][:words]
	copy(ahead, s.inSlot[to*words:])
	copy(behind, s.inSlot[back*words:])
	clear(reached)
	behind[m>>6] &^= 1 << (m & 63)
	walk.steps = append(walk.steps[:0], Step{m, to, None})
	for rank := 0; rank < len(walk.steps); {
		members := walk.steps[rank:]
		if rank = len(walk.steps); rank > most {
			return nil
		}
		for _, step := range members {
			member := step.Meeting
			if meeting := &s.Meetings[member]; meeting.Fixed || meeting.startCost[to] >= HardUnit {
				return nil
			}
			for word, neighbours := range s.adjacent[member*words:][:len(reached)] {
				reached[word] |= neighbours
			}
			if keepRooms {
				if user := s.roomUser(member, to); user != None {
					reached[user>>6] |= 1 << (user & 63)
				}
			}
		}
		s.Work += int64(len(members))*(6+int64(words)/2) + 2*int64(words)
		for word, set := range reached {
			set &= ahead[word]
			for ahead[word] ^= set; set != 0; set &= set - 1 {
				walk.steps = append(walk.steps, Step{int32(word)<<6 + lowest(set), back, None})
			}
		}
		ahead, behind, to, back = behind, ahead, back, to
		clear(reached)
	}
	return walk.steps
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
	if !s.Can(ChainPairs) || !s.UnitLengths && slices.ContainsFunc(steps, func(step Step) bool { return s.Meetings[step.Meeting].Length > 1 }) {
		return s.Price(steps, limit)
	}
	change := s.priceChainPairs(steps, s.start[steps[0].Meeting], steps[0].Start)
	if s.Can(PairsOnly) {
		return change
	}
	return s.priceBeyondPairs(steps, change, limit)
}
