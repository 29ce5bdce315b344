package engine

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Once the day tables have this many entries, further tracks are scored without one.
const mostTableEntries = 1 << 21

type trackKey struct {
	attendee int
	tag      string
}

// listClashes sums each attendee's clash rules, and gives terms, instructors
// and those whose clashes are only weighted a track.
func (c *compiler) listClashes() {
	attendees := c.Index.Attendees()
	c.clash, c.proximity = make([]Cost, len(attendees)), make([]Cost, len(attendees))
	for _, rule := range c.rules {
		if isClash(rule.Kind) {
			for _, a := range c.Index.PickedAttendees(rule) {
				c.clash[a] += costOf(rule.Weight) * Cost(attendees[a].Count)
			}
		}
	}
	for a, attendee := range attendees {
		if attendee.Holder.Kind != timetable.StudentHolder || c.clash[a] > 0 && c.clash[a] < HardUnit {
			c.track(a, "", attendee.Meetings)
		}
	}
}

func isClash(kind timetable.RuleKind) bool {
	return kind == timetable.TermClash || kind == timetable.InstructorClash || kind == timetable.StudentClash
}

// track returns the number of the attendee's track for a tag, making it if need be.
func (c *compiler) track(a int, tag string, meetings []int) int32 {
	key := trackKey{a, tag}
	if t, ok := c.trackOf[key]; ok {
		return t
	}
	track := Track{Attendee: &c.Index.Attendees()[a], Meetings: narrow(meetings), strict: c.clash[a] >= HardUnit}
	if tag == "" {
		track.Clash = c.clash[a]
	}
	c.trackOf[key] = int32(len(c.Tracks))
	c.Tracks = append(c.Tracks, track)
	return c.trackOf[key]
}

func (c *compiler) addAttendeeRule(rule *timetable.Rule, a int) {
	attendee := &c.Index.Attendees()[a]
	if isClash(rule.Kind) || c.isCandidate(attendee) {
		return
	}
	meetings := c.Index.Counted(rule, attendee)
	tag := rule.Counting
	if len(meetings) == len(attendee.Meetings) {
		tag = ""
	}
	weight := costOf(rule.Weight) * Cost(attendee.Count)
	dayKind, weekKind := dayKinds[rule.Kind], weekKinds[rule.Kind]
	longMeetings := !c.UnitLengths && slices.ContainsFunc(meetings, func(m int) bool { return !c.fillsOnePeriod(m) })
	switch {
	case len(meetings) == 0:
	case rule.Kind == timetable.Proximity && tag == "" && c.exact == nil && c.fitsPairTable(rule):
		c.proximity[a] += weight
	case dayKind.count != nil && (!dayKind.unitLengthsOnly || !longMeetings):
		track := &c.Tracks[c.track(a, tag, meetings)]
		if track.dayRules == nil {
			track.dayRules = make([][]dayRule, c.Days)
		}
		for day, terms := range c.dayTerms(rule, attendee, dayKind.readsClosed) {
			track.dayRules[day] = append(track.dayRules[day], dayRule{rule.Kind, dayKind.count, weight, terms})
		}
		if rule.Kind == timetable.TermGaps || rule.Kind == timetable.InstructorGaps {
			track.Gap += weight
		}
	case weekKind != nil:
		t, terms := c.track(a, tag, meetings), c.dayTerms(rule, attendee, true)
		c.Tracks[t].checked = true
		c.addCheck(weight, c.Tracks[t].Meetings, 0, func(s *State) int { return weekKind(s.trackDays(t), terms) })
	case c.exact != nil:
		c.addExactAgenda(rule, attendee, weight, narrow(meetings))
	default:
		kind, own := agendaKinds[rule.Kind], narrow(meetings)
		span := c.addAgenda(own)
		c.addCheck(weight, own, kind.traits, func(s *State) int { return kind.count(s, s.agenda(span), rule.Limit) })
	}
}

// fitsPairTable reports whether proximity may be summed in the 32-bit pair table, which then gives the problem PairSums.
func (c *compiler) fitsPairTable(rule *timetable.Rule) bool {
	project := c.Index.Project
	attendances := len(project.Enrolments) + len(c.Meetings)
	return c.withheld&PairSums == 0 && rule.Weight > 0 && int(rule.Weight)*attendances < math.MaxInt32/256
}

func (c *compiler) dayTerms(rule *timetable.Rule, attendee *timetable.Attendee, withClosed bool) []dayTerms {
	days := make([]dayTerms, c.Days)
	for day := range days {
		days[day] = dayTerms{limit: rule.Limit, all: c.periodBits, lunch: uint64(c.Index.AttendeeLunch(attendee))}
	}
	if len(rule.Times) > 0 {
		for day, periods := range c.week.Cover(rule.Times...) {
			days[day].times = uint64(periods)
		}
	}
	if withClosed {
		for day, periods := range c.Index.Unavailable(attendee) {
			days[day].closed = uint64(periods)
		}
	}
	return days
}

