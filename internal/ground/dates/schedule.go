// Package dates lays the weekly timetable over the calendar and applies the date changes to it.
// It finds the clashes that they bring, and free times for make-up classes.
package dates

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Schedule is every class of a project. It is safe for concurrent use, and stale once the project changes.
type Schedule struct {
	// Span is the days on which the weekly timetable holds. A change may put a class outside it.
	Span Span

	x        *timetable.Index
	calendar timetable.Calendar
	// session gives, in an exam session, the project's days on each date. Otherwise it is nil.
	session  map[timetable.Date][]int
	holidays map[timetable.Date]bool
	// taught is the number of teaching weeks, and lastWeek the highest that the semester's length allows, or 0.
	taught, lastWeek int
	// placed has the weekly meetings by position in the index, and byDay those of each day.
	placed []*weekly
	byDay  [][]*weekly

	// changed is the classes that a change touches, and arrivals those of them that are held on each date.
	changed   []*Class
	byKey     map[Key]*Class
	arrivals  map[timetable.Date][]*Class
	unapplied []Problem

	students func() map[timetable.SectionID][]timetable.StudentID
	problems func() []Problem
	marks    func() map[Key]mark
}

// weekly is a placed meeting.
type weekly struct {
	meeting *timetable.MeetingInfo
	extent  timetable.Extent
	// chosen is the weeks of its standard time.
	chosen  timetable.AnyWeeks
	booking Booking
}

// Wanted reports whether the project has anything to do with dates.
func Wanted(p *timetable.Project) bool {
	return len(p.DateChanges) > 0 || !p.Week.HasSittings() && (!p.Semester.First.IsZero() || isSession(p))
}

func isSession(p *timetable.Project) bool {
	return slices.ContainsFunc(p.Week.Days, func(day timetable.Day) bool { return !day.Date.IsZero() })
}

// SemesterSpan returns the semester's first and last day, as far as it gives them. Its number of weeks can stand for the last.
func SemesterSpan(p *timetable.Project) Span {
	span := Span{p.Semester.First, p.Semester.Last}
	if calendar, known := p.Calendar(); known && span.Last.IsZero() && p.Semester.Length > 0 {
		span.Last = Add(calendar.Date(p.TeachingWeeks().Last()+1, 0), -1)
	}
	return span
}

// New lays the project's timetable over its semester, or says what the project lacks for that.
func New(x *timetable.Index) (*Schedule, error) { return Over(x, SemesterSpan(x.Project)) }

// Over is New for a weekly timetable that holds on other days than the semester's. Weeks are
// still the semester's own; the span only stands in for the dates that it does not give.
func Over(x *timetable.Index, span Span) (*Schedule, error) {
	p := x.Project
	if untimed := slices.IndexFunc(p.Week.Periods, func(period timetable.Period) bool { return !period.Timed() }); untimed >= 0 {
		return nil, message.Error("a calendar needs clock times, but the period {period, quoted} has none: give the week's periods their times", message.With("period", p.Week.Periods[untimed].Label))
	}
	s := &Schedule{Span: span, x: x}
	bound := s.boundSemester
	if isSession(p) {
		bound = s.boundSession
	}
	if err := bound(); err != nil {
		return nil, err
	}
	s.students, s.problems, s.marks = sync.OnceValue(s.listStudents), sync.OnceValue(s.findProblems), sync.OnceValue(s.markClasses)
	s.listWeekly()
	s.applyChanges()
	return s, nil
}

func (s *Schedule) boundSession() error {
	s.session = map[timetable.Date][]int{}
	for i, day := range s.x.Project.Week.Days {
		if day.Date.IsZero() {
			return message.Error("a calendar needs the date of {day, quoted}, as the other days have: give it one", message.With("day", day.Name))
		}
		s.session[day.Date] = append(s.session[day.Date], i)
	}
	days := slices.SortedFunc(maps.Keys(s.session), Compare)
	s.Span = Span{days[0], days[len(days)-1]}
	return nil
}

