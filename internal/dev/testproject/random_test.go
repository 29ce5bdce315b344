package testproject

import (
	"reflect"
	"slices"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestRandomProjectsAreValidAndRepeatable(t *testing.T) {
	for seed := range uint64(600) {
		random := []func(uint64) *timetable.Project{Random, RandomOffGrid}[seed%2]
		p := random(seed)
		if !reflect.DeepEqual(p, random(seed)) {
			t.Fatalf("seed %d gives two projects", seed)
		}
		p.Timetable = RandomTimetable(WithOwnTerms(p, seed), seed)
		if err := timetable.Invalid(p.Validate()); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func TestRandomTimetablesBreakEveryKindOfRule(t *testing.T) {
	hard, weighted := map[timetable.RuleKind]bool{}, map[timetable.RuleKind]bool{}
	for seed := range uint64(2000) {
		p := []func(uint64) *timetable.Project{Random, RandomOffGrid}[seed%2](seed)
		if seed%4 == 1 {
			WithOwnTerms(p, seed)
		}
		if seed%20 == 2 {
			WithBookings(p, seed)
		}
		if seed%6 == 1 {
			WithChoices(p, seed)
		}
		session := RandomSession(seed)
		for _, violation := range slices.Concat(timetable.Score(p, RandomTimetable(p, seed)).Violations, timetable.Score(session, session.Timetable).Violations) {
			hard[violation.Kind] = hard[violation.Kind] || violation.Hard
			weighted[violation.Kind] = weighted[violation.Kind] || !violation.Hard
		}
	}
	for _, info := range timetable.Kinds() {
		if !hard[info.Kind] || !weighted[info.Kind] {
			t.Errorf("%s is broken as a hard rule: %t, as a weighted one: %t", info.Kind, hard[info.Kind], weighted[info.Kind])
		}
	}
}
