package guided

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

func breederOf(project *timetable.Project) *Breeder {
	settings := &Settings{Beta: 0.6, MutationRate: 1, Steps: 10_000, Neighbourhoods: 4}
	return settings.NewBreeder(teststate.Of(project), engine.NewRandom(1, 0), teststate.Never)
}

func week(days, periods int) testproject.Builder {
	b := testproject.Bare(days, periods)
	b.UseRuleSet(timetable.StudentFriendlyWeek)
	return b
}

// unrelated has meetings that cost nothing wherever they are, the ith in slot i.
func unrelated(meetings int) *Breeder {
	b := week(1, 60)
	for i := range meetings {
		b.Section(string(rune('A'+i/26))+string(rune('A'+i%26)), "1").Place(1, 0, i)
	}
	return breederOf(b.Project)
}

func TestMemoryHoldsOnlyPlacementsWithoutPenalty(t *testing.T) {
	b := week(1, 4)
	b.Section("Fine", "1").Students("a").Place(1, 0, 0)
	b.Section("Last", "1").Students("a").Place(1, 0, 3)
	state := teststate.Of(b.Project)
	memory := NewMemory(state.Problem)
	memory.Remember(state)
	state.Move(0, 1)
	memory.Remember(state)
	if len(memory[0]) != 2 || memory[0][0].Start[0] != 0 || memory[0][1].Start[0] != 1 || len(memory[1]) != 0 {
		t.Errorf("memory %v", memory)
	}
}

func TestAGuidedChildTakesItsShareFromMemory(t *testing.T) {
	b := unrelated(50)
	memory, remembered := NewMemory(b.Problem), teststate.Saved(b.State)
	memory.Remember(b.State)
	b.Guide(memory)
	if random := len(teststate.Moved(remembered, teststate.Saved(b.State))); random > 20 || random < 17 {
		t.Errorf("%d of 50 meetings are not as remembered, want 20 less those drawn by chance", random)
	}
	b.Guide(NewMemory(b.Problem))
	if random := len(teststate.Moved(remembered, teststate.Saved(b.State))); random < 45 {
		t.Errorf("an empty memory left only %d of 50 meetings to chance", random)
	}
}

func TestCrossoverTakesEachStartFromAParent(t *testing.T) {
	b := breederOf(teststate.Enrolments())
	var parents [2]engine.Solution
	for i := range parents {
		b.Randomize()
		parents[i] = teststate.Saved(b.State)
	}
	b.Cross(parents)
	child := teststate.Saved(b.State)
	fromSecond, fromFirst := teststate.Moved(child, parents[0]), teststate.Moved(child, parents[1])
	if len(fromFirst) < 15 || len(fromSecond) < 15 || len(fromFirst)+len(fromSecond) != len(teststate.Moved(parents[0], parents[1])) || slices.ContainsFunc(b.Movable, b.RoomClashes) {
		t.Errorf("from the first %v, from the second %v", fromFirst, fromSecond)
	}
}

func TestMutationMakesOneMoveOfEachNeighbourhoodInUse(t *testing.T) {
	for _, neighbourhoods := range []int{3, 4} {
		b, sizes := unrelated(12), map[int]bool{}
		b.Neighbourhoods = neighbourhoods
		first := teststate.Saved(b.State)
		for range 100 {
			b.Load(first)
			b.Mutate()
			sizes[len(teststate.Moved(first, teststate.Saved(b.State)))] = true
		}
		if len(sizes) != neighbourhoods || sizes[0] || !sizes[neighbourhoods] {
			t.Errorf("N1 to N%d moved so many meetings: %v", neighbourhoods, sizes)
		}
	}
}

func TestMovesAreTriedInStrictOrder(t *testing.T) {
	b := unrelated(5)
	var sizes []int
	var firsts []moves.Move
	b.eachMove(1, func(move moves.Move) bool {
		if len(sizes) == 0 || sizes[len(sizes)-1] != len(move) {
			firsts = append(firsts, slices.Clone(move))
		}
		sizes = append(sizes, len(move))
		return true
	})
	if want := slices.Concat(slices.Repeat([]int{1}, 59), []int{2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4}); !slices.Equal(sizes, want) {
		t.Fatalf("move sizes %v", sizes)
	}
	for i, want := range []moves.Move{slices.Clone(b.Transfer(1, 2)), slices.Clone(b.Swap(1, 2)), slices.Clone(b.Rotate(1, 2, 3)), b.SwapPairs(1, 2, 3, 4)} {
		if !slices.Equal(firsts[i], want) {
			t.Errorf("N%d starts with %v, want %v", i+1, firsts[i], want)
		}
	}
}

