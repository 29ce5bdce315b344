package timetable

import (
	"maps"
	"slices"
	"sync"
)

// Tryout scores one rule at a time, on a timetable that changes meeting by meeting. It serves a search for the rules
// whose scopes pick meetings by who teaches them, while that is still being chosen, and for an exam session's rarer rules. It belongs to one goroutine.
type Tryout struct {
	scorer *scorer
	lookup scopeLookup
}

// standIn is no instructor's ID. A Tryout files under it the meetings that a scope is to pick besides its own.
const standIn InstructorID = 0

// NewTryout returns one in which nothing is placed.
func (x *Index) NewTryout() *Tryout {
	own, t := *x, &Tryout{lookup: *x.meetingLookup()}
	t.lookup.ofInstructor = maps.Clone(t.lookup.ofInstructor)
	own.meetingLookup = func() *scopeLookup { return &t.lookup }
	t.scorer = own.newScorer(nil, false)
	return t
}

// Place puts a meeting, given by its position, at a time that fits the week.
func (t *Tryout) Place(m int, at Placement) { t.scorer.sittings[m] = t.scorer.newSitting(m, at) }

// Remove unplaces it.
func (t *Tryout) Remove(m int) { t.scorer.sittings[m] = nil }

// Count returns the rule's violations, were an instructor of its scope also to teach some meetings.
func (t *Tryout) Count(rule *Rule, taught []int) int {
	s, widened := t.scorer, *rule
	widened.Scope.Instructors = append(slices.Clip(rule.Scope.Instructors), standIn)
	t.lookup.ofInstructor[standIn] = taught
	clear(s.agendas)
	s.apply(&widened, s.scoreRule)
	return s.broken
}

// turnTo makes the rule the one to be counted.
func (t *Tryout) turnTo(rule *Rule) *scorer {
	s := t.scorer
	if s.rule != rule {
		s.rule, s.window = rule, s.week.Cover(rule.Times...)
	}
	s.broken, s.judged = 0, nil
	return s
}

// CountIn returns the rule's violations in one of its Sets, or in some of the meetings that it judges one by one.
// It knows no seating, and so cannot count an exam's seats or separate rooms.
func (t *Tryout) CountIn(rule *Rule, set []int) int {
	s := t.turnTo(rule)
	if score := meetingRules[rule.Kind]; score != nil {
		for _, m := range s.placed(set) {
			score(s, m)
		}
	} else if score := setRules[rule.Kind]; score != nil {
		score(s, set)
	} else {
		s.pairs(set)
	}
	return s.broken
}

// CountFor returns the rule's violations for a position in Attendees.
func (t *Tryout) CountFor(rule *Rule, attendee int) int {
	s := t.turnTo(rule)
	if s.agendas != nil {
		s.agendas[attendee] = nil
	}
	if a := s.agenda(attendee); len(a.sittings) > 0 {
		attendeeRules[rule.Kind](s, a)
	}
	return s.broken
}

// Seating seats some placed exams, which share a sitting and are given in rising order. Its halls are in no order.
func (t *Tryout) Seating(exams []int) *Seating {
	seating := &Seating{Unseated: map[MeetingID]int{}, Unprovided: map[MeetingID]int{}}
	var plan seatPlan
	for _, m := range t.scorer.placed(exams) {
		if len(m.rooms) > 0 {
			plan.blank = Hall{Sitting: m.slot, Day: m.day, Start: m.start}
			plan.book(m.MeetingInfo, m.rooms)
		}
	}
	plan.fill(t.scorer.Index, seating.Unseated)
	plan.provide(t.scorer.Index, seating.Unprovided)
	seating.Halls = plan.halls
	return seating
}

// Around returns an index that knows only the attendees of one meeting. Moving that meeting changes its costs as it does the whole's, and it is faster.
func (x *Index) Around(m int) *Index {
	own := *x
	attendees := filter(x.Attendees(), func(a Attendee) bool { return slices.Contains(a.Meetings, m) })
	own.attendees = func() []Attendee { return attendees }
	own.attendeeLookup, own.audiences = sync.OnceValue(own.lookUpAttendees), sync.OnceValue(own.listAudiences)
	return &own
}
