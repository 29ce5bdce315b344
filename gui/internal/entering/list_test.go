package entering

import (
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestEmptyScreensSayWhatToDo(t *testing.T) {
	for id, advice := range map[ui.ScreenID]string{
		ui.TermsScreen: "No terms yet", ui.InstructorsScreen: "No instructors yet", ui.RoomsScreen: "only times are assigned",
		ui.CoursesScreen: "then press Enter", ui.EnrolmentsScreen: "Enrolments are optional", ui.PresetsScreen: "A preset fixes",
		ui.ExclusionsScreen: "Drag to paint", ui.RulesScreen: "ready rule sets",
	} {
		open(t, id, testproject.Bare(5, 4).Project).Expect(advice)
	}
}

func TestSearchIgnoresAccentsAndSortingStepsThroughOrders(t *testing.T) {
	d := open(t, ui.InstructorsScreen, department().Project)
	d.grid().SortBy("Name")
	d.grid().SortBy("Name")
	equal(t, d.cells("Name"), "Alan Turing | Şükrü Işık | Ada Byron")
	d.pick("isik SUK")
	equal(t, d.cells("Name"), "Şükrü Işık")
	d.Expect("1 of 3 instructors")
}

func TestRenamingKeepsLinksAndCanBeUndone(t *testing.T) {
	d := open(t, ui.InstructorsScreen, department().Project)
	d.pick("ada")
	d.keys("\nAda Lovelace\n")
	equal(t, d.index().Name(d.project().Sections[0].Instructors[0].Holder()), "Ada Lovelace")
	equal(t, d.cells("Load"), "3 of 32 periods")
	d.undo()
	equal(t, d.form().Field("Name").Text(), "Ada Byron")
}

func TestChangingManyLeavesTheirOtherFieldsAlone(t *testing.T) {
	d := open(t, ui.RoomsScreen, department().Project)
	d.pick("")
	d.Expect("2 rooms", "(several values)")
	d.save("Building", "North")
	equal(t, d.cells("Building"), "North | North")
	equal(t, d.cells("Capacity"), "40 | 20")
	equal(t, len(d.project().Buildings), 1)
	d.undo()
	equal(t, len(d.project().Buildings), 0)
}

func TestErrorsStandBesideTheFieldAndKeepTheText(t *testing.T) {
	d := open(t, ui.RoomsScreen, department().Project)
	d.add("B12\tforty\n")
	d.complains("Capacity", "write a whole number")
	equal(t, d.form().Field("Capacity").Text(), "forty")
	d.keys("1,200\n")
	d.complains("Room", "listed twice")
	equal(t, d.screen.Save(), false)
	d.Keys(fyne.KeyEscape)
	d.add("Aula\t1 200\n")
	equal(t, d.cells("Room"), "B12 | Lab 1 | Aula")
	equal(t, d.cells("Capacity"), "40 | 20 | 1200")
}

func TestTypingIsSavedWhenAnotherRowIsPicked(t *testing.T) {
	d := open(t, ui.RoomsScreen, department().Project)
	ui.Focus(d.grid())
	d.Keys(fyne.KeyDown)
	d.fill("Capacity", "x")
	ui.Focus(d.grid())
	d.Keys(fyne.KeyDown)
	equal(t, d.form().Field("Room").Text(), "B12")
	d.fill("Capacity", "45")
	ui.Focus(d.grid())
	d.Keys(fyne.KeyDown)
	equal(t, d.form().Field("Room").Text(), "Lab 1")
	// Enter returns to the field last changed, so a column is filled without the mouse.
	d.keys("\n25\n")
	equal(t, d.cells("Capacity"), "45 | 25")
}

func TestTypingOutlivesUndoAndEscapeDropsIt(t *testing.T) {
	d := open(t, ui.RoomsScreen, department().Project)
	d.add("C1\nC2")
	d.undo()
	equal(t, d.form().Field("Room").Text(), "C2")
	d.Keys(fyne.KeyEscape)
	equal(t, d.screen.Save(), true)
	equal(t, d.cells("Room"), "B12 | Lab 1")
}

func TestDeletingSaysWhatGoesWithIt(t *testing.T) {
	d := open(t, ui.InstructorsScreen, department().Project)
	d.pick("ada")
	d.Keys(fyne.KeyDelete)
	d.Expect("Delete instructor Ada Byron?", "without an instructor: CS101", "1 exclusion")
	d.Press("Cancel")
	equal(t, len(d.project().Instructors), 3)
	d.Keys(fyne.KeyDelete)
	d.Press("Delete")
	equal(t, len(d.project().Instructors), 2)
	equal(t, len(d.project().Exclusions), 0)
}

func TestRevealOpensTheTabRowAndField(t *testing.T) {
	b := department()
	b.Building("North", "B12")
	south := b.Building("South", "Lab 1")
	place := PlaceOf(timetable.Place{Table: timetable.BuildingTable, ID: int32(south), Field: timetable.NameField})
	d := open(t, place.Screen, b.Project)
	d.screen.Reveal(place)
	d.keys("East\n")
	equal(t, d.cells("Building"), "North | East")
	d.screen.Reveal(ui.Place{Holder: b.Rooms[1].ID.Holder()})
	d.Expect("Room Lab 1")
	d.Press("Availability")
	equal(t, d.Visited, []ui.Place{{Screen: ui.ExclusionsScreen, Holder: b.Rooms[1].ID.Holder()}})
}

func TestTermsGroupsAndDepartments(t *testing.T) {
	d := open(t, ui.TermsScreen, timetable.New())
	d.add("CS-1\tComputing\nCS-3\n")
	equal(t, d.cells("Department"), "Computing | Computing")
	d.tab("Groups")
	d.add("CS-1\tA1\tLabs\n\tA2\n\tB\n")
	d.save("Group", "A", "Made of", "a1; nobody")
	d.complains("Made of", "no other group “nobody”")
	d.save("Made of", "a1; A2")
	equal(t, d.cells("Split"), "Labs | Labs | Labs | ")
	d.tab("Terms")
	d.pick("CS-1")
	d.duplicate()
	d.keys("CS-5\n")
	groups := d.index().Groups(d.project().Terms[2].ID)
	equal(t, d.index().Name(groups[3].Members[1].Holder()), "CS-5/A2")
	d.tab("Departments")
	equal(t, d.cells("Terms"), "3")
}

func TestAJourneySwitchesTravelOn(t *testing.T) {
	d := open(t, ui.RoomsScreen, department().Project)
	rules := len(d.project().Rules)
	d.tab("Journeys")
	d.add("North\tSouth\t15\n")
	equal(t, each(d.project().Rules[rules:], func(r timetable.Rule) timetable.HolderKind { return r.Who }),
		[]timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder})
	d.save("From", "South", "To", "North", "Minutes", "5")
	d.complains("To", "both directions")
}

