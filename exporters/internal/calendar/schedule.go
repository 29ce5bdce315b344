package calendar

import (
	"cmp"
	"slices"
	"time"
	_ "time/tzdata" // Windows has no zone files

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ErrNoDates says that neither the options nor the project give the calendar's bounds.
var ErrNoDates = message.Error("a calendar needs the semester's first and last day: set them in the project, or give them with the export")

// ErrBadDates is wrapped by errors in the calendar's bounds.
var ErrBadDates = message.Error("check the calendar's dates")

const (
	day = 24 * time.Hour
	// longest keeps a mistyped year from making thousands of weeks.
	longest = 2 * 366 * day
)

// Schedule places a project's week in the calendar. Its dates are midnights in UTC.
type Schedule struct {
	source *page.Source
	// zone is nil when times are those of whoever reads them.
	zone     *time.Location
	from, to time.Time
	// first starts the semester's first week, from which weeks are counted.
	first time.Time
	weeks int
	// weekdays is nil in an exam session.
	weekdays []time.Weekday
	// series sets these events' ids apart from those of the whole semester's weekly events, for which it is empty.
	series string
}

// NewSchedule bounds the calendar by two days, either of which may be left to the semester.
func NewSchedule(source *page.Source, from, to timetable.Date) (*Schedule, error) {
	p := source.Project
	s := &Schedule{source: source}
	if untimed := slices.IndexFunc(p.Week.Periods, func(period timetable.Period) bool { return !period.Timed() }); untimed >= 0 {
		return nil, message.Error("a calendar needs clock times, but the period {period, quoted} has none: give the week's periods their times", message.With("period", p.Week.Periods[untimed].Label))
	}
	if name := p.Semester.TimeZone; name != "" {
		var err error
		if s.zone, err = time.LoadLocation(name); err != nil || s.zone == time.Local {
			return nil, message.Error("the semester's time zone {zone, quoted} is unknown: give a name such as Europe/Istanbul, or none", message.With("zone", name))
		}
	}
	if source.Dated() {
		return s, s.boundSession(from, to)
	}
	if err := s.boundSemester(from, to); err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Schedule) boundSession(from, to timetable.Date) error {
	var dates []time.Time
	for _, d := range s.source.Project.Week.Days {
		if d.Date.IsZero() {
			return message.Error("a calendar needs the date of {day, quoted}, as the other days have: give it one", message.With("day", d.Name))
		}
		dates = append(dates, d.Date.Time())
	}
	s.first = slices.MinFunc(dates, time.Time.Compare)
	// A semester may have several sessions, such as its midterms and its finals.
	s.series = " session " + s.first.Format(time.DateOnly) //wording:fixed Part of an id.
	s.from = cmp.Or(from, timetable.DateOf(s.first)).Time()
	s.to = cmp.Or(to, timetable.DateOf(slices.MaxFunc(dates, time.Time.Compare))).Time()
	return nil
}

func (s *Schedule) boundSemester(from, to timetable.Date) error {
	p := s.source.Project
	from, to = cmp.Or(from, p.Semester.First), cmp.Or(to, p.Semester.Last)
	if from.IsZero() || to.IsZero() {
		return ErrNoDates
	}
	s.from, s.to = from.Time(), to.Time()
	if s.to.Before(s.from) {
		return message.New("the last day, {last}, comes before the first, {first}: check the calendar's dates", message.With("last", to.String()), message.With("first", from.String())).Err(ErrBadDates)
	}
	if s.to.Sub(s.from) > longest {
		return message.New("from {first} to {last} is more than two years: check the calendar's dates", message.With("first", from.String()), message.With("last", to.String())).Err(ErrBadDates)
	}
	var known bool
	s.weekdays, known = s.source.Weekdays()
	if !known || len(slices.Compact(slices.Sorted(slices.Values(s.weekdays)))) < len(s.weekdays) {
		var names []string
		for _, d := range p.Week.Days {
			names = append(names, d.Name)
		}
		return message.Error("a calendar cannot tell which days of the week {days} are: name them as weekdays, such as Mon and Tue, or give them dates", message.With("days", message.And(message.Names(names)...)))
	}
	// Weeks are the semester's own, even in a calendar of a part of it.
	s.first = cmp.Or(p.Semester.First, from).Time()
	for !slices.Contains(s.weekdays, s.first.Weekday()) {
		s.first = s.first.Add(day)
	}
	for s.first.Weekday() != s.weekdays[0] {
		s.first = s.first.Add(-day)
	}
	s.weeks = s.week(cmp.Or(p.Semester.Last, to).Time())
	s.series = s.part(cmp.Or(p.Semester.First, from).Time(), cmp.Or(p.Semester.Last, to).Time())
	if s.source.IsExams() {
		s.series = " session" + s.series //wording:fixed Part of an id.
	}
	return nil
}

// part names the calendar's bounds if they cut a teaching day off the semester.
// It looks at no one meeting's dates, so that a meeting keeps its id when it moves.
func (s *Schedule) part(semesterFrom, semesterTo time.Time) string {
	first, last := s.teachingDays(s.from, s.to)
	if wholeFirst, wholeLast := s.teachingDays(semesterFrom, semesterTo); !first.After(wholeFirst) && !last.Before(wholeLast) {
		return ""
	}
	return " from " + first.Format(time.DateOnly) + " to " + last.Format(time.DateOnly) //wording:fixed Part of an id.
}

// teachingDays narrows two dates to the first and last on which anything could be held.
func (s *Schedule) teachingDays(from, to time.Time) (first, last time.Time) {
	isFree := func(date time.Time) bool {
		return !slices.Contains(s.weekdays, date.Weekday()) || slices.Contains(s.source.Project.Semester.Holidays, timetable.DateOf(date))
	}
	for from.Before(to) && isFree(from) {
		from = from.Add(day)
	}
	for from.Before(to) && isFree(to) {
		to = to.Add(-day)
	}
	return from, to
}

// week numbers the date's week, from 1. Those before the semester count down from 0.
func (s *Schedule) week(date time.Time) int {
	days := int(date.Sub(s.first) / day)
	return (days-(days%7+7)%7)/7 + 1
}

// dates lists when a meeting on that day of the project's week is held.
func (s *Schedule) dates(dayOfWeek int, weeks timetable.Weeks) []time.Time {
	p := s.source.Project
	if s.weekdays == nil {
		if date := p.Week.Days[dayOfWeek].Date.Time(); !date.Before(s.from) && !date.After(s.to) {
			return []time.Time{date}
		}
		return nil
	}
	var dates []time.Time
	for date := s.from; !date.After(s.to); date = date.Add(day) {
		if date.Weekday() == s.weekdays[dayOfWeek] && s.holds(weeks, s.week(date)) && !slices.Contains(p.Semester.Holidays, timetable.DateOf(date)) {
			dates = append(dates, date)
		}
	}
	return dates
}

func (s *Schedule) holds(weeks timetable.Weeks, week int) bool {
	switch weeks {
	case timetable.OddWeeks, timetable.EvenWeeks:
		return (week%2 != 0) == (weeks == timetable.OddWeeks)
	case timetable.FirstHalf, timetable.SecondHalf:
		return (week <= (s.weeks+1)/2) == (weeks == timetable.FirstHalf)
	default:
		return true
	}
}
