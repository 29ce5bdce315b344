package cells

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// text writes a stored number as its user sees it, but with every digit, and times and dates in ISO form.
func (f *numberFormat) text(stored string, from1904 bool) string {
	plain := strings.TrimSpace(stored)
	isWhole := !strings.ContainsAny(plain, ".eE")
	if f.temporal == notTemporal && f.sections == nil && f.aroundText == [2]string{} && isWhole {
		return plain
	}
	value, err := strconv.ParseFloat(plain, 64)
	switch {
	case err != nil:
		return stored
	case f.temporal != notTemporal && value >= 0 && value < 3e6:
		return serialText(value, f.temporal, from1904)
	case !isWhole:
		plain = decimalText(value)
	}
	if f.sections == nil {
		return f.aroundText[0] + plain + f.aroundText[1]
	}
	for i := range f.sections {
		switch section := &f.sections[i]; {
		case !section.takes(value):
		case section.plain || value < 0:
			return plain
		case section.percent:
			return section.write(decimalText(100 * value))
		default:
			return section.write(plain)
		}
	}
	return plain
}

// numberText is the format's text for a cell of the column, of which it takes note.
func (b *builder) numberText(column int, format *numberFormat, stored string, from1904 bool) string {
	text := format.text(stored, from1904)
	if format.temporal != notTemporal {
		b.marks.noteTemporal(column)
	} else if format.sections != nil {
		b.marks.noteQuantity(text, stored)
	}
	return text
}

// decorated adds what the format puts around a text, as "CS"@ does.
func (f *numberFormat) decorated(text string) string {
	if text == "" {
		return ""
	}
	return f.aroundText[0] + text + f.aroundText[1]
}

// decimalText keeps fifteen digits, as spreadsheets do; the rest is binary noise.
func decimalText(value float64) string {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	return strconv.FormatFloat(value, 'f', -1, 64)
}

func serialText(serial float64, kind temporalKind, from1904 bool) string {
	const day = 24 * 60
	minutes := int(math.Round(serial * day))
	switch {
	case minutes <= day || kind == duration:
		return clockText(minutes)
	case kind == timeOfDay:
		return clockText(minutes % day)
	}
	return withClock(Epoch(from1904).AddDate(0, 0, minutes/day).Format(time.DateOnly), minutes%day)
}

// Epoch is the date that a workbook stores as 0.
func Epoch(from1904 bool) time.Time {
	if from1904 {
		return time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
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
	parts := isoMoment.FindStringSubmatch(stored)
	if parts[1] == "" && parts[2] == "" {
		return stored
	}
	hours, _ := strconv.Atoi(parts[2])
	minutes, _ := strconv.Atoi(parts[3])
	seconds, _ := strconv.ParseFloat(parts[4], 64)
	return withClock(parts[1], hours*60+minutes+int(math.Round(seconds/60)))
}
