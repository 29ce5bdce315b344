package excel

import (
	"slices"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

const (
	tileSize    = 9
	widestLabel = 130
	bandWidth   = 24
	// mostLanes is how many meetings side by side still make a sheet that can be read.
	mostLanes = 24
)

// grid is a board's place on its sheet.
type grid struct {
	*sheet
	*plan
	// top is the sheet's row of the first period.
	top int
}

// board writes a week or an overview: on one page with even rows if it fits so, and otherwise on as many as it needs.
func (b *book) board(name string, p *page.Page) {
	if slices.Max(p.Board.Lanes()) > mostLanes {
		listed := *p
		listed.Tables = []page.Table{p.Board.AsTable(b.Reader)}
		b.tables(name, &listed)
		return
	}
	g := grid{plan: b.plan(p)}
	g.sheet = b.sheetFor(name, g.plan)
	g.heading(p)
	g.header()
	for _, height := range g.rowHeights {
		g.addRow(height)
	}
	g.labels()
	g.background()
	for i := range g.Tiles {
		g.clearAround(&g.Tiles[i])
	}
	for i := range g.Tiles {
		g.tile(i)
	}
	g.line(g.key, g.smallPrint())
	g.foot(p)
	if g.Banded() || g.printed.scale != 0 {
		g.frozenColumns, g.frozenRows = len(g.labelWidths), g.top
	}
	g.write(g.printed)
}

func (g *grid) header() {
	look := g.headerStyle()
	g.addRow(g.headerHeight())
	g.top = len(g.rows)
	g.block(0, g.starts[0], g.top-1, g.top, cell{style: look})
	for i := 0; i < len(g.Columns); i = g.TitleEnd(i) {
		if g.Columns[i].AtStart {
			look.across = ""
		}
		g.block(g.starts[i], g.starts[g.TitleEnd(i)], g.top-1, g.top, cell{page.OneLine(g.Columns[i].Title), look})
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

// ruledTurned gives a cell of a turned board strong lines between days, and thin ones between periods.
func (g *grid) ruledTurned(look style, row, column int) style {
	look.left, look.top, look.right, look.bottom = border{}, border{}, border{}, border{}
	if !g.Columns[column].Continues {
		look.left = thinRule
	}
	if column == len(g.Columns)-1 {
		look.right = strongRule
	}
	if g.LabelEnd(row) == row+1 {
		look.bottom = strongRule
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
		look := g.ruledOver(style{size: g.labelSize(row), bold: g.Turned, across: centred, atTop: g.ToScale(), ink: page.Grey}, row, g.LabelEnd(row))
		g.block(g.starts[0]-1, g.starts[0], g.top+row, g.top+g.LabelEnd(row), cell{page.OneLine(g.Rows[row].Label), look})
	}
	for row := 0; g.Banded() && row < len(g.Rows); row = g.BandEnd(row) {
		look := g.headerStyle()
		look.upright = true
		// A short band's name takes two lines, in smaller type if need be.
		name := page.OneLine(g.Rows[row].Band)
		for height := fit.Sum(g.rowHeights[row:g.BandEnd(row)]); look.size > 5 && (fit.Roughly.Narrowest(name, true)*look.size > height || (cell{name, look}).height(height+padding) > bandWidth); {
			look.size -= 0.5
		}
		g.block(0, 1, g.top+row, g.top+g.BandEnd(row), cell{name, look})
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
			look := g.ruled(style{size: g.labelSize(r), across: centred, ink: page.Grey}, r)
			if g.Turned {
				look = g.ruledTurned(look, r, i)
			}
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
	return start + from, start + to + tile.Further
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

func (g *grid) tile(position int) {
	tile := &g.Tiles[position]
	fill, edge := tile.Paint(g.Monochrome)
	outline := border{edge, 1}
	if tile.Clashes {
		outline.weight = 2
	}
	from, to := g.across(tile)
	look := style{size: tileSize, fill: fill, across: centred}.boxed(outline)
	g.block(from, to, g.top+tile.Row, g.top+tile.Row+tile.Span, cell{style: look})
	g.rich[[2]int{from, g.top + tile.Row}] = g.text(position)
}
