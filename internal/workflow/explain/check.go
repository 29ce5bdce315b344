package explain

import (
	"context"
	"iter"
	"time"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// DefaultCheckTime is how long a check searches unless the user says otherwise.
const DefaultCheckTime = 5 * time.Second

// A check seeks remedies for so many findings, and lists so many loads.
const mostRelaxed, listedLoads = 5, 5

// Check is a diagnosis within a time that the user chose.
type Check struct {
	Diagnosis
	index *timetable.Index
	limit time.Duration
}

// NewCheck searches for a timetable or a cause, up to the limit.
func NewCheck(ctx context.Context, index *timetable.Index, limit time.Duration) Check {
	return Check{solver.Investigate(ctx, index, limit), index, limit}
}

// Remedies yields the position and remedies of each of the first findings
// that has any. Together they may take the limit once more.
func (c Check) Remedies(ctx context.Context) iter.Seq2[int, []Remedy] {
	return func(yield func(int, []Remedy) bool) {
		ctx, cancel := context.WithTimeout(ctx, c.limit)
		defer cancel()
		for i, finding := range c.Findings[:min(len(c.Findings), mostRelaxed)] {
			if remedies := solver.Relax(ctx, c.index, finding); len(remedies) > 0 && !yield(i, remedies) {
				return
			}
		}
	}
}

// Tightest returns the loads worth knowing of before a first solve, and none after one.
func (c Check) Tightest() []Load {
	if c.Verdict == Impossible || len(c.index.Project.Timetable) > 0 {
		return nil
	}
	return c.Loads[:min(len(c.Loads), listedLoads)]
}
