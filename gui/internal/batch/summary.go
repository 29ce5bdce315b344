package batch

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// entrant is one method of a batch, with its runs so far.
type entrant struct {
	title   string
	options solver.Options
	runs    []timetable.Run
}

// best returns the cheapest run, or nil.
func (e *entrant) best() (best *timetable.Run) {
	for i := range e.runs {
		if best == nil || e.runs[i].Cost.Less(best.Cost) {
			best = &e.runs[i]
		}
	}
	return best
}

var headings = []string{"Method", "No conflicts", "Best", "Mean", "Spread", "Worst", "Mean time"}

const noFigure = "–"

// cells has a figure under each heading. Costs are of the runs without conflicts, since the others' mean little.
func (e *entrant) cells() []string {
	cells := []string{e.title, noFigure, noFigure, noFigure, noFigure, noFigure, noFigure}
	if len(e.runs) == 0 {
		return cells
	}
	var costs []float64
	var total time.Duration
	var sum, worst int
	for _, run := range e.runs {
		if total += run.Duration; run.Cost.Hard == 0 {
			costs, sum, worst = append(costs, float64(run.Cost.Soft)), sum+run.Cost.Soft, max(worst, run.Cost.Soft)
		}
	}
	cells[1], cells[6] = fmt.Sprintf("%d of %d", len(costs), len(e.runs)), ui.DurationText(total/time.Duration(len(e.runs)))
	if len(costs) == 0 {
		cells[2] = timetable.Plural(e.best().Cost.Hard, "conflict")
		return cells
	}
	mean := float64(sum) / float64(len(costs))
	cells[2], cells[3], cells[5] = ui.Number(e.best().Cost.Soft), tenths(mean), ui.Number(worst)
	if len(costs) > 1 {
		var squares float64
		for _, cost := range costs {
			squares += (cost - mean) * (cost - mean)
		}
		cells[4] = tenths(math.Sqrt(squares / float64(len(costs)-1)))
	}
	return cells
}

func tenths(value float64) string {
	n := int(math.Round(10 * value))
	return fmt.Sprintf("%s.%d", ui.Number(n/10), n%10)
}

// winner returns the entrant with the cheapest run, or nil.
func winner(entrants []*entrant) (first *entrant) {
	for _, e := range entrants {
		if e.best() != nil && (first == nil || e.best().Cost.Less(first.best().Cost)) {
			first = e
		}
	}
	return first
}

// tabbed writes the table as a spreadsheet pastes it.
func tabbed(entrants []*entrant) string {
	text := strings.Join(headings, "\t") + "\n"
	for _, e := range entrants {
		cells := e.cells()
		text += cells[0] + "\t" + strings.ReplaceAll(strings.Join(cells[1:], "\t"), ",", "") + "\n"
	}
	return text
}
