package guided

import (
	"math"

	"github.com/termweave/termweave/solver/internal/search"
)

// Settings are the papers' parameters.
type Settings struct {
	// Size is N, and MutationRate Pm.
	Size         int
	MutationRate float64
	// Alpha is the share of the population remembered, Beta the share of a guided
	// child's meetings taken from memory, and Gamma the share of children that are guided.
	Alpha, Beta, Gamma float64
	// Tau is the generations between two constructions of the memory.
	Tau int
	// Steps is s_max, or zero to choose from the paper's SizedSteps.
	Steps int
	// SizedSteps is s_max for small, medium and large problems.
	SizedSteps [3]int
	// Neighbourhoods is 3 for N1 to N3, or 4 with N4.
	Neighbourhoods int

	counting counting
}

// counting is what uses up a local search's steps.
type counting uint8

const (
	movesMade counting = iota
	movesTried
)

// GeneticParameters describes the settings that need no memory.
func (s *Settings) GeneticParameters() []search.Parameter {
	return []search.Parameter{
		search.Whole(&s.Size, "population", 2, 1000, "How many timetables it keeps."),
		search.Number(&s.MutationRate, "mutation-rate", 0, 1, "The chance that a child makes a random move."),
		search.Whole(&s.Steps, "steps", 0, 100_000_000, "The most steps of one local search; 0 takes the paper's figure for a project of this size."),
		search.Choice(&s.counting, "step", []string{"made", "tried"}, "Whether a step of local search is a move made or a move tried."),
	}
}

// MemoryParameters describes the rest.
func (s *Settings) MemoryParameters() []search.Parameter {
	return []search.Parameter{
		search.Number(&s.Alpha, "alpha", 0, 1, "The share of the population, from the best down, that the memory is made from."),
		search.Number(&s.Beta, "beta", 0, 1, "The share of a guided child's meetings that are placed from memory."),
		search.Number(&s.Gamma, "gamma", 0, 1, "The chance that a child is guided by the memory and not made by crossover."),
		search.Whole(&s.Tau, "tau", 1, 1_000_000, "How many generations pass before the memory is made again."),
	}
}

// Remembered is how many members of a population the memory is made from.
func (s *Settings) Remembered(size int) int { return share(s.Alpha, size) }

func share(part float64, of int) int { return int(math.Round(part * float64(of))) }

// stepsFor classes a problem as the papers' table 1 does: a small one has 100
// meetings, and a large one 400 meetings and 400 students. Beyond that it grows with the meetings.
func (s *Settings) stepsFor(meetings, students int) int {
	switch {
	case s.Steps > 0:
		return s.Steps
	case meetings <= 100:
		return s.SizedSteps[0]
	case meetings <= 400 && students < 400:
		return s.SizedSteps[1]
	}
	return s.SizedSteps[2] * max(400, meetings) / 400
}
