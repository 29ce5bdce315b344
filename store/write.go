package store

import (
	"os"
	"reflect"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store/internal/rows"
)

// write runs change in one transaction. If it fails, file and memory stay as they were.
func (f *File) write(change func() error) error {
	if err := f.ReadOnly(); err != nil {
		return err
	}
	if !f.isInPlace() {
		return explain(safefile.Saving, f.name, ErrGone)
	}
	f.backUpIfDue()
	before := f.contents
	err := f.transaction("BEGIN IMMEDIATE", func() error {
		if err := f.checkLength(); err != nil {
			return err
		}
		if err := f.catchUp(); err != nil {
			return err
		}
		return change()
	})
	if err != nil {
		f.contents = before
		return explain(safefile.Saving, f.name, blameLength(f.path, err))
	}
	f.keepOneFile()
	return nil
}

func (f *File) isInPlace() bool {
	now, err := os.Stat(f.path)
	return err == nil && os.SameFile(now, f.identity)
}

// catchUp refuses to write over another program's changes. What leaves the project and
// its runs as they were, such as compacting the file or setting its journal, is no change.
func (f *File) catchUp() error {
	if version, err := f.number("PRAGMA data_version"); err != nil || version == f.dataVersion {
		return err
	}
	ours := f.contents
	if version, err := f.examine(f.format); err != nil {
		return err
	} else if version != f.format.version() {
		return ErrChanged
	}
	if err := f.load(); err != nil {
		return ErrChanged
	}
	difference := rows.Change{}
	f.stored = f.stored.Compare(difference, ours.stored.Project)
	if difference.Reduce(); len(difference) > 0 || !sameRuns(f.contents, ours) {
		return ErrChanged
	}
	return nil
}

func sameRuns(a, b contents) bool {
	return len(a.runs)+len(b.runs) == 0 || reflect.DeepEqual(a.runs, b.runs)
}
