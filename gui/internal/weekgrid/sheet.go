// Package weekgrid is the widget that shows a week of meetings and lets them be
// moved. It owns hit-testing, dragging and the keys, and knows no rule.
package weekgrid

import (
	"slices"
	"sort"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
)

// Sheet is what the widget shows: one grid with a column for each day or, as an
// overview, a column for each grid with the days below one another.
type Sheet struct {
	Week     timetable.Week
	Grids    []timetable.Grid
	Overview bool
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

// Slot is a period of a day.
type Slot struct{ Day, Start int }

// cell is a slot in one of the sheet's grids.
type cell struct {
	grid int
	Slot
}

const (
	headerHeight  = 30
	dayBandHeight = 24
	tallestRow    = 140
)

// layout is where a sheet's parts lie at one size.
type layout struct {
	*Sheet
	// edges holds each column's left edge, and then the last one's right.
	edges []float32
	// row is the height of a period or, to scale, of an hour.
	row float32
	// scale is nil unless the sheet is drawn by the minute.
	scale *scale
}

// newLayout fills the size, or exceeds it where the sheet could not otherwise be read.
func newLayout(sheet *Sheet, size fyne.Size) layout {
	l := layout{Sheet: sheet, edges: []float32{gutterWidth(sheet.Week)}}
	if len(sheet.Grids) == 0 {
		return l
	}
	widths := l.leastWidths()
	var total float32
	for _, width := range widths {
		total += width
	}
	stretch := max(1, (size.Width-l.edges[0])/total)
	for i, width := range widths {
		l.edges = append(l.edges, l.edges[i]+width*stretch)
	}
	rows, height, shortest := float32(len(sheet.Week.Periods)), size.Height-headerHeight, float32(24)
	if sheet.Overview {
		height, shortest = height/float32(len(sheet.Week.Days))-dayBandHeight, 22
	}
	if sheet.ToScale && sheet.Week.Timed() {
		l.scale = newScale(sheet)
		rows, shortest = float32(l.scale.closes()-l.scale.opens())/hour, shortestHour
	}
	l.row = min(max(shortest, height/rows), tallestRow)
	return l
}

func gutterWidth(week timetable.Week) float32 {
	var widest float32
	for _, period := range week.Periods {
		widest = max(widest, timeFont.Width(period.StartText()))
	}
	return min(max(widest+16, 44), 110)
}

func (l layout) leastWidths() []float32 {
	var widths []float32
	if l.Overview {
		for _, grid := range l.Grids {
			widths = append(widths, max(104, 62*float32(slices.Max(grid.DayLanes))))
		}
		return widths
	}
	for _, lanes := range l.Grids[0].DayLanes {
		widths = append(widths, max(84, 56*float32(lanes)))
	}
	return widths
}

func (l layout) size() fyne.Size {
	if len(l.Grids) == 0 {
		return fyne.Size{}
	}
	_, end := l.rows()
	return fyne.NewSize(l.edges[len(l.edges)-1], l.top(Slot{len(l.Week.Days) - 1, end}))
}

// rows returns a day's first row, and the one after its last.
func (l layout) rows() (first, end int) {
	if l.scale == nil {
		return 0, len(l.Week.Periods)
	}
	return l.scale.first, l.scale.first + len(l.scale.marks) - 1
}

// rowsHeight is the height of that many rows from the start.
func (l layout) rowsHeight(start, length int) float32 {
	if l.scale == nil {
		return float32(length) * l.row
	}
	return l.depth(l.scale.start(start+length)) - l.depth(l.scale.start(start))
}

func (l layout) dayHeight() float32 {
	first, end := l.rows()
	return dayBandHeight + l.rowsHeight(first, end-first)
}

func (l layout) dayTop(day int) float32 {
	first, _ := l.rows()
	return l.top(Slot{day, first})
}

func (l layout) top(slot Slot) float32 {
	first, _ := l.rows()
	y := headerHeight + l.rowsHeight(first, slot.Start-first)
	if l.Overview {
		y += float32(slot.Day)*l.dayHeight() + dayBandHeight
	}
	return y
}

// box returns the place of that many rows from the cell.
func (l layout) box(c cell, length int) ui.Box {
	column := c.Day
	if l.Overview {
		column = c.grid
	}
	return ui.Box{X: l.edges[column], Y: l.top(c.Slot), Width: l.edges[column+1] - l.edges[column], Height: l.rowsHeight(c.Start, length)}
}

func (l layout) dayBox(grid, day int) ui.Box {
	first, end := l.rows()
	return l.box(cell{grid, Slot{day, first}}, end-first)
}

func (l layout) blockBox(grid int, block *timetable.Block) ui.Box {
	if l.scale != nil {
		return inLanes(l.stretchBox(grid, block.Day, block.From, block.To), block.Lane, block.Width, block.Lanes)
	}
	return inLanes(l.box(cell{grid, Slot{block.Day, block.Start}}, block.Length), block.Lane, block.Width, block.Lanes)
}

// inLanes divides a box into equal lanes, and returns so many of them from the first.
func inLanes(box ui.Box, first, count, lanes int) ui.Box {
	lane := box.Width / float32(lanes)
	box.X, box.Width = box.X+float32(first)*lane, float32(count)*lane
	return box
}

// cellAt finds the cell at a point. A day's band counts as its first period.
func (l layout) cellAt(p fyne.Position) (cell, bool) {
	size := l.size()
	if p.X < l.edges[0] || p.X >= size.Width || p.Y < headerHeight || p.Y >= size.Height {
		return cell{}, false
	}
	column := sort.Search(len(l.edges)-1, func(i int) bool { return l.edges[i+1] > p.X })
	c := cell{Slot: Slot{Day: column}}
	if l.Overview {
		c = cell{grid: column, Slot: Slot{Day: min(int((p.Y-headerHeight)/l.dayHeight()), len(l.Week.Days)-1)}}
	}
	if l.scale != nil {
		c.Start = l.scale.rowAt(l.clockAt(c.Day, p.Y))
	} else {
		c.Start = max(0, min(int((p.Y-l.top(c.Slot))/l.row), len(l.Week.Periods)-1))
	}
	return c, true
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

// step returns the cell that many columns and rows away, or the nearest that there is.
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
