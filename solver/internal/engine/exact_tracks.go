package engine

import (
	"math"

	"github.com/termweave/termweave/timetable"
)

// trackSeat is a meeting's place in a track that some rule reads. It takes it only at a time in the track's weeks.
type trackSeat struct {
	firstDay int32
	weeks    uint64
}

func (c *compiler) seatInTracks() {
	for t, track := range c.Tracks {
		for _, m := range track.Meetings {
			if unit := &c.exact.units[m]; track.dayRules != nil || track.checked {
				unit.seats = append(unit.seats, trackSeat{int32(t) * c.Days, uint64(track.Attendee.Numbers)})
			}
		}
	}
}

// fillsOnePeriod reports whether every time that the meeting can have is one whole period, so that busy periods count meetings.
func (c *compiler) fillsOnePeriod(m int) bool {
	if c.exact == nil {
		return c.Meetings[m].Length == 1
	}
	for _, at := range c.exact.units[m].moments {
		if at.exact || at.after-at.first > 1 {
			return false
		}
	}
	return !c.exact.growing
}

// countInSeats is countInTracks off the grid, where contacts price the clashes.
func (s *State) countInSeats(seats []trackSeat, at *moment, step int16, flipsAt uint16) (change Cost) {
	for _, seat := range seats {
		for days := at.days; days != 0 && at.weeks&seat.weeks != 0; days &= days - 1 {
			day := seat.firstDay + lowest(days)
			was := s.days[day]
			word, counts := was, s.busy[day*s.Periods:]
			for period := at.first; period < at.after; period++ {
				word ^= uint64(oneIf(counts[period] == flipsAt)) << period
				counts[period] += uint16(step)
			}
			if s.days[day] = word; was > s.periodBits {
				change += s.dayCosts[word] - s.dayCosts[was]
			}
			s.Work += 6
		}
	}
	return change
}

// priceSeats is what countInSeats would return for entering, without doing so.
func (s *State) priceSeats(seats []trackSeat, at *moment) (change Cost) {
	for days := at.days; days != 0; days &= days - 1 {
		words := s.days[lowest(days):]
		for _, seat := range seats {
			if word := words[seat.firstDay]; word > s.periodBits && at.weeks&seat.weeks != 0 {
				change += s.dayCosts[word|at.periods] - s.dayCosts[word]
			}
		}
		s.Work += 2 * int64(len(seats))
	}
	return change
}

const wholeTrack = math.MaxInt

// overlapsInTrack counts the track's other meetings that overlap a span, among its first so many. A term's electives do not count for each other.
func (s *State) overlapsInTrack(track, m int32, at *span, among int) (n int) {
	meetings := s.Tracks[track].Meetings
	elective := s.isElective(m) && s.Tracks[track].Attendee.Holder.Kind == timetable.TermHolder
	for _, other := range meetings[:min(among, len(meetings))] {
		n += oneIf(other != m && at.overlaps(&s.held[other]) && (!elective || !s.Index.Meetings[m].MayOverlap(&s.Index.Meetings[other])))
	}
	return n
}
