package words

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

var seasonNames = []set{
	listed("autumn"),
	listed("spring"),
	listed("summer"),
	listed("winter"),
}

var (
	digitRuns    = regexp.MustCompile(`\d+`)
	academicYear = regexp.MustCompile(`^(?:20)?\d\d ?[-/] ?(?:20)?\d\d$`)
	date         = regexp.MustCompile(`^(?:\pL+\.?,? )?(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)|\d\d?\.?[ -](?:de )?\pL{3,9}\.?[ -](?:de )?(?:\d{4}|\d\d)|\pL{3,9}\.? \d\d?, \d{4})(?:$|[ T,;–-])`)
)

// IsDate reports whether the text is a calendar date, or starts with one.
func IsDate(text string) bool { return date.MatchString(text) }

// IsAcademicYear recognises "2027/28".
func IsAcademicYear(text string) bool { return academicYear.MatchString(text) }

// seasonAndYears reads "Fall 2027", "27/FA" or "2027-2028 Güz". The years have two digits.
func seasonAndYears(text string) (season int, years []string, ok bool) {
	name := seasonIn(text)
	season = slices.IndexFunc(seasonNames, func(names set) bool { return names.lists(name) })
	for _, digits := range digitRuns.FindAllString(text, -1) {
		if len(digits) == 2 || len(digits) == 4 && digits[:2] == "20" {
			years = append(years, digits[len(digits)-2:])
		}
	}
	return season, years, season >= 0 && years != nil
}

// SameSemester reports whether two names, such as "Fall 2027" and "27/FA", are known to mean one semester.
func SameSemester(a, b string) bool {
	if workbook.Key(a) == workbook.Key(b) {
		return true
	}
	season, years, ok := seasonAndYears(a)
	other, otherYears, otherOK := seasonAndYears(b)
	return ok && otherOK && season == other && slices.Equal(years, otherYears)
}

// NamesOtherSemester reports whether a title, which may say much else, plainly names a semester other than the given one.
func NamesOtherSemester(title, semester string) bool {
	season, years, ok := seasonAndYears(title)
	other, otherYears, otherOK := seasonAndYears(semester)
	shareAYear := slices.ContainsFunc(years, func(year string) bool { return slices.Contains(otherYears, year) })
	if len(years) == 2 && len(otherYears) == 2 {
		shareAYear = years[0] == otherYears[0]
	}
	isPlain := len(seasonIn(title)) > 2 || HeadsSemester(title)
	return ok && otherOK && isPlain && calendarYear.MatchString(timetable.Fold(title)) && (season != other || !shareAYear)
}

var yearNumber = regexp.MustCompile(`^\d ?[ºª°]`)

// IsYearOfStudy recognises "Primero" and "2º ESO", which need no word for year under a heading that says it.
func IsYearOfStudy(text string) bool { return ordinals.has(text) || yearNumber.MatchString(text) }

var yearOrSeason = regexp.MustCompile(`\pL+|\d+(?:[-/]\d+)?`)

// SemesterIn picks the season and the year out of a title.
func SemesterIn(title string) string {
	parts := slices.DeleteFunc(yearOrSeason.FindAllString(title, -1), func(part string) bool {
		return !seasons.has(part) && !IsAcademicYear(part) && (len(part) != 2 && len(part) != 4 || digitRuns.FindString(part) != part)
	})
	return strings.Join(parts, " ")
}
