package exporting

import (
	"bytes"
	"fmt"
	"image"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func open(t *testing.T) (*uitest.Window, testproject.Builder) {
	b := testproject.New()
	b.Section("CS101", "2").Terms("CS-1").Instructors("Ada Byron").Place(1, 0, 0, "Hall")
	b.Section("MA201", "1").Terms("MA/2").Instructors("Şule Işık").Place(1, 1, 2, "Hall")
	w := uitest.New(t, b.Project)
	w.Window.SetContent(widget.NewLabel(""))
	w.Window.Resize(fyne.NewSize(1280, 720))
	return w, b
}

func choose(w *uitest.Window, t *testing.T, option string) {
	t.Helper()
	for _, menu := range uitest.All[*ui.Select](w) {
		if slices.Contains(menu.Options, option) {
			menu.SetSelected(option)
			w.Settle()
			return
		}
	}
	t.Fatalf("no menu offers %q; the window shows:\n%s", option, w.Text())
}

func tick(w *uitest.Window, t *testing.T, label string) {
	t.Helper()
	checks := uitest.All[*ui.Check](w)
	found := slices.IndexFunc(checks, func(check *ui.Check) bool { return check.Text == label })
	if found < 0 {
		t.Fatalf("there is no box %q; the window shows:\n%s", label, w.Text())
	}
	checks[found].SetChecked(true)
	w.Settle()
}

func exportTo(w *uitest.Window, path string) {
	w.Press("Export…")
	w.ChoosePath(path)
	w.Settle()
}

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func shownPage(w *uitest.Window) *image.RGBA {
	return uitest.All[*canvas.Raster](w)[0].Generator(300, 300).(*image.RGBA)
}

// system stands in for the programs that open files.
type system struct {
	t      *testing.T
	folder string
}

func watchSystem(t *testing.T) system {
	if runtime.GOOS == "windows" {
		t.Skip("Windows opens files through its shell, for which nothing can stand in")
	}
	s := system{t, t.TempDir()}
	t.Setenv("TMPDIR", t.TempDir())
	t.Setenv("PATH", s.folder)
	s.answer(`echo "$1" >> "$PATH/opened"`)
	return s
}

func (s system) answer(script string) {
	for _, opener := range []string{"xdg-open", "open"} {
		if err := os.WriteFile(filepath.Join(s.folder, opener), []byte("#!/bin/sh\n"+script), 0o700); err != nil {
			s.t.Fatal(err)
		}
	}
}

func (s system) opened() []string {
	return strings.Split(strings.TrimSpace(read(s.t, filepath.Join(s.folder, "opened"))), "\n")
}

func TestOneWeekIsOfferedOnlyWhereWeeksDiffer(t *testing.T) {
	w, _ := open(t)
	ShowExport(w.Host)
	if w.Settle(); strings.Contains(w.Text(), "All weeks") {
		t.Errorf("a plain week is offered its weeks:\n%s", w.Text())
	}

	b := testproject.New()
	b.Semester.First = timetable.Date{Year: 2027, Month: 1, Day: 11}
	b.Section("CS101", "1").Terms("CS-1").InWeeks("1-2").Place(1, 0, 0)
	b.Section("CS102", "1").Terms("CS-1").InWeeks("3-6").Place(1, 0, 0)
	w = uitest.New(t, b.Project)
	w.Window.SetContent(widget.NewLabel(""))
	ShowExport(w.Host)
	choose(w, t, "Web page (.html)")
	choose(w, t, "Week 3, 25 Jan – 29 Jan")
	path := filepath.Join(t.TempDir(), "week.html")
	exportTo(w, path)
	if page := read(t, path); !strings.Contains(page, "Monday 25 Jan") || !strings.Contains(page, "CS102") || strings.Contains(page, "CS101") {
		t.Errorf("week 3 is:\n%s", page)
	}

	w.ViewedWeek = func() int { return 2 }
	ShowPrint(w.Host)
	w.Settle()
	if !slices.ContainsFunc(uitest.All[*ui.Select](w), func(menu *ui.Select) bool { return menu.Selected == "Week 2, 18 Jan – 22 Jan" }) {
		t.Errorf("printing does not start from the week on the screen:\n%s", w.Text())
	}
	choose(w, t, "All meetings")
	if text := w.Text(); strings.Contains(text, "Week 2") || strings.Contains(text, "Not ready") {
		t.Errorf("a list keeps the week:\n%s", text)
	}
}

func TestNoExportReplacesTheOpenProject(t *testing.T) {
	w, _ := open(t)
	link := filepath.Join(t.TempDir(), "linked.xlsx")
	if err := os.Symlink(w.Session.Path(), link); err != nil {
		t.Skip(err)
	}
	ShowExport(w.Host)
	exportTo(w, link)
	w.Expect("“linked.xlsx” is the open project itself")
}

func TestExportWritesAWorkbookUnlessToldOtherwise(t *testing.T) {
	w, _ := open(t)
	ShowExport(w.Host)
	w.Settle()
	w.Expect("Excel workbook", "Page 1 of 4 · CS-1")
	w.Screenshot("export")
	path := filepath.Join(t.TempDir(), "week")
	exportTo(w, path)
	book, err := excelize.OpenFile(path + ".xlsx")
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	if sheets := book.GetSheetList(); !slices.Contains(sheets, "CS-1") || !slices.Contains(sheets, "Şule Işık") {
		t.Errorf("the sheets are %q", sheets)
	}
	if !slices.Equal(w.Notices, []string{"Exported week.xlsx"}) || w.Window.Canvas().Overlays().Top() != nil {
		t.Errorf("the notices are %q, and the window shows %q", w.Notices, w.Text())
	}
}

func TestThePreviewFollowsTheChoices(t *testing.T) {
	w, _ := open(t)
	ShowExport(w.Host)
	w.Settle()
	first := shownPage(w)
	w.Press("Next")
	w.Expect("Page 2 of 4 · MA")
	if bytes.Equal(first.Pix, shownPage(w).Pix) {
		t.Error("the second page looks like the first")
	}
	choose(w, t, "Room timetables")
	w.Expect("Page 1 of 1 · Hall")
	if !w.Button("Next").Disabled() || !w.Button("Previous").Disabled() {
		t.Error("a single page can be turned")
	}
	coloured := shownPage(w)
	tick(w, t, "Black and white")
	if bytes.Equal(coloured.Pix, shownPage(w).Pix) {
		t.Error("black and white looks like colour")
	}
}

func TestSearchingNarrowsTheExport(t *testing.T) {
	w, _ := open(t)
	ShowExport(w.Host)
	// Typing while a layout is under way must still end on the last choice.
	test.Type(uitest.All[*ui.Entry](w)[0], "sule")
	w.Settle()
	w.Expect("Page 1 of 1 · Şule Işık")
	choose(w, t, "CSV table (.csv)")
	path := filepath.Join(t.TempDir(), "own.csv")
	exportTo(w, path)
	if text := read(t, path); !strings.Contains(text, "MA201") || strings.Contains(text, "CS101") {
		t.Errorf("the file holds:\n%s", text)
	}
	ShowExport(w.Host)
	w.Expect("CSV table (.csv)")
}

func TestACalendarAsksForItsDatesAndGivesEachInstructorAFile(t *testing.T) {
	w, _ := open(t)
	folder := filepath.Join(t.TempDir(), "calendars")
	exportEach := func() {
		ShowExport(w.Host)
		choose(w, t, "Calendar (.ics)")
		w.Expect("first and last day")
		if !w.Button("Export…").Disabled() {
			t.Fatal("a calendar without dates can be exported")
		}
		dates := uitest.All[*ui.Entry](w)
		dates[0].SetText("1 March")
		w.Expect("“1 March”, is not a date")
		dates[0].SetText("2027-3-1")
		dates[1].SetText("2027-03-26")
		choose(w, t, "Instructor timetables")
		tick(w, t, "A file for each")
		w.Screenshot("export-calendar")
		exportTo(w, folder)
	}
	exportEach()
	if text := read(t, filepath.Join(folder, "Ada Byron.ics")); !strings.Contains(text, "DTSTART:20270301T090000") || strings.Contains(text, "MA201") {
		t.Errorf("the calendar holds:\n%s", text)
	}
	exportEach()
	w.Expect("Replace the files?", "“Şule Işık.ics”")
	w.Press("Replace")
	w.Settle()
	if want := "Exported 2 files into calendars"; !slices.Equal(w.Notices, []string{want, want}) {
		t.Errorf("the notices are %q", w.Notices)
	}
}

func TestAFailedExportSaysWhyAndKeepsTheChoices(t *testing.T) {
	w, _ := open(t)
	ShowExport(w.Host)
	choose(w, t, "Room timetables")
	folder := t.TempDir()
	if err := os.Mkdir(filepath.Join(folder, "taken.xlsx"), 0o777); err != nil {
		t.Fatal(err)
	}
	exportTo(w, filepath.Join(folder, "taken"))
	w.Press("Replace")
	w.Settle()
	w.Expect("it is a folder")
	w.Press("OK")
	w.Expect("Room timetables", "Page 1 of 1 · Hall")
}

func TestPrintHandsTheViewedWeekToTheViewer(t *testing.T) {
	w, b := open(t)
	system := watchSystem(t)
	w.Viewed = b.Instructor("Ada Byron").Holder
	ShowPrint(w.Host)
	choose(w, t, "A3")
	w.Expect("Page 1 of 1 · Ada Byron")
	w.Screenshot("print")
	w.Press("Print…")
	w.Settle()
	if len(system.opened()) != 1 || filepath.Base(system.opened()[0]) != "test - Ada Byron.pdf" {
		t.Fatalf("the viewer was given %q", system.opened())
	}
	if text := read(t, system.opened()[0]); !strings.HasPrefix(text, "%PDF") || !strings.Contains(text, "/MediaBox [0 0 1190.55 841.89]") {
		t.Error("the viewer was not given a PDF on A3")
	}

	system.answer("exit 3")
	ShowPrint(w.Host)
	w.Press("Print…")
	w.Settle()
	w.Expect("No program opened it", "no program on this computer")
}

func TestChangesAreExportedBetweenAnyTwoTimetables(t *testing.T) {
	w, b := open(t)
	after := maps.Clone(b.Timetable)
	moved := timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}
	after[moved] = timetable.Placement{Day: 3, Start: 5, Rooms: after[moved].Rooms}
	ShowChanges(w.Host, b.Timetable, timetable.Run{Timetable: after})
	w.Settle()
	w.Expect("Page 1 of 2 · What moved")
	choose(w, t, "CSV table (.csv)")
	path := filepath.Join(t.TempDir(), "moved.csv")
	exportTo(w, path)
	if text := read(t, path); !strings.Contains(text, "Mon 09:00–10:50 in Hall,Thu 14:00–15:50 in Hall,Ada Byron,CS-1") || strings.Contains(text, "MA201") {
		t.Errorf("the file holds:\n%s", text)
	}
	if w.Session.Project().Timetable[moved].Day != 0 {
		t.Error("exporting changed the project")
	}
}

