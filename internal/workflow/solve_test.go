package workflow

import (
	"context"
	"errors"
	"os"
	"testing"
	"time"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
)

func TestSolveKeepsItsRunAsOneStep(t *testing.T) {
	s := reopened(t, solved(t))
	run, err := s.Run(s.Runs()[0].ID)
	check(t, err)
	wantEqual(t, run.Timetable, s.Project().Timetable)
	wantEqual(t, []bool{run.Method == "memetic", run.Seed == 5, len(run.Settings) > 0, len(run.Curve) > 0, s.Report().Placed == 3}, []bool{true, true, true, true, true})
	check(t, s.Undo())
	wantEqual(t, len(s.Runs())+len(s.Project().Timetable), 0)
}

func TestRunsCanBeNamedKeptRestoredAndDeleted(t *testing.T) {
	s := solved(t)
	first, id := s.Project().Timetable, s.Runs()[0].ID
	_, err := s.Keep("Clear", timetable.Run{})
	check(t, err)
	check(t, s.AddRuns("Batch", timetable.Run{Name: "Trial", Timetable: first}))
	wantEqual(t, len(s.Project().Timetable), 0)

	check(t, s.RenameRun(id, " Draft "))
	check(t, s.KeepRun(id, true))
	check(t, s.RestoreRun(id))
	wantEqual(t, runNames(s), []string{"Draft", "Run 2", "Trial"})
	wantEqual(t, s.Runs()[0].Kept, true)
	check(t, s.DeleteRuns(id, id+1))
	wantEqual(t, runNames(s), []string{"Trial"})
	wantEqual(t, s.Project().Timetable, first)
}

// during returns a solver that does something else before it ends.
func during(interlude func(*solver.Result, solver.Options) error) SolveFunc {
	return func(ctx context.Context, p *timetable.Project, options solver.Options) (*solver.Result, error) {
		result, err := solver.Solve(ctx, p, briefly)
		if err == nil {
			err = interlude(result, options)
		}
		return result, err
	}
}

func TestEditsDuringASolveSurviveIt(t *testing.T) {
	s := created(t, small())
	locked, place := meeting(s.Project(), 0, 1), timetable.Placement{Day: 4, Start: 7, Locked: true}
	_, err := s.SolveWith(t.Context(), "Solve", during(func(*solver.Result, solver.Options) error {
		return s.Edit("Edit", func(p *timetable.Project) error {
			p.Sections, p.Timetable[locked] = p.Sections[:1], place
			return nil
		})
	}), briefly)
	check(t, err)
	wantEqual(t, []int{len(s.Project().Sections), len(s.Project().Timetable)}, []int{1, 2})
	wantEqual(t, s.Project().Timetable[locked], place)
}

func TestAResultOutlivesAFailureToSaveIt(t *testing.T) {
	s := created(t, small())
	result, err := s.SolveWith(t.Context(), "Solve", during(func(*solver.Result, solver.Options) error { return os.Remove(s.Path()) }), briefly)
	wantEqual(t, errors.Is(err, store.ErrGone), true)
	wantEqual(t, len(result.Timetable), 3)
}

// cutShort reports a late best of so many meetings, and ends as told.
func cutShort(t *testing.T, s *Session, meetings int, ending error) {
	_, err := s.SolveWith(t.Context(), "Solve", during(func(result *solver.Result, options solver.Options) error {
		best := result.Timetable.Clone()
		for id := range best {
			if len(best) > meetings {
				delete(best, id)
			}
		}
		options.OnProgress(solver.Progress{Elapsed: time.Minute, Best: func() timetable.Timetable { return best }})
		return ending
	}), briefly)
	wantEqual(t, err, ending)
}

func TestAnInterruptedSolveReplacesOnlyAWorseTimetable(t *testing.T) {
	s := created(t, small())
	for _, meetings := range []int{2, 1} {
		cutShort(t, s, meetings, errors.New("power cut"))
		s = reopened(t, s)
		wantEqual(t, s.Recovered().String() != "", true)
		wantEqual(t, s.Report().Placed, 2)
	}
	wantEqual(t, runNames(s), []string{"Interrupted solve", "Interrupted solve"})
	wantEqual(t, s.Runs()[1].Cost.Hard, 2)

	cutShort(t, s, 3, nil)
	s = reopened(t, s)
	wantEqual(t, []int{len(s.Recovered().String()), len(s.Runs())}, []int{0, 3})
}
