package store

import (
	"errors"
	"io/fs"
	"os"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/store/internal/schema"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Create makes a file for a valid project and opens it. The file appears whole
// or not at all. It is an error, fs.ErrExist, if one is there already.
func Create(path string, project *timetable.Project) (*File, error) {
	return create(path, project, false)
}

// Replace is Create for a path that may be taken. What is there is backed up first.
func Replace(path string, project *timetable.Project) (*File, error) {
	return create(path, project, true)
}

func create(name string, project *timetable.Project, overwrite bool) (*File, error) {
	f := &File{name: name, format: currentFormat()}
	var err error
	f.lock, err = install(name, overwrite, func(temporary string) error {
		if err := f.format.migrate(temporary, "journal_mode(memory)", "synchronous(off)"); err != nil {
			return err
		}
		return f.fill(temporary, project)
	})
	if err == nil {
		err = f.attach()
	}
	if err != nil {
		_ = f.Close()
		return nil, explain(safefile.Creating, name, causeOf(err))
	}
	return f, nil
}

// fill writes the project into a new database.
func (f *File) fill(path string, project *timetable.Project) error {
	d, err := connect(path, true)
	if err != nil {
		return err
	}
	change := rows.Change{}
	f.stored = new(schema.Stored).Compare(change, project)
	if err = d.exec("PRAGMA journal_mode = memory; PRAGMA synchronous = off"); err == nil {
		err = d.transaction("BEGIN", func() error { return change.Apply(d.conn, schema.Tables()) })
	}
	return errors.Join(err, d.close())
}

// attach connects to a file whose contents are already in memory.
func (f *File) attach() (err error) {
	f.path = safefile.Resolve(f.name)
	if f.identity, _, err = recognise(f.path); err != nil {
		return err
	}
	if f.database, err = connect(f.path, true); err != nil {
		return err
	}
	f.backedUp = f.identity.ModTime()
	f.dataVersion, err = f.number("PRAGMA data_version")
	return err
}

// SaveCopy writes the project with its runs and history to another path. It
// works even when the open file has been removed. What is there is backed up first.
func (f *File) SaveCopy(path string) error {
	if safefile.Resolve(path) == f.path {
		if _, err := os.Stat(path); err == nil {
			return explain(safefile.SavingCopyAs, path, message.Error("that is the open project itself. Choose another name"))
		}
		return explain(safefile.SavingCopyAs, path, causeOf(safefile.Replace(path, f.copyTo)))
	}
	held, err := install(path, true, f.copyTo)
	held.release()
	return explain(safefile.SavingCopyAs, path, causeOf(err))
}

// install puts a new database at the path, and returns the lock on it.
func install(path string, overwrite bool, build func(temporary string) error) (*lock, error) {
	target := safefile.Resolve(path)
	held, err := acquire(target)
	if err != nil {
		return nil, err
	}
	if _, err := os.Lstat(path); err == nil && !overwrite {
		return held, fs.ErrExist
	}
	return held, safefile.Replace(path, func(temporary string) error {
		if err := build(temporary); err != nil {
			return err
		}
		if err := preserve(target); err != nil {
			return err
		}
		return removeJournals(target)
	})
}
