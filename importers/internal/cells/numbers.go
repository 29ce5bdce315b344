package cells

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// numberFormat is as much of a cell's format as changes what its number means.
type numberFormat struct {
	temporal bool
	// A code such as CS007 or 1.10 may be a number with a prefix and padding.
	prefix           string
	digits, decimals int
}

func builtInFormat(id string) numberFormat {
	n, _ := strconv.Atoi(id)
	if n == 2 {
		return numberFormat{digits: 1, decimals: 2}
	}
	return numberFormat{temporal: n >= 14 && n <= 22 || n >= 27 && n <= 36 || n >= 45 && n <= 47 || n >= 50 && n <= 58}
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\\.|_.|\[[^\]hH]*\]|\[(?i:white)\]|(?i:general)`)
	paddedFormat   = regexp.MustCompile(`^((?:"[^"]*"|\\.| )*)(0{1,30})(?:\.(0{1,15}))?$`)
)

func parseNumberFormat(code string) numberFormat {
	if parts := paddedFormat.FindStringSubmatch(code); parts != nil {
		return numberFormat{prefix: strings.NewReplacer(`"`, "", `\`, "").Replace(parts[1]), digits: len(parts[2]), decimals: len(parts[3])}
	}
	return numberFormat{temporal: strings.ContainsAny(formatLiterals.ReplaceAllString(code, ""), "dmyhDMYH")}
}

// text writes a stored number as its user sees it, but times and dates in ISO form.
func (f numberFormat) text(stored string, from1904 bool) string {
	if f == (numberFormat{}) && !strings.ContainsAny(stored, ".eE") {
		return strings.Clone(stored)
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	switch {
	case err != nil:
		return strings.Clone(stored)
	case f.temporal && value >= 0 && value < 3e6:
		return serialText(value, from1904)
	}
	// Spreadsheets keep fifteen digits; the rest is binary noise.
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
	if value >= 0 {
		whole = f.prefix + strings.Repeat("0", max(0, f.digits-len(whole))) + whole
	}
	if fraction += strings.Repeat("0", max(0, f.decimals-len(fraction))); fraction == "" {
		return whole
	}
	return whole + "." + fraction
}

func serialText(serial float64, from1904 bool) string {
	minutes := int(math.Round(serial * 24 * 60))
	if minutes <= 24*60 {
		return clockText(minutes)
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	return withClock(epoch.AddDate(0, 0, minutes/(24*60)).Format(time.DateOnly), minutes%(24*60))
}

func clockText(minutes int) string { return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60) }

func withClock(date string, minutes int) string {
	switch {
	case date == "" || strings.HasPrefix(date, "1899-"):
		return clockText(minutes)
	case minutes == 0:
		return date
	}
	return date + " " + clockText(minutes)
}

var isoMoment = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)?P?T?(?:(\d{1,2})[:H](\d\d)[:M]?(\d\d(?:\.\d+)?)?)?`)

// isoText shortens an ISO date, time or duration to the nearest minute.
func isoText(stored string) string {
	parts := isoMoment.FindStringSubmatch(strings.Clone(stored))
	if parts[1] == "" && parts[2] == "" {
		return strings.Clone(stored)
	}
	hours, _ := strconv.Atoi(parts[2])
	minutes, _ := strconv.Atoi(parts[3])
	seconds, _ := strconv.ParseFloat(parts[4], 64)
	return withClock(parts[1], hours*60+minutes+int(math.Round(seconds/60)))
}
