package moves

import (
	"maps"
	"slices"
	"testing"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

// exams places an exam in each of the slots, in a day of six periods, with the students given for it.
func exams(slots []int, students ...[]string) *Maker {
	b := testproject.Bare(1, 6)
	b.UseRuleSet(timetable.Exams)
	for i, slot := range slots {
		if exam := b.Section(string(rune('A'+i)), "1").Place(1, 0, slot); i < len(students) {
			exam.Students(students[i]...)
		}
	}
	return New(teststate.Of(b.Project), engine.NewRandom(1, 0))
}

func startsAfter(k *Maker, move Move) []int32 {
	starts := teststate.Saved(k.State).Start
	for _, step := range move {
		starts[step.Meeting] = step.Start
	}
	return starts
}

func TestEachMoveSendsTheMeetingsWhereThePapersSay(t *testing.T) {
	k := exams([]int{0, 1, 2, 3, 1, 4})
	for name, c := range map[string]struct{ got, want []int32 }{
		"transfer":    {startsAfter(k, k.Transfer(0, 5)), []int32{5, 1, 2, 3, 1, 4}},
		"swap":        {startsAfter(k, k.Swap(0, 2)), []int32{2, 1, 0, 3, 1, 4}},
		"rotate":      {startsAfter(k, k.Rotate(0, 1, 2)), []int32{1, 2, 0, 3, 1, 4}},
		"swap pairs":  {startsAfter(k, k.SwapPairs(0, 1, 2, 3)), []int32{2, 3, 0, 1, 1, 4}},
		"swap slots":  {startsAfter(k, k.SwapSlots(1, 3)), []int32{0, 3, 2, 1, 3, 4}},
		"shift slots": {startsAfter(k, k.ShiftSlots(1, 3)), []int32{0, 3, 1, 2, 3, 4}},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("%s gives the starts %v, want %v", name, c.got, c.want)
		}
	}
}

func TestRandomMovesAreFeasibleAndPricedRightly(t *testing.T) {
	for _, project := range []*timetable.Project{teststate.Enrolments(), teststate.Exams(), assets.Sample()} {
		k := New(teststate.Constructed(t, project, 1), engine.NewRandom(1, 0))
		for name, c := range map[string]struct {
			size int
			draw func() Move
		}{
			"transfer":    {1, k.RandomTransfer},
			"swap":        {2, k.RandomSwap},
			"double swap": {4, k.RandomDoubleSwap},
			"worst":       {1, func() Move { return k.ToRandomStart(k.WorstOfSample(0.15)) }},
		} {
			made := 0
			for range 200 {
				move := c.draw()
				// Hard links, such as different days, show in the price.
				if move == nil || k.Price(move, NoHarm) > NoHarm {
					continue
				}
				before := teststate.Saved(k.State)
				if made++; !k.Apply(move, NoHarm) || len(teststate.Moved(before, teststate.Saved(k.State))) != c.size {
					t.Fatalf("%s: %v is not a feasible move of %d meetings", name, move, c.size)
				}
			}
			if made < 20 {
				t.Errorf("%s: only %d of 200 draws could be made", name, made)
			}
		}
	}
}

func TestWorstOfSampleFavoursHighPenalties(t *testing.T) {
	k := exams([]int{0, 1, 2, 5, 5}, []string{"a"}, []string{"a", "b"}, []string{"b"})
	if worst := k.WorstOfSample(1); worst != 1 {
		t.Errorf("the worst of all is %d, want the exam between two others", worst)
	}
	seen := map[int32]bool{}
	for range 100 {
		seen[k.WorstOfSample(0.6)] = true
	}
	if got := slices.Sorted(maps.Keys(seen)); !slices.Equal(got, []int32{0, 1, 2}) {
		t.Errorf("the worst of three was each of %v, want those with a penalty", got)
	}
}

func TestToCheapestStartGoesFurthestFromTheStudentsOtherExam(t *testing.T) {
	k := exams([]int{0, 1}, []string{"a"}, []string{"a"})
	if got := startsAfter(k, k.ToCheapestStart(1)); !slices.Equal(got, []int32{0, 5}) {
		t.Errorf("starts %v", got)
	}
}

func TestCrowdedChainMovesTheMostConflictedExamAndItsChain(t *testing.T) {
	// A conflicts with C and D, and B with nothing.
	k := exams([]int{0, 0, 3, 3}, []string{"a", "b"}, []string{"c"}, []string{"a"}, []string{"b"})
	if m := k.MostConflicted(0, 3); m != 0 {
		t.Errorf("the most conflicted is %d", m)
	}
	for range 20 {
		if got := startsAfter(k, k.CrowdedChain()); !slices.Equal(got, []int32{3, 0, 0, 0}) {
			t.Fatalf("starts %v, want the chain exchanged between the two slots in use", got)
		}
	}
}
