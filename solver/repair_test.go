package solver_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func repaired(t *testing.T, p *timetable.Project, options solver.Options) *solver.Result {
	t.Helper()
	result, err := solver.Repair(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func solvedRoomy(t *testing.T, seed uint64) testproject.Builder {
	t.Helper()
	b := roomy(seed)
	result, err := solver.Solve(t.Context(), b.Project, solver.Options{Iterations: 500, Threads: 1, Seed: seed})
	if err != nil || result.Cost.Hard > 0 {
		t.Fatal(result, err)
	}
	b.Timetable = result.Timetable
	return b
}

func TestRepairAgreesWithBruteForce(t *testing.T) {
	compared := 0
	for seed := range uint64(200) {
		p := tiny(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		x, fewest, cheapest := validIndex(t, p), -1, 0
		everySound(x, func(sound timetable.Timetable, cost timetable.Cost) {
			if moved := movedFrom(x, sound); fewest < 0 || moved < fewest || moved == fewest && cost.Soft < cheapest {
				fewest, cheapest = moved, cost.Soft
			}
		})
		if fewest < 0 {
			continue
		}
		compared++
		result := repaired(t, p, solver.Options{})
		if moved := movedFrom(x, result.Timetable); moved != fewest || result.Cost != (timetable.Cost{Soft: cheapest}) {
			t.Errorf("seed %d: moved %d for %+v, want %d for %d", seed, moved, result.Cost, fewest, cheapest)
		}
	}
	if compared < 40 {
		t.Errorf("only %d projects could be repaired", compared)
	}
}

func TestRepairKeepsLocksAndNeverMakesThingsWorse(t *testing.T) {
	for seed := range uint64(10) {
		p := testproject.Random(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		result := repaired(t, p, solver.Options{})
		if before := timetable.Score(p, p.Timetable).Cost; result.Cost.Hard > before.Hard {
			t.Errorf("seed %d: from %+v to %+v", seed, before, result.Cost)
		}
		for id, at := range p.Timetable {
			if now := result.Timetable[id]; at.Locked && (!now.Locked || !now.Same(at)) {
				t.Errorf("seed %d: the locked %v went from %v to %v", seed, id, at, now)
			}
		}
	}
}

func TestRepairMovesOnlyWhatAnEditDisplaced(t *testing.T) {
	for seed := range uint64(5) {
		b := solvedRoomy(t, seed)
		if result := repaired(t, b.Project, solver.Options{}); movedFrom(timetable.NewIndex(b.Project), result.Timetable) > 0 {
			t.Errorf("seed %d: a sound timetable was changed", seed)
		}
		section := b.Sections[0]
		b.Exclude(section.Instructors[0].Holder(), timetable.Forbidden, b.Timetable[timetable.MeetingID{Section: section.ID, Number: 1}].Day, 0, 8)
		x := timetable.NewIndex(b.Project)
		result := repaired(t, b.Project, solver.Options{})
		if moved, displaced := movedFrom(x, result.Timetable), x.Cost(b.Timetable).Hard; result.Cost.Hard > 0 || moved != displaced {
			t.Errorf("seed %d: moved %d of %d displaced, for %+v", seed, moved, displaced, result.Cost)
		}
		if result := repaired(t, b.Project, solver.Options{Only: []timetable.MeetingID{}}); movedFrom(x, result.Timetable) > 0 {
			t.Errorf("seed %d: a meeting outside the selection moved", seed)
		}
	}
}
