// Package anneal improves a clash-free timetable by simulated annealing.
//
// A move starts from one meeting and draws first the most that it may cost. Of
// the starts that a scan finds open, it then takes the first within that limit.
package anneal

import (
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

const none = engine.None

// RoundWork is the engine's work in one round, the step that a run counts.
const RoundWork = 20_000

// Annealer moves the meetings of one worker.
type Annealer struct {
	worker  *search.Worker
	state   *engine.State
	random  *engine.Random
	builder *construct.Builder
	moves   []move

	// Partner, unless nil, has a part of the cost that the state does not know. It is asked whether it can follow a move,
	// which is in the state's journal, for at most so much. The annealer then offers nothing itself.
	Partner func(allowance engine.Cost) bool

	temperature float64
	// mending is true on a Mender's state, where few meetings offend and nothing is offered.
	mending bool
	focus
	reorderer
	shover
	restaffer
	// stirred, when not nil, marks each meeting that has a part in a change of cost.
	stirred []bool
	visits  int64
	// lowest is the best cost offered, and offeredAt the work done by then.
	lowest    engine.Cost
	offeredAt int64

	// steps and rivals are scratch space.
	steps  []engine.Step
	rivals []int32
}

// move is a kind of move, which gets so much work in each round.
type move struct {
	try func(m int32) bool
	// alone stands in for try in a move that does not start from a meeting.
	alone        func() bool
	work, credit int64
}

// New returns an annealer with the moves that suit the worker's problem.
func New(w *search.Worker) *Annealer { return newOn(w, w.State, false) }

func newOn(w *search.Worker, state *engine.State, mending bool) *Annealer {
	a := &Annealer{
		worker: w, state: state, random: w.Random, builder: construct.New(state, w.Random),
		mending: mending, lowest: engine.Unbounded, steps: make([]engine.Step, 0, longestCycle+1),
	}
	a.moves = a.mix()
	return a
}

// round gives each kind of move its share of work at the temperature.
func (a *Annealer) round() {
	s := a.state
	s.KeepGains()
	a.refocus()
	for i := range a.moves {
		move := &a.moves[i]
		end := s.Work + move.work + move.credit
		for s.Work < end {
			s.Work += 10
			if move.alone != nil {
				if before := s.Cost(); move.alone() && a.isAgreed(before) {
					a.accepted(before)
				}
				continue
			}
			a.visits++
			if m, before := a.pick(), s.Cost(); s.Start(m) != none && move.try(m) && a.isAgreed(before) {
				a.accepted(before)
			}
		}
		move.credit = end - s.Work
	}
	a.worker.Count(1)
}

// Round makes one round at a temperature, for a caller with a schedule of its own.
func (a *Annealer) Round(temperature float64) {
	a.temperature = temperature
	a.round()
}

// isAgreed takes back a move that the partner refuses.
func (a *Annealer) isAgreed(before engine.Cost) bool {
	if a.Partner == nil || a.Partner(a.limit()+max(0, before-a.state.Cost())) {
		return true
	}
	a.state.Undo(0)
	return false
}

func (a *Annealer) accepted(before engine.Cost) {
	s := a.state
	cost := s.Cost()
	if a.stirred != nil && cost != before {
		s.MarkMoved(a.stirred)
	}
	s.Commit()
	if a.mending && cost <= s.Floor {
		// Nothing may spoil it before the Mender looks.
		a.temperature = 0
	}
	// An offer copies the timetable, which must not outweigh the search in a large project.
	if cost < a.lowest && !a.mending && a.Partner == nil && (s.Work-a.offeredAt > 8*int64(len(s.Meetings)) || cost <= s.Floor) {
		a.offer()
	}
}

func (a *Annealer) offer() {
	a.lowest, a.offeredAt = min(a.lowest, a.state.Cost()), a.state.Work
	a.worker.Offer()
}

// limit draws the most that the next move may cost.
func (a *Annealer) limit() engine.Cost {
	return engine.Cost(a.temperature * a.random.Exponential())
}

// try makes the move if it costs at most limit.
func (a *Annealer) try(limit engine.Cost, steps ...engine.Step) bool {
	return a.state.Price(steps, limit) <= limit && a.state.Apply(steps, limit)
}
