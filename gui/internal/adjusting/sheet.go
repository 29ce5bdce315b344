package adjusting

import (
	"slices"
	"time"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// weekGrid makes every grid that the screen shows: the holder's, in one week or in allWeeks.
func (s *state) weekGrid(grids *timetable.Grids, holder timetable.Holder, week int) timetable.Grid {
	return grids.InWeek(week).Grid(holder)
}

// sheet lays out a holder's view. One that has rows is an overview.
func (s *state) sheet(holder timetable.Holder, week int, changes *dates.WeekView) *weekgrid.Sheet {
	sheet := &weekgrid.Sheet{Week: s.Project.Week, Absent: changes.Absences()}
	add := func(holder timetable.Holder) {
		grid := s.weekGrid(s.grids, holder, week)
		changes.Apply(&grid)
		sheet.Grids = append(sheet.Grids, grid)
	}
	// The day holds every option from the start, so that nothing shifts when a meeting is picked up.
	sheet.From, sheet.To = s.Hours(s.meetings(holder))
	sheet.ToScale = !sheet.Week.HasSittings() && (s.grids.ToScale() || sheet.To != 0 || changes.ToScale())
	rows := s.rows(holder)
	if sheet.Overview = len(rows) > 0; !sheet.Overview {
		add(holderOf(holder))
		return sheet
	}
	for _, row := range rows {
		add(row)
	}
	if last, wanted := s.lastRow(holder, rows, week); wanted {
		sheet.Grids = append(sheet.Grids, last)
	}
	sheet.Shorter = func(holder timetable.Holder) []string { return shorterNames(s.Index, holder) }
	return sheet
}

// gridOf lays out only some of a holder's meetings.
func (s *state) gridOf(title string, holder timetable.Holder, week int, meetings []timetable.MeetingID) timetable.Grid {
	placed, wanted := timetable.Timetable{}, map[timetable.MeetingID]bool{}
	for _, id := range meetings {
		if wanted[id] = true; s.Placed(id) {
			placed[id] = s.Timetable[id]
		}
	}
	grid := s.weekGrid(s.Grids(placed).For(ui.Reader), holder, week)
	s.changesIn(week, wanted).Apply(&grid)
	grid.Title, grid.Unplaced = title, slices.DeleteFunc(grid.Unplaced, func(c timetable.Card) bool { return !wanted[c.Meeting] })
	return grid
}

// summary says what the holder is and how full its week is.
func (s *state) summary(holder timetable.Holder, meetings []timetable.MeetingID, toScale bool) string {
	about := ""
	switch holderOf(holder).Kind {
	case timetable.RoomHolder:
		about = describeRoom(s.Index, s.Room(timetable.RoomID(holder.ID)))
	case timetable.TermHolder, timetable.InstructorHolder:
		about = s.Name(s.HomeDepartment(holder).Holder())
	case timetable.CourseHolder:
		about = s.Course(timetable.CourseID(holder.ID)).Title
	default:
	}
	missing := ""
	if unplaced := len(meetings) - countFunc(meetings, s.Placed); unplaced > 0 {
		missing = ui.Say("{count, number} not placed", message.With("count", unplaced))
	}
	if s.Project.Week.HasSittings() {
		return dotted(ui.Say("{count, plural, one {# exam} other {# exams}}", message.With("count", len(meetings))), missing, about)
	}
	return dotted(ui.Say("{count, plural, one {# meeting} other {# meetings}}", message.With("count", len(meetings))), missing, s.fullness(meetings, toScale), about)
}

// fullness adds up the meetings' periods or, to scale, the minutes of their fullest week.
func (s *state) fullness(meetings []timetable.MeetingID, toScale bool) string {
	if !toScale {
		periods := 0
		for _, id := range meetings {
			periods += s.Meeting(id).Length
		}
		return ui.Say("{count, plural, one {# period} other {# periods}}", message.With("count", periods))
	}
	var minutes [timetable.MaxWeeks + 1]int
	for _, id := range meetings {
		taken := s.Takes(id)
		for week := range taken.Weeks.All() {
			minutes[week] += taken.Days.Count() * int(taken.End-taken.Start)
		}
	}
	if most := slices.Max(minutes[:]); most > 0 {
		return ui.DurationText(time.Duration(most) * time.Minute)
	}
	return ""
}
