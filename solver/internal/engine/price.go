package engine

// Step sends a placed meeting to a start. A move is the steps of different
// meetings, taken together.
type Step struct {
	Meeting, Start int32
	// Room is the meeting's first room, or None to leave that to matching.
	Room int32
}

// Price returns the change in cost of a move from a clash-free timetable to
// another, without making it. Rooms left to matching are priced as they are now.
// Once it is sure that the change is above limit, it may return any such cost.
func (s *State) Price(steps []Step, limit Cost) Cost {
	var change Cost
	if s.Can(PairSums) {
		change = s.pricePairs(steps)
	}
	return s.priceBeyondPairs(steps, change, limit)
}

func (s *State) priceBeyondPairs(steps []Step, change, limit Cost) Cost {
	if len(s.stale) > 0 {
		s.Cost()
	}
	s.saved, s.touched = s.saved[:0], s.touched[:0]
	for _, step := range steps {
		meeting := &s.Meetings[step.Meeting]
		was := Step{step.Meeting, s.start[step.Meeting], None}
		if step.Room != None {
			was.Room = s.room[meeting.FirstBooking]
			change += s.RoomCost(step.Meeting, step.Room) - s.RoomCost(step.Meeting, was.Room)
		}
		s.saved = append(s.saved, was)
		change += meeting.startCost[step.Start] - meeting.startCost[was.Start]
		if len(meeting.links) > 0 {
			change += s.linkCost(meeting, step.Start) - s.linkCost(meeting, was.Start)
		}
		change += s.pretend(step)
		s.Work += 20 + int64(3*len(meeting.tabled)+16*(len(meeting.counted)+len(meeting.links)+len(meeting.priced)))
		for _, c := range meeting.priced {
			if !s.isStale[c] {
				s.isStale[c], s.touched = true, append(s.touched, c)
				change -= s.checkCost[c]
			}
		}
	}
	// The checks have been credited in full, so from here the change only grows.
	for _, c := range s.touched {
		if s.isStale[c] = false; change <= limit {
			change += s.priceCheck(&s.checks[c])
		}
	}
	for _, was := range s.saved {
		s.stopPretending(was)
	}
	return change
}

// pretend takes a step in the tracks and in what checks read, but not in the
// costlier tables, and returns the change in the tracks' cost. Tabled tracks
// only flip bits: overlaps midway through a move cancel out by its end.
func (s *State) pretend(step Step) (change Cost) {
	meeting, from, to := &s.Meetings[step.Meeting], s.start[step.Meeting], step.Start
	if step.Room != None {
		s.room[meeting.FirstBooking] = step.Room
	}
	if from == to {
		return 0
	}
	s.start[step.Meeting] = to
	if len(meeting.counted) > 0 {
		change = s.leaveTracks(meeting.counted, meeting, from) + s.enterTracks(meeting.counted, meeting, to)
	}
	left, entered := s.days[s.DayOf[from]:], s.days[s.DayOf[to]:]
	leftBits, enteredBits, costs := meeting.span*s.slotBit[from], meeting.span*s.slotBit[to], s.dayCosts
	for _, t := range meeting.tabled {
		word := left[t]
		left[t] = word ^ leftBits
		change += costs[word^leftBits] - costs[word]
		word = entered[t]
		entered[t] = word ^ enteredBits
		change += costs[word^enteredBits] - costs[word]
	}
	return change
}

// stopPretending is pretend for the way back, which needs no price.
func (s *State) stopPretending(was Step) {
	meeting, from, to := &s.Meetings[was.Meeting], s.start[was.Meeting], was.Start
	if was.Room != None {
		s.room[meeting.FirstBooking] = was.Room
	}
	if from == to {
		return
	}
	s.start[was.Meeting] = to
	if len(meeting.counted) > 0 {
		s.leaveTracks(meeting.counted, meeting, from)
		s.enterTracks(meeting.counted, meeting, to)
	}
	left, entered := s.days[s.DayOf[from]:], s.days[s.DayOf[to]:]
	leftBits, enteredBits := meeting.span*s.slotBit[from], meeting.span*s.slotBit[to]
	for _, t := range meeting.tabled {
		left[t] ^= leftBits
		entered[t] ^= enteredBits
	}
}

// Apply makes a move if it finds rooms and changes the cost by at most limit.
// Otherwise it changes nothing.
func (s *State) Apply(steps []Step, limit Cost) bool {
	before, mark := s.Cost(), s.Mark()
	// Rooms come first because they fail more often and cost less to take back.
	if s.rebookAll(steps) {
		s.shiftAll(steps)
		if s.Cost()-before <= limit {
			return true
		}
	}
	s.Undo(mark)
	return false
}

func (s *State) shiftAll(steps []Step) {
	if len(steps) > 1 {
		// Clearing the way first spares the tables a passing clash.
		for _, step := range steps[1:] {
			if s.start[step.Meeting] != step.Start {
				s.setStart(step.Meeting, None)
			}
		}
	}
	for _, step := range steps {
		s.setStart(step.Meeting, step.Start)
	}
}

func (s *State) rebookAll(steps []Step) bool {
	if len(s.bookings) == 0 {
		return true
	}
	for _, step := range steps {
		s.Vacate(step.Meeting)
	}
	for _, step := range steps {
		if step.Room == None {
			continue
		}
		if !s.RoomIsFree(step.Meeting, step.Start, step.Room) && s.RoomsAreExclusive() {
			return false
		}
		s.book(s.Meetings[step.Meeting].FirstBooking, step.Start, step.Room)
	}
	for _, step := range steps {
		if !s.seatAt(step.Meeting, step.Start) {
			return false
		}
	}
	return true
}

// PriceEntry returns the change in cost of giving an unplaced meeting a start,
// rooms aside, and not counting the violation of being unplaced. Clashes are
// priced as nothing, since the caller means to eject their cause.
func (s *State) PriceEntry(m, start int32) Cost {
	if s.exact != nil {
		return s.priceEntryExactly(m, start)
	}
	meeting := &s.Meetings[m]
	s.Work += 8 + int64(len(meeting.tabled)+16*(len(meeting.counted)+len(meeting.links)+len(meeting.priced)))
	change := meeting.startCost[start]
	days, periods, costs := s.days[s.DayOf[start]:], meeting.span*s.slotBit[start], s.dayCosts
	for _, t := range meeting.tabled {
		change += costs[days[t]|periods] - costs[days[t]]
	}
	if meeting.Plain {
		return change
	}
	if len(meeting.pairs) > 0 {
		change += Cost(s.near(m, start))
	}
	for _, member := range meeting.links {
		if member.weight < HardUnit {
			s.broken = s.appendBroken(s.broken[:0], member, start)
			change += member.weight * Cost(len(s.broken))
		}
	}
	return change + s.priceEntryChecks(m, start)
}

func (s *State) priceEntryChecks(m, start int32) (change Cost) {
	meeting := &s.Meetings[m]
	s.Cost()
	s.start[m] = start
	s.enterTracks(meeting.tabled, meeting, start)
	if entering := s.enterTracks(meeting.counted, meeting, start); s.BlockedOnGrid(m, start) {
		change += Cost(entering.Soft())
	} else {
		change += entering
	}
	for _, c := range meeting.priced {
		if check := &s.checks[c]; !check.tied {
			change += s.priceCheck(check) - s.checkCost[c]
		}
	}
	s.leaveTracks(meeting.tabled, meeting, start)
	s.leaveTracks(meeting.counted, meeting, start)
	s.start[m] = None
	return change
}
