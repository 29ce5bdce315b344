package timetable

import (
	"fmt"
	"time"

	"github.com/termweave/termweave/timetable/message"
)

// The largest week that a project can have.
const (
	MaxDays    = 64
	MaxPeriods = 64
)

// NoLunch is the lunch period of a week that has none.
const NoLunch = -1

// Week is days × periods, both counted from 0. In an exam session the days have dates.
type Week struct {
	Days    []Day
	Periods []Period
	Lunch   int
	// Sittings, when not empty, are the only times that exams can have, in order. SessionWeek lays them out.
	Sittings []Sitting
}

// DefaultWeek is Monday to Friday, nine periods from 09:00, with lunch at 13:00.
func DefaultWeek() Week {
	week := Week{Lunch: 4}
	//wording:fixed A project's day names are its own data.
	for _, name := range []string{"Mon", "Tue", "Wed", "Thu", "Fri"} {
		week.Days = append(week.Days, Day{Name: name})
	}
	for hour := Clock(9); hour < 18; hour++ {
		week.Periods = append(week.Periods, Period{Start: hour * 60, End: hour*60 + 50})
	}
	return week
}

// Day is a column of the week. Only an exam session's days have a date.
type Day struct {
	Name string
	Date Date
}

// Period is a row of the week, with clock times or only a label.
type Period struct {
	Label      string
	Start, End Clock
}

// Timed reports whether the period has clock times.
func (p Period) Timed() bool { return p.End > p.Start }

// StartText is how files and screens name the period's start.
func (p Period) StartText() string {
	if p.Timed() {
		return p.Start.String()
	}
	return p.Label
}

// EndText is how files and screens name the period's end.
func (p Period) EndText() string {
	if p.Timed() {
		return p.End.String()
	}
	return p.Label
}

// Clock is a time of day in minutes after midnight.
type Clock int

func (c Clock) String() string { return fmt.Sprintf("%02d:%02d", int(c)/60, int(c)%60) }

// Date is a day of the calendar. The zero Date means none.
type Date struct {
	Year  int
	Month time.Month
	Day   int
}

// DateOf returns the calendar day of t.
func DateOf(t time.Time) Date { return Date{t.Year(), t.Month(), t.Day()} }

// IsZero reports whether there is no date.
func (d Date) IsZero() bool { return d == Date{} }

// Time returns the date's midnight in UTC.
func (d Date) Time() time.Time { return time.Date(d.Year, d.Month, d.Day, 0, 0, 0, 0, time.UTC) }

// String gives the ISO form, or "" for no date.
func (d Date) String() string {
	if d.IsZero() {
		return ""
	}
	return d.Time().Format(time.DateOnly)
}

// Semester places the week in the calendar. Every field is optional.
type Semester struct {
	Name        string
	First, Last Date
	Holidays    []Date
	// TimeZone is an IANA name such as "Europe/Istanbul".
	TimeZone string
	// Length, when not zero, is the number of weeks, whatever the dates say.
	Length int
	// Recess is the weeks without classes. They keep their numbers.
	Recess WeekNumbers
}

// EveryDay is the day of Times that hold on all days.
const EveryDay = -1

// Times is a stretch of a day: the periods From to To, both included.
type Times struct {
	Day, From, To int
}

// PeriodSet is a set of one day's periods, a bit for each.
type PeriodSet uint64

// Span returns the set of length periods from start.
func Span(start, length int) PeriodSet { return (1<<length - 1) << start }

// Has reports whether the period is in the set.
func (s PeriodSet) Has(period int) bool { return period >= 0 && s>>period&1 != 0 }

// Cover returns, for each day, the periods that lie in any of the times.
func (w Week) Cover(times ...Times) []PeriodSet {
	days := make([]PeriodSet, len(w.Days))
	for _, t := range times {
		for day := range days {
			if t.Day == day || t.Day == EveryDay {
				days[day] |= Span(t.From, t.To-t.From+1)
			}
		}
	}
	return days
}

// Weeks says in which weeks of the semester, counted from its start, a meeting is held.
type Weeks uint8

// The weeks that a meeting can have.
const (
	EveryWeek Weeks = iota
	OddWeeks
	EvenWeeks
	FirstHalf
	SecondHalf
)

func (w Weeks) String() string { return w.Say().String() }

// Say returns String for any reader.
func (w Weeks) Say() message.Text {
	return message.New([...]message.Pattern{"every week", "odd weeks", "even weeks", "first half", "second half"}[w])
}

// WeekSet is a set of the four kinds of week: odd and even, in each half.
type WeekSet uint8

// Set returns the kinds of week that w covers.
func (w Weeks) Set() WeekSet { return [...]WeekSet{0b1111, 0b0101, 0b1010, 0b0011, 0b1100}[w] }

// Overlaps reports whether some week belongs to both.
func (w Weeks) Overlaps(other Weeks) bool { return w.Set()&other.Set() != 0 }
