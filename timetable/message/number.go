package message

import (
	"strconv"
	"strings"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	printing "golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/termweave/termweave/timetable/internal/icu"
)

// digits returns a number as Go writes it.
func (t Text) digits() string {
	var buffer [1]string
	if f, parts := t.unpack(buffer[:0]); f == numeric {
		return parts[0]
	}
	return t.String()
}

func (r Reader) number(out []byte, digits string, grouped bool) []byte {
	whole, fraction, _ := strings.Cut(digits, ".")
	if r.Language != language.Und && (grouped || fraction != "") {
		return append(out, r.localNumber(digits, len(fraction), grouped)...)
	}
	// Reports hold many thousands of English numbers, which need no tables.
	if _, err := strconv.ParseInt(whole, 10, 64); grouped && err == nil {
		for at := len(whole) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
			digits = digits[:at] + "," + digits[at:]
		}
	}
	return append(out, digits...)
}

func (r Reader) localNumber(digits string, decimals int, grouped bool) string {
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		return digits
	}
	options := []number.Option{number.Scale(decimals)}
	if !grouped {
		options = append(options, number.NoSeparator())
	}
	return printing.NewPrinter(r.Language).Sprint(number.Decimal(value, options...))
}

var formNames = [...]string{plural.Other: icu.Other, plural.Zero: "zero", plural.One: "one", plural.Two: "two", plural.Few: "few", plural.Many: "many"}

// pluralForm names a number's form by the Unicode CLDR's rules.
func pluralForm(in language.Tag, digits string) string {
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(digits, "-"), ".")
	if _, err := strconv.ParseUint(whole, 10, 64); err != nil {
		return icu.Other
	}
	values := []byte(whole + fraction)
	for i := range values {
		values[i] -= '0'
	}
	return formNames[plural.Cardinal.MatchDigits(in, values, len(whole), len(fraction))]
}
