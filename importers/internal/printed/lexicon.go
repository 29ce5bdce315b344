package printed

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// role is what a part of a cell, or a grid's title, stands for.
type role uint8

const (
	unknown role = iota
	code
	title
	teacher
	room
	section
	group
	kind
	weeks
	hours
	term
	// remark is understood, and says nothing that is kept.
	remark
)

// wordList is some of the vocabulary's lists, in all languages.
type wordList func() map[string]bool

func listed(names ...string) wordList {
	return sync.OnceValue(func() map[string]bool {
		all := map[string]bool{}
		for _, name := range names {
			for _, word := range vocabulary.Words(name) {
				all[word] = true
			}
		}
		return all
	})
}

func (l wordList) has(text string) bool { return l()[words.Squash(text)] }

func (l wordList) within(text string) bool {
	return slices.ContainsFunc(wordsOf(text), func(word string) bool { return l()[word] })
}

var (
	breakWords     = listed("grid-breaks")
	aroundBreaks   = listed("grid-breaks", "grid-around-breaks")
	dittoWords     = listed("grid-ditto")
	periodWords    = listed("grid-periods")
	captionWords   = listed("grid-captions", "seasons")
	roomWords      = listed("grid-rooms", "rooms")
	plainRoomWords = listed("rooms")
	kindWords      = listed("grid-kinds")
	groupWords     = listed("grid-groups")
	sectionWords   = listed("sections", "grid-groups")
	titleWords     = listed("grid-titles", "disciplines")
	titleEndings   = sync.OnceValue(func() []string { return vocabulary.Words("grid-title-endings") })
	honorifics     = listed("honorifics")
	weekWords      = listed("week")
	availability   = listed("grid-availability")
)

