package exam

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// compiler holds what is needed only while a Problem is being built.
type compiler struct {
	*Problem
	week   timetable.Week
	stop   func() bool
	tryout *timetable.Tryout
	// meetingRules has, for each exam, the rules that judge it by itself.
	meetingRules [][]*timetable.Rule
	// mixed and crowded are the exams for which halls count lengths and crowding.
	mixed, crowded []int
	layers         map[string]*layer
	layerOrder     []*layer
	kernels        map[kernelKey]*kernel
	// reach bounds each exam's sum of contacts, which must fit 32 bits.
	reach []int64
}

// Compile builds the problem for a valid session, or returns nil if stop says so first.
// The exams for which fixed is true stay as the project's timetable has them, placed or not.
func Compile(stop func() bool, index *timetable.Index, fixed func(timetable.MeetingID) bool) *Problem {
	week, count := index.Project.Week, len(index.Meetings)
	p := &Problem{index: index, sittings: int32(len(week.Sittings)), leastWeight: Cost(timetable.MaxWeight), words: int32(count+63) / 64}
	p.stride = (p.sittings + lanes - 1) / lanes * lanes
	for _, sitting := range week.Sittings {
		p.placements = append(p.placements, week.PlaceOf(sitting))
	}
	c := &compiler{
		Problem: p, week: week, stop: stop, tryout: index.NewTryout(), meetingRules: make([][]*timetable.Rule, count),
		layers: map[string]*layer{}, kernels: map[kernelKey]*kernel{}, reach: make([]int64, count),
	}
	c.listRooms()
	c.listExams(fixed)
	for _, stage := range []func(){c.addRules, c.priceExams, c.addLayers, c.findBars, c.findGroups, c.watchSittings, c.finish} {
		// However short the time, a small session gets its timetable.
		if stage(); count > 200 && stop() {
			return nil
		}
	}
	return p
}

func (c *compiler) listRooms() {
	for i := range c.index.Project.Rooms {
		own := &c.index.Project.Rooms[i]
		seats := int32(own.Capacity)
		if own.Capacity == timetable.AnySize {
			seats = 1 << 30
		}
		c.rooms = append(c.rooms, room{own, seats})
	}
	slices.SortStableFunc(c.rooms, func(a, b room) int { return cmp.Compare(a.seats, b.seats) })
}

func (c *compiler) listExams(fixed func(timetable.MeetingID) bool) {
	c.exams, c.own = make([]exam, len(c.index.Meetings)), make([]Cost, len(c.index.Meetings)*int(c.stride))
	for e := range c.exams {
		info := &c.index.Meetings[e]
		apart := c.index.Apart(info)
		c.exams[e] = exam{
			fixed: fixed(info.ID), need: int32(info.Size - apart), apart: int32(apart), most: int32(min(info.MostRooms, len(c.rooms))),
			length: none, presetRoom: none, optionalRoom: info.RoomIsOptional(),
		}
	}
}

func (p *Problem) ownCosts(e int32) []Cost { return p.own[e*p.stride:][:p.sittings] }

func (c *compiler) addRules() {
	for i := range c.index.Project.Rules {
		rule := &c.index.Project.Rules[i]
		if rule.Weight == timetable.Off {
			continue
		}
		c.leastWeight = min(c.leastWeight, costOf(rule.Weight))
		switch rule.Kind.Info().Subject {
		case timetable.EachMeeting:
			for _, e := range c.index.Judged(rule) {
				c.meetingRules[e] = append(c.meetingRules[e], rule)
			}
		case timetable.EachAttendee:
			c.addAttendeeRule(rule)
		case timetable.EachSection, timetable.Linked, timetable.AllPicked:
			for _, set := range c.index.Sets(rule) {
				c.addSetRule(rule, set)
			}
		case timetable.Sectioning, timetable.Staffing, timetable.EachInstructor:
			// No exam's place changes the others of these. Those about duties are left to watchSittings.
			if rule.Kind == timetable.DemandClash {
				c.addDemand(rule)
			}
		}
	}
}

