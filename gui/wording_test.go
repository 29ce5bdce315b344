package gui

import (
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave"
	"github.com/termweave/termweave/gui/internal/batch"
	"github.com/termweave/termweave/gui/internal/explaining"
	"github.com/termweave/termweave/gui/internal/tradeoff"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/crashlog"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// tourist reads the whole window in the pseudo-language.
type tourist struct {
	*fixture
	known []string
}

// newTourist opens the project, or for nil stays on the start screen.
func newTourist(t *testing.T, p *timetable.Project) *tourist {
	reader, author := ui.Reader, workflow.Author
	t.Cleanup(func() { ui.Reader, workflow.Author = reader, author })
	ui.Reader, workflow.Author = pseudo.Reader(), pseudo.Reader()
	ui.Reader.InWindow = true
	f := &tourist{fixture: newFixture(t)}
	// Names of files, formats, methods and parameters are the same in every language.
	f.known = []string{productName, workflow.Extension, "backups", "repair", f.folder, crashlog.Folder(), termweave.Version(), runtime.Version(), runtime.GOOS, runtime.GOARCH}
	for _, method := range tuning.Methods() {
		f.known = append(f.known, method.Name)
		for _, p := range method.Parameters {
			f.known = append(append(f.known, p.Key, ui.Capitalise(p.Key), p.Default), p.Choices...)
		}
	}
	for _, format := range output.Formats() {
		f.known = append(f.known, string(format))
	}
	f.known = append(f.known, string(output.LocalPaper("en-US")))
	if p != nil {
		path := filepath.Join(f.folder, "p"+workflow.Extension)
		session, err := workflow.Create(path, p)
		f.check(err)
		f.check(session.Close())
		f.known = append(f.known, pseudo.Names(p)...)
		f.open(path)
	}
	return f
}

// read checks what is drawn and what drop-down lists hold, both during background work and after it.
func (f *tourist) read() {
	f.t.Helper()
	for range 2 {
		shown := f.Text()
		for _, menu := range uitest.All[*ui.Select](f.Window) {
			shown += " " + strings.Join(menu.Options, " ")
		}
		f.judge(shown)
		f.settle()
	}
}

// cut is a word that did not fit, and so cannot be recognised.
var cut = regexp.MustCompile(`[A-Za-z]+…[A-Za-z]*`)

func (f *tourist) judge(shown string) {
	f.t.Helper()
	if escapes := pseudo.Escapes(cut.ReplaceAllString(shown, ""), f.known...); len(escapes) > 0 || shown == "" {
		f.t.Errorf("%q escape from: %s", escapes, shown)
	}
}

func (f *tourist) dismiss() {
	for overlays := f.shell.window.Canvas().Overlays(); overlays.Top() != nil; overlays.Remove(overlays.Top()) {
		f.settle()
	}
}

// run gives each menu's command in turn, and reads what it shows.
func (f *tourist) run(labels ...message.Pattern) {
	f.t.Helper()
	for _, label := range labels {
		f.dismiss()
		f.item(ui.Say(label)).Action()
		f.read()
	}
}

func (f *tourist) press(label message.Pattern) {
	f.t.Helper()
	f.Press(ui.Say(label))
	f.read()
}

func (f *tourist) click(label string) {
	f.t.Helper()
	f.Click(label)
	f.read()
}

// troubled has a clash, a gap, a lock and an unplaced meeting.
func troubled() testproject.Builder {
	b := testproject.New()
	b.Room("Hall", 50)
	b.Room("Den", 5)
	b.Section("ALG", "1+1").Terms("CS-1").Instructors("Ada").Size(20).Place(1, 0, 0, "Hall")
	b.Section("BIO", "1").Terms("CS-1").Instructors("Ada").Students("s1").Place(1, 0, 0, "Hall")
	b.Section("GEO", "1").Terms("CS-1").Instructors("Emmy").Place(1, 0, 3, "Den")
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Undesirable, timetable.EveryDay, 0, 8)
	b.Exclude(b.Term("CS-1").Holder(), timetable.Forbidden, 4, 0, 8)
	b.Courses[0].Department = b.Department("Maths")
	return b
}

func TestTheShellSaysNothingOutsideTheCatalogue(t *testing.T) {
	t.Run("start", func(t *testing.T) {
		f := newTourist(t, nil)
		f.read()
		f.run("New project…", "Open…", "Keyboard shortcuts", "Crash logs", "About")
		f.dismiss()
		f.open("x.termweave")
		f.read()
	})
	f := newTourist(t, troubled().Project)
	f.run("Unplace everything not locked", "Undo", "Redo", "Undo", "verb|Save", "Save a copy…", "Start next semester from this one…", "Backups…",
		"Export…", "Print…", "Runs")
	for _, menu := range f.shell.window.MainMenu().Items {
		for _, item := range menu.Items {
			f.judge(menu.Label + " " + item.Label)
		}
	}
	f.shell.workspace.status.showWarnings()
	f.read()
}

