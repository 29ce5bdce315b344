package engine

import "slices"

// Blocked reports whether a neighbour is in the way of the meeting at start.
func (s *State) Blocked(m, start int32) bool {
	if s.exact != nil {
		return s.blockedExactly(m, start)
	}
	return s.BlockedOnGrid(m, start)
}

// BlockedOnGrid is Blocked for the grid's own moves, into which it inlines.
func (s *State) BlockedOnGrid(m, start int32) bool {
	var all tally
	for _, neighbours := range s.blocked[m*s.Slots+start:][:s.Meetings[m].Length] {
		all |= neighbours
	}
	return all != 0
}

// Blockers counts the meeting's neighbours in a slot.
func (s *State) Blockers(m, slot int32) int {
	s.Work += 2
	return int(s.blocked[m*s.Slots+slot].count())
}

// Adjacent reports whether two meetings are neighbours.
func (p *Problem) Adjacent(a, b int32) bool {
	if p.Can(DenseTables) {
		return p.adjacent[a*p.setWords+b>>6]>>(b&63)&1 != 0
	}
	_, found := slices.BinarySearch(p.Meetings[a].Neighbours, b)
	return found
}

// AppendBlockers adds the neighbours in the way of the meeting at start that the list lacks.
func (s *State) AppendBlockers(blockers []int32, m, start int32) []int32 {
	if s.exact != nil {
		return s.appendBlockersExactly(blockers, m, start)
	}
	meeting := &s.Meetings[m]
	s.Work += 12
	add := func(other int32) {
		if !slices.Contains(blockers, other) {
			blockers = append(blockers, other)
		}
	}
	for slot := start; slot < start+meeting.Length; slot++ {
		switch neighbours := s.blocked[m*s.Slots+slot]; {
		case neighbours == 0:
		case neighbours.count() == 1:
			add(neighbours.lone())
		case s.Can(DenseTables) && int(s.setWords) < len(meeting.Neighbours):
			for word := range s.setWords {
				for set := s.adjacent[m*s.setWords+word] & s.inSlot[slot*s.setWords+word]; set != 0; set &= set - 1 {
					add(word<<6 + lowest(set))
				}
			}
		default:
			for _, other := range meeting.Neighbours {
				if s.overlaps(other, slot, 1) {
					add(other)
				}
			}
		}
	}
	return blockers
}

// AppendTied adds the meetings with which the meeting at start would break a hard link, if the list lacks them.
func (s *State) AppendTied(tied []int32, m, start int32) []int32 {
	if s.exact != nil {
		return s.appendTiedExactly(tied, m, start)
	}
	for _, member := range s.Meetings[m].ties {
		s.broken = s.appendBroken(s.broken[:0], member, start)
		for _, other := range s.broken {
			if !slices.Contains(tied, other) {
				tied = append(tied, other)
			}
		}
	}
	return tied
}

// BreaksTie reports whether the meeting at start would break a hard link.
func (s *State) BreaksTie(m, start int32) bool {
	if s.exact != nil {
		return s.breaksTieExactly(m, start)
	}
	for _, member := range s.Meetings[m].ties {
		if s.broken = s.appendBroken(s.broken[:0], member, start); len(s.broken) > 0 {
			return true
		}
	}
	return false
}

// BreaksAnyTie reports whether a placed meeting breaks a hard link by its time or its room.
func (s *State) BreaksAnyTie(m int32) bool {
	return s.BreaksTie(m, s.start[m]) || len(s.AppendRoomTied(nil, m, s.start[m], s.mainRoom(m))) > 0
}

func (s *State) meetsOn(m, day int32) bool {
	if s.exact != nil {
		return s.held[m].days>>day&1 != 0
	}
	return s.start[m] != None && s.DayOf[s.start[m]] == day
}

// AppendOffenders adds the meetings, some more than once, that have a part in
// a violation which costs at least least. Clashes and unplaced meetings are left out.
func (s *State) AppendOffenders(offenders []int32, least Cost) []int32 {
	s.Cost()
	s.Work += int64(len(s.checks) + len(s.days) + 4*len(s.Meetings))
	for c, cost := range s.checkCost {
		if cost >= least {
			offenders = append(offenders, s.checks[c].meetings...)
		}
	}
	for i, word := range s.days {
		if word > s.periodBits && s.dayCosts[word] >= least {
			for _, m := range s.Tracks[int32(i)/s.Days].Meetings {
				if s.meetsOn(m, int32(i)%s.Days) {
					offenders = append(offenders, m)
				}
			}
		}
	}
	if s.exact != nil {
		return s.appendOffendersExactly(offenders, least)
	}
	for m, start := range s.start {
		if start == None {
			continue
		}
		meeting := &s.Meetings[m]
		own := meeting.startCost[start] + s.linkCost(meeting, start)
		if len(meeting.pairs) > 0 {
			own += Cost(s.near(int32(m), start))
		}
		if room := s.Room(int32(m)); room != None && meeting.RoomMatters {
			own += s.RoomCost(int32(m), room)
		}
		if own >= least {
			offenders = append(offenders, int32(m))
		}
	}
	return offenders
}
