package wishes

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/wishform"
)

// Question is what a column of a survey or a matrix holds. The empty one is not read.
type Question string

// The questions. A column of courses or times whose heading names one rates just that.
//
//wording:fixed They are the names of fields.
const (
	Person      Question = "Instructor"
	FirstName   Question = "First name"
	LastName    Question = "Last name"
	Email       Question = "Email"
	Timestamp   Question = "Timestamp"
	Course      Question = "Course"
	LikesCourse Question = "Would like to teach"
	CanTeach    Question = "Can teach"
	IfNeeded    Question = "Would rather not teach"
	CannotTeach Question = "Cannot teach"
	LeastLoad   Question = "Least load"
	MostLoad    Question = "Most load"
	Preferred   Question = "Preferred times"
	Available   Question = "Available"
	Undesirable Question = "Undesirable times"
	Unavailable Question = "Unavailable"
	Remark      Question = "Remarks"
)

// These go by wish.
var (
	aboutCourses = []Question{LikesCourse, CanTeach, IfNeeded, CannotTeach}
	aboutTimes   = []Question{Preferred, Available, Undesirable, Unavailable}
)

// Questions lists them all.
func Questions() []Question {
	return slices.Concat([]Question{Person, FirstName, LastName, Email, Timestamp, Course, LeastLoad, MostLoad, Remark}, aboutCourses, aboutTimes)
}

var (
	stampWords, bookkeeping = words.PhrasesOf("wish-stamps"), words.PhrasesOf("wish-bookkeeping")
	nameWords, staffWords   = words.PhrasesOf("wish-names"), words.PhrasesOf("wish-staff")
	firstWords, lastWords   = words.PhrasesOf("wish-first-names"), words.PhrasesOf("wish-last-names")
	mailWords, remarkWords  = words.PhrasesOf("wish-mail"), words.PhrasesOf("wish-remarks")
	loadWords, pastWords    = words.PhrasesOf("wish-loads"), words.PhrasesOf("wish-past")
	timeWords, freeWords    = words.PhrasesOf("wish-times"), words.PhrasesOf("wish-availability")
	courseWords, teachWords = words.PhrasesOf("wish-courses"), words.PhrasesOf("wish-teach")
	otherMatters            = words.PhrasesOf("wish-other-matters")

	bracketed = regexp.MustCompile(`(?s)^(.*)\[(.+)\]$`)
	examples  = regexp.MustCompile(`\([^)]*\)`)
)

// column is a heading, understood.
type column struct {
	Question
	heading string
	// course or times is what a grid question's column is about.
	course []rating
	times  wishform.Area
}

// cuts gives the ways in which a heading may be a question and one row of its grid, as each kind of survey writes that.
func cuts(heading string) [][2]string {
	if parts := bracketed.FindStringSubmatch(heading); parts != nil {
		return [][2]string{{parts[1], parts[2]}}
	}
	all := [][2]string{{"", heading}}
	for _, mark := range []string{" - ", ": ", "? ", ".", " "} {
		if question, row, found := strings.Cut(heading, mark); found {
			all = append(all, [2]string{question, row})
		}
	}
	return all
}

func (r *Reader) columnOf(heading string, values []string) column {
	c := column{heading: heading}
	const longestHeading = 600
	if heading == "" || len(heading) > longestHeading || bookkeeping.Is(heading) {
		return c
	}
	for _, cut := range cuts(heading) {
		wish, _ := words.WishIn(cut[0])
		if found := r.coursesNamed(cut[1], wish); len(found) == 1 && !pastWords.In(cut[0]) {
			c.Question, c.course = aboutCourses[wish], found
			return c
		}
		// A run of letters in a plain heading is seldom days.
		if area, ok := r.timesIn(words.DayLanguage([]string{cut[1]}), cut[1], false); ok && len(cut[1]) > 2 && !stampWords.Is(heading) && !loadWords.In(cut[0]) && !isEverything(r, area, cut[1]) {
			c.Question, c.times = aboutTimes[wish], area
			return c
		}
	}
	c.Question = r.questionOf(examples.ReplaceAllString(heading, " "), values)
	return c
}

// isEverything tells words that name no time, such as "on", from those that name all.
func isEverything(r *Reader, area wishform.Area, text string) bool {
	return slices.Equal(area, r.wholeWeek()) && !strings.ContainsAny(text, "0123456789")
}

func (r *Reader) questionOf(heading string, values []string) Question {
	wish, hasWish := words.WishIn(heading)
	asksWhen := timeWords.In(heading) || freeWords.In(heading) && !courseWords.In(heading)
	listsCourses := mostly(values, func(text string) bool { found, _ := r.coursesIn(text, wish); return found != nil })
	switch {
	case stampWords.Is(heading):
		return Timestamp
	case remarkWords.In(heading):
		return Remark
	case mailWords.In(heading):
		return Email
	case pastWords.In(heading) || otherMatters.In(heading):
		return ""
	case loadWords.In(heading) && !timeWords.In(heading) && leastWords.In(heading):
		return LeastLoad
	case loadWords.In(heading) && !timeWords.In(heading):
		return MostLoad
	case listsCourses && (hasWish || teachWords.In(heading)), !asksWhen && hasWish && (teachWords.In(heading) || courseWords.In(heading)):
		return aboutCourses[wish]
	case asksWhen && hasWish:
		return aboutTimes[wish]
	case listsCourses && !nameWords.In(heading) || courseWords.In(heading):
		return Course
	case firstWords.In(heading) != lastWords.In(heading) && !nameWords.Is(heading):
		return map[bool]Question{true: FirstName, false: LastName}[firstWords.In(heading)]
	case nameWords.In(heading) || staffWords.Is(heading) || mostly(values, func(text string) bool { return r.person(text) != 0 }):
		return Person
	}
	return ""
}

// mostly reports whether at least half of the values, and one, pass the test.
func mostly(values []string, test func(string) bool) bool {
	passed := 0
	for _, text := range values {
		if test(text) {
			passed++
		}
	}
	return passed > 0 && 2*passed >= len(values)
}

// valuesOf samples a column's cells that are not empty.
func valuesOf(rows []cells.Row, column int) (values []string) {
	const sampled = 30
	for _, row := range rows[:min(len(rows), 10*sampled)] {
		if text := row.Cell(column); text != "" && len(values) < sampled {
			values = append(values, text)
		}
	}
	return values
}
