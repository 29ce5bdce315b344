// Package pseudo is a language for tests. It spells every message of the catalogue
// in other letters, so that plain English left in an output has escaped the catalogue.
package pseudo

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/termweave/termweave/timetable/message"
)

// The letters are in the window's and the printouts' fonts, and as wide as those that they replace.
var (
	plain    = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	accented = []rune("áþçďéƒĝĥíĵķĺмñóρφŕšťúνŵχýžÁБÇĎÉФĜĤÍĴĶĹМÑÓРΩŔŠŤÚЛŴΧÝŽ")
)

// Reader reads the pseudo-language on the command line.
func Reader() message.Reader {
	return message.Reader{Language: language.English, Catalogue: catalogue{}}
}

type catalogue struct{}

var context = regexp.MustCompile(`^[a-z][a-z ]*[a-z]\|`)

// Translate leaves the placeholders alone. Braces alternate between a placeholder and a case's words.
func (catalogue) Translate(english message.Pattern) message.Pattern {
	var translated strings.Builder
	depth, quoting := 0, false
	text := context.ReplaceAllString(string(english), "")
	for i, letter := range text {
		switch position := strings.IndexRune(plain, letter); {
		case letter == '\'' && !quoting:
			doubled := (i-len(strings.TrimRight(text[:i], "'")))%2 == 1
			quoting = !doubled && i+1 < len(text) && (text[i+1] == '{' || text[i+1] == '}')
		case letter == '\'':
			quoting = false
		case letter == '{' && !quoting:
			depth++
		case letter == '}' && !quoting:
			depth--
		case position >= 0 && depth%2 == 0:
			letter = accented[position]
		}
		translated.WriteRune(letter)
	}
	return message.Pattern(translated.String())
}

var (
	word      = regexp.MustCompile(`\pL+`)
	plainWord = regexp.MustCompile(`^[A-Za-z]{2,}$`)
)

// Escapes lists the plain words in an output, other than those of the known
// texts: the user's own names, and what formats and commands fix.
func Escapes(output string, known ...string) []string {
	allowed := map[string]bool{}
	for _, text := range known {
		for _, w := range word.FindAllString(text, -1) {
			allowed[w] = true
		}
	}
	var escapes []string
	for _, w := range word.FindAllString(output, -1) {
		if plainWord.MatchString(w) && !allowed[w] {
			escapes = append(escapes, w)
		}
	}
	slices.Sort(escapes)
	return slices.Compact(escapes)
}
