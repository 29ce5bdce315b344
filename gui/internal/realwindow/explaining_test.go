//go:build linux && !ci

package realwindow

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/canvas"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestAnImpossibleEditIsExplainedMendedAndRepaired(t *testing.T) {
	u := newUser(t)
	b, file := testproject.Builder{Project: assets.Sample()}, u.path("spring.termweave")
	solved, err := solver.Solve(t.Context(), b.Project, solver.Options{Iterations: 3000, Threads: 1, Seed: 1})
	if err != nil || solved.Cost.Hard > 0 {
		t.Fatal("the sample was not solved: ", err)
	}
	b.Timetable = solved.Timetable
	lost := timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}
	b.Exclude(b.Sections[0].Instructors[0].Holder(), timetable.Forbidden, b.Timetable[lost].Day, 0, len(b.Week.Periods)-1)
	b.Section("GEO900", "1").Size(900)
	session, err := workflow.Create(file, b.Project)
	if err != nil {
		t.Fatal(err)
	}
	session.Close()

	u.keys("ctrl+o")
	u.answer("Open a project", file)
	u.click("Check")
	u.see("No timetable is possible", "GEO900 needs a room")
	u.screenshot("check")
	u.keys("ctrl+r")
	u.see("1 cause")
	u.screenshot("advice")
	u.press("Mend it…")
	u.see("A whole timetable was then found")
	u.screenshot("remedies")
	u.press("Apply")
	u.see("Nothing impossible was found")

	u.click("Suggest")
	u.see("No meeting is selected")
	u.clickAt(u.slot(b.Timetable[lost].Day, b.Timetable[lost].Start))
	u.see("Mends:")
	u.screenshot("suggest")
	u.clickAt(first(u, "what it mends", func(t *canvas.Text) bool { return strings.HasPrefix(t.Text, "Mends:") }, uitest.MiddleOf))
	u.see("Preview:")
	u.screenshot("suggest-preview")
	u.press("Close")

	u.keys("ctrl+shift+r")
	u.see("restores every hard rule")
	u.screenshot("repair")
	u.press("Show in the week")
	u.see("Preview: the fewest changes")
	u.press("Accept")
	u.saved(file, "a sound timetable", func(p *timetable.Project) bool { return timetable.Score(p, p.Timetable).Cost.Hard == 0 })
}
