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
	// lines have the places of their top left corners, from the first's.
	lines []Text
	// height includes the space around.
	height float64
	// timesBeside is set when the times go at the right of the first line.
	timesBeside bool
	times       Font
	// broken is set when a word did not stay whole.
	broken bool
	// inset is the least space between the tile's top edge and its text.
	inset float64
}

// across returns where the tile starts, and its width.
func (p *plan) across(tile *page.Tile) (x, width float64) {
	lane := (p.edges[tile.Column+1] - p.edges[tile.Column] - aroundTile) / float64(tile.Lanes)
	return p.edges[tile.Column] + aroundTile + lane*float64(tile.Lane), lane*float64(tile.Width) - aroundTile + p.edges[tile.Column+1+tile.Further] - p.edges[tile.Column+1]
}

// textInset is the space at the left and the right of a tile's text. A department's sheet can spare less.
func (p *plan) textInset() (before, after float64) {
	if p.Banded() {
		return barWidth + besideWords*0.6, besideWords * 0.4
	}
	return barWidth + besideWords, besideWords
}

func (p *plan) textWidth(tile *page.Tile) float64 {
	_, width := p.across(tile)
	before, after := p.textInset()
	return max(width-before-after, 1)
}

// face shrinks a line that has a word too wide, and breaks the word only if that is not enough.
func (p *plan) face(tile *page.Tile) face {
	width, lines := p.textWidth(tile), tile.Lines
	if p.terse && !tile.IsLabel {
		lines = tile.Terse()
	}
	const around = 2 * (aroundTile/2 + aboveWords)
	f := face{height: around, inset: aboveWords}
	// In a narrow tile, large type would leave one word to a line.
	const lettersAcross = 7.5
	size := min(p.size, max(width/lettersAcross, 6.5))
	add := func(line page.Line) {
		font := Font{size, line.Style.Bold(), line.Style.Ink(p.Monochrome)}
		if fitting := width / p.measure.Narrowest(line.Text, font.Bold); fitting < font.Size {
			font.Size, f.broken = max(fitting, smallest), f.broken || fitting < smallest
		}
		for _, text := range p.wrap(line.Text, font, width) {
			f.lines, f.height = append(f.lines, Text{Y: f.height - around, Text: text, Font: font}), f.height+font.height()
		}
	}
	add(lines[0])
	// The times save tracing a long tile back to the labels.
	first, times := f.lines[0], p.timesFont()
	long := tile.Further > 0 || tile.Span > 1 && !p.Turned
	wanted := !tile.IsLabel && !tile.SaysTimes && (tile.Timed && !p.terse || !tile.Timed && long)
	f.timesBeside, f.times = wanted && p.measure(first.Text, true)*first.Size+p.measure(tile.When, false)*times.Size+8 < width, times
	if tile.TellsTimes() && !p.terse && !f.timesBeside {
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
	if tile.IsLabel {
		p.fill(box.X, box.Y+hairline, box.Width, box.Height-2*hairline, fill)
		for _, line := range f.lines {
			p.write(line.Text, line.Font, x, box.Y+f.inset+(height-f.height)/2+line.Y, width, centred)
		}
		return
	}
	thickness := 0.5
	if tile.Clashes {
		thickness = 1.4
	}
	p.fill(box.X, box.Y, box.Width, box.Height, fill)
	p.fill(box.X, box.Y, barWidth, box.Height, edge)
	p.frame(box, thickness)
	before, _ := p.textInset()
	x, width = x+before, p.textWidth(tile)
	top = box.Y + f.inset + min((height-f.height)/2, 2)
	if first, times := f.lines[0], f.times; f.timesBeside {
		p.write(tile.When, times, x, top+(first.Size-times.Size)*0.95, width, right)
	}
	for _, line := range f.lines {
		p.write(line.Text, line.Font, x+line.X, top+line.Y, width, left)
	}
}
