package entering

import (
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

func TestReadingCells(t *testing.T) {
	for text, want := range map[string][][]string{
		"a\tb\r\nc\t\r\n":                     {{"a", "b"}, {"c", ""}},
		"\"two\nlines\"\t\"say \"\"hi\"\"\"":  {{"two lines", `say "hi"`}},
		"\"Big\" hall\t5\" disk\n\n\u00a0x\t": {{`"Big" hall`, `5" disk`}, {""}, {"x"}},
	} {
		equal(t, readCells(text), want)
	}
	cells := [][]string{{"=SUM(A1)", `the "big" one`}}
	equal(t, writeCells(cells)[0], ' ')
	equal(t, readCells(writeCells(cells)), cells)
}

func TestPastingByHeadingsAddsAndUpdates(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	rows := "Section\tNotes\tCourse\tInstructor 1\tInstructor 2\tMeetings\r\n" +
		"2\tx\tcs102\t\t\t3\r\n" +
		"\t\tMA101\tada byron\tEmmy Noether\t2+2\r\n" +
		"\t\tMA101\tEmmy Noether\t\t2+2\r\n"
	d.paste(rows)
	d.Expect("2 new sections, 1 already there", "New instructor Emmy Noether")
	d.Press("Paste")
	equal(t, d.cells("Meetings"), "2+1 | 2 | 3 | 2+2 | 2+2")
	equal(t, d.cells("Instructors"), "Ada Byron | Alan Turing | Şükrü Işık | Ada Byron; Emmy Noether | Emmy Noether")
	d.paste(rows)
	d.Expect("0 new sections, 3 already there")
	d.Press("Cancel")
	d.undo()
	equal(t, len(d.project().Sections), 3)
}

func TestPastingNamesTheBadCellAndColumnsCanBeChosen(t *testing.T) {
	d := open(t, ui.RoomsScreen, timetable.New())
	d.paste("B1\tNorth\t30\nB2\tSouth\t40\n")
	d.Expect("Row 2, Capacity: “South” will not do")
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
	d.paste("Kind\tName\tDay\tFrom\tTo\nTerm\tCS-1/A\tMonday\t10:30\t12:00\nInstructor\tAda Byron\tFri\t\t\n")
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
