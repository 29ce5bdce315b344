package batch

import (
	"math"
	"strings"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/compare"
	"github.com/termweave/termweave/timetable/message"
)

func headings() []string {
	return []string{ui.Say("Method"), ui.Say("No conflicts"), ui.Say("Best"), ui.Say("Mean"), ui.Say("Spread"), ui.Say("Worst"), ui.Say("Mean time")}
}

const noFigure = "–"

// A reader wants thousands set apart, and a spreadsheet does not.
const grouped, plain message.Pattern = "{count, number}", "{count}"

// cells has a figure under each heading. Its numbers are written grouped or plain.
func cells(e *compare.Entrant, number message.Pattern) []string {
	cells := []string{ui.Render(e.Title), noFigure, noFigure, noFigure, noFigure, noFigure, noFigure}
	if len(e.Runs) == 0 {
		return cells
	}
	whole := func(n int) string { return ui.Say(number, message.With("count", n)) }
	tenths := func(value float64) string {
		n := int(math.Round(10 * value))
		return ui.Say("decimal|{whole}.{tenths}", message.With("whole", whole(n/10)), message.With("tenths", n%10))
	}
	f, best := e.Figures(), e.Best().Cost
	cells[1], cells[6] = ui.Say("{count} of {total}", message.With("count", f.Sound), message.With("total", len(e.Runs))), ui.DurationText(f.MeanTime)
	if f.Sound == 0 {
		cells[2] = ui.Say("{count, plural, one {{figure} conflict} other {{figure} conflicts}}", message.With("count", best.Hard), message.With("figure", whole(best.Hard)))
		return cells
	}
	cells[2], cells[3], cells[5] = whole(best.Soft), tenths(f.Mean), whole(f.Worst)
	if f.Sound > 1 {
		cells[4] = tenths(f.Spread)
	}
	return cells
}

// tabbed writes the table as a spreadsheet pastes it.
func tabbed(entrants []*compare.Entrant) string {
	text := strings.Join(headings(), "\t") + "\n"
	for _, e := range entrants {
		text += strings.Join(cells(e, plain), "\t") + "\n"
	}
	return text
}
