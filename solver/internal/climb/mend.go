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
	c.starts = append(c.starts[:0], s.Meetings[m].Starts...)
	c.random.Shuffle(c.starts)
	for _, start := range c.starts {
		if start != from && !s.Blocked(m, start) && c.moveIfAllowed(m, start) {
			return true
		}
	}
	for _, start := range c.starts {
		if start != from && track != engine.None && c.isEmpty(track, m, start) && c.moveIfAllowed(m, start) {
			return true
		}
	}
	s.Undo(mark)
	return false
}

func (c *Climber) isEmpty(track, m, start int32) bool {
	s := c.state
	return s.Busy(track, s.DayOf[start])&timetable.Span(int(start%s.Periods), int(s.Meetings[m].Length)) == 0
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
	distance := func(m int32) int32 { return max(s.Start(m)%s.Periods-lunch, lunch-s.Start(m)%s.Periods) }
	slices.SortStableFunc(meetings, func(a, b int32) int { return cmp.Compare(distance(a), distance(b)) })
}

// pushTowardsLunch slides a meeting over the track's empty periods, as far as it goes without a new clash.
func (c *Climber) pushTowardsLunch(track, m int32) bool {
	s, meeting := c.state, &c.state.Meetings[m]
	from, mark := s.Start(m), s.Mark()
	lunch := from - from%s.Periods + c.lunch()
	step, limit := int32(1), lunch-meeting.Length
	if from >= lunch {
		step, limit = -1, lunch
	}
	s.Remove(m)
	furthest := from
	for (limit-furthest)*step > 0 && c.isEmpty(track, m, furthest+step) {
		furthest += step
	}
	for start := furthest; start != from; start -= step {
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
