package solver_test

import (
	"context"
	"fmt"
	"log"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// A seed, one thread and a number of iterations make a solve repeatable.
func ExampleSolve() {
	p := assets.Sample()
	result, err := solver.Solve(context.Background(), p, solver.Options{Seed: 1, Threads: 1, Iterations: 20})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(result.Timetable), "placed; hard cost", result.Cost.Hard)
	// Output: 91 placed; hard cost 0
}

// Diagnose finds what makes a timetable impossible, without a search.
func ExampleDiagnose() {
	p := assets.Sample()
	fmt.Println(solver.Diagnose(timetable.NewIndex(p)).Verdict == solver.Impossible)
	p.Sections[0].Size = 5000
	fmt.Println(solver.Diagnose(timetable.NewIndex(p)).Verdict == solver.Impossible)
	// Output:
	// false
	// true
}
