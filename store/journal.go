package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/termweave/termweave/internal/ground/safefile"
)

// What SQLite may keep beside a database.
const (
	journalEnding  = "-journal"
	walEnding      = "-wal"
	walIndexEnding = "-shm"
)

// walMode keeps changes in a second file, which a copy of the project would lack.
// Another program may set it, and the setting stays with the file.
const walMode = "wal"

// leaveWAL returns to the rollback journal. While another program has the file open that
// fails as busy, and the log is only written through, so that the file is complete by itself.
func (d *database) leaveWAL() error {
	var mode string
	// Naming a table makes SQLite read the header afresh.
	if err := d.row("SELECT journal_mode FROM pragma_journal_mode, (SELECT count(*) FROM sqlite_schema)").Scan(&mode); err != nil || mode != walMode {
		return err
	}
	if err := d.row("PRAGMA journal_mode = delete").Scan(&mode); err != nil {
		return errors.Join(err, d.exec("PRAGMA wal_checkpoint(passive)"))
	}
	return nil
}

// checkIdle fails as busy while another program is writing, or has the file open under WAL.
// If the file were replaced then, that program would go on to use the new one's journal.
func (d *database) checkIdle() error {
	if err := errors.Join(d.exec("PRAGMA query_only = 0"), d.leaveWAL()); err != nil {
		return err
	}
	return d.transaction("BEGIN IMMEDIATE", func() error { return nil })
}

// keepOneFile is tried at every chance, so its failure can wait for the next.
func (f *File) keepOneFile() {
	if f.readOnly == nil && f.db != nil && f.isInPlace() {
		_ = f.withoutWaiting(f.leaveWAL)
	}
}

// markRollback sets the journal mode in the header of a complete copy that nobody has open.
func markRollback(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	_, err = file.WriteAt([]byte{1, 1}, journalModeAt)
	return errors.Join(err, file.Close())
}

// readablePath returns where to read a file that is under WAL. SQLite must write beside
// such a file even to read it, so one that is read-only is read from a copy.
func (f *File) readablePath() (string, error) {
	if safefile.CheckWritable(f.path) == nil || exists(f.path+walIndexEnding) {
		return f.path, nil
	}
	path, err := f.scratchPath("read")
	if err == nil {
		err = copyBytes(f.path, path)
	}
	if err == nil && exists(f.path+walEnding) {
		err = copyBytes(f.path+walEnding, path+walEnding)
	}
	return path, err
}

// scratchPath names a file in a folder that lasts until the project is closed.
func (f *File) scratchPath(name string) (path string, err error) {
	if f.scratch == "" {
		if f.scratch, err = os.MkdirTemp("", "termweave"); err != nil {
			return "", safefile.Explain(safefile.WritingIn, os.TempDir(), err)
		}
		safefile.Track(f.scratch)
	}
	return filepath.Join(f.scratch, name+Extension), nil
}

// removeJournals keeps SQLite from playing an earlier file's changes back into a new one.
func removeJournals(path string) error {
	for _, ending := range []string{journalEnding, walEnding, walIndexEnding} {
		if err := os.Remove(path + ending); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
