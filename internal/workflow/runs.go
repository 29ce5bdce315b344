package workflow

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Runs lists the runs, oldest first, without their timetables.
func (s *Session) Runs() []timetable.Run { return s.state.Load().runs }

// Run reads a whole run.
func (s *Session) Run(id timetable.RunID) (run timetable.Run, err error) {
	err = s.withFile(func(file *store.File) error {
		run, err = file.Run(id)
		return err
	})
	return run, err
}

// Keep adds a run and makes its timetable the current one, as one step.
// If the file refuses it, the error is a *RescuedError.
func (s *Session) Keep(label string, run timetable.Run) (timetable.RunID, error) {
	err := s.keep(store.Change{Label: label}, &run, AdoptRun(run), s.saveRuns)
	return run.ID, err
}

// keep hands save the change with an edit and a run, which gets its id and name.
func (s *Session) keep(change store.Change, run *timetable.Run, edit func(*timetable.Project) error, save func(store.Change) error) error {
	return s.withFile(func(file *store.File) (err error) {
		if change.Project, err = edited(file, edit); err != nil {
			return err
		}
		number(file, run)
		change.PutRuns = []timetable.Run{*run}
		return save(change)
	})
}

// AddRuns adds runs as one step, and leaves the current timetable alone.
// If the file refuses them, the error is a *RescuedError.
func (s *Session) AddRuns(label string, runs ...timetable.Run) error {
	return s.withFile(func(file *store.File) error {
		change := store.Change{Label: label}
		for _, run := range runs {
			number(file, &run)
			change.PutRuns = append(change.PutRuns, run)
		}
		return s.saveRuns(change)
	})
}

// number gives a new run its id and name, and notes what the project offers for a later report of changes.
func number(file *store.File, run *timetable.Run) {
	run.ID = file.NewRunID()
	if run.Listings == nil {
		run.Listings = timetable.NewIndex(file.Project().With(run.Choices)).Listings(run.Timetable)
	}
	nameIfBlank(run)
}

func nameIfBlank(run *timetable.Run) {
	if run.Name = strings.TrimSpace(run.Name); run.Name == "" {
		run.Name = numberedName(run.ID)
	}
}

func numberedName(id timetable.RunID) string {
	return Stored("Run {number}", message.With("number", int(id)))
}

// Adopt is the edit that makes a timetable the current one. The choices stay.
func Adopt(t timetable.Timetable) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		p.Timetable = t.Clone()
		return nil
	}
}

// AdoptRun is the edit that makes a run's timetable and choices the current ones.
func AdoptRun(run timetable.Run) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		p.Timetable, p.Choices = run.Timetable.Clone(), run.Choices.Clone()
		return nil
	}
}

// IndexFor returns the index by which a run is scored and shown: the same data, with those of the run's choices that still fit.
func IndexFor(x *timetable.Index, choices timetable.Choices) *timetable.Index {
	return x.With(x.Project.FitChoices(choices))
}

// InUse reports whether the run's timetable and choices are the project's.
func InUse(p *timetable.Project, run timetable.Run) bool {
	return maps.EqualFunc(run.Timetable, p.Timetable, timetable.Placement.Same) && describe.SameChoices(run.Choices, p.Choices)
}

// RestoreRun makes a run's timetable the current one, as far as it still fits the data.
func (s *Session) RestoreRun(id timetable.RunID) error {
	run, err := s.Run(id)
	if err != nil {
		return err
	}
	return s.Edit(Stored("Restore {run}", message.With("run", run.Name)), AdoptRun(run))
}

// RenameRun names a run. A blank name brings back its number.
func (s *Session) RenameRun(id timetable.RunID, name string) error {
	return s.changeRun(Stored("Rename run"), id, func(run *timetable.Run) {
		run.Name = name
		nameIfBlank(run)
	})
}

// KeepRun says whether a run is spared when runs are cleared.
func (s *Session) KeepRun(id timetable.RunID, kept bool) error {
	label := Stored("Keep run")
	if !kept {
		label = Stored("Stop keeping run")
	}
	return s.changeRun(label, id, func(run *timetable.Run) { run.Kept = kept })
}

func (s *Session) changeRun(label string, id timetable.RunID, change func(*timetable.Run)) error {
	return s.withFile(func(file *store.File) error {
		run, err := file.Run(id)
		if err != nil {
			return err
		}
		change(&run)
		return file.Save(store.Change{Label: label, PutRuns: []timetable.Run{run}})
	})
}

// DeleteRuns deletes runs as one step. The current timetable stays.
func (s *Session) DeleteRuns(ids ...timetable.RunID) error {
	return s.withFile(func(file *store.File) error {
		return file.Save(store.Change{Label: Stored("Delete {count, plural, one {# run} other {# runs}}", message.With("count", len(ids))), DeleteRuns: ids})
	})
}

// UnkeptRuns lists the runs that clearing deletes, newest first.
func (s *Session) UnkeptRuns() (ids []timetable.RunID) {
	for _, run := range slices.Backward(s.Runs()) {
		if !run.Kept {
			ids = append(ids, run.ID)
		}
	}
	return ids
}

// ErrNoRun is wrapped by the error for a name that no run has.
var ErrNoRun = message.Error("there is no such run")

// FindRun takes a run's number, or else the newest run of that name.
func (s *Session) FindRun(name string) (timetable.RunID, error) {
	var named timetable.RunID
	for _, run := range slices.Backward(s.Runs()) {
		if fmt.Sprint(run.ID) == name {
			return run.ID, nil
		}
		if named == 0 && strings.EqualFold(run.Name, name) {
			named = run.ID
		}
	}
	if named == 0 {
		return 0, Misuse(message.New("{path} has no run {name, quoted}", message.With("path", s.Path()), message.With("name", name)).Err(ErrNoRun))
	}
	return named, nil
}
