// Package words reads what people write in cells, in English, Turkish,
// Spanish, Portuguese, French and German.
package words

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/timetable"
)

// Squash keeps only a text's letters and digits, folded.
func Squash(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, timetable.Fold(text))
}

// set is read on first use, so that a command that imports nothing does not pay for it.
type set func() map[string]bool

// listed is the list of that name, in all languages.
func listed(name string) set {
	return sync.OnceValue(func() map[string]bool {
		all := map[string]bool{}
		for _, word := range vocabulary.Words(name) {
			all[word] = true
		}
		return all
	})
}

// lists is has for a word that is already squashed.
func (s set) lists(word string) bool { return s()[word] }

func (s set) has(text string) bool { return s.lists(Squash(text)) }

// within reports whether any word of the text is in the set.
func (s set) within(text string) bool {
	return slices.ContainsFunc(dayWords(timetable.Fold(text)), func(word string) bool { return s.lists(word) })
}

var (
	undecided = listed("undecided")
	remote    = listed("remote")
	yes       = listed("yes")
	no        = listed("no")
)

// Undecided reports whether the text stands for a value that is not known yet, such as TBA or a dash.
func Undecided(text string) bool {
	squashed := Squash(text)
	// A first and a last name, or a building and a room, make "TBA TBA".
	half := len(squashed) / 2
	return squashed == "" || undecided.lists(squashed) || half > 2 && squashed[:half] == squashed[half:] && undecided.lists(squashed[:half])
}

// Remote reports whether a room or a way of teaching needs no room of ours.
func Remote(text string) bool {
	return remote.has(text) || len(text) < 30 && !strings.ContainsAny(text, "0123456789") && !placeWords.within(text) && remote.within(text)
}

var placeWords = listed("places")

// Mark reads a tick or its absence.
func Mark(text string) (ticked, ok bool) {
	if text != "" && strings.Trim(text, "✓✔☑✅√×✗•●■☒*+\ufe0f") == "" {
		return true, true
	}
	if text == "1.0" || text == "0.0" {
		text = text[:1]
	}
	squashed := Squash(text)
	ticked = yes.lists(squashed)
	return ticked, ticked || squashed == "" || no.lists(squashed)
}

var weekWords = map[timetable.Weeks]set{
	timetable.EveryWeek:  listed("every-week"),
	timetable.OddWeeks:   listed("odd-weeks"),
	timetable.EvenWeeks:  listed("even-weeks"),
	timetable.FirstHalf:  listed("first-half"),
	timetable.SecondHalf: listed("second-half"),
}

// Weeks reads in which weeks a meeting is held.
func Weeks(text string) (timetable.Weeks, bool) {
	squashed := Squash(text)
	for weeks, names := range weekWords {
		if names.lists(squashed) {
			return weeks, true
		}
	}
	return timetable.EveryWeek, squashed == ""
}

var (
	seasons      = listed("seasons")
	calendarYear = regexp.MustCompile(`(?:^|\D)(?:19|20)\d\d|^\d{4,6}$|^\d\d[/-]\d\d\b|^[fsw] ?[2-4]\d$|^[2-4]\d[/ ]?[fsw]$`)
	lettersOnly  = regexp.MustCompile(`\pL+`)
	cohortWords  = listed("years-of-study")
	ordinal      = regexp.MustCompile(`(?:^|[^\pL\d])(?:\d|1[0-2]|i{1,3}|iv|vi{0,3})(?:st|nd|rd|th|o|a|er|re|ere|e|eme)?(?:$|[^\pL\d])`)
	ordinals     = listed("ordinals")
	electives    = listed("elective")
	compulsory   = listed("compulsory")
	institution  = listed("institutions")
)

// IsSemester reports whether the text names a time of teaching, such as "19/FA", "202590" or "2025 Güz".
func IsSemester(text string) bool {
	return calendarYear.MatchString(timetable.Fold(text)) || seasonIn(text) != ""
}

func seasonIn(text string) string {
	for _, word := range lettersOnly.FindAllString(timetable.Fold(text), -1) {
		if seasons.lists(word) {
			return word
		}
	}
	return ""
}

// HeadsSemester is IsSemester for a banner or a sheet's name, which may be so much else that only a season settles it.
func HeadsSemester(text string) bool {
	_, _, namesCourse := FindCode(text)
	season := seasonIn(text)
	return len(text) < 40 && !namesCourse && !IsCohort(text) && season != "" && (len(season) > 2 || strings.ContainsAny(text, "0123456789"))
}

