package engine_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

func TestClashChangeIsWhatTheMoveWouldDo(t *testing.T) {
	overlaps := func(s *engine.State) (n int) {
		for m := range int32(len(s.Meetings)) {
			if s.Start(m) != engine.None {
				n += s.InTheWay(m, s.Start(m))
			}
		}
		return n / 2
	}
	changed := 0
	for seed := range uint64(60) {
		s, random := teststate.Of(testproject.Random(seed)), engine.NewRandom(seed, 0)
		order := slices.Clone(s.Movable)
		for _, m := range order {
			s.Place(m, random.Pick(s.Meetings[m].Starts))
		}
		for range 20 {
			random.Shuffle(order)
			var steps []engine.Step
			for _, m := range order[:min(4, len(order))] {
				steps = append(steps, engine.Step{Meeting: m, Start: random.Pick(s.Meetings[m].Starts), Room: engine.None})
			}
			before, promised := overlaps(s), s.ClashChange(steps)
			for _, step := range steps {
				s.Place(step.Meeting, step.Start)
			}
			if got := overlaps(s) - before; got != promised {
				t.Fatalf("seed %d: the move changed the overlaps by %d, not %d", seed, got, promised)
			}
			changed += promised * promised
		}
	}
	if changed == 0 {
		t.Error("no move changed a clash")
	}
}

func TestPriceLargeIsWhatMovingWholeSlotsCosts(t *testing.T) {
	for _, project := range []*timetable.Project{teststate.Exams(), teststate.Enrolments()} {
		s := teststate.Constructed(t, project, 1)
		for last := int32(1); last < s.Slots; last++ {
			var steps []engine.Step
			for _, m := range s.Movable {
				if start := s.Start(m); start <= last {
					steps = append(steps, engine.Step{Meeting: m, Start: (start + 1) % (last + 1), Room: engine.None})
				}
			}
			before, price := s.Cost(), s.PriceLarge(steps, engine.Unbounded)
			if !s.Apply(steps, engine.Unbounded) || s.Cost()-before != price {
				t.Fatalf("rotating to slot %d cost %d, but was priced at %d", last, s.Cost()-before, price)
			}
		}
	}
}

func TestPenaltyBlamesTheMeetingsOfEachViolation(t *testing.T) {
	b := testproject.Bare(2, 5)
	b.UseRuleSet(timetable.StudentFriendlyWeek)
	b.Section("Fine", "1").Students("a").Place(1, 0, 0)
	b.Section("Last", "1").Students("a", "b").Place(1, 0, 4)
	b.Section("Clash", "1").Students("c").Place(1, 1, 0)
	b.Section("Other", "1").Students("c").Place(1, 1, 0)
	b.Section("Unplaced", "1")
	s := teststate.Of(b.Project)
	// Last is in the last period for two students, and the only meeting of the day for one.
	for m, want := range []timetable.Cost{{}, {Soft: 3}, {Hard: 1, Soft: 1}, {Hard: 1, Soft: 1}, {Hard: 1}} {
		if got := s.Penalty(int32(m)).Plain(); got != want {
			t.Errorf("meeting %d has the penalty %+v, want %+v", m, got, want)
		}
	}
}
