package engine

import "slices"

// use is a booking that has a room, with its time.
type use struct {
	span
	at      *moment
	booking int32
}

// RoomOption is a room with what it costs a booking, whatever the time and the other meetings.
type RoomOption struct {
	Room int32
	Cost Cost
}

// RankedRooms lists the AllowedRooms of a meeting off the grid that needs any, from the cheapest.
func (p *Problem) RankedRooms(m int32) []RoomOption { return p.exact.units[m].ranked[0] }

func (s *State) useOf(b, start int32) use {
	at := s.moment(s.bookings[b].meeting, start)
	return use{at.span, at, b}
}

// rebookExactly is rebook off the grid.
func (s *State) rebookExactly(b, start, room int32) {
	booking := &s.bookings[b]
	m := booking.meeting
	s.beforeChange(m)
	s.payPairs(m, -1, false)
	if old := s.room[b]; old != None {
		s.leaveRoom(b, old)
		s.cost -= booking.choice.cost(old)
		s.addMissing(m, 1)
	}
	if room != None {
		s.enterRoom(b, start, room)
		s.cost += booking.choice.cost(room)
		s.addMissing(m, -1)
	}
	s.room[b], s.bookedAt[b] = room, start
	s.payPairs(m, 1, false)
	s.touch(&s.Meetings[m])
	s.Work += 50
}

// enterRoom keeps no list for nowhere, where nobody clashes.
func (s *State) enterRoom(b, start, room int32) {
	if room != s.nowhere {
		users, own := s.booked[room], s.useOf(b, start)
		s.booked[room] = append(users, own)
		s.recount(room, own.at, users, 1)
	}
}

func (s *State) leaveRoom(b, room int32) {
	users := s.booked[room]
	for i := range users {
		if users[i].booking != b {
			continue
		}
		at, last := users[i].at, len(users)-1
		if users[i], s.booked[room] = users[last], users[:last]; s.crowded[room] > 0 {
			s.recount(room, at, users[:last], -1)
		}
		return
	}
}

// recount brings a room's clashes up to date after a user came to the others, or with sign -1 left them.
func (s *State) recount(room int32, at *moment, others []use, sign int) {
	n := s.clashesWith(at, others)
	switch {
	case n == 0:
	case s.sharedSeats[room] == None && s.countsPairs():
		s.setCrowded(room, s.crowded[room]+sign*n)
	default:
		s.setCrowded(room, s.crowding(room, s.booked[room]))
	}
}

func (s *State) clashesWith(at *moment, users []use) (n int) {
	s.Work += int64(len(users))
	for i := range users {
		if at.overlaps(&users[i].span) {
			n += clashesOf(at, users[i].at)
		}
	}
	return n
}

func (s *State) setCrowded(room int32, n int) {
	s.cost += s.roomClash * Cost(n-s.crowded[room])
	s.crowded[room] = n
}

// crowding counts afresh the room-clash violations among some users of a room.
func (s *State) crowding(room int32, users []use) (n int) {
	s.Work += int64(len(users) * len(users))
	switch {
	case !s.countsPairs():
		return s.crowdingByPeriod(room, users)
	case s.sharedSeats[room] == None:
		for i := range users {
			n += s.clashesWith(users[i].at, users[:i])
		}
	default:
		for i := range users {
			n += oneIf(s.findsTooFewSeats(room, &users[i], users))
		}
	}
	return n
}

// findsTooFewSeats reports whether, on some date, those who began before a user of a shared room leave it too few seats.
func (s *State) findsTooFewSeats(room int32, own *use, users []use) bool {
	earlier := func(u *use) bool {
		return u.overlaps(&own.span) && (u.start < own.start || u.start == own.start && u.booking < own.booking)
	}
	for days := own.days; days != 0; days &= days - 1 {
		for weeks := own.weeks; weeks != 0; {
			// alike becomes the weeks in which just the same users are there.
			week, alike, present, seats := weeks&-weeks, weeks, int32(1), s.bookings[own.booking].seats
			for i := range users {
				switch u := &users[i]; {
				case u.days&days&-days == 0 || !earlier(u):
				case u.weeks&week != 0:
					alike, present, seats = alike&u.weeks, present+1, seats+s.bookings[u.booking].seats
				default:
					alike &^= u.weeks
				}
			}
			if s.extraUsers(room, present, seats) > 0 {
				return true
			}
			weeks &^= alike
		}
	}
	return false
}

