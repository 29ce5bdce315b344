package layout

import (
	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

const (
	tableSize = 9.5
	// A cell's margins.
	besideCell, aboveCell = 4, 2.5
)

// tablePage sets tables on upright sheets, unless one would be cramped there.
func (s *setter) tablePage(p *page.Page, tables []page.Table) {
	columns := make([]*columns, len(tables))
	landscape := false
	for i, table := range tables {
		columns[i] = s.newColumns(table.ForReading())
		landscape = landscape || fit.Sum(columns[i].wanted)*tableSize+columns[i].margins() > (s.Paper.Short-2*margin)*1.15
	}
	s.begin(p, landscape && !p.Upright)
	s.keep()
	for i, c := range columns {
		if i > 0 {
			s.y += 10
		}
		c.set()
	}
}

// columns is a table being set.
type columns struct {
	*setter
	page.Table
	// wanted and least are the columns' widths as multiples of the size.
	wanted, least []float64
	size          float64
	edges         []float64
}

func (s *setter) newColumns(table page.Table) *columns {
	// No word may claim more than this, and no text counts for more when the sheet's shape is chosen.
	const widestWord, widestText = 14, 30
	c := &columns{setter: s, Table: table}
	c.wanted, c.least = table.Widths(s.measure)
	for i := range c.wanted {
		c.wanted[i], c.least[i] = min(c.wanted[i], widestText), min(c.least[i], widestWord)
	}
	return c
}

func (c *columns) margins() float64 { return 2 * besideCell * float64(len(c.Columns)) }

func (c *columns) set() {
	caption := Font{11.5, true, page.Black}
	if c.sheet.Page.Large {
		caption.Size = 14
	}
	if c.Caption != "" {
		if c.y+70 > c.bottom() {
			c.turn()
		}
		c.y += 4
		c.flow(c.wrap(c.Caption, caption, c.width()), caption)
		c.y += 2
	}
	if len(c.Rows) == 0 {
		c.flow([]string{c.Empty}, Font{Size: tableSize, Ink: page.Black})
		return
	}
	inner := c.width() - c.margins()
	// Type shrinks from the first size to the second before text is wrapped.
	largest, wrapped := tableSize, 8.0
	if c.sheet.Page.Large {
		largest, wrapped = 13, 11
	}
	c.size = max(min(largest, inner/fit.Sum(c.least), max(wrapped, inner/fit.Sum(c.wanted))), smallest)
	wanted, least := make([]float64, len(c.wanted)), make([]float64, len(c.wanted))
	for i := range wanted {
		wanted[i], least[i] = c.wanted[i]*c.size+2*besideCell, c.least[i]*c.size+2*besideCell
	}
	c.edges = fit.Edges(margin, fit.Squeeze(wanted, least, c.width()))
	if c.y+2*page.FormRow > c.bottom() {
		c.turn()
	}
	c.header()
	for row := range c.Rows {
		c.row(row)
	}
}

func (c *columns) header() {
	lines, count := c.wrapCells(c.Titles(), true)
	height := c.rowHeight(count)
	c.fill(margin, c.y, c.width(), height, page.StrongRow)
	c.cells(lines, 0, count, true)
	c.fill(margin, c.y-hairline, c.width(), 2*hairline, page.Grey)
}

func (c *columns) rowHeight(lines int) float64 {
	return float64(lines)*Font{Size: c.size}.height() + 2*aboveCell
}

// row keeps a row on one sheet with its band's heading, unless it is taller than any sheet.
func (c *columns) row(row int) {
	lines, count := c.wrapCells(c.Rows[row], false)
	spare := 0.0
	if c.IsForm() {
		spare = max(0, page.FormRow-c.rowHeight(count))
	}
	banded, needed := c.StartsBand(row), min(c.rowHeight(count)+spare, c.sheet.Height/3)
	if banded {
		needed += c.rowHeight(2)
	}
	if c.y+needed > c.bottom() {
		c.turn()
		c.header()
		banded = c.Bands != nil
	}
	if banded {
		c.y += 2 * aboveCell
		c.y += c.paragraph(page.OneLine(c.Bands[row]), Font{c.size + 1, true, page.Black}, margin+besideCell, c.y, c.width()-2*besideCell, left) + aboveCell
		c.fill(margin, c.y-hairline, c.width(), hairline, page.Grey)
	}
	for from := 0; ; {
		room := int((c.bottom() - c.y - 2*aboveCell + 0.01) / Font{Size: c.size}.height())
		to := min(count, from+max(room, 1))
		top := c.y
		c.y += spare / 2
		c.cells(lines, from, to, false)
		c.y += spare / 2
		c.boxes(top)
		if from = to; from == count {
			break
		}
		c.turn()
		c.header()
	}
	c.fill(margin, c.y-hairline, c.width(), hairline, page.Rule)
}

// boxes rules the sides of a form's cells, from top down to where the sheet is filled.
func (c *columns) boxes(top float64) {
	for i := 0; c.IsForm() && i < len(c.edges); i++ {
		c.fill(c.edges[i]-hairline/2, top, hairline, c.y-top, page.Rule)
	}
}

func (c *columns) font(column int, header bool) Font {
	if !header && c.Columns[column].Holds == page.Problem {
		return Font{c.size, true, page.Warning.Ink(c.Monochrome)}
	}
	return Font{c.size, header, page.Black}
}

func (c *columns) innerWidth(column int) float64 {
	return c.edges[column+1] - c.edges[column] - 2*besideCell
}

func (c *columns) wrapCells(texts []string, header bool) (lines [][]string, most int) {
	for i, text := range texts {
		lines = append(lines, c.wrap(text, c.font(i, header), c.innerWidth(i)))
		most = max(most, len(lines[i]))
	}
	return lines, most
}

// cells sets each cell's lines from one up to another.
func (c *columns) cells(lines [][]string, from, to int, header bool) {
	for i, own := range lines {
		font, align := c.font(i, header), left
		if c.Columns[i].Holds == page.Number {
			align = right
		}
		for n := from; n < min(to, len(own)); n++ {
			c.write(own[n], font, c.edges[i]+besideCell, c.y+aboveCell+float64(n-from)*font.height(), c.innerWidth(i), align)
		}
	}
	c.y += c.rowHeight(to - from)
}
