package cells

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/nfp"
)

// numberFormat is a cell's format. The zero value is General.
type numberFormat struct {
	temporal temporalKind
	// sections are tried in order. A number that none takes is written plainly.
	sections []formatSection
	// aroundText is what the format puts before and after a text.
	aroundText [2]string
}

type temporalKind uint8

const (
	notTemporal temporalKind = iota
	timeOfDay
	dateAndTime
	duration
)

// formatSection is the part of a format between semicolons.
type formatSection struct {
	// comparison and bound are its condition, as in [<=9999].
	comparison string
	bound      float64
	// whole lies before the decimal point. Its digits are filled from the right.
	whole []formatPiece
	// decimals is the least number of them, and suffix follows the last.
	decimals int
	suffix   string
	grouped  bool
	percent  bool
	// plain marks a section that hides digits: one that has none, scales, or writes a fraction or an exponent.
	plain bool
}

// formatPiece is a text, or else the place of a digit.
type formatPiece struct {
	text string
	// padded is set for a place that shows 0 when the number has no digit left.
	padded bool
}

// builtInFormat gives the formats that a file names by number alone.
func builtInFormat(id string) numberFormat {
	switch n, _ := strconv.Atoi(id); {
	case n == 46 || n == 79:
		return numberFormat{temporal: duration}
	case n >= 18 && n <= 21 || n == 32 || n == 33 || n == 45 || n == 47:
		return numberFormat{temporal: timeOfDay}
	case n >= 14 && n <= 22 || n >= 27 && n <= 36 || n >= 50 && n <= 58 || n >= 71 && n <= 81:
		return numberFormat{temporal: dateAndTime}
	default:
		return parseNumberFormat(builtInCodes[n])
	}
}

var builtInCodes = map[int]string{
	2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 37: "#,##0", 38: "#,##0", 39: "#,##0.00", 40: "#,##0.00", 41: "#,##0", 43: "#,##0.00",
}

// longestFormat is Excel's own limit.
const longestFormat = 255

var quotedOrEscaped = regexp.MustCompile(`[\\_*].|"[^"]*"`)

