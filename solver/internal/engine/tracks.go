package engine

import "github.com/termweave/termweave/timetable"

// periodsAt returns the periods of its day that the meeting would have at start.
func (p *Problem) periodsAt(m, start int32) uint64 { return p.Meetings[m].span * p.slotBit[start] }

// enterTracks adds the meeting at start to the tracks, and returns the change in cost.
func (s *State) enterTracks(tracks []int32, meeting *Meeting, start int32) Cost {
	return s.countInTracks(tracks, meeting, start, 1, 0)
}

// leaveTracks takes the meeting at start from the tracks, and returns the change in cost.
func (s *State) leaveTracks(tracks []int32, meeting *Meeting, start int32) Cost {
	return s.countInTracks(tracks, meeting, start, -1, 1)
}

// countInTracks adds step to each period's count. A period flips between free and busy when its count was flipsAt.
func (s *State) countInTracks(tracks []int32, meeting *Meeting, start int32, step int16, flipsAt uint16) (change Cost) {
	day, first := s.DayOf[start], s.slotBit[start]
	for _, firstDay := range tracks {
		was := s.days[firstDay+day]
		word, bit := was, first
		counts := s.busy[firstDay*s.Periods+start:][:meeting.Length]
		for i, count := range counts {
			if counts[i] += uint16(step); count == flipsAt {
				word ^= bit
			} else {
				change += Cost(step) * s.Tracks[firstDay/s.Days].Clash
			}
			bit <<= 1
		}
		s.days[firstDay+day] = word
		if was > s.periodBits {
			change += s.dayCosts[word] - s.dayCosts[was]
		}
	}
	return change
}

// trackDays returns the busy periods of each of the track's days. The result is good until the next call.
func (s *State) trackDays(t int32) []uint64 {
	for day, word := range s.days[t*s.Days:][:s.Days] {
		s.week[day] = word & s.periodBits
	}
	return s.week
}

// Busy returns the periods of a day in which the track has a meeting.
func (s *State) Busy(track, day int32) timetable.PeriodSet {
	return timetable.PeriodSet(s.days[track*s.Days+day] & s.periodBits)
}

// Attending returns how many of the track's meetings are in the slot.
func (s *State) Attending(track, slot int32) int { return int(s.busy[track*s.Slots+slot]) }

// ClashesIn reports whether a placed meeting overlaps another of the track's.
func (s *State) ClashesIn(track, m int32) bool {
	if s.exact != nil {
		return s.overlapsInTrack(track, m, &s.held[m], wholeTrack) > 0
	}
	for _, count := range s.busy[track*s.Slots+s.start[m]:][:s.Meetings[m].Length] {
		if count > 1 {
			return true
		}
	}
	return false
}

// TrackIsFree reports whether an unplaced meeting at start would overlap none of the track's.
func (s *State) TrackIsFree(track, m, start int32) bool {
	if s.exact != nil {
		return s.overlapsInTrack(track, m, &s.moment(m, start).span, wholeTrack) == 0
	}
	return s.days[track*s.Days+s.DayOf[start]]&s.periodsAt(m, start) == 0
}

// Clashes counts the track's extra meetings, period by period, or off the grid the pairs that overlap.
func (s *State) Clashes(track int32) (n int) {
	if s.exact != nil {
		for i, m := range s.Tracks[track].Meetings {
			n += s.overlapsInTrack(track, m, &s.held[m], i)
		}
		return n
	}
	for _, count := range s.busy[track*s.Slots:][:s.Slots] {
		n += max(0, int(count)-1)
	}
	return n
}

// Gaps counts a day's violations of the gaps rule, whether or not the track has that rule.
func (s *State) Gaps(track, day int32) int {
	var terms dayTerms
	if lunch := s.Index.Project.Week.Lunch; lunch != timetable.NoLunch {
		terms.lunch = 1 << lunch
	}
	return idleBeyondFirst(uint64(s.Busy(track, day)), terms)
}

// DayCost is what the track's rules about single days cost on that day.
func (s *State) DayCost(track, day int32) Cost {
	switch t := &s.Tracks[track]; {
	case t.hasTable:
		return s.dayCosts[s.days[track*s.Days+day]]
	case t.dayRules != nil:
		return dayCost(t.dayRules[day], s.days[track*s.Days+day])
	}
	return 0
}
