package anneal

import (
	"math"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

// Staffer anneals a worker's postings, and moves meetings only to make way for them.
type Staffer struct {
	annealer     *Annealer
	temperatures Range
}

// NewStaffer returns one for a problem that has posts. In an anchored problem it changes only posts that are in trouble, and those in their way.
func NewStaffer(w *search.Worker, anchored bool) *Staffer {
	a := New(w)
	a.moves, a.onlyTroubled = []move{{alone: a.restaff, work: RoundWork}}, anchored
	if change := float64(engine.AnchorCost); anchored {
		return &Staffer{a, Range{Hot: change / 2, Cold: change / 10, Frozen: 0.1}}
	}
	least, usual := a.samplePostCosts()
	return &Staffer{a, Range{Hot: usual, Cold: least / 8, Frozen: least / 16}}
}

// samplePostCosts returns the smallest and the mean change in soft cost among some random changes of a holder.
func (a *Annealer) samplePostCosts() (least, mean float64) {
	const samples = 500
	s := a.state
	least = math.Inf(1)
	var sum, count float64
	for range samples {
		post := int32(a.random.Below(len(s.Posts())))
		if a.listPeople(vacated{post, none}, a.random.Below(2) == 0); len(a.people) == 0 {
			continue
		}
		before, mark := s.Cost(), s.Mark()
		s.Assign(post, a.drawPerson())
		if change := math.Abs(float64((s.Cost() - before).Soft())); change > 0 {
			least, sum, count = min(least, change), sum+change, count+1
		}
		s.Undo(mark)
	}
	least = min(least, float64(s.LeastWeight))
	return least, max(least, sum/max(1, count))
}

// Cool anneals for so many rounds, or faster if until of the run's budget would be used before.
func (t *Staffer) Cool(rounds int, until float64) {
	a, w := t.annealer, t.annealer.worker
	w.Commit()
	a.postsSurveyAt = 0
	for round, began := 0, w.Done(); round < rounds && w.Done() < until && !w.Over(); round++ {
		a.temperature = t.temperatures.At(min(1, max(float64(round+1)/float64(rounds), (w.Done()-began)/(until-began))))
		a.round()
	}
	a.offer()
}
