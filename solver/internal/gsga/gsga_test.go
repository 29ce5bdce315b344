package gsga

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/population"
	"github.com/termweave/termweave/solver/internal/teststate"
)

func populated() *evolution {
	e := &evolution{Breeder: defaults().NewBreeder(teststate.Of(teststate.Enrolments()), engine.NewRandom(1, 0), teststate.Never), spare: &population.Member{}}
	for range 10 {
		e.Randomize()
		e.LocalSearch()
		e.members.Add(e.State)
	}
	return e
}

func TestMemoryIsMadeFromTheBestEveryTauGenerations(t *testing.T) {
	e := populated()
	e.Tau = 4
	for generation := range 9 {
		before, best := e.memory, [][]int32{slices.Clone(e.members[0].Start), slices.Clone(e.members[1].Start)}
		e.generation()
		if rebuilt := before == nil || &before[0] != &e.memory[0]; rebuilt != (generation%4 == 0) {
			t.Fatalf("generation %d rebuilt the memory: %t", generation, rebuilt)
		} else if !rebuilt {
			continue
		}
		remembered := slices.Concat(e.memory...)
		if len(remembered) == 0 || slices.ContainsFunc(remembered, func(s *engine.Solution) bool {
			return !slices.Equal(s.Start, best[0]) && !slices.Equal(s.Start, best[1])
		}) {
			t.Fatalf("generation %d does not remember just the best fifth", generation)
		}
	}
}

func TestEachChildReplacesTheWorst(t *testing.T) {
	e := populated()
	for range 10 {
		worst := e.members[9]
		e.generation()
		child := teststate.Saved(e.State)
		if len(e.members) != 10 || slices.Contains(e.members, worst) || !slices.ContainsFunc(e.members, func(m *population.Member) bool { return slices.Equal(m.Start, child.Start) }) {
			t.Fatal("the child did not take the worst member's place")
		}
	}
}
