// Package formula keeps a spreadsheet from calculating the text of a CSV file.
//
// A spreadsheet splits a line where its user's settings say, and then ignores
// the file's quotation marks. So a formula can start after any separator within
// a field, as well as at the field's start.
package formula

import "strings"

const (
	signs      = "=+-@"
	separators = ";,|\t\r\n"
	// blanks at a field's start hide a sign from a reader, but not from every spreadsheet.
	blanks = "\t\r\n"
)

// Guard puts an apostrophe wherever a formula could start. Apostrophes already
// there gain one more, so that Unguard gives back any text.
func Guard(field string) string {
	if !strings.ContainsAny(field, signs+blanks) {
		return field
	}
	var guarded strings.Builder
	for at := range len(field) {
		if startsFormula(field, at) {
			guarded.WriteByte('\'')
		}
		guarded.WriteByte(field[at])
	}
	return guarded.String()
}

// Unguard undoes Guard.
func Unguard(field string) string {
	if !strings.Contains(field, "'") {
		return field
	}
	var text strings.Builder
	for at := range len(field) {
		if isGuard := field[at] == '\'' && at+1 < len(field) && startsFormula(field, at+1); !isGuard {
			text.WriteByte(field[at])
		}
	}
	return text.String()
}

// startsFormula reports whether the character is a sign that, but for any apostrophes, could lead a cell.
func startsFormula(field string, at int) bool {
	sign, after := field[at], field[at+1:]
	if strings.IndexByte(signs+blanks, sign) < 0 {
		return false
	}
	before := strings.TrimRight(field[:at], "'")
	if strings.IndexByte(blanks, sign) >= 0 {
		return before == ""
	}
	// A reader may trim spaces, and take quotation marks for its own.
	lead := strings.TrimRight(before, ` "`)
	if lead != "" && strings.IndexByte(separators, lead[len(lead)-1]) < 0 {
		// A space can be a separator too, but "E = mc2" and "Physics - lab" are only names.
		return sign == '=' && strings.HasSuffix(before, " ") && after != "" && after[0] != ' '
	}
	standsApart := at == 0 || field[at-1] == ' '
	isNumber := (sign == '+' || sign == '-') && strings.Trim(after, "0123456789") == ""
	return !standsApart || !isNumber
}
