package gui

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// fixture is the whole window, headless, with a folder for its projects.
type fixture struct {
	*uitest.Window
	t      *testing.T
	shell  *shell
	folder string
}

func newFixture(t *testing.T) *fixture {
	t.Helper()
	f := &fixture{t: t, folder: t.TempDir(), Window: uitest.Blank(t)}
	ui.RememberFolder(ui.ForProject, f.folder)
	f.shell = newShell(f.Window.Window, f.Do)
	t.Cleanup(func() {
		f.settle()
		f.shell.show(nil)
	})
	return f
}

func (f *fixture) settle() {
	f.t.Helper()
	f.Until(func() bool { return !f.shell.host.Working() })
}

func (f *fixture) project() *timetable.Project { return f.shell.host.Session.Project() }

// create writes a project of two meetings, one of them placed, and returns its path.
func (f *fixture) create(name string) string {
	f.t.Helper()
	b := testproject.New()
	b.Section("ALG", "1+1").Terms("CS-1").Instructors("Ada").Place(1, 0, 0)
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, 4, 0, 8)
	path := filepath.Join(f.folder, name+workflow.Extension)
	session, err := workflow.Create(path, b.Project)
	f.check(err)
	f.check(session.Close())
	return path
}

func (f *fixture) check(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f *fixture) open(path string) {
	f.shell.receive([]string{path})
	f.settle()
}

// item finds a menu's item by the start of its label.
func (f *fixture) item(prefix string) *fyne.MenuItem {
	f.t.Helper()
	for _, menu := range f.shell.window.MainMenu().Items {
		if i := slices.IndexFunc(menu.Items, func(item *fyne.MenuItem) bool { return strings.HasPrefix(item.Label, prefix) }); i >= 0 {
			return menu.Items[i]
		}
	}
	f.t.Fatalf("no menu has %q", prefix)
	return nil
}

func (f *fixture) menu(prefix string) {
	f.t.Helper()
	f.item(prefix).Action()
	f.settle()
}

func (f *fixture) expectTitle(want string) {
	f.t.Helper()
	if got := f.shell.window.Title(); got != want {
		f.t.Fatalf("the title is %q, want %q", got, want)
	}
}

func TestTheSampleNeverReplacesAnEarlierOne(t *testing.T) {
	f := newFixture(t)
	f.Click("Try the sample")
	f.settle()
	f.Expect("91 meetings · none placed yet", "There is no timetable yet")
	f.menu("Try the sample")
	f.expectTitle("Sample faculty 2.termweave – Termweave")
}

func TestEveryScreenFitsASmallWindowEmptyOrFull(t *testing.T) {
	f := newFixture(t)
	visit := func() {
		for id, entry := range screenEntries {
			if !applies(ui.ScreenID(id), f.shell.host.Session.Project()) {
				continue
			}
			f.menu(string(entry.title))
			if size := f.shell.window.Content().MinSize(); f.shell.workspace.shown != ui.ScreenID(id) || size.Width > 1280 || size.Height > 640 {
				t.Errorf("%s: screen %d is shown, and needs %v", entry.title, f.shell.workspace.shown, size)
			}
		}
	}
	f.Click("New project")
	f.ChoosePath("Empty")
	f.settle()
	f.Expect("No meetings yet")
	visit()
	f.menu("Try the sample")
	visit()
}

func TestRecentProjectsOpenAndMissingOnesAreForgotten(t *testing.T) {
	f := newFixture(t)
	spring, autumn := f.create("Spring"), f.create("Autumn")
	f.open(spring)
	f.open(autumn)
	f.menu("Close project")
	f.expectTitle("Termweave")
	f.Click("Spring")
	f.settle()
	f.expectTitle("Spring.termweave – Termweave")

	f.check(os.Remove(autumn))
	f.menu("Close project")
	f.Expect("Missing")
	f.Click("Autumn")
	f.settle()
	f.Expect("Restore Autumn.termweave from a backup?")
	if got := recentProjects(); !slices.Equal(got, []string{spring}) {
		t.Fatalf("the recent projects are %q", got)
	}
}

