package dates

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ErrNoDates says that the project does not tell when its semester is.
var ErrNoDates = message.Error("dates need the semester's first and last day: set them in the project")

// ErrBadDates is wrapped by the errors of Span.Check.
var ErrBadDates = message.Error("check the calendar's dates")

// longest keeps a mistyped year from making thousands of weeks.
const longest = 2 * 366

// Compare orders two dates.
func Compare(a, b timetable.Date) int {
	return cmp.Or(a.Year-b.Year, int(a.Month-b.Month), a.Day-b.Day)
}

// Add returns the date so many days later.
func Add(date timetable.Date, days int) timetable.Date {
	return timetable.DateOf(date.Time().AddDate(0, 0, days))
}

func daysFrom(from, to timetable.Date) int { return int(to.Time().Sub(from.Time()).Hours() / 24) }

// Span is the days from First to Last. A zero end is open.
type Span struct{ First, Last timetable.Date }

// Has reports whether there is a date, and it lies in the span.
func (s Span) Has(date timetable.Date) bool {
	return !date.IsZero() && Compare(s.First, date) <= 0 && (s.Last.IsZero() || Compare(date, s.Last) <= 0)
}

// Union returns the least span that holds both, neither of which is open.
func (s Span) Union(other Span) Span {
	ends := []timetable.Date{s.First, s.Last, other.First, other.Last}
	return Span{slices.MinFunc(ends, Compare), slices.MaxFunc(ends, Compare)}
}

// Or fills the span's open ends from another.
func (s Span) Or(other Span) Span {
	return Span{cmp.Or(s.First, other.First), cmp.Or(s.Last, other.Last)}
}

// Check reports what keeps the span from being a semester.
func (s Span) Check() error {
	first, last := message.With("first", s.First.String()), message.With("last", s.Last.String())
	switch {
	case s.First.IsZero() || s.Last.IsZero():
		return ErrNoDates
	case Compare(s.Last, s.First) < 0:
		return message.New("the last day, {last}, comes before the first, {first}: check the calendar's dates", first, last).Err(ErrBadDates)
	case daysFrom(s.First, s.Last) > longest:
		return message.New("from {first} to {last} is more than two years: check the calendar's dates", first, last).Err(ErrBadDates)
	}
	return nil
}
