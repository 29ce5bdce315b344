//wording:fixed PDF's own syntax.

package pdf

import (
	"image/color"
	"math"
	"strconv"

	"github.com/termweave/termweave/exporters/internal/layout"
)

// drawing is the operators of the present sheet, and the font and colour that they have left in force.
type drawing struct {
	operators []byte
	height    float64
	font      layout.Font
	colour    color.NRGBA
}

// draw returns the sheet's operators, which last until the next is drawn.
func (w *writer) draw(sheet *layout.Sheet) []byte {
	w.drawing = drawing{operators: w.operators[:0], height: sheet.Height}
	if logo := sheet.Logo; logo.Width > 0 {
		w.do("q")
		w.do("cm /Logo Do Q", logo.Width, 0, 0, logo.Height, logo.X, w.height-logo.Y-logo.Height)
	}
	for _, box := range sheet.Boxes {
		w.useColour(box.Fill)
		w.do("re f", box.X, w.height-box.Y, box.Width, -box.Height)
	}
	for _, text := range sheet.Texts {
		w.useColour(text.Ink)
		w.useFont(text.Font)
		if w.book.Faces.Plain(text.Text) {
			w.plain(text.X, text.Y, text.Text)
		} else {
			w.shaped(text)
		}
	}
	return w.operators
}

// do adds an operator after its numbers, which keep two decimals.
func (d *drawing) do(operator string, numbers ...float64) {
	for _, number := range numbers {
		if number < 0 {
			d.operators = append(d.operators, '-')
		}
		hundredths := int64(math.Round(math.Abs(number) * 100))
		d.operators = append(strconv.AppendInt(d.operators, hundredths/100, 10), '.', '0'+byte(hundredths/10%10), '0'+byte(hundredths%10), ' ')
	}
	d.operators = append(append(d.operators, operator...), '\n')
}

func (d *drawing) useColour(c color.NRGBA) {
	if c == d.colour {
		return
	}
	for _, part := range [...]uint8{c.R, c.G, c.B} {
		d.operators = append(strconv.AppendFloat(d.operators, float64(part)/255, 'f', 3, 64), ' ')
	}
	d.do("rg")
	d.colour = c
}

func (w *writer) embedded() *embeddedFont {
	if w.font.Bold {
		return w.fonts[1]
	}
	return w.fonts[0]
}

func (w *writer) useFont(f layout.Font) {
	if f.Size != w.font.Size || f.Bold != w.font.Bold {
		w.font = f
		w.do("BT " + w.embedded().resource)
		w.do("Tf ET", f.Size)
	}
}

// plain sets text that the embedded font has whole.
func (w *writer) plain(x, y float64, text string) {
	const digits = "0123456789ABCDEF"
	used := w.embedded().used
	w.do("BT")
	w.do("Td", x, w.height-y)
	w.operators = append(w.operators, '<')
	for _, r := range text {
		used[r] = true
		w.operators = append(w.operators, digits[r>>12&15], digits[r>>8&15], digits[r>>4&15], digits[r&15])
	}
	w.do("> Tj ET")
}
