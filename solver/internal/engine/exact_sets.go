package engine

import (
	"math/bits"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// addExactSetRule is addSetRule off the grid.
func (c *compiler) addExactSetRule(rule *timetable.Rule, set []int32) {
	weight, limit, hard := costOf(rule.Weight), rule.Limit, rule.Weight == timetable.Hard
	check := func(least int, traits checkTraits, count func(*State) int) {
		if len(set) >= least {
			c.addCheck(weight, set, traits, count)
		}
	}
	kind, isPairwise := pairKinds[rule.Kind]
	switch {
	case len(set) == 0 || isPairwise && len(set) == 1:
		return
	case rule.Kind == timetable.Adjacent:
		c.addAdjacent(rule, set)
		return
	case isPairwise:
		c.addPairLink(kind, rule, weight, set)
		return
	}
	switch rule.Kind {
	case timetable.NotOverlapping, timetable.SameAttendees:
		c.gatherings = append(c.gatherings, gathering{meetings: set, once: weight, clashes: hard, travels: rule.Kind == timetable.SameAttendees})
	case timetable.TermsApart:
		c.gatherings = append(c.gatherings, gathering{meetings: set, once: weight, clashes: hard, spares: (*timetable.MeetingInfo).SharesTerm})
	case timetable.DifferentDays:
		if len(set) > 1 {
			c.addPairLink(pairKind{broken: func(_ *pairLink, a, b *moment) bool { return a.sharesDate(&b.span) }}, rule, 0, set)
		}
		check(2, tied*checkTraits(oneIf(hard)), func(s *State) int { return s.repeatedDates(set) })
	case timetable.MinDays:
		if least := c.Index.Meetings[set[0]].Section.MinDays; least > 0 {
			check(1, 0, func(s *State) int { return max(0, least-bits.OnesCount64(s.daysOf(set))) })
		}
	case timetable.MostLinkedDays:
		check(1, 0, func(s *State) int { return max(0, bits.OnesCount64(s.daysOf(set))-limit) })
	case timetable.DayPattern:
		c.addExactDayPattern(rule, set)
	case timetable.MostOnOneDay:
		c.addMostOnOneDay(rule, set)
	case timetable.SameRoom, timetable.MostRooms:
		c.addSetRule(rule, set)
	case timetable.RoomClash:
		c.addExactRoomClash(rule, set)
	case timetable.SeatsPerPeriod:
		c.addSeatsPerPeriod(rule, set)
	case timetable.PrimeTime:
		c.addPrimeTime(rule, set)
	case timetable.SpreadOverDay:
		c.addSpreadOverDay(rule, set)
	case timetable.MostMinutesADay, timetable.MostBreaksADay, timetable.LongestBlock:
		c.addOverDates(rule, set)
	default:
		panic("engine: no scorer for rule " + rule.Kind)
	}
}

func (s *State) daysOf(meetings []int32) (days uint64) {
	for _, m := range meetings {
		days |= s.held[m].days
	}
	return days
}

func (s *State) repeatedDates(meetings []int32) (n int) {
	for i, m := range meetings {
		n += oneIf(slices.ContainsFunc(meetings[:i], func(earlier int32) bool { return s.held[m].sharesDate(&s.held[earlier]) }))
	}
	return n
}

func (c *compiler) addExactRoomClash(rule *timetable.Rule, set []int32) {
	if rule.Scope.Everything() {
		c.roomClash += costOf(rule.Weight)
		return
	}
	c.addCheck(costOf(rule.Weight), set, readsRooms, func(s *State) int { return s.roomClashesExactlyAmong(set) })
}

func (c *compiler) addExactDayPattern(rule *timetable.Rule, set []int32) {
	var patterns []uint64
	for _, days := range rule.Patterns {
		patterns = append(patterns, uint64(timetable.DaysOf(days...)))
	}
	if rule.Weight == timetable.Hard && len(set) > 1 {
		c.addPatternTie(rule, set, patterns)
	}
	c.addCheck(costOf(rule.Weight), set, 0, func(s *State) int {
		sittings, oneTime := 0, true
		for _, m := range set {
			if s.start[m] == None {
				return 0
			}
			sittings, oneTime = sittings+bits.OnesCount64(s.held[m].days), oneTime && s.held[m].start == s.held[set[0]].start
		}
		days := s.daysOf(set)
		applies := slices.ContainsFunc(patterns, func(pattern uint64) bool { return bits.OnesCount64(pattern) == sittings })
		fits := oneTime && bits.OnesCount64(days) == sittings && slices.Contains(patterns, days)
		return oneIf(applies && !fits)
	})
}

// addOverDates adds up the excess of each date's meetings. A weighted rule counts it for an average week.
func (c *compiler) addOverDates(rule *timetable.Rule, set []int32) {
	kind, limit, gap, factor, weeks := rule.Kind, int32(rule.Limit), int32(rule.Gap), 1, 1
	if rule.Weight != timetable.Hard {
		factor, weeks = max(1, rule.Factor), c.Index.Weeks(timetable.AnyWeeks{}).Count()
	}
	c.addCheck(costOf(rule.Weight), set, 0, func(s *State) (total int) {
		s.eachDay(set, allWeeks, func(_ int32, day []int32) {
			var rest uint64
			for _, m := range day {
				rest |= s.held[m].weeks
			}
			for rest != 0 {
				date, alike := s.dateOf(day, rest&-rest, limit, gap)
				total += max(0, date.excess(kind, limit)) * bits.OnesCount64(alike&rest)
				rest &^= alike
			}
		})
		return total * factor / max(1, weeks)
	})
}

// date sums up the meetings of one day of one week.
type date struct {
	minutes, blocks, longBlocks int32
}

func (d date) excess(kind timetable.RuleKind, limit int32) int {
	const step = 5
	switch kind {
	case timetable.MostMinutesADay:
		return int(d.minutes-limit+step-1) / step
	case timetable.MostBreaksADay:
		return int(d.blocks - 1 - limit)
	default:
		return int(d.longBlocks)
	}
}

// dateOf also returns the weeks in which just the same of the day's meetings are held.
func (s *State) dateOf(day []int32, week uint64, limit, gap int32) (d date, alike uint64) {
	var start, end int32
	alike, long := ^uint64(0), false
	for _, m := range day {
		at := &s.held[m]
		if at.weeks&week == 0 {
			alike &^= at.weeks
			continue
		}
		alike, d.minutes = alike&at.weeks, d.minutes+at.end-at.start
		if d.blocks == 0 || at.start > end+gap {
			d.blocks, start, end, long = d.blocks+1, at.start, at.end, false
		} else if end = max(end, at.end); !long && end-start > limit {
			d.longBlocks, long = d.longBlocks+1, true
		}
	}
	s.Work += 4 * int64(len(day))
	return d, alike
}
