// Package compound finds the parts of cells that hold several things, such as a meeting's days, times and room.
// It tells where each part lies, so that a writer can change one and leave the rest as it was.
package compound

import "strings"

// Span is a stretch of a cell's text, in bytes. It is zero for a part that the cell lacks.
type Span struct{ From, To int }

// In returns the stretch of the text.
func (s Span) In(text string) string { return text[s.From:s.To] }

// IsZero reports whether the part is absent.
func (s Span) IsZero() bool { return s.From == s.To }

// with covers both spans, and whatever lies between them.
func (s Span) with(other Span) Span {
	switch {
	case s.IsZero():
		return other
	case other.IsZero():
		return s
	}
	return Span{min(s.From, other.From), max(s.To, other.To)}
}

// trimmed leaves out the characters at either end.
func (s Span) trimmed(text, characters string) Span {
	rest := strings.TrimLeft(s.In(text), characters)
	if rest == "" {
		return Span{}
	}
	from := s.To - len(rest)
	return Span{from, from + len(strings.TrimRight(rest, characters))}
}

// group is a numbered group of a match that was found from some offset.
func group(match []int, number, offset int) Span {
	if match[2*number] < 0 {
		return Span{}
	}
	return Span{offset + match[2*number], offset + match[2*number+1]}
}
