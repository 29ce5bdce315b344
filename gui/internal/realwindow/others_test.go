//go:build linux && !ci

package realwindow

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

func TestAnotherDepartmentIsBookedAndThenCombined(t *testing.T) {
	u := newUser(t)
	save := func(name, instructor string, day int) string {
		b := testproject.New()
		b.Room("Hall", 50)
		b.Section(name[:3]+"101", "2").Terms(name+" 1").Instructors(instructor).Place(1, day, 1, "Hall")
		session, err := workflow.Create(u.path(name+".termweave"), b.Project)
		if err != nil {
			t.Fatal(err)
		}
		defer session.Close()
		return session.Path()
	}
	music, law := save("Music", "Dr. Ines Roth", 0), save("Law", "I. Roth", 2)
	u.keys("ctrl+o")
	u.answer("Open a project", music)
	u.see("Mus101")

	u.keys("ctrl+i")
	u.answer("Import a file", law)
	u.see("Law.termweave adds Law.", "the same person")
	u.choose("Only the timetable, as bookings")
	u.see("gives 1 booking of Law")
	u.choose("The same")
	u.see("Shared instructors: Dr. Ines Roth")
	u.press("Import")
	u.saved(music, "the booking", func(p *timetable.Project) bool { return len(p.Bookings) == 1 && len(p.Bookings[0].Holders) == 2 })
	u.dialogsClosed()

	u.keys("ctrl+i")
	u.answer("Import a file", law)
	u.see("Bookings: 1 deleted")
	u.screenshot("combine")
	u.press("Import")
	u.saved(music, "both departments", func(p *timetable.Project) bool { return len(p.Sections) == 2 && len(p.Instructors) == 1 })
	u.dialogsClosed()
}