func TestLocalSearchEndsFeasibleWhereNoMoveHelps(t *testing.T) {
	b := breederOf(teststate.Enrolments())
	b.Randomize()
	if b.Cost().Hard() == 0 {
		t.Fatal("the random timetable has nothing to mend")
	}
	b.LocalSearch()
	if b.Cost().Hard() > 0 {
		t.Fatalf("it left %+v", b.Cost().Plain())
	}
	// Counting tries makes eachMove yield even the hopeless moves.
	b.counting = movesTried
	for i, m := range b.order {
		b.eachMove(i, func(move moves.Move) bool {
			if b.Penalty(m) > 0 && b.Allowed(move) && b.Apply(move, -1) {
				t.Fatalf("%v still lowers the cost", move)
			}
			return true
		})
	}
}

func TestLocalSearchLeavesSoftCostsWhileInfeasible(t *testing.T) {
	b := week(1, 3)
	b.Section("One", "1").Students("a").Preset(1, 0, 0, "").Place(1, 0, 0)
	b.Section("Two", "1").Students("a").Preset(1, 0, 0, "").Place(1, 0, 0)
	b.Section("Last", "1").Students("b").Place(1, 0, 2)
	breeder := breederOf(b.Project)
	if breeder.LocalSearch(); breeder.Start(2) != 2 {
		t.Error("the second phase ran though a clash remained")
	}
}

func TestLocalSearchSeatsAMeetingAndMendsOtherHardRules(t *testing.T) {
	b := week(2, 1)
	b.Room("Only", 10)
	b.Section("Seated", "1").Place(1, 0, 0, "Only")
	b.Section("Roomless", "1").Place(1, 0, 0)
	twice := week(2, 3)
	twice.Section("Twice", "1+1").Place(1, 0, 0).Place(2, 0, 1)
	for _, project := range []*timetable.Project{b.Project, twice.Project} {
		breeder := breederOf(project)
		before := breeder.Cost()
		if breeder.LocalSearch(); before != engine.HardUnit || breeder.Cost() != 0 {
			t.Errorf("the cost went from %+v to %+v", before.Plain(), breeder.Cost().Plain())
		}
	}
}

func TestLocalSearchStopsAtItsSteps(t *testing.T) {
	b := breederOf(teststate.Enrolments())
	b.Randomize()
	before := teststate.Saved(b.State)
	b.Steps = 3
	if b.LocalSearch(); !slices.Contains([]int{2, 3, 4, 5, 6}, len(teststate.Moved(before, teststate.Saved(b.State)))) {
		t.Errorf("three steps moved %v", teststate.Moved(before, teststate.Saved(b.State)))
	}
	s := Settings{SizedSteps: [3]int{200, 1000, 2000}}
	if got := []int{s.stepsFor(100, 80), s.stepsFor(400, 200), s.stepsFor(400, 400), s.stepsFor(800, 0)}; !slices.Equal(got, []int{200, 1000, 2000, 4000}) {
		t.Errorf("the sizes have the steps %v", got)
	}
}

func TestLS2RelievesTheWorstSlotOrChangesNothing(t *testing.T) {
	b := week(2, 4)
	b.Section("Early", "1").Students("a", "b").Place(1, 0, 0)
	b.Section("Worst", "1").Students("a", "b").Place(1, 0, 3)
	b.Section("Other", "1").Students("c").Place(1, 1, 0)
	b.Section("Bad", "1").Students("c").Place(1, 1, 3)
	breeder := breederOf(b.Project)
	for _, want := range [][]int32{{0, 1, 4, 7}, {0, 1, 4, 5}} {
		if kept, got := breeder.RelieveSlot(1), teststate.Saved(breeder.State).Start; !kept || !slices.Equal(got, want) {
			t.Fatalf("kept: %t, with the starts %v, want %v", kept, got, want)
		}
	}
	for range 20 {
		if kept, got := breeder.RelieveSlot(0.3), teststate.Saved(breeder.State).Start; kept || !slices.Equal(got, []int32{0, 1, 4, 5}) {
			t.Fatalf("moves that gain nothing were kept: %v", got)
		}
	}
}
