package exporters_test

import (
	"io"
	"testing"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// BenchmarkFaculty writes every view of a solved faculty of 2,400 meetings, all of which have changed.
func BenchmarkFaculty(b *testing.B) {
	plan, err := importers.Import(nil, []string{testproject.Shared(b, "data", "workbooks", "faculty.xlsx")}, importers.Options{})
	if err != nil {
		b.Fatal(err)
	}
	result, err := solver.Solve(b.Context(), plan.Project, solver.Options{Time: 5 * time.Second})
	if err != nil {
		b.Fatal(err)
	}
	plan.Project.Timetable = result.Timetable
	options := exporters.Options{Views: exporters.PDF.Views(), Before: timetable.Timetable{}}
	for _, format := range []exporters.Format{exporters.PDF, exporters.Excel, exporters.HTML} {
		b.Run(string(format[1:]), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := exporters.Write(io.Discard, format, plan.Project, options); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
