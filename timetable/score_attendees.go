package timetable

import (
	"math"

	"github.com/termweave/termweave/timetable/message"
)

var attendeeRules = map[RuleKind]func(*scorer, *agenda){
	TermClash:                (*scorer).clash,
	InstructorClash:          (*scorer).clash,
	StudentClash:             (*scorer).clash,
	ElectiveClash:            (*scorer).clash,
	StudentJourneys:          (*scorer).studentJourneys,
	TwoInARow:                inSession((*scorer).twoInARow),
	TwoInADay:                inSession((*scorer).twoInADay),
	SittingSpread:            inSession((*scorer).sittingSpread),
	MostIn24Hours:            inSession((*scorer).mostIn24Hours),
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

func (s *scorer) lunchWindow(a *agenda) {
	for _, d := range a.days {
		window := s.window[d.number]
		s.has(a, count(window != 0 && window&^d.busy == 0), d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} no free period for lunch on {day}",
				s.on(d))
		})
	}
}

func (s *scorer) idlePeriods(a *agenda) {
	for _, d := range a.days {
		idle := (d.busy.holes() &^ s.AttendeeLunch(a.Attendee)).Count()
		s.has(a, idle-1, d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# idle period} other {# idle periods}} on {day}",
				message.With("count", idle), s.on(d))
		})
	}
}

func (s *scorer) lastPeriod(a *agenda) {
	last := Span(len(s.week.Periods)-1, 1)
	for _, d := range a.days {
		if late := during(d.sittings, last); len(late) > 0 {
			s.has(a, 1, late, func() complaint {
				return complain("{who} {people, plural, one {has} other {have}} {sections} in the last period on {day}",
					message.With("sections", s.sectionsOf(late)), s.on(d))
			})
		}
	}
}

func (s *scorer) longRun(a *agenda) { s.runsBeyond(a, 2) }

func (s *scorer) mostInARow(a *agenda) { s.runsBeyond(a, s.rule.Limit) }

func (s *scorer) runsBeyond(a *agenda, limit int) {
	for _, d := range a.days {
		for start, length := range d.busy.Runs() {
			if length > limit {
				s.has(a, length-limit, during(d.sittings, Span(start, length)), func() complaint {
					values := []message.Value{message.With("count", length), message.With("when", s.week.SayWhen(d.number, start, length)), s.limit()}
					if s.rule.Kind == LongRun {
						return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# period} other {# periods}} in a row on {when}", values...)
					}
					return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# period} other {# periods}} in a row on {when}; the limit is {limit, number}", values...)
				})
			}
		}
	}
}

func (s *scorer) singleMeeting(a *agenda) {
	for _, d := range a.days {
		s.has(a, count(len(d.distinct()) == 1), d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} only {sections} on {day}",
				message.With("sections", s.sectionsOf(d.sittings)), s.on(d))
		})
	}
}

func (s *scorer) isolatedMeeting(a *agenda) {
	for _, d := range a.days {
		for _, m := range d.distinct() {
			alone := !d.busy.Has(m.start-1) && !d.busy.Has(m.end)
			s.has(a, count(alone), []*sitting{m}, func() complaint {
				return complain("{who} {people, plural, one {has} other {have}} nothing just before or after {meeting}",
					message.With("meeting", s.named(m)))
			})
		}
	}
}

func (s *scorer) mostPeriodsADay(a *agenda) {
	for _, d := range a.days {
		s.has(a, d.busy.Count()-s.rule.Limit, d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# period} other {# periods}} on {day}; the limit is {limit, number}",
				message.With("count", d.busy.Count()), s.on(d), s.limit())
		})
	}
}

func (s *scorer) fewestPeriodsADay(a *agenda) {
	for _, d := range a.days {
		s.has(a, s.rule.Limit-d.busy.Count(), d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} only {count, plural, one {# period} other {# periods}} on {day}; the minimum is {limit, number}",
				message.With("count", d.busy.Count()), s.on(d), s.limit())
		})
	}
}

