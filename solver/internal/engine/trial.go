package engine

// ClashChange returns the change that a move would make in the periods that pairs of neighbours share.
func (s *State) ClashChange(steps []Step) (change int) {
	for i, a := range steps {
		aFrom := s.start[a.Meeting]
		change += s.InTheWay(a.Meeting, a.Start) - s.InTheWay(a.Meeting, aFrom)
		// Each was counted as though the other stayed.
		for _, b := range steps[:i] {
			if s.Adjacent(a.Meeting, b.Meeting) {
				bFrom, aLength, bLength := s.start[b.Meeting], s.Meetings[a.Meeting].Length, s.Meetings[b.Meeting].Length
				shared := func(aAt, bAt int32) int { return int(max(0, min(aAt+aLength, bAt+bLength)-max(aAt, bAt))) }
				change += shared(a.Start, b.Start) + shared(aFrom, bFrom) - shared(a.Start, bFrom) - shared(aFrom, b.Start)
			}
		}
	}
	return change
}

// KeepsClashFree reports whether a move of meetings that have no clash sends each to an allowed start where it has none.
func (s *State) KeepsClashFree(steps []Step) bool {
	for _, step := range steps {
		meeting := &s.Meetings[step.Meeting]
		if !meeting.Allows(step.Start) || int(s.blocked[step.Meeting*s.Slots+step.Start].count()) >= len(steps) {
			return false
		}
	}
	return s.ClashChange(steps) == 0
}

// FindsRooms reports whether matching would find rooms for a move, without making it.
func (s *State) FindsRooms(steps []Step) bool {
	mark := s.Mark()
	found := s.rebookAll(steps)
	s.Undo(mark)
	return found
}

// PriceLarge is Price, and quicker for a move of whole slots.
func (s *State) PriceLarge(steps []Step, limit Cost) Cost {
	offset := s.chain.offset
	for _, step := range steps {
		offset[step.Meeting] = step.Start - s.start[step.Meeting]
	}
	var change Cost
	for _, step := range steps {
		own := offset[step.Meeting]
		for _, p := range s.Meetings[step.Meeting].pairs {
			// A pair whose meetings both move is priced from the first.
			if other := offset[p.other]; other != own && (other == 0 || p.other > step.Meeting) && s.start[p.other] != None {
				apart := s.start[step.Meeting] - s.start[p.other]
				change += Cost(p.weight) * Cost(closeness(apart+own-other)-closeness(apart))
			}
		}
	}
	for _, step := range steps {
		offset[step.Meeting] = 0
	}
	if s.Can(PairsOnly) {
		return change
	}
	return s.priceBeyondPairs(steps, change, limit)
}

// RoomlessAfter counts the meetings that matching would leave without a room
// after a move, among the move's and the others, which are placed and not in it.
func (s *State) RoomlessAfter(steps []Step, others []int32) (n int) {
	mark := s.Mark()
	for _, step := range steps {
		s.Vacate(step.Meeting)
	}
	for _, step := range steps {
		n += oneIf(!s.seatAt(step.Meeting, step.Start))
	}
	for _, m := range others {
		n += oneIf(!s.Seat(m))
	}
	s.Undo(mark)
	return n
}

// Switch is Load for a solution without clashes. It clears the way first, which spares the tables every passing one.
func (s *State) Switch(to Solution) {
	for m, start := range to.Start {
		if s.start[m] != start {
			s.shift(int32(m), None)
		}
	}
	s.Load(to)
}
