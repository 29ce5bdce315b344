// Package raster draws a laid-out sheet as a picture.
package raster

import (
	"image"
	"math"

	"golang.org/x/image/draw"
	"golang.org/x/image/vector"

	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/typeface"
)

// Draw paints the sheet at so many pixels to the point.
func Draw(sheet *layout.Sheet, book *layout.Book, scale float64) *image.RGBA {
	pixel := func(length float64) int { return int(math.Round(length * scale)) }
	picture := image.NewRGBA(image.Rect(0, 0, pixel(sheet.Width), pixel(sheet.Height)))
	draw.Draw(picture, picture.Rect, image.White, image.Point{}, draw.Src)
	if at := sheet.Logo; at.Width > 0 {
		draw.BiLinear.Scale(picture, image.Rect(pixel(at.X), pixel(at.Y), pixel(at.X+at.Width), pixel(at.Y+at.Height)), book.Logo.Image, book.Logo.Bounds(), draw.Over, nil)
	}
	for _, box := range sheet.Boxes {
		area := image.Rect(pixel(box.X), pixel(box.Y), pixel(box.X+box.Width), pixel(box.Y+box.Height))
		// A line thinner than a pixel takes a whole one, more faintly.
		area.Max = image.Pt(max(area.Max.X, area.Min.X+1), max(area.Max.Y, area.Min.Y+1))
		box.Fill.A = uint8(255 * min(1, 0.3+min(box.Width, box.Height)*scale))
		draw.Draw(picture, area, image.NewUniform(box.Fill), image.Point{}, draw.Over)
	}
	var p pen
	for _, text := range sheet.Texts {
		line, size := book.Faces.Line(text.Text, text.Bold), text.Size*scale
		x, y := text.X*scale, math.Round(text.Y*scale)
		area := image.Rect(int(x-size), int(y-1.5*size), int(x+(line.Width+1)*size)+1, int(y+size)+1).Intersect(picture.Rect)
		p.Reset(area.Dx(), area.Dy())
		p.size = float32(size)
		for _, glyph := range line.Glyphs {
			p.x, p.y = float32(x+glyph.X*size)-float32(area.Min.X), float32(y-glyph.Y*size)-float32(area.Min.Y)
			glyph.Trace(&p)
		}
		p.ClosePath()
		p.Draw(picture, area, image.NewUniform(text.Ink), image.Point{})
	}
	return picture
}

// pen is a typeface.Pen for a glyph of that size whose origin is at x and y.
type pen struct {
	vector.Rasterizer
	x, y, size float32
}

func (p *pen) place(at typeface.Point) (x, y float32) { return p.x + at.X*p.size, p.y - at.Y*p.size }

func (p *pen) Move(to typeface.Point) {
	p.ClosePath()
	p.MoveTo(p.place(to))
}

func (p *pen) Line(to typeface.Point) { p.LineTo(p.place(to)) }

func (p *pen) Curve(first, second, to typeface.Point) {
	ax, ay := p.place(first)
	bx, by := p.place(second)
	x, y := p.place(to)
	p.CubeTo(ax, ay, bx, by, x, y)
}
