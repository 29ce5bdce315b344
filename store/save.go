package store

import (
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/store/internal/schema"
	"github.com/termweave/termweave/timetable"
)

// Change is one step that Undo takes back.
type Change struct {
	// Label says what the user did, such as "Add room".
	Label string
	// Project, when not nil, is the valid project to hold from now on. The
	// file keeps it, so the caller must not change it again.
	Project *timetable.Project
	// PutRuns are added, or replace the runs with their ids. New ids come from NewRunID.
	PutRuns    []timetable.Run
	DeleteRuns []timetable.RunID
	// EndsSolve drops the checkpoint.
	EndsSolve bool
}

// Save writes the rows that differ, in one transaction. A change that alters
// nothing is no step.
func (f *File) Save(change Change) error {
	return f.write(func() error {
		if change.EndsSolve {
			if err := f.replaceCheckpoint(nil); err != nil {
				return err
			}
		}
		step := rows.Change{}
		if change.Project != nil {
			f.stored = f.stored.Compare(step, change.Project)
		}
		for _, id := range change.DeleteRuns {
			if err := f.replaceRun(step, id, nil); err != nil {
				return err
			}
		}
		for i, run := range change.PutRuns {
			if run.ID <= checkpointID {
				return errNoRun
			}
			if err := f.replaceRun(step, run.ID, &change.PutRuns[i]); err != nil {
				return err
			}
		}
		if step.Reduce(); len(step) == 0 {
			return nil
		}
		if err := f.apply(step); err != nil {
			return err
		}
		return f.record(change.Label, step)
	})
}

func (f *File) apply(step rows.Change) error {
	if err := step.Apply(f.conn, f.format.tables); err != nil {
		return err
	}
	if step.Touches(schema.RunSummary.Tables()) {
		return f.loadRuns()
	}
	return nil
}
