package adjusting

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sheet lays out a holder's view. That of a department, or of everyone, has a
// column for each term, and one for the meetings that are in none of them.
func (s *state) sheet(holder timetable.Holder) *weekgrid.Sheet {
	sheet := &weekgrid.Sheet{Week: s.Project.Week}
	if holder.Kind == timetable.DepartmentHolder || holder.Kind == timetable.Everyone {
		for _, term := range s.Views(timetable.TermHolder) {
			if holder.Kind == timetable.Everyone || s.HomeDepartment(term).Holder() == holder {
				sheet.Grids, sheet.Overview = append(sheet.Grids, s.grids.Grid(term)), true
			}
		}
	}
	if !sheet.Overview {
		sheet.Grids = []timetable.Grid{s.grids.Grid(holder)}
		return sheet
	}
	inTerm := func(id timetable.MeetingID) bool {
		return slices.ContainsFunc(s.Section(id.Section).Terms, func(attending timetable.TermGroup) bool {
			return holder.Kind == timetable.Everyone || s.Term(attending.Term).Department.Holder() == holder
		})
	}
	if rest := slices.DeleteFunc(s.meetings(holder), inTerm); len(rest) > 0 {
		sheet.Grids = append(sheet.Grids, s.gridOf(ui.Say("Other meetings"), holder, rest))
	}
	return sheet
}

// gridOf lays out only some of a holder's meetings.
func (s *state) gridOf(title string, holder timetable.Holder, meetings []timetable.MeetingID) timetable.Grid {
	placed, wanted := timetable.Timetable{}, map[timetable.MeetingID]bool{}
	for _, id := range meetings {
		if wanted[id] = true; s.Placed(id) {
			placed[id] = s.Timetable[id]
		}
	}
	grid := s.Grids(placed).For(ui.Reader).Grid(holder)
	grid.Title, grid.Unplaced = title, slices.DeleteFunc(grid.Unplaced, func(c timetable.Card) bool { return !wanted[c.Meeting] })
	return grid
}

// summary says what the holder is and how full its week is.
func (s *state) summary(holder timetable.Holder, meetings []timetable.MeetingID) string {
	about := ""
	switch holder.Kind {
	case timetable.RoomHolder:
		about = describeRoom(s.Index, s.Room(timetable.RoomID(holder.ID)))
	case timetable.TermHolder, timetable.InstructorHolder:
		about = s.Name(s.HomeDepartment(holder).Holder())
	default:
	}
	periods, missing := 0, ""
	for _, id := range meetings {
		periods += s.Meeting(id).Length
	}
	if unplaced := len(meetings) - countFunc(meetings, s.Placed); unplaced > 0 {
		missing = ui.Say("{count, number} not placed", message.With("count", unplaced))
	}
	return dotted(ui.Say("{count, plural, one {# meeting} other {# meetings}}", message.With("count", len(meetings))), missing, ui.Say("{count, plural, one {# period} other {# periods}}", message.With("count", periods)), about)
}
