package excel

import (
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// sheet gathers a worksheet's rows, which are then streamed out in order. Sizes are in points.
type sheet struct {
	*book
	name    string
	widths  []float64
	rows    [][]cell
	heights []float64
	// rich holds the cells that mix styles, by column and row.
	rich   map[[2]int][]excelize.RichTextRun
	merges [][2]string
	// frozen columns and rows stay in sight. The columns and the last of the rows are repeated on every printed page.
	frozenColumns, frozenRows int
}

type cell struct {
	text  string
	style style
}

// padding is what a cell's width loses to its margins.
const padding = 7

func (b *book) newSheet(name string, widths []float64) *sheet {
	if b.sheets++; b.sheets == 1 {
		b.check(b.file.SetSheetName(b.file.GetSheetName(0), name))
	} else {
		_, err := b.file.NewSheet(name)
		b.check(err)
	}
	return &sheet{book: b, name: name, widths: widths, rich: map[[2]int][]excelize.RichTextRun{}}
}

// at names the cell at that column and row, both from 0.
func (s *sheet) at(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column+1, row+1)
	s.check(err)
	return name
}

func (s *sheet) addRow(height float64) []cell {
	s.rows, s.heights = append(s.rows, make([]cell, len(s.widths))), append(s.heights, height)
	return s.rows[len(s.rows)-1]
}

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
		s.addRow(c.height(fit.Sum(s.widths)) + 4)
		s.block(0, len(s.widths), len(s.rows)-1, len(s.rows), c)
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
	s.line(p.Title, style{size: titleSize, bold: true})
	if s.hasContents() {
		s.link(0, contentsSheet)
	}
	s.line(s.Byline(p), style{size: textSize, ink: page.Grey})
	s.line(p.Alert, s.warning())
	s.space()
}

func (s *sheet) notes(p *page.Page) {
	for i, note := range p.Notes {
		if i == 0 {
			s.space()
		}
		s.line(note, style{size: textSize - 1, ink: page.Grey})
	}
}

// link makes the row's first cell lead to another sheet.
func (s *sheet) link(row int, sheet string) {
	s.check(s.file.SetCellHyperLink(s.name, s.at(0, row), reference(sheet)+"A1", "Location"))
}

func (s *sheet) write(printed printing) {
	s.setUp(printed)
	s.check(s.file.SetSheetDimension(s.name, "A1:"+s.at(len(s.widths)-1, len(s.rows)-1)))
	if s.err != nil {
		return
	}
	stream, err := s.file.NewStreamWriter(s.name)
	if s.check(err); err != nil {
		return
	}
	if s.frozenRows > 0 {
		panes := &excelize.Panes{Freeze: true, XSplit: s.frozenColumns, YSplit: s.frozenRows, TopLeftCell: s.at(s.frozenColumns, s.frozenRows), ActivePane: "bottomLeft"}
		if s.frozenColumns > 0 {
			panes.ActivePane = "bottomRight"
		}
		s.check(stream.SetPanes(panes))
	}
	// A column's width is counted in digits of the default font, 11-point Arial.
	const digit = 6
	// excelize lists the columns in the reverse of the order in which they are set.
	for i, width := range slices.Backward(s.widths) {
		s.check(stream.SetColWidth(i+1, i+1, min(width/digit, excelize.MaxColumnWidth)))
	}
	values := make([]any, len(s.widths))
	for r, row := range s.rows {
		for column, c := range row {
			values[column] = s.value(c, column, r)
		}
		s.check(stream.SetRow(s.at(0, r), values, excelize.RowOpts{Height: min(s.heights[r], excelize.MaxRowHeight)}))
	}
	for _, merge := range s.merges {
		s.check(stream.MergeCell(merge[0], merge[1]))
	}
	s.check(stream.Flush())
}

func (s *sheet) value(c cell, column, row int) excelize.Cell {
	value := excelize.Cell{StyleID: s.styleID(c.style)}
	if runs := s.rich[[2]int{column, row}]; runs != nil {
		value.Value = runs
	} else if c.text != "" {
		value.Value = c.text
		if c.style.number {
			number, err := strconv.ParseFloat(c.text, 64)
			s.check(err)
			value.Value = number
		}
	}
	return value
}