func (s *Schedule) boundSemester() error {
	if err := s.Span.Check(); err != nil {
		return err
	}
	p := *s.x.Project
	p.Semester.First, p.Semester.Last = cmp.Or(p.Semester.First, s.Span.First), cmp.Or(p.Semester.Last, s.Span.Last)
	var known bool
	if s.calendar, known = p.Calendar(); !known {
		var names []string
		for _, day := range p.Week.Days {
			names = append(names, day.Name)
		}
		return message.Error("a calendar cannot tell which days of the week {days} are: name them as weekdays, such as Mon and Tue, or give them dates", message.With("days", message.And(message.Names(names)...)))
	}
	teaching := p.TeachingWeeks()
	if s.taught = teaching.Count(); p.Semester.Length > 0 {
		s.lastWeek = teaching.Last()
	} else {
		s.taught += max(0, s.calendar.WeekOf(p.Semester.Last)-timetable.MaxWeeks)
	}
	s.holidays = map[timetable.Date]bool{}
	for _, date := range p.Semester.Holidays {
		s.holidays[date] = true
	}
	return nil
}

func (s *Schedule) listWeekly() {
	x := s.x
	s.placed, s.byDay = make([]*weekly, len(x.Meetings)), make([][]*weekly, len(x.Project.Week.Days))
	for m := range x.Meetings {
		meeting := &x.Meetings[m]
		at, placed := x.Project.Timetable[meeting.ID]
		if at, fits := x.Fit(meeting, at); placed && fits {
			w := &weekly{meeting: meeting, extent: x.Extent(meeting, at)}
			w.booking = Booking{Start: w.extent.Start, End: w.extent.End, Rooms: at.Rooms, Instructors: meeting.TaughtBy()}
			if meeting.Section.StandardTimes != 0 {
				w.chosen = at.Exact.Weeks
			}
			s.placed[m] = w
			for day := range w.extent.Days.All() {
				s.byDay[day] = append(s.byDay[day], w)
			}
		}
	}
}

func (s *Schedule) listStudents() map[timetable.SectionID][]timetable.StudentID {
	students := map[timetable.SectionID][]timetable.StudentID{}
	for _, enrolment := range s.x.Project.Enrolments {
		students[enrolment.Section] = append(students[enrolment.Section], enrolment.Student)
	}
	for _, own := range students {
		slices.Sort(own)
	}
	return students
}

// Index is the project that the schedule is of.
func (s *Schedule) Index() *timetable.Index { return s.x }

// IsSession reports whether the project's days are dates, so that nothing repeats.
func (s *Schedule) IsSession() bool { return s.session != nil }

// WeekOf numbers the date's week in a semester, from 1.
func (s *Schedule) WeekOf(date timetable.Date) int { return s.calendar.WeekOf(date) }

// Week returns the seven days of a semester's week.
func (s *Schedule) Week(number int) Span {
	first := s.calendar.Date(number, 0)
	return Span{first, Add(first, 6)}
}

// LastWeek is the semester's last week, or a later one that a change puts a class in.
func (s *Schedule) LastWeek() int {
	days := s.Days(Span{})
	return s.WeekOf(days[len(days)-1])
}

// DayOf returns the day of the project's week that the date is, or -1.
func (s *Schedule) DayOf(date timetable.Date) int {
	if days := s.daysOf(date); len(days) > 0 {
		return days[0]
	}
	return -1
}

func (s *Schedule) daysOf(date timetable.Date) []int {
	if s.IsSession() {
		return s.session[date]
	}
	if day := s.calendar.DayOf(date); day >= 0 {
		return []int{day}
	}
	return nil
}

// IsHoliday reports whether the date is one of the semester's holidays. An exam session has none.
func (s *Schedule) IsHoliday(date timetable.Date) bool { return s.holidays[date] }

// Holidays lists the holidays in order.
func (s *Schedule) Holidays() []timetable.Date {
	return slices.SortedFunc(maps.Keys(s.holidays), Compare)
}

// InRecess reports whether the date lies in a week without classes.
func (s *Schedule) InRecess(date timetable.Date) bool {
	return !s.IsSession() && s.x.Project.Semester.Recess.Has(s.WeekOf(date))
}

// RecessIn returns the weeks of recess that the span touches.
func (s *Schedule) RecessIn(span Span) timetable.WeekNumbers {
	if span = span.Or(s.Span); s.IsSession() {
		return 0
	}
	return s.x.Project.Semester.Recess & timetable.WeekRange(s.WeekOf(span.First), s.WeekOf(span.Last))
}

