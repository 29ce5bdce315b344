package exam

import "slices"

// seat puts a lifted exam in the cheapest rooms of a sitting, and of those ones that it fills well. It fails if they cost more than the limit.
func (m *mover) seat(e, sitting int32, limit Cost) bool {
	limit = min(limit, hardUnit-1)
	at, cost := m.findRooms(e, sitting, limit)
	if cost <= limit {
		m.put(e, at)
	}
	return cost <= limit
}

// findRooms returns what seat would choose, with its cost in halls. That is above the limit if it finds nothing.
func (m *mover) findRooms(e, sitting int32, limit Cost) (place, Cost) {
	x := &m.exams[e]
	if x.most == 0 {
		return place{sitting: sitting, room: none}, 0
	}
	if x.presetRoom != none && m.random.Below(8) > 0 {
		if shares, cost := m.gather(x, sitting, x.presetRoom); cost <= limit {
			return m.divide(x, sitting, shares), cost
		}
	}
	room, cost := m.wholeRoom(x, sitting)
	at := place{sitting: sitting, room: room}
	if x.most > 1 && cost > x.further && limit >= x.further {
		// The room with most seats gives the fewest rooms, and another may give nearer or cheaper ones.
		rooms := oneIf(cost < hardUnit)
		for _, first := range [...]int32{none, m.random.Pick(x.usable)} {
			if shares, own := m.gather(x, sitting, first); own < cost || own == cost && len(shares) < rooms {
				at, cost, rooms = m.divide(x, sitting, shares), own, len(shares)
			}
		}
	}
	if x.optionalRoom && (cost > limit || cost > 0 && m.random.Below(2) == 0) {
		return place{sitting: sitting, room: none}, 0
	}
	if x.mayOverflow() && (cost > limit || cost > x.overflow+x.unseated && m.random.Below(4) == 0) {
		return m.squeeze(x, sitting)
	}
	return at, cost
}

// wholeRoom returns the cheapest room that can seat the whole exam, and of those a small or full one.
func (m *mover) wholeRoom(x *exam, sitting int32) (room int32, cost Cost) {
	halls, free := m.hallsOf(sitting), int32(0)
	room, cost = none, unbounded
	m.work += int64(len(x.usable)) - int64(x.firstWhole)
	for _, r := range x.usable[x.firstWhole:] {
		if h := &halls[r]; h.free >= x.need {
			if own := m.entryCost(x, h, sitting, r); own < cost || own == cost && h.free < free {
				// The rooms rise in size, so a later one seldom fits better.
				if room, cost, free = r, own, h.free; own == 0 {
					break
				}
			}
		}
	}
	return room, cost
}

// anyRoom returns a room at random that can seat the whole exam for at most the limit, or none.
func (m *mover) anyRoom(x *exam, sitting int32, limit Cost) int32 {
	halls, rooms := m.hallsOf(sitting), x.usable[x.firstWhole:]
	i := m.random.Below(len(rooms))
	for range rooms {
		if r := rooms[i]; halls[r].free >= x.need && m.entryCost(x, &halls[r], sitting, r) <= limit {
			return r
		}
		if i++; i == len(rooms) {
			i = 0
		}
	}
	return none
}

// gather adds rooms to a first one, if that is given, until they seat the exam. Each share is all of its room's free seats.
// The cost is unbounded if they never do, and the shares are good until the next call.
func (m *mover) gather(x *exam, sitting, first int32) (shares []share, cost Cost) {
	halls, left := m.hallsOf(sitting), x.need
	shares = m.shares[:0]
	for len(shares) == 0 || left > 0 {
		r := first
		if len(shares) > 0 || first == none {
			r = m.nextRoom(x, sitting, shares, left)
		}
		if r == none || len(shares) == int(x.most) || halls[r].free < min(1, left) {
			return nil, unbounded
		}
		shares, left = append(shares, share{r, halls[r].free}), left-halls[r].free
		m.shares = shares
	}
	// A later room may have made an earlier one needless.
	for i := len(shares) - 2; i >= 0; i-- {
		if shares[i].seats <= -left && shares[i].room != x.presetRoom {
			left, shares = left+shares[i].seats, slices.Delete(shares, i, i+1)
		}
	}
	for _, part := range shares {
		cost += m.entryCost(x, &halls[part.room], sitting, part.room)
	}
	return shares, cost + m.splitCost(x, shares)
}

