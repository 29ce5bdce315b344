package engine

import "slices"

// A search for a room gives up after displacing this many bookings, which only
// projects with hundreds of rooms reach.
const mostDisplacements = 64

// Seat finds rooms for a placed meeting's empty bookings, moving other meetings
// to other rooms along an augmenting path if it must. It reports whether it
// found them all.
func (s *State) Seat(m int32) bool { return s.seatAt(m, s.start[m]) }

// SeatInFreeRooms is Seat that moves no other meeting.
func (s *State) SeatInFreeRooms(m int32) {
	meeting := &s.Meetings[m]
	for b := meeting.FirstBooking; b < meeting.FirstBooking+meeting.Bookings; b++ {
		if s.room[b] == None {
			s.book(b, s.start[m], s.cheapestFree(b, s.start[m]))
		}
	}
}

func (s *State) seatAt(m, start int32) bool {
	meeting := &s.Meetings[m]
	for b := meeting.FirstBooking; b < meeting.FirstBooking+meeting.Bookings; b++ {
		if s.room[b] != None {
			continue
		}
		clear(s.visited)
		budget := mostDisplacements
		if !s.augment(b, start, &budget) && !s.overbook(b, start) {
			return false
		}
	}
	return true
}

// augment books a free room, or one whose only user can be booked elsewhere in turn.
func (s *State) augment(b, start int32, budget *int) bool {
	if room := s.cheapestFree(b, start); room != None {
		s.book(b, start, room)
		return true
	}
	booking := &s.bookings[b]
	for word := range s.roomWords {
		open := s.allowedAt(booking, start, word)
		for ; open&^s.visited[word] != 0 && *budget > 0; open &= open - 1 {
			open &^= s.visited[word]
			s.visited[word] |= open & -open
			room := word<<6 + lowest(open)
			var user int32
			if s.exact != nil {
				user = s.onlyUserExactly(b, start, room)
			} else {
				user = s.onlyUser(booking, start, room)
			}
			if user == None || s.bookings[user].fixed || s.bookings[user].meeting == booking.meeting {
				continue
			}
			*budget--
			mark, userStart := s.Mark(), s.bookedAt[user]
			s.book(user, None, None)
			s.book(b, start, room)
			if s.augment(user, userStart, budget) {
				return true
			}
			s.Undo(mark)
		}
	}
	return false
}

// onlyUser returns the one booking that has the room while this booking would, or None.
func (s *State) onlyUser(booking *booking, start, room int32) int32 {
	user := int32(None)
	for lanes := s.lanes[booking.meeting]; lanes != 0; lanes &= lanes - 1 {
		first := s.firstCell(lanes, start)
		for cell := first; cell < first+booking.length; cell++ {
			switch users := s.users[cell*int32(len(s.Rooms))+room]; {
			case users == 0:
			case users.count() > 1 || user != None && user != users.lone():
				return None
			default:
				user = users.lone()
			}
		}
	}
	return user
}

// cheapestFree returns the booking's cheapest free room at start, the smallest among equals, or None.
func (s *State) cheapestFree(b, start int32) int32 {
	if s.exact != nil {
		return s.cheapestFreeExactly(b, start)
	}
	booking := &s.bookings[b]
	meeting := &s.Meetings[booking.meeting]
	best, least := int32(None), Unbounded
	for word := range s.roomWords {
		_, free := s.openRooms(booking, start, word)
		for ; free != 0; free &= free - 1 {
			room := word<<6 + lowest(free)
			if meeting.Bookings > 1 && slices.Contains(s.RoomsOf(booking.meeting), room) {
				continue
			}
			if !meeting.RoomMatters {
				return room
			}
			if cost := s.costInRoom(b, start, room, least); cost < least {
				best, least = room, cost
			}
			if least == 0 {
				return best
			}
		}
	}
	return best
}

// costInRoom sums the room's cost and the meeting's checks with the booking there, stopping once that reaches enough.
func (s *State) costInRoom(b, start, room int32, enough Cost) Cost {
	m := s.bookings[b].meeting
	cost, oldRoom, oldStart := s.bookings[b].choice.cost(room), s.room[b], s.start[m]
	s.room[b], s.start[m] = room, start
	for _, c := range s.Meetings[m].priced {
		if check := &s.checks[c]; check.readsRooms && cost < enough {
			cost += check.weight * Cost(check.count(s))
		}
	}
	s.room[b], s.start[m] = oldRoom, oldStart
	return cost
}

