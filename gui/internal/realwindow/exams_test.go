//go:build linux && !ci

package realwindow

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

func TestTheSampleBecomesASolvedExamSession(t *testing.T) {
	u := newUser(t)
	teaching, err := workflow.Create(u.path("spring.termweave"), assets.Sample())
	if err != nil {
		t.Fatal(err)
	}
	teaching.Close()
	u.keys("ctrl+o")
	u.answer("Open a project", u.path("spring.termweave"))
	u.see("RESULTS")
	u.click("Week")
	u.press("Make an exam session…")
	u.see("in 20 sittings on 10 days")
	u.screenshot("exams-plan")
	u.press("Continue…")
	u.see("File name")
	u.keys("ctrl+a")
	path := u.path("exams.termweave")
	u.answer("Where shall the exam session be saved?", path)
	u.see("This is the exam session")

	u.keys("ctrl+r")
	u.choose("5 s")
	u.screenshot("exams-solve")
	u.keys("Return")
	u.see("The timetable is ready")
	u.keys("Escape")
	u.dialogsClosed()
	u.screenshot("exams-week")
	solved := u.saved(path, "the duties", func(p *timetable.Project) bool { return len(p.Choices.Duties) >= len(p.Sections) })

	u.click("Seats and duties")
	u.see("invigilators, with at most")
	u.click(timetable.NewIndex(solved).Name(solved.Choices.Duties[0].Instructor.Holder()))
	u.press("Give to someone else…")
	u.press("Give the duty")
	u.see("now invigilates")
	u.saved(path, "a sound roster", func(p *timetable.Project) bool {
		return !slices.Equal(p.Choices.Duties, solved.Choices.Duties) && timetable.NewIndex(p).Cost(p.Timetable).Hard == 0
	})
	u.click("Seats")
	u.see("Seat", " seats")
}
