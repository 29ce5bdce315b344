package adjusting

import (
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// studentsHint says how many students a move that breaks nothing would cost or free. It reports false if that is none.
func studentsHint(o *adjust.Outcome) (weekgrid.Hint, bool) {
	freed := o.Students.Freed()
	count := message.With("count", max(freed, -freed))
	switch {
	case o.Clashes() || freed == 0:
		return weekgrid.Hint{}, false
	case freed > 0:
		return weekgrid.Hint{Verdict: weekgrid.Free, Label: ui.Say("Frees {count, plural, one {# student} other {# students}}", count), Brief: ui.Say("{count, number} freed", count)}, true
	}
	return weekgrid.Hint{Verdict: weekgrid.Costly, Label: ui.Say("Costs {count, plural, one {# student} other {# students}}", count), Brief: ui.Say("{count, number} lost", count)}, true
}

// adoptMove saves a move by hand, and the students' changes of section, as one step. It then says what was done.
func (s *Screen) adoptMove(label string, board *adjust.Board, t timetable.Timetable, id timetable.MeetingID, done string) {
	change, students := board.Adopt(t)
	if s.host.Edit(label, change) {
		s.reveal(id)
		s.host.Notify(dotted(done, ui.Render(students.Say())))
	}
}
