// Package gsga is the guided search genetic algorithm of Jat and Yang (2009).
package gsga

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/guided"
	"github.com/termweave/termweave/solver/internal/population"
	"github.com/termweave/termweave/solver/internal/search"
)

// Method describes the method.
func Method() search.Method {
	return search.Method{
		Name: "gsga", Title: "Guided search GA", Step: "a generation of one child",
		Help: "Builds children from a memory of the placements that cost nothing in the best timetables, and improves each by local search (Jat and Yang, 2009).",
		New:  func() search.Solver { return defaults() },
	}
}

type settings struct{ guided.Settings }

func defaults() *settings {
	return &settings{guided.Settings{Size: 50, Alpha: 0.2, Beta: 0.6, Gamma: 0.8, Tau: 20, MutationRate: 0.5, SizedSteps: [3]int{200, 1000, 2000}, Neighbourhoods: 3}}
}

func (s *settings) Parameters() []search.Parameter {
	return append(s.GeneticParameters(), s.MemoryParameters()...)
}

func (s *settings) Solve(run *search.Run) {
	w := run.First()
	e := &evolution{Breeder: s.NewBreeder(w.State, w.Random, w.Over), spare: &population.Member{}}
	for len(e.members) == 0 || len(e.members) < s.Size && !w.Over() {
		if !run.Seeded || len(e.members) > 0 {
			e.Randomize()
		}
		e.LocalSearch()
		e.members.Add(w.State)
		w.Offer()
	}
	for !w.Over() {
		e.generation()
		w.Count(1)
		w.Offer()
	}
}

// evolution is a search under way.
type evolution struct {
	*guided.Breeder
	members     population.Sorted
	memory      guided.Memory
	generations int
	spare       *population.Member
}

// generation leaves in the state the child that replaced the worst member.
func (e *evolution) generation() {
	if e.generations%e.Tau == 0 {
		e.memory = guided.NewMemory(e.Problem)
		for _, member := range e.members[:e.Remembered(len(e.members))] {
			e.Load(member.Solution)
			e.memory.Remember(e.State)
		}
	}
	if e.Random.Float() < e.Gamma {
		e.Guide(e.memory)
	} else {
		e.Cross([2]engine.Solution{e.parent(), e.parent()})
	}
	e.Mutate()
	e.LocalSearch()
	e.spare.Take(e.State)
	e.spare = e.members.ReplaceWorst(e.spare)
	e.generations++
}

func (e *evolution) parent() engine.Solution {
	return population.Tournament(e.Random, e.members, 2).Solution
}
