package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// checkAttendees reports the terms, instructors and students whose meetings do not fit their week.
func (c *checker) checkAttendees() {
	attendees := c.Attendees()
	c.exclusive = make([]bool, len(attendees))
	for _, rule := range c.hard(traits.OneAtATime) {
		for _, a := range c.PickedAttendees(rule) {
			c.exclusive[a] = true
		}
	}
	c.electivesApart = map[int][]timetable.RuleID{}
	for _, rule := range c.hard(traits.OneElective) {
		for _, a := range c.PickedAttendees(rule) {
			c.electivesApart[a] = append(c.electivesApart[a], rule.ID)
		}
	}
	loads, reported := map[timetable.Holder]int{}, map[timetable.Holder]bool{}
	for i := range attendees {
		if c.stopped() {
			return
		}
		a := &attendees[i]
		meetings, student := c.hopeful(a.Meetings, allWeeks), a.Holder.Kind == timetable.StudentHolder
		// Hundreds of students may share one cause, and so may a term's groups.
		if !c.exclusive[i] || len(meetings) == 0 || reported[a.Holder] || student && c.anyNamed(meetings) {
			continue
		}
		for _, own := range c.takers(i, meetings) {
			load, before := c.loadOf(own, own.meetings), len(c.findings)
			switch {
			case reported[a.Holder]:
			case !slices.ContainsFunc(own.meetings, c.isExact):
				c.checkAttendee(own, own.meetings, load)
			case !c.checkExactAttendee(own, own.meetings):
				load.Periods = min(load.Periods, load.Free)
			}
			if len(c.findings) > before {
				reported[a.Holder] = true
			}
			if known, ok := loads[a.Holder]; !ok && !student {
				loads[a.Holder], c.loads = len(c.loads), append(c.loads, load)
			} else if ok && load.Periods*c.loads[known].Free > c.loads[known].Periods*load.Free {
				c.loads[known] = load
			}
		}
	}
}

func (c *checker) loadOf(a taker, meetings []int32) Load {
	// A preset, or a rule that is not hard, opens more than the attendee's own free periods.
	free := c.others(c.Unavailable(a.Attendee))
	free.add(c.cover(meetings))
	return Load{Holder: a.Holder, Name: message.Verbatim(c.AttendeeName(a.Attendee)), Periods: c.periods(meetings), Free: free.count()}
}

// placeOf is where an attendee's shortage of time is mended.
func (c *checker) placeOf(a taker) Finding {
	switch {
	case a.Holder.Kind == timetable.StudentHolder:
		return Finding{Table: timetable.EnrolmentTable, Holder: a.Holder}
	case a.apart != nil:
		return Finding{Table: timetable.RuleTable, Holder: a.Holder, Rules: a.apart}
	case isEverForbidden(c.Index, a.Holder):
		return Finding{Table: tableOfTimes(c.Index, a.Holder, timetable.Forbidden), Holder: a.Holder}
	}
	return Finding{Table: timetable.SectionTable, Holder: a.Holder}
}

func (c *checker) checkAttendee(a taker, meetings []int32, load Load) {
	if load.Periods > load.Free {
		c.report(c.placeOf(a), meetings, c.about(a, "{who} {role, select, instructor {teaches} other {has}} {periods, plural, one {# period} other {# periods}} but is free for {free}.", message.With("periods", load.Periods), message.With("free", load.Free)))
		return
	}
	if c.checkBlocks(a, meetings, load) {
		return
	}
	if short := c.crowded(meetings); short != nil {
		open := c.cover(short)
		c.report(c.placeOf(a), short, c.about(a,
			"{who} {role, select, instructor {teaches} other {has}} {periods, plural, one {# period} other {# periods}} in {meetings}, but only {open} can hold them: {times}.", message.With("periods", c.periods(short)), message.With("meetings", meetingNames(c.Index, short)), message.With("open", open.count()), message.With("times", c.describe(open))))
	}
}

// checkBlocks reports whether the long meetings cannot be packed into the unbroken stretches open to them.
func (c *checker) checkBlocks(a taker, meetings []int32, load Load) bool {
	for shortest := 2; ; shortest++ {
		meetings = slices.DeleteFunc(slices.Clone(meetings), func(m int32) bool { return c.Meetings[m].Length < shortest })
		if len(meetings) < 2 {
			return false
		}
		var lengths []int
		for _, m := range meetings {
			lengths = append(lengths, c.Meetings[m].Length)
		}
		if blocks := c.cover(meetings).blocks(); cannotPack(falling(lengths), blocks) {
			c.report(c.placeOf(a), meetings, c.about(a,
				"{who} {role, select, instructor {teaches} other {has}} {periods, plural, one {# period} other {# periods}} and is free for {free}, but has too few long blocks: meetings of {lengths} do not fit into free blocks of {blocks}.", message.With("periods", load.Periods), message.With("free", load.Free), message.With("lengths", sum(lengths)), message.With("blocks", sum(blocks))))
			return true
		}
		shortest = slices.Min(lengths)
	}
}

// cannotPack reports whether it has proved that the lengths, longest first, fit into the blocks in no way.
func cannotPack(lengths, blocks []int) bool {
	// Blocks with the same space left are alike, so the search counts them by that space.
	var spaces [timetable.MaxPeriods + 1]int16
	for _, block := range blocks {
		spaces[block]++
	}
	type position struct {
		next   int
		spaces [len(spaces)]int16
	}
	const mostFailures = 20_000
	var failed map[position]bool
	var mayPack func(next int) bool
	mayPack = func(next int) bool {
		if next == len(lengths) || len(failed) > mostFailures {
			return true
		}
		if failed != nil && failed[position{next, spaces}] {
			return false
		}
		for space := lengths[next]; space < len(spaces); space++ {
			if spaces[space] == 0 {
				continue
			}
			spaces[space]--
			spaces[space-lengths[next]]++
			packed := mayPack(next + 1)
			spaces[space]++
			spaces[space-lengths[next]]--
			if packed {
				return true
			}
		}
		if failed == nil {
			failed = map[position]bool{}
		}
		failed[position{next, spaces}] = true
		return false
	}
	return !mayPack(0)
}
