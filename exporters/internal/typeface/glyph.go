package typeface

import (
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// Glyph is one shape of one font.
type Glyph struct {
	face *font.Face
	id   font.GID
}

// Point is a place in a glyph, as a multiple of its size, with y upwards.
type Point struct {
	X, Y float32
}

// Pen draws closed outlines, filled by the non-zero rule.
type Pen interface {
	Move(to Point)
	Line(to Point)
	Curve(first, second, to Point)
}

func (g Glyph) outline() (outline font.GlyphOutline, drawable bool) {
	switch data := g.face.GlyphData(g.id).(type) {
	case font.GlyphOutline:
		return data, true
	case font.GlyphSVG:
		return data.Outline, len(data.Outline.Segments) > 0
	}
	return outline, false
}

// Trace draws the glyph's outline.
func (g Glyph) Trace(pen Pen) {
	outline, _ := g.outline()
	units := float32(g.face.Upem())
	var last Point
	for _, segment := range outline.Segments {
		var p [3]Point
		for i, arg := range segment.ArgsSlice() {
			p[i] = Point{arg.X / units, arg.Y / units}
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			pen.Move(p[0])
		case opentype.SegmentOpLineTo:
			pen.Line(p[0])
		case opentype.SegmentOpQuadTo:
			pen.Curve(twoThirds(last, p[0]), twoThirds(p[1], p[0]), p[1])
		case opentype.SegmentOpCubeTo:
			pen.Curve(p[0], p[1], p[2])
		}
		last = p[len(segment.ArgsSlice())-1]
	}
}

func twoThirds(from, to Point) Point { return Point{(from.X + 2*to.X) / 3, (from.Y + 2*to.Y) / 3} }
