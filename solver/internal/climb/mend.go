package climb

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// reschedule moves a meeting to a random empty start: one that is free for
// everyone in it if there is any, and otherwise one that is free for the track.
func (c *Climber) reschedule(track, m int32) bool {
	s := c.state
	from, mark := s.Start(m), s.Mark()
	s.Remove(m)
	c.starts = append(c.starts[:0], s.UsableStarts(m)...)
	c.random.Shuffle(c.starts)
	for _, start := range c.starts {
		if start != from && !s.Blocked(m, start) && c.moveIfAllowed(m, start) {
			return true
		}
	}
	for _, start := range c.starts {
		if start != from && track != engine.None && s.TrackIsFree(track, m, start) && c.moveIfAllowed(m, start) {
			return true
		}
	}
	s.Undo(mark)
	return false
}

// moveIfAllowed moves the meeting unless that breaks a hard link or leaves it without a room.
func (c *Climber) moveIfAllowed(m, start int32) bool {
	s := c.state
	if s.Stopped() || s.BreaksTie(m, start) {
		return false
	}
	mark := s.Mark()
	if s.Move(m, start) {
		return true
	}
	s.Undo(mark)
	return false
}

// lunch is the period that attracts meetings: lunch, or the middle of a day that has none.
func (c *Climber) lunch() int32 {
	if lunch := c.state.Index.Project.Week.Lunch; lunch != timetable.NoLunch {
		return int32(lunch)
	}
	return c.state.Periods / 2
}

// sortByDistanceFromLunch puts the nearest first, so that each makes way for the next.
func (c *Climber) sortByDistanceFromLunch(meetings []int32) {
	s, lunch := c.state, c.lunch()
	distance := func(m int32) int32 {
		_, first, _ := s.PeriodsAt(m, s.Start(m))
		return max(first-lunch, lunch-first)
	}
	slices.SortStableFunc(meetings, func(a, b int32) int { return cmp.Compare(distance(a), distance(b)) })
}

// pushTowardsLunch slides a meeting over the track's empty periods, as far as it goes without a new clash.
func (c *Climber) pushTowardsLunch(track, m int32) bool {
	s, meeting := c.state, &c.state.Meetings[m]
	from, mark := s.Start(m), s.Mark()
	lunch, step := c.lunch(), int32(1)
	if _, first, _ := s.PeriodsAt(m, from); first >= lunch {
		step = -1
	}
	shortOfLunch := func(start int32) bool {
		_, first, after := s.PeriodsAt(m, start)
		return step > 0 && after < lunch || step < 0 && first > lunch
	}
	s.Remove(m)
	c.starts = c.starts[:0]
	for start := from; shortOfLunch(start); c.starts = append(c.starts, start) {
		if start = s.Beside(m, start, step); start == engine.None || !s.TrackIsFree(track, m, start) {
			break
		}
	}
	for _, start := range slices.Backward(c.starts) {
		if meeting.Allows(start) && !s.Blocked(m, start) && c.moveIfAllowed(m, start) {
			return true
		}
	}
	s.Undo(mark)
	return false
}

// reseat finds the meeting better rooms at its time, or failing that, another time.
func (c *Climber) reseat(m int32) bool {
	s := c.state
	before, mark := s.Cost(), s.Mark()
	if s.Vacate(m); s.Seat(m) && s.Cost() < before {
		return true
	}
	s.Undo(mark)
	return c.reschedule(engine.None, m)
}
