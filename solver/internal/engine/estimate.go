package engine

// Estimate quickly bounds from below the change in cost of moving one meeting of a
// clash-free timetable alone. It is good until the state changes.
type Estimate struct {
	state   *State
	meeting *Meeting
	m, day  int32
	periods uint64
	// leaving is the change when the meeting leaves, with full credit for its links and checks.
	leaving Cost
	// summed holds the gains of its tabled tracks, once Within has added them up.
	summed *weekGains
}

// Estimate prices the meeting's leaving once, for many starts. The meeting may be unplaced. Cost must have been asked since the last change.
func (s *State) Estimate(m int32) Estimate {
	meeting, from := &s.Meetings[m], s.start[m]
	e := Estimate{state: s, meeting: meeting, m: m, day: None}
	if from != None {
		e.day, e.periods, e.leaving = s.DayOf[from], meeting.span*s.slotBit[from], -meeting.startCost[from]
		days, costs := s.days[e.day:], s.dayCosts
		for _, t := range meeting.tabled {
			e.leaving += costs[days[t]^e.periods] - costs[days[t]]
		}
		s.Work += int64(len(meeting.tabled))
	}
	if meeting.Plain {
		return e
	}
	if meeting.loose {
		e.leaving = -Unbounded / 64
	}
	if from != None {
		if len(meeting.pairs) > 0 {
			e.leaving -= Cost(s.near(m, from))
		}
		e.leaving -= s.linkCost(meeting, from)
	}
	for _, c := range meeting.priced {
		e.leaving -= s.checkCost[c]
	}
	return e
}

// At is the bound for a start. It is exact for a Plain meeting at a free start, rooms aside.
func (e *Estimate) At(start int32) Cost {
	s, meeting := e.state, e.meeting
	day, change := s.DayOf[start], e.leaving+meeting.startCost[start]
	if e.summed != nil && day != e.day {
		change += Cost(e.summed[start])
	} else {
		change += e.entering(start, day)
	}
	if len(meeting.pairs) > 0 {
		change += Cost(s.near(e.m, start))
	}
	s.Work += 4
	return change
}

func (e *Estimate) entering(start, day int32) (change Cost) {
	s, tabled := e.state, e.meeting.tabled
	periods, kept, days, costs := e.meeting.span*s.slotBit[start], ^uint64(0), s.days[day:], s.dayCosts
	if day == e.day {
		kept = ^e.periods
	}
	for _, t := range tabled {
		word := days[t] & kept
		change += costs[word|periods] - costs[word]
	}
	s.Work += int64(len(tabled))
	return change
}
