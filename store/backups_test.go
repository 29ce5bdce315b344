package store

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/termweave/termweave/timetable"
)

func TestBackupsKeepTheNewestAndThenOneADay(t *testing.T) {
	f := created(t, timetable.New())
	path, start := f.Path(), time.Date(2027, 1, 1, 9, 0, 0, 0, time.Local)
	// Two sittings a day.
	for i := range 36 {
		check(t, addRoom(f, fmt.Sprint(i)))
		check(t, os.Chtimes(path, time.Time{}, start.AddDate(0, 0, i/2).Add(time.Duration(i%2)*time.Hour)))
		check(t, f.backUpAndRotate())
	}
	var held []string
	for _, backup := range Backups(path) {
		old, err := OpenToRead(backup.Path)
		held = append(held, lastRoom(closing(t, old, err)))
	}
	wantSame(t, fmt.Sprint(held), "[35 34 33 32 31 30 29 28 27 26 25 23 21 19 17 15 13 11 9 7]")
}

func TestRotationSparesBackupsFromBeforeAMigration(t *testing.T) {
	backups := make([]Backup, recentBackups+3)
	backups[recentBackups+1].Path, backups[recentBackups+2].BeforeMigration = "outdated", true
	wantSame(t, outdated(backups), backups[recentBackups+1:][:1])
}

func TestBackupsAreMadeOnOpeningAndDuringLongWork(t *testing.T) {
	path := closedExample(t)
	check(t, os.Chtimes(path, time.Time{}, time.Now().Add(-time.Hour)))
	f := reopened(t, opened(t, path))
	check(t, addRoom(f, "First"))
	wantSame(t, len(Backups(path)), 1)

	f.backedUp = f.backedUp.Add(-backupInterval)
	check(t, addRoom(f, "Second"))
	wantSame(t, len(Backups(path)), 2)
	wantSame(t, lastRoom(opened(t, Backups(path)[0].Path)), "First")
}

func TestABackupIsAsPrivateAsItsProject(t *testing.T) {
	needsUnix(t)
	path := closedExample(t)
	check(t, os.Chmod(path, 0o600))
	opened(t, path)
	info, err := os.Stat(Backups(path)[0].Path)
	check(t, err)
	wantSame(t, info.Mode().Perm(), fs.FileMode(0o600))
}

func TestReplacingKeepsWhatWasThere(t *testing.T) {
	path := closedExample(t)
	f, err := Replace(path, timetable.New())
	check(t, closing(t, f, err).Close())
	wantSame(t, opened(t, Backups(path)[0].Path).Project(), example())

	check(t, os.WriteFile(path, []byte("damaged, but all there is"), 0o644))
	f, err = Replace(path, timetable.New())
	closing(t, f, err)
	aside, err := filepath.Glob(filepath.Join(backupFolder(path), "*"+setAsideEnding))
	check(t, err)
	wantSame(t, len(aside), 1)
	wantSame(t, string(read(t, aside[0])), "damaged, but all there is")
}

func TestNothingIsReplacedWithoutABackup(t *testing.T) {
	path := closedExample(t)
	check(t, os.WriteFile(backupFolder(path), nil, 0o644))
	if _, err := Replace(path, timetable.New()); err == nil {
		t.Fatal("the project was replaced")
	}
	wantSame(t, opened(t, path).Project(), example())
}
