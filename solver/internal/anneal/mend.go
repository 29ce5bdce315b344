package anneal

import (
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

const (
	// mendTemperature is in hard violations.
	mendTemperature = 0.18
	// Every stressRounds, one more violation's weight is shared among the broken
	// rules, and what was added before shrinks to stressKept.
	stressRounds, stressKept = 10, 0.997
)

// Mender seeks a timetable that breaks no hard rule, on a state that knows no
// others. Construction works on the unplaced meetings while annealing stirs the
// rest, and the rules that stay broken grow heavier.
type Mender struct {
	worker   *search.Worker
	annealer *Annealer
	builder  *construct.Builder
	best     engine.Solution
	lowest   engine.Cost
	// Patience, unless zero, is the rounds without a gain after which Mend gives up.
	Patience         int
	rounds, gainedAt int
}

// NewMender returns a mender that will start from the worker's timetable, and leave its best there.
func NewMender(w *search.Worker) *Mender { return &Mender{worker: w} }

// begin reports whether it got ready before the run was stopped.
func (m *Mender) begin() bool {
	w := m.worker
	state := w.NewHardState()
	if state == nil {
		return false
	}
	w.Save(&m.best)
	state.Load(m.best)
	m.lowest, m.annealer, m.builder = w.Cost(), newOn(w, state, true), construct.New(state, w.Random)
	m.annealer.temperature = mendTemperature * float64(engine.HardUnit)
	m.builder.Blind = true
	m.builder.Begin()
	return true
}

// Mend goes on from its last call, until no hard rule is broken or until of the run's budget is used.
func (m *Mender) Mend(until float64) {
	if len(m.worker.Movable)+len(m.worker.Posts()) == 0 || m.annealer == nil && !m.begin() {
		return
	}
	w, s := m.worker, m.annealer.state
	for m.note(); m.lowest.Hard() > w.Floor.Hard() && w.Done() < until && !w.Over() && !m.isSpent(); m.note() {
		for end := s.Work + RoundWork; m.builder.Waiting() > 0 && s.Work < end; {
			if m.builder.Step(); s.Cost() < m.lowest {
				m.note()
			}
			s.Commit()
		}
		// Instructors would only be in the way of the meetings still to be placed.
		if m.annealer.staffWaits = m.builder.Waiting() > 0; s.Cost() > s.Floor {
			m.annealer.round()
		}
		if m.rounds++; m.rounds%stressRounds == 0 {
			s.Stress(engine.HardUnit/engine.Cost(max(1, s.Unstressed()-s.Floor.Hard())), stressKept)
		}
	}
}

func (m *Mender) isSpent() bool { return m.Patience > 0 && m.rounds-m.gainedAt > m.Patience }

func (m *Mender) note() {
	if s := m.annealer.state; s.Unstressed() < m.lowest.Hard() {
		s.Save(&m.best)
		m.worker.Load(m.best)
		m.lowest, m.gainedAt = m.worker.Cost(), m.rounds
		m.worker.Offer()
	}
}
