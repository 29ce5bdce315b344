package store

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/ground/safefile"
)

// A project is backed up when it is opened and every so often while it is being
// changed. The newest backups stay, and before those the last of each day.
const (
	backupInterval = 15 * time.Minute
	backupRetry    = time.Minute
	recentBackups  = 10
	dailyBackups   = 10
	backupStamp    = "20060102T150405.000Z"
	migrationMark  = "-format-"
	setAsideEnding = ".set-aside"
)

// Backup is a whole copy of a project file, which opens like any other.
type Backup struct {
	Path string
	// Made is when the project that it holds was last changed.
	Made time.Time
	Size int64
	// BeforeMigration marks the copy of a file in an older format, which is never rotated away.
	BeforeMigration bool
}

// Backups lists the backups of the project at the path, newest first. The
// project itself may be damaged or missing.
func Backups(path string) []Backup {
	var backups []Backup
	for _, folder := range backupFolders(path) {
		backups = append(backups, backupsIn(folder)...)
	}
	slices.SortStableFunc(backups, func(a, b Backup) int { return b.Made.Compare(a.Made) })
	return backups
}

func backupsIn(folder string) []Backup {
	// A folder that is missing or unreadable offers none.
	entries, _ := os.ReadDir(folder)
	var backups []Backup
	for _, entry := range slices.Backward(entries) {
		name, ours := strings.CutSuffix(entry.Name(), Extension)
		stamp, _, migration := strings.Cut(name, migrationMark)
		made, err := time.Parse(backupStamp, stamp)
		if !ours || err != nil {
			continue
		}
		if info, err := entry.Info(); err == nil {
			backups = append(backups, Backup{filepath.Join(folder, entry.Name()), made.Local(), info.Size(), migration})
		}
	}
	return backups
}

// backUpAndRotate makes a backup, unless there is one of the file as it stands.
func (f *File) backUpAndRotate() error {
	f.backedUp = time.Now()
	path, err := f.backUp("")
	if err != nil {
		return err
	}
	for _, old := range outdated(backupsIn(filepath.Dir(path))) {
		if old.Path != path {
			_ = os.Remove(old.Path)
		}
	}
	safefile.Sweep(filepath.Dir(f.path))
	safefile.Sweep(filepath.Dir(path))
	return nil
}

// backUpIfDue only notes a failure: a project must stay usable where its backups do not fit.
func (f *File) backUpIfDue() {
	interval := backupInterval
	if f.notBackedUp != nil {
		interval = backupRetry
	}
	if time.Since(f.backedUp) >= interval {
		f.notBackedUp = f.backUpAndRotate()
	}
}

// NotBackedUp returns why the last routine backup could not be made, or nil. Changes are saved all the same.
func (f *File) NotBackedUp() error { return f.notBackedUp }

func (f *File) backUpBeforeMigration(version int64) error {
	_, err := f.backUp(fmt.Sprint(migrationMark, version))
	return err
}

func (f *File) backUp(mark string) (string, error) {
	path, err := keepCopy(f.path, mark+Extension, f.copyTo)
	return path, explain(safefile.BackingUp, f.name, causeOf(err))
}

// preserve keeps whatever is at a path that is about to be replaced: a project
// as a backup, and what does not open as one byte for byte.
func preserve(path string) error {
	if info, err := os.Stat(path); err != nil || info.Size() == 0 {
		return nil
	}
	old, err := OpenToRead(path)
	if err == nil {
		if err = old.checkIdle(); err == nil {
			err = old.backUpAndRotate()
		}
		return errors.Join(err, old.Close())
	} else if errors.Is(err, ErrBusy) {
		return err
	}
	_, err = keepCopy(path, "-"+rand.Text()[:4]+setAsideEnding, func(temporary string) error { return copyBytes(path, temporary) })
	return err
}

func copyBytes(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	target, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(target, source)
	return errors.Join(err, target.Close())
}

// outdated picks, from backups listed newest first, those that rotation removes.
func outdated(backups []Backup) []Backup {
	var old []Backup
	recent, days := 0, map[string]bool{}
	for _, backup := range backups {
		day := backup.Made.Format(time.DateOnly)
		switch {
		case backup.BeforeMigration:
		case recent < recentBackups:
			recent++
		case !days[day] && len(days) < dailyBackups:
			days[day] = true
		default:
			old = append(old, backup)
		}
	}
	return old
}
