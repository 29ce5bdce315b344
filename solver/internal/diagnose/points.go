package diagnose

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Meetings off the periods are counted by points in time instead. Whichever points are chosen, a person or a room can be in only one
// meeting at each, and a meeting takes at least as many as its most modest time does. The count is sharpest with few points
// that between them lie in every time of some meetings: one in each standard time.

const (
	// pointEffort bounds the times compared with points, so that the check stays instant.
	pointEffort = 12_000_000
	// Points are chosen for at most mostKinds kinds of meeting in a group, and for none with more than mostPinned times.
	mostKinds, mostPinned = 4, 400
)

// pointsIn returns a minute of one day of one week in each of the times, and few in all. It prefers the weeks given.
func (c *checker) pointsIn(extents []timetable.Extent, weeks timetable.WeekNumbers) (points []timetable.Extent) {
	slices.SortFunc(extents, func(a, b timetable.Extent) int {
		return cmp.Or(int(a.End-b.End), a.Days.Count()-b.Days.Count(), cmp.Compare(a.Days, b.Days), int(b.Start-a.Start), cmp.Compare(a.Weeks, b.Weeks))
	})
	for len(extents) > 0 {
		first, most := extents[0], 0
		week := cmp.Or(first.Weeks&weeks, first.Weeks)
		var best timetable.Extent
		for day := range first.Days.All() {
			point, n := timetable.Extent{Days: timetable.DaysOf(day), Start: first.End - 1, End: first.End, Weeks: week & -week}, 0
			for _, other := range extents {
				if other.Overlaps(point) {
					n++
				}
			}
			if c.effort -= len(extents); n > most {
				best, most = point, n
			}
		}
		points, extents = append(points, best), slices.DeleteFunc(extents[1:], best.Overlaps)
	}
	return points
}

// choicesOfPoints yields points for the times of the group's commonest kinds of meeting, each by itself, and then for all its times.
func (c *checker) choicesOfPoints(meetings []int32, weeks timetable.WeekNumbers) (choices [][]timetable.Extent) {
	type kind struct {
		set             timetable.StandardTimesID
		length, minutes int
	}
	var kinds []kind
	members := map[kind][]int32{}
	for _, m := range meetings {
		own := kind{c.Meetings[m].Section.StandardTimes, c.Meetings[m].Length, c.Meetings[m].Minutes}
		if members[own] == nil {
			kinds = append(kinds, own)
		}
		members[own] = append(members[own], m)
	}
	slices.SortStableFunc(kinds, func(a, b kind) int { return len(members[b]) - len(members[a]) })
	add := func(some []int32) {
		var extents []timetable.Extent
		listed := map[timetable.Extent]bool{}
		for _, m := range some {
			c.effort -= 10 * len(c.open[m])
			for _, start := range c.open[m] {
				if extent := c.state.When(m, start).Extent; !listed[extent] {
					extents, listed[extent] = append(extents, extent), true
				}
			}
		}
		if len(some) > 1 && len(extents) <= mostPinned {
			choices = append(choices, c.pointsIn(extents, weeks))
		}
	}
	for _, own := range kinds[:min(len(kinds), mostKinds)] {
		add(members[own])
	}
	if len(kinds) > 1 {
		add(meetings)
	}
	return choices
}

// overflow is meetings of which at most so many can be placed.
type overflow struct {
	meetings []int32
	most     int
}

// overflowOf matches the meetings, each of which needs so many places, to points, each of which has so many.
func (c *checker) overflowOf(meetings []int32, weeks timetable.WeekNumbers, needs func(m int32) int, has func(point timetable.Extent) int) *overflow {
	for _, points := range c.choicesOfPoints(meetings, weeks) {
		supply, demands := make([]int, len(points)), make([]demand, len(meetings))
		for i, point := range points {
			supply[i] = has(point)
		}
		for i, m := range meetings {
			if c.effort < 0 {
				return nil
			}
			demands[i] = c.demandOf(m, points)
			demands[i].units *= needs(m)
		}
		short := findShortage(demands, supply)
		if short == nil {
			continue
		}
		// Whatever else is kept to those points belongs in the count.
		found, left := &overflow{}, short.had
		var units []int
		for i, own := range demands {
			if own.units > 0 && within(own.sources, short.sources) {
				found.meetings, units = append(found.meetings, meetings[i]), append(units, own.units)
			}
		}
		for slices.Sort(units); units[found.most] <= left; found.most++ {
			left -= units[found.most]
		}
		return found
	}
	return nil
}

// demandOf is the fewest points that any of the meeting's times takes, from among those that they all take.
func (c *checker) demandOf(m int32, points []timetable.Extent) demand {
	own, taken := demand{units: len(points)}, make([]bool, len(points))
	c.effort -= len(c.open[m]) * len(points)
	for _, start := range c.open[m] {
		extent, n := c.state.When(m, start).Extent, 0
		for i, point := range points {
			if extent.Overlaps(point) {
				n, taken[i] = n+1, true
			}
		}
		if own.units = min(own.units, n); n == 0 {
			return demand{}
		}
	}
	for i := range points {
		if taken[i] {
			own.sources = append(own.sources, int32(i))
		}
	}
	return own
}

