package entering

import (
	"testing"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

func TestEachKindOfMeetingHasItsRoomAndInstructors(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	d.fill("Course", "CH101", "Meetings", "2+0+3", "Instructors", "Ada Byron", "Terms", "CH-1", "Department", "Chemistry", "Lab room", "LAB", "Lab by", "Ida Orr")
	equal(t, d.form().Field("Practice room").Applies(), false)
	d.save()
	shown := func(labels ...string) []string {
		return each(labels, func(label string) string { return d.form().Field(label).Text() })
	}
	d.pick("CH101")
	equal(t, shown("Meetings", "Instructors", "Theory by", "Lab by", "Lab room", "Meeting needs", "Meeting instructors"),
		[]string{"2 theory + 3 lab", "Ada Byron; Ida Orr", "Ada Byron", "Ida Orr", "lab", "", ""})
	d.Screenshot("kinds")
	p := d.project()
	equal(t, []timetable.DepartmentID{p.Instructors[0].Department, p.Instructors[3].Department, p.Terms[1].Department}, []timetable.DepartmentID{0, p.Departments[0].ID, p.Departments[0].ID})

	d.save("Meetings", "2 lab + 2x1 theory", "Theory room", "no room", "Lab by", "Alan Turing")
	equal(t, shown("Instructors", "Theory by", "Theory room", "Lab by", "Lab room"), []string{"Ada Byron; Alan Turing", "Ada Byron", "no room", "Alan Turing", "lab"})
	d.save("Meetings", "2+1+1")
	equal(t, shown("Meetings", "Meeting needs"), []string{"2+1+1", "lab; no room; no room"})
}

func TestAnElectiveShowsWhatAnOverlapCosts(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	d.pick("CS101")
	equal(t, d.form().Field("Overlap costs").Applies(), false)
	d.save("Elective", form.Yes)
	equal(t, *overlapRule(d.project()), timetable.Rule{ID: d.lastRule().ID, Kind: timetable.ElectiveClash, Weight: 3})
	d.save("Overlap costs", "20")
	d.Screenshot("elective")
	equal(t, d.lastRule().Weight, 20)
	equal(t, d.cells("Days and times"), "Wed 10:00–10:50")
}

func TestTheRuleForStudentsWhoRepeatAYear(t *testing.T) {
	b := department()
	b.Section("CS201", "2").Terms("CS-2")
	d := open(t, ui.RulesScreen, b.Project)
	d.Press("Keep apart for students who repeat a year…")
	d.keys("CS-1;CS-2\n")
	d.Screenshot("repeating")
	want := timetable.Scope{Terms: []timetable.TermGroup{{Term: b.Terms[0].ID}, {Term: b.Terms[1].ID}}, Only: timetable.Narrowing{Standing: timetable.Compulsory}}
	equal(t, d.lastRule(), timetable.Rule{ID: d.lastRule().ID, Kind: timetable.TermsApart, Weight: repeatingWeight, Scope: want})
	d.pick("repeat")
	d.save("Courses", "", "Kind of meeting", "lab")
	equal(t, d.lastRule().Scope.Only, timetable.Narrowing{Kind: timetable.Lab})
	d.save("Rule", "most-days")
	equal(t, d.lastRule().Scope.Only.Kind, timetable.UnsaidKind)
}

func TestPaintingKeepsLabels(t *testing.T) {
	b := department()
	b.Exclusions = nil
	b.Departments = []timetable.Department{{ID: timetable.NewID[timetable.DepartmentID](b.Project), Name: "Computing"}}
	b.Instructors[0].Department, b.Terms[0].From, b.Terms[0].To = b.Departments[0].ID, 14*60, 22*60
	d := open(t, ui.ExclusionsScreen, b.Project)
	page := d.screen.shown.(*availability)
	page.reveal(ui.Place{Holder: b.Departments[0].ID.Holder()})
	d.drag(2, 1, 2, 2)
	page.label.SetText("Board meeting")
	d.drag(2, 1, 2, 2)
	page.label.SetText("")
	d.drag(2, 0, 2, 2)
	d.Screenshot("labels")
	d.Expect("Board meeting", "Binds its instructor")
	d.drag(2, 2, 2, 2)
	equal(t, each(d.project().Exclusions, func(e timetable.Exclusion) string { return d.project().Week.Describe(e.Times) + " " + e.Label }),
		[]string{"Wed 09:00–09:50 ", "Wed 10:00–10:50 Board meeting"})
	page.reveal(ui.Place{Holder: b.Instructors[0].ID.Holder()})
	equal(t, d.painter().At(2, 1).Note, "Board meeting")
	page.reveal(ui.Place{Holder: b.Terms[0].ID.Holder()})
	equal(t, []string{d.painter().At(0, 0).Note, d.painter().At(0, 5).Note}, []string{"Outside its hours", ""})
}

func TestInstructorsAndTermsInADepartmentsOwnTerms(t *testing.T) {
	d := open(t, ui.InstructorsScreen, department().Project)
	d.save("Name", "Zoe Abel", "Title", "Prof. Dr.", "Short name", "ZA", "E-mail", "zoe@example.edu")
	equal(t, d.cells("Name"), "Zoe Abel | Ada Byron | Şükrü Işık | Alan Turing")
	equal(t, d.cells("Title"), "Prof. Dr. |  |  | ")
	d.turnTo(ui.TermsScreen)
	d.save("Term", "Evening", "Own hours", "late")
	d.complains("Own hours", "17:00-22:00")
	d.save("Own hours", "15:00-")
	equal(t, d.cells("Own hours"), " | 15:00-24:00")
	d.turnTo(ui.CoursesScreen)
	d.paste("Department\tCourse\tMeetings\tInstructors\tTerms\nMusic\tMU1\t2\tMax Uhl\tMU-1")
	d.keys("\n")
	p := d.project()
	equal(t, []timetable.DepartmentID{p.Instructors[4].Department, p.Terms[2].Department}, []timetable.DepartmentID{p.Departments[0].ID, p.Departments[0].ID})
}
