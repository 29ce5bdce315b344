package workflow

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SolveFunc makes a timetable as solver.Solve does.
type SolveFunc func(context.Context, *timetable.Project, solver.Options) (*solver.Result, error)

// Solve solves the project as it stands, saving the best so far as it goes, and
// keeps the run and its timetable as one step. Cancelling keeps the best so
// far. When only the saving fails, the result comes with a *RescuedError.
func (s *Session) Solve(ctx context.Context, options solver.Options) (*solver.Result, error) {
	return s.SolveWith(ctx, Stored("Solve"), solver.Solve, options)
}

// SolveWith is Solve with another solver, and another label for the step.
func (s *Session) SolveWith(ctx context.Context, label string, solve SolveFunc, options solver.Options) (*solver.Result, error) {
	if err := s.ReadOnly(); err != nil {
		return nil, err
	}
	saver := s.startCheckpoints(options)
	report := options.OnProgress
	options.OnProgress = func(progress solver.Progress) {
		saver.observe(progress)
		if report != nil {
			report(progress)
		}
	}
	result, err := solve(ctx, s.Project(), options)
	saver.stop()
	if err != nil {
		return nil, err
	}
	return result, s.keep(store.Change{Label: label, EndsSolve: true}, &result.Run, adoptAroundLocks(result.Timetable, result.Choices),
		func(change store.Change) error { return s.savePatiently(ctx, change) })
}

// patience is how long after its first try a solve's result is still offered to a busy file.
// Each try waits some seconds itself.
var patience = 9 * time.Second

// OnWaiting names who is told, on the solve's goroutine, that its result has to wait for another program.
func (s *Session) OnWaiting(tell func(message.Text)) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.waiting = tell
}

// savePatiently is saveRuns after more tries, which a cancelled context cuts short.
func (s *Session) savePatiently(ctx context.Context, change store.Change) error {
	for first, deadline := true, time.Now().Add(patience); ctx.Err() == nil && time.Now().Before(deadline); first = false {
		if err := s.file.Save(change); err == nil {
			return nil
		} else if !errors.Is(err, store.ErrBusy) {
			break
		}
		if first && s.waiting != nil {
			s.waiting(message.New("Waiting for another program that is using {path}…", message.With("path", s.path)))
		}
		// SQLite gives up at once where waiting could deadlock.
		time.Sleep(100 * time.Millisecond)
	}
	return s.saveRuns(change)
}

// adoptAroundLocks goes by the locks and pins as they are now, which may have changed during the solve.
func adoptAroundLocks(solved timetable.Timetable, chosen timetable.Choices) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		merged := make(timetable.Timetable, len(solved))
		for id, at := range solved {
			at.Locked = false
			merged[id] = at
		}
		for id, at := range p.Timetable {
			if at.Locked {
				merged[id] = at
			}
		}
		p.Timetable, p.Choices = merged, aroundPins(p, chosen.Clone())
		return nil
	}
}

// aroundPins gives a pinned student their present sections back, unless the choices only add to them.
func aroundPins(p *timetable.Project, choices timetable.Choices) timetable.Choices {
	pinned, solved, moved := map[timetable.StudentID]bool{}, map[timetable.Enrolment]bool{}, map[timetable.StudentID]bool{}
	for _, student := range p.Students {
		pinned[student.ID] = student.Pinned
	}
	for _, e := range choices.Enrolments {
		if pinned[e.Student] {
			solved[e] = true
		}
	}
	for _, e := range p.Choices.Enrolments {
		if pinned[e.Student] && !solved[e] {
			moved[e.Student] = true
		}
	}
	choices.Enrolments = slices.DeleteFunc(choices.Enrolments, func(e timetable.Enrolment) bool { return moved[e.Student] })
	for _, e := range p.Choices.Enrolments {
		if moved[e.Student] {
			choices.Enrolments = append(choices.Enrolments, e)
		}
	}
	return choices
}
