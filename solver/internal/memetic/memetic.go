// Package memetic is the default method.
package memetic

import (
	"github.com/termweave/termweave/solver/internal/climb"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/search"
)

// Method describes the default method.
func Method() search.Method {
	return search.Method{
		Name: "memetic", Title: "Memetic", Step: "a thousand moves",
		Help: "Builds a few clash-free timetables, recombines them, and improves each with the hierarchical hill climber and annealing. It calibrates itself.",
		New:  func() search.Solver { return &settings{climber: true, recombination: true, annealing: true} },
	}
}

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

func (s *settings) Solve(run *search.Run) {
	run.Parallel(func(w *search.Worker) {
		builder, climber := construct.New(w.State, w.Random), climb.New(w.State, w.Random)
		for first := true; first || !w.Over(); first = false {
			w.Reset()
			builder.Complete(100*len(w.Movable), w.Over)
			w.Offer()
			if s.climber {
				climber.Climb()
			}
			w.Count(int64(len(w.Movable)))
			w.Offer()
		}
	})
}
