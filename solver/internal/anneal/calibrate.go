package anneal

import (
	"math"

	"github.com/termweave/termweave/solver/internal/engine"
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
	w := a.worker
	least, most := a.sampleCosts()
	found := Range{Frozen: least / 12}
	levels := int(math.Log(most/found.Frozen)/math.Log(levelRatio)) + 1
	a.stirred = make([]bool, len(w.Meetings))
	w.Commit()
	moving, temperatures, visits := make([]float64, levels), make([]float64, levels), a.visits
	for level, began := 0, w.Done(); level < levels; level++ {
		a.temperature = found.Frozen * math.Pow(levelRatio, float64(levels-1-level))
		clear(a.stirred)
		for end := began + (until-began)*float64(level+1)/float64(levels); !w.Over(); {
			if a.round(); w.Done() >= end {
				break
			}
		}
		for _, stirred := range a.stirred {
			if stirred {
				moving[level]++
			}
		}
		temperatures[level] = a.temperature
	}
	a.stirred = nil
	a.offer()

	// A budget too small to visit every meeting often cannot afford to melt the timetable.
	coverage := 1 - math.Exp(-float64(a.visits-visits)/float64(levels*3*len(w.Movable)))
	found.Cold = max(found.Frozen, coldMargin*fallsTo(setShare, moving, temperatures))
	found.Hot = max(found.Cold*levelRatio, hotMargin*fallsTo(meltedShare*coverage, moving, temperatures))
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
