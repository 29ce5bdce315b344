package message

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"github.com/termweave/termweave/timetable/internal/icu"
)

// Reader is who a text is rendered for. The zero Reader reads English on the command line.
type Reader struct {
	// Language decides plurals, numbers and capitals.
	Language language.Tag
	// Catalogue is nil for English.
	Catalogue Catalogue
	// InWindow is set for a reader who has controls rather than flags.
	InWindow bool
}

// Catalogue holds one language's patterns.
type Catalogue interface {
	// Translate returns the language's pattern for an English one, or "" when it has none.
	Translate(english Pattern) Pattern
}

// Say renders a new message at once.
func (r Reader) Say(pattern Pattern, values ...Value) string { return New(pattern, values...).For(r) }

// For renders the text for the reader. A message that their catalogue lacks, or has malformed, stays English.
func (t Text) For(r Reader) string {
	if t.packed == "" || t.packed[0] != mark {
		return t.packed
	}
	return string(r.text(make([]byte, 0, len(t.packed)), t))
}

func (r Reader) text(out []byte, t Text) []byte {
	var buffer [16]string
	switch f, parts := t.unpack(buffer[:0]); f {
	case patterned:
		return r.message(out, Pattern(parts[0]), parts[1:]) //wording:fixed It was a constant when it was packed.
	case numeric:
		return r.number(out, parts[0], false)
	case allOf, oneOf:
		return r.text(out, listed(f, parts))
	case joined:
		for i, item := range parts[1:] {
			if i > 0 {
				out = append(out, parts[0]...)
			}
			out = r.text(out, Text{item})
		}
		return out
	case placed:
		if r.InWindow {
			return r.text(out, Text{parts[1]})
		}
		return r.text(out, Text{parts[0]})
	case remedial:
		return append(out, Remedy{parts[0], parts[1]}.flag()...)
	default:
		return append(out, parts[0]...)
	}
}

const longestList = 6

func listed(f form, items []string) Text {
	shown, short := len(items)-1, len(items) > longestList
	if short {
		shown = longestList - 1
	}
	first := With("first", pack(joined, append([]string{", "}, items[:shown]...)...))
	switch {
	case short && f == allOf:
		return New("{first} and {count, number} more", first, With("count", len(items)-shown))
	case short:
		return New("{first} or {count, number} more", first, With("count", len(items)-shown))
	case f == allOf:
		return New("{first} and {last}", first, With("last", Text{items[shown]}))
	}
	return New("{first} or {last}", first, With("last", Text{items[shown]}))
}

// values alternates names and packed texts.
type values []string

func (v values) find(name string) Text {
	for i := 0; i < len(v); i += 2 {
		if v[i] == name {
			return Text{v[i+1]}
		}
	}
	return Verbatim("{" + name + "}")
}

func (r Reader) message(out []byte, english Pattern, v values) []byte {
	if r.Catalogue != nil {
		if translated := parse(r.Catalogue.Translate(english)); translated != nil {
			return r.fill(out, r.Language, translated, v)
		}
	}
	if pattern := parse(english); pattern != nil {
		return r.fill(out, language.English, pattern, v)
	}
	return append(out, english...)
}

// fill writes a pattern whose words, and so its plurals, are in the given language.
func (r Reader) fill(out []byte, written language.Tag, pattern icu.Pattern, v values) []byte {
	for _, piece := range pattern {
		if piece.Name == "" {
			out = append(out, piece.Words...)
			continue
		}
		switch value := v.find(piece.Name); piece.Style {
		case icu.Plain:
			out = r.text(out, value)
		case icu.Number:
			out = r.number(out, value.digits(), true)
		case icu.Plural:
			digits := value.digits()
			out = r.fill(out, written, piece.Branch("="+digits, pluralForm(written, digits)), v)
		case icu.Select:
			out = r.fill(out, written, piece.Branch(value.String()), v)
		case icu.Quoted:
			out = strconv.AppendQuote(out, value.For(r))
		case icu.Capitalised:
			words := value.For(r)
			_, size := utf8.DecodeRuneInString(words)
			out = append(append(out, cases.Title(r.Language, cases.NoLower).String(words[:size])...), words[size:]...)
		case icu.Clause:
			out = append(out, strings.TrimSuffix(value.For(r), ".")...)
		case icu.Aside:
			if !r.InWindow && !value.IsZero() {
				out = append(r.text(append(out, " ("...), value), ')')
			}
		}
	}
	return out
}

var parsed = struct {
	sync.RWMutex
	patterns map[Pattern]icu.Pattern
}{patterns: map[Pattern]icu.Pattern{}}

// parse returns nil for an empty or malformed pattern.
func parse(pattern Pattern) icu.Pattern {
	parsed.RLock()
	pieces, known := parsed.patterns[pattern]
	parsed.RUnlock()
	if known {
		return pieces
	}
	// The clone lets go of the text that the pattern was packed in.
	pattern = Pattern(strings.Clone(string(pattern))) //wording:fixed It is the same pattern.
	pieces, err := icu.Parse(string(pattern))
	if err != nil {
		pieces = nil
	}
	parsed.Lock()
	defer parsed.Unlock()
	parsed.patterns[pattern] = pieces
	return pieces
}
