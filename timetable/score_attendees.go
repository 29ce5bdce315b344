package timetable

import (
	"fmt"
	"math"
)

var attendeeRules = map[RuleKind]func(*scorer, *agenda){
	TermClash:                (*scorer).clash,
	InstructorClash:          (*scorer).clash,
	StudentClash:             (*scorer).clash,
	LunchWindow:              (*scorer).lunchWindow,
	TermGaps:                 (*scorer).idlePeriods,
	InstructorGaps:           (*scorer).idlePeriods,
	LastPeriod:               (*scorer).lastPeriod,
	LongRun:                  (*scorer).longRun,
	SingleMeeting:            (*scorer).singleMeeting,
	IsolatedMeeting:          (*scorer).isolatedMeeting,
	MostPeriodsADay:          (*scorer).mostPeriodsADay,
	FewestPeriodsADay:        (*scorer).fewestPeriodsADay,
	MostMeetingsADay:         (*scorer).mostMeetingsADay,
	MostInARow:               (*scorer).mostInARow,
	MostDays:                 (*scorer).mostDays,
	FewestDays:               (*scorer).fewestDays,
	MostGapsADay:             (*scorer).mostGapsADay,
	MostGapsAWeek:            (*scorer).mostGapsAWeek,
	EvenSpread:               (*scorer).evenSpread,
	EarlyStart:               (*scorer).earlyStart,
	MostDaysInStretch:        (*scorer).mostDaysInStretch,
	Proximity:                (*scorer).proximity,
	Travel:                   (*scorer).travel,
	MostBuildingChangesADay:  (*scorer).mostBuildingChangesADay,
	MostBuildingChangesAWeek: (*scorer).mostBuildingChangesAWeek,
}

func (s *scorer) clash(a *agenda) {
	for _, d := range a.days {
		for rest := d.doubled; rest != 0; rest &= rest - 1 {
			together := during(d.sittings, Span(rest.first(), 1))
			s.has(a, len(together)-1, together, func() string { return s.sectionsOf(together) + " at once on " + s.overlap(together) })
		}
	}
}

func (s *scorer) lunchWindow(a *agenda) {
	for _, d := range a.days {
		window := s.window[d.number]
		s.hasOn(a, d, count(window != 0 && window&^d.busy == 0), func() string { return "no free period for lunch" })
	}
}

func (s *scorer) idlePeriods(a *agenda) {
	for _, d := range a.days {
		idle := (d.busy.holes() &^ s.week.lunch()).Count()
		s.hasOn(a, d, idle-1, func() string { return Plural(idle, "idle period") })
	}
}

func (s *scorer) lastPeriod(a *agenda) {
	last := Span(len(s.week.Periods)-1, 1)
	for _, d := range a.days {
		if late := during(d.sittings, last); len(late) > 0 {
			s.has(a, 1, late, func() string { return s.sectionsOf(late) + " in the last period on " + s.week.dayName(d.number) })
		}
	}
}

func (s *scorer) longRun(a *agenda) { s.runsBeyond(a, 2) }

func (s *scorer) mostInARow(a *agenda) { s.runsBeyond(a, s.rule.Limit) }

func (s *scorer) runsBeyond(a *agenda, limit int) {
	for _, d := range a.days {
		for start, length := range d.busy.Runs() {
			if length > limit {
				s.has(a, length-limit, during(d.sittings, Span(start, length)), func() string {
					return Plural(length, "period") + " in a row on " + s.week.When(d.number, start, length) + s.limitText()
				})
			}
		}
	}
}

func (s *scorer) singleMeeting(a *agenda) {
	for _, d := range a.days {
		s.hasOn(a, d, count(len(d.distinct()) == 1), func() string { return "only " + s.sectionsOf(d.sittings) })
	}
}

func (s *scorer) isolatedMeeting(a *agenda) {
	for _, d := range a.days {
		for _, m := range d.distinct() {
			alone := !d.busy.Has(m.start-1) && !d.busy.Has(m.end)
			s.has(a, count(alone), []*sitting{m}, func() string { return "nothing just before or after " + s.named(m) })
		}
	}
}

func (s *scorer) mostPeriodsADay(a *agenda) {
	for _, d := range a.days {
		s.hasOn(a, d, d.busy.Count()-s.rule.Limit, func() string { return Plural(d.busy.Count(), "period") })
	}
}

func (s *scorer) fewestPeriodsADay(a *agenda) {
	for _, d := range a.days {
		s.hasOn(a, d, s.rule.Limit-d.busy.Count(), func() string { return "only " + Plural(d.busy.Count(), "period") })
	}
}

func (s *scorer) mostMeetingsADay(a *agenda) {
	for _, d := range a.days {
		meetings := len(d.distinct())
		s.hasOn(a, d, meetings-s.rule.Limit, func() string { return Plural(meetings, "meeting") })
	}
}

func (s *scorer) mostDays(a *agenda) {
	s.hasInWeek(a, len(a.days)-s.rule.Limit, func() string { return "meetings on " + Plural(len(a.days), "day") })
}

