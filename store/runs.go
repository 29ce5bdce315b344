package store

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/store/internal/schema"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// checkpointID is the run that holds the best so far of a solve that has not ended.
const checkpointID timetable.RunID = 0

var errNoRun = message.Error("it has no such run")

// Runs lists the runs, oldest first, without their timetables. The caller must not change them.
func (f *File) Runs() []timetable.Run { return f.runs }

// Run reads a whole run.
func (f *File) Run(id timetable.RunID) (timetable.Run, error) {
	run, err := f.readRun(id)
	if err == nil && (run == nil || id == checkpointID) {
		err = errNoRun
	}
	if err != nil {
		return timetable.Run{}, explain(safefile.ReadingRun, f.name, err)
	}
	return *run, nil
}

// NewRunID returns an id above that of every run seen since the file was opened.
func (f *File) NewRunID() timetable.RunID {
	f.lastRun++
	return f.lastRun
}

// SetCheckpoint keeps the best so far of a solve, in place of the one before.
// It is no step of the history and is not among the runs.
func (f *File) SetCheckpoint(run timetable.Run) error {
	run.ID = checkpointID
	return f.write(func() error { return f.replaceCheckpoint(&run) })
}

// Checkpoint returns what a solve that has not ended last kept, or nil.
func (f *File) Checkpoint() (*timetable.Run, error) {
	run, err := f.readRun(checkpointID)
	return run, explain(safefile.Reading, f.name, err)
}

func (f *File) replaceCheckpoint(run *timetable.Run) error {
	change := rows.Change{}
	if err := f.replaceRun(change, checkpointID, run); err != nil {
		return err
	}
	change.Reduce()
	return change.Apply(f.conn, schema.Run.Tables())
}

// replaceRun adds to the change the removal of the run with that id, if any,
// and the addition of the one given, if any.
func (f *File) replaceRun(change rows.Change, id timetable.RunID, run *timetable.Run) error {
	old, err := f.findRun(id)
	if old != nil {
		schema.Run.Emit(change.Remove, old)
	}
	if run != nil {
		schema.Run.Emit(change.Add, run)
	}
	return err
}

func (f *File) readRun(id timetable.RunID) (run *timetable.Run, err error) {
	err = f.transaction("BEGIN", func() error {
		run, err = f.findRun(id)
		return err
	})
	return run, err
}

func (f *File) findRun(id timetable.RunID) (*timetable.Run, error) {
	found, err := schema.Run.Load(rows.Source{Conn: f.conn, Only: new(int64(id))})
	if err != nil || len(found) == 0 {
		return nil, err
	}
	return &found[0], nil
}

func (f *File) loadRuns() error {
	runs, err := schema.RunSummary.Load(rows.Source{Conn: f.conn})
	f.runs = slices.DeleteFunc(runs, func(run timetable.Run) bool { return run.ID == checkpointID })
	for _, run := range f.runs {
		f.lastRun = max(f.lastRun, run.ID)
	}
	return err
}
