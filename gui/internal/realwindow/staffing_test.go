//go:build linux && !ci

package realwindow

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestAChairStaffsTheDepartmentAndSomeoneLeaves(t *testing.T) {
	u := newUser(t)
	b, file := testproject.ChairsDepartment(), u.path("autumn.termweave")
	solved, err := solver.Solve(t.Context(), b.Project, solver.Options{Iterations: 500, Threads: 1, Seed: 1})
	if err != nil || solved.Cost.Hard > 0 {
		t.Fatal("the department was not solved: ", err)
	}
	b.Timetable = solved.Timetable
	session, err := workflow.Create(file, b.Project)
	if err != nil {
		t.Fatal(err)
	}
	session.Close()
	drawn := func(text string) fyne.Position {
		return first(u, text, func(t *canvas.Text) bool { return t.Text == text }, uitest.MiddleOf)
	}

	u.keys("ctrl+o")
	u.answer("Open a project", file)
	u.click("Staffing")
	u.see("Unstaffed: 13")
	u.pull(drawn("GEO102"), drawn("Kwame Osei-Brandt"))
	u.see("Give GEO102 to Kwame Osei-Brandt", "which costs 2")
	u.screenshot("staffing-drag")
	u.release()
	u.see("Unstaffed: 12")
	u.press("Fix as named")
	u.see("is named for it")

	u.press("Choose instructors")
	u.see("staffs every section")
	u.screenshot("staffing-proposal")
	u.press("Accept")
	u.see("15 of 15 sections staffed")
	u.click("GEO301")
	u.screenshot("staffing-board")
	u.keys("Return")
	u.see("Who teaches GEO301?")
	u.screenshot("staffing-give")
	u.keys("Escape")
	u.dialogsClosed()

	u.press("Someone leaves…")
	u.see("Who leaves?")
	u.write("Ines\n")
	u.see("Hand over the sections of Ines Valcarce", "Ines Valcarce → Noor Haddadi")
	u.screenshot("staffing-leaves")
	u.press("Accept")
	ines := b.Instructor("Ines Valcarce")
	u.saved(file, "a sound timetable without Ines", func(p *timetable.Project) bool {
		x := timetable.NewIndex(p)
		return x.Load(ines) == 0 && x.Cost(p.Timetable).Hard == 0
	})
	u.keys("ctrl+z")
	u.saved(file, "Ines back", func(p *timetable.Project) bool { return timetable.NewIndex(p).Load(ines) > 0 })
}
