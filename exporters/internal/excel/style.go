package excel

import (
	"fmt"
	"image/color"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters/internal/page"
)

const (
	typeface  = "Arial" //wording:fixed A font's name.
	titleSize = 16
	textSize  = 10
	// leading is a line's height over the size of its type.
	leading = 1.3
)

// style is a cell's look. The zero colours are black ink and no fill.
type style struct {
	size                     float64
	bold, link               bool
	ink, fill                color.NRGBA
	across                   alignment
	upright, atTop           bool
	left, top, right, bottom border
	// number makes a number of the cell's text.
	number bool
}

type alignment string

const (
	centred alignment = "center"
)

// border is one side of a cell. Its weight is excelize's: 1 is thin and 2 medium.
type border struct {
	colour color.NRGBA
	weight int
}

var (
	thinRule   = border{page.Rule, 1}
	strongRule = border{page.Grey, 1}
)

func (s style) boxed(b border) style {
	s.left, s.top, s.right, s.bottom = b, b, b, b
	return s
}

func hex(c color.NRGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }

func (s style) font() *excelize.Font {
	font := &excelize.Font{Family: typeface, Size: s.size, Bold: s.bold, Color: hex(s.ink)}
	if s.link {
		font.Color, font.Underline = "1F4FBF", "single"
	}
	return font
}

func (b *book) styleID(s style) int {
	id, known := b.styles[s]
	if known || s == (style{}) {
		return id
	}
	made := &excelize.Style{Font: s.font(), Alignment: &excelize.Alignment{Horizontal: string(s.across), Vertical: "center", WrapText: true}}
	if s.atTop {
		made.Alignment.Vertical = "top"
	}
	if s.upright {
		made.Alignment.TextRotation = 90
	}
	if !s.number {
		// As text, a title that starts with = stays one even after it is edited.
		const textFormat = 49
		made.NumFmt = textFormat
	}
	if s.fill.A != 0 {
		made.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{hex(s.fill)}}
	}
	for i, side := range []border{s.left, s.top, s.right, s.bottom} {
		if side.weight > 0 {
			made.Border = append(made.Border, excelize.Border{Type: [...]string{"left", "top", "right", "bottom"}[i], Color: hex(side.colour), Style: side.weight})
		}
	}
	id, err := b.file.NewStyle(made)
	b.check(err)
	b.styles[s] = id
	return id
}
