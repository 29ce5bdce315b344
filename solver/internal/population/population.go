// Package population is what the published genetic algorithms share: members,
// selection, replacement and the matching of rooms to a child's starts.
package population

import (
	"slices"
	"sort"

	"github.com/termweave/termweave/solver/internal/engine"
)

// Member is a timetable with its cost.
type Member struct {
	engine.Solution
	Cost engine.Cost
}

// Take makes the member a copy of the state, reusing its memory.
func (m *Member) Take(state *engine.State) {
	state.Save(&m.Solution)
	m.Cost = state.Cost()
}

// Sorted is a population with the cheapest member first.
type Sorted []*Member

// Add inserts a copy of the state, ahead of its equals.
func (p *Sorted) Add(state *engine.State) {
	member := &Member{}
	member.Take(state)
	p.insert(member)
}

// ReplaceWorst puts the member in the worst one's place, however good that was, and returns the worst for reuse.
func (p *Sorted) ReplaceWorst(member *Member) *Member {
	last := len(*p) - 1
	worst := (*p)[last]
	*p = (*p)[:last]
	p.insert(member)
	return worst
}

func (p *Sorted) insert(member *Member) {
	at := sort.Search(len(*p), func(i int) bool { return (*p)[i].Cost >= member.Cost })
	*p = slices.Insert(*p, at, member)
}
