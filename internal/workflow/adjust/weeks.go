package adjust

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Closure is why a day has no classes.
type Closure uint8

// The closures.
const (
	Taught Closure = iota
	Holiday
	Recess
	OutsideSemester
)

// Day is a day of one week of the semester.
type Day struct {
	// Date is zero when the project has no calendar.
	Date    timetable.Date
	Closure Closure
}

// Week is one week of the semester, with an entry for each of the project's days.
type Week struct {
	Number int
	Days   []Day
}

// Has reports whether some day of the week is closed for that reason.
func (w Week) Has(closure Closure) bool {
	return slices.ContainsFunc(w.Days, func(day Day) bool { return day.Closure == closure })
}

// Weeks lists the semester's weeks from the first, those of the recess too.
func Weeks(p *timetable.Project) []Week {
	calendar, dated := p.Calendar()
	weeks := make([]Week, p.TeachingWeeks().Last())
	for i := range weeks {
		weeks[i] = Week{i + 1, make([]Day, len(p.Week.Days))}
		for d := range weeks[i].Days {
			day := &weeks[i].Days[d]
			if dated {
				day.Date = calendar.Date(i+1, d)
			}
			day.Closure = closure(p.Semester, i+1, day.Date)
		}
	}
	return weeks
}

func closure(s timetable.Semester, week int, date timetable.Date) Closure {
	switch {
	case s.Recess.Has(week):
		return Recess
	case date.IsZero():
		return Taught
	case slices.Contains(s.Holidays, date):
		return Holiday
	case date.Time().Before(s.First.Time()) || !s.Last.IsZero() && date.Time().After(s.Last.Time()):
		return OutsideSemester
	}
	return Taught
}

// Recurs reports whether the project's week repeats. An exam session's days each have their one date.
func Recurs(p *timetable.Project) bool {
	return !slices.ContainsFunc(p.Week.Days, func(day timetable.Day) bool { return !day.Date.IsZero() })
}

// WeeksDiffer reports whether some week of the semester is not as the others.
func WeeksDiffer(x *timetable.Index) bool {
	p := x.Project
	_, dated := p.Calendar()
	someWeeks := func(set timetable.StandardTimes) bool {
		return slices.ContainsFunc(set.Choices, func(c timetable.TimeChoice) bool { return !c.Weeks.IsEvery() })
	}
	return Recurs(p) && (p.Semester.Recess != 0 || dated && len(p.Semester.Holidays)+len(p.DateChanges) > 0 ||
		slices.ContainsFunc(x.Meetings, func(m timetable.MeetingInfo) bool { return !m.AnyWeeks().IsEvery() }) ||
		slices.ContainsFunc(p.Exclusions, func(e timetable.Exclusion) bool { return !e.Weeks.IsEvery() }) ||
		slices.ContainsFunc(p.Bookings, func(b timetable.Booking) bool { return !b.Weeks.IsEvery() }) ||
		slices.ContainsFunc(p.StandardTimes, someWeeks))
}
