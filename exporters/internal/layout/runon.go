package layout

import (
	"strings"

	"github.com/termweave/termweave/exporters/internal/page"
)

// runOn sets lines one after another within a width, each in its own style. The texts' places are those of their
// top left corners. It reports whether every word stayed whole.
func (s *setter) runOn(lines []page.Line, size, width float64) (texts []Text, height float64, whole bool) {
	x, y, whole := 0.0, 0.0, true
	for _, line := range lines {
		font := Font{size, line.Style.Bold(), line.Style.Ink(s.Monochrome)}
		widthOf := func(text string) float64 { return s.measure(text, font.Bold) * size }
		rest := line.Text
		whole = whole && s.measure.Narrowest(rest, font.Bold)*size <= width
		if x > 0 {
			x += widthOf(" ")
			// A room, a group or a short name is not divided to fill a line.
			end := len(rest)
			for short := widthOf(rest) < width*0.4 || font.Bold && widthOf(rest) <= width; end > 0 && x+widthOf("· "+rest[:end]) > width; {
				if end = strings.LastIndexByte(rest[:end], ' '); short {
					end = 0
				}
			}
			if end > 0 {
				texts = append(texts, Text{x, y, "· " + rest[:end], font})
				x, rest = x+widthOf("· "+rest[:end]), strings.TrimLeft(rest[end:], " ")
			}
		}
		if rest == "" {
			continue
		}
		for _, text := range s.wrap(rest, font, width) {
			if len(texts) > 0 {
				y += font.height()
			}
			texts, x = append(texts, Text{0, y, text, font}), widthOf(text)
		}
	}
	return texts, y + Font{Size: size}.height(), whole
}