func TestAFileThatIsNotAProjectLeavesTheOpenOneOpen(t *testing.T) {
	f := newFixture(t)
	f.open(f.create("Spring"))
	letter := filepath.Join(f.folder, "Letter.termweave")
	f.check(os.WriteFile(letter, []byte("Dear colleague"), 0o600))
	f.open(letter)
	f.Expect("The project cannot be opened", "not a Termweave project")
	f.expectTitle("Spring.termweave – Termweave")
}

func TestABackupIsRestoredAndUndoTakesThatBack(t *testing.T) {
	f := newFixture(t)
	f.open(f.create("Spring"))
	f.menu("Unplace everything")
	f.menu("Backups…")
	f.Press("Restore")
	f.settle()
	f.Expect("1 meeting placed", "Restored the backup")
	f.menu("Undo")
	f.Expect("none placed yet")
}

func TestADamagedProjectIsOfferedItsBackups(t *testing.T) {
	f := newFixture(t)
	path := f.create("Spring")
	f.check(os.Chtimes(path, time.Time{}, time.Date(2027, 1, 4, 9, 30, 0, 0, time.Local)))
	f.open(path)
	f.menu("Close project")
	f.check(os.Truncate(path, 5000))
	f.open(path)
	f.Expect("Restore Spring.termweave from a backup?", "Monday 4 Jan 2027, 09:30")
	f.Press("Restore")
	f.settle()
	f.Expect("1 meeting placed")
}

func TestAProjectInUseOpensForReadingAndCanBeCopied(t *testing.T) {
	f := newFixture(t)
	path := f.create("Spring")
	other, err := workflow.Open(path)
	f.check(err)
	defer other.Close()
	f.open(path)
	f.Expect("Open for reading only")
	f.Press("Work on a copy…")
	f.Keys(fyne.KeyReturn)
	f.settle()
	f.expectTitle("Spring copy.termweave – Termweave")
	f.menu("Unplace everything")
	f.Expect("none placed yet")
}

func TestNextSemesterStartsFromThisOne(t *testing.T) {
	f := newFixture(t)
	f.open(f.create("Spring"))
	f.menu("Start next semester")
	f.Type("Autumn 2027/28")
	f.Keys(fyne.KeyReturn, fyne.KeyReturn)
	f.settle()
	f.expectTitle("Autumn 2027-28.termweave – Termweave")
	if p := f.project(); p.Semester.Name != "Autumn 2027/28" || len(p.Sections) != 1 || len(p.Exclusions) != 1 || len(p.Timetable) != 0 {
		t.Fatalf("the new semester is %+v", p)
	}
}

func TestNextSemesterTakesTheCoursesThatAreTicked(t *testing.T) {
	b := testproject.New()
	b.Section("CS101", "1").Terms("Year 1").Instructors("Ada")
	b.Section("CS201", "1").Terms("Year 2")
	path := filepath.Join(t.TempDir(), "Spring"+workflow.Extension)
	f := newFixture(t)
	session, err := workflow.Create(path, b.Project)
	f.check(err)
	f.check(session.Close())
	f.open(path)
	for want, tab := range []int{noCourses, someCourses} {
		f.menu("Start next semester")
		f.Type(fmt.Sprint("Autumn ", want))
		tabs := uitest.All[*ui.Tabs](f.Window)
		tabs[len(tabs)-1].Choose(tab)
		if tab == someCourses {
			entries := uitest.All[*ui.Entry](f.Window)
			entries[len(entries)-1].SetText("year 2")
			f.Press("Tick these")
			f.Screenshot("semester")
		}
		f.Press("Continue…")
		f.Keys(fyne.KeyReturn)
		f.settle()
		if p := f.project(); len(p.Sections) != want || len(p.Courses) != want || want > 0 && p.Courses[0].Code != "CS201" || len(p.Instructors) != 1 {
			t.Fatalf("the new semester is %+v", p)
		}
		f.open(path)
	}
}

func TestMenusNameWhatUndoAndRedoWouldDo(t *testing.T) {
	f := newFixture(t)
	if item := f.item("Export"); !item.Disabled || item.Action != nil {
		t.Error("Export is offered with no project open")
	}
	f.open(f.create("Spring"))
	f.menu("Unplace everything")
	f.menu("Undo: Unplace ALG")
	f.Expect("1 meeting placed", "Undone: Unplace ALG")
	f.menu("Redo: Unplace ALG")
	f.Expect("none placed yet")
}

