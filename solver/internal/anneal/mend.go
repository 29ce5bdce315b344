package anneal

import (
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
)

var (
	mendHot, mendCold = 0.5, 0.12
	buildShare        = 1.0
	mendRounds        = 200.0
)

// Mender seeks a timetable that breaks no hard rule. Construction works on the
// unplaced meetings while annealing, blind to soft costs, stirs the rest and
// wears down hard violations.
type Mender struct {
	annealer *Annealer
	builder  *construct.Builder
	best     engine.Solution
	lowest   engine.Cost
	// round counts up to rounds, the length of the present cooling.
	round, rounds float64
}

// NewMender returns a mender that uses the annealer's moves.
func NewMender(a *Annealer) *Mender {
	return &Mender{annealer: a, lowest: engine.Unbounded, rounds: mendRounds}
}

// Mend goes on from its last call, until no hard rule is broken or until of the
// run's budget is used. Nothing else may change the state between calls.
func (m *Mender) Mend(until float64) {
	a, w := m.annealer, m.annealer.worker
	if m.builder == nil {
		m.builder = construct.New(a.state, a.random)
		m.builder.Blind = true
		m.builder.Begin()
	}
	a.hardOnly = true
	for m.note(); m.lowest.Hard() > w.Floor.Hard() && w.Done() < until && !w.Over(); m.note() {
		// Each cooling is twice as long as the last, since nobody knows how hard the problem is.
		if m.round++; m.round > m.rounds {
			m.round, m.rounds = 0, 2*m.rounds
		}
		for end := w.Work + int64(buildShare*RoundWork); m.builder.Waiting() > 0 && w.Work < end; m.note() {
			m.builder.Step()
		}
		a.temperature = mendHot * math.Pow(mendCold/mendHot, m.round/m.rounds)
		if w.Cost().Hard() > w.Floor.Hard() {
			a.round()
		}
	}
}

func (m *Mender) note() {
	w := m.annealer.worker
	if w.Commit(); w.Cost().Hard() < m.lowest.Hard() {
		m.lowest = w.Cost()
		w.Save(&m.best)
		m.annealer.offer()
	}
}

// Best returns a copy of the timetable with the fewest hard violations so far.
func (m *Mender) Best() (engine.Solution, engine.Cost) {
	return engine.Solution{Start: slices.Clone(m.best.Start), Room: slices.Clone(m.best.Room)}, m.lowest
}
