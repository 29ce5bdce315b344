package engine

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
)

// compiler holds what is needed only while a Problem is being built.
type compiler struct {
	*Problem
	week     timetable.Week
	rules    []*timetable.Rule
	hardOnly bool
	// stop is the caller's stop rule, and visited counts the meetings gone through since it was asked.
	stop    func() bool
	visited int
	gaveUp  bool
	links   []*link
	// gatherings wait to be merged into contacts, off the grid.
	gatherings []gathering
	// trackOf finds a track by attendee and counted tag.
	trackOf map[trackKey]int32
	// clash and proximity are summed weights, for each attendee.
	clash, proximity []Cost
	meetingRules     [][]*timetable.Rule
	staffCompiler
}

// Compile builds the problem for a valid project. The meetings for which fixed
// is true stay as the project's timetable has them, placed or not.
func Compile(index *timetable.Index, fixed func(timetable.MeetingID) bool) *Problem {
	return CompileUntil(func() bool { return false }, index, fixed)
}

// CompileUntil is Compile that returns nil if stop says so first. A small project is done before stop is asked.
func CompileUntil(stop func() bool, index *timetable.Index, fixed func(timetable.MeetingID) bool) *Problem {
	return compile(stop, index, fixed, compiling{})
}

// CompileWithout is Compile that takes the general paths in place of some fast ones, for tests to check those against.
func CompileWithout(withheld Capability, index *timetable.Index, fixed func(timetable.MeetingID) bool) *Problem {
	return compile(func() bool { return false }, index, fixed, compiling{withheld: withheld})
}

// compiling is the ways in which a problem can differ from its project's usual one.
type compiling struct {
	// growing lets AddStart give meetings further times.
	hardOnly, offGrid, growing bool
	withheld                   Capability
	staffing                   Staffing
}

func compile(stop func() bool, index *timetable.Index, fixed func(timetable.MeetingID) bool, how compiling) *Problem {
	week, hardOnly := index.Project.Week, how.hardOnly
	p := &Problem{Index: index, Days: int32(len(week.Days)), Periods: int32(len(week.Periods)), UnitLengths: true, withheld: how.withheld, staffing: how.staffing, LeastWeight: Cost(timetable.MaxWeight)}
	p.Slots = p.Days * p.Periods
	p.BandSlots = min(p.Days, 64/p.Periods) * p.Periods
	p.Bands = (p.Slots + p.BandSlots - 1) / p.BandSlots
	p.periodBits = uint64(timetable.Span(0, len(week.Periods)))
	for slot := range p.Slots {
		p.DayOf = append(p.DayOf, slot/p.Periods)
		p.slotBit = append(p.slotBit, 1<<(slot%p.Periods))
	}
	c := &compiler{Problem: p, week: week, hardOnly: hardOnly, stop: stop, trackOf: map[trackKey]int32{}}
	for i := range index.Project.Rules {
		switch rule := &index.Project.Rules[i]; {
		case rule.Weight == timetable.Off || rule.Kind.Info().Subject.IsChoice() && rule.Kind != timetable.DemandClash || rule.Kind.NeedsSittings():
		case rule.Weight == timetable.Hard || !hardOnly:
			c.rules, p.LeastWeight = append(c.rules, rule), min(p.LeastWeight, costOf(rule.Weight))
		case traits.Of(rule.Kind).Counted == traits.ListedRooms:
			// Even as wishes, these widen what a hard home-rooms rule allows.
			weightless := *rule
			weightless.Weight, c.rules = 0, append(c.rules, &weightless)
		}
	}
	if c.listMeetings(fixed); how.offGrid || NeedsExactTimes(index) {
		p.exact, p.UnitLengths = &exactTables{growing: how.growing}, false
	} else {
		c.grantTables()
	}
	c.takeStaffRules()
	c.listPosts()
	c.listRooms()
	for _, room := range c.Rooms {
		c.buildings = append(c.buildings, room.Building)
	}
	c.listClashes()
	stages := []func(){
		c.addRules, c.finishTracks, c.addStressChecks, c.findNeighbours, c.findPairs, c.priceStarts, c.priceRooms, c.finishMeetings, c.settleStaffing, c.grantShortcuts,
	}
	if p.exact != nil {
		stages = c.exactStages()
	}
	for _, stage := range stages {
		if stage(); c.gaveUp {
			return nil
		}
	}
	return p
}

// stopsAfter counts so many meetings, or the like, as gone through, and reports whether to give up.
func (c *compiler) stopsAfter(visited int) bool {
	const betweenAsks = 4096
	if c.visited += visited; c.visited >= betweenAsks && !c.gaveUp {
		c.visited, c.gaveUp = 0, c.stop()
	}
	return c.gaveUp
}

// Locked is the usual choice of fixed meetings: those locked in the project's timetable.
func Locked(project *timetable.Project) func(timetable.MeetingID) bool {
	return func(id timetable.MeetingID) bool { return project.Timetable[id].Locked }
}

func (c *compiler) listMeetings(fixed func(timetable.MeetingID) bool) {
	c.Meetings = make([]Meeting, len(c.Index.Meetings))
	c.meetingRules = make([][]*timetable.Rule, len(c.Meetings))
	for m, info := range c.Index.Meetings {
		c.Meetings[m] = Meeting{
			Length: int32(info.Length), Fixed: fixed(info.ID), span: uint64(timetable.Span(0, info.Length)),
			FirstBooking: int32(len(c.bookings)), Bookings: int32(info.RoomCount),
			FirstSibling: int32(m + 1 - info.ID.Number), Siblings: int32(len(info.Section.Meetings)),
		}
		c.firstBookings = append(c.firstBookings, int32(len(c.bookings)))
		for range info.RoomCount {
			c.bookings = append(c.bookings, booking{meeting: int32(m), length: int32(info.Length), seats: int32(info.SeatsPerRoom())})
		}
		c.UnitLengths = c.UnitLengths && info.Length == 1
	}
	c.firstBookings = append(c.firstBookings, int32(len(c.bookings)))
}

