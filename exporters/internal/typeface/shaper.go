package typeface

import (
	"io"
	"log"
	"slices"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/bidi"
)

// shaper joins and orders the letters of any script, taking from the system's fonts what the embedded one lacks.
type shaper struct {
	harfbuzz  shaping.HarfbuzzShaper
	segmenter shaping.Segmenter
	// system is by weight, and nil until needed.
	system [2]*fontscan.FontMap

	// embedded and bold belong to the line being shaped.
	embedded *font.Face
	bold     bool
}

// ResolveFace implements shaping.Fontmap. For a character that no font has, the embedded one draws a box.
func (s *shaper) ResolveFace(r rune) *font.Face {
	if _, has := s.embedded.NominalGlyph(r); has {
		return s.embedded
	}
	if face := s.systemFonts().ResolveFace(r); face != nil {
		if id, has := face.NominalGlyph(r); has {
			if _, drawable := (Glyph{face, id}).outline(); drawable {
				return face
			}
		}
	}
	return s.embedded
}

func (s *shaper) systemFonts() *fontscan.FontMap {
	fonts := s.system[weight(s.bold)]
	if fonts == nil {
		fonts = fontscan.NewFontMap(log.New(io.Discard, "", 0))
		// Without the system's fonts, lines come out Incomplete, and the user is told of each.
		_ = fonts.UseSystemFonts("")
		aspect := font.Aspect{Style: font.StyleNormal, Weight: font.WeightNormal, Stretch: font.StretchNormal}
		if s.bold {
			aspect.Weight = font.WeightBold
		}
		fonts.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}, Aspect: aspect})
		s.system[weight(s.bold)] = fonts
	}
	return fonts
}

func (s *shaper) shape(text string, embedded *font.Face, bold bool) *Line {
	const size = 1000
	share := func(length fixed.Int26_6) float64 { return float64(length) / 64 / size }
	s.embedded, s.bold = embedded, bold
	letters := []rune(text)
	whole := shaping.Input{Text: letters, RunEnd: len(letters), Direction: directionOf(letters), Size: fixed.I(size)}
	line := &Line{}
	for _, run := range leftToRight(s.segmenter.Split(whole, s), whole.Direction) {
		if run.Face == nil {
			run.Face = embedded
		}
		for _, g := range s.harfbuzz.Shape(run).Glyphs {
			line.Glyphs = append(line.Glyphs, Placed{Glyph{run.Face, g.GlyphID}, line.Width + share(g.XOffset), share(g.YOffset)})
			line.Width += share(g.XAdvance)
			line.Incomplete = line.Incomplete || g.GlyphID == 0
		}
	}
	return line
}

// directionOf is that of the first letter that has one.
func directionOf(letters []rune) di.Direction {
	for _, r := range letters {
		switch properties, _ := bidi.LookupRune(r); properties.Class() {
		case bidi.R, bidi.AL:
			return di.DirectionRTL
		case bidi.L:
			return di.DirectionLTR
		default:
		}
	}
	return di.DirectionLTR
}

// leftToRight puts runs from the order of reading into that of the page.
func leftToRight(runs []shaping.Input, line di.Direction) []shaping.Input {
	for from := 0; from < len(runs); from++ {
		to := from
		for to < len(runs) && runs[to].Direction != line {
			to++
		}
		slices.Reverse(runs[from:to])
		from = to
	}
	if line == di.DirectionRTL {
		slices.Reverse(runs)
	}
	return runs
}