func TestShortcutsWaitWhileADialogIsOpen(t *testing.T) {
	f := newFixture(t)
	f.open(f.create("Spring"))
	f.menu("Unplace everything")
	f.menu("About")
	f.menu("Undo")
	f.menu("Close project")
	f.Press("OK")
	f.Expect("none placed yet")
}

func TestNoShortcutHasTwoCommands(t *testing.T) {
	f := newFixture(t)
	f.open(f.create("Spring"))
	owners := map[string]string{}
	for _, menu := range f.shell.window.MainMenu().Items {
		for _, item := range menu.Items {
			if item.Shortcut == nil {
				continue
			}
			name := item.Shortcut.ShortcutName()
			if owners[name] != "" {
				t.Errorf("%s is both %s and %s", name, owners[name], item.Label)
			}
			owners[name] = item.Label
		}
	}
}

func TestTypingIsSavedBeforeTheWindowTurnsElsewhere(t *testing.T) {
	f := newFixture(t)
	f.open(f.create("Spring"))
	f.menu("Rooms")
	f.menu("Add")
	f.Type("Hall")
	f.Keys(fyne.KeyTab)
	f.Type("x")
	f.menu("Courses")
	if f.shell.workspace.shown != ui.RoomsScreen {
		t.Fatal("the window left a room that cannot be saved")
	}
	f.Type("40")
	f.menu("Courses")
	if rooms := f.project().Rooms; len(rooms) != 1 || rooms[0].Capacity != 40 || f.shell.workspace.shown != ui.CoursesScreen {
		t.Fatalf("the rooms are %+v", rooms)
	}
}

func TestTheStatusBarSaysWhileTheProjectIsImpossible(t *testing.T) {
	f := newFixture(t)
	f.open(f.create("Spring"))
	f.check(f.shell.host.TryEdit("Lengthen", func(p *timetable.Project) error {
		p.Sections[0].Meetings[1].Length = len(p.Week.Periods) + 1
		return nil
	}))
	f.settle()
	f.Expect("Impossible: 1 cause")
	if f.menu("Undo"); strings.Contains(f.Text(), "Impossible") {
		t.Fatalf("after Undo the window shows %s", f.Text())
	}
}

func TestQuittingKeepsTypingAndTheSize(t *testing.T) {
	f := newFixture(t)
	path := f.create("Spring")
	f.open(path)
	f.shell.window.Resize(fyne.NewSize(1400, 800))
	f.menu("Rooms")
	f.menu("Add")
	f.Type("Hall")
	f.shell.host.Background(func() {}, func() {})
	f.menu("Quit")
	session, err := workflow.Open(path)
	f.check(err)
	defer session.Close()
	if f.check(session.ReadOnly()); rememberedSize() != fyne.NewSize(1400, 800) {
		t.Errorf("the size remembered is %v", rememberedSize())
	}
	if rooms := session.Project().Rooms; len(rooms) != 1 {
		t.Errorf("the rooms are %+v", rooms)
	}
}

func TestStandardTimesJoinTheSidebarOnceThereAreAny(t *testing.T) {
	f := newFixture(t)
	f.Click("New project")
	f.ChoosePath(filepath.Join(f.folder, "p"+workflow.Extension))
	f.settle()
	listed := func() bool {
		return slices.Contains(f.shell.workspace.sidebar.rows, sidebarRow{screen: ui.StandardTimesScreen})
	}
	f.menu("Week")
	if listed() {
		t.Fatal("a new project lists standard times")
	}
	f.Press("Standard times…")
	f.Press("Add the usual US times…")
	f.Press("Add")
	if f.Click("Rooms"); !listed() || f.shell.workspace.shown != ui.RoomsScreen {
		t.Fatalf("listed: %v; shown: %v", listed(), f.shell.workspace.shown)
	}
	if f.menu("Undo"); listed() {
		t.Fatal("standard times stay listed once they are undone")
	}
}
