package message

import "github.com/termweave/termweave/timetable/internal/icu"

// Pattern is a message in ICU MessageFormat. The English pattern is also its key in the catalogue.
//
//	{name}                                        the value; a number without separators
//	{name, number}                                24,000
//	{name, plural, =0 {…} one {# a} other {# b}}  by the language's plural rules; # is the number
//	{name, select, word {…} other {…}}            by a verbatim word
//	{name, quoted}                                in double quotes, with control characters escaped
//	{name, capitalised}                           with a capital first letter
//	{name, clause}                                a sentence without its full stop
//	{name, aside}                                 " (value)" on the command line, and nothing in the window
//
// An apostrophe just before a brace quotes it, and two apostrophes are one.
// Words that are alike only in English are told apart by a context, which is not shown: "verb|Open".
type Pattern string

// Placeholders returns the names of the values that the pattern needs, or what is wrong with it.
func (p Pattern) Placeholders() ([]string, error) {
	parsed, err := icu.Parse(string(p))
	return parsed.Names(), err
}
