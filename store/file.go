// Package store keeps a project, its runs and its undo history in one SQLite file.
package store

import (
	"errors"
	"io/fs"
	"os"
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
	format   format
	// scratch is the folder of the copy that is read in place of a file that cannot be changed.
	scratch string

	// identity reveals that another program has replaced the file.
	identity fs.FileInfo
	backedUp time.Time
	// notBackedUp is why the last routine backup failed.
	notBackedUp error
	lastRun     timetable.RunID
	contents
}

// contents is what is held in memory of the file. A transaction replaces it as a whole.
type contents struct {
	stored     *schema.Stored
	runs       []timetable.Run
	undo, redo string
	// dataVersion reveals that another program has written to the file.
	dataVersion int64
}

// Open opens a project for changes, after backing it up and bringing it to the
// current format. One that is read-only, or open for changes elsewhere, opens
// for reading; ReadOnly then says why.
func Open(path string) (*File, error) { return open(path, true, currentFormat()) }

// OpenToRead opens a project without changing it or keeping others from it.
func OpenToRead(path string) (*File, error) { return open(path, false, currentFormat()) }

func open(name string, change bool, format format) (*File, error) {
	f := &File{name: name, path: safefile.Resolve(name), readOnly: errOnlyReading, format: format}
	if err := f.open(change); err != nil {
		// A file that is refused stays untouched.
		f.readOnly = err
		_ = f.Close()
		return nil, explain(safefile.Opening, name, blameLength(f.path, err))
	}
	return f, nil
}

func (f *File) open(change bool) (err error) {
	var start *header
	if f.identity, start, err = recognise(f.path); err != nil {
		return err
	}
	if change {
		if f.readOnly = safefile.CheckWritable(f.path); f.readOnly == nil {
			f.lock, f.readOnly = acquire(f.path)
		}
	}
	path := f.path
	if f.readOnly != nil && start.usesWAL() {
		if path, err = f.readablePath(); err != nil {
			return err
		}
	}
	if f.database, err = connect(path, f.readOnly == nil); err != nil {
		return err
	}
	var version int64
	err = f.transaction("BEGIN", func() error {
		version, err = f.examine(f.format)
		return err
	})
	if err != nil {
		return err
	}
	if version < f.format.version() {
		if err := f.upgrade(version); err != nil {
			return err
		}
	}
	if err := f.transaction("BEGIN", f.load); err != nil {
		return err
	}
	if f.readOnly == nil {
		f.keepOneFile()
		f.backUpIfDue()
	}
	return nil
}

// upgrade migrates the file after backing it up, or a copy when it cannot be changed.
func (f *File) upgrade(version int64) (err error) {
	path := f.path
	if f.readOnly == nil {
		err = f.backUpBeforeMigration(version)
	} else if path, err = f.scratchPath("upgraded"); err == nil {
		err = f.copyTo(path)
	}
	if err = errors.Join(err, f.close()); err != nil {
		return err
	}
	if err := f.format.migrate(path); err != nil {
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
func (f *File) ReadOnly() error { return explain(safefile.Changing, f.name, causeOf(f.readOnly)) }

// Close releases the file. Every change is already saved.
func (f *File) Close() error {
	f.keepOneFile()
	err := f.close()
	f.lock.release()
	f.lock, f.readOnly = nil, errClosed
	if f.scratch != "" {
		err = errors.Join(err, os.RemoveAll(f.scratch))
		safefile.Forget(f.scratch)
	}
	return explain(safefile.Closing, f.name, err)
}
