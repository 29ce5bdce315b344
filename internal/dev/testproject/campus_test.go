package testproject_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestACampusIsValidAndHoldsASoundTimetable(t *testing.T) {
	p := testproject.Campus{Departments: testproject.FacultyDepartments, ScopedRules: true}.Project()
	if err := timetable.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	report := timetable.Score(p, p.Timetable)
	if report.Cost.Hard > 0 || report.Placed < 2000 || len(p.Rules) < 1000 {
		t.Errorf("it has %d meetings and %d rules, and costs %+v", report.Placed, len(p.Rules), report.Cost)
	}
}
