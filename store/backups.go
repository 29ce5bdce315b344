package store

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/safefile"
)

// A project is backed up when it is opened and every so often while it is being
// changed. The newest backups stay, and before those the last of each day.
const (
	backupInterval = 15 * time.Minute
	recentBackups  = 10
	dailyBackups   = 10
	backupStamp    = "20060102T150405.000Z"
	migrationMark  = "-format-"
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

func backupFolder(project string) string { return safefile.Resolve(project) + ".backups" }

// Backups lists the backups of the project at the path, newest first. The
// project itself may be damaged or missing.
func Backups(path string) []Backup {
	folder := backupFolder(path)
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

// BackUp makes a backup now, unless there is one of the file as it stands.
func (f *File) BackUp() error {
	f.backedUp = time.Now()
	path, err := f.backUp("")
	if err != nil {
		return err
	}
	for _, old := range outdated(Backups(f.path)) {
		if old.Path != path {
			_ = os.Remove(old.Path)
		}
	}
	return nil
}

// backUpIfDue ignores failure: a project must stay usable where its backups do not fit.
func (f *File) backUpIfDue() {
	if time.Since(f.backedUp) >= backupInterval {
		_ = f.BackUp()
	}
}

func (f *File) backUpBeforeMigration(version int64) error {
	_, err := f.backUp(fmt.Sprint(migrationMark, version))
	return err
}

func (f *File) backUp(mark string) (path string, err error) {
	defer func() { err = explain("back up", f.name, causeOf(err)) }()
	info, err := os.Stat(f.path)
	if err != nil {
		return "", err
	}
	path = filepath.Join(backupFolder(f.path), info.ModTime().UTC().Format(backupStamp)+mark+Extension)
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return "", err
	}
	return path, safefile.Replace(path, func(temporary string) error {
		// Students' names must be no easier to read in a backup.
		_ = os.Chmod(temporary, info.Mode().Perm()|0o200)
		return f.copyTo(temporary)
	})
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
