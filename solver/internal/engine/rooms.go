package engine

import (
	"math/bits"
	"slices"
)

// roomState is the part of a State about rooms.
type roomState struct {
	// room and bookedAt are each booking's room and the start that it holds it for.
	room, bookedAt []int32
	// missing counts, for each meeting, its start and the rooms that it lacks.
	missing []int32
	// users tallies the bookings in each cell and room, and seated sums their seats where rooms are shared.
	users  []tally
	seated []int32
	// taken holds each cell's set of rooms in use, shared ones aside.
	taken []uint64
	// visited is the set of rooms that the current search for a room has tried.
	visited []uint64
}

func (p *Problem) newRoomState() roomState {
	cells := int(p.laneCount*p.Slots) * oneIf(p.exact == nil)
	r := roomState{
		room: filled(len(p.bookings), None), bookedAt: filled(len(p.bookings), None), missing: make([]int32, len(p.Meetings)),
		users: make([]tally, cells*len(p.Rooms)), taken: make([]uint64, cells*int(p.roomWords)), visited: make([]uint64, p.roomWords),
	}
	if p.anyShared {
		r.seated = make([]int32, len(r.users))
	}
	for m, meeting := range p.Meetings {
		r.missing[m] = 1 + meeting.Bookings
	}
	return r
}

// firstCell is the cell of start in the lowest of the lanes.
func (p *Problem) firstCell(lanes uint8, start int32) int32 {
	return int32(bits.TrailingZeros8(lanes))*p.Slots + start
}

// extraUsers counts the room-clash violations of so many users and seats in a room at once.
func (p *Problem) extraUsers(room, users, seats int32) int32 {
	if shared := p.sharedSeats[room]; users < 2 || shared != None && seats <= shared {
		return 0
	}
	return users - 1
}

// AllowedRooms lists the rooms where the meeting's first booking breaks no hard rule by itself.
func (p *Problem) AllowedRooms(m int32) []int32 {
	if p.Meetings[m].Bookings == 0 {
		return nil
	}
	return p.bookings[p.Meetings[m].FirstBooking].choice.rooms
}

// RoomCost is what a room costs the meeting, whatever the time and the other meetings.
func (p *Problem) RoomCost(m, room int32) Cost {
	return p.bookings[p.Meetings[m].FirstBooking].choice.cost(room)
}

// RoomsOf returns the room, or None, of each of the meeting's bookings. The caller must not change it.
func (s *State) RoomsOf(m int32) []int32 {
	meeting := &s.Meetings[m]
	return s.room[meeting.FirstBooking : meeting.FirstBooking+meeting.Bookings]
}

// Room returns the meeting's first room, or None.
func (s *State) Room(m int32) int32 {
	if meeting := &s.Meetings[m]; meeting.Bookings > 0 {
		return s.room[meeting.FirstBooking]
	}
	return None
}

// SetRoom gives a placed meeting's kth booking the room, or None, even if that is a clash.
func (s *State) SetRoom(m, k, room int32) { s.book(s.Meetings[m].FirstBooking+k, s.start[m], room) }

// Vacate takes the meeting out of its rooms.
func (s *State) Vacate(m int32) {
	for k, room := range s.RoomsOf(m) {
		if room != None {
			s.book(s.Meetings[m].FirstBooking+int32(k), None, None)
		}
	}
}

func (s *State) book(b, start, room int32) {
	s.journal = append(s.journal, change{None, b, s.bookedAt[b], s.room[b]})
	s.rebook(b, start, room)
}

func (s *State) rebook(b, start, room int32) {
	if s.exact != nil {
		s.rebookExactly(b, start, room)
		return
	}
	booking := &s.bookings[b]
	if old := s.room[b]; old != None {
		s.occupy(b, s.bookedAt[b], old, -1)
	}
	if room != None {
		s.occupy(b, start, room, 1)
	}
	s.room[b], s.bookedAt[b] = room, start
	s.touch(&s.Meetings[booking.meeting])
	s.Work += 20
}

// occupy adds the booking to a room, or with sign -1 takes it out.
func (s *State) occupy(b, start, room, sign int32) {
	booking, rooms := &s.bookings[b], int32(len(s.Rooms))
	s.cost += Cost(sign) * booking.choice.cost(room)
	s.addMissing(booking.meeting, -sign)
	for lanes := s.lanes[booking.meeting]; lanes != 0; lanes &= lanes - 1 {
		first := s.firstCell(lanes, start)
		for cell := first; cell < first+booking.length; cell++ {
			place := cell*rooms + room
			before := s.users[place].count()
			s.users[place] += tally(sign) * tallyOf(b)
			switch {
			case s.anyShared && s.sharedSeats[room] != None:
				seats := s.seated[place]
				s.seated[place] += sign * booking.seats
				s.cost += s.roomClash * Cost(s.extraUsers(room, before+sign, s.seated[place])-s.extraUsers(room, before, seats))
			case min(before, before+sign) == 0:
				s.taken[cell*s.roomWords+room>>6] ^= 1 << (room & 63)
			default:
				s.cost += s.roomClash * Cost(sign)
			}
		}
	}
}

// allowedAt returns one word of the rooms that the booking may have at start.
func (s *State) allowedAt(booking *booking, start, word int32) uint64 {
	open := booking.choice.set[word]
	if booking.bars != nil {
		open &^= s.barredAt(booking.bars, booking.meeting, start)[word]
	}
	switch {
	case !booking.avoidsClosed:
	case s.exact == nil:
		for slot := start; slot < start+booking.length; slot++ {
			open &^= s.closedRooms[slot*s.roomWords+word]
		}
	default:
		if closed := s.moment(booking.meeting, start).closed; closed != nil {
			open &^= closed[word]
		}
	}
	return open
}