func (s *scorer) fewestDays(a *agenda) {
	s.hasInWeek(a, s.rule.Limit-len(a.days), func() string { return "meetings on only " + Plural(len(a.days), "day") })
}

func (d day) gaps(unavailable []PeriodSet) int {
	return (d.busy.holes() &^ unavailable[d.number]).Count()
}

func (s *scorer) mostGapsADay(a *agenda) {
	unavailable := s.Unavailable(a.Attendee)
	for _, d := range a.days {
		gaps := d.gaps(unavailable)
		s.hasOn(a, d, gaps-s.rule.Limit, func() string { return Plural(gaps, "gap") })
	}
}

func (s *scorer) mostGapsAWeek(a *agenda) {
	unavailable, gaps := s.Unavailable(a.Attendee), 0
	for _, d := range a.days {
		gaps += d.gaps(unavailable)
	}
	s.hasInWeek(a, gaps-s.rule.Limit, func() string { return Plural(gaps, "gap") + " in the week" })
}

func (s *scorer) evenSpread(a *agenda) {
	loads := make([]int, len(s.week.Days))
	for _, d := range a.days {
		loads[d.number] = d.busy.Count()
	}
	fullest, lightest := 0, math.MaxInt32
	for number, unavailable := range s.Unavailable(a.Attendee) {
		if unavailable != Span(0, len(s.week.Periods)) {
			fullest, lightest = max(fullest, loads[number]), min(lightest, loads[number])
		}
	}
	s.has(a, fullest-lightest-s.rule.Limit, a.sittings, func() string {
		return fmt.Sprintf("%s on the fullest day and %d on the lightest; they may differ by %d", Plural(fullest, "period"), lightest, s.rule.Limit)
	})
}

func (s *scorer) earlyStart(a *agenda) {
	unavailable := s.Unavailable(a.Attendee)
	lateDays := 0
	for _, d := range a.days {
		if late := (Span(0, d.busy.first()) &^ unavailable[d.number]).Count(); late > 0 {
			lateDays++
			s.has(a, late-1, d.sittings[:1], func() string { return "a start " + Plural(late, "period") + " late on " + s.week.dayName(d.number) })
		}
	}
	s.hasInWeek(a, lateDays-s.rule.Limit, func() string { return "a late start on " + Plural(lateDays, "day") })
}

func (s *scorer) mostDaysInStretch(a *agenda) {
	var inside []*sitting
	days := 0
	for _, d := range a.days {
		inside = append(inside, during(d.sittings, s.window[d.number])...)
		days += count(d.busy&s.window[d.number] != 0)
	}
	s.has(a, days-s.rule.Limit, inside, func() string {
		return "meetings on " + Plural(days, "day") + " within " + s.week.Describe(s.rule.Times...) + s.limitText()
	})
}

func (s *scorer) proximity(a *agenda) {
	for i, first := range a.sittings {
		for _, second := range a.sittings[i+1:] {
			apart := (second.day-first.day)*len(s.week.Periods) + second.start - first.start
			if apart > 5 {
				break
			}
			if apart > 0 {
				s.has(a, 32>>apart, []*sitting{first, second}, func() string {
					return s.sectionOf(first) + " and " + s.sectionOf(second) + " only " + Plural(apart, "period") + " apart"
				})
			}
		}
	}
}

func (m *sitting) building() BuildingID {
	if len(m.rooms) == 0 {
		return 0
	}
	return m.rooms[0].Building
}

// buildingChanges returns each pair of successive meetings in different
// buildings, passing over those that are in none.
func (d day) buildingChanges() [][2]*sitting {
	var changes [][2]*sitting
	var previous *sitting
	for _, m := range d.sittings {
		if m.building() == 0 {
			continue
		}
		if previous != nil && previous.building() != m.building() {
			changes = append(changes, [2]*sitting{previous, m})
		}
		previous = m
	}
	return changes
}

func (s *scorer) travel(a *agenda) {
	for _, d := range a.days {
		for _, change := range d.buildingChanges() {
			from, to := change[0], change[1]
			rushed := !s.TimeToTravel(from.building(), to.building(), from.end-1, to.start) || to.start-from.end < s.rule.Limit
			s.has(a, count(rushed), change[:], func() string {
				return fmt.Sprintf("too little time to get from %s in %s to %s in %s on %s", s.sectionOf(from), s.Building(from.building()).Name,
					s.sectionOf(to), s.Building(to.building()).Name, s.when(to))
			})
		}
	}
}

func (s *scorer) mostBuildingChangesADay(a *agenda) {
	for _, d := range a.days {
		changes := len(d.buildingChanges())
		s.hasOn(a, d, changes-s.rule.Limit, func() string { return Plural(changes, "change") + " of building" })
	}
}

func (s *scorer) mostBuildingChangesAWeek(a *agenda) {
	changes := 0
	for _, d := range a.days {
		changes += len(d.buildingChanges())
	}
	s.hasInWeek(a, changes-s.rule.Limit, func() string { return Plural(changes, "change") + " of building in the week" })
}
