package excel

import (
	"math"
	"slices"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// plan is the sizes of a board's sheet, in points, and how it goes on paper.
type plan struct {
	*page.Board
	labelWidths, columns, rowHeights []float64
	// starts gives each board column's first column in the sheet, and then the sheet's width.
	starts []int
	// size is that of the usual type. Without faces, every tile has all its lines in that size.
	size    float64
	faces   []page.Face
	key     string
	printed printing
}

// plan finds the most readable way to set the page's board.
func (b *book) plan(p *page.Page) *plan {
	var even *plan
	if p.Turned != nil {
		even = b.evenly(p, p.Turned, true)
	}
	switch board := p.Board; {
	case even != nil:
	case board.Banded():
		even = b.evenly(p, board, false, true)
	case !board.ToScale():
		even = b.evenly(p, board, true)
	}
	if even != nil {
		return even
	}
	// The rows above and below the board are measured on a page's width.
	frame := newPlan(p.Board, tileSize)
	width, _ := b.printable(true)
	frame.fill(width)
	around := b.around(p, frame)
	if p.Board.Banded() {
		return b.fitOverview(p.Board, around)
	}
	week, scale := b.fitWeek(p.Board, around)
	// Empty hours go before the sheet shrinks so much that it cannot be read.
	if scale > comfortablyShrunk && p.Board.ToScale() && len(p.Board.Tiles) > 0 {
		week, scale = b.fitWeek(p.Board.Trimmed(), around)
	}
	if scale > mostShrunk {
		return b.divideWeek(week.Board, around)
	}
	return week
}

// How much larger than its page a sheet may be. They print 9-point type at about 7 and 5.5.
const comfortablyShrunk, mostShrunk = 1.3, 1.63

func newPlan(board *page.Board, size float64) *plan {
	widest := 0.0
	for _, row := range board.Rows {
		widest = max(widest, fit.Roughly(page.OneLine(row.Label), board.Turned))
	}
	p := &plan{Board: board, size: size, columns: board.Shares(), labelWidths: []float64{min(widest*size, widestLabel) + padding + 2}}
	if board.Banded() {
		p.labelWidths = []float64{bandWidth, p.labelWidths[0]}
	}
	p.starts = []int{len(p.labelWidths)}
	for _, parts := range board.Parts() {
		p.starts = append(p.starts, p.starts[len(p.starts)-1]+parts)
	}
	return p
}

// fill makes the labels and the columns that wide together.
func (p *plan) fill(width float64) { fit.Scale(p.columns, width-fit.Sum(p.labelWidths)) }

func (b *book) sheetFor(name string, p *plan) *sheet {
	widths := slices.Clone(p.labelWidths)
	for column, width := range p.columns {
		parts := p.starts[column+1] - p.starts[column]
		widths = append(widths, slices.Repeat([]float64{width / float64(parts)}, parts)...)
	}
	s := b.newSheet(name, widths)
	// Small type is enlarged for the screen, and shrinks again as the sheet is fitted to its page.
	s.enlarged = max(1, tileSize/p.size)
	if len(p.printed.columnBreaks) > 0 {
		s.across = p.printed.columnBreaks[0]
	}
	return s
}

// around is the height of all on the sheet but the board's rows.
func (b *book) around(p *page.Page, plan *plan) float64 {
	s := b.sheetFor("", plan)
	s.heading(p)
	s.line(plan.key, s.smallPrint())
	s.foot(p)
	return fit.Sum(s.heights) + plan.headerHeight()
}

// evenly fits the board on one page with even rows, in the first of the shapes unless another reads clearly better. It returns nil if it cannot.
func (b *book) evenly(p *page.Page, board *page.Board, shapes ...bool) (best *plan) {
	var bestFitting *page.Fitting
	for _, landscape := range shapes {
		width, height := b.printable(landscape)
		framed := func(size float64, key string) *plan {
			framed := newPlan(board, size)
			framed.fill(width)
			framed.key, framed.printed = key, printing{landscape: landscape, pagesWide: 1, pagesTall: 1}
			return framed
		}
		var current *plan
		fitting := board.Evenly(page.Space{
			Largest: tileSize, Least: 6, MayAbridge: board.Banded() || board.Turned, HasLegend: p.Legend != nil,
			Room: func(size float64, key string) float64 {
				current = framed(size, key)
				return height - b.around(p, current)
			},
			Need: func(tile *page.Tile, face page.Face) float64 {
				return current.textOf(tile, face).height(current.tileWidth(tile))
			},
		})
		if fitting.Beats(bestFitting) {
			best, bestFitting = framed(fitting.Size, fitting.Key), fitting
			best.rowHeights, best.faces = fitting.Heights, fitting.Faces
		}
	}
	return best
}

func (p *plan) tileWidth(tile *page.Tile) float64 {
	parts := p.starts[tile.Column+1] - p.starts[tile.Column]
	from, to := tile.Across(parts)
	return p.columns[tile.Column]*float64(to-from)/float64(parts) + fit.Sum(p.columns[tile.Column+1:][:tile.Further])
}

// textOf keeps a tile's first line to itself, except on a department's sheet, which cannot spare the room.
func (p *plan) textOf(tile *page.Tile, face page.Face) richText {
	if face.Form == page.Stacked && tile.TellsTimes() {
		return richText{lines: slices.Insert(slices.Clone(tile.Lines), 1, page.Line{Text: tile.When}), size: face.Size}
	}
	return richText{lines: tile.In(face.Form), size: face.Size, runOn: face.Form != page.Stacked, headed: !p.Banded()}
}

// text is that of the tile at that position. Where rows are not even, a timed tile's lines
// are run together, since the fullest tile sets the scale of the whole day.
func (p *plan) text(position int) richText {
	switch tile := &p.Tiles[position]; {
	case p.faces != nil:
		return p.textOf(tile, p.faces[position])
	case tile.Timed:
		return richText{lines: tile.Terse(), size: tileSize}
	default:
		return richText{lines: tile.Lines, size: tileSize}
	}
}

func (p *plan) headerStyle() style {
	size := min(textSize, p.size+1.5)
	if p.Turned {
		size = min(size, 8)
	}
	return style{size: size, bold: true, fill: page.StrongRow, across: centred}.boxed(strongRule)
}

func (p *plan) headerHeight() (height float64) {
	for i := 0; i < len(p.Columns); i = p.TitleEnd(i) {
		height = max(height, cell{page.OneLine(p.Columns[i].Title), p.headerStyle()}.height(fit.Sum(p.columns[i:p.TitleEnd(i)]))+7)
	}
	return height
}

func (p *plan) labelSize(row int) float64 {
	if p.faces == nil || p.Rows[row].Continues {
		return p.size
	}
	return min(p.size, math.Floor(2*fit.Sum(p.rowHeights[row:p.LabelEnd(row)])/leading)/2)
}

// measureRows gives each row what its tiles need.
func (p *plan) measureRows() {
	position := 0
	p.rowHeights = p.Heights(func(row page.Row) float64 {
		return cell{page.OneLine(row.Label), style{size: tileSize}}.height(widestLabel+padding) + 3
	}, func(tile *page.Tile) float64 {
		position++
		return p.text(position-1).brokenHeight(p.tileWidth(tile)) + 2
	})
	if p.ToScale() {
		p.Fill(p.rowHeights, p.TrueHeight(p.rowHeights), 0)
	}
}

// fitWeek tries ever larger sheets in the proportions of the page, which Excel then shrinks to fit it, and says how much larger the sheet is.
// A week to scale stands upright where that shrinks it less.
func (b *book) fitWeek(board *page.Board, around float64) (p *plan, scale float64) {
	shapes := []bool{true}
	if board.ToScale() {
		shapes = []bool{true, false}
	}
	p = newPlan(board, tileSize)
	least := 70*fit.Sum(board.Shares()) + fit.Sum(p.labelWidths)
	for scale := 1.0; ; scale *= 1.1 {
		for _, landscape := range shapes {
			width, height := b.printable(landscape)
			if !landscape && least > width*scale {
				continue
			}
			p.fill(max(width*scale, least))
			p.measureRows()
			if room := height*scale - around; fit.Sum(p.rowHeights) <= room || scale > mostShrunk {
				p.Fill(p.rowHeights, room, 110)
				p.printed = printing{landscape: landscape, pagesWide: 1, pagesTall: 1}
				return p, max(scale, least/width)
			}
		}
	}
}

// divideWeek gives a crowded week several pages, with as many whole days on each as can be read.
// Excel obeys breaks between columns only at a fixed scale.
func (b *book) divideWeek(board *page.Board, around float64) *plan {
	// spare allows for readers whose columns come out wider.
	const spare, crampedShare = 0.92, 70
	width, height := b.printable(true)
	width, height = width*comfortablyShrunk*spare, height*comfortablyShrunk-around
	days := len(board.Columns)
	for pages := min(2, days); ; pages++ {
		p := newPlan(board, tileSize)
		p.printed = printing{landscape: true, scale: int(math.Floor(100 / comfortablyShrunk))}
		p.faces = slices.Repeat([]page.Face{{Form: page.RunOn, Size: tileSize}}, len(board.Tiles))
		cramped := false
		for n := range pages {
			from := (n*days + pages - 1) / pages
			own := p.columns[from : ((n+1)*days+pages-1)/pages]
			cramped = cramped || crampedShare*fit.Sum(own) > width-fit.Sum(p.labelWidths)
			if fit.Scale(own, width-fit.Sum(p.labelWidths)); n > 0 {
				p.printed.columnBreaks = append(p.printed.columnBreaks, p.starts[from])
			}
		}
		if p.measureRows(); pages == days || !cramped && fit.Sum(p.rowHeights) <= height {
			p.Fill(p.rowHeights, height, 110)
			p.breakRows(height, func(row int) bool { return !p.Rows[row].Continues && !p.Straddles(row) })
			return p
		}
	}
}

// breakRows ends a page before the last allowed row that keeps it within the height.
func (p *plan) breakRows(height float64, allowed func(row int) bool) {
	first, last := 0, 0
	for row := 1; row <= len(p.Rows); row++ {
		if row < len(p.Rows) && !allowed(row) {
			continue
		}
		if last > first && fit.Sum(p.rowHeights[first:row]) > height+0.01 {
			p.printed.breaks, first = append(p.printed.breaks, last), last
		}
		last = row
	}
}

// fitOverview sets an overview that is too full for one page.
func (b *book) fitOverview(board *page.Board, around float64) *plan {
	const columnWidth, smallestScale = 105, 0.7
	p := newPlan(board, tileSize)
	wanted, labels := columnWidth*fit.Sum(p.columns), fit.Sum(p.labelWidths)
	width, _ := b.printable(false)
	p.printed.landscape = (wanted+labels)*smallestScale > width
	width, height := b.printable(p.printed.landscape)
	p.printed.pagesWide = int(math.Ceil(wanted / (width/smallestScale - labels)))
	p.fill(max(wanted+labels, width))
	p.measureRows()
	// A page ends between bands. The scale allows for readers whose columns come out narrower.
	scale := min(1, 1.1*width/(fit.Sum(p.columns)/float64(p.printed.pagesWide)+labels))
	p.breakRows(height/scale-around, func(row int) bool { return p.Rows[row].Band != p.Rows[row-1].Band })
	return p
}
