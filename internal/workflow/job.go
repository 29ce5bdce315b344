package workflow

import (
	"context"
	"errors"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Job is a solve of an input, and the files that its timetable goes to.
type Job struct {
	Options solver.Options
	// Repair mends the current timetable instead of making a new one.
	Repair bool
	// Only names what may move, as MeetingsNamed takes it.
	Only    []string
	Outputs []string
	// OnWaiting is told when the result has to wait for another program.
	OnWaiting func(message.Text)

	input *Input
}

// Check reports wrong options, which need not wait for the input to be read.
func (j *Job) Check() error {
	if err := j.Options.Check(); err != nil {
		return Misuse(err)
	}
	return nil
}

// Prepare takes the input, and reports whatever would waste the search.
func (j *Job) Prepare(in *Input) (err error) {
	j.input = in
	if j.Options.Only, err = MeetingsNamed(in.Project, j.Only); err != nil {
		return err
	}
	for _, output := range j.Outputs {
		if err := CheckRunOutput(output, in.Project, InputsOf(in.Path)); err != nil {
			return err
		}
	}
	return nil
}

// Solve searches, and keeps the run if the input is a project. When only that fails, the result comes with the error.
func (j *Job) Solve(ctx context.Context) (*Result, error) {
	label, solve := Stored("Solve"), SolveFunc(solver.Solve)
	if j.Repair {
		label, solve = Stored("Repair"), solver.Repair
	}
	if session := j.input.Session; session != nil {
		session.OnWaiting(j.OnWaiting)
		return session.SolveWith(ctx, label, solve, j.Options)
	}
	return solve(ctx, j.input.Project, j.Options)
}

// Deliver writes the run to each output and reports on it, since a failure to save one copy
// is the more reason to write the others. A run that is then nowhere is rescued.
func (j *Job) Deliver(run timetable.Run, report func(path string, warnings []message.Text, written bool)) error {
	var failures []error
	for _, output := range j.Outputs {
		warnings, err := WriteRun(output, j.input.Project, run)
		if report(output, warnings, err == nil); err != nil {
			failures = append(failures, err)
		}
	}
	if j.input.Session == nil && len(failures) > 0 && len(failures) == len(j.Outputs) {
		return Rescue(errors.Join(failures...), j.Outputs[0], j.input.Project, run)
	}
	return errors.Join(failures...)
}
