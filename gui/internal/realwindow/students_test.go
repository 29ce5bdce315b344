//go:build linux && !ci

package realwindow

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

func TestASchedulerRemediesRequestsAndMovesAStudent(t *testing.T) {
	u := newUser(t)
	b, file := testproject.SmallCollege(), u.path("autumn.termweave")
	session, err := workflow.Create(file, b.Project)
	if err != nil {
		t.Fatal(err)
	}
	session.Close()

	u.keys("ctrl+o")
	u.answer("Open a project", file)
	u.click("Students")
	u.see("9 of 12 requests met", "ART100 is full.", "Raise the limit of ART100 from 2 to 3")
	u.screenshot("students-unmet")
	u.press("Apply")
	u.see("10 of 12 requests met")
	u.keys("ctrl+z")
	u.see("9 of 12 requests met")

	u.click("A student's week")
	u.see("Online", "No set time: THE500.")
	u.click("2 seats left · with BIO101-B")
	u.see("With BIO101-B.")
	u.click("Pin the student")
	u.screenshot("students-week")
	u.press("Pick")
	u.saved(file, "Ann pinned in the other lecture", func(p *timetable.Project) bool {
		x, ann := timetable.NewIndex(p), b.Student("Ann")
		return x.Student(ann).Pinned && slices.ContainsFunc(x.Taken(ann), func(s *timetable.Section) bool { return s.Name == "B" })
	})

	u.click("Rosters")
	u.click("BIO101-B")
	u.click("Cy")
	u.click("2 seats left · with BIO101-A1")
	u.screenshot("students-roster")
	u.press("Move")
	u.see("Cy is now in BIO101-A and BIO101-A1")
}
