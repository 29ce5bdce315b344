// Package staffing chooses instructors for a timetable that is otherwise settled, and has the last word on any that a method chose.
package staffing

import (
	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

const (
	// Each cooling is twice as long as the one before, and the search ends when idleCoolings in a row have gained nothing.
	firstCooling, idleCoolings = 300, 5
	// Mending may take mendingShare of the budget, and ends after so many rounds without a gain, and some more for each post.
	mendingShare, mendingPatience, patienceAPost = 0.8, 10_000, 150
)

// Search staffs the worker's timetable, and leaves it with the best postings that it found. It ends when longer coolings
// gain nothing, or until of the run's budget is used. In an anchored problem it changes as little as it can.
func Search(w *search.Worker, anchored bool, until float64) {
	Release(w.State)
	Fill(w.State)
	w.Offer()
	var best engine.Solution
	lowest := w.Cost()
	w.Save(&best)
	staffer, posts, rounds := anneal.NewStaffer(w, anchored), len(w.Posts()), firstCooling
	if !anchored {
		rounds += posts
	}
	mends := len(w.Movable) == 0
	for idle := 0; idle < idleCoolings && w.Done() < until && !w.Over(); idle, rounds = idle+1, 2*rounds {
		staffer.Cool(rounds, until)
		// Mending is blind to anchors, so those get their turn first.
		if mends && w.FallsShort() && (!anchored || idle == idleCoolings-1) {
			mender := anneal.NewMender(w)
			mender.Patience = mendingPatience + patienceAPost*posts
			mender.Mend(w.Done() + mendingShare*(until-w.Done()))
			mends = false
		}
		if w.Cost() < lowest {
			lowest, idle = w.Cost(), -1
			w.Save(&best)
		}
		w.Load(best)
	}
}
