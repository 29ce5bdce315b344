// Package weekgrid is the widget that shows a week of meetings and lets them be
// moved. It owns hit-testing, dragging and the keys, and knows no rule.
package weekgrid

import (
	"slices"
	"sort"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// Sheet is what the widget shows: one grid with a column for each day or, as an
// overview, a column for each grid with the days below one another.
type Sheet struct {
	Week     timetable.Week
	Grids    []timetable.Grid
	Overview bool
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
	row   float32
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
	periods := float32(len(sheet.Week.Periods))
	if days := float32(len(sheet.Week.Days)); sheet.Overview {
		l.row = min(max(22, ((size.Height-headerHeight)/days-dayBandHeight)/periods), tallestRow)
	} else {
		l.row = min(max(24, (size.Height-headerHeight)/periods), tallestRow)
	}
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
	return fyne.NewSize(l.edges[len(l.edges)-1], l.top(Slot{len(l.Week.Days) - 1, len(l.Week.Periods)}))
}

func (l layout) dayHeight() float32 { return dayBandHeight + float32(len(l.Week.Periods))*l.row }

func (l layout) top(slot Slot) float32 {
	y := headerHeight + float32(slot.Start)*l.row
	if l.Overview {
		y += float32(slot.Day)*l.dayHeight() + dayBandHeight
	}
	return y
}

// box returns the place of that many periods from the cell.
func (l layout) box(c cell, length int) ui.Box {
	column := c.Day
	if l.Overview {
		column = c.grid
	}
	return ui.Box{X: l.edges[column], Y: l.top(c.Slot), Width: l.edges[column+1] - l.edges[column], Height: float32(length) * l.row}
}

func (l layout) blockBox(grid int, block *timetable.Block) ui.Box {
	box := l.box(cell{grid, Slot{block.Day, block.Start}}, block.Length)
	lane := box.Width / float32(block.Lanes)
	box.X, box.Width = box.X+float32(block.Lane)*lane, float32(block.Width)*lane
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
	c.Start = max(0, min(int((p.Y-l.top(c.Slot))/l.row), len(l.Week.Periods)-1))
	return c, true
}

// blocksIn lists the blocks over a cell, from left to right.
func (s *Sheet) blocksIn(c cell) []*timetable.Block {
	var found []*timetable.Block
	blocks := s.Grids[c.grid].Blocks
	for i := range blocks {
		if b := &blocks[i]; b.Day == c.Day && b.Start <= c.Start && c.Start < b.End() {
			found = append(found, b)
		}
	}
	slices.SortFunc(found, func(a, b *timetable.Block) int { return a.Lane - b.Lane })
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

// find returns a grid that has the meeting, trying the given one first, and its
// card. The block is nil for an unplaced meeting, and the card too for an absent one.
func (s *Sheet) find(id timetable.MeetingID, first int) (int, *timetable.Card, *timetable.Block) {
	for n := range s.Grids {
		g := (first + n) % len(s.Grids)
		grid := &s.Grids[g]
		if i := slices.IndexFunc(grid.Blocks, func(b timetable.Block) bool { return b.Meeting == id }); i >= 0 {
			return g, &grid.Blocks[i].Card, &grid.Blocks[i]
		}
		if i := slices.IndexFunc(grid.Unplaced, func(c timetable.Card) bool { return c.Meeting == id }); i >= 0 {
			return g, &grid.Unplaced[i], nil
		}
	}
	return 0, nil, nil
}

// step returns the cell that many columns and rows away, or the nearest that there is.
func (s *Sheet) step(c cell, columns, rows int) cell {
	days, periods := len(s.Week.Days), len(s.Week.Periods)
	if !s.Overview {
		return cell{0, Slot{max(0, min(c.Day+columns, days-1)), max(0, min(c.Start+rows, periods-1))}}
	}
	row := max(0, min(c.Day*periods+c.Start+rows, days*periods-1))
	return cell{max(0, min(c.grid+columns, len(s.Grids)-1)), Slot{row / periods, row % periods}}
}
