package anneal

import (
	"math"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

const (
	levelRatio = 1.4
	// The timetable starts to set when the share of meetings that still move falls to meltedShare, and has set at setShare.
	meltedShare, setShare = 0.985, 0.08
	// A long cooling sets later than this quick one, but must begin safely above it.
	hotMargin, coldMargin = 1.3, 0.6
)

// Calibrate cools quickly from far too hot to frozen, ending when until of the
// run's budget is used. It notes at each temperature how many meetings still
// move, and returns the range in which they stop.
func (a *Annealer) Calibrate(until float64) Range {
	least, most := a.sampleCosts()
	a.stirred = make([]bool, len(a.worker.Meetings))
	a.worker.Commit()
	// A budget too small to visit every meeting often cannot afford to melt the timetable.
	melted := func(coverage float64) float64 { return meltedShare * coverage }
	found := Calibration{Least: least, Melted: melted, Large: most, Stirred: a.stirred, Movable: len(a.worker.Movable), Visits: &a.visits, Round: a.Round}.Run(a.worker, until)
	a.stirred = nil
	a.offer()
	return found
}

// Calibration is what Calibrate needs of any search.
type Calibration struct {
	// Least and Large are the smallest change in cost that a move makes, and a large one.
	Least, Large float64
	// Melted is the share of the meetings that still move when the timetable starts to set. Coverage nears 1 when each is often visited.
	Melted func(coverage float64) float64
	// Round counts its Visits to the Movable meetings, and marks in Stirred each that has a part in a change of cost.
	Round   func(temperature float64)
	Visits  *int64
	Movable int
	Stirred []bool
}

// Run ends when until of the worker's budget is used.
func (c Calibration) Run(w *search.Worker, until float64) Range {
	found := Range{Frozen: c.Least / 12}
	levels := int(math.Log(c.Large/found.Frozen)/math.Log(levelRatio)) + 1
	moving, temperatures, visits := make([]float64, levels), make([]float64, levels), *c.Visits
	for level, began := 0, w.Done(); level < levels; level++ {
		temperatures[level] = found.Frozen * math.Pow(levelRatio, float64(levels-1-level))
		clear(c.Stirred)
		for end := began + (until-began)*float64(level+1)/float64(levels); !w.Over(); {
			if c.Round(temperatures[level]); w.Done() >= end {
				break
			}
		}
		for _, stirred := range c.Stirred {
			if stirred {
				moving[level]++
			}
		}
	}

	coverage := 1 - math.Exp(-float64(*c.Visits-visits)/float64(levels*3*c.Movable))
	found.Cold = max(found.Frozen, coldMargin*fallsTo(setShare, moving, temperatures))
	found.Hot = max(found.Cold*levelRatio, hotMargin*fallsTo(c.Melted(coverage), moving, temperatures))
	return found
}

// fallsTo returns the lowest temperature at which the share of the most meetings ever moving still move.
func fallsTo(share float64, moving, temperatures []float64) float64 {
	var most float64
	for _, n := range moving {
		most = max(most, n)
	}
	level := len(moving) - 1
	for moving[level] < share*most {
		level--
	}
	if level == len(moving)-1 {
		return temperatures[level]
	}
	beyond := (moving[level] - share*most) / (moving[level] - moving[level+1])
	return temperatures[level] / math.Pow(levelRatio, beyond)
}

func (a *Annealer) sampleCost(m, start int32) engine.Cost {
	s := a.state
	if s.OnGrid() {
		return s.Price(s.Chain(m, start, 8), engine.Unbounded)
	}
	defer s.Undo(s.Mark())
	before := s.Cost()
	s.Place(m, start)
	s.SeatInFreeRooms(m)
	return s.Cost() - before
}

// sampleCosts returns the smallest change in soft cost among some random moves, and a large one.
func (a *Annealer) sampleCosts() (least, large float64) {
	const samples = 2000
	s := a.state
	least = math.Inf(1)
	var squares, count float64
	for n := 0; n < samples && !s.Stopped(); n++ {
		m := a.random.Pick(s.Movable)
		start := a.otherStart(m)
		if s.Start(m) == none || start == none {
			continue
		}
		if change := math.Abs(float64(a.sampleCost(m, start).Soft())); change > 0 {
			least, squares, count = min(least, change), squares+change*change, count+1
		}
	}
	least = min(least, float64(s.LeastWeight))
	return least, 2 * max(least, math.Sqrt(squares/max(1, count)))
}
