// Package guided is what Jat and Yang's two genetic algorithms share: the
// memory of good placements, the ways of making a child, and the local searches.
package guided

import "github.com/termweave/termweave/solver/internal/engine"

// Memory is the papers' MEM. For each meeting it lists the solutions in which
// that meeting had no penalty, and so the start and rooms that it had there.
type Memory [][]*engine.Solution

// NewMemory returns an empty memory for the problem.
func NewMemory(problem *engine.Problem) Memory { return make(Memory, len(problem.Meetings)) }

// Remember adds the placements in the state that have no penalty.
func (memory Memory) Remember(state *engine.State) {
	solution := &engine.Solution{}
	state.Save(solution)
	for _, m := range state.Movable {
		if state.Penalty(m) == 0 {
			memory[m] = append(memory[m], solution)
		}
	}
}
