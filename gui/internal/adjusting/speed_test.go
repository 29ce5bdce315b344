package adjusting

import (
	"strconv"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

// campus has 24,000 meetings in 1,200 terms, a tenth of them unplaced, and 200,000 enrolments.
func campus() *timetable.Project {
	const terms, meetings, students, taken = 1200, 20, 40_000, 5
	p := timetable.New()
	for t := range terms {
		name, term, instructor := strconv.Itoa(t), timetable.NewID[timetable.TermID](p), timetable.NewID[timetable.InstructorID](p)
		course := timetable.Course{ID: timetable.NewID[timetable.CourseID](p), Code: "C" + name}
		p.Terms, p.Courses = append(p.Terms, timetable.Term{ID: term, Name: "Term " + name}), append(p.Courses, course)
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: instructor, Name: "Dr " + name})
		for m := range meetings {
			id := timetable.NewID[timetable.SectionID](p)
			p.Sections = append(p.Sections, timetable.Section{
				ID: id, Course: course.ID, Name: strconv.Itoa(m), Meetings: []timetable.Meeting{{Length: 1}},
				Terms: []timetable.TermGroup{{Term: term}}, Instructors: []timetable.InstructorID{instructor},
			})
			if m%10 > 0 {
				p.Timetable[timetable.MeetingID{Section: id, Number: 1}] = timetable.Placement{Day: m % 5, Start: m / 5}
			}
		}
	}
	for e := range students * taken {
		if e%taken == 0 {
			p.Students = append(p.Students, timetable.Student{ID: timetable.NewID[timetable.StudentID](p), Code: "S" + strconv.Itoa(e/taken)})
		}
		p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: p.Students[e/taken].ID, Section: p.Sections[e%len(p.Sections)].ID})
	}
	return p
}

func BenchmarkCampus(b *testing.B) {
	w := uitest.New(b, campus())
	s := New(w.Host)
	w.Show(s)
	measure := func(name string, step func(i int)) {
		b.Run(name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				step(i)
			}
		})
	}
	measure("next-view", func(i int) { s.typedKey([]fyne.KeyName{fyne.KeyPageDown, fyne.KeyPageUp}[i/100%2]) })
	// The first search also lists every student and folds the names.
	measure("first-search", func(i int) {
		clear(s.picker.registers)
		s.picker.search.SetText("s" + strconv.Itoa(i))
	})
	measure("search", func(i int) { s.picker.search.SetText("s1234"[:1+i%5]) })
	measure("scroll-tray", func(i int) { s.tray.list.Select(i * 7 % s.tray.list.Length()) })
}
