package exam

import (
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
)

func (p *Problem) addCheck(added check) {
	for _, e := range added.exams {
		p.exams[e].checks = append(p.exams[e].checks, int32(len(p.checks)))
	}
	p.checks, p.hardChecks = append(p.checks, added), p.hardChecks || added.weight >= hardUnit
}

// addPlainCheck leaves a rule about some exams to the plain scorer.
func (c *compiler) addPlainCheck(rule *timetable.Rule, set []int, count func(*timetable.Tryout) int) {
	exams := narrow(set)
	c.addCheck(check{weight: costOf(rule.Weight), exams: exams, readsRooms: true, count: func(s *State) int { return count(s.shown(exams)) }})
}

// shown returns the state's plain scorer, which knows where these exams are.
func (s *State) shown(exams []int32) *timetable.Tryout {
	if s.tryout == nil {
		s.tryout, s.tried = s.index.NewTryout(), slices.Repeat([]place{nowhere}, len(s.exams))
	}
	s.work += 300 + 50*int64(len(exams))
	for _, e := range exams {
		switch at := s.at[e]; {
		case at == s.tried[e]:
		case at.sitting == none:
			s.tryout.Remove(int(e))
		default:
			s.tryout.Place(int(e), s.placement(at))
		}
		s.tried[e] = s.at[e]
	}
	return s.tryout
}

func (c *compiler) addAttendeeChecks(rule *timetable.Rule, picked []int) {
	var count func(sittings []int32) int
	switch rule.Kind {
	case timetable.MostMeetingsADay, timetable.MostPeriodsADay:
		count = c.beyondADay(rule.Limit)
	case timetable.MostIn24Hours:
		count = c.beyond24Hours(rule.Limit)
	}
	attendees := c.index.Attendees()
	for _, a := range picked {
		set := c.index.Counted(rule, &attendees[a])
		switch {
		case count == nil:
			c.addPlainCheck(rule, set, func(t *timetable.Tryout) int { return t.CountFor(rule, a) })
		case len(set) > rule.Limit:
			c.addAgendaCheck(costOf(rule.Weight), attendees[a].Count, narrow(set), count)
		}
	}
}

// addAgendaCheck counts, for so many people, by the sittings of their placed exams in rising order.
func (c *compiler) addAgendaCheck(weight Cost, people int, exams []int32, count func(sittings []int32) int) {
	c.addCheck(check{weight: weight, exams: exams, count: func(s *State) int {
		sittings := s.agenda[:0]
		for _, e := range exams {
			if own := s.at[e].sitting; own != none {
				i := len(sittings)
				for sittings = append(sittings, own); i > 0 && sittings[i-1] > own; i-- {
					sittings[i] = sittings[i-1]
				}
				sittings[i] = own
			}
		}
		s.agenda = sittings
		return people * count(sittings)
	}})
}

func (c *compiler) beyondADay(limit int) func([]int32) int {
	placements := c.placements
	return func(sittings []int32) (beyond int) {
		today := 0
		for i, s := range sittings {
			if i > 0 && placements[s].Day != placements[sittings[i-1]].Day {
				today = 0
			}
			if i == 0 || s != sittings[i-1] {
				today++
				beyond += oneIf(today > limit)
			}
		}
		return beyond
	}
}

func (c *compiler) beyond24Hours(limit int) func([]int32) int {
	// earliest is, for each sitting, the first that began less than a day before it.
	earliest := make([]int32, c.sittings)
	for s, sitting := range c.week.Sittings {
		earliest[s] = int32(slices.IndexFunc(c.week.Sittings, func(other timetable.Sitting) bool { return sitting.Begins().Sub(other.Begins()) < 24*time.Hour }))
	}
	return func(sittings []int32) (beyond int) {
		for i := limit; i < len(sittings); i++ {
			beyond += oneIf(sittings[i-limit] >= earliest[sittings[i]])
		}
		return beyond
	}
}

// addClashRefunds corrects a weighted clash, of which contacts count every pair: three exams at once are two violations, not three.
func (c *compiler) addClashRefunds(rule *timetable.Rule, picked []int) {
	attendees := c.index.Attendees()
	for _, a := range picked {
		if exams := attendees[a].Meetings; len(exams) > 2 {
			c.addAgendaCheck(costOf(rule.Weight), attendees[a].Count, narrow(exams), func(sittings []int32) (refund int) {
				earlier := 0
				for i := 1; i < len(sittings); i++ {
					earlier = (earlier + 1) * oneIf(sittings[i] == sittings[i-1])
					refund -= max(0, earlier-1)
				}
				return refund
			})
		}
	}
}
