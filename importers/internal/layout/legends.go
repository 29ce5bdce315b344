package layout

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
)

// spellOutLegends replaces codes by what their heading says they mean, so that
// under "Status (1=busy, 0=free)" a 1 is not taken for a yes.
func (l *List) spellOutLegends() {
	for column, heading := range l.Header {
		_, legend := words.CutLegend(heading)
		meanings := sample(slices.Collect(maps.Values(legend)))
		if len(legend) == 0 || !meanings.all(isAnswer) && !meanings.all(isDay) {
			continue
		}
		completeLegend(legend)
		for i := range l.Rows {
			row := &l.Rows[i]
			if meaning, coded := legend[words.Squash(row.Cell(column))]; coded && !l.isTotal(row.Row) {
				// The cells belong to the book, which is read again with other choices.
				row.Cells = slices.Clone(row.Cells)
				row.Cells[column] = meaning
			}
		}
	}
}

func isAnswer(text string) bool {
	return isMark(text) || saysFree(text) || words.StandingOf(text) != words.Unclear
}

func isDay(text string) bool {
	_, ok := words.DayLanguage([]string{text}).Day(text)
	return ok
}

// completeLegend lets "1=busy" also say what 0 means.
func completeLegend(legend words.Legend) {
	if len(legend) > 1 {
		return
	}
	for code, other := range map[string]string{"0": "1", "1": "0"} {
		meaning, given := legend[code]
		if !given {
			continue
		}
		if free, inWords := words.Free(meaning); inWords {
			legend[other] = map[bool]string{true: "busy", false: "free"}[free]
		} else if ticked, isMark := words.Mark(meaning); isMark {
			legend[other] = map[bool]string{true: "no", false: "yes"}[ticked]
		}
		return
	}
}