// nextRoom returns the room that adds least cost for the seats that it gives, then the one that gives most, then the smallest.
func (m *mover) nextRoom(x *exam, sitting int32, shares []share, left int32) int32 {
	halls := m.hallsOf(sitting)
	best, bestPrice, bestSeats := int32(none), 0.0, int32(0)
	m.work += 4 * int64(len(x.usable))
	for _, r := range x.usable {
		h := &halls[r]
		if h.free < min(1, left) || slices.ContainsFunc(shares, func(part share) bool { return part.room == r }) {
			continue
		}
		cost := m.entryCost(x, h, sitting, r)
		if cost >= hardUnit {
			continue
		}
		if len(shares) > 0 && x.scatter > 0 {
			cost += x.scatter * Cost(m.distance(shares[0].room, r))
		}
		seats := max(1, min(left, h.free))
		price := float64(cost+min(x.further, hardUnit/2)+1) / float64(seats)
		if best == none || price < bestPrice || price == bestPrice && seats > bestSeats {
			best, bestPrice, bestSeats = r, price, seats
		}
	}
	return best
}

// divide gives the exam its seats in gathered rooms. It leaves all that it can of a shared room, and otherwise divides as the plain seating does.
func (m *mover) divide(x *exam, sitting int32, shares []share) place {
	left, free := int64(x.need), int64(0)
	for _, part := range shares {
		free += int64(part.seats)
	}
	sparing := slices.ContainsFunc(shares, func(part share) bool { return m.rooms[part.room].Shared })
	for i := range shares {
		own := int64(shares[i].seats)
		seated := min(own, left)
		if !sparing && free > 0 {
			seated = min(own, (left*own+free-1)/free)
		}
		shares[i].seats, left, free = int32(seated), left-seated, free-own
	}
	shares[0].seats += int32(left)
	return placeOf(sitting, shares)
}

// squeeze gives an exam rooms that may be too small. The sitting's cost counts those without a seat.
func (m *mover) squeeze(x *exam, sitting int32) (place, Cost) {
	shares, left, halls := m.shares[:0], x.need, m.hallsOf(sitting)
	for rooms := 1 + m.random.Below(2*int(x.most)); left > 0 && len(shares) < min(rooms, int(x.most)); {
		r := m.nextRoom(x, sitting, shares, left)
		if r == none {
			break
		}
		shares, left = append(shares, share{r, halls[r].free}), left-halls[r].free
	}
	if len(shares) > 0 {
		return m.divide(x, sitting, shares), 0
	}
	r := m.random.Pick(x.usable)
	return place{sitting: sitting, room: r}, m.entryCost(x, &halls[r], sitting, r)
}

// distance is what near-rooms counts for two rooms.
func (m *mover) distance(a, b int32) int32 {
	if m.distances == nil {
		m.distances = make([][]int32, len(m.rooms))
	}
	if m.distances[a] == nil {
		for r := range int32(len(m.rooms)) {
			m.distances[a] = append(m.distances[a], int32(m.splitCost(&exam{scatter: 1}, []share{{room: a}, {room: r}})))
		}
	}
	return m.distances[a][b]
}

// keepsRooms reports whether an exam could have a place's rooms, which were its own, in a sitting for at most the limit.
func (m *mover) keepsRooms(e int32, at place, limit Cost) bool {
	x, halls := &m.exams[e], m.hallsOf(at.sitting)
	if at.split == nil {
		if at.room == none {
			return x.roomless() <= limit
		}
		return halls[at.room].free >= x.need && m.entryCost(x, &halls[at.room], at.sitting, at.room) <= limit
	}
	for _, part := range *at.split {
		if limit -= m.entryCost(x, &halls[part.room], at.sitting, part.room); halls[part.room].free < part.seats {
			return false
		}
	}
	return m.splitCost(x, *at.split) <= limit
}
