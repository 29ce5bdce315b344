package engine

import "slices"

// Pruning starts again this often at most, while it leaves further meetings with one start.
const pruningRounds = 4

// prune drops the starts that a meeting cannot have beside those that are fixed or have only one. A meeting
// that would lose all keeps them, so that triage can choose whom to leave out. It reports whether it ended before stop said so.
func (p *Problem) prune(stopsAfter func(visited int) bool) bool {
	for m := range p.Meetings {
		p.exact.units[m].setUsable(p.Meetings[m].Starts)
	}
	s := p.NewState()
	for round := 0; round < pruningRounds && (s.placePinned() || round == 0); round++ {
		for _, m := range p.Movable {
			unit, began := &p.exact.units[m], s.Work
			if s.start[m] != None {
				continue
			}
			if left := slices.DeleteFunc(slices.Clone(unit.usable), func(start int32) bool { return !s.isOpen(m, start) }); len(left) > 0 && len(left) < len(unit.usable) {
				unit.setUsable(left)
			}
			if stopsAfter(1 + int(s.Work-began)/1000) {
				return false
			}
		}
	}
	return true
}

func (s *State) isOpen(m, start int32) bool {
	return !s.Blocked(m, start) && !s.BreaksTie(m, start) && (s.Meetings[m].Bookings == 0 || !s.RoomsAreExclusive() || s.HasFreeRoom(m, start))
}

// placePinned places the meetings that have one usable start, in their room if they have one of those too. It reports whether there were any.
func (s *State) placePinned() (placed bool) {
	for _, m := range s.Movable {
		if usable := s.exact.units[m].usable; len(usable) == 1 && s.start[m] == None && s.isOpen(m, usable[0]) {
			if s.Place(m, usable[0]); len(s.AllowedRooms(m)) == 1 {
				s.SetRoom(m, 0, s.AllowedRooms(m)[0])
			}
			placed = true
		}
	}
	s.Commit()
	return placed
}
