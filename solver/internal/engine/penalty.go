package engine

// Penalty is the cost of the violations that the meeting has a part in. A
// violation counts in full for each of its meetings, so penalties rank meetings
// but do not add up to the cost.
func (s *State) Penalty(m int32) Cost {
	meeting, start := &s.Meetings[m], s.start[m]
	if start == None {
		return HardUnit
	}
	penalty := meeting.startCost[start] + HardUnit*Cost(s.InTheWay(m, start)+oneIf(!s.Complete(m)))
	if len(meeting.links) > 0 {
		penalty += s.linkCost(meeting, start)
	}
	if len(meeting.pairs) > 0 {
		penalty += Cost(s.near(m, start))
	}
	if len(meeting.checks) > 0 {
		s.Cost()
		for _, c := range meeting.checks {
			penalty += s.checkCost[c]
		}
	}
	return penalty + s.trackPenalty(m, start) + s.roomPenalty(m)
}

// trackPenalty is the weighted clashes, and what each attendee's day would save without the meeting.
func (s *State) trackPenalty(m, start int32) (penalty Cost) {
	meeting, day, periods := &s.Meetings[m], s.DayOf[start], s.periodsAt(m, start)
	days := s.days[day:]
	for _, t := range meeting.tabled {
		if s.dayCosts[days[t]] > 0 {
			penalty += s.daySaving(t, day, periods)
		}
	}
	for _, t := range meeting.counted {
		if days[t] > s.periodBits {
			penalty += s.daySaving(t, day, periods)
		}
		if track := t / s.Days; s.Tracks[track].Clash < HardUnit {
			for slot := start; slot < start+meeting.Length; slot++ {
				penalty += s.Tracks[track].Clash * Cost(s.Attending(track, slot)-1)
			}
		}
	}
	return penalty
}

// daySaving is what a tabled day would save without the periods, rule by rule,
// so that a violation which their going would cause hides none that they have.
func (s *State) daySaving(firstDay, day int32, periods uint64) (saving Cost) {
	word := s.days[firstDay+day]
	if s.dayCosts[word&^periods] == 0 {
		return s.dayCosts[word]
	}
	rules, busy := s.Tracks[firstDay/s.Days].dayRules[day], word&s.periodBits
	for i := range rules {
		rule := &rules[i]
		saving += rule.weight * Cost(max(0, rule.count(busy, rule.dayTerms)-rule.count(busy&^periods, rule.dayTerms)))
	}
	return saving
}

func (s *State) roomPenalty(m int32) (penalty Cost) {
	if !s.Meetings[m].RoomMatters && s.RoomsAreExclusive() {
		return 0
	}
	for _, room := range s.RoomsOf(m) {
		if room != None {
			penalty += s.RoomCost(m, room)
		}
	}
	return penalty + s.roomClash*Cost(oneIf(s.RoomClashes(m)))
}

// InTheWay counts, period by period, the neighbours that the meeting would overlap at start.
func (s *State) InTheWay(m, start int32) (n int) {
	for _, neighbours := range s.blocked[m*s.Slots+start:][:s.Meetings[m].Length] {
		n += int(neighbours.count())
	}
	return n
}
