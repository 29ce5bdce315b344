package memetic

import (
	"cmp"
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/anneal"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

const (
	// reheat is how far along a cooling an offspring starts, so that it keeps what it inherited.
	reheat = 0.5
	// legs is how many times a slow cooling stops to drop its worse timetables.
	legs           = 12
	firstSelection = 0.3
	// saturation times the square of the meetings is the rounds beyond which several coolings beat a longer one.
	saturation = 20.0
)

// evolution is a population and a breeder on each thread. The threads meet only
// between stages, in a fixed order, so a count of iterations fixes the result.
type evolution struct {
	settings
	run          *search.Run
	breeders     []*breeder
	population   population
	temperatures anneal.Range
}

func newEvolution(run *search.Run, s settings) *evolution {
	return &evolution{settings: s, run: run, breeders: make([]*breeder, run.Threads)}
}

// inParallel gives every breeder the same task, unless the run is over.
func (e *evolution) inParallel(task func(*breeder)) {
	if e.breeders[0] != nil && e.over() {
		return
	}
	e.run.Parallel(func(w *search.Worker) {
		if e.breeders[w.Thread] == nil {
			e.breeders[w.Thread] = newBreeder(w, e.settings)
		}
		task(e.breeders[w.Thread])
	})
}

// each is inParallel for a task that leaves a new individual on every thread.
func (e *evolution) each(task func(*breeder)) {
	e.inParallel(task)
	for _, b := range e.breeders {
		e.population.admit(b.individual())
	}
}

func (e *evolution) over() bool {
	return slices.ContainsFunc(e.breeders, func(b *breeder) bool { return b.Over() })
}

func (e *evolution) done() (done float64) {
	for _, b := range e.breeders {
		done = max(done, b.Done())
	}
	return done
}

// mend spends as much of the budget as it takes, and may have, on the hard rules.
// The threads compare notes now and then, since one success is enough.
func (e *evolution) mend() {
	for e.population.best().cost.Hard() > e.run.Problem.Floor.Hard() && e.done() < mendingEnd && !e.over() {
		until := min(mendingEnd, e.done()+mendingLeg)
		e.each(func(b *breeder) { b.mender.Mend(until) })
	}
}

// descend lets every thread take the easy gains, from the best timetable if its own breaks more hard rules.
func (e *evolution) descend(until float64) {
	e.each(func(b *breeder) {
		b.catchUp(e.population.best())
		b.climb()
		b.annealer.Descend(b.patience(), until)
	})
}

// calibrate takes the geometric mean of the ranges that the threads find.
func (e *evolution) calibrate(until float64) {
	found := make([]anneal.Range, len(e.breeders))
	e.each(func(b *breeder) { found[b.Thread] = b.annealer.Calibrate(until) })
	e.temperatures = anneal.Range{Hot: 1, Cold: 1, Frozen: 1}
	for _, r := range found {
		root := 1 / float64(len(found))
		e.temperatures.Hot *= math.Pow(r.Hot, root)
		e.temperatures.Cold *= math.Pow(r.Cold, root)
		e.temperatures.Frozen *= math.Pow(r.Frozen, root)
	}
}

// generations breeds until a share of the budget is used, each generation taking about length of it.
func (e *evolution) generations(until, length float64) {
	for !e.over() && e.done() < until {
		end := e.done() + length
		if end > until-length/2 {
			end = until
		}
		e.generation(anneal.Leg{From: reheat, To: 1, Until: end})
	}
}

func (e *evolution) generation(leg anneal.Leg) {
	e.each(func(b *breeder) {
		b.breed(e.population)
		if e.annealing {
			b.annealer.Cool(e.temperatures, leg)
		}
	})
}

// longestCooling is the share of the budget that one slow cooling can use well.
func (e *evolution) longestCooling() float64 {
	meetings := float64(len(e.run.Problem.Movable))
	return max(generationShare, saturation*meetings*meetings*e.done()/float64(e.run.Steps()))
}

// coolSlowly anneals one individual on each thread through the whole range. After
// each of the later legs, the worse half of the threads go on from the better half's timetables.
func (e *evolution) coolSlowly(until float64) {
	began, best := e.done(), e.population.best()
	e.inParallel(func(b *breeder) { b.catchUp(best) })
	for leg := range legs {
		from, to := float64(leg)/float64(legs), float64(leg+1)/float64(legs)
		cool := func(b *breeder) {
			b.meanCost = b.annealer.Cool(e.temperatures, anneal.Leg{From: from, To: to, Until: began + to*(until-began)})
		}
		if leg == legs-1 {
			e.each(cool)
		} else if e.inParallel(cool); to >= firstSelection {
			e.dropWorseHalf()
		}
	}
}

func (e *evolution) dropWorseHalf() {
	ranked := slices.Clone(e.breeders)
	slices.SortStableFunc(ranked, func(a, b *breeder) int { return cmp.Compare(a.meanCost, b.meanCost) })
	var better engine.Solution
	for i := range len(ranked) / 2 {
		ranked[i].Save(&better)
		ranked[len(ranked)-1-i].Load(better)
	}
}
