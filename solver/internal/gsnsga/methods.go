// Package gsnsga is the guided search non-dominated sorting genetic algorithm of
// Jat and Yang (2011), and NSGA-II, which is the same without its memory and local search.
package gsnsga

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/guided"
	"github.com/termweave/termweave/solver/internal/search"
)

// Method describes GSNSGA.
func Method() search.Method {
	return search.Method{
		Name: "gsnsga", Title: "Guided search NSGA (trade-offs)", Step: "a generation",
		Help: "Finds the timetables that trade several rules against each other, for you to choose from, with a memory for each rule and two local searches (Jat and Yang, 2011).",
		New:  func() search.Solver { return defaults() },
	}
}

// Baseline describes NSGA-II.
func Baseline() search.Method {
	return search.Method{
		Name: "nsga2", Title: "NSGA-II (trade-offs)", Step: "a generation",
		Help: "Finds trade-offs by crossover and mutation alone, after a local search of the first population. It is the baseline of gsnsga (Deb and others, 2000).",
		New: func() search.Solver {
			s := defaults()
			s.isBaseline = true
			return s
		},
	}
}

type settings struct {
	guided.Settings
	isBaseline bool
	objectives objectiveList
	// rounds and slotSample are LS2's.
	rounds     int
	slotSample float64
}

func defaults() *settings {
	return &settings{
		Settings: guided.Settings{Size: 50, Alpha: 0.2, Beta: 0.4, Gamma: 0.6, Tau: 30, MutationRate: 0.6, SizedSteps: [3]int{300, 1500, 2500}, Neighbourhoods: 4},
		rounds:   20, slotSample: 0.3,
	}
}

func (s *settings) Parameters() []search.Parameter {
	parameters := slices.Concat([]search.Parameter{s.objectives.parameter()}, s.GeneticParameters(), []search.Parameter{
		search.Whole(&s.rounds, "ls2-rounds", 0, 100_000, "How many slots the second local search tries to relieve in each timetable."),
		search.Number(&s.slotSample, "ls2-sample", 0, 1, "The share of the slots among which it looks for the worst."),
	})
	if s.isBaseline {
		return parameters
	}
	return append(parameters, s.MemoryParameters()...)
}

func (s *settings) Solve(run *search.Run) {
	w := run.First()
	kinds := s.objectives.orDefault(run.Problem.Index.Project)
	e := s.newEvolution(w.State, w.Random, kinds, w.Over, w.Offer)
	if len(e.meters) < len(kinds) {
		return
	}
	e.seeded = run.Seeded
	e.populate()
	for !w.Over() {
		e.generation()
		w.Count(1)
	}
	for _, kind := range kinds {
		run.Objectives = append(run.Objectives, string(kind))
	}
	run.TradeOffs = e.tradeOffs()
}
