// Package compare sets timetables beside each other: batches of methods and seeds, and a solve's trade-offs.
package compare

import (
	"math"
	"time"

	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Entrant is one method of a batch, with its runs so far.
type Entrant struct {
	Title   message.Text
	Runs    []timetable.Run
	options tuning.Options
}

// NewEntrant enters a method with the settings that the user typed for it.
func NewEntrant(method tuning.Method, settings string, limit time.Duration) (*Entrant, error) {
	e := &Entrant{Title: method.SayTitle(), options: tuning.Options{Method: method.Name, Time: limit}}
	var err error
	if e.options.Settings, err = tuning.ParseSettings(settings); err == nil {
		err = e.options.Check()
	}
	if err != nil {
		return nil, message.Error("{method}: {cause}", message.With("method", e.Title), message.Cause("cause", err))
	}
	for _, setting := range e.options.Settings {
		e.Title = message.Join(" ", e.Title, message.Verbatim(setting.Key+"="+setting.Value))
	}
	return e, nil
}

// Best returns the cheapest run, or nil.
func (e *Entrant) Best() (best *timetable.Run) {
	for i := range e.Runs {
		if best == nil || e.Runs[i].Cost.Less(best.Cost) {
			best = &e.Runs[i]
		}
	}
	return best
}

// Figures sums up an entrant's runs. Costs are of the sound ones, which have no conflict, since the others' mean little.
type Figures struct {
	Sound, Worst int
	// Spread is the standard deviation, which needs two sound runs.
	Mean, Spread float64
	MeanTime     time.Duration
}

// Figures returns the figures of the runs so far.
func (e *Entrant) Figures() (f Figures) {
	var costs []float64
	var sum, squares float64
	for _, run := range e.Runs {
		if f.MeanTime += run.Duration; run.Cost.Hard == 0 {
			costs, sum, f.Worst = append(costs, float64(run.Cost.Soft)), sum+float64(run.Cost.Soft), max(f.Worst, run.Cost.Soft)
		}
	}
	f.MeanTime /= time.Duration(max(1, len(e.Runs)))
	f.Sound, f.Mean = len(costs), sum/float64(max(1, len(costs)))
	for _, cost := range costs {
		squares += (cost - f.Mean) * (cost - f.Mean)
	}
	f.Spread = math.Sqrt(squares / float64(max(1, len(costs)-1)))
	return f
}

// Winner returns the entrant with the cheapest run, or nil.
func Winner(entrants []*Entrant) (first *Entrant) {
	for _, e := range entrants {
		if e.Best() != nil && (first == nil || e.Best().Cost.Less(first.Best().Cost)) {
			first = e
		}
	}
	return first
}
