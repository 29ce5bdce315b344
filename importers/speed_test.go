package importers_test

import (
	"fmt"
	"runtime"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

// university has sections of two meetings, and students who take five each.
func university(sections, enrolments int) *timetable.Project {
	p := timetable.New()
	for i := range sections {
		if i%8 == 0 {
			p.Terms = append(p.Terms, timetable.Term{ID: timetable.NewID[timetable.TermID](p), Name: fmt.Sprint("Term ", i/8)})
		}
		if i%4 == 0 {
			id := timetable.NewID[timetable.InstructorID](p)
			p.Instructors = append(p.Instructors, timetable.Instructor{ID: id, Name: fmt.Sprint("Instructor ", i/4)})
			p.Exclusions = append(p.Exclusions, timetable.Exclusion{ID: timetable.NewID[timetable.ExclusionID](p), Holder: id.Holder(), Times: timetable.Times{Day: i % 5, To: 3}})
		}
		course := timetable.Course{ID: timetable.NewID[timetable.CourseID](p), Code: fmt.Sprint("CS", 1000+i), Title: fmt.Sprint("Course number ", i)}
		p.Courses = append(p.Courses, course)
		p.Sections = append(p.Sections, timetable.Section{
			ID: timetable.NewID[timetable.SectionID](p), Course: course.ID, Name: "1", Meetings: []timetable.Meeting{{Length: 2}, {Length: 1}},
			Instructors: []timetable.InstructorID{p.Instructors[i/4].ID}, Terms: []timetable.TermGroup{{Term: p.Terms[i/8].ID}}, Size: 30,
		})
	}
	for i := range enrolments {
		if i%5 == 0 {
			p.Students = append(p.Students, timetable.Student{ID: timetable.NewID[timetable.StudentID](p), Code: fmt.Sprintf("%08d", i/5)})
		}
		p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: p.Students[i/5].ID, Section: p.Sections[i*37%sections].ID})
	}
	return p
}

// measure reports as B/op all that an import allocates, which bounds its peak memory.
func measure(b *testing.B, path string, sections, enrolments int) {
	runtime.GC()
	b.ReportAllocs()
	for b.Loop() {
		got := must(importers.Import(nil, []string{path}, importers.Options{})).Project
		if len(got.Sections) != sections || len(got.Enrolments) != enrolments {
			b.Fatalf("read %d sections and %d enrolments", len(got.Sections), len(got.Enrolments))
		}
	}
}

func BenchmarkWorkbook(b *testing.B) {
	for _, meetings := range []int{250, 2400, 24_000} {
		b.Run(fmt.Sprint(meetings, "_meetings"), func(b *testing.B) {
			measure(b, exported(b, university(meetings/2, 0), exporters.Excel, exporters.Data), meetings/2, 0)
		})
	}
}

// registry writes enrolments as a registrar's system would, so that every column has to be recognised.
func registry(b *testing.B, rows int) string {
	book := excelize.NewFile()
	stream := must(book.NewStreamWriter("Sheet1"))
	must(0, stream.SetRow("A1", []any{"Term", "Student ID", "Last Name", "First Name", "Course Code", "Course Title", "Status"}))
	for i := range rows {
		student, course := i/5, i*37%(rows/100)
		row := []any{"Fall 2027", fmt.Sprintf("%08d", student), fmt.Sprint("Last", student), "First", fmt.Sprint("CS ", 1000+course), fmt.Sprint("Title ", course), "Enrolled"}
		must(0, stream.SetRow(fmt.Sprint("A", i+2), row))
	}
	must(0, stream.Flush())
	return file(b, "registry.xlsx", must(book.WriteToBuffer()).String())
}

func BenchmarkEnrolments(b *testing.B) {
	for _, rows := range []int{20_000, 200_000} {
		b.Run(fmt.Sprint("workbook_", rows), func(b *testing.B) {
			measure(b, exported(b, university(rows/100, rows), exporters.Excel, exporters.Data), rows/100, rows)
		})
		b.Run(fmt.Sprint("registry_", rows), func(b *testing.B) { measure(b, registry(b, rows), rows/100, rows) })
	}
}
