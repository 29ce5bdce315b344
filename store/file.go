// Package store keeps a project, its runs and its undo history in one SQLite file.
package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store/internal/schema"
	"github.com/termweave/termweave/timetable"
)

// Extension is the ending of a project file's name.
const Extension = ".termweave"

// File is an open project file. It is not safe for concurrent use.
type File struct {
	// name is the path as it was given, for messages; path is the file itself.
	name, path string
	database
	lock     *lock
	readOnly error
	// scratch is the folder of the migrated copy of an older file that cannot be changed.
	scratch string

	// identity and dataVersion reveal that another program has replaced or changed the file.
	identity    fs.FileInfo
	dataVersion int64
	backedUp    time.Time
	lastRun     timetable.RunID
	contents
}

// contents is what is held in memory of the file. A transaction replaces it as a whole.
type contents struct {
	stored     *schema.Stored
	runs       []timetable.Run
	undo, redo string
}

// Open opens a project for changes, after backing it up and bringing it to the
// current format. One that is read-only, or open for changes elsewhere, opens
// for reading; ReadOnly then says why.
func Open(path string) (*File, error) { return open(path, true, currentFormat()) }

// OpenToRead opens a project without changing it or keeping others from it.
func OpenToRead(path string) (*File, error) { return open(path, false, currentFormat()) }

func open(name string, change bool, format format) (*File, error) {
	f := &File{name: name, path: safefile.Resolve(name), readOnly: errOnlyReading}
	if err := f.open(change, format); err != nil {
		_ = f.Close()
		return nil, explain("open", name, err)
	}
	return f, nil
}

func (f *File) open(change bool, format format) (err error) {
	if f.identity, err = recognise(f.path); err != nil {
		return err
	}
	if change {
		if f.readOnly = safefile.CheckWritable(f.path); f.readOnly == nil {
			f.lock, f.readOnly = acquire(f.path)
		}
	}
	if f.database, err = connect(f.path, f.readOnly == nil); err != nil {
		return err
	}
	version, err := f.examine(format)
	if err != nil {
		return err
	}
	if version < format.version {
		if err := f.upgrade(version, format); err != nil {
			return err
		}
	}
	if err := f.transaction("BEGIN", f.load); err != nil {
		return err
	}
	if f.readOnly == nil {
		f.backUpIfDue()
	}
	return nil
}

// upgrade migrates the file after backing it up, or a copy when it cannot be changed.
func (f *File) upgrade(version int64, format format) (err error) {
	path := f.path
	if f.readOnly == nil {
		err = f.backUpBeforeMigration(version)
	} else if f.scratch, err = os.MkdirTemp("", "termweave"); err == nil {
		path = filepath.Join(f.scratch, "upgraded"+Extension)
		err = f.copyTo(path)
	}
	if err = errors.Join(err, f.close()); err != nil {
		return err
	}
	if err := format.migrate(path); err != nil {
		return err
	}
	f.database, err = connect(path, f.readOnly == nil)
	return err
}

func (f *File) load() (err error) {
	if err := f.checkLimits(); err != nil {
		return err
	}
	if f.stored, err = schema.Load(f.conn); err != nil {
		return err
	}
	if err := checkValid(f.stored.Project); err != nil {
		return err
	}
	if f.dataVersion, err = f.number("PRAGMA data_version"); err != nil {
		return err
	}
	return errors.Join(f.loadRuns(), f.loadLabels())
}

// Path returns the path that the file was opened by.
func (f *File) Path() string { return f.name }

// Project returns the project as last saved. The caller must not change it.
func (f *File) Project() *timetable.Project { return f.stored.Project }

// ReadOnly returns why changes cannot be saved, or nil when they can.
func (f *File) ReadOnly() error { return explain("change", f.name, causeOf(f.readOnly)) }

// Close releases the file. Every change is already saved.
func (f *File) Close() error {
	err := f.close()
	f.lock.release()
	f.lock, f.readOnly = nil, errClosed
	if f.scratch != "" {
		err = errors.Join(err, os.RemoveAll(f.scratch))
	}
	return explain("close", f.name, err)
}

// write runs change in one transaction. If it fails, file and memory stay as they were.
func (f *File) write(change func() error) error {
	if err := f.ReadOnly(); err != nil {
		return err
	}
	if now, err := os.Stat(f.path); err != nil || !os.SameFile(now, f.identity) {
		return explain("save", f.name, ErrGone)
	}
	f.backUpIfDue()
	before := f.contents
	err := f.transaction("BEGIN IMMEDIATE", func() error {
		if version, err := f.number("PRAGMA data_version"); err != nil {
			return err
		} else if version != f.dataVersion {
			return ErrChanged
		}
		return change()
	})
	if err != nil {
		f.contents = before
	}
	return explain("save", f.name, err)
}
