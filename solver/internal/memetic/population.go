package memetic

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

const populationSize = 4

// population holds the best different timetables so far, the best first.
type population []individual

type individual struct {
	solution engine.Solution
	cost     engine.Cost
}

func (p population) best() individual { return p[0] }

// pick chooses by rank.
func (p population) pick(random *engine.Random) engine.Solution {
	return p[random.Ranked(len(p))].solution
}

// admit adds a timetable if it is new and among the best. It goes ahead of its equals, so that the search drifts on.
func (p *population) admit(solution engine.Solution, cost engine.Cost) {
	newcomer := individual{solution, cost}
	if slices.ContainsFunc(*p, func(i individual) bool {
		return i.cost == newcomer.cost && slices.Equal(i.solution.Start, newcomer.solution.Start)
	}) {
		return
	}
	rank := 0
	for rank < len(*p) && (*p)[rank].cost < newcomer.cost {
		rank++
	}
	*p = slices.Insert(*p, rank, newcomer)
	*p = (*p)[:min(len(*p), populationSize)]
}
