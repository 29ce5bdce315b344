package workflow

import (
	"context"
	"errors"

	"github.com/termweave/termweave/exporters"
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
	Only     []string
	Choosing Choosing
	Outputs  []string
	// Enrolments, unless empty, is a file for the list of enrolments.
	Enrolments string
	// OnWaiting is told when the result has to wait for another program.
	OnWaiting func(message.Text)

	input *Input
}

// Check reports wrong options, which need not wait for the input to be read.
func (j *Job) Check() error {
	if j.Choosing != (Choosing{}) && (j.Repair || len(j.Only) > 0) {
		return Misuse(message.Error("placing students or choosing instructors alone moves no meeting, so it cannot go with a repair or with meetings to move"))
	}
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
	if err := j.Choosing.Narrow(in.Project, &j.Options); err != nil {
		return err
	}
	if j.Enrolments != "" {
		if err := errors.Join(InputsOf(in.Path).Spare(j.Enrolments), CheckExport(j.Enrolments, in.Project, enrolmentsView())); err != nil {
			return err
		}
	}
	for _, output := range j.Outputs {
		if err := CheckRunOutput(output, in.Project, InputsOf(in.Path)); err != nil {
			return err
		}
	}
	return nil
}

func enrolmentsView() exporters.Options {
	return exporters.Options{Views: []exporters.View{exporters.Enrolments}}
}

// Solve searches, and keeps the run if the input is a project. When only that fails, the result comes with the error.
func (j *Job) Solve(ctx context.Context) (*Result, error) {
	label, solve := j.Choosing.Label(), SolveFunc(solver.Solve)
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
	allFailed := len(failures) > 0 && len(failures) == len(j.Outputs)
	if j.Enrolments != "" {
		warnings, err := Export(j.Enrolments, solvedBy(j.input.Project, run), enrolmentsView())
		report(j.Enrolments, warnings, err == nil)
		failures = append(failures, err)
	}
	if j.input.Session == nil && allFailed {
		return Rescue(errors.Join(failures...), j.Outputs[0], j.input.Project, run)
	}
	return errors.Join(failures...)
}
