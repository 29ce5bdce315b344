package staffing

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
)

// The cost counts a vacant post, an unplaced meeting and a broken hard rule alike. To a user they are not: a shortage of staff must show as vacancies.

// Settle gives up any posting that keeps a meeting unplaced or breaks a hard rule, and fills what posts it can without that.
func Settle(s *engine.State, random *engine.Random) {
	makeWay(s, random)
	Release(s)
	Fill(s)
}

func unplaced(s *engine.State) (n int) {
	for _, m := range s.Movable {
		if !s.Complete(m) {
			n++
		}
	}
	return n
}

// makeWay places what it can as though nobody had been chosen. If that gains, everyone returns, for Release to judge.
func makeWay(s *engine.State, random *engine.Random) {
	lacking := unplaced(s)
	if lacking == 0 {
		return
	}
	var before, after engine.Solution
	s.Save(&before)
	after = before.Clone()
	after.Holder = nil
	s.Load(after)
	construct.New(s, random).Fill(construct.Filling{Patience: construct.Patience(s.Problem) / 4})
	if s.Save(&after); unplaced(s) >= lacking {
		after = before
	}
	after.Holder = before.Holder
	s.Load(after)
}

// breaches counts the hard violations besides those of the post's section being short of staff, and the person of teaching.
func breaches(s *engine.State, post, person int32) int {
	return s.Cost().Hard() - s.ShortfallOf(post, person)
}

// Release vacates each post whose holder breaks a hard rule by it. It commits.
func Release(s *engine.State) {
	for again := s.Cost().Hard() > 0; again; {
		again = false
		for post := range int32(len(s.Posts())) {
			person := s.Holder(post)
			if person == engine.None {
				continue
			}
			before, overloaded, mark := breaches(s, post, person), s.Overloaded(person), s.Mark()
			if s.Assign(post, engine.None); breaches(s, post, person) < before || overloaded && !s.HasRoom(person, post) {
				again = true
			} else {
				s.Undo(mark)
			}
		}
	}
	s.Commit()
}

// Fill gives each vacant post to whoever costs least and breaks no hard rule by it, unless a vacancy costs less. It commits.
func Fill(s *engine.State) {
	for post := range int32(len(s.Posts())) {
		if s.Holder(post) != engine.None {
			continue
		}
		opening, best, lowest := s.Posts()[post].Opening, int32(engine.None), s.Cost()+1
		for _, person := range opening.Candidates {
			if !s.HasRoom(person, post) || slices.Contains(s.Holders(opening), person) {
				continue
			}
			before, mark := breaches(s, post, person), s.Mark()
			if s.Assign(post, person); s.Cost() < lowest && breaches(s, post, person) <= before && !s.IsBusyFor(person, post) {
				best, lowest = person, s.Cost()
			}
			s.Undo(mark)
		}
		s.Assign(post, best)
	}
	s.Commit()
}
