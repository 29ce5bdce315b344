package importing_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/termweave/termweave/gui/internal/importing"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

func open(t *testing.T, w *uitest.Window, content string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "list.csv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	importing.Show(w.Host, path)
	w.Settle()
}

// lists returns the drop-down lists that offer the option, from left to right.
func lists(w *uitest.Window, option string) []*ui.Select {
	found := slices.DeleteFunc(uitest.All[*ui.Select](w), func(s *ui.Select) bool { return !slices.Contains(s.Options, option) })
	slices.SortFunc(found, func(a, b *ui.Select) int { return int(uitest.BoxOf(a).X - uitest.BoxOf(b).X) })
	return found
}

func choose(t *testing.T, w *uitest.Window, option string, position int) {
	t.Helper()
	found := lists(w, option)
	if position >= len(found) {
		t.Fatalf("%d lists offer %q in: %s", len(found), option, w.Text())
	}
	found[position].SetSelected(option)
	w.Settle()
}

func confirm(w *uitest.Window) *timetable.Project {
	w.Press("Import")
	w.Settle()
	return w.Session.Project()
}

func TestAChosenMappingIsRemembered(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, "Xa,Xb\nlogic,ann\nlogic,bob")
	if w.Expect("Not ready to import"); !w.Button("Import").Disabled() {
		t.Error("a list that is not understood can be imported")
	}
	choose(t, w, "Enrolments", 0)
	choose(t, w, "Course", 0)
	choose(t, w, "Student", 1)
	w.Expect("Enrolments: 2 added")
	if p := confirm(w); len(p.Enrolments) != 2 || p.Courses[0].Code != "logic" {
		t.Fatalf("got %v in %v", p.Enrolments, p.Courses)
	}

	open(t, w, "Xa,Xb\nlogic,bob\nlogic,cem")
	w.Click("Columns")
	w.Expect("remembered", "Enrolments: 1 added")
	w.Click("Rows")
	w.Expect("Unchanged", "Added", "logic · cem")
}

func TestTheSemesterTimesAndPatternAreAskedFor(t *testing.T) {
	w := uitest.New(t, timetable.New())
	const list = "Term,Course,Days,Time\n27/FA,CS101,MW,10:00-11:20\n27/FA,CS102,,TBA\n28/SP,CS103,F,10:00-11:20"
	open(t, w, list)
	w.Expect("2 semesters")
	choose(t, w, "27/FA", 0)
	w.Expect("Meetings for 1 section with no time", "Change the week to fit them", "Skipped 1 row: another semester")
	choose(t, w, "Presets, which stay fixed", 0)
	uitest.All[*ui.Entry](w)[0].SetText("2+1")
	w.Settle()
	p := confirm(w)
	if len(p.Sections) != 2 || len(p.Presets) != 2 || timetable.FormatMeetings(p.Sections[1].Meetings) != "2+1" {
		t.Fatalf("got %v with %v", p.Sections, p.Presets)
	}

	open(t, w, list)
	if w.Expect("Nothing to import"); !w.Button("Import").Disabled() {
		t.Error("the same file can be imported again")
	}
}

func TestAnotherSemesterIsAskedAbout(t *testing.T) {
	p := timetable.New()
	p.Semester.Name = "Spring 2027"
	w := uitest.New(t, p)
	open(t, w, "Term,Course,Hours\nFall 2027,CS101,2")
	if w.Expect("Merge a list for Fall 2027 into this project for Spring 2027?"); !w.Button("Import").Disabled() {
		t.Error("another semester can be imported without an answer")
	}
	w.Screenshot("import-other-semester")
	checks := uitest.All[*ui.Check](w)
	checks[slices.IndexFunc(checks, func(c *ui.Check) bool { return c.Text == "Yes, merge it all the same" })].SetChecked(true)
	w.Settle()
	if p := confirm(w); len(p.Sections) != 1 || p.Semester.Name != "Spring 2027" {
		t.Errorf("got %v in %q", p.Sections, p.Semester.Name)
	}
}

func TestUnknownCoursesCanBeSkipped(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, "Course,Hours\nCS101,2")
	confirm(w)
	open(t, w, "Student,Course\n1,CS101\n1,ART100")
	choose(t, w, "Skip their enrolments", 0)
	if p := confirm(w); len(p.Courses) != 1 || len(p.Enrolments) != 1 {
		t.Errorf("got %v in %v", p.Enrolments, p.Courses)
	}
}

func TestTheEncodingCanBeChanged(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, "Course;Title\nCS101;\xa3\xb9czno\x9c\xe6")
	w.Click("Columns")
	choose(t, w, "Windows-1250", 0)
	if title := confirm(w).Courses[0].Title; title != "Łączność" {
		t.Errorf("got %q", title)
	}
}

func TestFaultsAreListedAndNothingIsImported(t *testing.T) {
	w := uitest.New(t, timetable.New())
	open(t, w, "Room,Capacity\nB1,30\nB2,many\nB3,-1")
	if w.Expect("Problems (1)", `row 3: Capacity "many"`, `Capacity "-1"`, "Skip these 2 rows"); !w.Button("Import").Disabled() {
		t.Error("a faulty list can be imported")
	}
}

func TestTheTemplateIsSaved(t *testing.T) {
	w, path := uitest.New(t, timetable.New()), filepath.Join(t.TempDir(), "blank.xlsx")
	importing.SaveTemplate(w.Host)
	w.ChoosePath(path)
	w.Settle()
	w.Expect("Template saved")
	if _, err := importers.Import(nil, []string{path}, importers.Options{}); err != nil {
		t.Error(err)
	}
}
