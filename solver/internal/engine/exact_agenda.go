package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// allWeeks lets eachDay visit even a meeting that is held in no week.
const allWeeks = 0

// eachDay visits each day's meetings in order of time, among those that are held in some weeks. The list is good for that visit.
func (s *State) eachDay(meetings []int32, weeks uint64, visit func(day int32, own []int32)) {
	agenda, days := s.agendaScratch[:0], uint64(0)
	for _, m := range meetings {
		at := &s.held[m]
		if at.days == 0 || weeks != allWeeks && at.weeks&weeks == 0 {
			continue
		}
		days, agenda = days|at.days, append(agenda, m)
		i := len(agenda) - 1
		for ; i > 0 && (s.held[agenda[i-1]].start > at.start || s.held[agenda[i-1]].start == at.start && agenda[i-1] > m); i-- {
			agenda[i] = agenda[i-1]
		}
		agenda[i] = m
	}
	s.agendaScratch = agenda
	for ; days != 0; days &= days - 1 {
		s.dayScratch = s.dayScratch[:0]
		for _, m := range agenda {
			if s.held[m].days&days&-days != 0 {
				s.dayScratch = append(s.dayScratch, m)
			}
		}
		s.Work += 10 + 3*int64(len(agenda))
		visit(lowest(days), s.dayScratch)
	}
}

// exactDayKinds are agendaKinds off the grid: each counts something in one day's meetings.
var exactDayKinds = map[timetable.RuleKind]func(s *State, day []int32, limit int) int{
	timetable.SingleMeeting:    func(s *State, day []int32, _ int) int { return oneIf(len(s.distinct(day)) == 1) },
	timetable.MostMeetingsADay: func(s *State, day []int32, limit int) int { return max(0, len(s.distinct(day))-limit) },
	timetable.IsolatedMeeting:  (*State).isolatedExactly,
	timetable.Travel:           (*State).hurriedExactly,
	timetable.MostBuildingChangesADay: func(s *State, day []int32, limit int) int {
		return max(0, s.buildingChanges(day)-limit)
	},
	timetable.MostBuildingChangesAWeek: func(s *State, day []int32, _ int) int { return s.buildingChanges(day) },
}

func (c *compiler) addExactAgenda(rule *timetable.Rule, attendee *timetable.Attendee, weight Cost, meetings []int32) {
	weeks, count := uint64(attendee.Numbers), exactAgendaCounter(rule)
	c.addCheck(weight, meetings, agendaKinds[rule.Kind].traits, func(s *State) int { return count(s, meetings, weeks) })
}

// exactAgendaCounter returns what counts the rule's violations by an attendee's meetings in a kind of week.
func exactAgendaCounter(rule *timetable.Rule) func(s *State, meetings []int32, weeks uint64) int {
	if rule.Kind == timetable.Proximity {
		return (*State).nearnessExactly
	}
	limit, count := rule.Limit, exactDayKinds[rule.Kind]
	spared := limit * oneIf(rule.Kind == timetable.MostBuildingChangesAWeek)
	return func(s *State, meetings []int32, weeks uint64) (n int) {
		s.eachDay(meetings, weeks, func(_ int32, day []int32) { n += count(s, day, limit) })
		return max(0, n-spared)
	}
}

// distinct keeps one of the meetings that have the same start and end. It reuses the list.
func (s *State) distinct(day []int32) []int32 {
	kept := day[:0]
	for _, m := range day {
		own := &s.held[m]
		if !slices.ContainsFunc(kept, func(other int32) bool { return s.held[other].start == own.start && s.held[other].end == own.end }) {
			kept = append(kept, m)
		}
	}
	return kept
}

func (s *State) isolatedExactly(day []int32, _ int) (n int) {
	var busy uint64
	for _, m := range day {
		busy |= s.when[m].periods
	}
	for _, m := range s.distinct(day) {
		own := s.when[m].periods
		n += oneIf(busy&(own<<1|own>>1)&^own == 0)
	}
	return n
}

func (s *State) buildingOf(m int32) timetable.BuildingID {
	if room := s.mainRoom(m); room != None {
		return s.buildings[room]
	}
	return 0
}

func (s *State) buildingChanges(day []int32) (n int) {
	var previous timetable.BuildingID
	for _, m := range day {
		if building := s.buildingOf(m); building != 0 {
			n, previous = n+oneIf(previous != 0 && previous != building), building
		}
	}
	return n
}

func (s *State) hurriedExactly(day []int32, limit int) (n int) {
	journeys, previous := &s.exact.journeys, int32(None)
	for _, m := range day {
		room := s.mainRoom(m)
		if room == None || !journeys.isStop[room] {
			continue
		}
		if previous != None {
			from, to, left, entered := s.when[previous], s.when[m], s.buildingOf(previous), s.buildings[room]
			changesBuilding := left != entered && left != 0 && entered != 0
			n += oneIf(journeys.tooFar(s.mainRoom(previous), room, journeys.slack(from, to)) || changesBuilding && int(periodsBetween(from, to)) < limit)
		}
		previous = m
	}
	return n
}

func (s *State) nearnessExactly(meetings []int32, weeks uint64) (n int) {
	slots := s.uses[:0]
	s.eachDay(meetings, weeks, func(day int32, own []int32) {
		for _, m := range own {
			slots = append(slots, int64(day*s.Periods+s.when[m].first))
		}
	})
	s.uses = slots
	for i, first := range slots {
		for _, second := range slots[i+1:] {
			if second-first > 5 {
				break
			}
			if second > first {
				n += 32 >> (second - first)
			}
		}
	}
	return n
}
