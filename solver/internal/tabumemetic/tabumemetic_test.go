package tabumemetic

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
	"github.com/termweave/termweave/solver/internal/population"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

func evolutionOf(state *engine.State) *evolution {
	return defaults().newEvolution(moves.New(state, engine.NewRandom(1, 0)), teststate.Never)
}

func TestSaturationDegreeTakesTheMostConstrainedFirst(t *testing.T) {
	b := testproject.Bare(1, 3)
	b.UseRuleSet(timetable.Exams)
	b.Section("Alone", "1")
	b.Section("Far", "1").Students("far")
	b.Section("Near", "1").Students("near", "far")
	b.Section("Hub", "1").Students("near", "x", "y")
	b.Section("X", "1").Students("x")
	b.Section("Y", "1").Students("y")
	b.Section("Preset", "1").Preset(1, 0, 0, "")
	e := evolutionOf(teststate.Of(b.Project))
	if order := colour(e.Maker, teststate.Never); !slices.Equal(order[:3], []int32{6, 3, 2}) || order[6] != 0 || e.Cost().Hard() > 0 {
		t.Errorf("order %v at the cost %+v; want one start before most conflicts, then their neighbours", order, e.Cost().Plain())
	}
}

func TestConstructionMakesDifferentClashFreeTimetables(t *testing.T) {
	e := evolutionOf(teststate.Of(teststate.Enrolments()))
	saturate(e.Maker, teststate.Never)
	first := teststate.Saved(e.State)
	if saturate(e.Maker, teststate.Never); e.Cost().Hard() > 0 || len(teststate.Moved(first, teststate.Saved(e.State))) < 30 {
		t.Errorf("the second costs %+v, or is like the first", e.Cost().Plain())
	}
}

func TestRouletteFavoursTheCheaperParent(t *testing.T) {
	e := evolutionOf(teststate.Of(teststate.Exams()))
	e.members = population.Sorted{{Cost: 99}, {Cost: 299}}
	cheaper := 0
	for range 4000 {
		if e.selectParent() == e.members[0] {
			cheaper++
		}
	}
	if cheaper < 2900 || cheaper > 3100 {
		t.Errorf("a third of the cost won %d of 4000 spins, want three quarters", cheaper)
	}
}

func TestPeriodExchangeInsertsWhatDoesNotConflict(t *testing.T) {
	b := testproject.Bare(1, 4)
	b.UseRuleSet(timetable.Exams)
	b.Section("Resident", "1").Students("a").Place(1, 0, 2)
	b.Section("Conflicting", "1").Students("a").Place(1, 0, 0)
	b.Section("Free", "1").Place(1, 0, 1)
	b.Section("Repeated", "1").Place(1, 0, 2)
	b.Section("Elsewhere", "1").Place(1, 0, 1)
	e := evolutionOf(teststate.Of(b.Project))
	e.insertSlot(engine.Solution{Start: []int32{0, 3, 3, 3, 1}}, 3, 2)
	if got := teststate.Saved(e.State).Start; !slices.Equal(got, []int32{2, 0, 2, 2, 1}) {
		t.Errorf("the child's starts are %v", got)
	}
}

func TestTheNineNeighbourhoodsImproveWithoutClashes(t *testing.T) {
	// sizes has the meetings that a move takes, or zero where that varies.
	for i, size := range []int{2, 1, 0, 0, 1, 1, 1, 1, 0} {
		e := evolutionOf(teststate.Constructed(t, teststate.Exams(), 1))
		if move := e.neighbour(i + 1); size > 0 && len(move) != size {
			t.Errorf("Nbs%d gives %v", i+1, move)
		}
		first := e.Cost()
		for range 50 {
			before := e.Cost()
			if e.try(i+1, 0); e.Cost() > before {
				t.Fatalf("Nbs%d raised the cost to %+v", i+1, e.Cost().Plain())
			}
		}
		if e.Cost() == first {
			t.Errorf("Nbs%d improved nothing", i+1)
		}
	}
}

func TestTabuListKeepsWhatWorksAndRestsTheLastFailures(t *testing.T) {
	list, random := tabuList{size: 3}, engine.NewRandom(1, 0)
	var failed []int
	for range 200 {
		chosen := list.choose(random)
		if again := list.choose(random); again != chosen || slices.Contains(failed[max(0, len(failed)-3):], chosen) {
			t.Fatalf("chose %d and then %d after %v", chosen, again, failed)
		}
		list.rest()
		failed = append(failed, chosen)
	}
	if slices.Sort(failed); len(slices.Compact(failed)) != neighbourhoods {
		t.Error("some neighbourhood was never chosen")
	}
}

func TestAGenerationReplacesTheWorstAndRestsANeighbourhoodThatFails(t *testing.T) {
	e := evolutionOf(teststate.Of(teststate.Exams()))
	e.tries = 5
	for range 6 {
		saturate(e.Maker, teststate.Never)
		e.members.Add(e.State)
	}
	outcomes := map[bool]int{}
	for range 200 {
		best, worst := e.members[0].Cost, e.members[5]
		improved := e.generation()
		outcomes[improved]++
		if improved != (e.members[0].Cost < best) || improved != (e.tabu.current != 0) || slices.Contains(e.members, worst) || e.members[5].Cost.Hard() > 0 {
			t.Fatalf("improved: %t, from %d to %d, with the neighbourhood %d", improved, best, e.members[0].Cost, e.tabu.current)
		}
	}
	if len(outcomes) != 2 {
		t.Errorf("outcomes %v", outcomes)
	}
}
