package page

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// InWeek returns the same source for one week of the semester, counted from 1. Week 0 is the usual week.
func (s *Source) InWeek(week int) *Source {
	narrowed := *s
	narrowed.week = week
	narrowed.calendar, narrowed.hasDates = s.Project.Calendar()
	narrowed.changes = s.changesIn(week)
	return &narrowed
}

// grid is what the holder's page shows. All that sets one week apart from the usual one is applied here.
func (s *Source) grid(holder timetable.Holder) *timetable.Grid {
	grid := s.Grids().InWeek(s.week).Grid(holder)
	grid.Blocks = slices.DeleteFunc(grid.Blocks, func(block timetable.Block) bool { return s.dayOff(block.Day) != "" })
	s.changes.Apply(&grid)
	for i := 0; s.HasSittings() && i < len(grid.Blocks); i++ {
		grid.Blocks[i].Rooms = s.examRooms(s.exam(s.Meeting(grid.Blocks[i].Meeting)))
	}
	return &grid
}

// Shows reports whether the holder has any meeting or duty in the weeks that are shown.
func (s *Source) Shows(holder timetable.Holder) bool {
	if s.week == 0 {
		return len(s.MeetingsOf(holder))+len(s.dutiesOf(holder)) > 0
	}
	grid := s.grid(holder)
	return len(grid.Blocks)+len(grid.Unplaced)+len(s.changes.Remarks(holder)) > 0
}

// date returns the day's date in the one week that is shown, if there is such a week and the semester has dates.
func (s *Source) date(day int) (timetable.Date, bool) {
	if s.week == 0 || !s.hasDates {
		return timetable.Date{}, false
	}
	return s.calendar.Date(s.week, day), true
}

// dayOff says why a day of the one week has no classes, or nothing.
func (s *Source) dayOff(day int) message.Pattern {
	semester := &s.Project.Semester
	switch date, dated := s.date(day); {
	case semester.Recess.Has(s.week):
		return "{day} (recess)"
	case !dated:
		return ""
	case slices.Contains(semester.Holidays, date):
		return "{day} (holiday)"
	case date.Time().Before(semester.First.Time()) || !semester.Last.IsZero() && date.Time().After(semester.Last.Time()):
		return "{day} (no classes)"
	}
	return ""
}

// dayHeading is DayTitle, with the date when one week is shown.
func (s *Source) dayHeading(day int) string {
	heading := s.DayTitle(day)
	if date, dated := s.date(day); dated {
		heading = describe.Date(date.Time(), "{name} {day} {shortMonth}", message.With("name", heading)).For(s.Reader)
	}
	if off := s.dayOff(day); off != "" {
		return s.Say(off, message.With("day", heading))
	}
	return heading
}

// WeekName names the one week that is shown, with its dates. It is empty for the usual week.
func (s *Source) WeekName() string {
	if s.week == 0 {
		return ""
	}
	return describe.NumberedWeek(s.Project, s.week).For(s.Reader)
}
