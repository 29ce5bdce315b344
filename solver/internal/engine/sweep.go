package engine

import "math/bits"

// Sweep returns every Kempe chain of several one-period meetings between two slots of a
// clash-free timetable. Making one leaves the others good. Calling Chain for each
// meeting would walk the longest chain again and again, and seldom meet the short ones.
// The result is good until the next call of either. The problem must have Sweeps.
func (s *State) Sweep(a, b int32) [][]Step {
	walk, words := &s.chain, s.setWords
	inA, inB := walk.unreached[:words], walk.unreached[words:2*words]
	left := [2]int{s.gatherBlocked(inA, a, b), s.gatherBlocked(inB, b, a)}
	walk.steps, walk.chains = walk.steps[:0], walk.chains[:0]
	for word := range inA {
		for inA[word] != 0 {
			first, m := len(walk.steps), int32(word)<<6+lowest(inA[word])
			inA[word] &= inA[word] - 1
			left[0]--
			walk.steps = append(walk.steps, Step{m, b, None})
			s.spread(first, &left, a, b)
			if chain := walk.steps[first:]; s.mayTake(chain) {
				walk.chains = append(walk.chains, chain)
			}
		}
	}
	s.Work += 40 + 10*int64(len(walk.steps))
	return walk.chains
}

// gatherBlocked makes set the meetings of one slot that have a neighbour in another, and counts them.
func (s *State) gatherBlocked(set []uint64, slot, other int32) (count int) {
	column, slots := s.blocked[other:], s.Slots
	for word, members := range s.inSlot[slot*s.setWords:][:len(set)] {
		var blocked uint64
		for ; members != 0; members &= members - 1 {
			if column[(int32(word)<<6+lowest(members))*slots] != 0 {
				blocked |= members & -members
			}
		}
		set[word], count = blocked, count+bits.OnesCount64(blocked)
	}
	return count
}

// spread completes the chain whose first step, from a to b, is the walk's step rank. Left counts the unreached of each slot.
func (s *State) spread(rank int, left *[2]int, a, b int32) {
	walk, words := &s.chain, s.setWords
	behind, ahead, reached := walk.unreached[:words], walk.unreached[words:2*words], walk.unreached[2*words:][:words]
	for side := 1; rank < len(walk.steps) && left[side] > 0; side ^= 1 {
		members := walk.steps[rank:]
		rank = len(walk.steps)
		unite(reached, s.adjacent, members)
		s.Work += int64(len(members)+2) * (2 + int64(words)/2)
		for word, set := range reached {
			set &= ahead[word]
			for ahead[word] ^= set; set != 0; set &= set - 1 {
				walk.steps = append(walk.steps, Step{int32(word)<<6 + lowest(set), a, None})
			}
		}
		left[side] -= len(walk.steps) - rank
		ahead, behind, a, b = behind, ahead, b, a
	}
}

// unite makes set the union of the members' rows in a table of sets.
func unite(set, table []uint64, members []Step) {
	clear(set)
	for _, member := range members {
		for word, row := range table[int(member.Meeting)*len(set):][:len(set)] {
			set[word] |= row
		}
	}
}

func (s *State) mayTake(steps []Step) bool {
	if s.Can(FreeStarts) {
		return true
	}
	for _, step := range steps {
		if meeting := &s.Meetings[step.Meeting]; meeting.Fixed || meeting.Length > 1 || meeting.startCost[step.Start] >= HardUnit {
			return false
		}
	}
	return true
}
