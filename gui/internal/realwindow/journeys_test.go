package realwindow

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/gui/internal/painter"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

const mon, wed, thu = 0, 2, 3

func TestAWorkbookIsImportedSolvedExportedAndReopened(t *testing.T) {
	u := newUser(t)
	book, file, export := u.path("faculty.xlsx"), u.path("spring.termweave"), u.path("timetables.xlsx")
	faculty := testproject.Builder{Project: assets.Sample()}
	term, instructor := faculty.Terms[0].Name, faculty.Instructors[0].Name
	// A cost that no solve can remove makes this one last until it is stopped.
	faculty.Exclude(faculty.Instructors[1].ID.Holder(), timetable.Undesirable, timetable.EveryDay, 0, len(faculty.Week.Periods)-1)
	if _, err := workflow.Export(book, faculty.Project, exporters.Options{Views: []exporters.View{exporters.Data}}); err != nil {
		t.Fatal(err)
	}

	u.click("Import a file")
	u.answer("Import a file", book)
	u.answer("Where shall the imported project be saved?", file)
	u.see("Import faculty.xlsx")
	u.press("Import")
	u.see("91 meetings · none placed yet")

	u.startSolve()
	u.see("Best so far: no conflicts")
	u.press("Stop and keep the best")
	u.press("Show the timetable")
	u.see("91 meetings placed · no clashes")
	solved := u.saved(file, "the timetable", func(p *timetable.Project) bool { return len(p.Timetable) == 91 })

	u.click(term)
	u.seeWeek(solved, term)
	u.choose("Instructors")
	u.keys("ctrl+f")
	u.write(instructor)
	u.seeWeek(solved, instructor)

	u.export("Excel workbook (.xlsx)", export)
	expectSheet(t, export, solved, term)
	expectSheet(t, export, solved, instructor)

	u.closeProject()
	u.click("spring")
	u.see("91 meetings placed · no clashes")
	u.seeWeek(solved, term)
	u.saved(file, "the same timetable", has(solved.Timetable))
}

func TestADepartmentIsTypedInSolvedAdjustedAndReopened(t *testing.T) {
	u := newUser(t)
	file, export := u.path("autumn.termweave"), u.path("autumn.csv")
	u.click("New project")
	u.answer("Where shall the new project be saved?", file)
	u.see("No meetings yet")

	u.click("Rooms")
	u.add("No rooms yet", "Hall\t80\n", "Studio\t30\n")
	u.click("Courses")
	u.add("No sections yet",
		"ALG101\tAlgebra\t2+1\tAda Byron\tYear 1\t60\n",
		"COD102\tCoding\t2\tBob Kahn\tYear 1\t25\n",
		"DRW201\tDrawing\t1\tAd\tYear 2\t20\n") // Tab completes her name.
	u.see("4 meetings · none placed yet")
	u.saved(file, "what was typed", func(p *timetable.Project) bool {
		return len(p.Rooms) == 2 && len(p.Sections) == 3 && len(p.Instructors) == 2 && len(p.Terms) == 2
	})

	u.click("Exclusions")
	u.click("Bob Kahn")
	u.pull(u.cell(mon, 0), u.cell(mon, 3))
	u.release()
	u.saved(file, "the painted exclusion", func(p *timetable.Project) bool {
		return len(p.Exclusions) == 1 && p.Exclusions[0].Times == timetable.Times{Day: mon, From: 0, To: 3} &&
			timetable.NewIndex(p).Name(p.Exclusions[0].Holder) == "Bob Kahn"
	})

	u.click("Presets")
	u.add("No presets yet", "COD102\t\tWed\t09:00\t\n")
	preset := u.saved(file, "the preset", func(p *timetable.Project) bool { return len(p.Presets) == 1 }).Presets[0].Meeting

	u.startSolve()
	u.press("Show the timetable")
	u.see("4 meetings placed · no clashes · every wish met")
	solved := u.saved(file, "the timetable", func(p *timetable.Project) bool { return len(p.Timetable) == 4 })
	if at := solved.Timetable[preset]; at.Day != wed || at.Start != 0 {
		t.Fatalf("the preset meeting is at %+v", at)
	}

	// Year 2 has this one meeting, so the last period of any other day is empty in its view.
	drawing := timetable.MeetingID{Section: solved.Sections[2].ID, Number: 1}
	from := solved.Timetable[drawing]
	day, last := (from.Day+1)%len(solved.Week.Days), len(solved.Week.Periods)-1
	u.click("Year 2")
	u.seeWeek(solved, "Year 2")
	u.pull(u.slot(from.Day, from.Start), u.slot(day, last))
	u.see("Free", "Byron is busy")
	u.release()
	dragged := u.saved(file, "the move", func(p *timetable.Project) bool {
		return p.Timetable[drawing].Day == day && p.Timetable[drawing].Start == last
	})
	u.seeWeek(dragged, "Year 2")

	u.keys("ctrl+z")
	u.saved(file, "the move to be undone", has(solved.Timetable))
	u.seeWeek(solved, "Year 2")
	u.press("Redo")
	u.saved(file, "the move to be redone", has(dragged.Timetable))

	u.clickAt(u.slot(day, last))
	u.keys("Return", "Up", "Return")
	adjusted := u.saved(file, "the move by keyboard", func(p *timetable.Project) bool { return p.Timetable[drawing].Start == last-1 })

	u.export("CSV table (.csv)", export)
	if exported, _, err := importers.ReadTimetable(export, adjusted); err != nil || !has(exported)(adjusted) {
		t.Fatalf("exported %v, %v; want %v", exported, err, adjusted.Timetable)
	}

	u.closeProject()
	u.keys("ctrl+o")
	u.answer("Open a project", file)
	u.see("4 meetings placed")
	u.click("Year 2")
	u.seeWeek(adjusted, "Year 2")
	u.keys("ctrl+z")
	u.seeWeek(dragged, "Year 2")
}

