package timetable

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plainLetters holds the lower-case letters that Unicode does not decompose.
var plainLetters = map[rune]string{
	'ı': "i", 'ß': "ss", 'ø': "o", 'ł': "l", 'đ': "d", 'ð': "d", 'ħ': "h", 'æ': "ae", 'œ': "oe", 'þ': "th", 'ς': "σ", '’': "'",
}

// Fold reduces a name to what matters when matching or searching: no case, no
// accents, single spaces, and one letter for I, İ, ı and i.
func Fold(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf }) {
		name = norm.NFKD.String(name)
	}
	var folded strings.Builder
	folded.Grow(len(name))
	spaced := false
	for _, r := range name {
		if unicode.IsSpace(r) {
			spaced = folded.Len() > 0
			continue
		}
		if r >= utf8.RuneSelf && (isAccent(r) || unicode.Is(unicode.Cf, r)) {
			continue
		}
		if spaced {
			folded.WriteByte(' ')
			spaced = false
		}
		if r = unicode.ToLower(r); r >= utf8.RuneSelf && plainLetters[r] != "" {
			folded.WriteString(plainLetters[r])
		} else {
			folded.WriteRune(r)
		}
	}
	return folded.String()
}

// isAccent spares the marks of scripts in which they are letters, such as Devanagari.
func isAccent(r rune) bool { return r >= 0x300 && r <= 0x36f }

// SortKey returns a string whose byte order is the natural order of names:
// folded, and with numbers by value, so that "Room 9" precedes "room 10".
func SortKey(name string) string {
	rest := Fold(name)
	key := make([]byte, 0, len(rest)+8)
	for rest != "" {
		digits := len(rest) - len(strings.TrimLeft(rest, "0123456789"))
		if digits == 0 {
			key, rest = append(key, rest[0]), rest[1:]
			continue
		}
		number := strings.TrimLeft(rest[:digits], "0")
		key, rest = append(append(key, '0', byte(min(len(number), 255))), number...), rest[digits:]
	}
	return string(key)
}

// CompareNames orders two names naturally. To sort a long list, work out each SortKey once.
func CompareNames(a, b string) int {
	return cmp.Or(strings.Compare(SortKey(a), SortKey(b)), strings.Compare(a, b))
}
