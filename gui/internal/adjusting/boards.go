package adjusting

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// A board has a row for each holder of a kind. As a view, it is the holder of that kind with no ID.
var boards = map[timetable.HolderKind]struct {
	// rest titles the row of the meetings that are in no other.
	name, rest message.Pattern
}{
	timetable.TermHolder:       {"All terms", "Other meetings"},
	timetable.InstructorHolder: {"All instructors", "No instructor"},
	timetable.RoomHolder:       {"All rooms", "No room"},
}

func isBoard(view timetable.Holder) bool { return view.ID == 0 && view.Kind != timetable.Everyone }

// holderOf returns whose meetings a view shows. A board shows everyone's.
func holderOf(view timetable.Holder) timetable.Holder {
	if isBoard(view) {
		return timetable.Holder{}
	}
	return view
}

// rows lists the holders of a view's rows: a board's, or the terms of a department or of everyone. Other views have none.
func (s *state) rows(view timetable.Holder) []timetable.Holder {
	switch {
	case isBoard(view):
		return s.Views(view.Kind)
	case view.Kind == timetable.Everyone:
		return s.Views(timetable.TermHolder)
	case view.Kind == timetable.DepartmentHolder:
		return slices.DeleteFunc(s.Views(timetable.TermHolder), func(term timetable.Holder) bool { return s.HomeDepartment(term).Holder() != view })
	}
	return nil
}

// lastRow holds a view's meetings that are in none of its rows, and shows a department's own labelled times.
func (s *state) lastRow(view timetable.Holder, rows []timetable.Holder, week int) (row timetable.Grid, wanted bool) {
	shown := make([]bool, len(s.Meetings))
	for _, holder := range rows {
		for _, m := range s.grids.Meetings(holder) {
			shown[m] = true
		}
	}
	if rest := slices.DeleteFunc(s.meetings(view), func(id timetable.MeetingID) bool { return shown[s.Position(id)] }); len(rest) > 0 {
		return s.gridOf(ui.Say(boards[rows[0].Kind].rest), holderOf(view), week, rest), true
	}
	if view.Kind == timetable.DepartmentHolder && slices.ContainsFunc(s.Project.Exclusions, func(e timetable.Exclusion) bool { return e.Holder == view && e.Label != "" }) {
		return s.gridOf(ui.Say("Instructors"), view, week, nil), true
	}
	return row, false
}

// shorterNames gives an instructor's ever shorter names, and nothing for another holder.
func shorterNames(x *timetable.Index, holder timetable.Holder) []string {
	if instructor := x.Instructor(timetable.InstructorID(holder.ID)); instructor != nil && holder.Kind == timetable.InstructorHolder {
		names := instructor.ShorterNames()
		return names[:]
	}
	return nil
}

// nameWithin returns the first of a view's names that fits the width, or else the shortest.
func (s *state) nameWithin(view timetable.Holder, font ui.Font, width float32) (name string) {
	for _, name = range append([]string{s.name(view)}, shorterNames(s.Index, view)...) {
		if font.Width(name) <= width {
			break
		}
	}
	return name
}

// openRow turns from a board to the week of one of its rows.
func (s *Screen) openRow(holder timetable.Holder) {
	if holder != holderOf(s.viewed) {
		s.view(holder)
	}
}

func (s *Screen) zoom(steps int) {
	s.grid.Zoom(steps)
	s.showZoom()
}

func (s *Screen) showZoom() {
	ui.SetEnabled(s.grid.CanZoom(1), s.zoomIn)
	ui.SetEnabled(s.grid.CanZoom(-1), s.zoomOut)
	if wanted := s.grid.Sheet().Overview; wanted != s.zoomIn.Visible() {
		ui.SetVisible(wanted, s.zoomIn, s.zoomOut)
		s.top.Refresh()
	}
}
