package words

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
)

var (
	countPattern = regexp.MustCompile(`^(\d{1,9}|[1-9]\d{0,2}(?:[.,' ]\d{3}){1,2})(?:[.,]0{1,2})?(?: ?\pL{2,}\.?)?$`)
	hoursPattern = regexp.MustCompile(`^(\d{1,4}(?:[.,]\d{1,3})?)(?: ?(?:-|to|or|a|bis|ou) ?(\d{1,4}(?:[.,]\d{1,3})?))? ?\pL*\.?(?: \pL+\.?)?$`)
	spentPattern = regexp.MustCompile(`^(\d{1,2}) ?[:h] ?(\d\d)(?::00| ?min| ?m)?$`)
)

// Count reads a whole number of people or seats: "120", "120.0", "1,200", "40 seats".
func Count(text string) (int, bool) {
	if n, err := strconv.Atoi(text); err == nil {
		return n, n >= 0
	}
	text = timetable.Fold(text)
	if n, err := strconv.ParseFloat(text, 64); err == nil && strings.Contains(text, "e+") {
		return int(n), n >= 0 && n < 1e6 && n == math.Trunc(n)
	}
	parts := countPattern.FindStringSubmatch(text)
	if parts == nil {
		return 0, false
	}
	n, err := strconv.Atoi(Squash(parts[1]))
	return n, err == nil
}

// Hours reads "3", "3,00", "3 hours.", "1:30" or "1 TO 4 hours.", of which it gives the least.
func Hours(text string) (least float64, isRange, ok bool) {
	folded := dashes.Replace(timetable.Fold(text))
	if parts := spentPattern.FindStringSubmatch(folded); parts != nil {
		hours, _ := strconv.Atoi(parts[1])
		minutes, _ := strconv.Atoi(parts[2])
		return float64(hours) + float64(minutes)/60, false, true
	}
	parts := hoursPattern.FindStringSubmatch(folded)
	if parts == nil {
		return 0, false, false
	}
	least, err := strconv.ParseFloat(strings.Replace(parts[1], ",", ".", 1), 64)
	return least, parts[2] != "", err == nil
}

// Periods reads a period's number, or a range such as "3-4", counted from 1.
//
//wording:fixed The letters are trimmed, not shown.
func Periods(text string) (first, last int, ok bool) {
	from, to, isRange := strings.Cut(dashes.Replace(text), "-")
	first, ok = Count(strings.Trim(from, "Pp. "))
	if last = first; isRange && ok {
		last, ok = Count(strings.Trim(to, "Pp. "))
	}
	return first, last, ok && first >= 1 && first <= last && last <= timetable.MaxPeriods
}

// Minutes reads a duration. A bare number up to 12 is in hours, since no class is that few minutes long.
func Minutes(text string) (int, bool) {
	amount, isRange, ok := Hours(text)
	if amount <= 12 {
		amount *= 60
	}
	return int(amount + 0.5), ok && !isRange && amount > 0
}
