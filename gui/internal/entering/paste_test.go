package entering

import (
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

func TestCopiedCellsStayText(t *testing.T) {
	equal(t, writeCells([][]string{{"=SUM(A1)", `the "big" one`}}), " =SUM(A1)\t\"the \"\"big\"\" one\"\n")
}

func TestPastingKnowsTheHeadingsThatImportKnows(t *testing.T) {
	d := open(t, ui.RoomsScreen, timetable.New())
	d.paste("Kapasite\tDerslik\n40\tD1\n")
	d.Press("Paste")
	equal(t, d.cells("Room")+" "+d.cells("Capacity"), "D1 40")
	d = open(t, ui.CoursesScreen, timetable.New())
	d.paste("Ders Kodu\tDers Adı\tÖğretim Üyesi\tSaat\nMAT101\tAnaliz\tCahit Arf\t2+2\n")
	d.Press("Paste")
	equal(t, d.cells("Title")+", "+d.cells("Instructors")+", "+d.cells("Meetings"), "Analiz, Cahit Arf, 2+2")
}

func TestPastingInTheFormsOrder(t *testing.T) {
	d := open(t, ui.PresetsScreen, department().Project)
	d.paste("CS102-2\t1\tTue\t10:00\tLab 1\n")
	d.Press("Paste")
	equal(t, d.cells("Section")+" "+d.cells("Day"), "CS101 | CS102-2 Mon | Tue")

	d = open(t, ui.EnrolmentsScreen, department().Project)
	d.tab("Students")
	d.paste("s7\tGrace\tCS101; CS102-2\n")
	d.Press("Paste")
	d.pick("Grace")
	equal(t, d.cells("Sections"), "CS101; CS102-2")
}

func TestPastingPeriods(t *testing.T) {
	d := open(t, ui.WeekScreen, timetable.New())
	d.tab("Periods")
	d.paste("End\tStart\n09:45\t09:00\n20:00\t18:30\n")
	equal(t, hours(d.project().Week), "09:00-09:45 10:00-10:50 11:00-11:50 12:00-12:50 13:00-13:50 14:00-14:50 15:00-15:50 16:00-16:50 17:00-17:50 18:30-20:00")
	d.paste("21:00\tlate\n")
	d.Expect("Row 1, End:")
}

// Every list's rows, copied, deleted and pasted, come back.
func TestCopiedRowsComeBack(t *testing.T) {
	b := department()
	b.Building("North", "B12")
	b.Exclude(b.Term("CS-1/A").Holder(), timetable.Favoured, 1, 0, 2)
	b.Students[0].Name = "Grace"
	for _, list := range []struct {
		screen      ui.ScreenID
		tab, column string
	}{
		{ui.TermsScreen, "Groups", "Group"}, {ui.InstructorsScreen, "Instructors", "Name"}, {ui.RoomsScreen, "Rooms", "Building"},
		{ui.CoursesScreen, "Courses", "Course"}, {ui.EnrolmentsScreen, "Enrolments", "Section"}, {ui.EnrolmentsScreen, "Students", "Sections"},
		{ui.PresetsScreen, "Presets", "Room"}, {ui.ExclusionsScreen, "List", "Strength"}, {ui.RulesScreen, "Rules", "Rule"},
	} {
		t.Run(list.tab, func(t *testing.T) {
			d := open(t, list.screen, b.Project)
			d.tab(list.tab)
			d.pick("")
			want := d.cells(list.column)
			d.grid().TypedShortcut(&fyne.ShortcutCopy{})
			if d.Keys(fyne.KeyDelete); d.Host.Window.Canvas().Overlays().Top() != nil {
				d.Press("Delete")
			}
			d.paste(fyne.CurrentApp().Clipboard().Content())
			d.Press("Paste")
			equal(t, d.cells(list.column), want)
		})
	}
}

func TestPastingByHeadingsAddsAndUpdates(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	rows := "Section\tNotes\tCourse\tInstructor 1\tInstructor 2\tMeetings\r\n" +
		"2\tx\tcs102\t\t\t3\r\n" +
		"1\t\tMA101\tada byron\tEmmy Noether\t2+2\r\n" +
		"2\t\tMA101\tEmmy Noether\t\t2+2\r\n"
	d.paste(rows)
	d.Expect("Sections: 2 added, 1 changed", "Instructors: 1 added")
	d.Press("Paste")
	equal(t, d.cells("Meetings"), "2+1 | 2 | 3 | 2+2 | 2+2")
	equal(t, d.cells("Instructors"), "Ada Byron | Alan Turing | Şükrü Işık | Ada Byron; Emmy Noether | Emmy Noether")
	d.paste(rows)
	equal(t, d.Button("Paste").Disabled(), true)
	d.Press("Cancel")
	d.undo()
	equal(t, len(d.project().Sections), 3)
}

func TestPastingNamesTheBadCellAndColumnsCanBeChosen(t *testing.T) {
	d := open(t, ui.RoomsScreen, timetable.New())
	d.paste("B1\tNorth\t30\nB2\tSouth\t40\n")
	d.Expect(`row 2: Capacity "South"`)
	equal(t, d.Button("Paste").Disabled(), true)
	columns := uitest.All[*ui.Select](d.Window)
	columns[1].SetSelected("Building")
	columns[2].SetSelected("Capacity")
	d.Press("Paste")
	equal(t, d.cells("Building")+" | "+d.cells("Capacity"), "North | South | 30 | 40")
}

func TestPastingTheWorkbooksOwnColumns(t *testing.T) {
	d := open(t, ui.EnrolmentsScreen, department().Project)
	d.paste("Section\tCourse\tStudent\n2\tCS102\ts9\n1\tCS102\ts1\n")
	d.Press("Paste")
	d.pick("s9")
	equal(t, d.cells("Section"), "CS102-2")
	equal(t, len(d.project().Enrolments), 5)

	d = open(t, ui.ExclusionsScreen, department().Project)
	d.tab("List")
	d.paste("Kind\tName\tDay\tFrom\tTo\nTerm\tCS-1/A\tMonday\t10:00\t12:00\nInstructor\tAda Byron\tFri\t\t\n")
	d.Press("Paste")
	equal(t, d.cells("For"), "Instructor: Ada Byron | Group: CS-1/A")
	equal(t, d.project().Exclusions[1].Times, timetable.Times{Day: 0, From: 1, To: 2})
}

func TestCopiedRowsPasteIntoAnotherProject(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	d.pick("")
	d.grid().TypedShortcut(&fyne.ShortcutCopy{})
	copied, terms := fyne.CurrentApp().Clipboard().Content(), d.cells("Terms")
	d = open(t, ui.CoursesScreen, timetable.New())
	d.paste(copied)
	d.Press("Paste")
	equal(t, d.cells("Terms"), terms)
}

func TestPastingACourseTwiceGivesItTwoSections(t *testing.T) {
	d := open(t, ui.CoursesScreen, timetable.New())
	d.paste("MA101\tCalculus\t2+2\tAda Byron\tCS-1\nMA101\tCalculus\t2+2\tEmmy Noether\tME-1\n")
	d.Press("Paste")
	equal(t, d.cells("Instructors"), "Ada Byron | Emmy Noether")
}
