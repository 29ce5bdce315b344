package layout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/words"
)

// These say what a column plainly holds, by its values alone.

// isHeadCountOnly is false for numbers that may be rooms.
func isHeadCountOnly(text string) bool { return isCount(text) && len(text) < 3 }

var (
	sectionName = regexp.MustCompile(`^(?:\p{Lu}{0,3}\d{1,3}\p{Lu}?|\p{Lu}{1,2})$`)
	// signedName has a comma or an initial.
	signedName = regexp.MustCompile(`\pL, ?\p{Lu}|^\p{Lu}\. ?\p{Lu}| \p{Lu}\.$`)
	roomName   = regexp.MustCompile(`^\pL[\pL .-]{0,16}\d(?:\d\d|[.-]\d\d?)[\d.-]*\pL?$|^\d\d?[.-]\d[\d.-]+$`)
)

func isCourse(text string) bool {
	name, ok := compound.Course(text)
	return (words.IsCode(text) || ok && hasLetter(name.Code.In(text)[:2])) && !words.NamesPlace(strings.TrimRight(strings.Fields(text)[0], "0123456789")) && !words.IsDate(text)
}

func (s sample) areDays() bool {
	language := s.language()
	isDays := func(text string) bool { _, ok := language.Days(text); return ok }
	// M and F may as well be sexes, and S and U grades.
	return s.plainly(isDays) && (len(s) > 2 || slices.ContainsFunc(s, func(text string) bool { return len(text) > 1 && isDays(text) }))
}

// areClocks also takes 0900 and 1245, if the minutes are round.
func (s sample) areClocks() bool {
	return s.plainly(func(text string) bool {
		at, ok := words.Clock(text)
		isBare := len(text) > 2 && len(text) < 5 && isCount(text) && at%5 == 0 && (len(text) == 4 || text[0] > '6')
		return ok && !words.IsDate(text) && (words.HasClock(text) || isBare || len(text) > 3 && text[len(text)-3] == '.') && at >= 6*60 && at <= 23*60
	})
}

func (s sample) arePeople() bool {
	return s.plainly(func(text string) bool {
		people, _ := words.People(text, true)
		return len(people) > 0 && (words.LooksLikePerson(people[0]) || words.Nobody(text))
	}) && !s.all(words.Nobody)
}

// precedes reports whether each row's time, or date, in one column is before that in the other.
func (c evidence) precedes(other evidence) bool {
	ordered := 0
	for row, text := range c.cells {
		if text == "" || other.cells[row] == "" || !hasDigit(text) {
			continue
		}
		from, isClock := words.Clock(text)
		to, _ := words.Clock(other.cells[row])
		isBefore := isClock && from < to
		for _, monthFirst := range []bool{false, true} {
			if dates, ok := words.Dates(text+" - "+other.cells[row], monthFirst); ok {
				isBefore = isBefore || dates[0].From.Time().Before(dates[0].To.Time())
			}
		}
		if isBefore {
			ordered++
		} else {
			ordered -= 4
		}
	}
	return ordered > 0
}

func (s sample) areTitles() bool {
	return s.plainly(func(text string) bool {
		return len(text) > 3 && hasLetter(text[:2]) && !looksLikeCode(text) && !words.IsHonorific(text) && !words.NamesPlace(strings.Fields(text)[0]) && !words.IsKindOfMeeting(text) && !isDay(text)
	})
}

func (c evidence) isMostlyEmpty() bool {
	return 2*len(slices.DeleteFunc(slices.Clone(c.cells), func(text string) bool { return text == "" })) < len(c.cells)
}

// repeats reports whether some value is in several rows.
func (c evidence) repeats() bool {
	filled := slices.DeleteFunc(slices.Sorted(slices.Values(c.cells)), func(text string) bool { return text == "" })
	return len(filled) > len(slices.Compact(filled))
}

func leadingLetters(code string) string {
	return words.Squash(code[:max(0, strings.IndexAny(code, "0123456789"))])
}

func isRangeOfDates(text string) bool {
	return words.IsDate(text) && slices.ContainsFunc([]bool{false, true}, func(monthFirst bool) bool {
		dates, ok := words.Dates(text, monthFirst)
		return ok && !dates[0].IsOneDate()
	})
}
