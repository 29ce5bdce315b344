// Package fit breaks text into lines and shares out space, for every format
// that must know beforehand how much room its text takes.
package fit

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Measure gives the width of a line, as a multiple of the size of its type.
type Measure func(text string, bold bool) float64

// Wrap breaks text into lines no wider than width. It breaks at spaces; in a
// word too wide, after punctuation; and failing that, between letters.
func (measure Measure) Wrap(text string, bold bool, width float64) []string {
	if measure(text, bold) <= width {
		return []string{text}
	}
	var lines []string
	line := ""
	for _, word := range strings.FieldsFunc(text, isBreak) {
		if line != "" {
			if longer := line + " " + word; measure(longer, bold) <= width {
				line = longer
				continue
			}
			lines = append(lines, line)
		}
		for {
			end := measure.fitting(word, bold, width)
			if end == len(word) {
				break
			}
			lines, word = append(lines, word[:end]), word[end:]
		}
		line = word
	}
	return append(lines, line)
}

func isBreak(r rune) bool { return r == ' ' }

// fitting returns how many bytes of the word go on one line: at least one letter's.
func (measure Measure) fitting(word string, bold bool, width float64) int {
	// No line holds this much, so a very long word need not be measured whole.
	const longestLine = 2000
	if len(word) <= longestLine && measure(word, bold) <= width {
		return len(word)
	}
	end, afterPunctuation := 0, 0
	for at, r := range word {
		_, size := utf8.DecodeRuneInString(word[at:])
		next := at + size
		if end > 0 && !unicode.IsMark(r) && measure(word[:next], bold) > width {
			if afterPunctuation > 0 {
				return afterPunctuation
			}
			break
		}
		if end = next; breaksAfter(r) && at > 0 {
			afterPunctuation = next
		}
	}
	return end
}

func breaksAfter(r rune) bool { return r == '-' || r == '/' || r == '_' || isIdeograph(r) }

func isIdeograph(r rune) bool {
	return r >= 0x2E80 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// Narrowest is the least width at which Wrap breaks no word between its letters.
func (measure Measure) Narrowest(text string, bold bool) float64 {
	widest := 0.0
	for word := range strings.FieldsFuncSeq(text, isBreak) {
		from := 0
		for at, r := range word {
			if breaksAfter(r) && at > 0 {
				next := at + utf8.RuneLen(r)
				widest, from = max(widest, measure(word[from:next], bold)), next
			}
		}
		widest = max(widest, measure(word[from:], bold))
	}
	return widest
}

// Roughly measures text for a reader that brings its own sans-serif font. It errs on the wide side.
var Roughly Measure = roughly

// latinWidths spares the commonest letters a search, since a page is measured in several sizes of type.
var latinWidths = func() (widths [unicode.MaxLatin1 + 1]float64) {
	for r := range widths {
		widths[r] = roughWidth(rune(r))
	}
	return widths
}()

func roughWidth(r rune) float64 {
	switch {
	case strings.ContainsRune(" iljtfrıI.,:;'/()-·", r): //wording:fixed The narrow letters.
		return 0.33
	case r >= 0x2E80:
		return 1.05
	case strings.ContainsRune("mwMWжмфшщыюЖМФШЩЫЮω@%", r):
		return 0.92
	case unicode.IsUpper(r):
		return 0.74
	}
	return 0.58
}

func roughly(text string, bold bool) float64 {
	width := 0.0
	for _, r := range text {
		if r <= unicode.MaxLatin1 {
			width += latinWidths[r]
		} else {
			width += roughWidth(r)
		}
	}
	if bold {
		return width * 1.08
	}
	return width
}
