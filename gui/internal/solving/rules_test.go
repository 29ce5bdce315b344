package solving

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
)

func TestObjectivesArePickedFromTheRulesAndLeadToTheTradeOffs(t *testing.T) {
	// The shared meeting cannot be near both the term's other meeting and the instructor's.
	b := testproject.Bare(1, 9)
	b.UseRuleSet(timetable.DepartmentWeek)
	b.Section("Early", "1").Terms("T").Preset(1, 0, 0, "")
	b.Section("Late", "1").Instructors("Ada").Preset(1, 0, 8, "")
	b.Section("Shared", "1").Terms("T").Instructors("Ada")
	w, d := open(t, b.Project)
	d.settings.method.SetSelected(tuning.Title("nsga2").String())
	w.Click("Advanced: NSGA-II")
	d.settings.seed.set("1")
	d.settings.iterations.set("1")
	w.Click(describe.Kind(timetable.TermGaps).String())
	w.Press("Solve")
	w.Expect("two or more rules")
	w.Click(describe.Kind(timetable.InstructorGaps).String())
	w.Screenshot("objectives")
	w.Press("Solve")
	w.Settle()
	if settings := w.Session.Runs()[0].Settings; !slices.Contains(settings, timetable.Setting{Key: "objectives", Value: "term-gaps,instructor-gaps"}) {
		t.Errorf("the run has the settings %v", settings)
	}
	w.Press("Choose a trade-off…")
	w.Expect("Option 1", "Use this timetable")
	w.Screenshot("trade-offs-solved")
}
