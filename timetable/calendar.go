package timetable

import (
	"slices"
	"time"

	"github.com/termweave/termweave/timetable/message"
)

const (
	daysInWeek = 7
	oneDay     = 24 * time.Hour
)

// Calendar turns the semester's weeks and the week's days into dates, and back.
type Calendar struct {
	// first starts week 1, which is the first with a teaching day.
	first    time.Time
	weekdays []time.Weekday
}

// Calendar reports whether the semester has a first day and the week's days are named as
// different weekdays. Without such names it still counts weeks, from the first day on.
func (p *Project) Calendar() (Calendar, bool) {
	c := Calendar{first: p.Semester.First.Time()}
	weekdays, known := p.Week.Weekdays()
	if !known || len(weekdays) == 0 || len(slices.Compact(slices.Sorted(slices.Values(weekdays)))) < len(weekdays) {
		return c, false
	}
	for c.weekdays = weekdays; !slices.Contains(weekdays, c.first.Weekday()); {
		c.first = c.first.Add(oneDay)
	}
	for c.first.Weekday() != weekdays[0] {
		c.first = c.first.Add(-oneDay)
	}
	return c, !p.Semester.First.IsZero()
}

// WeekOf numbers the date's week, from 1. Those before the semester count down from 0.
func (c Calendar) WeekOf(date Date) int {
	days := int((date.Time().Unix() - c.first.Unix()) / int64(oneDay/time.Second))
	return (days-(days%daysInWeek+daysInWeek)%daysInWeek)/daysInWeek + 1
}

// DayOf returns the day of the project's week that the date falls on, or -1.
func (c Calendar) DayOf(date Date) int { return slices.Index(c.weekdays, date.Time().Weekday()) }

// Date returns the date of a day of the project's week, in a week counted from 1.
func (c Calendar) Date(week, day int) Date {
	offset := (int(c.weekdays[day]-c.weekdays[0]) + daysInWeek) % daysInWeek
	return DateOf(c.first.AddDate(0, 0, (week-1)*daysInWeek+offset))
}

// DateChangeID identifies a date change.
type DateChangeID int32

// ChangeKind says what happens on a date.
type ChangeKind uint8

// The kinds of date change. A change of room or a substitute is Moved, to the same date and time.
const (
	Cancelled ChangeKind = iota
	Moved
	Extra
)

func (k ChangeKind) String() string { return k.Say().String() }

// Say returns String for any reader.
func (k ChangeKind) Say() message.Text {
	return message.New([...]message.Pattern{"cancelled", "moved", "extra"}[k])
}

// DateChange is one date's cancellation, move or extra meeting. It leaves the weekly
// timetable and its score alone. A zero field keeps the usual value.
type DateChange struct {
	ID      DateChangeID
	Section SectionID
	// Meeting is the number of the one meeting that is meant, when the section has several on the date.
	Meeting int
	// Date is when the meeting would be held, or when the extra one is.
	Date        Date
	Kind        ChangeKind
	NewDate     Date
	Start, End  Clock
	Room        RoomID
	Instructors []InstructorID
	Note        string
}