func TestASectionIsDraggedFromThreeDaysToTwo(t *testing.T) {
	u := newUser(t)
	b, file := testproject.New(), u.path("fall.termweave")
	b.Room("Hall", 80)
	b.Standard("3 hours", "Mon/Wed/Fri 09:00-09:50", "Mon/Wed/Fri 10:00-10:50", "Tue/Thu 09:30-10:45", "Tue/Thu 11:00-12:15")
	biology := b.Section("BIO101", "1").Terms("Year 1").Instructors("Ada").Standard("3 hours").PlaceAt(1, "Mon/Wed/Fri 09:00-09:50", "Hall").Meeting(1)
	b.Section("CHE201", "1").Terms("Year 2").Instructors("Ada").Standard("3 hours").PlaceAt(1, "Tue/Thu 11:00-12:15", "Hall")
	session, err := workflow.Create(file, b.Project)
	if err == nil {
		err = session.Close()
	}
	if err != nil {
		t.Fatal(err)
	}
	u.keys("ctrl+o")
	u.answer("Open a project", file)
	u.seeWeek(b.Project, "Year 1")

	u.pull(u.minute(wed, 9*60+20), u.minute(thu, 10*60))
	u.see("BIO101 to Tue/Thu 09:30–10:45", "Ada is busy")
	u.screenshot("dragging-a-section")
	u.release()
	dragged := u.saved(file, "the move", func(p *timetable.Project) bool { return p.Timetable[biology].Exact == b.Time("Tue/Thu 09:30-10:45") })
	u.seeWeek(dragged, "Year 1")
	u.see("09:30–10:45", "no clashes")

	u.keys("Return", "Left", "Return")
	u.saved(file, "the move back by keyboard", has(b.Timetable))
}

func has(wanted timetable.Timetable) func(*timetable.Project) bool {
	return func(p *timetable.Project) bool { return maps.EqualFunc(p.Timetable, wanted, timetable.Placement.Same) }
}

// add types rows into a data screen, once it shows that it is empty.
func (u *user) add(empty string, rows ...string) {
	u.t.Helper()
	u.see(empty)
	u.keys("ctrl+n")
	u.write(strings.Join(rows, ""))
}

// cell returns where a period of the grid of exclusions is drawn.
func (u *user) cell(day, period int) fyne.Position {
	u.t.Helper()
	return first(u, "the grid of exclusions", anyOne, func(grid *painter.Painter) fyne.Position {
		box := uitest.BoxOf(grid)
		return grid.CellBox(day, period).Centre().AddXY(box.X, box.Y)
	})
}

// startSolve allows a time that even the slowest machine does not reach.
func (u *user) startSolve() {
	u.t.Helper()
	u.press("Solve")
	u.choose("2 h")
	u.keys("Return")
}

func (u *user) export(format, path string) {
	u.t.Helper()
	u.press("Export")
	u.choose(format)
	u.press("Export…")
	u.answer("Export as", path)
	u.dialogsClosed()
}

// gridOf lays out the week of the term or instructor with that name.
func gridOf(t testing.TB, p *timetable.Project, name string) timetable.Grid {
	t.Helper()
	x := timetable.NewIndex(p)
	for _, holder := range slices.Concat(x.Views(timetable.TermHolder), x.Views(timetable.InstructorHolder)) {
		if grid := x.Grid(p.Timetable, holder); x.Name(holder) == name && len(grid.Blocks) > 0 {
			return grid
		}
	}
	t.Fatalf("%s has no placed meeting", name)
	return timetable.Grid{}
}

// seeWeek waits until the week on the screen is that of the project's term or instructor.
func (u *user) seeWeek(p *timetable.Project, name string) {
	u.t.Helper()
	wanted := gridOf(u.t, p, name)
	same := func(a, b timetable.Block) bool {
		return a.Meeting == b.Meeting && a.Day == b.Day && a.Start == b.Start && a.Rooms == b.Rooms
	}
	u.until("the week of "+name, func() bool {
		weeks := visible[*weekgrid.Grid]()
		return len(weeks) == 1 && weeks[0].Sheet().Grids[0].Title == wanted.Title && slices.EqualFunc(weeks[0].Sheet().Grids[0].Blocks, wanted.Blocks, same)
	})
	u.see(wanted.Blocks[0].Code)
}

// expectSheet checks that the workbook has a sheet of that name with every one of its meetings.
func expectSheet(t *testing.T, path string, p *timetable.Project, name string) {
	t.Helper()
	book, err := excelize.OpenFile(path)
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	rows, err := book.GetRows(name)
	if err != nil {
		t.Fatalf("%v; the sheets are %q", err, book.GetSheetList())
	}
	cells := strings.Join(slices.Concat(rows...), "\n")
	for _, block := range gridOf(t, p, name).Blocks {
		if !strings.Contains(cells, block.Code) {
			t.Errorf("the sheet of %s lacks %s", name, block.Code)
		}
	}
}
