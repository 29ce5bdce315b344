package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// contact is another meeting with what an overlap of the two costs: the summed weights of all who attend
// both, for each clash that it counts, and of the links that keep them apart, once.
type contact struct {
	other        int32
	shared, once Cost
}

// rush is another meeting with the weight of the links that ask for time to travel between the two.
type rush struct {
	other  int32
	weight Cost
}

// gathering is meetings of which every two have a contact.
type gathering struct {
	meetings     []int32
	shared, once Cost
	// hurried is the cost of too little time to travel, for those whose overlap another rule prices.
	hurried Cost
	// clashes is true for a hard rule, which bars an overlap even where a check carries its cost, and
	// attended when that is an attendee's. travels asks for time to travel too.
	clashes, attended, travels bool
	// spares, unless nil, tells the pairs that have no contact after all.
	spares func(a, b *timetable.MeetingInfo) bool
}

func (s *State) contactCost(contacts []contact, at *moment) (cost Cost) {
	for i := range contacts {
		if c := &contacts[i]; at.overlaps(&s.held[c.other]) {
			cost += c.once + c.shared*Cost(clashesOf(at, s.when[c.other]))
		}
	}
	s.Work += 2 * int64(len(contacts))
	return cost
}

// softPairCost is what the meeting's weighted contacts and links about time cost with it at a moment.
func (s *State) softPairCost(m int32, at *moment) Cost {
	unit := &s.exact.units[m]
	return s.contactCost(unit.contacts, at) + s.pairLinkCost(unit.softLinks, at)
}

func (s *State) hardPairCost(m int32, at *moment) Cost {
	unit := &s.exact.units[m]
	return s.contactCost(unit.bars, at) + s.pairLinkCost(unit.hardLinks, at)
}

func (s *State) blockedExactly(m, start int32) bool {
	at, barred := s.moment(m, start).span, s.exact.units[m].barred
	s.Work += 4 + int64(len(barred))
	for _, other := range barred {
		if at.overlaps(&s.held[other]) {
			return true
		}
	}
	return false
}

func (s *State) appendBlockersExactly(blockers []int32, m, start int32) []int32 {
	at, barred := s.moment(m, start).span, s.exact.units[m].barred
	s.Work += 8 + 3*int64(len(barred))/2
	for _, other := range barred {
		if at.overlaps(&s.held[other]) {
			blockers = appendNew(blockers, other)
		}
	}
	return blockers
}

func appendNew(meetings []int32, m int32) []int32 {
	if slices.Contains(meetings, m) {
		return meetings
	}
	return append(meetings, m)
}

// addClashRule judges each person whom the rule picks once, through all the weeks.
func (c *compiler) addClashRule(rule *timetable.Rule, picked []int) {
	attendees := c.Index.Attendees()
	for len(picked) > 0 {
		first, n := &attendees[picked[0]], 1
		for n < len(picked) && attendees[picked[n]].Person == first.Person {
			n++
		}
		weight, hard := costOf(rule.Weight)*Cost(first.Count), rule.Weight == timetable.Hard
		if meetings := narrow(first.Person.Meetings); len(meetings) > 1 {
			together := gathering{meetings: meetings, shared: weight, clashes: hard, attended: hard}
			if first.Holder.Kind == timetable.TermHolder && slices.ContainsFunc(meetings, c.isElective) {
				together.spares = (*timetable.MeetingInfo).MayOverlap
			}
			if c.exact.eitherWay {
				together.shared = 0
				c.addClashCheck(weight, hard, meetings, picked[:n])
			}
			c.gatherings = append(c.gatherings, together)
		}
		if len(first.Person.Alternatives) > 0 {
			c.addWay(weight, first.Person)
		}
		picked = picked[n:]
	}
}

func (p *Problem) isElective(m int32) bool { return p.Index.Meetings[m].Section.Elective }

// addElectiveRule prices the pairs that a term's clash rule spares.
func (c *compiler) addElectiveRule(rule *timetable.Rule, picked []int) {
	var last *timetable.Person
	for _, a := range picked {
		attendee, hard := &c.Index.Attendees()[a], rule.Weight == timetable.Hard
		if attendee.Person == last {
			continue
		}
		last = attendee.Person
		c.gatherings = append(c.gatherings, gathering{
			meetings: slices.DeleteFunc(narrow(last.Meetings), func(m int32) bool { return !c.isElective(m) }),
			shared:   costOf(rule.Weight) * Cost(attendee.Count), clashes: hard, attended: hard,
			spares: func(a, b *timetable.MeetingInfo) bool { return !a.MayOverlap(b) },
		})
	}
}

func (c *compiler) addJourneyRule(rule *timetable.Rule, picked []int) {
	var last *timetable.Person
	for _, a := range picked {
		if attendee := &c.Index.Attendees()[a]; attendee.Person != last {
			last = attendee.Person
			c.gatherings = append(c.gatherings, gathering{meetings: narrow(last.Meetings), hurried: costOf(rule.Weight) * Cost(attendee.Count)})
		}
	}
}

