package gui

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestDateChangesFromTheSidebarToTheWeek(t *testing.T) {
	f := newFixture(t)
	f.Window.Window.Resize(fyne.NewSize(1366, 768))
	f.Click("New project")
	f.ChoosePath("Dated")
	if f.settle(); strings.Contains(f.Text(), "Date changes") {
		t.Error("a project without dates is shown date changes")
	}
	march := func(day int) timetable.Date { return timetable.Date{Year: 2027, Month: time.March, Day: day} }
	host := f.shell.host
	host.Edit("Fill", func(p *timetable.Project) error {
		b := testproject.Builder{Project: p}
		b.Semester = timetable.Semester{First: march(1), Last: march(26), Holidays: []timetable.Date{march(8)}}
		section := func(code, meetings string) testproject.Section {
			return b.Section(code, meetings).Terms("Year 1").Instructors("Dr " + code)
		}
		section("ALG", "2").Place(1, 0, 0, "Hall").Change(timetable.DateChange{Date: march(8), Kind: timetable.Moved, NewDate: march(13), Note: "Bring your notes"})
		section("BIO", "2").Place(1, 1, 1, "Lab").Change(timetable.DateChange{Date: march(9), Kind: timetable.Moved, NewDate: march(11), Start: 14 * 60})
		section("CHE", "3").Place(1, 2, 5, "Lab").Change(timetable.DateChange{Date: march(10), Kind: timetable.Moved, Room: b.Rooms[0].ID, Instructors: []timetable.InstructorID{b.Instructor("Dr Eve")}})
		section("DRA", "2").Place(1, 4, 0, "Hall").Change(timetable.DateChange{Date: march(11), Kind: timetable.Extra, Start: 15 * 60})
		return nil
	})
	f.Click("Date changes")
	f.Expect("Changes (4)", "Make-up", "Clash")
	f.Screenshot("dates-list")

	host.Go(ui.Place{Screen: ui.TimetableScreen})
	f.Expect("2 date changes clash or have no effect")
	ui.Focus(f.shell.workspace.timetable().KeyTarget().(interface {
		fyne.CanvasObject
		fyne.Focusable
	}))
	f.Keys(fyne.KeyRightBracket, fyne.KeyRightBracket)
	f.Expect("Moved to Thu 11 Mar", "Other room · Substitute", "Dr Eve", "Extra class", "ALG, Sat 13 Mar 09:00–10:50 in Hall")
	f.Click("CHE")
	f.Screenshot("dates-week")
	f.Keys(fyne.KeyM)
	f.Expect("Only on Wed 10 Mar 14:00–16:50")
	f.Keys(fyne.KeyDown, fyne.KeyRight)
	f.Screenshot("dates-menu")
	f.Keys(fyne.KeyReturn)
	f.Expect("Cancelled")
	if changes := host.Session.Project().DateChanges; len(changes) != 4 || changes[3].Kind != timetable.Cancelled || changes[3].Date != march(10) {
		t.Error(changes)
	}
}