// inWeeks is AnyWeeks.Among for one date, which may lie outside the weeks that can be numbered.
func (s *Schedule) inWeeks(weeks timetable.AnyWeeks, date timetable.Date) bool {
	if s.IsSession() {
		return true
	}
	week, recess := s.WeekOf(date), s.x.Project.Semester.Recess
	if recess.Has(week) || s.lastWeek > 0 && week > s.lastWeek {
		return false
	}
	nth := week - (recess & timetable.WeekRange(1, week)).Count()
	switch kind := weeks.Kind; {
	case weeks.Numbers != 0:
		return weeks.Numbers.Has(week)
	case kind == timetable.OddWeeks || kind == timetable.EvenWeeks:
		return (nth%2 != 0) == (kind == timetable.OddWeeks)
	case kind == timetable.FirstHalf || kind == timetable.SecondHalf:
		return (nth <= (s.taught+1)/2) == (kind == timetable.FirstHalf)
	}
	return true
}

func (s *Schedule) meetsInWeekOf(w *weekly, date timetable.Date) bool {
	return s.inWeeks(w.meeting.AnyWeeks(), date) && s.inWeeks(w.chosen, date)
}

func (s *Schedule) meetsOn(w *weekly, date timetable.Date) bool {
	return s.Span.Has(date) && slices.ContainsFunc(s.daysOf(date), w.extent.Days.Has) && s.meetsInWeekOf(w, date)
}

// class returns the meeting's class on one of its usual dates, as the changes leave it.
func (s *Schedule) class(w *weekly, date timetable.Date) Class {
	c := Class{Meeting: w.meeting, Usual: w.booking, OnHoliday: s.holidays[date]}
	c.Usual.Date = date
	if changed := s.byKey[c.Key()]; changed != nil {
		return *changed
	}
	if !c.OnHoliday {
		c.Held = c.Usual
	}
	return c
}

// Series lists the classes of the meeting at that position in the index by their usual dates, whatever became of them.
func (s *Schedule) Series(m int) (classes []Class) {
	w := s.placed[m]
	for date := s.Span.First; w != nil && s.Span.Has(date); date = Add(date, 1) {
		if s.meetsOn(w, date) {
			classes = append(classes, s.class(w, date))
		}
	}
	return classes
}

// Due lists by their usual start the classes that the weekly timetable has on the date, whatever became of them.
func (s *Schedule) Due(date timetable.Date) (classes []Class) {
	if !s.Span.Has(date) {
		return nil
	}
	for _, day := range s.daysOf(date) {
		for _, w := range s.byDay[day] {
			if s.meetsInWeekOf(w, date) {
				classes = append(classes, s.class(w, date))
			}
		}
	}
	slices.SortStableFunc(classes, func(a, b Class) int { return int(a.Usual.Start - b.Usual.Start) })
	return classes
}

// On lists the classes that are really held on the date, by start.
func (s *Schedule) On(date timetable.Date) []Class {
	classes := slices.DeleteFunc(s.Due(date), func(c Class) bool { return c.Held.IsZero() || c.Changes != nil })
	for _, c := range s.arrivals[date] {
		classes = append(classes, *c)
	}
	sortByTime(classes)
	return classes
}

// Days lists in order the dates of a span on which something may be held.
func (s *Schedule) Days(span Span) []timetable.Date {
	days := slices.Collect(maps.Keys(s.arrivals))
	for date := s.Span.First; s.Span.Has(date); date = Add(date, 1) {
		days = append(days, date)
	}
	slices.SortFunc(days, Compare)
	return slices.DeleteFunc(slices.Compact(days), func(date timetable.Date) bool { return !span.Has(date) })
}

// Changed lists the classes that a change touches, by date and start.
func (s *Schedule) Changed() []Class {
	classes := make([]Class, len(s.changed))
	for i, c := range s.changed {
		classes[i] = *c
	}
	sortByTime(classes)
	return classes
}

// weeklyOf lists the section's placed meetings.
func (s *Schedule) weeklyOf(section *timetable.Section) (placed []*weekly) {
	for n := range section.Meetings {
		if w := s.placed[s.x.Position(timetable.MeetingID{Section: section.ID, Number: n + 1})]; w != nil {
			placed = append(placed, w)
		}
	}
	return placed
}

// DueOf is Due for one section.
func (s *Schedule) DueOf(section *timetable.Section, date timetable.Date) (classes []Class) {
	for _, w := range s.weeklyOf(section) {
		if s.meetsOn(w, date) {
			classes = append(classes, s.class(w, date))
		}
	}
	return classes
}
