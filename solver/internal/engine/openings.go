package engine

// Openings is where one meeting could start within a band: a run of whole days
// that has at most 64 slots. Bit i of each set is the slot First+i.
type Openings struct {
	First int32
	// Free starts have no neighbour in the way. Single ones have some, but never two in one slot.
	Free, Single uint64
	// Allowed holds both, and the starts with more in the way.
	Allowed uint64
}

// Openings scans one of the problem's Bands for the meeting's allowed starts, other than its own.
func (s *State) Openings(m, band int32) Openings {
	meeting, first := &s.Meetings[m], band*s.BandSlots
	none, few := scanTallies(s.blocked[m*s.Slots+first:], s.BandSlots)
	for range meeting.Length - 1 {
		none, few = none&(none>>1), few&(few>>1)
	}
	allowed := meeting.startSets[band] &^ (1 << uint32(s.start[m]-first))
	return Openings{first, none & allowed, few &^ none & allowed, allowed}
}

// OnlyBlocker returns the one neighbour in the way of the meeting at a Single start, or None if there are several.
func (s *State) OnlyBlocker(m, start int32) int32 {
	var only tally
	for _, neighbours := range s.blocked[m*s.Slots+start:][:s.Meetings[m].Length] {
		if neighbours != 0 && only != 0 && neighbours != only {
			return None
		}
		only = max(only, neighbours)
	}
	return only.lone()
}

// Admits reports whether the meeting may move to start once another meeting has left.
func (s *State) Admits(m, start, leaving int32) bool {
	meeting, gone := &s.Meetings[m], tallyOf(leaving)
	if first := s.blocked[m*s.Slots+start]; first != gone && first != 0 || meeting.Fixed || !meeting.Allows(start) {
		return false
	}
	for _, neighbours := range s.blocked[m*s.Slots+start:][1:meeting.Length] {
		if neighbours != gone && neighbours != 0 {
			return false
		}
	}
	return true
}

// CanTrade reports whether another meeting, the only one in the way of the
// meeting m at start, can take m's place without a clash.
func (s *State) CanTrade(m, start, other int32) bool {
	from := s.start[m]
	s.Work += 4
	return s.Admits(other, from, m) && (start >= from+s.Meetings[other].Length || from >= start+s.Meetings[m].Length)
}

// scanTalliesPortably returns the sets of the first n tallies that count none, and at most one.
// Bits from n up mean nothing.
func scanTalliesPortably(row []tally, n int32) (none, few uint64) {
	for i, neighbours := range row[:n] {
		count := uint64(neighbours.count())
		none |= (count - 1) >> 63 << (i & 63)
		few |= (count - 2) >> 63 << (i & 63)
	}
	return none, few
}
