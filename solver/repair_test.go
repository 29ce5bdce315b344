package solver_test

import (
	"fmt"
	"slices"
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

// upheaval is what repair lowers, in order, in a project of hourly periods.
func upheaval(x *timetable.Index, t timetable.Timetable, cost timetable.Cost) []int {
	lightest := timetable.MaxWeight
	for _, rule := range x.Project.Rules {
		if rule.Weight > timetable.Off {
			lightest = min(lightest, rule.Weight)
		}
	}
	retimed, steps := 0, 0
	for id, was := range x.Project.Timetable {
		days, periods := max(t[id].Day-was.Day, was.Day-t[id].Day), max(t[id].Start-was.Start, was.Start-t[id].Start)
		if days+periods > 0 && x.Project.Week.Holds(was.Day, was.Start, x.Meeting(id).Length) {
			retimed, steps = retimed+1, steps+2*periods+days+2*min(1, days)
		}
	}
	return []int{cost.Hard, retimed, movedFrom(x, t), cost.Soft + 3*int(lightest)*steps}
}

func TestRepairAgreesWithBruteForce(t *testing.T) {
	compared := 0
	for seed := range uint64(200) {
		p := tiny(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		x := validIndex(t, p)
		var best []int
		everySound(x, func(sound timetable.Timetable, cost timetable.Cost) {
			if own := upheaval(x, sound, cost); best == nil || slices.Compare(own, best) < 0 {
				best = own
			}
		})
		if best == nil {
			continue
		}
		compared++
		result := repaired(t, p, solver.Options{})
		if got := upheaval(x, result.Timetable, result.Cost); !slices.Equal(got, best) {
			t.Errorf("seed %d: the hard violations, new times, moves and cost are %v, want %v", seed, got, best)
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

func mustKeepTimes(t *testing.T, p *timetable.Project) {
	t.Helper()
	result := repaired(t, p, solver.Options{})
	if retimed := upheaval(timetable.NewIndex(p), result.Timetable, result.Cost)[1]; result.Cost.Hard > 0 || retimed > 0 {
		t.Errorf("%d meetings have new times, at %+v", retimed, result.Cost)
	}
}

func TestRepairChangesRoomsBeforeTimes(t *testing.T) {
	t.Run("a meeting lacks a room", func(t *testing.T) {
		b := testproject.New()
		b.Section("BOT", "1+1").Place(1, 0, 2).Place(2, 3, 2)
		b.Section("ZOO", "1").Place(1, 1, 2, "Aula")
		mustKeepTimes(t, b.Project)
	})
	t.Run("others must make way", func(t *testing.T) {
		b := testproject.New()
		for i := range 9 {
			b.Room(fmt.Sprint("R", i), 10*(i+1))
		}
		// Each sits one size too large, and only the smallest room is free.
		for i := range 8 {
			b.Section(fmt.Sprint("C", i), "1").Size(10*(i+1)).Place(1, 2, 1, fmt.Sprint("R", i+1))
		}
		b.Section("LATE", "1").Size(90).Place(1, 2, 1)
		mustKeepTimes(t, b.Project)
	})
	t.Run("no meeting has a room", func(t *testing.T) {
		p := testproject.Campus{Departments: 3}.Project()
		for id, at := range p.Timetable {
			p.Timetable[id] = timetable.Placement{Day: at.Day, Start: at.Start}
		}
		mustKeepTimes(t, p)
	})
}

func TestRepairPrefersTheNearestTime(t *testing.T) {
	for name, c := range map[string]struct {
		from, to, day, start int
		wish                 timetable.Weight
	}{
		"an hour earlier":          {from: 12, to: 12, day: 2, start: 11, wish: timetable.Off},
		"the next evening":         {from: 0, to: 12, day: 3, start: 12, wish: timetable.Off},
		"despite a slight wish":    {from: 0, to: 12, day: 3, start: 12, wish: 1},
		"but not against a strong": {from: 0, to: 12, day: 4, start: 12, wish: 100},
	} {
		b := testproject.Bare(5, 13)
		b.AddRule(timetable.KeepExclusion, timetable.Hard)
		b.AddRule(timetable.TermGaps, 1)
		b.AddRule(timetable.AvoidUndesirable, c.wish)
		evening, ola := b.Section("EVE", "1").Instructors("Ola").Place(1, 2, 12).Meeting(1), b.Instructor("Ola").Holder()
		b.Exclude(ola, timetable.Forbidden, 2, c.from, c.to)
		b.Exclude(ola, timetable.Forbidden, 0, 5, 12)
		b.Exclude(ola, timetable.Forbidden, 1, 5, 12)
		b.Exclude(ola, timetable.Undesirable, 3, 0, 12)
		if at := repaired(t, b.Project, solver.Options{}).Timetable[evening]; at.Day != c.day || at.Start != c.start {
			t.Errorf("%s: it went to %+v", name, at)
		}
	}
}
