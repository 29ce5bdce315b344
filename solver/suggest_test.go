package solver_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestSuggestionsCostWhatTheySay(t *testing.T) {
	lengths := map[int]int{}
	for seed := range uint64(40) {
		p := testproject.Random(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		x := timetable.NewIndex(p)
		if len(x.Meetings) == 0 {
			continue
		}
		id, before := x.Meetings[0].ID, x.Cost(p.Timetable)
		suggestions := solver.Suggest(t.Context(), x, solver.Wish{Meetings: []timetable.MeetingID{id}})
		for i, s := range suggestions {
			lengths[len(s.Moves)]++
			after, explained := x.Cost(s.Applied(p.Timetable)), 0
			for sign, violations := range map[int][]timetable.Violation{-1: s.Mends, 1: s.Causes} {
				for _, v := range violations {
					if !v.Hard {
						explained += sign * v.Cost
					}
				}
			}
			locked := slices.ContainsFunc(s.Moves, func(move solver.Move) bool { return p.Timetable[move.Meeting].Locked })
			if s.Change != (timetable.Cost{Hard: after.Hard - before.Hard, Soft: after.Soft - before.Soft}) || explained != s.Change.Soft ||
				s.Change.Hard > 0 || locked || s.Moves[0].Meeting != id || i > 0 && s.Change.Less(suggestions[i-1].Change) {
				t.Errorf("seed %d: from %+v to %+v by %+v", seed, before, after, s)
			}
		}
	}
	if lengths[1] == 0 || lengths[2] == 0 || lengths[3] == 0 || len(lengths) > 4 {
		t.Errorf("the chains by length are %v", lengths)
	}
}

// Each course may have only its own period or the next, so a new one in the first pushes them all along.
func TestSuggestFindsAChainOfFourAndNoLonger(t *testing.T) {
	for _, pushed := range []int{3, 4} {
		b := testproject.Bare(1, 6)
		b.UseRuleSet(timetable.DepartmentWeek)
		for i := range pushed {
			id := b.Section(string(rune('A'+i)), "1").Terms("T").Place(1, 0, i).Meeting(1)
			rule := b.AddRule(timetable.AllowedStarts, timetable.Hard)
			rule.Scope.Meetings, rule.Times = []timetable.MeetingID{id}, []timetable.Times{{From: i, To: i + 1}}
		}
		wish := solver.Wish{Meetings: []timetable.MeetingID{b.Section("New", "1").Terms("T").Meeting(1)}, At: &solver.Slot{}}
		got := solver.Suggest(t.Context(), validIndex(t, b.Project), wish)
		if pushed == 4 && len(got) > 0 || pushed == 3 && (len(got) != 1 || len(got[0].Moves) != 4 || got[0].Change.Hard != -1) {
			t.Errorf("pushing %d: %+v", pushed, got)
		}
	}
}

func TestSuggestSwapsWhenTheWeekIsFull(t *testing.T) {
	b := testproject.Bare(1, 2)
	b.UseRuleSet(timetable.DepartmentWeek)
	first := b.Section("A", "1").Terms("T").Instructors("Ada").Place(1, 0, 0).Meeting(1)
	b.Section("B", "1").Terms("T").Place(1, 0, 1)
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, 0, 0, 0)
	got := solver.Suggest(t.Context(), validIndex(t, b.Project), solver.Wish{Meetings: []timetable.MeetingID{first}})
	if len(got) != 1 || len(got[0].Moves) != 2 || len(got[0].Mends) != 1 || got[0].Mends[0].Kind != timetable.KeepExclusion || len(got[0].Causes) > 0 {
		t.Errorf("got %+v", got)
	}
}
