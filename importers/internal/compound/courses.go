package compound

import (
	"regexp"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
)

// Name is what a cell says of a course. Only the Code is always there.
type Name struct{ Code, Section, Reference, Title Span }

const (
	code      = `(?P<code>\p{Lu}[\p{Lu}&]{1,7}(?:_\p{Lu})?[ _*-]?(?:\p{Lu}?\d{3,5}|\d\d)\p{Lu}{0,2})`
	anyCode   = `(?P<code>[\p{Lu}\d][\p{Lu}\d._-]*\d[\p{Lu}\d._-]*)`
	section   = `(?P<section>[\p{Lu}\d]{1,5})`
	reference = `(?P<reference>\d{4,6})`
	title     = `(?P<title>.*\pL.*)`
)

// longestJoin is the room for a word such as "and" between two codes.
const longestJoin = 4

// nameForms are tried in order.
var nameForms = []*regexp.Regexp{
	regexp.MustCompile(`^` + code + `(?:[-*./:_]` + section + `)?(?: ?\(` + reference + `\))?(?:(?: +[-–—:|] +|: +)` + title + `)?$`),
	regexp.MustCompile(`^` + code + ` +(?:[-–] +)?(?P<section>\p{Lu}{0,2}\d{1,3}\p{Lu}?|\p{Lu})(?: ?\(` + reference + `\))?(?: +[-–—:|] +` + title + `)?$`),
	regexp.MustCompile(`^` + code + `(?:[-*./:_]` + section + `)?(?: ?\(` + reference + `\))?(?: +|-)` + title + `$`),
	regexp.MustCompile(`^` + code + `[/_](?P<section>[\pL\d]{1,8}(?:[/_-][\pL\d]{1,8}){1,3})$`),
	regexp.MustCompile(`^` + title + ` - ` + reference + ` - ` + code + ` - ` + section + `$`),
	regexp.MustCompile(`^` + title + ` +[(\[]` + code + `(?:[-*./:_]` + section + `)?[)\]]$`),
	regexp.MustCompile(`^[(\[]` + anyCode + `[)\]] *(?:[-–:] +)?` + title + `$`),
	regexp.MustCompile(`^` + anyCode + `(?: +[-–—:] +|: +)` + title + `$`),
	regexp.MustCompile(`^(?P<code>\d{4,}|\d+\.\d{3,})(?: +|-)(?P<title>.*\pL{3}.*)$`),
	regexp.MustCompile(`^` + title + ` +[(\[](?P<code>\d{5,})[)\]]$`),
	regexp.MustCompile(`^` + title + ` +[-–] +` + code + `$`),
}

// Course finds the parts of "GEO 100-A - Tides", "GEO-100-A (1234) Tides" or "Tides (GEO100)".
func Course(text string) (Name, bool) {
	if len(text) > longestCell || !strings.ContainsAny(text, "0123456789") {
		return Name{}, false
	}
	// A cell may be wrapped by hand.
	text = strings.ReplaceAll(text, "\n", " ")
	for _, form := range nameForms {
		match := form.FindStringSubmatchIndex(text)
		if match == nil {
			continue
		}
		part := func(name string) Span {
			if number := form.SubexpIndex(name); number >= 0 {
				return group(match, number, 0)
			}
			return Span{}
		}
		name := Name{part("code"), part("section"), part("reference"), part("title").trimmed(text, " ")}
		// A second code makes it a list of courses, or one that is listed under both.
		from, _, another := words.FindCode(name.Title.In(text))
		if _, _, listed := words.FindCode(name.Section.In(text)); listed && name.Section.To-name.Section.From > 5 {
			return Name{}, false
		}
		return name, name.Code.To-name.Code.From > 2 && (!another || from > longestJoin)
	}
	return Name{}, false
}
