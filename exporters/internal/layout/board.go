package layout

import (
	"image/color"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// The widths of a lane below which no text fits, and below which text wraps so much that fewer columns help.
const narrowestLane, crampedLane = 30, 70

// narrowestTimedLane holds a tile's times unbroken, in the smallest type.
const narrowestTimedLane = 43

// board sets the board on one sheet if it can, and otherwise divides it, or at worst lists it.
func (s *setter) board(p *page.Page, board *page.Board) {
	comfortable := 0.0
	for _, lanes := range board.Lanes() {
		comfortable += crampedLane * float64(lanes)
	}
	tall := board.Banded() && comfortable*1.25 < s.Paper.Short
	shapes := []bool{!tall, tall}
	// The parts of a divided week hang side by side, so they all lie the same way.
	if board != p.Board && !board.Banded() && len(board.Columns) > 1 {
		shapes = shapes[:1]
	}
	if board.Banded() && s.evenly(p, board, []bool{false, true}) || !board.Banded() && !board.ToScale() && s.evenly(p, board, shapes) {
		return
	}
	for _, way := range ways(board, board == p.Board, shapes) {
		s.begin(p, way.landscape)
		if plan := s.plan(way, p); plan != nil {
			s.keep()
			plan.draw()
			return
		}
	}
	columns, rows, cut := len(board.Columns), len(board.Rows), cleanCut(board)
	cramped := comfortable > s.Paper.Long-2*margin
	// A week that is divided by days is not also divided by hours, while it can be helped.
	byDays := !board.Banded() && columns < len(p.Board.Columns)
	switch {
	case columns > 1 && (cramped || byDays || cut == 0):
		s.board(p, board.Cut(0, (columns+1)/2, 0, rows))
		s.board(p, board.Cut((columns+1)/2, columns, 0, rows))
	case cut > 0 && !cramped:
		s.board(p, board.Cut(0, columns, 0, cut))
		s.board(p, board.Cut(0, columns, cut, rows))
	default:
		s.tablePage(p, []page.Table{board.AsTable(s.Reader)})
	}
}

// cleanCut returns the row nearest the middle that no tile runs into from
// above, between days if there are several, or 0.
func cleanCut(board *page.Board) int {
	rows, best := len(board.Rows), 0
	severalDays := board.BandEnd(0) < rows
	for row := 1; row < rows; row++ {
		if board.Rows[row].Continues || severalDays && board.Rows[row].Band == board.Rows[row-1].Band || board.Straddles(row) {
			continue
		}
		if min(row, rows-row) >= min(best, rows-best) {
			best = row
		}
	}
	return best
}

// plan is a board fitted to the rest of the sheet.
type plan struct {
	*setter
	*page.Board
	attempt
	stretched, even bool
	// edges are those of the columns; the labels lie between the margin and the first.
	edges        []float64
	headerHeight float64
	heights      []float64
	faces        []face
}

// plan returns the most readable way to fit the board, or nil.
func (s *setter) plan(way way, p *page.Page) *plan {
	board, room, largest := way.board, s.bottom()-s.y-s.below(p), s.largest(way.board)
	for _, a := range way.attempts {
		if a.size > largest {
			continue
		}
		// An overview is divided before its rows are made uneven.
		if board.Banded() && board.BandEnd(0) < len(board.Rows) {
			break
		}
		if p := (&plan{setter: s, Board: board, attempt: a, stretched: way.stretched}); p.fits(room) {
			return p
		}
	}
	return nil
}

// largest is the largest type for the board. Large type is for large paper, which is read from further away, and for the large tiles of a short day.
func (s *setter) largest(board *page.Board) float64 {
	const shortDay = 6
	if len(board.Rows) <= shortDay && !board.ToScale() && !board.Turned {
		return s.Paper.Short / 58 * 1.2
	}
	return s.Paper.Short / 58
}

func (p *plan) labelFont() Font {
	if p.Turned {
		return p.headerFont()
	}
	return Font{Size: max(p.size*0.92, smallest), Ink: page.Detail.Ink(p.Monochrome)}
}

func (p *plan) headerFont() Font { return Font{max(p.size+0.5, 8), true, page.Black} }

// title returns a column's title, its font, and the width that it has.
func (p *plan) title(column int) (string, Font, float64) {
	text, font, width := page.OneLine(p.Columns[column].Title), p.headerFont(), p.edges[p.TitleEnd(column)]-p.edges[column]
	if p.Turned {
		font.Size = max(min(font.Size, 8.5, (width-2*besideCell)/p.measure.Narrowest(text, true)), smallest)
	}
	return text, font, width
}

func (p *plan) bandHeight(row int) float64 {
	if !p.Banded() || row > 0 && p.Rows[row].Band == p.Rows[row-1].Band {
		return 0
	}
	return p.textHeight(p.Rows[row].Band, p.headerFont(), p.width()) + 3
}

// textHeight is that of text in a cell of that width.
func (p *plan) textHeight(text string, font Font, width float64) float64 {
	return float64(len(p.wrap(page.OneLine(text), font, width-2*besideCell))) * font.height()
}

// setColumns shares out the width, and measures the header.
func (p *plan) setColumns() {
	labels, label := 0.0, p.labelFont()
	for _, row := range p.Rows {
		labels = max(labels, min(p.measure(page.OneLine(row.Label), label.Bold)*label.Size, 100)+2*besideCell)
	}
	widths := p.Shares()
	fit.Scale(widths, p.width()-labels)
	p.edges = fit.Edges(margin+labels, widths)
	for i := 0; i < len(p.Columns); i = p.TitleEnd(i) {
		p.headerHeight = max(p.headerHeight, p.textHeight(p.title(i))+7)
	}
}

// aboveRows is the height of the header and the bands.
func (p *plan) aboveRows() float64 {
	height := p.headerHeight
	for row := range p.Rows {
		height += p.bandHeight(row)
	}
	return height
}

func (p *plan) fits(room float64) bool {
	p.setColumns()
	labels, label := p.edges[0]-margin, p.labelFont()
	for i, lanes := range p.Lanes() {
		if lane := (p.edges[i+1] - p.edges[i]) / float64(lanes); lane < narrowestLane || p.ToScale() && lane < narrowestTimedLane {
			return false
		}
	}
	room -= p.aboveRows()
	p.heights = p.Heights(func(row page.Row) float64 { return p.textHeight(row.Label, label, labels) + 2 }, func(tile *page.Tile) float64 {
		p.faces = append(p.faces, p.face(tile))
		return p.faces[len(p.faces)-1].height
	})
	if fit.Sum(p.heights) > room || p.ToScale() && !p.stretched && p.TrueHeight(p.heights) > room {
		return false
	}
	const tallestRow = 120
	p.Fill(p.heights, room, tallestRow)
	return true
}

func (p *plan) draw() {
	top := p.y
	p.fill(margin, top, p.width(), p.headerHeight, page.StrongRow)
	for i := 0; i < len(p.Columns); i = p.TitleEnd(i) {
		text, font, width := p.title(i)
		box := Box{X: p.edges[i], Y: top, Width: width, Height: p.headerHeight}.inset(besideCell, 0)
		if p.Columns[i].AtStart {
			box.Width = min(box.Width, p.measure(text, true)*font.Size)
		}
		p.middle(text, font, box)
	}
	p.dividers(top, p.headerHeight)
	p.y += p.headerHeight
	tops, lunches := make([]float64, len(p.Rows)), p.FreeLunches()
	for row := range p.Rows {
		if height := p.bandHeight(row); height > 0 {
			p.fill(margin, p.y, p.width(), height, page.StrongRow)
			p.fill(margin, p.y, p.width(), hairline, page.Grey)
			p.paragraph(page.OneLine(p.Rows[row].Band), p.headerFont(), margin+besideCell, p.y+1.5, p.width()-2*besideCell, left)
			p.y += height
		}
		tops[row] = p.y
		p.row(row, lunches[row])
	}
	p.frame(Box{margin, top, p.width(), p.y - top, page.Grey}, 0.7)
	p.fill(margin, top+p.headerHeight-0.35, p.width(), 0.7, page.Grey)
	for i := range p.Tiles {
		tile := &p.Tiles[i]
		p.tile(tile, &p.faces[i], tops[tile.Row], fit.Sum(p.heights[tile.Row:tile.Row+tile.Span]))
	}
}

func (p *plan) cell(column int, top, height float64) Box {
	return Box{X: p.edges[column], Y: top, Width: p.edges[column+1] - p.edges[column], Height: height}
}

func (p *plan) row(row int, lunches []int) {
	height, label := p.heights[row], Box{X: margin, Y: p.y, Width: p.edges[0] - margin, Height: fit.Sum(p.heights[row:p.LabelEnd(row)])}
	font := p.labelFont()
	if p.even && !p.Rows[row].Continues {
		font.Size = min(font.Size, label.Height/1.25)
	}
	// A shade that goes on from the row above overlaps it, or a seam would show.
	shade := func(box Box, goesOn bool, colour color.NRGBA) {
		if goesOn && p.Rows[row].Continues {
			box.Y, box.Height = box.Y-hairline, box.Height+hairline
		}
		p.fill(box.X, box.Y, box.Width, box.Height, colour)
	}
	if p.Rows[row].Lunch {
		shade(Box{X: margin, Y: p.y, Width: p.width(), Height: height}, false, page.Shade)
	}
	if p.ToScale() {
		label.Height = min(label.Height, font.height()+2)
	}
	p.middle(page.OneLine(p.Rows[row].Label), font, label.inset(besideCell, 0))
	for i, column := range p.Columns {
		if column.Closed[row] {
			shade(p.cell(i, p.y, height), row > 0 && column.Closed[row-1], page.StrongRow)
		}
		if lunches[i] > 0 {
			p.middle(p.Say(page.Lunch), font, p.cell(i, p.y, fit.Sum(p.heights[row:row+lunches[i]])))
		}
	}
	if p.Rows[row].Continues {
		p.dividers(p.y-hairline, height+hairline)
	} else {
		rule := page.Rule
		if p.Turned {
			rule = page.Grey
		}
		p.fill(margin, p.y, p.width(), hairline, rule)
		p.dividers(p.y, height)
	}
	p.y += height
}

func (p *plan) dividers(top, height float64) {
	for i := 0; i < len(p.Columns); i = p.TitleEnd(i) {
		colour := page.Grey
		if p.Turned && i > 0 {
			colour = page.Rule
		}
		p.fill(p.edges[i]-hairline/2, top, hairline, height, colour)
	}
}

// frame draws the box's four sides in its colour.
func (s *setter) frame(b Box, thickness float64) {
	s.fill(b.X, b.Y, b.Width, thickness, b.Fill)
	s.fill(b.X, b.Y+b.Height-thickness, b.Width, thickness, b.Fill)
	s.fill(b.X, b.Y, thickness, b.Height, b.Fill)
	s.fill(b.X+b.Width-thickness, b.Y, thickness, b.Height, b.Fill)
}