// overbook books the room with the fewest users, where room clashes are not hard.
func (s *State) overbook(b, start int32) bool {
	if s.RoomsAreExclusive() {
		return false
	}
	booking := &s.bookings[b]
	best, least := int32(None), Unbounded
	for word := range s.roomWords {
		for open := s.allowedAt(booking, start, word); open != 0; open &= open - 1 {
			room := word<<6 + lowest(open)
			var cost Cost
			if s.exact != nil {
				cost = s.overbookCost(b, start, room)
			} else {
				users := s.users[s.firstCell(s.lanes[booking.meeting], start)*int32(len(s.Rooms))+room].count()
				cost = s.costInRoom(b, start, room, least) + s.roomClash*Cost(users)
			}
			if cost < least && !slices.Contains(s.RoomsOf(booking.meeting), room) {
				best, least = room, cost
			}
		}
	}
	if best != None {
		s.book(b, start, best)
	}
	return best != None
}

// AppendRoomRivals adds the meetings any one of whose removal is likely to free
// a room for the meeting at start: the users of the rooms that an augmenting path reaches.
func (s *State) AppendRoomRivals(rivals []int32, m, start int32) (_ []int32, roomIsFree bool) {
	if s.Can(OneWordRooms) {
		return s.appendSimpleRivals(rivals, m, start)
	}
	clear(s.visited)
	queue := append(s.sorted[:0], s.Meetings[m].FirstBooking)
	for i := 0; i < len(queue) && i < mostDisplacements; i++ {
		booking, at := &s.bookings[queue[i]], start
		if i > 0 {
			at = s.bookedAt[queue[i]]
			rivals = append(rivals, booking.meeting)
		}
		for word := range s.roomWords {
			open, free := s.openRooms(booking, at, word)
			if free&^s.visited[word] != 0 {
				s.sorted = queue
				s.Work += 10 * int64(i+1)
				return rivals, true
			}
			open &^= s.visited[word]
			for s.visited[word] |= open; open != 0; open &= open - 1 {
				if user := s.onlyUser(booking, at, word<<6+lowest(open)); user != None && !s.bookings[user].fixed {
					queue = append(queue, user)
				}
			}
		}
	}
	s.sorted = queue
	s.Work += 10 * int64(len(queue))
	return rivals, false
}

// MaySeat reports whether matching is likely to find an unplaced meeting a room at start.
func (s *State) MaySeat(m, start int32) bool {
	if s.exact != nil {
		defer s.Undo(s.Mark())
		return s.Move(m, start)
	}
	_, matches := s.AppendRoomRivals(nil, m, start)
	return matches
}

// appendSimpleRivals is AppendRoomRivals where a slot's rooms are one word, each with at most one user.
func (s *State) appendSimpleRivals(rivals []int32, m, start int32) (_ []int32, roomIsFree bool) {
	users, taken := s.users[int(start)*len(s.Rooms):], s.taken[start]
	reached := s.roomSets[s.Meetings[m].FirstBooking]
	for seen := uint64(0); reached&^taken == 0; {
		if reached == seen {
			return rivals, false
		}
		room := lowest(reached &^ seen)
		seen |= 1 << room
		s.Work += 4
		if user := users[room]; user.count() == 1 && !s.bookings[user.lone()].fixed {
			rivals, reached = append(rivals, s.bookings[user.lone()].meeting), reached|s.roomSets[user.lone()]
		}
	}
	return rivals, true
}

// wanting returns the meeting's first booking that has no room, or else its last.
func (s *State) wanting(m int32) *booking {
	meeting := &s.Meetings[m]
	b := meeting.FirstBooking
	for b < meeting.FirstBooking+meeting.Bookings-1 && s.room[b] != None {
		b++
	}
	return &s.bookings[b]
}

// WantedRooms is AllowedRooms for the first of the meeting's bookings that lacks a room.
func (s *State) WantedRooms(m int32) []int32 { return s.wanting(m).choice.rooms }

// RoomIsUsable is RoomIsOpen for the first of the meeting's bookings that lacks a room.
func (s *State) RoomIsUsable(m, start, room int32) bool {
	open := s.allowedAt(s.wanting(m), start, room>>6)
	return open>>(room&63)&1 != 0
}

// HasFreeRoom reports whether FreeRoom would find one, without pricing any.
func (s *State) HasFreeRoom(m, start int32) bool {
	if s.exact != nil {
		return s.hasFreeRoomExactly(m, start)
	}
	booking := &s.bookings[s.Meetings[m].FirstBooking]
	for word := range s.roomWords {
		if _, free := s.openRooms(booking, start, word); free != 0 {
			return true
		}
	}
	return false
}
