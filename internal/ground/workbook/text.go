package workbook

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/termweave/termweave/timetable"
)

// Clean removes from a cell's text what its user cannot see: outer spaces,
// control characters, and the differences between spaces and between ways of
// storing an accent. Line breaks stay, since they separate names.
func Clean(text string) string {
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			text = norm.NFC.String(strings.Map(visible, text))
			break
		}
	}
	return strings.TrimSpace(text)
}

func visible(r rune) rune {
	switch {
	case r == '\n':
		return r
	case r == '\r', r == '\ufeff', r == '\u200b', r == '\u00ad', r == '\u200e', r == '\u200f', r == '\ufffe', r == '\uffff':
		return -1
	case unicode.IsSpace(r):
		return ' '
	case unicode.IsControl(r):
		return -1
	}
	return r
}

// Key is equal for the spellings of one name, such as "CS 101", "cs101" and
// "CS-101". A break between digits counts: room 1.10 is not room 11.0.
func Key(name string) string {
	folded := strings.Map(plainDash, timetable.Fold(name))
	key := make([]byte, 0, len(folded))
	isDigit := func(c byte) bool { return c >= '0' && c <= '9' }
	broken := false
	for _, c := range []byte(folded) {
		if c == ' ' || c == '-' || c == '_' || c == '.' {
			broken = true
			continue
		}
		if broken && isDigit(c) && len(key) > 0 && isDigit(key[len(key)-1]) {
			key = append(key, '.')
		}
		key, broken = append(key, c), false
	}
	if len(key) == 0 {
		return folded
	}
	return string(key)
}

func plainDash(r rune) rune {
	if r >= utf8.RuneSelf && unicode.Is(unicode.Pd, r) {
		return '-'
	}
	return r
}

// WholeNumber undoes the ".0" that data tools add to a code made of digits.
func WholeNumber(code string) string {
	if digits, ok := strings.CutSuffix(code, ".0"); ok && digits != "" && strings.Trim(digits, "0123456789") == "" {
		return digits
	}
	return code
}

// IsError reports whether the text is a spreadsheet's error value, such as #N/A.
func IsError(text string) bool {
	return strings.HasPrefix(text, "#") && (text == "#N/A" || strings.HasSuffix(text, "!") || strings.HasSuffix(text, "?"))
}

// IsRounded reports whether the text is a long number that a spreadsheet has shortened, such as 2.02E+11.
func IsRounded(text string) bool {
	digits, power, found := strings.Cut(text, "E+")
	return found && digits != "" && power != "" && strings.Trim(digits+power, "0123456789.,") == ""
}

// Quote writes a name as a cell of its own. It adds quotation marks only when reading would change the name.
func Quote(name string) string {
	if needsQuotes(name) {
		return Quoted(name)
	}
	return name
}

func needsQuotes(name string) bool {
	return Clean(name) != name || WholeNumber(name) != name || IsError(name) || IsRounded(name) || strings.Contains(name, "_x") || Unquote(name) != name ||
		IsTotal(name) || strings.HasPrefix(name, ExampleMark) || slices.Contains(leadingHeaders, Field(name))
}

// leadingHeaders are names that would make their row look like a repeated header.
var leadingHeaders = []Field{Department, Term, Instructor, Building, From, Room, Course, Student}

//wording:fixed What a row of totals is called, in any language.
var totals = []string{
	"total", "totals", "grand total", "subtotal", "sub-total", "sum", "toplam", "genel toplam", "ara toplam", "totales", "total general",
	"total geral", "totais", "soma", "suma", "totaux", "sous-total", "somme", "summe", "gesamt", "insgesamt", "gesamtsumme", "zwischensumme", "gesamtergebnis",
}

// IsTotal reports whether the text labels a row of totals.
func IsTotal(text string) bool {
	return text != "" && len(text) < 20 && strings.IndexByte("tgsaiz", text[0]|0x20) >= 0 &&
		slices.Contains(totals, strings.TrimRight(timetable.Fold(text), ": "))
}

// Quoted writes a name in quotation marks, whatever it is.
func Quoted(name string) string {
	text := strconv.Quote(name)
	if Clean(text) != text {
		text = strconv.QuoteToASCII(name)
	}
	// Excel reads _x0041_ as an escape of its own.
	return strings.ReplaceAll(text, "_x", `\x5fx`)
}

// Unquote reads a cell that holds one name. Quotation marks that Quote would not have added are part of it.
func Unquote(cell string) string {
	if strings.HasPrefix(cell, `"`) {
		if name, err := strconv.Unquote(cell); err == nil && needsQuotes(name) {
			return name
		}
	}
	return strings.ReplaceAll(cell, "\n", " ")
}

// Item writes a name among others, in quotation marks if it holds one of the separators.
func Item(name, separators string) string {
	if name == "" || needsQuotes(name) || strings.ContainsAny(name, separators+`"`) {
		return Quoted(name)
	}
	return name
}

// ItemName reads what Item wrote.
func ItemName(item string) string {
	if strings.HasPrefix(item, `"`) {
		if name, err := strconv.Unquote(item); err == nil {
			return name
		}
	}
	return item
}

// Split cuts a cell at the separators that lie outside quoted names, and leaves out empty items.
func Split(cell, separators string) []string {
	var items []string
	from, atStart := 0, true
	for i := 0; i <= len(cell); i++ {
		if i == len(cell) || strings.IndexByte(separators, cell[i]) >= 0 {
			if item := strings.TrimSpace(cell[from:i]); item != "" {
				items = append(items, item)
			}
			from, atStart = i+1, true
			continue
		}
		if cell[i] == '"' && atStart {
			if name, err := strconv.QuotedPrefix(cell[i:]); err == nil {
				i += len(name) - 1
			}
		}
		atStart = cell[i] == '/' || cell[i] == ' ' || cell[i] == '-'
	}
	return items
}

// ListSeparators divide the names in a cell.
const ListSeparators = ";\n"

// List writes several names in one cell.
func List(names []string) string { return join(names, ListSeparators, "; ") }

// Path writes a thing by its owner's name and its own, such as a term's group or a course's section.
func Path(names ...string) string { return join(names, ListSeparators+"/", "/") }

func join(names []string, separators, with string) string {
	items := make([]string, len(names))
	for i, name := range names {
		items[i] = Item(name, separators)
	}
	return strings.Join(items, with)
}

// Names reads the names that the separators divide.
func Names(cell, separators string) []string {
	items := Split(cell, separators)
	for i, item := range items {
		items[i] = ItemName(item)
	}
	return items
}

// LooksTimed reports whether an item of the Periods setting is meant as clock times rather than as a label.
func LooksTimed(item string) bool {
	return item != "" && item[0] >= '0' && item[0] <= '9' && strings.ContainsAny(item, ":-–")
}