func wordsOf(text string) []string {
	return strings.FieldsFunc(timetable.Fold(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func hasDigit(text string) bool  { return strings.ContainsFunc(text, unicode.IsDigit) }
func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// headingWords gives the role of each word that headings are made of. Those that only go with another are remarks.
var headingWords = sync.OnceValue(func() map[string]role {
	all := map[string]role{}
	add := func(r role, lists ...string) {
		for word := range strings.FieldsSeq(strings.Join(lists, " ")) {
			if len(word) > 1 || r == remark {
				all[word] = r
			}
		}
	}
	for _, l := range vocabulary.Languages() {
		add(remark, l.Qualifiers["link"], l.Qualifiers["filler"], l.Headings[wb.Number], l.Headings[wb.Credits], l.Headings[wb.LastName])
	}
	for _, l := range vocabulary.Languages() {
		add(unknown, l.Headings[wb.Course], l.Headings[wb.Subject])
		add(title, l.Headings[wb.Title], l.Headings[wb.Name])
		add(code, l.Qualifiers["code"])
		add(section, l.Headings[wb.Section])
		add(group, l.Headings[wb.Group])
		add(kind, l.Headings[wb.Type])
		add(room, l.Headings[wb.Room])
		add(teacher, l.Headings[wb.Instructor], l.Qualifiers["faculty"])
	}
	return all
})

// headingOf reads a heading such as "Ders Kodu". One such as "Course" may be over any part of a class, and has no role.
func headingOf(text string) (r role, ok bool) {
	if hasDigit(text) || len(text) > 60 {
		return unknown, false
	}
	var roles []role
	for rest := wordsOf(text); len(rest) > 0; {
		n := min(2, len(rest))
		found, isKnown := headingWords()[strings.Join(rest[:n], "")]
		if !isKnown {
			n = 1
			found, isKnown = headingWords()[rest[0]]
		}
		// "Group A" names a group.
		if !isKnown || len(rest) == 1 && len(rest[0]) == 1 && !strings.HasSuffix(text, ")") {
			return unknown, false
		}
		if rest = rest[n:]; found != remark {
			roles = union(roles, found)
		}
	}
	for _, r := range []role{teacher, room, section, group, kind} {
		if slices.Contains(roles, r) {
			if slices.Contains(roles, teacher) && slices.Contains(roles, room) || slices.Contains(roles, unknown) && strings.ContainsAny(text, "/&,") {
				return unknown, true
			}
			return r, true
		}
	}
	switch hasCode, hasTitle := slices.Contains(roles, code), slices.Contains(roles, title); {
	case hasCode && !hasTitle:
		return code, true
	case hasTitle && !hasCode:
		return title, true
	}
	return unknown, roles != nil
}

func isHeading(c *cell) bool { _, ok := headingOf(c.text); return ok }

// isBreak recognises "Lunch break 12:00-13:00", "L U N C H" and a dash.
func isBreak(text string) bool {
	if words.Squash(text) == "" || breakWords.has(text) {
		return !isDitto(text)
	}
	return len(text) < 50 && breakWords.within(text) && !slices.ContainsFunc(wordsOf(text), func(word string) bool {
		return !aroundBreaks()[word] && !unicode.IsDigit(rune(word[0]))
	})
}

func isDitto(text string) bool {
	return strings.ContainsAny(text, "\"〃”“″„↓→⇓⇒»") && words.Squash(text) == "" || text == "''" || dittoWords.has(text)
}

var besideDay = regexp.MustCompile(`(?i)\d{1,4}[./-]\d\d?(?:[./-]\d{2,4})?\.?|\b\d\d? \pL{3,9}(?: \d{4})?$|[- ]feira`)

// dayOf reads "Mon", "Monday 12/09", "Pazartesi / Monday" and a name written downwards.
func dayOf(text string, language *words.DayNames) (words.Weekday, bool) {
	if len(text) > 40 {
		return 0, false
	}
	bare := besideDay.ReplaceAllString(strings.ReplaceAll(text, "ª", "a"), "")
	if day, ok := language.Day(words.Squash(bare)); ok {
		return day, true
	}
	days, ok := language.Days(bare)
	if ok && len(slices.Compact(days.List)) == 1 {
		return days.List[0], true
	}
	return 0, false
}

// namedDay is dayOf for a text that stands alone, where a letter or two could be anything.
func namedDay(text string) (words.Weekday, bool) {
	if len(text) < 3 || len(text) > 40 {
		return 0, false
	}
	return dayOf(text, words.DayLanguage([]string{text, words.Squash(text)}))
}

var (
	initials   = regexp.MustCompile(`^(?:\p{Lu}\.[ -]?)+\p{Lu}\pL+|^\p{Lu}[\pL'-]+,? (?:\p{Lu}\. ?)+$`)
	numbered   = regexp.MustCompile(`\pL{3} (?:I{1,3}|IV|[1-4])$`)
	roomNumber = regexp.MustCompile(`^(?:\p{Lu}\pL{0,3}[ ._-]?)?\d{1,4}(?:[./-]?\p{Lu}?\d{1,3}){0,2}[A-Za-z]?$`)
)

func looksLikePerson(text string) bool {
	all := wordsOf(text)
	return len(all) > 1 && honorifics()[all[0]] || initials.MatchString(text)
}

func looksLikeTitle(text string) bool {
	return numbered.MatchString(text) || slices.ContainsFunc(wordsOf(text), func(word string) bool {
		return titleWords()[word] || len(word) > 6 && slices.ContainsFunc(titleEndings(), func(ending string) bool { return strings.HasSuffix(word, ending) })
	})
}

// looksLikeRoom recognises "B-204", "Amphi Curie" and "Lab 2", but not "Physics Lab", which may as well be a course.
func looksLikeRoom(text string) bool {
	all := wordsOf(text)
	if len(all) == 0 || len(all) > 4 {
		return false
	}
	first, last := strings.TrimRight(all[0], "0123456789"), all[len(all)-1]
	switch {
	case roomWords()[first]:
		return !kindWords()[first] || hasDigit(text) && len(all) <= 3 || len(all) == 2 && len(last) == 1
	case roomWords()[last]:
		return !kindWords()[last]
	case len(all) > 2 && roomWords()[all[len(all)-2]] && (hasDigit(last) || len(last) == 1):
		return true
	}
	return roomNumber.MatchString(text) && !words.IsCode(text)
}

// weeksIn reads "odd", "semaine A" and "weeks 1-7". A bare letter or number is something else.
func weeksIn(text string) (string, bool) {
	all := wordsOf(text)
	rest := slices.DeleteFunc(slices.Clone(all), func(word string) bool { return weekWords()[word] && len(word) > 1 || word == "sem" })
	if len(rest) == 0 || len(rest) == len(all) && (len(all) > 2 || len(all[0]) < 3 || hasDigit(text)) {
		return "", false
	}
	found, ok := words.Weeks(strings.Join(rest, ""))
	switch {
	case ok && found == timetable.OddWeeks:
		return "odd", true
	case ok && found == timetable.EvenWeeks:
		return "even", true
	}
	_, ok = words.AnyWeeks(text)
	return text, ok && (len(all) > 1 || words.Squash(text) == "weekly")
}
