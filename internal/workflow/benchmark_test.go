package workflow

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/timetable"
)

// faculty has the given meetings, all placed, and enrolments.
func faculty(meetings, enrolments int) *timetable.Project {
	p := timetable.New()
	for i := range meetings / 20 {
		name := fmt.Sprint("Number ", i)
		p.Terms = append(p.Terms, timetable.Term{ID: timetable.NewID[timetable.TermID](p), Name: name})
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](p), Name: name})
		p.Rooms = append(p.Rooms, timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: name, Capacity: 100})
	}
	for i := range meetings / 2 {
		course := timetable.Course{ID: timetable.NewID[timetable.CourseID](p), Code: fmt.Sprint("C", i), Title: fmt.Sprint("Course ", i)}
		section := timetable.Section{
			ID: timetable.NewID[timetable.SectionID](p), Course: course.ID, Name: "1", Meetings: []timetable.Meeting{{Length: 1}, {Length: 1}},
			Instructors: []timetable.InstructorID{p.Instructors[i/10].ID}, Terms: []timetable.TermGroup{{Term: p.Terms[i/10].ID}},
		}
		p.Courses, p.Sections = append(p.Courses, course), append(p.Sections, section)
		for n := range 2 {
			slot := i%10*2 + n
			p.Timetable[meeting(p, i, n+1)] = timetable.Placement{Day: slot % 5, Start: slot / 5, Rooms: []timetable.RoomID{p.Rooms[i/10].ID}}
		}
	}
	for i := range enrolments {
		if i%5 == 0 {
			p.Students = append(p.Students, timetable.Student{ID: timetable.NewID[timetable.StudentID](p), Code: fmt.Sprint("S", i)})
		}
		p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: p.Students[i/5].ID, Section: p.Sections[i%len(p.Sections)].ID})
	}
	return p
}

func BenchmarkSession(b *testing.B) {
	for _, size := range []struct{ meetings, enrolments int }{{2400, 0}, {2400, 20_000}, {24_000, 200_000}} {
		p := faculty(size.meetings, size.enrolments)
		s := created(b, p)
		measure := func(name string, work func()) {
			b.Run(fmt.Sprintf("%d-meetings-%d-enrolments/%s", size.meetings, size.enrolments, name), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					work()
				}
			})
		}
		measure("create", func() { check(b, created(b, p).Close()) })
		measure("open", func() { s = reopened(b, s) })
		measure("edit", func() {
			check(b, s.Edit("Resize", func(p *timetable.Project) error {
				p.Sections[len(p.Sections)/2].Size++
				return nil
			}))
		})
		measure("undo-and-redo", func() {
			check(b, s.Undo())
			check(b, s.Redo())
		})
		measure("keep-run", func() {
			run := timetable.Run{Timetable: s.Project().Timetable.Clone()}
			for id, at := range run.Timetable {
				at.Day = (at.Day + 1) % 5
				run.Timetable[id] = at
			}
			_, err := s.Keep("Solve", run)
			check(b, err)
		})
	}
}
