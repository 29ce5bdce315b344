package engine

import (
	"math/bits"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// addSetRule compiles a rule over a section's meetings, linked meetings or all picked ones.
func (c *compiler) addSetRule(rule *timetable.Rule, set []int32) {
	weight := costOf(rule.Weight)
	if len(set) == 0 {
		return
	}
	if kind, ok := linkKinds[rule.Kind]; ok {
		c.addLink(kind, rule, weight, set)
		return
	}
	check := func(least int, traits checkTraits, count func(*State) int) {
		if len(set) >= least {
			c.addCheck(weight, set, traits, count)
		}
	}
	switch rule.Kind {
	case timetable.DifferentDays:
		var traits checkTraits
		if len(set) > 1 && rule.Weight == timetable.Hard {
			c.addLink(linkKind{broken: onOneDay}, rule, 0, set)
			traits = tied
		}
		check(2, traits, func(s *State) int { return s.repeatedDays(set) })
	case timetable.MinDays:
		if least := c.Index.Meetings[set[0]].Section.MinDays; least > 0 {
			check(1, 0, func(s *State) int { return max(0, least-bits.OnesCount64(s.daySet(set))) })
		}
	case timetable.DayPattern:
		c.addDayPattern(rule, set)
	case timetable.MostOnOneDay:
		span := c.addAgenda(set)
		check(rule.Limit+1, 0, func(s *State) int { return meetingsOnADayBeyond(s, s.agenda(span), rule.Limit) })
	case timetable.SameRoom:
		own := 1
		for _, m := range set {
			own = max(own, int(c.Meetings[m].Bookings))
		}
		check(2, readsRooms, func(s *State) int { return max(0, s.roomsUsed(set)-own) })
	case timetable.MostRooms:
		check(1, readsRooms, func(s *State) int { return max(0, s.roomsUsed(set)-rule.Limit) })
	case timetable.SameRoomIfAdjacent:
		check(2, readsRooms, func(s *State) int { return s.roomChangesWithoutBreak(set) })
	case timetable.SeatsPerPeriod:
		check(1, 0, func(s *State) int { return s.seatsBeyond(set, rule.Limit) })
	case timetable.RoomClash:
		if rule.Scope.Everything() {
			c.roomClash += weight
		} else {
			check(2, readsRooms, func(s *State) int { return s.roomClashesAmong(set) })
		}
	default:
		panic("engine: no scorer for rule " + rule.Kind)
	}
}

func (s *State) daySet(meetings []int32) (days uint64) {
	for _, m := range meetings {
		if start := s.start[m]; start != None {
			days |= 1 << (s.DayOf[start] & 63)
		}
	}
	return days
}

func (s *State) repeatedDays(meetings []int32) (n int) {
	for i, m := range meetings {
		for _, earlier := range meetings[:i] {
			if s.start[m] != None && s.start[earlier] != None && s.DayOf[s.start[m]] == s.DayOf[s.start[earlier]] && s.lanes[m]&s.lanes[earlier] != 0 {
				n++
				break
			}
		}
	}
	return n
}

func (c *compiler) addDayPattern(rule *timetable.Rule, set []int32) {
	var patterns []uint64
	for _, days := range rule.Patterns {
		if len(days) == len(set) {
			var pattern uint64
			for _, day := range days {
				pattern |= 1 << day
			}
			patterns = append(patterns, pattern)
		}
	}
	if len(patterns) == 0 {
		return
	}
	if rule.Weight == timetable.Hard {
		c.addLink(linkKind{broken: func(_ *link, a, b sitting) bool {
			both := uint64(1)<<a.day | 1<<b.day
			return a.start != b.start || a.day == b.day || !slices.ContainsFunc(patterns, func(days uint64) bool { return days&both == both })
		}}, rule, 0, set)
	}
	c.addCheck(costOf(rule.Weight), set, 0, func(s *State) int {
		oneTime := true
		for _, m := range set {
			if s.start[m] == None {
				return 0
			}
			oneTime = oneTime && s.slotBit[s.start[m]] == s.slotBit[s.start[set[0]]]
		}
		return oneIf(!oneTime || !slices.Contains(patterns, s.daySet(set)))
	})
}

func meetingsOnADayBeyond(s *State, agenda []int32, limit int) (n int) {
	for len(agenda) > 0 {
		var day []int32
		day, agenda = s.firstDay(agenda)
		n += max(0, len(day)-limit)
	}
	return n
}

func (s *State) roomsUsed(meetings []int32) (n int) {
	for word := range s.roomWords {
		var used uint64
		for _, m := range meetings {
			for _, room := range s.RoomsOf(m) {
				if room>>6 == word && room != s.nowhere {
					used |= 1 << (room & 63)
				}
			}
		}
		n += bits.OnesCount64(used)
	}
	return n
}

func (s *State) roomChangesWithoutBreak(meetings []int32) (n int) {
	for _, a := range meetings {
		for _, b := range meetings {
			follows := s.start[a] != None && s.start[b] == s.start[a]+s.Meetings[a].Length && s.DayOf[s.start[a]] == s.DayOf[s.start[b]]
			n += oneIf(follows && s.mainRoom(a) != None && s.mainRoom(b) != None && s.mainRoom(a) != s.mainRoom(b))
		}
	}
	return n
}

func (s *State) seatsBeyond(meetings []int32, limit int) (n int) {
	for lane := range s.laneCount {
		clear(s.slotSums)
		for _, m := range meetings {
			if start := s.start[m]; start != None && s.lanes[m]>>lane&1 != 0 {
				for slot := start; slot < start+s.Meetings[m].Length; slot++ {
					s.slotSums[slot] += s.Index.Meetings[m].Size
				}
			}
		}
		for _, seats := range s.slotSums {
			n += max(0, seats-limit)
		}
	}
	return n
}

// roomClashesAmong scores a room-clash rule that picks only some meetings.
func (s *State) roomClashesAmong(meetings []int32) (n int) {
	const seatBits = 24
	uses := s.uses[:0]
	for _, m := range meetings {
		for k, room := range s.RoomsOf(m) {
			for lanes := s.lanes[m]; room != None && lanes != 0; lanes &= lanes - 1 {
				first := s.firstCell(lanes, s.start[m])
				for cell := first; cell < first+s.Meetings[m].Length; cell++ {
					place := int64(cell)*int64(len(s.Rooms)) + int64(room)
					uses = append(uses, place<<seatBits|int64(s.bookings[s.Meetings[m].FirstBooking+int32(k)].seats))
				}
			}
		}
	}
	slices.Sort(uses)
	s.uses = uses
	for len(uses) > 0 {
		place, users, seats := uses[0]>>seatBits, int32(0), int32(0)
		for ; len(uses) > 0 && uses[0]>>seatBits == place; uses = uses[1:] {
			users++
			seats += int32(uses[0] % (1 << seatBits))
		}
		n += int(s.extraUsers(int32(place%int64(len(s.Rooms))), users, seats))
	}
	return n
}
