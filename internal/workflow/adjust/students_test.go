package adjust_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
)

func TestStudentsFollowADraggedSection(t *testing.T) {
	b := testproject.SmallCollege()
	x := timetable.NewIndex(b.Project)
	report := x.Score(b.Timetable)
	board := adjust.NewBoard(x, b.Timetable, &report)
	for _, c := range []struct {
		course string
		to     adjust.Slot
		want   sectioning.Effect
	}{
		{"ART100", adjust.Slot{Day: 0, Start: 0}, sectioning.Effect{Moved: 2}},
		{"GEO200", adjust.Slot{Day: 4, Start: 2}, sectioning.Effect{Unmet: -1}},
		{"WEB110", adjust.Slot{Day: 0, Start: 1}, sectioning.Effect{Unmet: 1, Moved: 1}},
	} {
		id := timetable.MeetingID{Section: x.Ways(b.Course(c.course))[0].Parts[0].Sections[0].ID, Number: 1}
		plan, aim := adjust.NewPlan(board, id, timetable.Holder{}), adjust.Aim{Slot: c.to}
		outcome := plan.Judge(aim)
		if blocked, _, _ := plan.Estimate(c.to); blocked || outcome.Clashes() || outcome.Students != c.want {
			t.Errorf("%s: blocked %v, worse %v, students %+v", c.course, blocked, outcome.Worse, outcome.Students)
		}
		change, _ := board.Adopt(plan.Apply(aim))
		p := b.Clone()
		if err := change(p); err != nil {
			t.Fatal(err)
		}
		if hard := timetable.Score(p, p.Timetable).Cost.Hard; hard != report.Cost.Hard+c.want.Unmet {
			t.Errorf("%s: the drop leaves %d hard violations, after %d", c.course, hard, report.Cost.Hard)
		}
	}
}
