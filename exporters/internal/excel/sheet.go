package excel

import (
	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// sheet gathers a worksheet's rows, which are then streamed out in order. Sizes are in points.
type sheet struct {
	*book
	name   string
	widths []float64
	// across counts the columns that a line of text spans: those of the first printed page.
	across int
	// enlarged multiplies every size as it is written.
	enlarged float64
	hasLogo  bool
	rows     [][]cell
	heights  []float64
	// flushed counts the rows that are written already. Others are counted from there.
	flushed int
	// rich holds the cells that mix styles, by column and row.
	rich   map[[2]int]richText
	merges [][2]string
	links  []link
	// filtered is the range that has filters, if any.
	filtered string
	// frozen columns and rows stay in sight. The columns and the last of the rows are repeated on every printed page.
	frozenColumns, frozenRows int
}

// link leads from a cell to another sheet.
type link struct {
	cell, sheet string
}

type cell struct {
	text  string
	style style
}

// padding is what a cell's width loses to its margins.
const padding = 7

func (b *book) newSheet(name string, widths []float64) *sheet {
	return &sheet{book: b, name: name, widths: widths, across: len(widths), enlarged: 1, rich: map[[2]int]richText{}}
}

// at names the cell at that column and row, both from 0.
func (s *sheet) at(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column+1, s.flushed+row+1)
	s.check(err)
	return name
}

func (s *sheet) addRow(height float64) []cell {
	s.rows, s.heights = append(s.rows, make([]cell, len(s.widths))), append(s.heights, height)
	return s.rows[len(s.rows)-1]
}

func (s *sheet) width() float64 { return fit.Sum(s.widths[:s.across]) }

func (s *sheet) space() { s.addRow(6) }

// block fills a range with one cell, from a column and row up to another.
func (s *sheet) block(fromColumn, toColumn, fromRow, toRow int, c cell) {
	for _, row := range s.rows[fromRow:toRow] {
		for column := fromColumn; column < toColumn; column++ {
			row[column] = cell{style: c.style}
		}
	}
	s.rows[fromRow][fromColumn] = c
	if toColumn-fromColumn > 1 || toRow-fromRow > 1 {
		s.merges = append(s.merges, [2]string{s.at(fromColumn, fromRow), s.at(toColumn-1, toRow-1)})
	}
}

// height is what the cell's text needs at that width. Excel does not work it out for merged cells.
func (c cell) height(width float64) float64 {
	lines := fit.Roughly.Wrap(c.text, c.style.bold, (width-padding)/c.style.size)
	return float64(len(lines)) * c.style.size * leading
}

// line adds text across the whole sheet, unless it is empty.
func (s *sheet) line(text string, look style) {
	if text != "" {
		c := cell{page.OneLine(text), look}
		s.addRow(c.height(s.width()) + 4/s.enlarged)
		s.block(0, s.across, len(s.rows)-1, len(s.rows), c)
	}
}

// cells adds a row as tall as its text.
func (s *sheet) cells(cells ...cell) {
	height := 0.0
	for i, c := range cells {
		height = max(height, c.height(s.widths[i]))
	}
	copy(s.addRow(height+4), cells)
}

func (s *sheet) warning() style {
	return style{size: textSize, bold: true, ink: page.Warning.Ink(s.Monochrome)}
}

func (s *sheet) heading(p *page.Page) {
	s.letterhead()
	s.line(p.Title, style{size: max(titleSize/s.enlarged, 13), bold: true})
	if s.hasContents() {
		s.link(len(s.rows)-1, s.contentsName)
	}
	s.line(s.Byline(p), style{size: max(textSize/s.enlarged, 8), ink: page.Grey})
	s.line(p.Alert, s.warning())
	s.space()
}

func (s *sheet) notes(p *page.Page) {
	for i, note := range p.Notes {
		if i == 0 {
			s.space()
		}
		s.line(note, style{size: max((textSize-1)/s.enlarged, 7), ink: page.Grey})
	}
}

// link makes the row's first cell lead to another sheet.
func (s *sheet) link(row int, sheet string) {
	s.links = append(s.links, link{s.at(0, row), sheet})
}