// IsCohort reports whether the text names a year of study, such as "1. Sınıf" or "Second year".
func IsCohort(text string) bool {
	return len(text) < 80 && cohortWords.within(text) && !calendarYear.MatchString(text) && (ordinal.MatchString(timetable.Fold(text)) || ordinals.within(text))
}

var classYears = listed("class-years")

// IsClassYear recognises "Freshman" and "SR".
func IsClassYear(text string) bool { return classYears.lists(strings.ToLower(text)) }

// IsElective reports whether the text says that courses are chosen freely.
func IsElective(text string) bool { return electives.within(text) }

// IsCompulsory reports whether the text says that everyone takes the courses.
func IsCompulsory(text string) bool { return compulsory.within(text) }

var compulsoryLetters = listed("compulsory-letters")

// Elective reads a tick, or a word for elective or compulsory.
func Elective(text string) (elective, ok bool) {
	if elective, ok = Mark(text); ok {
		return elective, true
	}
	return IsElective(text), IsElective(text) != IsCompulsory(text) || compulsoryLetters.has(text)
}

// IsInstitution reports whether the text names a faculty or department rather than a person.
func IsInstitution(text string) bool { return institution.within(text) }

var exam = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(strings.Join(vocabulary.Words("about-exams"), "|")) })

// IsAboutExams reports whether a header speaks of exams, also within a compound word.
func IsAboutExams(header string) bool { return exam().MatchString(Squash(header)) }

var codePattern = regexp.MustCompile(`(?:^|[^\pL\d])(\pL{2,7}[ _-]?\d{3,5}\pL?)(?:$|[^\pL\d])`)
var notSubjects = listed("not-subjects")

// FindCode gives the bounds of the first course code, such as "CS 101", in a text.
func FindCode(text string) (from, to int, found bool) {
	if !strings.ContainsAny(text, "0123456789") {
		return 0, 0, false
	}
	for _, at := range codePattern.FindAllStringSubmatchIndex(text, -1) {
		if subject := Squash(lettersOnly.FindString(text[at[2]:at[3]])); !notSubjects.lists(subject) && !seasons.lists(subject) {
			return at[2], at[3], true
		}
	}
	return 0, 0, false
}

// CutCode finds a course code in a text, and returns what follows it.
func CutCode(text string) (code, rest string, found bool) {
	from, to, found := FindCode(text)
	if !found {
		return "", "", false
	}
	return text[from:to], strings.Trim(text[to:], " -–_:/.,"), true
}

var conjunctions = listed("and")

// EndsWithJoin reports whether the text ends as one item of a list does before the next, and returns it without that end.
func EndsWithJoin(text string) (string, bool) {
	text = strings.TrimSpace(text)
	if at := strings.LastIndexByte(text, ' '); at >= 0 && conjunctions.lists(text[at+1:]) {
		return strings.TrimRight(text[:at], ", "), true
	}
	item := strings.TrimRight(text, ",/+& ")
	return item, item != text
}

// IsCode reports whether the text is a course code and nothing else.
func IsCode(text string) bool {
	code, _, found := CutCode(text)
	return found && code == text
}

var blankSheetNames = listed("blank-sheet-names")

// IsBlankSheetName reports whether a sheet's name, such as "Sheet1", says nothing about what is in it.
func IsBlankSheetName(name string) bool {
	bare := strings.TrimRight(Squash(name), "0123456789")
	return name == "" || blankSheetNames.lists(bare)
}

var (
	sectionWords = listed("sections")
	labWords     = listed("labs")
)

// SectionIn reads what follows a course's code, such as "02" or "Section 2", or gives "" for a title.
func SectionIn(rest string) string {
	parts := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune(" :()-.,", r) })
	for i, part := range parts {
		if sectionWords.has(part) && i+1 < len(parts) {
			return parts[i+1]
		}
	}
	if len(parts) > 0 && len(parts[0]) <= 3 && (len(parts) == 1 || strings.Trim(parts[0], "0123456789") == "") {
		return parts[0]
	}
	return ""
}

// IsLab reports whether a section's tag marks it as a lab, which students take besides a lecture.
func IsLab(tag string) bool { return labWords.has(tag) }
