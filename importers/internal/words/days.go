package words

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/timetable"
)

// Weekday counts from Monday as 0.
type Weekday int

//wording:fixed These name the days of a project, as its own data.
func (d Weekday) String() string {
	return [...]string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}[d]
}

// DayNames is one language's names for each weekday, from Monday.
type DayNames [7][]string

var languages = sync.OnceValue(func() (all []DayNames) {
	for _, language := range vocabulary.Languages() {
		var names DayNames
		for day, spellings := range language.Days {
			names[day] = strings.Fields(spellings)
		}
		all = append(all, names)
	}
	return all
})

// DayLanguage picks the language that reads most of the texts, since M is
// Monday in one and martes in another.
func DayLanguage(texts []string) *DayNames {
	best, most := 0, 0
	for i := range languages() {
		read := 0
		for _, text := range texts {
			for _, word := range dayWords(clockPattern.ReplaceAllStringFunc(timetable.Fold(text), spareOrdinal)) {
				if languages()[i].cut(word) != nil {
					read++
				}
			}
		}
		if read > most {
			best, most = i, read
		}
	}
	return &languages()[best]
}

// spareOrdinal blanks a time of day, but not the Portuguese "2a" for Monday.
func spareOrdinal(clock string) string {
	if isOrdinalDay(clock) {
		return clock
	}
	return " "
}

func isOrdinalDay(text string) bool {
	return len(text) == 2 && text[0] >= '2' && text[0] <= '6' && text[1] == 'a'
}

func dayWords(folded string) []string {
	return strings.FieldsFunc(folded, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// cut reads a run of days such as "mwthf", longest names first.
func (n *DayNames) cut(word string) []Weekday {
	if len(word) > 24 {
		return nil
	}
	for length := len(word); length > 0; length-- {
		day := Weekday(slices.IndexFunc(n[:], func(names []string) bool { return slices.Contains(names, word[:length]) }))
		if day < 0 {
			continue
		}
		if length == len(word) {
			return []Weekday{day}
		}
		// Runs go forwards, or from Sunday, which keeps words such as "staff" from reading as days.
		if rest := n.cut(word[length:]); rest != nil && !slices.Contains(rest, day) && (rest[0] > day || day == 6) {
			return append([]Weekday{day}, rest...)
		}
	}
	return nil
}

// Repeated reads a folded run in which a day may come again, as in "mmw".
func (n *DayNames) Repeated(word string) []Weekday {
	for length := min(len(word), 3); length > 0 && len(word) <= 24; length-- {
		if day := n.cut(word[:length]); len(day) == 1 && length == len(word) {
			return day
		} else if len(day) == 1 {
			if rest := n.Repeated(word[length:]); rest != nil && rest[0] >= day[0] {
				return append(day, rest...)
			}
		}
	}
	return nil
}

var (
	initials     = listed("day-initials")
	otherLetters = listed("other-day-letters")
)

// DaysByInitials reads headings that start like M, T, W, T, F, where only the order tells the letters apart.
func DaysByInitials(headings []string) (days []Weekday) {
	letters := ""
	for _, heading := range headings {
		if len(Squash(heading)) != 1 {
			break
		}
		letters += Squash(heading)
	}
	for week := range initials() {
		var found []Weekday
		for day := 0; day < len(letters) && letters[day] == week[day]; day++ {
			found = append(found, Weekday(day))
		}
		if len(found) >= 5 && len(found) > len(days) {
			days = found
		}
	}
	return days
}

// DaysByOtherLetters reads days by a set of letters that contradicts the usual one of its language.
func DaysByOtherLetters(text string) (days []Weekday) {
	for week := range otherLetters() {
		for _, letter := range Squash(text) {
			day := strings.IndexRune(week, letter)
			if day < 0 || text != strings.ToUpper(text) || slices.Contains(days, Weekday(day)) {
				return nil
			}
			days = append(days, Weekday(day))
		}
	}
	return days
}

// Days is what a cell says about weekdays.
type Days struct {
	List []Weekday
	// MayBeRange marks "Mon-Wed", which some write for two days and others for three.
	MayBeRange bool
}

// Range reads the first and last day as the ends of a range.
func (d Days) Range() []Weekday {
	var days []Weekday
	for day := d.List[0]; day != d.List[len(d.List)-1]; day = (day + 1) % 7 {
		days = append(days, day)
	}
	return append(days, d.List[len(d.List)-1])
}

var (
	dayJoins  = listed("between-days")
	dayRanges = listed("until")
	everyDay  = listed("every-day")
)

// Days reads "Tue Thu", "TTH", "Mon-Fri" or "Pazartesi".
func (n *DayNames) Days(text string) (Days, bool) {
	if everyDay.has(text) {
		return Days{List: []Weekday{0, 1, 2, 3, 4}}, true
	}
	folded := strings.ReplaceAll(dashes.Replace(timetable.Fold(text)), "-feira", "")
	var days Days
	isRange, named := false, 0
	for _, word := range dayWords(folded) {
		found := n.cut(word)
		// A whole name in any language comes before a run of letters in this one.
		for i := 0; len(found) != 1 && len(word) > 2 && i < len(languages()); i++ {
			if other := languages()[i].cut(word); len(other) == 1 {
				found = other
			}
		}
		switch {
		case found != nil:
			days.List, named = append(days.List, found...), named+1
		case dayRanges.lists(word):
			isRange = true
		case !dayJoins.lists(word):
			return Days{}, false
		}
	}
	if named == 2 && len(days.List) == 2 {
		dashed, between := strings.Contains(strings.Trim(folded, "- "), "-"), len(days.Range())-2
		if isRange || dashed && between >= 3 {
			days.List = days.Range()
		} else {
			days.MayBeRange = dashed && between > 0
		}
	}
	return days, named > 0
}

// Day reads the name of one weekday.
func (n *DayNames) Day(text string) (Weekday, bool) {
	if days, ok := n.Days(text); ok && len(days.List) == 1 {
		return days.List[0], true
	}
	return 0, false
}