func TestChangesAreExportedSinceARun(t *testing.T) {
	w, b := open(t)
	later := maps.Clone(b.Timetable)
	delete(later, timetable.MeetingID{Section: b.Sections[1].ID, Number: 1})
	for _, tt := range []timetable.Timetable{b.Timetable, later} {
		if _, err := w.Session.Keep("solve", timetable.Run{Method: "memetic", Threads: 1, Timetable: tt}); err != nil {
			t.Fatal(err)
		}
	}
	ShowExport(w.Host)
	choose(w, t, "CSV table (.csv)")
	choose(w, t, "What moved")
	path := filepath.Join(t.TempDir(), "moved.csv")
	exportTo(w, path)
	if text := read(t, path); !strings.Contains(text, "MA201,1,,Taken out") {
		t.Errorf("the file holds:\n%s", text)
	}
}

func TestChangesAreExportedSinceAListOrARunWithOtherInstructors(t *testing.T) {
	w, b := open(t)
	var list bytes.Buffer
	draft := filepath.Join(t.TempDir(), "draft.csv")
	if _, err := exporters.Write(&list, exporters.CSV, b.Project, exporters.Options{}); err != nil || os.WriteFile(draft, list.Bytes(), 0o600) != nil {
		t.Fatal(err)
	}
	if _, err := w.Session.Keep("solve", timetable.Run{Method: "memetic", Threads: 1, Timetable: b.Timetable}); err != nil {
		t.Fatal(err)
	}
	if err := w.Session.Edit("hand over", func(p *timetable.Project) error {
		p.Sections[1].Instructors = p.Sections[0].Instructors
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	for _, fromList := range []bool{false, true} {
		ShowExport(w.Host)
		choose(w, t, "CSV table (.csv)")
		choose(w, t, "What moved")
		if fromList {
			w.Press("A file…")
			w.ChoosePath(draft)
			w.Settle()
			w.Expect("draft.csv")
		}
		path := filepath.Join(t.TempDir(), "moved.csv")
		exportTo(w, path)
		if text := read(t, path); !strings.Contains(text, "MA201,,,Instructor,Şule Işık,Ada Byron,") {
			t.Errorf("the file holds:\n%s", text)
		}
	}
}

func TestEveryViewHasAName(t *testing.T) {
	d := &dialog{source: &output.Source{Project: timetable.New()}}
	for _, view := range exporters.Excel.Views() {
		if d.viewName(view) == "" {
			t.Errorf("%s has no name", view)
		}
	}
}

func TestTheDialogsSayNothingOutsideTheCatalogue(t *testing.T) {
	defer func(usual message.Reader) { ui.Reader = usual }(ui.Reader)
	ui.Reader = pseudo.Reader()
	w, b := open(t)
	known := append(pseudo.Names(b.Project), fmt.Sprint(exporters.Formats(), exporters.Papers()))
	for _, show := range []func(*ui.Host){ShowExport, ShowPrint} {
		show(w.Host)
		w.Settle()
		first := uitest.All[*ui.Select](w)[0]
		for choice := range first.Options {
			first.SetSelectedIndex(choice)
			w.Settle()
			shown := w.Text()
			for _, menu := range uitest.All[*ui.Select](w) {
				shown += " " + strings.Join(menu.Options, " ")
			}
			if escapes := pseudo.Escapes(shown, known...); escapes != nil {
				t.Errorf("with %s, the dialog shows %q", first.Selected, escapes)
			}
		}
		ui.Escape(w.Window.Canvas())
	}
}
