package workflow_test

import (
	"path/filepath"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/solver"
)

// BenchmarkRounds measures the default method's speed on one problem of each kind.
// The iterations fix the work, so the cost changes only when the search does.
func BenchmarkRounds(b *testing.B) {
	const rounds = 40_000
	for _, file := range []struct {
		path    string
		periods int
	}{{"socha/large.tim", 0}, {"socha/medium3.tim", 0}, {"udine/comp02.ctt", 0}, {"toronto/tre-s-92.stu", 23}} {
		b.Run(filepath.Base(file.path), func(b *testing.B) {
			p := sharedProject(b, file.path, importers.Options{Periods: file.periods})
			var result *solver.Result
			var err error
			for b.Loop() {
				if result, err = solver.Solve(b.Context(), p, solver.Options{Seed: 1, Threads: 1, Iterations: rounds}); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(result.Iterations)/result.Duration.Seconds(), "rounds/s")
			b.ReportMetric(float64(result.Cost.Soft), "cost")
		})
	}
}