// openRooms returns, on the grid, one word of the rooms that the booking may have at start, and of those among them that nobody has taken.
func (s *State) openRooms(booking *booking, start, word int32) (open, free uint64) {
	if open = booking.choice.set[word]; booking.avoidsClosed || booking.bars != nil {
		open = s.allowedAt(booking, start, word)
	}
	free = open
	for lanes := s.lanes[booking.meeting]; lanes != 0; lanes &= lanes - 1 {
		first := s.firstCell(lanes, start)
		for cell := first; cell < first+booking.length; cell++ {
			free &^= s.taken[cell*s.roomWords+word]
		}
	}
	if s.anyShared {
		for rest := free; rest != 0; rest &= rest - 1 {
			if !s.hasSeats(booking, start, word<<6+lowest(rest)) {
				free &^= rest & -rest
			}
		}
	}
	return open, free
}

func lowest(set uint64) int32 { return int32(bits.TrailingZeros64(set)) }

// hasSeats reports whether a room that is not taken can have the booking too.
func (s *State) hasSeats(booking *booking, start, room int32) bool {
	if s.sharedSeats[room] == None {
		return true
	}
	for lanes := s.lanes[booking.meeting]; lanes != 0; lanes &= lanes - 1 {
		first := s.firstCell(lanes, start)
		for cell := first; cell < first+booking.length; cell++ {
			if place := cell*int32(len(s.Rooms)) + room; s.extraUsers(room, s.users[place].count()+1, s.seated[place]+booking.seats) > 0 {
				return false
			}
		}
	}
	return true
}

// RoomIsFree reports whether the meeting's first booking may have the room at start and nobody, itself included, has it.
func (s *State) RoomIsFree(m, start, room int32) bool {
	if s.exact != nil {
		b := s.Meetings[m].FirstBooking
		return s.bookings[b].choice.set[room>>6]>>(room&63)&1 != 0 && s.isFreeExactly(b, start, room)
	}
	_, free := s.openRooms(&s.bookings[s.Meetings[m].FirstBooking], start, room>>6)
	return free>>(room&63)&1 != 0
}

// RoomIsEmpty reports whether no other meeting has the room while the meeting would, starting at start.
func (s *State) RoomIsEmpty(m, start, room int32) bool {
	s.sorted = s.AppendOccupants(s.sorted[:0], m, start, room)
	return len(s.sorted) == 0
}

// RoomIsOpen reports whether the meeting's first booking may have the room at start, whoever else has it.
func (s *State) RoomIsOpen(m, start, room int32) bool {
	open := s.allowedAt(&s.bookings[s.Meetings[m].FirstBooking], start, room>>6)
	return open>>(room&63)&1 != 0
}

// FreeRoom returns the cheapest room for which RoomIsFree, or None.
func (s *State) FreeRoom(m, start int32) int32 {
	return s.cheapestFree(s.Meetings[m].FirstBooking, start)
}

// Occupant returns the one meeting in the room in a slot of the meeting m's weeks, or None.
func (s *State) Occupant(m, slot, room int32) int32 {
	if users := s.users[s.firstCell(s.lanes[m], slot)*int32(len(s.Rooms))+room]; users.count() == 1 {
		return s.bookings[users.lone()].meeting
	}
	return None
}

// AppendOccupants adds the meetings, each once, that have the room while the meeting m would, starting at start.
func (s *State) AppendOccupants(meetings []int32, m, start, room int32) []int32 {
	if s.exact != nil {
		return s.appendOccupantsExactly(meetings, m, start, room)
	}
	s.Work += 15
	add := func(b int32) {
		if other := s.bookings[b].meeting; other != m && !slices.Contains(meetings, other) {
			meetings = append(meetings, other)
		}
	}
	for lanes := s.lanes[m]; lanes != 0; lanes &= lanes - 1 {
		for i := range s.Meetings[m].Length {
			users := s.users[s.firstCell(lanes, start+i)*int32(len(s.Rooms))+room]
			if users.count() == 1 {
				add(users.lone())
			}
			// A tally cannot be read back when it holds several, so they are sought among the bookings.
			for b, left := 0, users.count(); users.count() > 1 && left > 0; b++ {
				skipped := slices.Index(s.room[b:], room)
				if skipped < 0 {
					break
				}
				b += skipped
				if other := s.bookings[b].meeting; s.lanes[other]&lanes&-lanes != 0 && s.overlaps(other, start+i, 1) {
					add(int32(b))
					left--
				}
			}
		}
	}
	return meetings
}

// RoomClashes reports whether a room of the meeting is overbooked while it is there.
func (s *State) RoomClashes(m int32) bool {
	if s.exact != nil {
		return s.roomClashesExactly(m)
	}
	for _, room := range s.RoomsOf(m) {
		for lanes := s.lanes[m]; room != None && lanes != 0; lanes &= lanes - 1 {
			for i := range s.Meetings[m].Length {
				place, seats := s.firstCell(lanes, s.start[m]+i)*int32(len(s.Rooms))+room, int32(0)
				if s.anyShared {
					seats = s.seated[place]
				}
				if s.extraUsers(room, s.users[place].count(), seats) > 0 {
					return s.roomClash > 0
				}
			}
		}
	}
	return false
}

// RoomsAreExclusive reports whether a room clash is a hard violation.
func (p *Problem) RoomsAreExclusive() bool { return p.roomClash >= HardUnit }
