package pdf

import (
	"bytes"
	"fmt"
	"strconv"
	"unicode/utf16"

	"github.com/termweave/termweave/exporters/internal/layout"
	"github.com/termweave/termweave/exporters/internal/typeface"
)

// shaped draws text that fpdf cannot set, from its glyphs' outlines. Unseen
// marks at both its ends carry the text itself, for searching and copying.
func (w *writer) shaped(text layout.Text, sheetHeight float64) {
	line := w.book.Faces.Line(text.Text, text.Bold)
	var out bytes.Buffer
	for _, glyph := range line.Glyphs {
		fmt.Fprintf(&out, "q %.2[1]f 0 0 %.2[1]f %.2[2]f %.2[3]f cm %[4]s Do Q\n",
			text.Size, text.X+glyph.X*text.Size, sheetHeight-text.Y+glyph.Y*text.Size, w.outline(glyph.Glyph))
	}
	out.WriteString("q 3 Tr /Span <</ActualText <FEFF")
	for _, unit := range utf16.Encode([]rune(text.Text)) {
		fmt.Fprintf(&out, "%04X", unit)
	}
	out.WriteString(">>> BDC")
	w.RawWriteStr(out.String())
	w.Text(text.X, text.Y, ".")
	w.Text(text.X+max(0, line.Width-w.book.Faces.Width(".", text.Bold))*text.Size, text.Y, ".")
	w.RawWriteStr("EMC Q")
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
	w.ImportObjects(map[string][]byte{name: fmt.Appendf(nil,
		"<</Type /XObject /Subtype /Form /BBox [-4000 -4000 8000 4000] /Matrix [0.001 0 0 0.001 0 0] /Resources <<>> /Length %d>>\nstream\n%s\nendstream\nendobj",
		drawing.Len(), drawing.Bytes())})
	w.ImportTemplates(map[string]string{name: name})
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
