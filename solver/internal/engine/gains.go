package engine

import "math"

// weekGains holds a change of cost for each slot of a week of one band.
type weekGains [64]int16

// dayGains is the same for the periods of a tabled day.
type dayGains [16]int16

// gainTables keeps, for each tabled track and slot, what a meeting there would add to
// the day's cost. Summing a meeting's rows prices all its starts in a few vector additions.
type gainTables struct {
	// gains has a row of gainStride for each track, and is nil until KeepGains makes it.
	gains []int16
	// ofWord gives the gains of each word of dayCosts.
	ofWord []dayGains
	// rowsOf gives, for each meeting, where its tabled tracks' rows begin.
	rowsOf     [][]int32
	gainStride int32
	summed     weekGains
}

// KeepGains lets Estimate.Within rule out most starts at once, where the problem has SummedGains.
// Every change of the state then costs a little more.
func (s *State) KeepGains() {
	if s.gains != nil || !s.Can(SummedGains) {
		return
	}
	s.rowsOf = make([][]int32, len(s.Meetings))
	s.ofWord = make([]dayGains, len(s.dayCosts))
	for word, cost := range s.dayCosts {
		for period := range s.Periods {
			s.ofWord[word][period] = int16(s.dayCosts[word|1<<period] - cost)
		}
	}
	s.gainStride = (s.Slots + 15) &^ 15
	s.gains = make([]int16, len(s.Tracks)*int(s.gainStride)+len(weekGains{}))
	for m := range s.Meetings {
		meeting := &s.Meetings[m]
		for _, t := range meeting.tabled {
			s.rowsOf[m] = append(s.rowsOf[m], t/s.Days*s.gainStride)
		}
		for day := range s.Days {
			s.refreshGains(int32(m), day)
		}
	}
}

func (s *State) refreshGains(m, day int32) {
	if s.gains == nil {
		return
	}
	gains, days, rows := s.gains[day*s.Periods:], s.days[day:], s.rowsOf[m]
	for i, t := range s.Meetings[m].tabled {
		copy(gains[rows[i]:], s.ofWord[days[t]][:s.Periods])
	}
	s.Work += 3 * int64(len(rows))
}

// Within returns those of a set of Openings' starts at which the bound may be at most limit. It also makes
// At quicker, so the estimate is good only until another's Within.
func (e *Estimate) Within(starts uint64, limit Cost) uint64 {
	s := e.state
	if s.gains == nil || starts == 0 {
		return starts
	}
	rows := s.rowsOf[e.m]
	s.Work += 8 + int64(len(rows))
	e.summed = &s.summed
	within := sumRows(e.summed, s.gains, rows, int16(max(math.MinInt16, min(math.MaxInt16, limit-e.leaving))))
	if e.day != None {
		// The rows of its own day count the meeting as staying where it is.
		within |= s.periodBits << uint32(e.day*s.Periods)
	}
	return starts & within
}

// sumRowsPortably sums the rows that begin at the offsets, and returns the set of the sums that are at most limit.
func sumRowsPortably(sums *weekGains, table []int16, offsets []int32, limit int16) (within uint64) {
	clear(sums[:])
	for _, offset := range offsets {
		for i, gain := range (*weekGains)(table[offset:]) {
			sums[i] += gain
		}
	}
	for i, sum := range sums {
		within |= uint64(oneIf(sum <= limit)) << i
	}
	return within
}