func TestEnrolmentsAndStudents(t *testing.T) {
	d := open(t, ui.EnrolmentsScreen, department().Project)
	d.add("s3\tcs101\tGrace\n")
	equal(t, d.project().Students[2].Name, "Grace")
	d.save("Student", "s3", "Section", "CS102")
	d.complains("Section", "could be any of CS102-1 and CS102-2")
	d.Keys(fyne.KeyEscape)
	d.pick("CS102-1")
	d.save("Section", "CS102-2")
	d.tab("Students")
	equal(t, d.cells("Sections"), "CS101; CS102-2 | CS101; CS102-2 | CS101")
	d.pick("s2")
	d.save("Sections", "CS102-1; CS101")
	equal(t, d.cells("Sections"), "CS101; CS102-1")
	equal(t, len(d.project().Enrolments), 5)
}

func TestPresets(t *testing.T) {
	b := department()
	d := open(t, ui.PresetsScreen, b.Project)
	d.save("Section", "CS101", "Meeting", "3", "Day", "Tuesday", "Start", "1:30")
	d.complains("Start", "write 13:30 for the afternoon")
	d.save("Start", "1 pm")
	d.complains("Meeting", "has 2 meetings")
	d.save("Meeting", "2")
	equal(t, d.project().Presets[1], timetable.Preset{Meeting: timetable.MeetingID{Section: b.Sections[0].ID, Number: 2}, Day: 1, Start: 4})
	d.pick("Tue")
	d.Expect("overrides lunch")
	d.screen.Reveal(ui.Place{Section: b.Sections[2].ID})
	d.save("Room", "lab 1")
	equal(t, d.cells("Section"), "CS101 | CS101 | CS102-2")
}

func TestUndoInAFieldTakesBackOnlyUnsavedTyping(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	undo := func() { d.focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutUndo{}) }
	d.pick("CS101")
	d.fill("Instructors", "")
	d.keys("tur\n")
	equal(t, d.form().Field("Instructors").Text(), "Alan Turing")
	undo()
	equal(t, d.form().Field("Instructors").Text(), "Ada Byron")
	d.fill("Title", "")
	d.keys("Logic")
	equal(t, d.screen.Save(), true)
	undo()
	equal(t, d.form().Field("Title").Text(), "Logic")
}

func TestTextTooLongForItsBoxIsShownWhole(t *testing.T) {
	const names = "Ada Byron; Alan Turing; Şükrü Işık; Emmy Noether; Grace Hopper"
	d := open(t, ui.CoursesScreen, department().Project)
	d.fill("Instructors", names)
	equal(t, d.form().Message(), names)
}