func TestAdjustingSaysNothingOutsideTheCatalogue(t *testing.T) {
	f := newTourist(t, troubled().Project)
	f.read()
	f.click("GEO")
	f.click(ui.Say(explaining.CheckTab))
	f.click(ui.Say(explaining.SuggestTab))
	grid := f.shell.keyTarget()
	for _, key := range []fyne.KeyName{fyne.KeyM, fyne.KeyR, fyne.KeyL, fyne.KeyReturn, fyne.KeyL, fyne.KeyReturn, fyne.KeyUp, fyne.KeyUp, fyne.KeyUp, fyne.KeyReturn, fyne.KeyDelete, fyne.KeyEscape, fyne.KeyM} {
		grid.TypedKey(&fyne.KeyEvent{Name: key})
		f.read()
		f.dismiss()
	}
	f.run("Check whether it is possible…", "Solve one department…", "Fix with fewest changes…")
	f.press("Show in the week")
	f.press("Accept")
	f.run("Fix with fewest changes…", "Runs")
	f.click(ui.Say("Parameters"))
	f.click(ui.Say("What moved ({count, number})", message.With("count", 0)))
	for _, label := range []message.Pattern{"Keep", "Rename", "Delete"} {
		f.press(label)
		f.dismiss()
	}
}

func TestExactTimesSayNothingOutsideTheCatalogue(t *testing.T) {
	b := testproject.New()
	b.Room("Hall", 50)
	b.Semester = timetable.Semester{First: timetable.Date{Year: 2027, Month: 9, Day: 15}, Recess: timetable.WeekRange(2, 2)}
	b.Section("ALG", "1").Terms("CS-1").Standard("3", "Mon/Wed 09:00-10:15", "Tue/Thu 09:30-10:45 1-8").PlaceAt(1, "Mon/Wed 09:00-10:15", "Hall")
	b.ExcludeExactly(b.Term("CS-1").Holder(), timetable.Forbidden, "Tue 09:10-12:20 3-6")
	f := newTourist(t, b.Project)
	f.click("ALG")
	grid := f.shell.keyTarget()
	for _, label := range []message.Pattern{"Set the time…", "Change from a week on…"} {
		grid.TypedKey(&fyne.KeyEvent{Name: fyne.KeyM})
		f.click(ui.Say(label))
		f.dismiss()
	}
	for _, key := range []fyne.KeyName{fyne.KeyReturn, fyne.KeyRight, fyne.KeyEscape, fyne.KeyRightBracket, fyne.KeyRightBracket} {
		grid.TypedKey(&fyne.KeyEvent{Name: key})
		f.read()
	}
}

func TestCausesSayNothingOutsideTheCatalogue(t *testing.T) {
	b := troubled()
	b.Section("ART", "12")
	b.Section("LAW", "1").Size(90)
	f := newTourist(t, b.Project)
	f.click(ui.Say(explaining.CheckTab))
	f.run("Solve…", "Check whether it is possible…")
	f.click("ART")
}

func TestSolvingSaysNothingOutsideTheCatalogue(t *testing.T) {
	f := newTourist(t, troubled().Project)
	f.run("Solve…")
	f.press("Advanced")
	methods := uitest.All[*ui.Select](f.Window)
	menu := methods[slices.IndexFunc(methods, func(s *ui.Select) bool { return len(s.Options) == len(tuning.Methods()) })]
	for i := range slices.Backward(menu.Options) {
		menu.SetSelectedIndex(i)
		f.read()
	}
	// The seed, the threads and the iterations.
	for _, entry := range uitest.All[*ui.Entry](f.Window) {
		entry.SetText("1")
	}
	f.press("Solve")
	f.dismiss()

	result, err := f.shell.host.Session.Solve(t.Context(), tuning.Options{Method: "nsga2", Iterations: 1, Threads: 1})
	f.check(err)
	tradeoff.Show(f.shell.host, result)
	f.read()
	f.press("Keep all in Runs")
	f.dismiss()

	// Without wishes to trade, each run ends at once.
	f.check(f.shell.host.Session.Edit("1", func(p *timetable.Project) error {
		p.Exclusions = nil
		return nil
	}))
	batch.Show(f.shell.host)
	f.read()
	f.press("Run the batch")
	f.run("Runs")
}