// finishTracks sums each track's day rules into tables and tells the meetings their tracks.
func (c *compiler) finishTracks() {
	profiles := map[string]uint64{}
	if c.Can(DayTables) {
		// No table starts at zero, so a word above periodBits is one that has a table.
		c.dayCosts = make([]Cost, c.periodBits+1)
	}
	// A spare track lets a day be sliced off even when there are none.
	c.emptyDays = make([]uint64, (len(c.Tracks)+1)*int(c.Days))
	for t := range int32(len(c.Tracks)) {
		track := &c.Tracks[t]
		if c.stopsAfter(len(track.Meetings)) {
			return
		}
		track.hasTable = c.Can(DayTables) && len(c.dayCosts) < mostTableEntries && track.dayRules != nil
		switch {
		case track.hasTable:
			for day, rules := range track.dayRules {
				c.emptyDays[t*c.Days+int32(day)] = c.profile(rules, profiles)
			}
		case track.dayRules != nil:
			c.addUntabledDays(t)
		}
		for _, m := range track.Meetings {
			meeting := &c.Meetings[m]
			meeting.tracks = append(meeting.tracks, t*c.Days)
			meeting.loose = meeting.loose || !track.strict && (track.Clash > 0 || track.hasTable)
			if track.hasTable && track.strict {
				meeting.tabled = append(meeting.tabled, t*c.Days)
			} else if track.checked || !track.strict || track.dayRules != nil {
				meeting.counted = append(meeting.counted, t*c.Days)
			}
		}
	}
}

// profile returns where the table for these rules starts. Tables are aligned to
// their size, so a day's word is this offset with the busy periods in its low bits.
func (c *compiler) profile(rules []dayRule, known map[string]uint64) uint64 {
	key := make([]byte, 0, 128)
	for _, rule := range rules {
		key = append(key, rule.kind...)
		for _, n := range [...]uint64{uint64(rule.weight), uint64(rule.limit), rule.closed, rule.times, rule.lunch} {
			key = binary.AppendUvarint(key, n)
		}
	}
	offset, ok := known[string(key)]
	if !ok {
		offset = uint64(len(c.dayCosts))
		known[string(key)] = offset
		for busy := range c.periodBits + 1 {
			c.dayCosts = append(c.dayCosts, dayCost(rules, busy))
		}
	}
	return offset
}

func (c *compiler) addUntabledDays(t int32) {
	days := c.Tracks[t].dayRules
	// Stress needs a count of violations.
	unit := Cost(1)
	if c.hardOnly {
		unit = HardUnit
	}
	c.addCheck(unit, c.Tracks[t].Meetings, 0, func(s *State) int {
		var sum Cost
		for day, busy := range s.trackDays(t) {
			sum += dayCost(days[day], busy)
		}
		return int(sum / unit)
	})
}

// attendeesOf lists for each meeting the attendees for whom the weight is at least least.
func (c *compiler) attendeesOf(weights []Cost, least Cost) [][]int32 {
	of := make([][]int32, len(c.Meetings))
	for a, attendee := range c.Index.Attendees() {
		if weights[a] >= least && len(attendee.Meetings) > 1 {
			for _, m := range attendee.Meetings {
				of[m] = append(of[m], int32(a))
			}
		}
	}
	return of
}

func (c *compiler) findNeighbours() {
	attendees := c.Index.Attendees()
	crowds := make([]*crowd, len(attendees))
	for a, attendee := range attendees {
		if _, tracked := c.trackOf[trackKey{attendee: a}]; !tracked && c.clash[a] >= HardUnit {
			crowds[a] = &crowd{narrow(attendee.Meetings), c.clash[a]}
		}
	}
	seenBy := filled(len(c.Meetings), None)
	var found []int32
	for m, own := range c.attendeesOf(c.clash, HardUnit) {
		meeting := &c.Meetings[m]
		seenBy[m], found = int32(m), found[:0]
		for _, a := range own {
			if crowds[a] != nil {
				meeting.crowds = append(meeting.crowds, crowds[a])
			}
			for _, other := range attendees[a].Meetings {
				if seenBy[other] != int32(m) {
					seenBy[other], found = int32(m), append(found, int32(other))
				}
			}
		}
		if c.stopsAfter(1 + len(found)/64) {
			return
		}
		slices.Sort(found)
		meeting.Neighbours = slices.Clone(found)
	}
	if !c.Can(DenseTables) {
		return
	}
	c.setWords = int32(len(c.Meetings)+63) / 64
	c.adjacent = make([]uint64, len(c.Meetings)*int(c.setWords))
	for m := range int32(len(c.Meetings)) {
		for _, other := range c.Meetings[m].Neighbours {
			c.adjacent[m*c.setWords+other/64] |= 1 << (other % 64)
		}
	}
}

func (c *compiler) findPairs() {
	attendees := c.Index.Attendees()
	weights := make([]int32, len(c.Meetings))
	var found []int32
	hasPairs := false
	for m, own := range c.attendeesOf(c.proximity, 1) {
		found = found[:0]
		for _, a := range own {
			hasPairs = true
			for _, other := range attendees[a].Meetings {
				if weights[other] == 0 {
					found = append(found, int32(other))
				}
				weights[other] += int32(c.proximity[a])
			}
		}
		if c.stopsAfter(1 + len(found)/64) {
			return
		}
		slices.Sort(found)
		for _, other := range found {
			if int(other) != m {
				c.Meetings[m].pairs = append(c.Meetings[m].pairs, pair{other, weights[other]})
			}
			weights[other] = 0
		}
	}
	if hasPairs && c.Can(DenseTables) {
		c.weights = make([]int32, len(c.Meetings)*len(c.Meetings))
		for m := range c.Meetings {
			for _, p := range c.Meetings[m].pairs {
				c.weights[m*len(c.Meetings)+int(p.other)] = p.weight
			}
		}
	}
}