func (s *scorer) mostMeetingsADay(a *agenda) {
	for _, d := range a.days {
		meetings := len(d.distinct())
		s.has(a, meetings-s.rule.Limit, d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# meeting} other {# meetings}} on {day}; the limit is {limit, number}",
				message.With("count", meetings), s.on(d), s.limit())
		})
	}
}

func (s *scorer) mostDays(a *agenda) {
	s.has(a, len(a.days)-s.rule.Limit, a.sittings, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} meetings on {count, plural, one {# day} other {# days}}; the limit is {limit, number}",
			message.With("count", len(a.days)), s.limit())
	})
}

func (s *scorer) fewestDays(a *agenda) {
	s.has(a, s.rule.Limit-len(a.days), a.sittings, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} meetings on only {count, plural, one {# day} other {# days}}; the minimum is {limit, number}",
			message.With("count", len(a.days)), s.limit())
	})
}

func (d day) gaps(unavailable []PeriodSet) int {
	return (d.busy.holes() &^ unavailable[d.number]).Count()
}

func (s *scorer) mostGapsADay(a *agenda) {
	unavailable := s.Unavailable(a.Attendee)
	for _, d := range a.days {
		gaps := d.gaps(unavailable)
		s.has(a, gaps-s.rule.Limit, d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# gap} other {# gaps}} on {day}; the limit is {limit, number}",
				message.With("count", gaps), s.on(d), s.limit())
		})
	}
}

func (s *scorer) mostGapsAWeek(a *agenda) {
	unavailable, gaps := s.Unavailable(a.Attendee), 0
	for _, d := range a.days {
		gaps += d.gaps(unavailable)
	}
	s.has(a, gaps-s.rule.Limit, a.sittings, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# gap} other {# gaps}} in the week; the limit is {limit, number}",
			message.With("count", gaps), s.limit())
	})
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
	s.has(a, fullest-lightest-s.rule.Limit, a.sittings, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} {fullest, plural, one {# period} other {# periods}} on the fullest day and {lightest} on the lightest; they may differ by {limit}",
			message.With("fullest", fullest), message.With("lightest", lightest), s.limit())
	})
}

func (s *scorer) earlyStart(a *agenda) {
	unavailable := s.Unavailable(a.Attendee)
	lateDays := 0
	for _, d := range a.days {
		if late := (Span(0, d.busy.first()) &^ unavailable[d.number]).Count(); late > 0 {
			lateDays++
			s.has(a, late-1, d.sittings[:1], func() complaint {
				return complain("{who} {people, plural, one {has} other {have}} a start {count, plural, one {# period} other {# periods}} late on {day}",
					message.With("count", late), s.on(d))
			})
		}
	}
	s.has(a, lateDays-s.rule.Limit, a.sittings, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} a late start on {count, plural, one {# day} other {# days}}; the limit is {limit, number}",
			message.With("count", lateDays), s.limit())
	})
}

func (s *scorer) mostDaysInStretch(a *agenda) {
	var inside []*sitting
	days := 0
	for _, d := range a.days {
		inside = append(inside, during(d.sittings, s.window[d.number])...)
		days += count(d.busy&s.window[d.number] != 0)
	}
	s.has(a, days-s.rule.Limit, inside, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} meetings on {count, plural, one {# day} other {# days}} within {times}; the limit is {limit, number}",
			message.With("count", days), message.With("times", s.week.SayTimes(s.rule.Times...)), s.limit())
	})
}

func (s *scorer) proximity(a *agenda) {
	for i, first := range a.sittings {
		for _, second := range a.sittings[i+1:] {
			apart := second.slot - first.slot
			if apart > 5 {
				break
			}
			if apart > 0 {
				s.has(a, 32>>apart, []*sitting{first, second}, func() complaint {
					pattern := message.Pattern("{who} {people, plural, one {has} other {have}} {first} and {second} only {count, plural, one {# period} other {# periods}} apart")
					if first.inSitting {
						pattern = sittingsApart
					}
					return complain(pattern, message.With("first", s.sectionOf(first)), message.With("second", s.sectionOf(second)), message.With("count", apart))
				})
			}
		}
	}
}
