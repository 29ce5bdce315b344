package engine

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// pairLink is a link off the grid.
type pairLink struct {
	pairKind
	weight   Cost
	meetings []int32
	// limit and gap are the rule's; length is the most periods that all the meetings can have together.
	limit, gap, length int32
	// closed holds the periods of each day that are forbidden to everyone, or is nil.
	closed []timetable.PeriodSet
}

// pairMember is a meeting's place in a pairLink.
type pairMember struct {
	*pairLink
	position int
}

type pairKind struct {
	// broken judges the times of two meetings, a listed before b. A kind with a wish for rooms is broken only if that is too.
	broken     func(l *pairLink, a, b *moment) bool
	rooms      roomWish
	successive bool
}

var pairKinds = map[timetable.RuleKind]pairKind{
	timetable.SameStart:       {broken: func(_ *pairLink, a, b *moment) bool { return !nested(a.days, b.days) || a.start != b.start }},
	timetable.SameDay:         {broken: func(_ *pairLink, a, b *moment) bool { return !nested(a.days, b.days) }},
	timetable.SameTime:        {broken: func(_ *pairLink, a, b *moment) bool { return a.start != b.start }},
	timetable.Before:          {broken: outOfOrder},
	timetable.BeforeIfSameDay: {broken: func(_ *pairLink, a, b *moment) bool { return meetOnOneDay(a, b) && b.start < a.end }},
	timetable.DirectlyAfter: {successive: true, broken: func(l *pairLink, a, b *moment) bool {
		return a.days&b.days == 0 || b.start < a.end || l.idle(a, b) > 0
	}},
	timetable.FixedOffset: {successive: true, broken: func(l *pairLink, a, b *moment) bool {
		return a.days&b.days == 0 || b.start < a.end || periodsBetween(a, b) != l.limit
	}},
	timetable.Adjacent:          {broken: func(l *pairLink, a, b *moment) bool { return l.spansMoreThan(l.length, a, b) }},
	timetable.AdjacentIfSameDay: {broken: func(_ *pairLink, a, b *moment) bool { return meetOnOneDay(a, b) && periodsBetween(a, b) != 0 }},
	timetable.PeriodsApart: {broken: func(l *pairLink, a, b *moment) bool {
		return meetOnOneDay(a, b) && (periodsBetween(a, b) < l.limit || a.gap(&b.span) < l.gap)
	}},
	timetable.MinDaysApart: {broken: func(l *pairLink, a, b *moment) bool { return nearestDays(a.days, b.days) < l.limit }},
	timetable.MaxDaysApart: {broken: func(l *pairLink, a, b *moment) bool { return nearestDays(a.days, b.days) > l.limit }},
	timetable.NestedTimes: {broken: func(_ *pairLink, a, b *moment) bool {
		return a.start < b.start && a.end < b.end || b.start < a.start && b.end < a.end
	}},
	timetable.DifferentTimes: {broken: func(_ *pairLink, a, b *moment) bool { return a.gap(&b.span) < 0 }},
	timetable.SameWeeks:      {broken: func(_ *pairLink, a, b *moment) bool { return !nested(a.weeks, b.weeks) }},
	timetable.DifferentWeeks: {broken: func(_ *pairLink, a, b *moment) bool { return a.weeks&b.weeks != 0 }},
	timetable.Overlapping:    {broken: func(_ *pairLink, a, b *moment) bool { return !a.overlaps(&b.span) }},
	timetable.WorkDay: {broken: func(l *pairLink, a, b *moment) bool {
		return a.sharesDate(&b.span) && max(a.end, b.end)-min(a.start, b.start) > l.limit
	}},
	timetable.ShareRoom:      {rooms: oneRoom, broken: func(*pairLink, *moment, *moment) bool { return true }},
	timetable.DifferentRooms: {rooms: twoRooms, broken: func(*pairLink, *moment, *moment) bool { return true }},
	timetable.SameRoomIfAdjacent: {rooms: noChangeOfRoom, broken: func(_ *pairLink, a, b *moment) bool {
		return meetOnOneDay(a, b) && periodsBetween(a, b) == 0
	}},
}

func nested(a, b uint64) bool { return a|b == a || a|b == b }

func meetOnOneDay(a, b *moment) bool {
	return a.days&b.days != 0 && (a.weeks&b.weeks != 0 || !a.numbered && !b.numbered)
}

func outOfOrder(_ *pairLink, a, b *moment) bool {
	order := cmp.Compare(a.day, b.day)
	if a.numbered || b.numbered {
		order = cmp.Or(cmp.Compare(a.weeks&-a.weeks, b.weeks&-b.weeks), order)
	}
	return order > 0 || order == 0 && b.start < a.end
}

func nearestDays(a, b uint64) (apart int32) {
	for (a<<apart|a>>apart)&b == 0 {
		apart++
	}
	return apart
}

