package calendar

import (
	"errors"
	"time"
	_ "time/tzdata" // Windows has no zone files

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ErrNoDates says that neither the options nor the project give the calendar's bounds.
var ErrNoDates = message.Error("a calendar needs the semester's first and last day: set them in the project, or give them with the export")

// Schedule is the classes of a project that fall within a calendar's bounds.
type Schedule struct {
	source  *page.Source
	classes *dates.Schedule
	// zone is nil when times are those of whoever reads them.
	zone *time.Location
	// shown is open at an end that cuts off no teaching day, so that the whole series has every make-up.
	shown dates.Span
	// first starts the semester's first week, or the exam session.
	first timetable.Date
	// series sets these events' ids apart from those of the whole semester's weekly events, for which it is empty.
	series string
}

// NewSchedule bounds the calendar by two days, either of which may be left to the semester.
func NewSchedule(source *page.Source, bounds dates.Span) (*Schedule, error) {
	s := &Schedule{source: source, shown: bounds}
	if name := source.Project.Semester.TimeZone; name != "" {
		var err error
		if s.zone, err = time.LoadLocation(name); err != nil || s.zone == time.Local {
			return nil, message.Error("the semester's time zone {zone, quoted} is unknown: give a name such as Europe/Istanbul, or none", message.With("zone", name))
		}
	}
	bound := s.boundSemester
	if source.Dated() {
		bound = s.boundSession
	}
	return s, bound()
}

func (s *Schedule) boundSession() (err error) {
	if s.classes, err = s.source.Schedule(dates.Span{}); err != nil {
		return err
	}
	s.first = s.classes.Span.First
	// A semester may have several sessions, such as its midterms and its finals.
	s.series = " session " + s.first.String() //wording:fixed Part of an id.
	return nil
}

func (s *Schedule) boundSemester() (err error) {
	semester := dates.SemesterSpan(s.source.Project).Or(s.shown)
	bounds := s.shown.Or(semester)
	if err = bounds.Check(); errors.Is(err, dates.ErrNoDates) {
		return ErrNoDates
	} else if err != nil {
		return err
	}
	if s.classes, err = s.source.Schedule(semester.Union(bounds)); err != nil {
		return err
	}
	s.first, s.shown = s.classes.Week(1).First, dates.Span{}
	// A part is told by no one meeting's dates, so that a meeting keeps its id when it moves.
	part, whole := s.teachingDays(bounds), s.teachingDays(semester)
	if dates.Compare(part.First, whole.First) > 0 {
		s.shown.First = bounds.First
	}
	if dates.Compare(part.Last, whole.Last) < 0 {
		s.shown.Last = bounds.Last
	}
	if s.shown != (dates.Span{}) {
		s.series = " from " + part.First.String() + " to " + part.Last.String() //wording:fixed Part of an id.
	}
	if s.source.IsExams() {
		s.series = " session" + s.series //wording:fixed Part of an id.
	}
	return nil
}

// teachingDays narrows a span to the first and last day on which the weekly timetable could hold anything.
func (s *Schedule) teachingDays(span dates.Span) dates.Span {
	isFree := func(date timetable.Date) bool {
		return dates.Compare(span.First, span.Last) < 0 && (s.classes.DayOf(date) < 0 || s.classes.IsHoliday(date))
	}
	for isFree(span.First) {
		span.First = dates.Add(span.First, 1)
	}
	for isFree(span.Last) {
		span.Last = dates.Add(span.Last, -1)
	}
	return span
}
