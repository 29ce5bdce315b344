package realwindow

import (
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// create writes a project of two placed sections that Ada teaches, and returns its path.
func (u *user) create() string {
	u.t.Helper()
	b, file := testproject.New(), u.path("autumn.termweave")
	b.Room("Hall", 80)
	b.Section("ALG", "1").Terms("Year 1").Instructors("Ada")
	b.Section("GEO", "1").Terms("Year 1").Instructors("Ada")
	for day, section := range b.Sections {
		b.Timetable[timetable.MeetingID{Section: section.ID, Number: 1}] = timetable.Placement{Day: day, Rooms: []timetable.RoomID{b.Rooms[0].ID}}
	}
	session, err := workflow.Create(file, b.Project)
	if err != nil {
		u.t.Fatal(err)
	}
	session.Close()
	return file
}

func (u *user) open(file string) string {
	u.t.Helper()
	u.keys("ctrl+o")
	u.answer("Open a project", file)
	u.see("2 meetings placed")
	return file
}

// tabTo presses Tab until the button has the focus.
func (u *user) tabTo(label string) {
	u.t.Helper()
	for range 40 {
		u.keys("Tab")
		var focused fyne.Focusable
		fyne.DoAndWait(func() { focused = window.Canvas().Focused() })
		if button, ok := focused.(*ui.Button); ok && button.Text == label {
			return
		}
	}
	u.t.Fatalf("Tab never reaches %s", label)
}

func rooms(count int) func(*timetable.Project) bool {
	return func(p *timetable.Project) bool { return len(p.Rooms) == count }
}

func TestShortcutsWorkWhereverTheFocusIs(t *testing.T) {
	u := newUser(t)
	file := u.open(u.create())
	u.click("Rooms")
	for _, place := range []struct {
		focus  func()
		isText bool
	}{
		{func() { u.click("Rooms") }, false},
		{func() {
			u.clickAt(first(u, "the tabs", anyOne, func(tabs *ui.Tabs) fyne.Position { return middle(tabs).SubtractXY(95, 0) }))
		}, false},
		{func() { u.clickAt(fyne.NewPos(700, 58)) }, false},
		{func() { u.tabTo("Export") }, false},
		{func() { u.keys("ctrl+f") }, true},
	} {
		fyne.DoAndWait(func() { fyne.CurrentApp().Clipboard().SetContent("Name\tCapacity\nAnnex\t12\n") })
		place.focus()
		u.keys("ctrl+v")
		u.see("The first row holds headings")
		u.screenshot("paste")
		u.press("Paste")
		u.saved(file, "the pasted room", rooms(2))
		u.dialogsClosed()

		u.click("Annex")
		place.focus()
		u.keys("ctrl+d")
		u.saved(file, "the duplicate", rooms(3))
		if place.isText {
			break
		}
		place.focus()
		u.keys("Delete")
		u.saved(file, "the duplicate to go", rooms(2))
		u.keys("ctrl+a", "ctrl+c")
		u.see("Copied 2 rooms")
		u.keys("ctrl+z", "ctrl+z", "ctrl+z")
		u.saved(file, "all to be undone", rooms(1))
	}

	// A field of the page that is left must not keep the keys.
	u.click("Buildings")
	u.keys("ctrl+v")
	u.press("Paste")
	u.saved(file, "the pasted building", func(p *timetable.Project) bool { return len(p.Buildings) == 1 })
	u.dialogsClosed()

	u.click("Timetable")
	u.clickAt(u.slot(mon, 0))
	u.click("Timetable")
	u.keys("l")
	u.saved(file, "the lock", func(p *timetable.Project) bool {
		return p.Timetable[timetable.MeetingID{Section: p.Sections[0].ID, Number: 1}].Locked
	})
}

func TestEnterPressesTheFocusedButton(t *testing.T) {
	u := newUser(t)
	file := u.open(u.create())
	u.keys("ctrl+4", "ctrl+n")
	u.write("Annex\t12")
	u.tabTo("Add")
	u.keys("Return")
	u.saved(file, "the new room", rooms(2))

	u.click("Annex")
	u.keys("Return")
	u.write("Attic")
	u.tabTo("Save")
	u.screenshot("save-focused")
	u.keys("KP_Enter")
	u.saved(file, "the new name", func(p *timetable.Project) bool { return p.Rooms[1].Name == "Attic" })

	// Enter on Cancel must not press the dialog's chief button.
	u.click("Hall")
	for _, key := range []string{"Return", "Escape"} {
		u.keys("Delete")
		u.see("Delete room Hall?")
		u.tabTo("Cancel")
		u.keys(key)
		u.dialogsClosed()
		u.saved(file, "both rooms", rooms(2))
	}
	u.keys("Delete")
	u.tabTo("Delete")
	u.keys("Return")
	u.saved(file, "the room to go", rooms(1))
}

func TestTheStatusCountsUnstaffedSections(t *testing.T) {
	u := newUser(t)
	u.open(u.create())
	u.see("every wish met")
	u.click("Instructors")
	u.click("Ada")
	u.keys("Delete")
	u.see("without an instructor")
	u.screenshot("delete-instructor")
	u.keys("Return")
	u.see("no clashes · 2 sections without an instructor", "2 sections have lost their instructor")
	u.until("the status to drop its praise", func() bool { return !strings.Contains(text(), "every wish met") })
	u.screenshot("unstaffed")
	u.keys("ctrl+z")
	u.see("every wish met")
}

func TestTheWindowTellsOfMissingBackupsAndOfARescuedSolve(t *testing.T) {
	u := newUser(t)
	file := u.create()
	if err := os.WriteFile(file+".backups", nil, 0o644); err != nil {
		t.Fatal(err)
	}
	u.open(file)
	u.see("no backup is being made")

	reader, err := sql.Open("sqlite", file)
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	if _, err := reader.Exec("BEGIN; SELECT count(*) FROM rooms"); err != nil {
		t.Fatal(err)
	}
	u.startSolve()
	u.see("Waiting for another program")
	u.screenshot("waiting")
	u.press("Stop and keep the best")
	u.see("could not be saved", "The result is not lost")
	u.screenshot("rescued")
	if kept, _ := filepath.Glob(u.path("autumn-rescued-*.termweave")); len(kept) != 1 {
		t.Errorf("the rescued projects are %v", kept)
	}
	reader.Close()
	u.press("Try again")
	u.until("the run", func() bool {
		session, err := workflow.OpenToRead(file)
		if err != nil {
			return false
		}
		defer session.Close()
		return len(session.Runs()) == 1
	})
}
