package tedi

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/population"
)

type crossover uint8

// The crossovers, in the paper's numbering.
const (
	ux1 crossover = iota
	ux2
	onePoint3
	ux4
	ux5
	onePoint6
	onePoint7
)

var crossoverNames = []string{"UX1", "UX2", "1PTX3", "UX4", "UX5", "1PTX6", "1PTX7"}

// cross turns copies of two parents into their children.
func (e *evolution) cross(parents [2]*individual, children *[2]engine.Solution) {
	exchange := func(genes span) {
		for _, g := range e.genes[genes.first:genes.end] {
			for _, m := range g {
				population.Inherit(e.Problem, children[0], parents[1].solution, m)
				population.Inherit(e.Problem, children[1], parents[0].solution, m)
			}
		}
	}
	uniform := func(genes span) {
		for g := genes.first; g < genes.end; g++ {
			if e.random.Below(2) == 0 {
				exchange(span{g, g + 1})
			}
		}
	}
	onePoint := func(genes span) { exchange(span{genes.first + e.cut(genes.end-genes.first), genes.end}) }
	badTerm := func() span {
		return e.terms[e.pickRanked(len(e.terms), func(t int) int { return parents[0].termViolations[t] + parents[1].termViolations[t] })]
	}
	switch e.crossover {
	case ux1:
		uniform(badTerm())
	case ux2:
		exchange(badTerm())
	case onePoint3:
		onePoint(badTerm())
	case ux4:
		uniform(e.whole())
	case ux5:
		for _, term := range e.terms {
			if e.random.Below(2) == 0 {
				exchange(term)
			}
		}
	case onePoint6:
		onePoint(e.whole())
	case onePoint7:
		exchange(span{e.terms[e.cut(len(e.terms))].first, len(e.genes)})
	}
}

// cut returns a point between two of n things, or before the only one.
func (e *evolution) cut(n int) int { return min(n-1, 1+e.random.Below(n-1)) }
