// Package typeface measures and shapes text: in the embedded Noto Sans, which
// covers Latin, Greek and Cyrillic, and otherwise in the system's fonts.
package typeface

import (
	"bytes"
	_ "embed" // for the fonts
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font"
)

// Regular and Bold are the embedded TrueType files.
var (
	//go:embed NotoSans-Regular.ttf
	Regular []byte
	//go:embed NotoSans-Bold.ttf
	Bold []byte
)

// Ascent and Descent bound a line above and below its baseline, as shares of its size.
const (
	Ascent  = 0.95
	Descent = 0.27
)

// embeddedFont is one weight, read on first use.
type embeddedFont struct {
	*font.Font
	// widths is by character, in thousandths of the size, and -1 for those that a PDF cannot set as plain text.
	widths []int16
}

var embeddedFonts = sync.OnceValue(func() [2]embeddedFont { return [2]embeddedFont{readFont(Regular), readFont(Bold)} })

func readFont(file []byte) embeddedFont {
	face, err := font.ParseTTF(bytes.NewReader(file))
	if err != nil {
		panic("an embedded font is damaged: " + err.Error())
	}
	// Noto Sans has nothing of use after its letter-like symbols.
	widths := make([]int16, 0x2190)
	for r := range rune(len(widths)) {
		widths[r] = -1
		if glyph, has := face.NominalGlyph(r); has && !unicode.In(r, unicode.Cf, unicode.Mn) {
			widths[r] = int16(face.HorizontalAdvance(glyph) * 1000 / float32(face.Upem()))
		}
	}
	return embeddedFont{face.Font, widths}
}

// Faces sets the text of one document. It is not safe for concurrent use.
type Faces struct {
	embedded [2]embeddedFont
	faces    [2]*font.Face
	shaper   shaper
	lines    map[lineKey]*Line
}

type lineKey struct {
	text string
	bold bool
}

// New returns the faces. The system's fonts are looked for only once some text needs them.
func New() *Faces {
	f := &Faces{embedded: embeddedFonts(), lines: map[lineKey]*Line{}}
	for i, embedded := range f.embedded {
		f.faces[i] = font.NewFace(embedded.Font)
	}
	return f
}

func weight(bold bool) int {
	if bold {
		return 1
	}
	return 0
}

// Plain reports whether the text is just a row of the embedded font's characters, which needs no shaping.
func (f *Faces) Plain(text string) bool {
	_, plain := f.plainWidth(text, false)
	return plain
}

func (f *Faces) plainWidth(text string, bold bool) (width float64, plain bool) {
	widths, sum := f.embedded[weight(bold)].widths, 0
	for _, r := range text {
		if int(r) >= len(widths) || widths[r] < 0 {
			return 0, false
		}
		sum += int(widths[r])
	}
	return float64(sum) / 1000, true
}

// Width measures a line, as a multiple of its size.
func (f *Faces) Width(text string, bold bool) float64 {
	if width, plain := f.plainWidth(text, bold); plain {
		return width
	}
	return f.Line(text, bold).Width
}

// Line is shaped text. Its lengths are multiples of its size, with y upwards.
type Line struct {
	Glyphs []Placed
	Width  float64
	// Incomplete is set when no font has some character of it.
	Incomplete bool
}

// Placed is a glyph in a line.
type Placed struct {
	Glyph
	X, Y float64
}

// Line shapes the text.
func (f *Faces) Line(text string, bold bool) *Line {
	line := f.lines[lineKey{text, bold}]
	if line != nil {
		return line
	}
	face := f.faces[weight(bold)]
	if f.Plain(text) {
		line = &Line{}
		for _, r := range text {
			id, _ := face.NominalGlyph(r)
			line.Glyphs = append(line.Glyphs, Placed{Glyph: Glyph{face, id}, X: line.Width})
			line.Width += f.Width(string(r), bold)
		}
	} else {
		line = f.shaper.shape(text, face, bold)
	}
	f.lines[lineKey{text, bold}] = line
	return line
}
