package ui

import (
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
)

// Font is a size and style of text, for custom widgets that lay out their own.
type Font struct {
	Size float32
	Bold bool
	// KeepEnd cuts the middle of what is too long, since long names often differ only at the end.
	KeepEnd bool
}

type glyph struct {
	font Font
	r    rune
}

// glyphSizes spares shaping every prefix of a line to find where it must end.
// Summing them ignores kerning, which errs on the wide side.
var glyphSizes = map[glyph]fyne.Size{}

func (f Font) measure(r rune) fyne.Size {
	f.KeepEnd = false
	size, known := glyphSizes[glyph{f, r}]
	if !known {
		size = fyne.MeasureText(string(r), f.Size, fyne.TextStyle{Bold: f.Bold})
		glyphSizes[glyph{f, r}] = size
	}
	return size
}

// Width measures a line.
func (f Font) Width(text string) (width float32) {
	for _, r := range text {
		width += f.measure(r).Width
	}
	return width
}

// Height is the height of a line.
func (f Font) Height() float32 { return f.measure('M').Height }

// Shorten returns the text as one line, cut with an ellipsis if it is wider than width.
func (f Font) Shorten(text string, width float32) string {
	if strings.ContainsAny(text, "\t\r\n") {
		text = strings.Join(strings.Fields(text), " ")
	}
	if f.Width(text) <= width {
		return text
	}
	width -= f.Width("…")
	end := ""
	if f.KeepEnd {
		end = f.ending(text, width*0.45)
		width -= f.Width(end)
	}
	for i, r := range text {
		if width -= f.measure(r).Width; width < 0 {
			text = text[:i]
			break
		}
	}
	if text == "" {
		return ""
	}
	return strings.TrimRight(text, " ,·") + "…" + end
}

// ending returns as much of the text's end as fits the width.
func (f Font) ending(text string, width float32) string {
	start := len(text)
	for start > 0 {
		r, size := utf8.DecodeLastRuneInString(text[:start])
		if width -= f.measure(r).Width; width < 0 {
			break
		}
		start -= size
	}
	return strings.TrimLeft(text[start:], " ,·")
}

// Wrap breaks the text into at most that many lines, shortening the last and any word too wide.
func (f Font) Wrap(text string, width float32, most int) []string {
	var lines []string
	words := strings.Fields(text)
	for len(words) > 0 && len(lines) < most {
		taken, used := 1, f.Width(words[0])
		for ; taken < len(words); taken++ {
			if used += f.Width(" ") + f.Width(words[taken]); used > width && len(lines) < most-1 {
				break
			}
		}
		lines = append(lines, f.Shorten(strings.Join(words[:taken], " "), width))
		words = words[taken:]
	}
	return lines
}