// idle counts the periods between two that do not overlap, on the first day that they share, but for the closed ones.
func (l *pairLink) idle(a, b *moment) int32 {
	between := timetable.Span(int(min(a.after, b.after)), int(periodsBetween(a, b)))
	if l.closed != nil {
		between &^= l.closed[bits.TrailingZeros64(a.days&b.days)]
	}
	return int32(between.Count())
}

func (l *pairLink) spansMoreThan(periods int32, a, b *moment) bool {
	return a.days&b.days == 0 || periodsBetween(a, b) < 0 || a.after-a.first+l.idle(a, b)+b.after-b.first > periods
}

// addPairLink links the meetings. A link of weight zero only ties them, if its rule is hard: a check carries its cost.
func (c *compiler) addPairLink(kind pairKind, rule *timetable.Rule, weight Cost, meetings []int32) *pairLink {
	l := &pairLink{pairKind: kind, weight: weight, meetings: meetings, limit: int32(rule.Limit), gap: int32(rule.Gap)}
	l.closed = c.Index.Excluded(timetable.Holder{}, timetable.Forbidden)
	for position, m := range meetings {
		unit, member := &c.exact.units[m], pairMember{l, position}
		switch {
		case kind.rooms != anyRooms:
			unit.roomLinks, unit.softOnRooms = append(unit.roomLinks, member), unit.softOnRooms || weight < HardUnit
			c.Meetings[m].RoomMatters = c.Meetings[m].Bookings > 0
		case rule.Weight == timetable.Hard:
			unit.hardLinks = append(unit.hardLinks, member)
		case weight > 0:
			unit.softLinks = append(unit.softLinks, member)
		}
	}
	return l
}

// addAdjacent needs a check, because how many periods the meetings have together depends on the times of all.
func (c *compiler) addAdjacent(rule *timetable.Rule, set []int32) {
	l := c.addPairLink(pairKinds[rule.Kind], rule, 0, set)
	for _, m := range set {
		longest := int32(c.Index.Meetings[m].Length)
		for _, at := range c.exact.units[m].moments {
			longest = max(longest, at.after-at.first)
		}
		l.length += longest
	}
	c.addCheck(costOf(rule.Weight), set, 0, func(s *State) (n int) {
		var length int32
		for _, m := range set {
			if at := s.when[m]; at != nil {
				length += at.after - at.first
			} else {
				length += int32(s.Index.Meetings[m].Length)
			}
		}
		for i, m := range set {
			for _, earlier := range set[:i] {
				n += oneIf(s.when[m] != nil && s.when[earlier] != nil && l.spansMoreThan(length, s.when[earlier], s.when[m]))
			}
		}
		return n
	})
}

// appendBrokenPairs adds the placed meetings with which the member's time would break its link.
func (s *State) appendBrokenPairs(others []int32, member pairMember, at *moment) []int32 {
	from, to := 0, len(member.meetings)
	if member.successive {
		from, to = max(from, member.position-1), min(to, member.position+2)
	}
	s.Work += 6 * int64(to-from)
	for i := from; i < to; i++ {
		other := member.meetings[i]
		a, b := at, s.when[other]
		if i == member.position || b == nil {
			continue
		}
		if i < member.position {
			a, b = b, a
		}
		if member.broken(member.pairLink, a, b) {
			others = append(others, other)
		}
	}
	return others
}

func (s *State) pairLinkCost(links []pairMember, at *moment) (cost Cost) {
	for _, member := range links {
		s.broken = s.appendBrokenPairs(s.broken[:0], member, at)
		cost += member.weight * Cost(len(s.broken))
	}
	return cost
}

func (s *State) appendTiedExactly(tied []int32, m, start int32) []int32 {
	for _, member := range s.exact.units[m].hardLinks {
		s.broken = s.appendBrokenPairs(s.broken[:0], member, s.moment(m, start))
		for _, other := range s.broken {
			tied = appendNew(tied, other)
		}
	}
	// Having no room counts as a room, and no choice of room would reveal these.
	if s.Meetings[m].Bookings == 0 {
		tied = s.appendRoomTied(tied, m, start, None)
	}
	return tied
}

func (s *State) breaksTieExactly(m, start int32) bool {
	s.sorted = s.appendTiedExactly(s.sorted[:0], m, start)
	return len(s.sorted) > 0
}

// addPatternTie keeps the ordinary meetings of a section at one time of day, on different days of one pattern.
func (c *compiler) addPatternTie(rule *timetable.Rule, set []int32, patterns []uint64) {
	patterns = slices.DeleteFunc(slices.Clone(patterns), func(days uint64) bool { return bits.OnesCount64(days) != len(set) })
	if len(patterns) == 0 || c.Index.Meetings[set[0]].Section.StandardTimes != 0 {
		return
	}
	c.addPairLink(pairKind{broken: func(_ *pairLink, a, b *moment) bool {
		both := a.days | b.days
		return a.start != b.start || a.days == b.days || !slices.ContainsFunc(patterns, func(days uint64) bool { return days&both == both })
	}}, rule, 0, set)
}
