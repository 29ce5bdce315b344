// Package weekgrid is the widget that shows a week of meetings and lets them be
// moved. It owns hit-testing, dragging and the keys, and knows no rule.
package weekgrid

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
)

// Sheet is what the widget shows: one grid with a column for each day or, as an
// overview, a row for each grid with the days side by side.
type Sheet struct {
	Week     timetable.Week
	Grids    []timetable.Grid
	Overview bool
	// Shorter, if set, gives ever shorter names for the holder of an overview's row.
	Shorter func(timetable.Holder) []string
	// AllHours keeps the periods that no grid can use.
	AllHours bool
	// ToScale draws the day by the minute. It then holds the periods, every block, and any hours From To.
	ToScale  bool
	From, To timetable.Clock
	// Dates has an entry for each day when one week of the semester is shown.
	Dates []Date
	// Absent marks the blocks of classes that are not held. While it is nil, those are all that lie on closed days.
	Absent map[dates.Absence]bool
}

// Date is a day of one week of the semester.
type Date struct {
	// Date is zero in a semester that has none.
	timetable.Date
	// Closed says why the day has no classes, or is empty.
	Closed string
}

func (s *Sheet) absent(block *timetable.Block) bool {
	if s.Absent == nil {
		return s.closed(block.Day) != ""
	}
	return s.Absent[dates.Absence{Meeting: block.Meeting, Day: block.Day, From: block.From}]
}

func (s *Sheet) closed(day int) string {
	if day < len(s.Dates) {
		return s.Dates[day].Closed
	}
	return ""
}

// idlePeriods are those of a session's day in which no sitting starts.
func (s *Sheet) idlePeriods(day int) (idle timetable.PeriodSet) {
	for period := 0; s.Week.HasSittings() && period < len(s.Week.Periods); period++ {
		if s.Week.SittingAt(day, period) < 0 {
			idle |= timetable.Span(period, 1)
		}
	}
	return idle
}

// endsAlike reports whether the period's end is that of every sitting in it.
func (s *Sheet) endsAlike(period timetable.Period) bool {
	return !slices.ContainsFunc(s.Week.Sittings, func(sitting timetable.Sitting) bool {
		return sitting.Start == period.Start && sitting.End() != period.End
	})
}

// Slot is a period of a day.
type Slot struct{ Day, Start int }

// cell is a slot in one of the sheet's grids.
type cell struct {
	grid int
	Slot
}

// covers reports whether a block lies over any of a cell.
func (l layout) covers(b *timetable.Block, slot Slot) bool {
	switch {
	case b.Day != slot.Day:
		return false
	case l.scale == nil:
		return b.Start <= slot.Start && slot.Start < b.End()
	}
	return b.From < l.scale.start(slot.Start+1) && l.scale.start(slot.Start) < b.To
}

// slotOf returns the cell in which a block starts.
func (l layout) slotOf(b *timetable.Block) Slot {
	if l.scale == nil {
		return Slot{b.Day, b.Start}
	}
	return Slot{b.Day, l.scale.rowAt(b.From)}
}

// blocksIn lists the blocks over a cell, from left to right.
func (l layout) blocksIn(c cell) []*timetable.Block {
	var found []*timetable.Block
	blocks := l.Grids[c.grid].Blocks
	for i := range blocks {
		if l.covers(&blocks[i], c.Slot) {
			found = append(found, &blocks[i])
		}
	}
	slices.SortStableFunc(found, func(a, b *timetable.Block) int { return a.Lane - b.Lane })
	return found
}

func (l layout) blockAt(p fyne.Position) *timetable.Block {
	if c, ok := l.cellAt(p); ok {
		for _, block := range l.blocksIn(c) {
			if l.blockBox(c.grid, block).Has(p) {
				return block
			}
		}
	}
	return nil
}

// find returns a grid that has the meeting and its card, trying the given cell's grid and day
// first. The block is nil for an unplaced meeting, and the card too for an absent one.
func (s *Sheet) find(id timetable.MeetingID, near cell) (int, *timetable.Card, *timetable.Block) {
	for n := range s.Grids {
		g := (near.grid + n) % len(s.Grids)
		grid := &s.Grids[g]
		var found *timetable.Block
		for i := range grid.Blocks {
			if b := &grid.Blocks[i]; b.Meeting == id && (found == nil || b.Day == near.Day) {
				found = b
			}
		}
		if found != nil {
			return g, &found.Card, found
		}
		if i := slices.IndexFunc(grid.Unplaced, func(c timetable.Card) bool { return c.Meeting == id }); i >= 0 {
			return g, &grid.Unplaced[i], nil
		}
	}
	return 0, nil, nil
}

// step returns the cell that many columns and rows away, as the layout counts them, or the nearest that there is.
func (l layout) step(c cell, columns, rows int) cell {
	days := len(l.Week.Days)
	first, end := l.rows()
	if !l.Overview {
		return cell{0, Slot{max(0, min(c.Day+columns, days-1)), max(first, min(c.Start+rows, end-1))}}
	}
	inDay := end - first
	row := max(0, min(c.Day*inDay+c.Start-first+rows, days*inDay-1))
	return cell{max(0, min(c.grid+columns, len(l.Grids)-1)), Slot{row / inDay, first + row%inDay}}
}