// addDemandRule gives each two sections the students whom they are expected to share.
func (c *compiler) addDemandRule(rule *timetable.Rule) {
	picked := c.Index.PickedCourses(&rule.Scope)
	oneSection := func(a, b *timetable.MeetingInfo) bool { return a.Section == b.Section }
	for _, demand := range c.Index.Project.Demand {
		if !picked[demand.First] && !picked[demand.Second] {
			continue
		}
		for shared := range c.Index.SharedDemands(demand) {
			together := gathering{shared: costOf(rule.Weight) * Cost(shared.Students), clashes: rule.Weight == timetable.Hard, spares: oneSection}
			for _, section := range []*timetable.Section{shared.First, shared.Second} {
				for n := range section.Meetings {
					together.meetings = append(together.meetings, int32(c.Index.Position(timetable.MeetingID{Section: section.ID, Number: n + 1})))
				}
			}
			if shared.Students > 0 {
				c.gatherings = append(c.gatherings, together)
			}
		}
	}
}

// addClashCheck counts a person's clashes whichever way the plain scorer does just then.
func (c *compiler) addClashCheck(weight Cost, hard bool, meetings []int32, kindsOfWeek []int) {
	attendees := c.Index.Attendees()
	c.addCheck(weight, meetings, implied*checkTraits(oneIf(hard)), func(s *State) (n int) {
		if s.countsPairs() {
			for i, m := range meetings {
				for _, other := range meetings[:i] {
					if s.held[m].overlaps(&s.held[other]) {
						n += clashesOf(s.when[m], s.when[other])
					}
				}
			}
			return n
		}
		for _, a := range kindsOfWeek {
			n += s.extraMeetings(meetings, uint64(attendees[a].Numbers))
		}
		return n
	})
}

// extraMeetings counts, period by period, those beyond the first among the meetings held in some weeks.
func (s *State) extraMeetings(meetings []int32, weeks uint64) (n int) {
	clear(s.week)
	for _, m := range meetings {
		if s.held[m].weeks&weeks != 0 {
			at := s.when[m]
			n += timetable.PeriodSet(s.week[at.day] & at.periods).Count()
			s.week[at.day] |= at.periods
		}
	}
	return n
}

// mergeContacts sums the gatherings into one list of contacts for each meeting.
func (c *compiler) mergeContacts() {
	of := make([][]int32, len(c.Meetings))
	for g, together := range c.gatherings {
		for _, m := range together.meetings {
			of[m] = append(of[m], int32(g))
		}
	}
	sums, seenBy := make([]contactSum, len(c.Meetings)), filled(len(c.Meetings), None)
	var found []int32
	for m := range int32(len(c.Meetings)) {
		seenBy[m], found = m, found[:0]
		for _, g := range of[m] {
			together := &c.gatherings[g]
			for _, other := range together.meetings {
				if together.spares != nil && together.spares(&c.Index.Meetings[m], &c.Index.Meetings[other]) {
					continue
				}
				if seenBy[other] != m {
					seenBy[other], sums[other], found = m, contactSum{}, append(found, other)
				}
				sums[other].add(together)
			}
		}
		if c.stopsAfter(1 + len(found)/32) {
			return
		}
		slices.Sort(found)
		for _, other := range found {
			c.addContact(m, other, &sums[other])
		}
	}
	c.gatherings = nil
}

// contactSum is what all the gatherings of two meetings ask.
type contactSum struct {
	hard, soft        contact
	travel            Cost
	clashes, attended bool
}

func (sum *contactSum) add(together *gathering) {
	part := &sum.soft
	if together.clashes {
		part, sum.clashes, sum.attended = &sum.hard, true, sum.attended || together.attended
	}
	part.shared += together.shared
	part.once += together.once
	sum.travel += together.hurried + together.once*Cost(oneIf(together.travels))
}

func (c *compiler) addContact(m, other int32, sum *contactSum) {
	meeting, unit := &c.Meetings[m], &c.exact.units[m]
	// Only the meetings' own weeks are certain, since AddStart can give either any other time.
	if x := c.Index; x.Weeks(x.Meetings[m].AnyWeeks())&x.Weeks(x.Meetings[other].AnyWeeks()) == 0 {
		return
	}
	sum.hard.other, sum.soft.other = other, other
	if sum.attended {
		meeting.Neighbours = append(meeting.Neighbours, other)
	}
	if sum.clashes {
		unit.bars, unit.barred = append(unit.bars, sum.hard), append(unit.barred, other)
	}
	if sum.soft.shared+sum.soft.once > 0 {
		unit.contacts = append(unit.contacts, sum.soft)
	}
	if sum.travel > 0 && c.exact.journeys.longest > 0 && meeting.Bookings > 0 && c.Meetings[other].Bookings > 0 {
		unit.rushes, meeting.RoomMatters = append(unit.rushes, rush{other, sum.travel}), true
		unit.softOnRooms = unit.softOnRooms || sum.travel.Soft() > 0
	}
}
