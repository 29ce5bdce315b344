package page

import (
	"slices"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

// DayTitle is the day's name for a heading: with its date if it has one, and an
// English abbreviation written out.
func (s *Source) DayTitle(day int) string { return s.dayTitles()[day] }

func (s *Source) titleDays() (titles []string) {
	for _, day := range s.Project.Week.Days {
		titles = append(titles, s.titleDay(day))
	}
	return titles
}

func (s *Source) titleDay(d timetable.Day) string {
	if !d.Date.IsZero() {
		return describe.DatedDay(d, s.Reader)
	}
	if slices.ContainsFunc(s.Project.Week.Days, func(d timetable.Day) bool { return !slices.Contains(abbreviations, d.Name) }) {
		return d.Name
	}
	sunday := time.Date(2023, time.January, 1, 0, 0, 0, 0, time.UTC)
	return describe.Date(sunday.AddDate(0, 0, slices.Index(abbreviations, d.Name)), "{weekday}").For(s.Reader)
}

//wording:fixed A new project's days have these names.
var abbreviations = []string{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"}
