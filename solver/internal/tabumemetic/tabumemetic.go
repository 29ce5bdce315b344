// Package tabumemetic is the tabu-based memetic approach of Abdullah, Turabieh
// and McCollum (2010). Every timetable in it is free of clashes.
package tabumemetic

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
	"github.com/termweave/termweave/solver/internal/population"
	"github.com/termweave/termweave/solver/internal/search"
)

// Method describes the method.
func Method() search.Method {
	return search.Method{
		Name: "tabu-memetic", Title: "Tabu-based memetic", Step: "a generation of two children",
		Help: "Breeds clash-free timetables by exchanging periods, and improves them in nine neighbourhoods, resting those that fail. Made for exams (Abdullah, Turabieh and McCollum, 2010).",
		New:  func() search.Solver { return defaults() },
	}
}

type settings struct {
	size, tabuSize, tries       int
	crossoverRate, mutationRate float64
}

func defaults() *settings {
	return &settings{size: 50, crossoverRate: 0.8, mutationRate: 0.04, tabuSize: 3, tries: 300}
}

func (s *settings) Parameters() []search.Parameter {
	return []search.Parameter{
		search.Whole(&s.size, "population", 2, 1000, "How many timetables it keeps."),
		search.Number(&s.crossoverRate, "crossover-rate", 0, 1, "The chance that two parents exchange a period."),
		search.Number(&s.mutationRate, "mutation-rate", 0, 1, "The chance that a child makes a random move."),
		search.Whole(&s.tabuSize, "tabu", 0, neighbourhoods-1, "How many of the neighbourhoods that failed last are rested."),
		search.Whole(&s.tries, "tries", 1, 10_000, "How many moves of the chosen neighbourhood each child tries."),
	}
}

func (s *settings) Solve(run *search.Run) {
	w := run.First()
	e := s.newEvolution(moves.New(w.State, w.Random), w.Over)
	// A project that is slow to construct gets a smaller population, not a longer run.
	spent := func() bool { return w.Over() || w.Done() > 0.5 }
	if run.Seeded {
		e.members.Add(w.State)
	}
	for len(e.members) == 0 || len(e.members) < s.size && !spent() {
		saturate(e.Maker, spent)
		e.members.Add(w.State)
		w.Offer()
	}
	for !w.Over() {
		if e.generation() {
			w.Switch(e.members[0].Solution)
			w.Offer()
		}
		w.Count(1)
	}
}

// evolution is a search under way.
type evolution struct {
	*moves.Maker
	*settings
	stop    func() bool
	members population.Sorted
	tabu    tabuList
	// spare is the memory for the next child, and fitness the roulette wheel.
	spare   *population.Member
	fitness []float64
}

func (s *settings) newEvolution(maker *moves.Maker, stop func() bool) *evolution {
	return &evolution{Maker: maker, settings: s, stop: stop, tabu: tabuList{size: s.tabuSize}, spare: &population.Member{}}
}

// generation breeds two children and lets the better replace the worst member. It reports a new best.
func (e *evolution) generation() (improved bool) {
	parents := [2]*population.Member{e.selectParent(), e.selectParent()}
	crosses := e.Random.Float() < e.crossoverRate
	slots := [2]int32{e.selectSlot(parents[0]), e.selectSlot(parents[1])}
	neighbourhood := e.tabu.choose(e.Random)
	e.spare.Cost = engine.Unbounded
	for i, parent := range parents {
		e.Switch(parent.Solution)
		if crosses {
			e.insertSlot(parents[1-i].Solution, slots[1-i], slots[i])
		}
		if e.Random.Float() < e.mutationRate {
			e.try(1+e.Random.Below(neighbourhoods), moves.NoHarm)
		}
		for n := 0; n < e.tries && (n%32 != 31 || !e.stop()) && !e.Stopped(); n++ {
			e.try(neighbourhood, 0)
		}
		if e.Cost() < e.spare.Cost {
			e.spare.Take(e.State)
		}
	}
	if improved = e.spare.Cost < e.members[0].Cost; !improved {
		e.tabu.rest()
	}
	e.spare = e.members.ReplaceWorst(e.spare)
	return improved
}

// selectParent spins a roulette wheel on which each member has a share inverse to its cost.
func (e *evolution) selectParent() *population.Member {
	e.fitness = e.fitness[:0]
	for _, member := range e.members {
		e.fitness = append(e.fitness, 1/float64(1+member.Cost-e.Floor))
	}
	return e.members[population.Roulette(e.Random, e.fitness)]
}

// selectSlot spins a roulette wheel on which each slot has a share for every meeting that starts in it.
func (e *evolution) selectSlot(parent *population.Member) int32 {
	return max(0, parent.Start[e.Random.Pick(e.Movable)])
}

// insertSlot is one side of the period-exchange crossover with its repair: the
// meetings in a slot of the other parent leave their places for a slot of this
// timetable, but for those that would conflict there.
func (e *evolution) insertSlot(other engine.Solution, from, to int32) {
	for _, m := range e.Movable {
		if other.Start[m] == from {
			if move := e.Transfer(m, to); e.Allowed(move) && !e.Blocked(m, to) {
				e.Apply(move, moves.NoHarm)
			}
		}
	}
}
