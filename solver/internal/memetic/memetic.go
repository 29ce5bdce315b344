// Package memetic is the default method: a small constructed population, term
// crossover and mutation, the hierarchical hill climber on every individual,
// and annealing for what that leaves.
package memetic

import (
	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/search"
)

// Method describes the default method.
func Method() search.Method {
	return search.Method{
		Name: "memetic", Title: "Memetic", Step: "a round of about a hundred moves",
		Help:    "Builds a few clash-free timetables, recombines them, and improves each with the hierarchical hill climber and annealing. It calibrates itself.",
		OffGrid: true,
		New:     func() search.Solver { return &settings{climber: true, recombination: true, annealing: true} },
	}
}

// settings can only switch stages off, to measure what each is worth.
type settings struct {
	climber, recombination, annealing bool
}

func (s *settings) Parameters() []search.Parameter {
	return []search.Parameter{
		search.Switch(&s.climber, "climber", "Mend each new timetable with the hierarchical hill climber."),
		search.Switch(&s.recombination, "recombination", "Make new timetables from whole terms of two parents."),
		search.Switch(&s.annealing, "annealing", "Improve each new timetable by simulated annealing."),
	}
}

// Founder returns a solver that ends as soon as no hard rule is broken, for a search that goes on in another way.
func Founder() search.Solver { return founder{} }

type founder struct{}

func (founder) Parameters() []search.Parameter { return nil }

func (founder) Solve(run *search.Run) {
	e := newEvolution(run, settings{annealing: true})
	e.each((*breeder).found)
	e.mend()
}

// The stages end when these shares of the budget are used.
const (
	mendingLeg = 0.005
	mendingEnd = 0.85
)

// These are shares of what remains once the hard rules are settled.
const (
	descentShare     = 0.3
	calibrationShare = 0.025
	earlyShare       = 0.03
	lateShare        = 0.05
	generationShare  = 0.01
)

func (s *settings) Solve(run *search.Run) {
	e := newEvolution(run, *s)
	e.each((*breeder).found)
	if !s.annealing {
		for !e.over() {
			e.generation(anneal.Leg{})
		}
		return
	}
	e.mend()
	e.descend(e.done() + descentShare*(1-e.done()))
	rest := 1 - e.done()
	e.calibrate(e.done() + calibrationShare*rest)
	e.generations(e.done()+earlyShare*rest, generationShare*rest)
	for !e.over() && e.done() < 1-2*lateShare*rest {
		e.coolSlowly(min(1-lateShare*rest, e.done()+e.longestCooling()))
		e.generations(e.done()+lateShare*rest*min(1, e.longestCooling()), generationShare*rest)
	}
	e.generations(1, generationShare*rest)
}
