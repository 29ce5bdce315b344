package excel

import (
	"math"
	"slices"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

const (
	tileSize    = 9
	widestLabel = 130
	// headingHeight allows for the rows above and below a board.
	headingHeight = 90
	// mostLanes is how many meetings side by side still make a sheet that can be read.
	mostLanes = 40
)

// grid is a board's place on its sheet.
type grid struct {
	*sheet
	*page.Board
	// starts gives each board column's first column in the sheet, and then the sheet's width.
	starts []int
	// top is the sheet's row of the first period.
	top int
}

// board writes a week on one page, or an overview on as many as it needs.
func (b *book) board(name string, p *page.Page) {
	board := p.Board
	if slices.Max(board.Lanes()) > mostLanes {
		listed := *p
		listed.Tables = []page.Table{board.AsTable(b.Reader)}
		b.tables(name, &listed)
		return
	}
	labels := labelWidths(board)
	if board.ToScale() && !board.Banded() && len(board.Tiles) > 0 {
		// Empty hours go before the sheet shrinks so much that it cannot be read.
		const mostShrunk = 1.3
		_, heights, landscape := b.fitWeek(board, fit.Sum(labels))
		if _, height := b.printable(landscape); fit.Sum(heights)+headingHeight > mostShrunk*height {
			board = board.Trimmed()
		}
	}
	printed := printing{landscape: true, pagesWide: 1, pagesTall: 1}
	var columns, heights []float64
	if board.Banded() {
		columns, heights, printed = b.fitOverview(board, fit.Sum(labels))
	} else {
		columns, heights, printed.landscape = b.fitWeek(board, fit.Sum(labels))
	}
	g := grid{Board: board}
	widths := labels
	for column, parts := range board.Parts() {
		g.starts = append(g.starts, len(widths))
		widths = append(widths, slices.Repeat([]float64{columns[column] / float64(parts)}, parts)...)
	}
	g.starts = append(g.starts, len(widths))
	g.sheet = b.newSheet(name, widths)
	g.heading(p)
	g.header(columns)
	for _, height := range heights {
		g.addRow(height)
	}
	g.labels()
	g.background()
	for i := range board.Tiles {
		g.clearAround(&board.Tiles[i])
	}
	for i := range board.Tiles {
		g.tile(&board.Tiles[i])
	}
	g.notes(p)
	if board.Banded() {
		g.frozenColumns, g.frozenRows = len(labels), g.top
	}
	g.write(printed)
}

func labelWidths(board *page.Board) []float64 {
	widest := 0.0
	for _, row := range board.Rows {
		widest = max(widest, fit.Roughly(page.OneLine(row.Label), false))
	}
	widths := []float64{min(widest*tileSize, widestLabel) + padding + 2}
	if board.Banded() {
		return append([]float64{24}, widths...)
	}
	return widths
}

// fitWeek tries ever larger sheets in the proportions of the page, which Excel then shrinks to fit it.
// A week to scale stands upright where that shrinks it less.
func (b *book) fitWeek(board *page.Board, labels float64) (columns, heights []float64, landscape bool) {
	shapes := []bool{true}
	if board.ToScale() {
		shapes = []bool{true, false}
	}
	columns = board.Shares()
	for scale := 1.0; ; scale *= 1.1 {
		for _, landscape = range shapes {
			width, height := b.printable(landscape)
			least := 70 * fit.Sum(board.Shares())
			if !landscape && least > width*scale-labels {
				continue
			}
			fit.Scale(columns, max(width*scale-labels, least))
			heights = rowHeights(board, columns)
			if room := height*scale - headingHeight; fit.Sum(heights) <= room || scale > 6 {
				board.Fill(heights, room, 110)
				return columns, heights, landscape
			}
		}
	}
}

func (b *book) fitOverview(board *page.Board, labels float64) (columns, heights []float64, printed printing) {
	const columnWidth, smallestScale = 105, 0.7
	columns = board.Shares()
	wanted := columnWidth * fit.Sum(columns)
	width, _ := b.printable(false)
	if printed.landscape = (wanted+labels)*smallestScale > width; printed.landscape {
		width, _ = b.printable(true)
	}
	printed.pagesWide = int(math.Ceil(wanted / (width/smallestScale - labels)))
	fit.Scale(columns, max(wanted, width-labels))
	heights = rowHeights(board, columns)
	_, height := b.printable(printed.landscape)
	if (fit.Sum(heights)+headingHeight)*smallestScale <= height {
		printed.pagesTall = 1
		return columns, heights, printed
	}
	// A page ends between days. The scale allows for readers whose columns come out narrower.
	scale := min(1, 1.1*width/(fit.Sum(columns)/float64(printed.pagesWide)+labels))
	used := 0.0
	for row := 0; row < len(heights); row = board.BandEnd(row) {
		day := fit.Sum(heights[row:board.BandEnd(row)])
		if used += day; row > 0 && (used+headingHeight)*scale > height {
			printed.breaks, used = append(printed.breaks, row), day
		}
	}
	return columns, heights, printed
}

func rowHeights(board *page.Board, columns []float64) []float64 {
	parts := board.Parts()
	heights := board.Heights(func(row page.Row) float64 {
		return cell{page.OneLine(row.Label), style{size: tileSize}}.height(widestLabel+padding) + 3
	}, func(tile *page.Tile) float64 {
		from, to := tile.Across(parts[tile.Column])
		width, height := columns[tile.Column]*float64(to-from)/float64(parts[tile.Column]), 4.0
		for _, line := range tileLines(tile) {
			height += cell{line.Text, style{size: tileSize, bold: line.Style.Bold()}}.height(width)
		}
		return height
	})
	if board.ToScale() {
		board.Fill(heights, board.TrueHeight(heights), 0)
	}
	return heights
}

// tileLines runs a timed tile's lines together, since the fullest tile sets the scale of the whole day.
func tileLines(tile *page.Tile) []page.Line {
	if tile.Timed {
		return tile.Terse()
	}
	return tile.Lines
}

func (g *grid) header(widths []float64) {
	look := style{size: textSize, bold: true, fill: page.StrongRow, across: centred}.boxed(strongRule)
	g.addRow(0)
	g.top = len(g.rows)
	g.block(0, g.starts[0], g.top-1, g.top, cell{style: look})
	for i, column := range g.Columns {
		c := cell{page.OneLine(column.Title), look}
		g.heights[g.top-1] = max(g.heights[g.top-1], c.height(widths[i])+7)
		g.block(g.starts[i], g.starts[i+1], g.top-1, g.top, c)
	}
}

// ruled gives a cell thin lines between periods, and strong ones between days.
func (g *grid) ruled(look style, row int) style {
	look = look.boxed(strongRule)
	if row > 0 && g.Rows[row-1].Band == g.Rows[row].Band {
		look.top = thinRule
	}
	if row+1 < len(g.Rows) && g.Rows[row+1].Band == g.Rows[row].Band {
		look.bottom = thinRule
	}
	if g.Rows[row].Continues {
		look.top = border{}
	}
	if g.LabelEnd(row) > row+1 {
		look.bottom = border{}
	}
	return look
}

// ruledOver is ruled for a cell from one row up to another.
func (g *grid) ruledOver(look style, from, to int) style {
	look = g.ruled(look, from)
	look.bottom = g.ruled(look, to-1).bottom
	return look
}

func (g *grid) labels() {
	for row := 0; row < len(g.Rows); row = g.LabelEnd(row) {
		look := g.ruledOver(style{size: tileSize, across: centred, atTop: g.ToScale(), ink: page.Grey}, row, g.LabelEnd(row))
		g.block(g.starts[0]-1, g.starts[0], g.top+row, g.top+g.LabelEnd(row), cell{page.OneLine(g.Rows[row].Label), look})
	}
	for row := 0; g.Banded() && row < len(g.Rows); row = g.BandEnd(row) {
		look := style{size: textSize, bold: true, fill: page.StrongRow, across: centred, upright: true}.boxed(strongRule)
		g.block(0, 1, g.top+row, g.top+g.BandEnd(row), cell{page.OneLine(g.Rows[row].Band), look})
	}
}

func (g *grid) background() {
	// filled is the row up to which a lunch has filled each column.
	filled := make([]int, len(g.Columns))
	for r, lunches := range g.FreeLunches() {
		for i, column := range g.Columns {
			if r < filled[i] {
				continue
			}
			from, to := g.starts[i], g.starts[i+1]
			look := g.ruled(style{size: tileSize, across: centred, ink: page.Grey}, r)
			if column.Closed[r] {
				look.fill = page.StrongRow
			} else if g.Rows[r].Lunch {
				look.fill = page.Shade
			}
			if lunches[i] > 0 {
				filled[i] = r + lunches[i]
				g.block(from, to, g.top+r, g.top+filled[i], cell{g.Say(page.Lunch), g.ruledOver(look, r, filled[i])})
				continue
			}
			for part := from; part < to; part++ {
				inner := look
				if part > from {
					inner.left = border{}
				}
				if part < to-1 {
					inner.right = border{}
				}
				g.rows[g.top+r][part].style = inner
			}
		}
	}
}

// across returns the tile's first column in the sheet, and the one after its last.
func (g *grid) across(tile *page.Tile) (from, to int) {
	start := g.starts[tile.Column]
	from, to = tile.Across(g.starts[tile.Column+1] - start)
	return start + from, start + to
}

// clearAround takes the rules off the tile's edges, since of two borders on one edge a reader draws
// either. Giving the neighbours the tile's colour would need a style for every mix of colours.
func (g *grid) clearAround(tile *page.Tile) {
	from, to := g.across(tile)
	// The rule between days stays, as a page may end there. A merged lunch would lose its rule along all the lanes.
	mayClear := func(row int) bool {
		return row >= 0 && row < len(g.Rows) && g.Rows[row].Band == g.Rows[tile.Row].Band && (tile.Width == tile.Lanes || !g.Rows[row].Lunch)
	}
	for part := from; part < to; part++ {
		if above := tile.Row - 1; mayClear(above) {
			g.rows[g.top+above][part].style.bottom = border{}
		}
		if below := tile.Row + tile.Span; mayClear(below) {
			g.rows[g.top+below][part].style.top = border{}
		}
	}
	for _, row := range g.rows[g.top+tile.Row : g.top+tile.Row+tile.Span] {
		row[from-1].style.right = border{}
		if to < len(row) {
			row[to].style.left = border{}
		}
	}
}

func (g *grid) tile(tile *page.Tile) {
	fill, edge := tile.Paint(g.Monochrome)
	outline := border{edge, 1}
	if tile.Clashes {
		outline.weight = 2
	}
	from, to := g.across(tile)
	look := style{size: tileSize, fill: fill, across: centred}.boxed(outline)
	g.block(from, to, g.top+tile.Row, g.top+tile.Row+tile.Span, cell{style: look})
	g.rich[[2]int{from, g.top + tile.Row}] = tileLines(tile)
}
