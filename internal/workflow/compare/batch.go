package compare

import (
	"context"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const mostSeeds = 100

// ParseSeeds reads how many seeds each entrant gets.
func ParseSeeds(typed string) (int, error) {
	seeds, err := strconv.Atoi(strings.TrimSpace(typed))
	if err != nil || seeds < 1 || seeds > mostSeeds {
		return 0, message.Error("Seeds must be a whole number from 1 to {most}.", message.With("most", mostSeeds))
	}
	return seeds, nil
}

// Batch solves a project once with each entrant and seed. The runs go one at a time,
// so that none takes another's cores, and seed by seed, so that a stopped batch is still fair.
type Batch struct {
	Entrants []*Entrant
	// Runs holds the finished ones, out of Total.
	Runs    []timetable.Run
	Total   int
	project *timetable.Project
}

// NewBatch takes at least one entrant.
func NewBatch(p *timetable.Project, entrants []*Entrant, seeds int) *Batch {
	return &Batch{Entrants: entrants, Total: seeds * len(entrants), project: p}
}

// Next returns whose turn it is, and with which seed.
func (b *Batch) Next() (entrant *Entrant, seed int) {
	return b.Entrants[len(b.Runs)%len(b.Entrants)], 1 + len(b.Runs)/len(b.Entrants)
}

// Solve makes the next run, and reports the share of the whole batch that is done.
// It changes nothing, so another goroutine may read the batch meanwhile.
func (b *Batch) Solve(ctx context.Context, done func(share float64)) (timetable.Run, error) {
	entrant, seed := b.Next()
	options, finished := entrant.options, float64(len(b.Runs))
	options.Seed = uint64(seed)
	options.OnProgress = func(now solver.Progress) { done((finished + now.Done) / float64(b.Total)) }
	result, err := solver.Solve(ctx, b.project, options)
	if err != nil {
		return timetable.Run{}, err
	}
	result.Name = workflow.Stored("{method}, seed {seed}", message.With("method", options.Method), message.With("seed", seed))
	return result.Run, nil
}

// Add records what Solve returned, and reports whether to go on. Once the context
// has ended it drops the run: one that was cut short would count against its method.
func (b *Batch) Add(ctx context.Context, run timetable.Run) (more bool) {
	if ctx.Err() != nil {
		return false
	}
	entrant, _ := b.Next()
	entrant.Runs, b.Runs = append(entrant.Runs, run), append(b.Runs, run)
	return len(b.Runs) < b.Total
}

// Save keeps all the runs as one step of the undo history.
func (b *Batch) Save(session *workflow.Session) error {
	return session.AddRuns(workflow.Stored("Compare methods"), b.Runs...)
}
