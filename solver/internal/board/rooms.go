package board

import "slices"

// affordableRooms returns those of the meeting's rooms that cost at most so much, or the one that a hard link to a settled meeting leaves.
func (b *Board) affordableRooms(m int32, allowance Energy) []roomOption {
	rooms := b.meetings[m].rooms
	for i := range b.meetings[m].roomLinks {
		l := &b.meetings[m].roomLinks[i]
		if position := b.member[l.Other]; position != none && l.weight >= Forbidden && l.AsksOneRoom() && b.Steps[position].to.time != none {
			k := slices.IndexFunc(rooms, func(option roomOption) bool { return option.room == b.Steps[position].to.room })
			rooms = rooms[max(k, 0) : k+1]
		}
	}
	if len(rooms) == 0 || rooms[len(rooms)-1].cost <= allowance {
		return rooms
	}
	n := 0
	for rooms[n].cost <= allowance {
		n++
	}
	return rooms[:n]
}

// usersOf tallies the meetings in a place, as the chain leaves it. It reports false if the room is closed, or a step has taken it.
func (b *Board) usersOf(at place, closed []uint64) (tally, bool) {
	b.Work += 6
	if closed != nil && closed[at.room>>6]>>(at.room&63)&1 != 0 {
		return 0, false
	}
	users := b.users[int(at.room)*len(b.spans)+int(at.span)]
	for i := range b.Steps {
		step := &b.Steps[i]
		if step.to.room == at.room && b.spans[at.span].Overlaps(&b.spans[step.to.span]) {
			return 0, false
		}
		if step.from.room == at.room && b.spans[at.span].Overlaps(&b.spans[step.from.span]) {
			users -= tallyOf(step.Meeting)
		}
	}
	return users, true
}

// placeOf is where the chain so far has a meeting.
func (b *Board) placeOf(m int32) place {
	if position := b.member[m]; position != none {
		return b.Steps[position].to
	}
	return b.places[m]
}

// roomLinkCost adds those with whom a place breaks a hard link about rooms to the victims, and prices the weighted ones.
func (b *Board) roomLinkCost(m int32, at place) (cost Energy) {
	for i := range b.meetings[m].roomLinks {
		switch l := &b.meetings[m].roomLinks[i]; {
		case !b.breaksRooms(l, m, at, b.placeOf(l.Other)):
		case l.weight >= Forbidden:
			b.addVictim(l.Other)
		case b.widest > 0 && b.rows[l.Other].words > 0 && b.member[l.Other] == none && b.random.Below(2) == 0:
			b.addVictim(l.Other)
		case !slices.Contains(b.victims, l.Other):
			cost += l.weight
		}
		b.Work += 8
	}
	return cost
}

func (b *Board) addVictim(m int32) {
	if !slices.Contains(b.victims, m) {
		b.victims = append(b.victims, m)
	}
}

// freeRoom finds an affordable room in which the meeting displaces nobody but the victims.
func (b *Board) freeRoom(step *Step, at place, allowance Energy) (room int32, cost Energy, found bool) {
	m, known := step.Meeting, len(b.victims)
	rooms, closed := b.affordableRooms(m, allowance), b.meetings[m].times[at.time].closed
	for i, turn := 0, b.random.Below(len(rooms)); i < len(rooms); i++ {
		if turn++; turn >= len(rooms) {
			turn = 0
		}
		at.room = rooms[turn].room
		users, isOpen := b.usersOf(at, closed)
		if !isOpen || users != 0 && (users.count() > 1 || !slices.Contains(b.victims, users.lone())) || at == step.from && len(b.Steps) == 1 {
			continue
		}
		if cost := rooms[turn].cost + b.roomLinkCost(m, at); cost <= allowance && len(b.victims) == known {
			return at.room, cost, true
		}
		b.victims = b.victims[:known]
	}
	return none, 0, false
}

// contestedRoom picks a room with at most so many further users in the way, and adds those to the victims.
func (b *Board) contestedRoom(step *Step, at place, allowance Energy, spare int) (room int32, cost Energy, found bool) {
	m, byTime := step.Meeting, len(b.victims)
	if len(b.meetings[m].rooms) == 0 {
		return none, 0, allowance >= 0 && byTime > 0
	}
	if byTime > 0 {
		if room, cost, found := b.freeRoom(step, at, allowance); found {
			return room, cost, true
		}
	}
	rooms := b.affordableRooms(m, allowance)
	for range min(len(rooms), contestedRooms) {
		option := rooms[b.random.Below(len(rooms))]
		at.room, b.victims = option.room, b.victims[:byTime]
		users, isOpen := b.usersOf(at, b.meetings[m].times[at.time].closed)
		if !isOpen || users.count() > spare+byTime || !b.addUsers(at, users) || len(b.victims) > byTime+spare {
			continue
		}
		if cost := option.cost + b.roomLinkCost(m, at); cost <= allowance && len(b.victims) > 0 && b.mayLift(0) {
			return at.room, cost, true
		}
	}
	return none, 0, false
}

// addUsers adds the meetings of a room's tally to the victims, and reports whether it found them all.
func (b *Board) addUsers(at place, users tally) bool {
	if users.count() > 1 {
		// A tally cannot be read back, but the room's tallies of other spans hold each of them alone.
		row, first := b.users[int(at.room)*len(b.spans):], len(b.victims)
		for _, span := range b.overlapped[at.span] {
			b.Work += 2
			if lone := row[span].lone(); row[span].count() == 1 && b.member[lone] == none && !slices.Contains(b.victims[first:], lone) &&
				b.spans[at.span].Overlaps(&b.spans[b.places[lone].span]) {
				if slices.Contains(b.victims, lone) {
					return false
				}
				if b.victims, users = append(b.victims, lone), users-tallyOf(lone); users.count() == 1 {
					break
				}
			}
		}
	}
	if users.count() == 1 {
		b.addVictim(users.lone())
	}
	return users.count() < 2
}