func (c *compiler) addRules() {
	for _, rule := range c.rules {
		if c.stopsAfter(c.addRule(rule)) {
			return
		}
	}
}

// addRule returns how many meetings, attendees or sets the rule picks.
func (c *compiler) addRule(rule *timetable.Rule) int {
	switch rule.Kind.Info().Subject {
	case timetable.EachMeeting:
		picked := c.Index.Judged(rule)
		for _, m := range picked {
			c.meetingRules[m] = append(c.meetingRules[m], rule)
		}
		return len(picked)
	case timetable.EachAttendee:
		picked := c.Index.PickedAttendees(rule)
		if c.exact != nil && isClash(rule.Kind) {
			c.addClashRule(rule, picked)
		}
		if rule.Kind == timetable.ElectiveClash {
			c.addElectiveRule(rule, picked)
			return len(picked)
		}
		if rule.Kind == timetable.StudentJourneys {
			c.addJourneyRule(rule, picked)
			return len(picked)
		}
		for _, a := range picked {
			c.addAttendeeRule(rule, a)
		}
		return len(picked)
	case timetable.Sectioning:
		c.addDemandRule(rule)
		return len(c.Index.Project.Demand)
	default:
		sets := c.Index.Sets(rule)
		for _, set := range sets {
			if c.exact != nil {
				c.addExactSetRule(rule, narrow(set))
			} else {
				c.addSetRule(rule, narrow(set))
			}
		}
		return len(sets)
	}
}

// checkTraits says what a check depends on.
type checkTraits uint8

const (
	readsRooms checkTraits = 1 << iota
	// implied checks cost nothing while meetings keep to their allowed starts and rooms.
	implied
	tied
)

func (c *compiler) addCheck(weight Cost, meetings []int32, kind checkTraits, count func(*State) int) {
	id := int32(len(c.checks))
	// The work of pricing allows for a check of a few meetings. One of hundreds must count, or a round could outlast a run.
	const many = 128
	work := int64(len(meetings) * (len(meetings) / many))
	work = min(work, 64*int64(len(meetings)))
	if c.exact != nil {
		work += 12 + 2*int64(len(meetings))
	}
	c.checks = append(c.checks, check{weight: weight, work: work, count: count, meetings: meetings, readsRooms: kind&readsRooms != 0, tied: kind&tied != 0})
	for _, m := range meetings {
		meeting := &c.Meetings[m]
		meeting.checks = append(meeting.checks, id)
		if kind&implied == 0 {
			meeting.priced = append(meeting.priced, id)
			meeting.RoomMatters = meeting.RoomMatters || kind&readsRooms != 0 && meeting.Bookings > 0
		}
	}
}

func (c *compiler) finishMeetings() {
	c.fixed = c.Read(c.Index.Project.Timetable)
	for m := range c.Meetings {
		meeting := &c.Meetings[m]
		meeting.Plain = c.Can(PlainMeetings) && len(meeting.counted)+len(meeting.links)+len(meeting.priced)+len(meeting.pairs) == 0
		meeting.Twin = meeting.FirstSibling
		for meeting.Twin < int32(m) && !c.alike(meeting.Twin, int32(m)) {
			meeting.Twin++
		}
		bookings := c.bookings[meeting.FirstBooking:][:meeting.Bookings]
		for k := range bookings {
			b := meeting.FirstBooking + int32(k)
			if !meeting.Fixed {
				c.fixed.Room[b] = None
			}
			bookings[k].fixed = c.fixed.Room[b] != None
		}
		roomless := slices.ContainsFunc(bookings, func(b booking) bool { return len(b.choice.rooms) == 0 })
		switch {
		case meeting.Fixed && c.fixed.Start[m] != None:
		case meeting.Fixed || roomless || len(meeting.Starts) == 0:
			c.fixed.Start[m] = None
			c.Floor += HardUnit
		default:
			c.fixed.Start[m] = None
			c.Movable = append(c.Movable, int32(m))
		}
	}
}

// alike reports whether two meetings of one section are interchangeable.
func (c *compiler) alike(a, b int32) bool {
	one, other := &c.Meetings[a], &c.Meetings[b]
	return c.exact == nil && one.Length == other.Length && c.lanes[a] == c.lanes[b] && len(one.links)+len(other.links) == 0 &&
		slices.Equal(one.checks, other.checks) && slices.Equal(c.meetingRules[a], c.meetingRules[b]) &&
		c.Index.Meetings[a].Preset == c.Index.Meetings[b].Preset && c.Index.Meetings[a].Instructors == c.Index.Meetings[b].Instructors &&
		one.Bookings == other.Bookings && c.Index.Meetings[a].Features == c.Index.Meetings[b].Features
}

func narrow(positions []int) []int32 {
	narrowed := make([]int32, len(positions))
	for i, position := range positions {
		narrowed[i] = int32(position)
	}
	return narrowed
}

func filled(n int, value int32) []int32 { return slices.Repeat([]int32{value}, n) }

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
