package engine

import "github.com/termweave/termweave/timetable"

// sitting is a linked meeting at some start. It ends before the period end.
type sitting struct {
	day, start, end int32
	weeks           timetable.WeekSet
}

// link is a rule scored over pairs of meetings, a listed before b.
type link struct {
	linkKind
	weight   Cost
	meetings []int32
	weeks    []timetable.WeekSet
	// limit is the rule's N; length is that of all the meetings together.
	limit, length int32
	// closed holds the periods of each day that are forbidden to everyone, or is nil.
	closed []timetable.PeriodSet
}

// membership is a meeting's place in a link.
type membership struct {
	*link
	position int
}

type linkKind struct {
	broken func(l *link, a, b sitting) bool
	// successive kinds pair each meeting only with the one listed before it.
	successive bool
}

var linkKinds = map[timetable.RuleKind]linkKind{
	timetable.SameStart:         {broken: func(_ *link, a, b sitting) bool { return a.day != b.day || a.start != b.start }},
	timetable.SameDay:           {broken: func(_ *link, a, b sitting) bool { return a.day != b.day }},
	timetable.SameTime:          {broken: func(_ *link, a, b sitting) bool { return a.start != b.start }},
	timetable.Before:            {broken: func(_ *link, a, b sitting) bool { return b.day < a.day || b.day == a.day && b.start < a.end }},
	timetable.BeforeIfSameDay:   {broken: func(_ *link, a, b sitting) bool { return a.day == b.day && b.start < a.end }},
	timetable.DirectlyAfter:     {func(l *link, a, b sitting) bool { return a.day != b.day || b.start < a.end || l.idle(a, b) > 0 }, true},
	timetable.FixedOffset:       {func(l *link, a, b sitting) bool { return a.day != b.day || b.start != a.end+l.limit }, true},
	timetable.Adjacent:          {broken: outsideOneBlock},
	timetable.AdjacentIfSameDay: {broken: func(_ *link, a, b sitting) bool { return a.day == b.day && apart(a, b) != 0 }},
	timetable.PeriodsApart:      {broken: func(l *link, a, b sitting) bool { return a.day == b.day && apart(a, b) < l.limit }},
	timetable.NotOverlapping:    {broken: func(l *link, a, b sitting) bool { return onOneDay(l, a, b) && apart(a, b) < 0 }},
	timetable.MinDaysApart:      {broken: func(l *link, a, b sitting) bool { return daysApart(a, b) < l.limit }},
	timetable.MaxDaysApart:      {broken: func(l *link, a, b sitting) bool { return daysApart(a, b) > l.limit }},
}

// apart returns the periods between two sittings of one day; below zero they overlap.
func apart(a, b sitting) int32 { return max(a.start-b.end, b.start-a.end) }

func daysApart(a, b sitting) int32 { return max(a.day-b.day, b.day-a.day) }

func onOneDay(_ *link, a, b sitting) bool { return a.day == b.day && a.weeks&b.weeks != 0 }

func outsideOneBlock(l *link, a, b sitting) bool {
	return a.day != b.day || apart(a, b) < 0 || a.end-a.start+l.idle(a, b)+b.end-b.start > l.length
}

// idle counts the periods between two sittings that do not overlap, but for the closed ones.
func (l *link) idle(a, b sitting) int32 {
	if l.closed == nil {
		return apart(a, b)
	}
	return int32((timetable.Span(int(min(a.end, b.end)), int(apart(a, b))) &^ l.closed[a.day]).Count())
}

// addLink links the meetings. A link of weight zero only ties them: a check carries its cost.
func (c *compiler) addLink(kind linkKind, rule *timetable.Rule, weight Cost, meetings []int32) {
	l := &link{linkKind: kind, weight: weight, meetings: meetings, limit: int32(rule.Limit)}
	l.closed = c.Index.Excluded(timetable.Holder{}, timetable.Forbidden)
	c.links = append(c.links, l)
	for position, m := range meetings {
		meeting := &c.Meetings[m]
		l.length += meeting.Length
		l.weeks = append(l.weeks, c.Index.Meetings[m].Weeks.Set())
		if weight > 0 {
			meeting.links = append(meeting.links, membership{l, position})
		}
		if rule.Weight == timetable.Hard {
			meeting.ties = append(meeting.ties, membership{l, position})
		}
	}
}

func (s *State) sitting(l *link, position int, start int32) sitting {
	day := s.DayOf[start]
	period := start - day*s.Periods
	return sitting{day, period, period + s.Meetings[l.meetings[position]].Length, l.weeks[position]}
}

// appendBroken adds the placed meetings with which the member would break its link at start.
func (s *State) appendBroken(others []int32, member membership, start int32) []int32 {
	own := s.sitting(member.link, member.position, start)
	from, to := 0, len(member.meetings)
	if member.successive {
		from, to = max(from, member.position-1), min(to, member.position+2)
	}
	s.Work += 6 * int64(to-from)
	for i := from; i < to; i++ {
		other := member.meetings[i]
		if i == member.position || s.start[other] == None {
			continue
		}
		a, b := own, s.sitting(member.link, i, s.start[other])
		if i < member.position {
			a, b = b, a
		}
		if member.broken(member.link, a, b) {
			others = append(others, other)
		}
	}
	return others
}

// linkCost is what the meeting's links cost with it at start and the others where they are.
func (s *State) linkCost(meeting *Meeting, start int32) (cost Cost) {
	for _, member := range meeting.links {
		s.broken = s.appendBroken(s.broken[:0], member, start)
		cost += member.weight * Cost(len(s.broken))
	}
	return cost
}
