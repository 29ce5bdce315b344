package layout

import (
	"github.com/termweave/termweave/exporters/internal/page"
)

// The space around a tile, the bar at its left, and the space between its edge and its text.
const (
	aroundTile  = 1.2
	barWidth    = 2.2
	besideWords = 2.4
	aboveWords  = 1.3
)

// face is a tile's text, wrapped.
type face struct {
	lines []Text
	// height includes the space around.
	height float64
	// timesBeside is set when the times go at the right of the first line.
	timesBeside bool
}

// across returns where the tile starts, and its width.
func (p *plan) across(tile *page.Tile) (x, width float64) {
	lane := (p.edges[tile.Column+1] - p.edges[tile.Column] - aroundTile) / float64(tile.Lanes)
	return p.edges[tile.Column] + aroundTile + lane*float64(tile.Lane), lane*float64(tile.Width) - aroundTile
}

// face shrinks a line that has a word too wide, and breaks the word only if that is not enough.
func (p *plan) face(tile *page.Tile) face {
	_, width := p.across(tile)
	width -= barWidth + 2*besideWords
	lines := tile.Lines
	if p.terse {
		lines = tile.Terse()
	}
	f := face{height: 2 * (aroundTile/2 + aboveWords)}
	// In a narrow tile, large type would leave one word to a line.
	const lettersAcross = 7.5
	size := min(p.size, max(width/lettersAcross, 6.5))
	add := func(line page.Line) {
		font := Font{size, line.Style.Bold(), line.Style.Ink(p.Monochrome)}
		if fitting := width / p.measure.Narrowest(line.Text, font.Bold); fitting < font.Size {
			font.Size = max(fitting, smallest)
		}
		for _, text := range p.wrap(line.Text, font, width) {
			f.lines, f.height = append(f.lines, Text{Text: text, Font: font}), f.height+font.height()
		}
	}
	add(lines[0])
	// The times save tracing a long tile back to the labels.
	first, times := f.lines[0], p.timesFont()
	f.timesBeside = (tile.Timed && !p.terse || !tile.Timed && tile.Span > 1) && p.measure(first.Text, true)*first.Size+p.measure(tile.When, false)*times.Size+8 < width
	if tile.Timed && !p.terse && !f.timesBeside {
		add(page.Line{Text: tile.When})
	}
	for _, line := range lines[1:] {
		add(line)
	}
	return f
}

func (p *plan) timesFont() Font {
	if p.ToScale() {
		return Font{Size: p.size * 0.92, Ink: page.Black}
	}
	return Font{Size: max(p.size*0.85, smallest), Ink: page.Detail.Ink(p.Monochrome)}
}

func (p *plan) tile(tile *page.Tile, f *face, top, height float64) {
	fill, edge := tile.Paint(p.Monochrome)
	x, width := p.across(tile)
	box := Box{x, top, width, height, edge}.inset(0, aroundTile/2)
	thickness := 0.5
	if tile.Clashes {
		thickness = 1.4
	}
	p.fill(box.X, box.Y, box.Width, box.Height, fill)
	p.fill(box.X, box.Y, barWidth, box.Height, edge)
	p.frame(box, thickness)
	x, width = x+barWidth+besideWords, width-barWidth-2*besideWords
	top = box.Y + aboveWords + min((height-f.height)/2, 2)
	if first, times := f.lines[0], p.timesFont(); f.timesBeside {
		p.write(tile.When, times, x, top+(first.Size-times.Size)*0.95, width, right)
	}
	for _, line := range f.lines {
		p.write(line.Text, line.Font, x, top, width, left)
		top += line.height()
	}
}