// crowdingByPeriod is crowding as it is counted on the grid. Each period is counted from the first of its users.
func (s *State) crowdingByPeriod(room int32, users []use) (n int) {
	for _, kind := range s.exact.weekKinds {
		for i := range users {
			own := &users[i]
			for periods := own.at.periods; periods != 0 && own.weeks&uint64(kind) != 0; periods &= periods - 1 {
				var present, seats int32
				first := true
				for j := range users {
					if u := &users[j]; u.days == own.days && u.weeks&uint64(kind) != 0 && u.at.periods&periods&-periods != 0 {
						first, present, seats = first && j >= i, present+1, seats+s.bookings[u.booking].seats
					}
				}
				n += oneIf(first) * int(s.extraUsers(room, present, seats))
			}
		}
	}
	return n
}

// roomClashesExactlyAmong scores a room-clash rule that picks only some meetings.
func (s *State) roomClashesExactlyAmong(meetings []int32) (n int) {
	users := s.picked[:0]
	for _, m := range meetings {
		for k, room := range s.RoomsOf(m) {
			if room != None && room != s.nowhere && s.start[m] != None {
				users = append(users, s.useOf(s.Meetings[m].FirstBooking+int32(k), s.start[m]))
			}
		}
	}
	slices.SortFunc(users, func(a, b use) int { return int(s.room[a.booking] - s.room[b.booking]) })
	for s.picked = users; len(users) > 0; {
		room, together := s.room[users[0].booking], 1
		for together < len(users) && s.room[users[together].booking] == room {
			together++
		}
		n, users = n+s.crowding(room, users[:together]), users[together:]
	}
	return n
}

// isTaken reports whether a booking would clash in the room at a moment.
func (s *State) isTaken(b int32, at *moment, room int32) bool {
	users := s.booked[room]
	for i := range users {
		if !at.overlaps(&users[i].span) {
			continue
		}
		if s.Work += 4 + int64(i); s.sharedSeats[room] == None {
			return true
		}
		s.picked = append(append(s.picked[:0], users...), use{at.span, at, b})
		return s.crowding(room, s.picked) > s.crowded[room] || s.crowded[room] > 0 && s.findsTooFewSeats(room, &s.picked[len(users)], s.picked)
	}
	s.Work += 4 + int64(len(users))
	return false
}

// isFreeExactly reports whether a booking can have one of its allowed rooms at a start, and break nothing by that.
func (s *State) isFreeExactly(b, start, room int32) bool {
	booking := &s.bookings[b]
	at := s.moment(booking.meeting, start)
	closed := booking.avoidsClosed && at.isClosed(room) || s.isBarred(booking, start, room)
	return !closed && !s.isTaken(b, at, room) && !s.isRuledOut(b, start, room)
}

// isRuledOut reports whether a hard link keeps the booking from the room.
func (s *State) isRuledOut(b, start, room int32) bool {
	if m := s.bookings[b].meeting; b == s.Meetings[m].FirstBooking {
		terms := s.roomTerms(m, start)
		for i := range terms {
			if s.Work += 4; s.forbids(&terms[i], room) {
				return true
			}
		}
	}
	return false
}

func (s *State) hasFreeRoomExactly(m, start int32) bool {
	b := s.Meetings[m].FirstBooking
	for _, option := range s.RankedRooms(m) {
		if s.isFreeExactly(b, start, option.Room) {
			return true
		}
	}
	return false
}

func (s *State) cheapestFreeExactly(b, start int32) int32 {
	m := s.bookings[b].meeting
	meeting := &s.Meetings[m]
	best, least := int32(None), Unbounded
	for _, option := range s.exact.units[m].ranked[b-meeting.FirstBooking] {
		if option.Cost >= least {
			break
		}
		if meeting.Bookings > 1 && slices.Contains(s.RoomsOf(m), option.Room) || !s.isFreeExactly(b, start, option.Room) {
			continue
		}
		if cost := option.Cost + s.costBesideRoom(b, start, option.Room); cost < least {
			best, least = option.Room, cost
		}
	}
	return best
}