// escapeQuoted spells quoted text with backslashes, because the parser takes
// the zeros and signs in a text such as "2030-" for codes.
func escapeQuoted(code string) string {
	return quotedOrEscaped.ReplaceAllStringFunc(code, func(part string) string {
		if part[0] != '"' {
			return part
		}
		var escaped strings.Builder
		for _, r := range part[1 : len(part)-1] {
			escaped.WriteString(`\` + string(r))
		}
		return escaped.String()
	})
}

func parseNumberFormat(code string) numberFormat {
	var format numberFormat
	if code == "" || len(code) > 4*longestFormat || code == "@" || strings.EqualFold(code, "General") { //wording:fixed Excel's name for no format.
		return format
	}
	parser := nfp.NumberFormatParser()
	for i, section := range parser.Parse(escapeQuoted(code)) {
		if kind := temporalKindOf(section.Items); kind != notTemporal {
			return numberFormat{temporal: kind}
		}
		if section.Type == nfp.TokenSectionText {
			format.aroundText = textAround(section.Items)
			continue
		}
		parsed := parseSection(section.Items)
		// With no conditions, the later sections are for negative numbers and zero, which are never codes.
		if i == 0 || parsed.comparison != "" || len(format.sections) > 0 && format.sections[len(format.sections)-1].comparison != "" {
			format.sections = append(format.sections, parsed)
		}
	}
	return format
}

func temporalKindOf(tokens []nfp.Token) temporalKind {
	var codes string
	for _, token := range tokens {
		switch {
		case token.TType == nfp.TokenTypeElapsedDateTimes:
			return duration
		case token.TType == nfp.TokenTypeDateTimes && !strings.Contains(token.TValue, "/"):
			codes += strings.ToLower(token.TValue)
		}
	}
	switch {
	case strings.ContainsAny(codes, "dy") || strings.Contains(codes, "mmm") || strings.Contains(codes, "aaa"):
		return dateAndTime
	case strings.ContainsAny(codes, "hs"):
		return timeOfDay
	case strings.Contains(codes, "m"):
		return dateAndTime
	}
	return notTemporal
}

func textAround(tokens []nfp.Token) (around [2]string) {
	side := 0
	for _, token := range tokens {
		switch token.TType {
		case nfp.TokenTypeTextPlaceHolder:
			side = 1
		case nfp.TokenTypeLiteral:
			around[side] += token.TValue
		}
	}
	if side == 0 {
		return [2]string{}
	}
	return around
}

func parseSection(tokens []nfp.Token) formatSection {
	var s formatSection
	pointed, hasDigits := false, false
	write := func(text string) {
		if pointed {
			s.suffix += text
		} else if text != "" {
			s.whole = append(s.whole, formatPiece{text: text})
		}
	}
	for i, token := range tokens {
		switch token.TType {
		case nfp.TokenTypeCondition:
			if len(token.Parts) == 2 {
				s.comparison = token.Parts[0].Token.TValue
				s.bound, _ = strconv.ParseFloat(token.Parts[1].Token.TValue, 64)
			}
		case nfp.TokenTypeGeneral:
			s.whole, hasDigits, pointed = append(s.whole, formatPiece{padded: true}), true, true
		case nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeDigitalPlaceHolder:
			for _, place := range token.TValue {
				switch {
				case !strings.ContainsRune("0#?", place):
					write(string(place))
				case !pointed:
					s.whole, hasDigits = append(s.whole, formatPiece{padded: place == '0'}), true
				case place == '0':
					s.decimals++
				}
			}
		case nfp.TokenTypeDecimalPoint:
			pointed = true
		case nfp.TokenTypeThousandsSeparator:
			// After the last digit, a comma divides by a thousand.
			s.grouped = i+1 < len(tokens) && strings.HasSuffix(tokens[i+1].TType, "PlaceHolder")
			s.plain = s.plain || !s.grouped
		case nfp.TokenTypePercent:
			s.percent = true
			write(token.TValue)
		case nfp.TokenTypeExponential, nfp.TokenTypeFraction:
			s.plain = true
		case nfp.TokenTypeLiteral, nfp.TokenTypeDateTimes:
			write(token.TValue)
		}
	}
	s.plain = s.plain || !hasDigits
	return s
}

func (s *formatSection) takes(value float64) bool {
	return s.comparison == "" || value < s.bound && strings.Contains(s.comparison, "<") ||
		value > s.bound && strings.Contains(s.comparison, ">") || value == s.bound && strings.Contains(s.comparison, "=")
}

// write sets out a number that is not negative. It pads, but never rounds: 1.5 hours are not 2.
func (s *formatSection) write(plain string) string {
	digits, fraction, _ := strings.Cut(plain, ".")
	places, padded := 0, 0
	for i := len(s.whole) - 1; i >= 0; i-- {
		if piece := s.whole[i]; piece.text == "" {
			if places++; piece.padded {
				padded = places
			}
		}
	}
	digits = strings.Repeat("0", max(0, padded-len(digits))) + digits
	shown := make([]byte, 0, 32)
	for _, piece := range s.whole {
		if shown = append(shown, piece.text...); piece.text != "" {
			continue
		}
		// The first place takes all the digits that the others have no room for.
		for places--; len(digits) > places; digits = digits[1:] {
			if shown = append(shown, digits[0]); s.grouped && len(digits) > 1 && len(digits)%3 == 1 {
				shown = append(shown, ',')
			}
		}
	}
	if fraction += strings.Repeat("0", max(0, s.decimals-len(fraction))); fraction != "" {
		// With no decimal point of its own, the section's last texts follow the fraction.
		end := len(shown)
		for i := len(s.whole) - 1; s.whole[i].text != ""; i-- {
			end -= len(s.whole[i].text)
		}
		return string(shown[:end]) + "." + fraction + string(shown[end:]) + s.suffix
	}
	return string(append(shown, s.suffix...))
}
