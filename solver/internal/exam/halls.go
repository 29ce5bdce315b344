package exam

import "github.com/termweave/termweave/timetable"

// hall is a room in one sitting.
type hall struct {
	free int32
	// exams counts those in it, crowders those that count towards crowding, and lengths their different lengths.
	exams, crowders, lengths int32
	// alone sums what it costs them to share it.
	alone Cost
}

func (s *State) hallsOf(sitting int32) []hall {
	return s.halls[int(sitting)*len(s.rooms):][:len(s.rooms)]
}

func (p *Problem) roomCost(x *exam, sitting, r int32) Cost {
	if x.closures != nil {
		return x.roomCosts[r] + x.closures[int(sitting)*len(p.rooms)+int(r)]
	}
	return x.roomCosts[r]
}

// lengthCount counts the hall's exams that are as long as this one, which must have a length.
func (s *State) lengthCount(x *exam, sitting, r int32) *uint16 {
	length := x.length
	if length == asSitting {
		length = s.sittingLengths[sitting]
	}
	return &s.lengthCounts[(int(sitting)*len(s.rooms)+int(r))*int(s.lengths)+int(length)]
}

// entryCost is what it would cost for an exam to come into a hall, seats aside.
func (s *State) entryCost(x *exam, h *hall, sitting, r int32) Cost {
	cost := s.roomCost(x, sitting, r)
	if h.exams == 0 {
		return cost
	}
	if cost += x.alone; h.exams == 1 {
		cost += h.alone
	}
	if x.crowds && h.crowders > 0 {
		cost += s.crowding
	}
	if x.length != none && h.lengths > 0 && *s.lengthCount(x, sitting, r) == 0 {
		cost += s.mixing
	}
	return cost
}

func (s *State) enterHall(x *exam, sitting, r, seats int32) Cost {
	h := &s.halls[int(sitting)*len(s.rooms)+int(r)]
	cost := s.entryCost(x, h, sitting, r)
	h.free, h.exams, h.alone = h.free-seats, h.exams+1, h.alone+x.alone
	if x.crowds && !s.rooms[r].Shared {
		h.crowders++
	}
	if x.length != none {
		count := s.lengthCount(x, sitting, r)
		if *count++; *count == 1 {
			h.lengths++
		}
	}
	return cost
}

func (s *State) leaveHall(x *exam, sitting, r, seats int32) Cost {
	h := &s.halls[int(sitting)*len(s.rooms)+int(r)]
	h.free, h.exams, h.alone = h.free+seats, h.exams-1, h.alone-x.alone
	if x.crowds && !s.rooms[r].Shared {
		h.crowders--
	}
	if x.length != none {
		count := s.lengthCount(x, sitting, r)
		if *count--; *count == 0 {
			h.lengths--
		}
	}
	return s.entryCost(x, h, sitting, r)
}

// enter puts an exam in its sitting and halls, and returns what its rooms cost.
func (s *State) enter(e int32, at place) (cost Cost) {
	x := &s.exams[e]
	s.at[e], s.position[e] = at, int32(len(s.members[at.sitting]))
	s.members[at.sitting] = append(s.members[at.sitting], e)
	if at.split == nil {
		if at.room == none {
			return x.roomless()
		}
		return s.enterHall(x, at.sitting, at.room, x.need)
	}
	for _, part := range *at.split {
		cost += s.enterHall(x, at.sitting, part.room, part.seats)
	}
	return cost + s.splitCost(x, *at.split)
}

// leave undoes enter, and returns what that saves.
func (s *State) leave(e int32) (cost Cost) {
	x, at := &s.exams[e], s.at[e]
	members := s.members[at.sitting]
	last := members[len(members)-1]
	members[s.position[e]], s.position[last] = last, s.position[e]
	s.members[at.sitting], s.at[e] = members[:len(members)-1], nowhere
	if at.split == nil {
		if at.room == none {
			return x.roomless()
		}
		return s.leaveHall(x, at.sitting, at.room, x.need)
	}
	for _, part := range *at.split {
		cost += s.leaveHall(x, at.sitting, part.room, part.seats)
	}
	return cost + s.splitCost(x, *at.split)
}

func (x *exam) roomless() Cost { return hardUnit * Cost(oneIf(x.most > 0 && !x.optionalRoom)) }

// splitCost is what an exam pays for having several rooms.
func (p *Problem) splitCost(x *exam, shares []share) Cost {
	cost := x.further * Cost(len(shares)-1)
	if x.scatter > 0 && len(shares) > 1 {
		rooms := make([]*timetable.Room, 0, 8)
		for _, part := range shares {
			rooms = append(rooms, p.rooms[part.room].Room)
		}
		cost += x.scatter * Cost(p.index.Scatter(rooms))
	}
	return cost
}
