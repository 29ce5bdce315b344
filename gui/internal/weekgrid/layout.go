package weekgrid

import (
	"slices"
	"sort"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

const (
	headerHeight         = 30
	overviewHeaderHeight = 38
	tallestRow           = 140
)

// layout is where a sheet's parts lie at one size. It speaks of every sheet as if time ran downwards through
// its rows, and turns the result for an overview, whose columns are its grids and whose rows go on from day to day.
type layout struct {
	*Sheet
	// corner is the width of the titles at the left, and the height of those at the top.
	corner fyne.Size
	// edges holds each column's left edge, and then the last one's right.
	edges []float32
	// row is the height of a period or, to scale, of an hour.
	row    float32
	ruling ruling
	// scale is nil unless the sheet is drawn by the minute.
	scale *scale
}

// newLayout fills the size, or exceeds it where the sheet could not otherwise be read. Zoom enlarges an overview.
func newLayout(sheet *Sheet, size fyne.Size, zoom float32) layout {
	l := layout{Sheet: sheet, corner: fyne.NewSize(gutterWidth(sheet), headerHeight)}
	if sheet.Overview {
		l.corner.Height = overviewHeaderHeight
	}
	area := l.turn(ui.Box{X: l.corner.Width, Y: l.corner.Height, Width: size.Width - l.corner.Width, Height: size.Height - l.corner.Height})
	if l.edges = []float32{area.X}; len(sheet.Grids) == 0 {
		return l
	}
	widths := l.leastWidths(zoom)
	var total float32
	for _, width := range widths {
		total += width
	}
	stretch := max(1, area.Width/total)
	if sheet.Overview {
		stretch = min(stretch, 4)
	}
	for i, width := range widths {
		l.edges = append(l.edges, l.edges[i]+width*stretch)
	}
	l.ruling = newRuling(sheet)
	rows, shortest := l.ruling.depth(l.ruling.end), float32(24)
	if sheet.byMinute() {
		l.scale = newScale(sheet, l.ruling)
		rows, shortest = float32(l.scale.closes()-l.scale.opens())/hour, shortestHour
	}
	if l.row = min(max(shortest, area.Height/rows), tallestRow); sheet.Overview {
		l.row = max(8, area.Height/rows/float32(len(sheet.Week.Days))) * zoom
	}
	return l
}

// A session keeps to its sittings, whose cards say their true times.
func (s *Sheet) byMinute() bool { return s.ToScale && s.Week.Timed() && !s.Week.HasSittings() }

func gutterWidth(sheet *Sheet) float32 {
	var widest float32
	if sheet.Overview {
		for i := range sheet.Grids {
			widest = max(widest, rowTitleFont.Width(sheet.Grids[i].Title))
		}
		return min(max(widest+12, 60), 104)
	}
	for _, period := range sheet.Week.Periods {
		widest = max(widest, timeFont.Width(period.StartText()))
	}
	return min(max(widest+16, 44), 110)
}

func (l layout) leastWidths(zoom float32) []float32 {
	var widths []float32
	if l.Overview {
		for i := range l.Grids {
			widths = append(widths, max(34, 27*float32(slices.Max(l.Grids[i].DayLanes)))*(1+(zoom-1)/3))
		}
		return widths
	}
	for _, lanes := range l.Grids[0].DayLanes {
		if l.Week.HasSittings() {
			// Three weeks should fit the screen.
			widths = append(widths, 58*float32(lanes))
		} else {
			widths = append(widths, max(84, 56*float32(lanes)))
		}
	}
	return widths
}

// turn takes a box from the layout's terms to the screen's, and back.
func (l layout) turn(box ui.Box) ui.Box {
	if l.Overview {
		return ui.Box{X: box.Y, Y: box.X, Width: box.Height, Height: box.Width}
	}
	return box
}

func (l layout) turnPoint(p fyne.Position) fyne.Position {
	return l.turn(ui.Box{X: p.X, Y: p.Y}).Centre()
}

func (l layout) size() fyne.Size {
	if len(l.Grids) == 0 {
		return fyne.Size{}
	}
	_, end := l.rows()
	whole := l.turn(ui.Box{Width: l.edges[len(l.edges)-1], Height: l.top(Slot{len(l.Week.Days) - 1, end})})
	return fyne.NewSize(whole.Width, whole.Height)
}

// rows returns a day's first row, and the one after its last.
func (l layout) rows() (first, end int) {
	if l.scale == nil {
		return l.ruling.first, l.ruling.end
	}
	return l.scale.first, l.scale.first + len(l.scale.marks) - 1
}

// rowsHeight is the height of that many rows from the start.
func (l layout) rowsHeight(start, length int) float32 {
	if l.scale == nil {
		return (l.ruling.depth(start+length) - l.ruling.depth(start)) * l.row
	}
	return l.depth(l.scale.start(start+length)) - l.depth(l.scale.start(start))
}

func (l layout) dayHeight() float32 {
	first, end := l.rows()
	return l.rowsHeight(first, end-first)
}

func (l layout) dayTop(day int) float32 {
	if l.Overview {
		return l.corner.Width + float32(day)*l.dayHeight()
	}
	return l.corner.Height
}

func (l layout) top(slot Slot) float32 {
	first, _ := l.rows()
	return l.dayTop(slot.Day) + l.rowsHeight(first, slot.Start-first)
}

// box returns the place on the screen of that many rows from the cell.
func (l layout) box(c cell, length int) ui.Box {
	column := c.Day
	if l.Overview {
		column = c.grid
	}
	return l.turn(ui.Box{X: l.edges[column], Y: l.top(c.Slot), Width: l.edges[column+1] - l.edges[column], Height: l.rowsHeight(c.Start, length)})
}

func (l layout) dayBox(grid, day int) ui.Box {
	first, end := l.rows()
	return l.box(cell{grid, Slot{day, first}}, end-first)
}

func (l layout) blockBox(grid int, block *timetable.Block) ui.Box {
	if l.scale != nil {
		return l.inLanes(l.stretchBox(grid, block.Day, block.From, block.To), block.Lane, block.Width, block.Lanes)
	}
	return l.inLanes(l.box(cell{grid, Slot{block.Day, block.Start}}, block.Length), block.Lane, block.Width, block.Lanes)
}

// inLanes divides a box into equal lanes, and returns so many of them from the first.
func (l layout) inLanes(box ui.Box, first, count, lanes int) ui.Box {
	box = l.turn(box)
	lane := box.Width / float32(lanes)
	box.X, box.Width = box.X+float32(first)*lane, float32(count)*lane
	return l.turn(box)
}

// columnAt returns the column at a point, which may lie before the first or after the last.
func (l layout) columnAt(p fyne.Position) int {
	x := l.turnPoint(p).X
	return sort.Search(len(l.edges), func(i int) bool { return l.edges[i] > x }) - 1
}

// cellAt finds the cell at a point.
func (l layout) cellAt(p fyne.Position) (cell, bool) {
	size := l.size()
	if p.X < l.corner.Width || p.X >= size.Width || p.Y < l.corner.Height || p.Y >= size.Height {
		return cell{}, false
	}
	c, y := cell{Slot: Slot{Day: l.columnAt(p)}}, l.turnPoint(p).Y
	if l.Overview {
		c = cell{grid: c.Day, Slot: Slot{Day: min(int((y-l.dayTop(0))/l.dayHeight()), len(l.Week.Days)-1)}}
	}
	if l.scale != nil {
		c.Start = l.scale.rowAt(l.clockAt(c.Day, p))
	} else {
		c.Start = l.ruling.periodAt((y - l.dayTop(c.Day)) / l.row)
	}
	return c, true
}