func (c *compiler) addSetRule(rule *timetable.Rule, set []int) {
	weight := costOf(rule.Weight)
	each := func(add func(*exam)) {
		for _, e := range set {
			add(&c.exams[e])
		}
	}
	switch kind := rule.Kind; {
	case len(set) == 0:
	case kind == timetable.RoomToItself:
		each(func(x *exam) { x.alone += weight })
	case kind == timetable.FewRooms:
		each(func(x *exam) { x.further += weight })
	case kind == timetable.NearRooms:
		each(func(x *exam) { x.scatter += weight })
	case kind == timetable.SeparateRoom:
		each(func(x *exam) { x.unprovided += weight })
	case kind == timetable.RoomClash && (c.crowded == nil || slices.Equal(set, c.crowded)):
		c.crowded, c.crowding = set, c.crowding+weight
		each(func(x *exam) { x.crowds = true })
	case kind == timetable.MixedLengths && (c.mixed == nil || slices.Equal(set, c.mixed)):
		c.mixed, c.mixing = set, c.mixing+weight
		c.numberLengths()
	case kind == timetable.LargeExamsEarly:
		late := c.week.Cover(rule.Times...)
		for _, e := range c.index.LargestExams(set, rule.Limit) {
			for s, at := range c.placements {
				c.ownCosts(int32(e))[s] += weight * Cost(oneIf(late[at.Day].Has(at.Start)))
			}
		}
	case kind == timetable.SeatsPerPeriod:
		c.limitSeats(rule, set)
	case kind == timetable.KeepExtraTime:
		c.addExtraTime(rule, set)
	case kind == timetable.DifferentDays && len(set) == 1:
	case comparesSittings(kind):
		c.addLink(rule, set)
	default:
		c.addPlainCheck(rule, set, func(t *timetable.Tryout) int { return t.CountIn(rule, set) })
	}
}

func (c *compiler) numberLengths() {
	numbers := map[int]int32{}
	number := func(minutes int) int32 {
		if _, known := numbers[minutes]; !known {
			numbers[minutes] = int32(len(numbers))
		}
		return numbers[minutes]
	}
	c.sittingLengths = nil
	for _, sitting := range c.week.Sittings {
		c.sittingLengths = append(c.sittingLengths, number(sitting.Minutes))
	}
	for _, e := range c.mixed {
		if c.exams[e].length = asSitting; c.index.Meetings[e].Minutes != 0 {
			c.exams[e].length = number(c.index.Meetings[e].Minutes)
		}
	}
	c.lengths = int32(len(numbers))
}

func (c *compiler) finish() {
	c.start = c.Read(c.index.Project.Timetable)
	for e := range int32(len(c.exams)) {
		x := &c.exams[e]
		if !x.fixed {
			c.start[e] = nowhere
		}
		for _, r := range x.usable {
			c.roomGain = max(c.roomGain, x.roomCosts[r]+c.mixing%hardUnit)
		}
		// Whatever else rooms can cost has no quick bound.
		if x.closures != nil || x.most > 1 || x.alone%hardUnit+c.crowding%hardUnit > 0 {
			c.roomGain = moveUnit
		}
		if !x.fixed && c.hasPlace(e) {
			c.movable = append(c.movable, e)
		} else if c.start[e].sitting == none {
			c.floor += hardUnit
		}
	}
	// Fixed exams have their seats to themselves, and not as they shared them with those that will move.
	fixed := c.Timetable(c.start)
	c.start = c.Read(fixed)
	state, plain := c.NewState(), WithoutDuties(c.index).Cost(fixed)
	c.base = Cost(plain.Hard)*hardUnit + Cost(plain.Soft) - (state.cost - state.dutyCost())
	c.floor += c.base
}

// hasPlace reports whether the exam could be placed in an empty session.
func (p *Problem) hasPlace(e int32) bool {
	for s := range p.sittings {
		if p.allows(e, s) && p.seatsFor(e, s) >= int64(p.exams[e].need) {
			return true
		}
	}
	return false
}

func (p *Problem) allows(e, s int32) bool { return p.own[e*p.stride+s] < hardUnit }

// seatsFor is the most seats that an exam could have in a sitting, or -1 if it needs a room and none is open to it.
func (p *Problem) seatsFor(e, s int32) int64 {
	x := &p.exams[e]
	if x.most == 0 || x.optionalRoom {
		return int64(x.need)
	}
	seats, rooms := int64(0), int32(0)
	for _, r := range slices.Backward(x.usable) {
		if rooms < x.most && p.roomCost(x, s, r) < hardUnit {
			seats, rooms = seats+int64(p.rooms[r].seats), rooms+1
		}
	}
	switch {
	case rooms == 0:
		return -1
	case x.mayOverflow():
		return max(seats, int64(x.need))
	}
	return seats
}

// IsAboutDuties reports whether a rule judges invigilators.
func IsAboutDuties(rule timetable.Rule) bool {
	return rule.Kind.NeedsSittings() && rule.Kind.Info().Subject.IsChoice()
}

// WithoutDuties returns an index that scores all but the invigilators.
func WithoutDuties(index *timetable.Index) *timetable.Index {
	own := new(*index)
	own.Project = new(*index.Project)
	own.Project.Rules = slices.DeleteFunc(slices.Clone(index.Project.Rules), IsAboutDuties)
	return own
}
