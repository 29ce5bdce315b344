package entering

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestASessionIsPlannedInOneDialog(t *testing.T) {
	p := department().Project
	p.Semester.Holidays = []timetable.Date{{Year: 2027, Month: 6, Day: 7}}
	d := open(t, ui.WeekScreen, p)
	var made *timetable.Project
	d.StartProject = func(_, _, _ string, create func(string) (*workflow.Session, []message.Text, error)) {
		session, _, err := create(filepath.Join(t.TempDir(), "exams.termweave"))
		if err != nil {
			t.Fatal(err)
		}
		defer session.Close()
		made = session.Project()
	}
	d.Press("Make an exam session…")
	d.keys("2027-06-03\t2027-06-03\t\t9-12")
	d.Settle()
	d.Expect("2 exams in 1 sitting on 1 day", "CS-1 has more exams")
	d.keys("; 2pm-5pm")
	forms := uitest.All[*form.Form](d.Window)
	forms[len(forms)-1].Field("Last day").SetText("2027-06-08")
	courses := uitest.All[*table.Table[examCourse, timetable.CourseID]](d.Window)[0]
	courses.Select(p.Courses[1].ID)
	courses.OnSelected()
	for _, check := range uitest.All[*ui.Check](d.Window) {
		if check.Text == "One for each section" {
			check.SetChecked(true)
		}
	}
	d.Settle()
	d.Press("Continue…")
	equal(t, dayNames(made.Week), []string{"Thu 3 Jun", "Fri 4 Jun", "Tue 8 Jun"})
	equal(t, hours(made.Week), "09:00-12:00 14:00-17:00")
	equal(t, len(made.Sections), 3)
	equal(t, made.Invigilation.PerRoom, 1)
	equal(t, d.project().Week.HasSittings(), false)
}

func smallSession() testproject.Builder {
	b := testproject.New()
	b.Sittings([]int{9, 14}, []int{9})
	b.Room("B12", 40)
	b.Section("CS101", "1").Students("s1").Place(1, 1, 0, "B12")
	return b
}

func TestSittingsAreEditedDayByDay(t *testing.T) {
	d := open(t, ui.WeekScreen, smallSession().Project)
	where := func() string {
		exam := d.index().Meetings[0].ID
		return d.index().SayWhere(exam, d.project().Timetable[exam]).String()
	}
	d.add("2027-05-01\t10:00\t90\n")
	d.pick("Tue")
	d.save("Start", "09:30")
	if got := where(); !strings.Contains(got, "Tue 4 May 09:30") {
		t.Errorf("the exam is on %s", got)
	}
	d.pick("Sat")
	d.save("Date", "2027-05-03", "Start", "09:00")
	d.Expect("listed twice")
	equal(t, len(d.project().Week.Sittings), 4)
}

func TestASessionsFormsSpeakOfExams(t *testing.T) {
	d := open(t, ui.CoursesScreen, smallSession().Project)
	d.add("MA200\t\t150\n")
	d.Expect("2 exams")
	equal(t, d.project().Sections[1].Meetings, []timetable.Meeting{{Length: 1, Minutes: 150}})
	d.pick("MA200")
	if d.Expect("longer than every sitting"); d.form().Field("Meetings") != nil {
		t.Error("an exam has a field for meetings")
	}
	equal(t, open(t, ui.InstructorsScreen, smallSession().Project).form().Field("Most duties").Applies(), true)
	equal(t, open(t, ui.InstructorsScreen, department().Project).form().Field("Most duties").Applies(), false)
	equal(t, slices.Contains(offeredKinds(department().Project), timetable.TwoInARow), false)
}
