package words

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Stretch is the dates from one to another, both included. Either may be zero, for an open end.
type Stretch struct{ From, To timetable.Date }

// IsOneDate reports whether it starts and ends on the same day.
func (s Stretch) IsOneDate() bool { return s.From == s.To && !s.From.IsZero() }

// WeekdayOf returns the date's day of the week.
func WeekdayOf(date timetable.Date) Weekday { return Weekday(date.Time().Weekday()+6) % 7 }

var (
	months = sync.OnceValue(func() []string { return vocabulary.Words("months") })
	// Each form has three groups: the year first, the year last, "6 Sep 2027", and "Sep 6, 2027".
	dateForms = regexp.MustCompile(`\b(\d{4})[-/.](\d\d?)[-/.](\d\d?)|\b(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)\b|` +
		`\b(\d\d?)(?:st|nd|rd|th|er)?\.?[ -](?:de )?([a-z]{3,10})\.?,?[ -](?:de )?(\d{4}|\d\d)\b|([a-z]{3,10})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})\b`)
	timeOfDay = regexp.MustCompile(`\d\d?:\d\d(?::\d\d(?:\.0+)?)?`)
)

// Dates reads a date, a range of dates, or a list of either. monthFirst settles 9/3/2027.
func Dates(text string, monthFirst bool) (stretches []Stretch, ok bool) {
	text = dashes.Replace(timetable.Fold(workbook.WholeNumber(text)))
	if date, isNumber := numberAsDate(text); isNumber {
		return []Stretch{{date, date}}, true
	}
	done := 0
	for _, at := range dateForms.FindAllStringSubmatchIndex(text, -1) {
		date, valid := dateAt(text, at, monthFirst)
		between := text[done:at[0]]
		if !valid || hasStrayNumber(between) {
			return nil, false
		}
		if last := len(stretches) - 1; last >= 0 && stretches[last].IsOneDate() && joinsRange(between) {
			stretches[last].To = date
		} else {
			stretches = append(stretches, Stretch{date, date})
		}
		done = at[1]
	}
	return stretches, stretches != nil && !hasStrayNumber(text[done:])
}

// AreDates reports whether Dates can read the text in one order or the other.
func AreDates(text string) bool {
	_, dayFirst := Dates(text, false)
	_, monthFirst := Dates(text, true)
	return dayFirst || monthFirst
}

func hasStrayNumber(text string) bool {
	return strings.ContainsAny(timeOfDay.ReplaceAllString(text, ""), "0123456789")
}

func joinsRange(between string) bool {
	return !strings.Contains(between, ",") && strings.Contains(between, "-") || dayRanges.within(between)
}

// numberAsDate reads 20270906, and a spreadsheet's count of days in this century.
func numberAsDate(text string) (timetable.Date, bool) {
	if day, err := time.Parse("20060102", text); err == nil && day.Year()/100 == 20 {
		return timetable.DateOf(day), true
	}
	const year2000, year2100 = 36526, 73051
	serial, err := strconv.Atoi(text)
	return timetable.DateOf(time.Date(2000, time.January, 1+serial-year2000, 0, 0, 0, 0, time.UTC)), err == nil && serial >= year2000 && serial < year2100
}

func dateAt(text string, at []int, monthFirst bool) (timetable.Date, bool) {
	form := 0
	for at[2+6*form] < 0 {
		form++
	}
	var parts [3]int
	for i := range parts {
		part := text[at[2+6*form+2*i]:at[3+6*form+2*i]]
		var err error
		if parts[i], err = strconv.Atoi(part); err != nil {
			parts[i] = slices.IndexFunc(months(), func(name string) bool { return strings.HasPrefix(name, part) })%12 + 1
		}
	}
	day, month, year := parts[0], parts[1], parts[2]
	switch {
	case form == 0:
		year, day = day, year
	case form == 3, form == 1 && monthFirst:
		day, month = month, day
	}
	if year < 100 {
		year += 2000
	}
	date := timetable.Date{Year: year, Month: time.Month(month), Day: day}
	return date, timetable.DateOf(date.Time()) == date && year >= 1970 && year < 2200
}
