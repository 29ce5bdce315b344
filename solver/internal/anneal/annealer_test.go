package anneal

import (
	"context"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// constructed returns an annealer whose state holds a constructed timetable.
func constructed(project *timetable.Project, seed uint64, rounds int64) *Annealer {
	problem := engine.Compile(timetable.NewIndex(project), engine.Locked(project))
	a := New(search.NewRun(context.Background(), problem, search.Limits{Iterations: rounds, Seed: seed, Threads: 1}, time.Now()).First())
	a.builder.Complete(300, func() bool { return false })
	return a
}

// exams returns a session whose only cost is proximity, of that weight.
func exams(seed uint64, weight timetable.Weight) *timetable.Project {
	b, random := testproject.Bare(1, 12), engine.NewRandom(seed, 0)
	b.AddRule(timetable.StudentClash, timetable.Hard)
	b.AddRule(timetable.Proximity, weight)
	for i := range 24 {
		b.Section(string(rune('A'+i)), "1").Students("a"+strconv.Itoa(i%5), "b"+strconv.Itoa(i%7), "c"+strconv.Itoa(i/3+8*random.Below(2)))
	}
	return b.Project
}

func TestEveryKindOfMoveKeepsTheTimetableClashFreeAndItsCostTrue(t *testing.T) {
	made := map[string]int{}
	for seed := range uint64(250) {
		project := testproject.Random(seed)
		if seed%10 == 0 {
			project = exams(seed, 1)
			project.Sections[0].Meetings[0].Length += int(seed / 10 % 2)
		}
		a := constructed(project, seed, 1)
		s := a.state
		if a.temperature = 3; seed%10 == 0 && !s.Can(engine.Sweeps|engine.SlotOrders) {
			t.Fatalf("seed %d: exams lack their fast moves", seed)
		}
		moves := map[string]func(int32) bool{
			"transfer": a.transfer, "swap": a.swap, "chain": a.chain, "chain keeping rooms": a.chainKeepingRooms,
			"cycle": a.cycle, "room": a.changeRoom, "rebuild": a.rebuild,
		}
		if s.Can(engine.Sweeps) {
			moves["sweep"], moves["scatter"] = a.sweep, a.scatter
		}
		if s.Can(engine.SlotOrders) {
			moves["reorder"] = a.reorder
		}
		for name, try := range moves {
			var start engine.Solution
			s.Save(&start)
			*a.random = *engine.NewRandom(seed, 1)
			for _, m := range slices.Concat(s.Movable, s.Movable) {
				if before := s.Cost(); s.Start(m) == none || !try(m) {
					if s.Cost() != before {
						t.Fatalf("seed %d: a refused %s changed the cost", seed, name)
					}
					continue
				}
				made[name]++
				s.Commit()
			}
			var end engine.Solution
			s.Save(&end)
			if plain := s.Index.Cost(s.Timetable(end)); plain != s.Cost().Plain() {
				t.Fatalf("seed %d: after %s the engine has %v and the plain scorer %v", seed, name, s.Cost().Plain(), plain)
			}
			for _, m := range s.Movable {
				if at := s.Start(m); at != none && (s.Blocked(m, at) || !s.Complete(m) || s.RoomsAreExclusive() && s.RoomClashes(m)) {
					t.Fatalf("seed %d: %s left meeting %d in a clash or without a room", seed, name, m)
				}
			}
			s.Load(start)
		}
	}
	if len(made) != 10 {
		t.Errorf("only these moves were ever made: %v", made)
	}
}

func TestARoundAllocatesNothing(t *testing.T) {
	for _, project := range []*timetable.Project{assets.Sample(), exams(1, 1), testproject.Random(1), testproject.Random(2), testproject.Random(3)} {
		a := constructed(project, 1, 1)
		// With nothing left to offer, and once the scratch space has grown.
		a.temperature, a.lowest = 2, -1
		for range 300 {
			a.round()
		}
		if allocations := testing.AllocsPerRun(100, a.round); allocations != 0 {
			t.Errorf("a round allocates %v times", allocations)
		}
	}
}

func TestCalibrationFollowsTheWeights(t *testing.T) {
	calibrate := func(weight timetable.Weight) Range { return constructed(exams(1, weight), 1, 1000).Calibrate(1) }
	light, heavy := calibrate(1), calibrate(100)
	if ratio := heavy.Hot / light.Hot; ratio < 40 || ratio > 250 {
		t.Errorf("weights a hundred times as heavy start %.0f times as hot", ratio)
	}
	if light.Hot <= light.Cold || light.Cold < light.Frozen {
		t.Errorf("the range %+v is out of order", light)
	}
}

func TestACoolingRunsFromHotToFrozen(t *testing.T) {
	r := Range{Hot: 50, Cold: 2, Frozen: 0.1}
	if first, last := r.At(0), r.At(1); first < 49.9 || first > 50.1 || last != 0.1 {
		t.Errorf("it runs from %v to %v", first, last)
	}
	for done := 0.0; done < 0.99; done += 0.005 {
		if r.At(done+0.005) >= r.At(done) {
			t.Errorf("it warms after %v", done)
		}
	}
}
