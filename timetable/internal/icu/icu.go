// Package icu parses the part of ICU MessageFormat that message.Pattern describes.
//
//wording:fixed Its errors are for those who write patterns.
package icu

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Pattern is a sequence of literal words and placeholders.
type Pattern []Piece

// Piece is literal words, or a placeholder when it has a name.
type Piece struct {
	Words string
	Name  string
	Style Style
	Cases []Case
}

// Case is one branch of a plural or a select.
type Case struct {
	Key     string
	Pattern Pattern
}

// Style says how a placeholder shows its value.
type Style string

// The styles.
const (
	Plain       Style = ""
	Number      Style = "number"
	Plural      Style = "plural"
	Select      Style = "select"
	Quoted      Style = "quoted"
	Capitalised Style = "capitalised"
	Clause      Style = "clause"
	Aside       Style = "aside"
)

// Other is the case that every plural and select has.
const Other = "other"

var (
	context   = regexp.MustCompile(`^[a-z][a-z ]*[a-z]\|`)
	pluralKey = regexp.MustCompile(`^(=\d+|zero|one|two|few|many|other)$`)
)

// Parse reads a pattern, leaving out its context.
func Parse(text string) (Pattern, error) {
	p := parser{text[len(context.FindString(text)):]}
	pattern, err := p.pattern("")
	if err == nil && p.rest != "" {
		err = errors.New("a } closes nothing")
	}
	return pattern, err
}

// Branch returns the pattern of the first key that has a case, or else the other one.
func (p Piece) Branch(keys ...string) Pattern {
	for _, key := range keys {
		if i := slices.IndexFunc(p.Cases, func(c Case) bool { return c.Key == key }); i >= 0 {
			return p.Cases[i].Pattern
		}
	}
	return p.Branch(Other)
}

// Names lists the placeholders, each once, in alphabetical order.
func (p Pattern) Names() []string {
	var names []string
	for _, piece := range p {
		if piece.Name != "" {
			names = append(names, piece.Name)
		}
		for _, c := range piece.Cases {
			names = append(names, c.Pattern.Names()...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

type parser struct{ rest string }

// pattern reads up to a closing brace or the end. Within a plural, counted is the name that # stands for.
func (p *parser) pattern(counted string) (Pattern, error) {
	var pattern Pattern
	for {
		if words := p.words(counted != ""); words != "" {
			pattern = append(pattern, Piece{Words: words})
		}
		switch {
		case p.take("#"):
			pattern = append(pattern, Piece{Name: counted, Style: Number})
		case p.take("{"):
			piece, err := p.placeholder(counted)
			if err != nil {
				return nil, err
			}
			pattern = append(pattern, piece)
		default:
			return pattern, nil
		}
	}
}

func (p *parser) words(inPlural bool) string {
	special := "{}"
	if inPlural {
		special += "#"
	}
	var words strings.Builder
	for quoting := false; p.rest != ""; {
		switch {
		case p.take("''"):
			words.WriteByte('\'')
		case p.rest[0] == '\'' && (quoting || len(p.rest) > 1 && strings.Contains(special, p.rest[1:2])):
			quoting, p.rest = !quoting, p.rest[1:]
		case !quoting && strings.Contains(special, p.rest[:1]):
			return words.String()
		default:
			words.WriteByte(p.rest[0])
			p.rest = p.rest[1:]
		}
	}
	return words.String()
}

func (p *parser) placeholder(counted string) (Piece, error) {
	piece := Piece{Name: p.word()}
	if piece.Name == "" {
		return piece, errors.New("a placeholder has no name")
	}
	if p.take(",") {
		piece.Style = Style(p.word())
	}
	var err error
	switch piece.Style {
	case Plain, Number, Quoted, Capitalised, Clause, Aside:
	case Plural:
		err = p.cases(&piece, piece.Name)
	case Select:
		err = p.cases(&piece, counted)
	default:
		err = fmt.Errorf("{%s} has the unknown style %q", piece.Name, piece.Style)
	}
	if err == nil && !p.take("}") {
		err = fmt.Errorf("{%s} is not closed", piece.Name)
	}
	return piece, err
}

func (p *parser) cases(piece *Piece, counted string) error {
	p.take(",")
	hasOther := false
	for key := p.word(); key != ""; key = p.word() {
		if piece.Style == Plural && !pluralKey.MatchString(key) || !p.take("{") {
			return fmt.Errorf("{%s} has the malformed case %q", piece.Name, key)
		}
		pattern, err := p.pattern(counted)
		if err != nil {
			return err
		}
		p.take("}")
		piece.Cases, hasOther = append(piece.Cases, Case{key, pattern}), hasOther || key == Other
	}
	if !hasOther {
		return fmt.Errorf("{%s} lacks the case %q", piece.Name, Other)
	}
	return nil
}

const spaces = " \t\n"

// word reads a name or a key, and the spaces around it.
func (p *parser) word() string {
	rest := strings.TrimLeft(p.rest, spaces)
	end := strings.IndexAny(rest+" ", spaces+"{},")
	p.rest = strings.TrimLeft(rest[end:], spaces)
	return rest[:end]
}

func (p *parser) take(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}
