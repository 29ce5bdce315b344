package printed

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
)

// box is all that stands at one time of one day for one holder: a cell, or several.
type box struct {
	grid  *Grid
	frame *frame
	// track is equal for the boxes that follow one another in a day, and step counts their slots.
	track  track
	step   int
	day    words.Weekday
	labels []string
	cells  []*cell
	roles  []role
	// parts holds the pieces of each class, or of several that are yet to be told apart.
	parts [][]piece
}

type track struct {
	frame  *frame
	column int
	side   string
}

func (b *box) text() string { return strings.Join(textsOf(b.cells), "\n") }

// boxes cuts a frame up, track by track.
func (f *frame) boxes() (all []*box) {
	for from := 0; from < len(f.lanes); {
		to := from + 1
		for to < len(f.lanes) && f.lanes[to].sameAs(f.lanes[from]) {
			to++
		}
		for step, s := range f.slots {
			if !f.spellsBreak(s) {
				all = append(all, f.boxesOf(f.lanes[from:to], step)...)
			}
		}
		from = to
	}
	return all
}

// spellsBreak recognises LUNCH with a letter under each day.
func (f *frame) spellsBreak(s slot) bool {
	return breakWords.has(strings.Join(textsOf(f.across(s.rows[0], f.body, f.right())), ""))
}

// boxesOf gives one box, unless a column between the times and the days names a holder for each row.
func (f *frame) boxesOf(lanes []lane, step int) (all []*box) {
	side := ""
	for _, row := range f.slots[step].rows {
		ofRow := unknown
		for _, c := range f.across(row, f.body, f.lanes[0].column) {
			if r, ok := headingOf(c.text); ok {
				ofRow = r
			} else if timeOf(c).isZero() && !isBreak(c.text) {
				side = oneLine(c.text)
			}
		}
		if all == nil || all[len(all)-1].track.side != side {
			b := &box{frame: f, track: track{f, lanes[0].column, side}, step: step, day: lanes[0].day, labels: lanes[0].labels}
			if b.day == noDay {
				b.day = f.day
			}
			if side != "" {
				b.labels = union(b.labels, side)
			}
			all = append(all, b)
		}
		for _, l := range lanes {
			if c := f.at(row, l.column); c != nil && l.role != remark && !isBreak(c.text) {
				r := max(l.role, ofRow)
				if beside := f.at(row, l.column+1); beside == c && len(lanes) > 1 && l.column == lanes[0].column {
					r = ofRow
				}
				all[len(all)-1].add(c, r)
			}
		}
	}
	return slices.DeleteFunc(all, func(b *box) bool { return b.cells == nil })
}

// add keeps the cells in the order in which they are read: down each column, or along each row where headings name the parts.
func (b *box) add(c *cell, r role) {
	if slices.Contains(b.cells, c) {
		return
	}
	at := len(b.cells)
	for at > 0 && r == unknown && b.roles[at-1] == unknown && b.cells[at-1].column > c.column && !b.readsAlong(c) {
		at--
	}
	b.cells, b.roles = slices.Insert(b.cells, at, c), slices.Insert(b.roles, at, r)
}

// readsAlong reports whether the cell starts a row under a code and its room, rather than under two classes side by side.
func (b *box) readsAlong(c *cell) bool {
	last := b.cells[len(b.cells)-1]
	return last.row < c.row && last.row == b.cells[0].row && (looksLikeRoom(last.text) || words.IsCode(b.cells[0].text) && !words.IsCode(last.text))
}

// saysAvailability recognises a tick, a word such as "busy", or a time, which fill other tables of days.
func saysAvailability(text string) bool {
	_, isMark := words.Mark(text)
	_, isFree := words.Free(text)
	if isMark || isFree || len(text) == 1 || availability.has(text) {
		return true
	}
	if !hasLetter(text) {
		_, isClock := words.Clock(text)
		return len(text) < 3 || isClock || words.HasClock(text) || words.IsDate(text)
	}
	_, isTime := words.DayLanguage([]string{text}).Slots(text)
	return isTime
}
