package workflow

import (
	"cmp"
	"slices"
	"sync/atomic"
	"time"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// A solve's best is first saved soon, and then now and again if it has improved.
const (
	firstCheckpoint    = time.Second
	checkpointInterval = 3 * time.Second
)

// checkpoints saves a solve's best so far on a goroutine of its own, so that a
// slow disk holds up neither the solver nor its progress reports.
type checkpoints struct {
	run     timetable.Run
	due     time.Duration
	unsaved bool
	// failed says that the last save failed, and ending that the solve is over.
	failed, ending atomic.Bool
	queue          chan timetable.Run
	done           chan struct{}
}

func (s *Session) startCheckpoints(options solver.Options) *checkpoints {
	c := &checkpoints{
		run: timetable.Run{
			Method: cmp.Or(options.Method, solver.Methods()[0].Name), Settings: options.Settings,
			Seed: options.Seed, Threads: options.Threads, Started: time.Now(),
		},
		due: firstCheckpoint, queue: make(chan timetable.Run, 1), done: make(chan struct{}),
	}
	go func() {
		defer close(c.done)
		for run := range c.queue {
			// The result should not queue behind a second wait for a busy file.
			if c.failed.Load() && c.ending.Load() {
				return
			}
			// A failure must not end the solve; saving its result will report it.
			c.failed.Store(s.withFile(func(file *store.File) error { return file.SetCheckpoint(run) }) != nil)
		}
	}()
	return c
}

func (c *checkpoints) observe(progress solver.Progress) {
	if progress.Best == nil {
		return
	}
	if len(c.run.Curve) == 0 || progress.Cost.Less(c.run.Cost) {
		c.run.Cost, c.unsaved = progress.Cost, true
		c.run.Curve = append(c.run.Curve, timetable.CurvePoint{Elapsed: progress.Elapsed, Cost: progress.Cost})
	}
	if wanted := c.unsaved || c.failed.Load(); !wanted || progress.Elapsed < c.due || len(c.queue) > 0 {
		return
	}
	run := c.run
	run.Duration, run.Curve, run.Timetable = progress.Elapsed, slices.Clone(run.Curve), progress.Best()
	if progress.Choices != nil {
		run.Choices = progress.Choices()
	}
	c.queue <- run
	c.due, c.unsaved = progress.Elapsed+checkpointInterval, false
}

func (c *checkpoints) stop() {
	c.ending.Store(true)
	close(c.queue)
	<-c.done
}

// Recovered returns a sentence for the user if opening found the best so far of
// a solve that had not ended, and otherwise no text.
func (s *Session) Recovered() message.Text { return s.recovered }

// recoverSolve turns a checkpoint into a run, and into the current timetable if it is the better one.
func (s *Session) recoverSolve() error {
	run, err := s.file.Checkpoint()
	if err != nil || run == nil {
		return err
	}
	run.Name = Stored("Interrupted solve")
	change := store.Change{Label: Stored("Recover interrupted solve"), EndsSolve: true}
	index := s.Index()
	run.Cost = IndexFor(index, run.Choices).Cost(run.Timetable)
	if run.Cost.Less(index.Cost(s.Project().Timetable)) {
		p := s.Project().Clone()
		p.Timetable, p.Choices = run.Timetable.Clone(), aroundPins(p, run.Choices.Clone())
		if fit(p) == nil {
			change.Project = p
		}
	}
	err = s.withFile(func(file *store.File) error {
		number(file, run)
		change.PutRuns = []timetable.Run{*run}
		return file.Save(change)
	})
	switch {
	case err == nil && change.Project != nil:
		s.recovered = message.New("The last solve was interrupted. The best timetable that it had found is now the current one.")
	case err == nil:
		s.recovered = message.New("The last solve was interrupted. The best timetable that it had found is among the runs.")
	case s.ReadOnly() != nil && change.Project != nil:
		// The checkpoint stays for whoever can next change the file.
		s.recovered = message.New("A solve of this project has not ended. This is the best timetable that it has found.")
		s.publishWith(newSnapshot(change.Project))
	case s.ReadOnly() == nil:
		s.recovered = message.New("The last solve was interrupted, and its best timetable cannot be brought back yet: {cause}", message.Cause("cause", err))
	}
	return nil
}
