// Package lateaccept holds the three local searches of Abuhamdah and Ayob
// (2010), which differ in how they draw a candidate and when they accept it.
package lateaccept

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

// ARDA describes the adaptive randomized descent algorithm.
func ARDA() search.Method {
	return search.Method{
		Name: "arda", Title: "Adaptive randomized descent", Step: "a candidate, the best of its neighbours",
		Help: "Accepts a timetable that is better than the average of those last accepted, and raises that threshold when it is stuck (Abuhamdah and Ayob, 2010).",
		New:  func() search.Solver { return &arda{descent: paperDescent, idleLimit: 1} },
	}
}

// ALARD describes average late acceptance randomized descent.
func ALARD() search.Method {
	return search.Method{
		Name: "alard", Title: "Average late acceptance", Step: "a candidate, the best of its neighbours",
		Help: "Accepts a timetable that is no worse than the average of those last accepted (Abuhamdah and Ayob, 2010).",
		New:  func() search.Solver { return &alard{paperDescent} },
	}
}

// LAHC describes late acceptance hill climbing.
func LAHC() search.Method {
	return search.Method{
		Name: "lahc", Title: "Late acceptance hill climbing", Step: "a candidate, one neighbour",
		Help: "Accepts a timetable that is no worse than the one it held some steps before (Burke and Bykov, 2008, with Abuhamdah and Ayob's moves).",
		New:  func() search.Solver { return &lahc{descent{length: paperDescent.length, sample: paperDescent.sample}} },
	}
}

// descent is the settings that the three share.
type descent struct {
	// neighbours is how many are drawn from each neighbourhood; zero draws one in all.
	length, neighbours int
	sample             float64
}

var paperDescent = descent{length: 20, neighbours: 5, sample: 0.15}

func (d *descent) parameters() []search.Parameter {
	return []search.Parameter{
		search.Whole(&d.length, "list", 1, 1_000_000, "How many past costs it remembers. A longer list wanders further and needs more time."),
		search.Number(&d.sample, "sample", 0, 1, "The share of the meetings among which NS5 looks for the one with the highest penalty."),
	}
}

func (d *descent) randomizedParameters() []search.Parameter {
	return append(d.parameters(), search.Whole(&d.neighbours, "neighbours", 1, 1000, "How many moves are drawn from each of the five neighbourhoods; the best is the candidate."))
}

type lahc struct{ descent }

func (l *lahc) Parameters() []search.Parameter { return l.parameters() }

func (l *lahc) Solve(run *search.Run) {
	l.search(run.First(), stay, func(first engine.Cost) rule { return &late{newHistory(l.length, first)} })
}

type alard struct{ descent }

func (a *alard) Parameters() []search.Parameter { return a.randomizedParameters() }

func (a *alard) Solve(run *search.Run) {
	a.search(run.First(), stay, func(first engine.Cost) rule { return &average{newHistory(a.length, first)} })
}

type arda struct {
	descent
	idleLimit int
	rejection rejection
}

func (a *arda) Parameters() []search.Parameter {
	return append(a.randomizedParameters(),
		search.Whole(&a.idleLimit, "idle", 1, 1_000_000, "How many candidates in a row are rejected before the threshold rises."),
		search.Choice(&a.rejection, "on-rejection", []string{"best", "stay"}, "After a rejected candidate, go back to the best timetable, as the paper does, or stay."),
	)
}

func (a *arda) Solve(run *search.Run) {
	a.search(run.First(), a.rejection, func(first engine.Cost) rule {
		return &adaptive{history: newHistory(a.length, first), idleLimit: a.idleLimit}
	})
}
