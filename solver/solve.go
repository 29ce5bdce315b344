package solver

import (
	"context"
	"errors"

	"github.com/termweave/termweave/timetable"
)

// Solve makes a new timetable for a valid project, which it does not change.
// Locked meetings stay where they are. Cancelling the context is no error: it
// returns the best timetable so far.
func Solve(ctx context.Context, project *timetable.Project, options Options) (*Result, error) {
	return nil, errors.ErrUnsupported
}
