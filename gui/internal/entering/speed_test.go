package entering

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// BenchmarkEditRow times Enter in a changed form: checking, saving to disk and showing the result.
func BenchmarkEditRow(b *testing.B) {
	plan, err := importers.Import(nil, []string{testproject.Shared(b, "data", "workbooks", "faculty.xlsx")}, importers.Options{})
	if err != nil {
		b.Fatal(err)
	}
	plan.Project.Timetable = testproject.RandomTimetable(plan.Project, 1)
	for _, edit := range []struct {
		screen ui.ScreenID
		label  string
		texts  [2]string
	}{
		{ui.CoursesScreen, "Title", [2]string{"Logic", "Algebra"}},
		{ui.CoursesScreen, "Meetings", [2]string{"2+2+1", "3+2+1"}},
		{ui.InstructorsScreen, "Name", [2]string{"Ada", "Alan"}},
		{ui.RoomsScreen, "Capacity", [2]string{"501", "502"}},
	} {
		b.Run(edit.label, func(b *testing.B) {
			d := open(b, edit.screen, plan.Project)
			ui.Focus(d.grid())
			d.Keys(fyne.KeyDown)
			f := d.form()
			for i := 0; b.Loop(); i++ {
				before := d.project()
				f.Field(edit.label).SetText(edit.texts[i%2])
				if f.OnSubmit(); d.project() == before {
					b.Fatal("nothing was saved: " + d.Text())
				}
			}
		})
	}
}

// university has 24,000 meetings and 200,000 enrolments.
func university() *timetable.Project {
	const sections, students, taken = 12_000, 40_000, 5
	p := timetable.New()
	for i := range sections {
		course, instructor := timetable.NewID[timetable.CourseID](p), timetable.NewID[timetable.InstructorID](p)
		p.Courses = append(p.Courses, timetable.Course{ID: course, Code: fmt.Sprintf("C%05d", i), Title: "Topics in subject " + strconv.Itoa(i)})
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: instructor, Name: "Öğretmen " + strconv.Itoa(i)})
		p.Sections = append(p.Sections, timetable.Section{
			ID: timetable.NewID[timetable.SectionID](p), Course: course, Name: "1",
			Meetings: []timetable.Meeting{{Length: 2}, {Length: 1}}, Instructors: []timetable.InstructorID{instructor},
		})
	}
	for i := range students {
		student := timetable.NewID[timetable.StudentID](p)
		p.Students = append(p.Students, timetable.Student{ID: student, Code: strconv.Itoa(20270000 + i), Name: "Student " + strconv.Itoa(i)})
		for n := range taken {
			p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: student, Section: p.Sections[(i*7+n*1009)%sections].ID})
		}
	}
	return p
}

func BenchmarkLongList(b *testing.B) {
	p := university()
	for _, id := range []ui.ScreenID{ui.CoursesScreen, ui.EnrolmentsScreen} {
		d := open(b, id, p)
		name, grid := d.screen.shown.title(), d.grid()
		search := grid.(interface{ Search(string) }).Search
		b.Run(name+"/scroll", func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				grid.(fyne.Scrollable).Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: float32(i/400%2*400 - 200)}})
			}
		})
		b.Run(name+"/select", func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				grid.TypedKey(&fyne.KeyEvent{Name: []fyne.KeyName{fyne.KeyEnd, fyne.KeyUp}[i%2]})
			}
		})
		b.Run(name+"/open", func(b *testing.B) {
			for b.Loop() {
				s := New(id, d.Host)
				s.Refresh()
				s.Content().Resize(fyne.NewSize(1280, 720))
			}
		})
		// The first search after a change also reads and folds the texts.
		b.Run(name+"/first-search", func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				s := New(id, d.Host).(*screen)
				s.Refresh()
				b.StartTimer()
				searchOf(s).SetText("c")
			}
		})
		b.Run(name+"/search", func(b *testing.B) {
			search("c")
			for i := 0; b.Loop(); i++ {
				search("c011"[:1+i%4])
			}
		})
		b.Run(name+"/sort", func(b *testing.B) {
			search("")
			for b.Loop() {
				grid.SortBy("Title")
			}
		})
	}
}

func searchOf(s *screen) *ui.Entry {
	if l, ok := s.shown.(*list[timetable.Section, timetable.SectionID]); ok {
		return l.search
	}
	return s.shown.(*list[timetable.Enrolment, timetable.Enrolment]).search
}

func BenchmarkPasteEnrolments(b *testing.B) {
	p := university()
	var text strings.Builder
	for i := range 20_000 {
		fmt.Fprintf(&text, "n%d\tC%05d\n", i/5, i%12_000)
	}
	for b.Loop() {
		paste, err := workflow.NewPaste(text.String(), wb.Enrolments, []wb.Field{wb.Student, wb.Course})
		if err == nil {
			_, err = paste.Plan(p)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}