// fitInTurn reports whether each meeting, the choosiest first, finds a time clear of those before it. Most people's do, which spares them the count.
func (c *checker) fitInTurn(meetings []int32) bool {
	meetings = slices.Clone(meetings)
	slices.SortStableFunc(meetings, func(a, b int32) int { return len(c.open[a]) - len(c.open[b]) })
	var taken []timetable.Extent
	for _, m := range meetings {
		i := slices.IndexFunc(c.open[m], func(start int32) bool { return !slices.ContainsFunc(taken, c.state.When(m, start).Overlaps) })
		if i < 0 {
			return false
		}
		taken = append(taken, c.state.When(m, c.open[m][i]).Extent)
	}
	return true
}

func (c *checker) allStandard(meetings []int32) bool {
	return !slices.ContainsFunc(meetings, func(m int32) bool { return c.Meetings[m].Section.StandardTimes == 0 })
}

func (c *checker) valuesOf(over *overflow) []message.Value {
	return []message.Value{message.With("count", len(over.meetings)), message.With("most", over.most), message.With("meetings", meetingNames(c.Index, over.meetings))}
}

// checkExactAttendee is checkAttendee for someone with a meeting off the periods. It reports whether it found anything.
func (c *checker) checkExactAttendee(a taker, meetings []int32) bool {
	if c.fitInTurn(meetings) {
		return false
	}
	before, ruled := len(c.findings), slices.DeleteFunc(slices.Clone(meetings), c.isExact)
	if len(ruled) > 1 {
		c.checkAttendee(a, ruled, c.loadOf(a, ruled))
	}
	if len(c.findings) > before || c.effort < 0 {
		return len(c.findings) > before
	}
	over := c.overflowOf(meetings, a.Numbers, func(int32) int { return 1 }, func(timetable.Extent) int { return 1 })
	switch {
	case over == nil:
		return false
	case c.allStandard(over.meetings):
		c.report(c.placeOf(a), over.meetings, c.about(a,
			"{who} {role, select, instructor {teaches} other {has}} {count, plural, one {# section} other {# sections}}, but the free standard times hold at most {most, number} without a clash: {meetings}.", c.valuesOf(over)...))
	default:
		c.report(c.placeOf(a), over.meetings, c.about(a,
			"{who} {role, select, instructor {teaches} other {has}} {count, plural, one {# meeting} other {# meetings}}, but the times open to them hold at most {most, number} without a clash: {meetings}.", c.valuesOf(over)...))
	}
	return true
}

// checkExactRooms counts, for each class of rooms, the meetings that can use no others. The fullest for their rooms come first.
func (c *checker) checkExactRooms(classes []*roomClass, weeks timetable.WeekNumbers, bound []bool) {
	type group struct{ rooms, meetings []int32 }
	var groups []group
	confined := c.newConfinement(classes)
	for _, class := range classes {
		if c.effort -= 20 * len(class.rooms); c.effort < 0 {
			break
		}
		own := group{rooms: class.rooms}
		for _, inner := range confined.to(class.rooms) {
			own.meetings = append(own.meetings, inner.meetings...)
		}
		if len(own.meetings) > 1 && slices.ContainsFunc(own.meetings, c.isExact) {
			groups = append(groups, own)
		}
	}
	slices.SortStableFunc(groups, func(a, b group) int { return len(b.meetings)*len(a.rooms) - len(a.meetings)*len(b.rooms) })
	for _, own := range groups {
		if c.effort < 0 || c.stopped() {
			return
		}
		meetings := slices.DeleteFunc(own.meetings, func(m int32) bool { return c.named[m] })
		over := c.overflowOf(meetings, weeks, func(m int32) int { return c.Meetings[m].RoomCount }, c.roomsOpen(own.rooms, meetings, bound))
		switch {
		case over == nil:
		case c.allStandard(over.meetings):
			c.report(c.roomPlace(own.rooms), over.meetings, message.New("Too few rooms at the standard times: {count, plural, one {# section needs} other {# sections need}} {rooms}, with space for at most {most, number}: {meetings}.",
				append(c.valuesOf(over), message.With("rooms", c.roomKind(own.rooms)))...))
		default:
			c.report(c.roomPlace(own.rooms), over.meetings, message.New("Too few rooms at the times open to them: {count, plural, one {# meeting needs} other {# meetings need}} {rooms}, with space for at most {most, number}: {meetings}.",
				append(c.valuesOf(over), message.With("rooms", c.roomKind(own.rooms)))...))
		}
	}
}

// roomsOpen counts the rooms that the meetings could use at a point.
func (c *checker) roomsOpen(rooms, meetings []int32, bound []bool) func(point timetable.Extent) int {
	var closed [][]timetable.Extent
	if !slices.ContainsFunc(meetings, func(m int32) bool { return !bound[m] }) {
		for _, room := range rooms {
			closed = append(closed, c.ExcludedExtents(c.state.Rooms[room].ID.Holder(), timetable.Forbidden))
		}
	}
	return func(point timetable.Extent) int {
		n := len(rooms)
		for _, extents := range closed {
			if c.effort -= 1 + len(extents); slices.ContainsFunc(extents, point.Overlaps) {
				n--
			}
		}
		return n
	}
}
