package engine

import "iter"

// Violations yields, for each hard violation that a placed meeting has a part in
// or could mend, the meetings of which one must move to end it. The caller must
// change neither them nor the state meanwhile.
func (s *State) Violations(m int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		meeting, start := &s.Meetings[m], s.start[m]
		s.Work += 40
		if start == None || s.faultyAlone(m) && !yield([]int32{m}) {
			return
		}
		for _, other := range s.AppendRoomTied(s.AppendTied(s.AppendBlockers(nil, m, start), m, start), m, start, s.mainRoom(m)) {
			if !yield([]int32{m, other}) {
				return
			}
		}
		if s.RoomsAreExclusive() && s.RoomClashes(m) && !yield(s.withRoomMates(m)) {
			return
		}
		s.Cost()
		for _, c := range meeting.checks {
			if s.checkCost[c] >= HardUnit && !yield(s.checks[c].meetings) {
				return
			}
		}
		for _, firstDay := range meeting.tracks {
			if track := firstDay / s.Days; s.hasHardDay(track) && !yield(s.Tracks[track].Meetings) {
				return
			}
		}
	}
}

func (s *State) faultyAlone(m int32) bool {
	for _, room := range s.RoomsOf(m) {
		if room == None || s.RoomCost(m, room) >= HardUnit {
			return true
		}
	}
	return !s.Meetings[m].Allows(s.start[m])
}

func (s *State) withRoomMates(m int32) []int32 {
	mates := []int32{m}
	for _, room := range s.RoomsOf(m) {
		if room != None {
			mates = s.AppendOccupants(mates, m, s.start[m], room)
		}
	}
	return mates
}

func (s *State) hasHardDay(track int32) bool {
	for day := int32(0); s.Tracks[track].hasTable && day < s.Days; day++ {
		if s.DayCost(track, day) >= HardUnit {
			return true
		}
	}
	return false
}

// Seatings yields every choice of rooms that the meeting could have by itself,
// in one slice that it reuses. Only the first room's position can matter, so the rest rise.
func (p *Problem) Seatings(m int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		rooms, usable := make([]int32, p.Meetings[m].Bookings), p.UsableRooms(m)
		var fill func(k, from int) bool
		fill = func(k, from int) bool {
			if k == len(rooms) {
				return yield(rooms)
			}
			for i := from; i < len(usable); i++ {
				if k > 0 && usable[i] == rooms[0] {
					continue
				}
				if rooms[k] = usable[i]; !fill(k+1, min(k, 1)*(i+1)) {
					return false
				}
			}
			return true
		}
		fill(0, 0)
	}
}

// UsableRooms lists, rising, the rooms that any of the meeting's bookings may have.
func (p *Problem) UsableRooms(m int32) []int32 {
	meeting := &p.Meetings[m]
	if meeting.Bookings == 0 {
		return nil
	}
	// A preset room narrows only the first booking.
	return p.bookings[meeting.FirstBooking+meeting.Bookings-1].choice.rooms
}

// Put places the meeting at start in the rooms, whatever that breaks.
func (s *State) Put(m, start int32, rooms []int32) {
	s.Place(m, start)
	for k, room := range rooms {
		if room != None {
			s.SetRoom(m, int32(k), room)
		}
	}
}
