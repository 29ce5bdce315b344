//wording:fixed PDF's own syntax.

package pdf

import (
	"bytes"
	"fmt"
	"strconv"

	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/typeface"
)

// shaped draws text that needs shaping or other fonts, from its glyphs' outlines. Unseen
// marks at both its ends carry the text itself, for searching and copying.
func (w *writer) shaped(text layout.Text) {
	line := w.book.Faces.Line(text.Text, text.Bold)
	for _, glyph := range line.Glyphs {
		w.do("q")
		w.do("cm "+w.outline(glyph.Glyph)+" Do Q", text.Size, 0, 0, text.Size, text.X+glyph.X*text.Size, w.height-text.Y+glyph.Y*text.Size)
	}
	w.do("q 3 Tr /Span <</ActualText " + textString(text.Text) + ">> BDC")
	w.plain(text.X, text.Y, ".")
	w.plain(text.X+max(0, line.Width-w.book.Faces.Width(".", text.Bold))*text.Size, text.Y, ".")
	w.do("EMC Q")
}

// outline returns the name of a form that draws the glyph, adding it to the file on first use.
func (w *writer) outline(glyph typeface.Glyph) string {
	name := w.glyphs[glyph]
	if name != "" {
		return name
	}
	var drawing path
	if glyph.Trace(&drawing); drawing.Len() > 0 {
		drawing.WriteString("f")
	}
	name = "/G" + strconv.Itoa(len(w.glyphs))
	form := w.addStream("/Type /XObject /Subtype /Form /BBox [-4000 -4000 8000 4000] /Matrix [0.001 0 0 0.001 0 0] /Resources <<>>", drawing.Bytes())
	fmt.Fprintf(&w.forms, "%s %s ", name, form)
	w.glyphs[glyph] = name
	return name
}

// path is a typeface.Pen that writes PDF operators, in thousandths of the size.
type path struct {
	bytes.Buffer
}

func (p *path) Move(to typeface.Point)                 { p.add("m", to) }
func (p *path) Line(to typeface.Point)                 { p.add("l", to) }
func (p *path) Curve(first, second, to typeface.Point) { p.add("c", first, second, to) }

func (p *path) add(operator string, points ...typeface.Point) {
	for _, point := range points {
		fmt.Fprintf(p, "%.0f %.0f ", point.X*1000, point.Y*1000)
	}
	p.WriteString(operator + "\n")
}
