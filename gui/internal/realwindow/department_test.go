package realwindow

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// enter types a text into each labelled field of the form, and presses Enter.
func (u *user) enter(labelsAndTexts ...string) {
	u.t.Helper()
	for i := 0; i < len(labelsAndTexts); i += 2 {
		label, text := labelsAndTexts[i], labelsAndTexts[i+1]
		u.until("the field "+label, func() bool {
			for _, f := range visible[*form.Form]() {
				if field := f.Field(label); field != nil && field.Applies() {
					f.Focus(field)
					return true
				}
			}
			return false
		})
		u.write(text)
	}
	u.keys("Return")
}

// writeAt types into the first empty box with that placeholder.
func (u *user) writeAt(placeholder, text string) {
	u.t.Helper()
	u.clickAt(first(u, placeholder, func(e *ui.Entry) bool { return e.PlaceHolder == placeholder && e.Text == "" }, middle))
	u.write(text)
}

// print exports a view as a PDF and returns the text of its pages. A folder for screenshots gets a copy.
func (u *user) print(view, name string) (pages []string) {
	u.t.Helper()
	u.press("Export")
	u.choose("PDF (.pdf)")
	u.choose(view)
	u.screenshot(name)
	u.press("Export…")
	u.answer("Export as", u.path(name+".pdf"))
	u.dialogsClosed()
	var file []byte
	u.until("the file", func() bool { file, _ = os.ReadFile(u.path(name + ".pdf")); return file != nil })
	if folder := os.Getenv("TERMWEAVE_SCREENSHOTS"); folder != "" {
		if err := os.WriteFile(filepath.Join(folder, name+".pdf"), file, 0o600); err != nil {
			u.t.Fatal(err)
		}
	}
	text, err := exec.Command("pdftotext", u.path(name+".pdf"), "-").Output()
	if err != nil {
		u.t.Skip("pdftotext cannot read the pages:", err)
	}
	return strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
}

func TestADepartmentIsEnteredInItsOwnTermsAndPosted(t *testing.T) {
	u := newUser(t)
	file := u.path("chemistry.termweave")
	u.click("New project")
	u.answer("Where shall the new project be saved?", file)
	u.see("No meetings yet")
	u.click("Week")
	u.enter("Periods a day", "12")
	u.saved(file, "the evening", func(p *timetable.Project) bool { return len(p.Week.Periods) == 12 })
	u.click("Rooms")
	u.add("No rooms yet", "B1\t80\n", "B2\t60\n", "B3\t40\n", "Lab 1\t30\tbench\n")

	u.click("Courses")
	u.see("No sections yet")
	u.keys("ctrl+n")
	for i, row := range [][]string{
		{"CH101", "General Chemistry", "2+1", "Ada Byron", "Year 1", "Department", "Chemistry"},
		{"CH103", "Calculus", "2+0", "Bob Kahn", "Year 1"},
		{"CH105", "First Lab A", "2 lab", "Eva Orr", "Year 1/A", "Lab room", "bench"},
		{"CH107", "First Lab B", "2 lab", "Eva Orr", "Year 1/B", "Lab room", "bench"},
		{"CH201", "Organic Chemistry", "2+0+2", "Ida Vane", "Year 2", "Lab room", "bench", "Lab by", "Eva Orr"},
		{"CH203", "Thermodynamics", "2+1", "Bob Kahn", "Year 2"},
		{"CH301", "Spectroscopy", "2+1", "Ada Byron", "Year 3"},
		{"CH303", "Industrial Chemistry", "2+1", "Max Uhl", "Year 3"},
		{"CH401", "Graduation Project", "0+2", "Ida Vane", "Year 4"},
		{"CH411", "Polymers", "3", "Max Uhl", "Year 4", "Elective", " "},
		{"CH413", "Catalysis", "3", "Ada Byron", "Year 4", "Elective", " "},
		{"CH501", "Laboratory Safety", "2+1", "Bob Kahn", "Evening"},
	} {
		u.enter(append([]string{"Course", row[0], "Title", row[1], "Meetings", row[2], "Instructors", row[3], "Terms", row[4]}, row[5:]...)...)
		u.saved(file, row[0], func(p *timetable.Project) bool { return len(p.Sections) == i+1 })
	}

	u.click("Departments and terms")
	for _, term := range []string{"Year 1", "Year 2", "Year 3", "Year 4", "Evening"} {
		u.click(term)
		u.enter("Own hours", map[bool]string{false: "09:00-18:00", true: "18:00-21:00"}[term == "Evening"])
	}
	u.click("Instructors")
	u.click("Ada Byron")
	u.enter("Title", "Prof. Dr.")
	u.click("Exclusions")
	u.keys("ctrl+f")
	u.write("Chem")
	u.click("Chemistry")
	u.writeAt("Label to paint, e.g. Board meeting", "Board meeting")
	u.pull(u.cell(wed, 1), u.cell(wed, 2))
	u.release()
	u.click("Rules")
	u.press("Keep apart for students who repeat a year…")
	u.write("Year 1;Year 2\n")
	u.keys("ctrl+n")
	u.enter("Rule", "Most days a week", "Number", "2", "Importance", "Hard", "Instructors", "Max Uhl")
	u.saved(file, "the department", func(p *timetable.Project) bool {
		last := p.Rules[len(p.Rules)-2:]
		return last[0].Kind == timetable.TermsApart && last[1].Kind == timetable.MostDays && p.Sections[10].Elective &&
			p.Terms[4].From == 18*60 && len(p.Exclusions) == 1 && p.Exclusions[0].Label == "Board meeting"
	})

	u.startSolve()
	u.press("Show the timetable")
	u.see("18 meetings placed · no clashes · every wish met")
	u.screenshot("department-week")
	u.press("Export")
	u.press("Page design…")
	u.writeAt("University, faculty and department, a line each", "Northfield University\nDepartment of Chemistry")
	u.choose("Approved")
	u.screenshot("department-design")
	u.press("Save")
	u.press("Cancel")
	u.dialogsClosed()

	sheet, people := u.print("Department overviews", "department-sheet"), u.print("Instructor timetables", "department-instructors")
	if got := fmt.Sprint(len(sheet), len(people)); got != "1 5" {
		t.Errorf("the sheet and the instructors take %s pages", got)
	}
	for _, words := range []string{"Northfield University", "Approved", "Thermodynamics", "Evening"} {
		if !strings.Contains(sheet[0], words) {
			t.Errorf("the sheet lacks %q:\n%s", words, sheet[0])
		}
	}
	if !strings.Contains(people[0], "Prof. Dr. Ada Byron") || !strings.Contains(people[0], "Board meeting") {
		t.Errorf("the first instructor's page is:\n%s", people[0])
	}
}
