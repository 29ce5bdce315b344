package timetable

import (
	"maps"
	"slices"
)

// Tryout scores one rule at a time, on a timetable that changes meeting by meeting. It serves a search for the rules
// whose scopes pick meetings by who teaches them, while that is still being chosen. It belongs to one goroutine.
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
