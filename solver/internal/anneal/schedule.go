package anneal

import "math"

// Range is the temperatures between which a problem's timetable takes shape.
type Range struct {
	Hot, Cold float64
	// Frozen is low enough that no move goes uphill.
	Frozen float64
}

const (
	// hotBias favours the hotter temperatures, where the costlier choices are made.
	hotBias = 0.12
	// quenchShare is the part of a cooling spent between Cold and Frozen.
	quenchShare = 0.02
)

// At returns the temperature when so much of a cooling is done.
func (r Range) At(done float64) float64 {
	if rest := (1 - done) / quenchShare; rest < 1 {
		return r.Frozen * math.Pow(r.Cold/r.Frozen, max(0, rest))
	}
	hot, cold := math.Pow(r.Hot, hotBias), math.Pow(r.Cold, hotBias)
	return math.Pow(hot+(cold-hot)*done/(1-quenchShare), 1/hotBias)
}

// Leg is a part of a cooling, From and To a share of it, that ends when Until of the run's budget is used.
type Leg struct {
	From, To, Until float64
}

// Cool anneals along a leg. It returns the mean cost of its last third, which
// tells better than any one moment how good the timetable's neighbourhood is.
func (a *Annealer) Cool(temperatures Range, leg Leg) (meanCost float64) {
	w, began, rounds := a.worker, a.worker.Done(), 0.0
	w.Commit()
	for done := began; done < leg.Until && !w.Over(); done = w.Done() {
		share := (done - began) / (leg.Until - began)
		a.temperature = temperatures.At(leg.From + share*(leg.To-leg.From))
		a.round()
		if share > 2.0/3 {
			meanCost, rounds = meanCost+float64(w.Cost()), rounds+1
		}
	}
	a.offer()
	return (meanCost + float64(w.Cost())) / (rounds + 1)
}

// Descend takes no move uphill, until patience rounds in a row bring no gain or until of the run's budget is used.
func (a *Annealer) Descend(patience int, until float64) {
	w := a.worker
	a.temperature = 0
	w.Commit()
	for idle := 0; idle < patience && w.Done() < until && !w.Over(); idle++ {
		before := w.Cost()
		if a.round(); w.Cost() < before {
			idle = -1
		}
	}
	a.offer()
}