// costBesideRoom is what the meeting's weighted terms, and its checks on rooms, cost with the booking in the room.
func (s *State) costBesideRoom(b, start, room int32) (cost Cost) {
	m := s.bookings[b].meeting
	unit := &s.exact.units[m]
	if unit.softOnRooms && b == s.Meetings[m].FirstBooking && room != None {
		cost = s.termCost(s.roomTerms(m, start), room, false)
	}
	if len(unit.roomChecks) == 0 {
		return cost
	}
	oldRoom, oldStart, oldWhen, oldSpan := s.room[b], s.start[m], s.when[m], s.held[m]
	s.room[b], s.start[m], s.when[m], s.held[m] = room, start, unit.moments[start], unit.moments[start].span
	for _, c := range unit.roomChecks {
		cost += s.priceCheck(&s.checks[c])
	}
	s.room[b], s.start[m], s.when[m], s.held[m] = oldRoom, oldStart, oldWhen, oldSpan
	return cost
}

// PriceRoom prices a first room off the grid, beyond its own cost. Less its price for None, that is
// what the room would add to PriceEntry. A hard clash is priced as nothing.
func (s *State) PriceRoom(m, start, room int32) Cost {
	b, unit := s.Meetings[m].FirstBooking, &s.exact.units[m]
	cost := s.costBesideRoom(b, start, room)
	if room != None && s.roomClash > 0 && !s.RoomsAreExclusive() && s.isTaken(b, unit.moments[start], room) {
		cost += s.roomClash
	}
	return cost
}

// overbookCost prices a room that is not free, where room clashes are not hard.
func (s *State) overbookCost(b, start, room int32) Cost {
	booking := &s.bookings[b]
	clashes := s.clashesWith(s.moment(booking.meeting, start), s.booked[room])
	return booking.choice.cost(room) + s.costBesideRoom(b, start, room) + s.roomClash*Cost(clashes) + HardUnit*Cost(oneIf(s.isRuledOut(b, start, room)))
}

func (s *State) onlyUserExactly(b, start, room int32) int32 {
	at, users, user := s.moment(s.bookings[b].meeting, start), s.booked[room], int32(None)
	s.Work += 4 + int64(len(users))
	for i := range users {
		if !at.overlaps(&users[i].span) {
			continue
		}
		if user != None {
			return None
		}
		user = users[i].booking
	}
	if s.isRuledOut(b, start, room) {
		return None
	}
	return user
}

func (s *State) appendOccupantsExactly(meetings []int32, m, start, room int32) []int32 {
	at, users := s.moment(m, start), s.booked[room]
	s.Work += 10 + int64(len(users))
	for i := range users {
		if at.overlaps(&users[i].span) {
			if other := s.bookings[users[i].booking].meeting; other != m {
				meetings = appendNew(meetings, other)
			}
		}
	}
	return meetings
}

// AppendRoomTied adds the meetings with which this one would break a hard link at a start, were that its first room.
// The grid has no such links: its checks stand for them.
func (s *State) AppendRoomTied(tied []int32, m, start, room int32) []int32 {
	if s.exact == nil {
		return tied
	}
	return s.appendRoomTied(tied, m, start, room)
}

func (s *State) roomClashesExactly(m int32) bool {
	for k, room := range s.RoomsOf(m) {
		if room == None || s.crowded[room] == 0 {
			continue
		}
		users, own := s.booked[room], s.Meetings[m].FirstBooking+int32(k)
		for i := range users {
			u := &users[i]
			if !u.overlaps(&s.held[m]) {
				continue
			}
			if s.sharedSeats[room] == None && u.booking != own || s.sharedSeats[room] != None && s.findsTooFewSeats(room, u, users) {
				return s.roomClash > 0
			}
		}
	}
	return false
}
