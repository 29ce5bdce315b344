package timetable_test

import (
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

// BenchmarkFaculty measures the model's share of one edit in the window. The
// timetable is random, so it has far more violations to explain than a solved one.
func BenchmarkFaculty(b *testing.B) {
	plan, err := importers.Import(nil, []string{testproject.Shared(b, "data", "workbooks", "faculty.xlsx")}, importers.Options{})
	if err != nil {
		b.Fatal(err)
	}
	p := plan.Project
	p.Timetable = testproject.RandomTimetable(p, 1)
	for _, step := range []struct {
		name string
		run  func()
	}{
		{"clone", func() { p.Clone() }},
		{"validate", func() { p.Validate() }},
		{"score", func() { tt.Score(p, p.Timetable) }},
		{"loads", func() { describe.Loads(tt.NewIndex(p)) }},
		{"remove", func() { edit.Remove(p.Clone(), edit.Selection{Courses: []tt.CourseID{p.Courses[0].ID}}) }},
	} {
		b.Run(step.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				step.run()
			}
		})
	}
}
