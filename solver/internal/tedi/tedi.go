// Package tedi is the memetic algorithm of Alkan and Özcan (2003), as in their tool TEDI.
package tedi

import "github.com/termweave/termweave/solver/internal/search"

// Method describes the method.
func Method() search.Method {
	return search.Method{
		Name: "tedi", Title: "TEDI", Step: "a generation",
		Help: "Breeds timetables with crossovers and mutations aimed at the terms with most violations, and mends each with a hierarchical hill climber (Alkan and Özcan, 2003).",
		New:  func() search.Solver { return defaults() },
	}
}

type initialisation uint8

const (
	atRandom initialisation = iota
	constructed
)

type selection uint8

const (
	byRanking selection = iota
	byTournament
)

type replacement uint8

const (
	transGenerational replacement = iota
	steadyState
)

type settings struct {
	size, tournamentSize, generations, patience int
	initialisation                              initialisation
	selection                                   selection
	crossover                                   crossover
	mutation                                    mutation
	replacement                                 replacement
	crossoverRate, mutationRate, similarity     float64
	climber, weighs                             bool
	penalties                                   [typeCount]float64
}

func defaults() *settings {
	return &settings{
		size: 20, tournamentSize: 2, generations: 10_000, crossover: ux4, mutation: mut2, crossoverRate: 1, mutationRate: 2,
		similarity: 1, climber: true, penalties: [typeCount]float64{1000, 1000, 1, 1, 1000, 1},
	}
}

func (s *settings) Parameters() []search.Parameter {
	parameters := []search.Parameter{
		search.Whole(&s.size, "population", 2, 1000, "How many timetables it keeps."),
		search.Choice(&s.initialisation, "initialisation", []string{"random", "constructed"}, "Start from random timetables, as the paper does, or from clash-free ones."),
		search.Choice(&s.selection, "selection", []string{"ranking", "tournament"}, "How parents are chosen."),
		search.Whole(&s.tournamentSize, "tournament", 1, 1000, "How many timetables compete in a tournament."),
		search.Choice(&s.crossover, "crossover", crossoverNames, "UX4 and 1PTX6 exchange sections, UX5 and 1PTX7 whole terms; UX1, 1PTX3 and UX2 work on one bad term."),
		search.Number(&s.crossoverRate, "crossover-rate", 0, 1, "The chance that two parents are crossed and not copied."),
		search.Choice(&s.mutation, "mutation", mutationNames, "MUT4 changes any section, MUT2 those of a bad term, MUT3 at least one of those, MUT1 one bad section."),
		search.Number(&s.mutationRate, "mutation-rate", 0, 100, "How many sections a mutation changes on average; for MUT1, the chance that it changes one."),
		search.Choice(&s.replacement, "replacement", []string{"trans-generational", "steady-state"}, "Whether a generation has as many children as the population has members, or two."),
		search.Number(&s.similarity, "similarity", 0, 1, "Crowding: timetables that share this much of their sections' times count as duplicates. 1 turns it off."),
		search.Switch(&s.climber, "climber", "Mend each new timetable with the hierarchical hill climber."),
		search.Whole(&s.patience, "patience", 0, 1000, "How many failures in a row the hill climber bears. The paper's bears none."),
		search.Switch(&s.weighs, "weights", "Weigh each type of rule by its share of the first population's violations (the paper's equation 3)."),
		search.Whole(&s.generations, "generations", 0, 1_000_000_000, "Stop after so many generations; 0 leaves it to the time."),
	}
	for t, about := range ruleTypes {
		parameters = append(parameters, search.Number(&s.penalties[t], about.key+"-penalty", 0, 10_000, about.help))
	}
	return parameters
}

func (s *settings) Solve(run *search.Run) {
	w := run.First()
	e := s.newEvolution(w.State, w.Random, w.Over, w.Offer)
	e.seeded = run.Seeded
	e.populate()
	for !w.Over() && (s.generations == 0 || w.Steps() < int64(s.generations)) {
		w.Count(1)
		e.generation()
	}
}
