package store

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/timetable"
)

// otherProgram connects to the file and runs the statements, which may leave a transaction open.
func otherProgram(t *testing.T, path, statements string) *database {
	t.Helper()
	other, err := connect(path, true)
	check(t, err)
	t.Cleanup(func() { other.close() })
	check(t, other.exec(statements))
	return &other
}

func impatiently(t *testing.T) {
	usual := busyTimeout
	busyTimeout = 20 * time.Millisecond
	t.Cleanup(func() { busyTimeout = usual })
}

func TestAnotherProgramsTransactionIsBlamedAndPasses(t *testing.T) {
	impatiently(t)
	for _, statements := range []string{"BEGIN; SELECT count(*) FROM rooms", "BEGIN IMMEDIATE", "BEGIN EXCLUSIVE"} {
		f := created(t, example())
		other := otherProgram(t, f.Path(), statements)
		err := addRoom(f, "Refused")
		wantRefusal(t, err, ErrBusy, f.Path())
		wantRefusal(t, err, ErrInUse, "another program")
		wantSame(t, strings.Contains(err.Error(), "Termweave window"), false)
		wantSame(t, f.Project(), example())
		check(t, other.exec("ROLLBACK"))
		check(t, addRoom(f, "Later"))
		wantSame(t, lastRoom(reopened(t, f)), "Later")
	}
}

func TestWritesThatLeaveTheProjectAloneAreNoChange(t *testing.T) {
	f := created(t, example())
	check(t, f.Save(Change{PutRuns: []timetable.Run{exampleRun(f.NewRunID())}}))
	for _, statements := range []string{"VACUUM", "ANALYZE", "CREATE TABLE mine (note)", "PRAGMA journal_mode = wal", "UPDATE rooms SET position = position + 7"} {
		tamper(t, f.Path(), statements)
		check(t, addRoom(f, statements))
		check(t, f.Undo())
		wantSame(t, f.Project(), example())
	}
	tamper(t, f.Path(), "UPDATE runs SET name = 'Theirs'")
	for range 2 {
		wantRefusal(t, addRoom(f, "Ours"), ErrChanged, f.Path())
	}
}

func TestAFileInAnotherProgramsHandsIsNotReplaced(t *testing.T) {
	impatiently(t)
	for _, statements := range []string{
		"BEGIN EXCLUSIVE", "BEGIN IMMEDIATE; DELETE FROM holidays", "PRAGMA journal_mode = wal; SELECT count(*) FROM rooms",
	} {
		path := closedExample(t)
		other := otherProgram(t, path, statements)
		_, err := Replace(path, timetable.New())
		wantRefusal(t, err, ErrBusy, path)
		check(t, other.close())
		wantSame(t, opened(t, path).Project(), example())
	}
}

func wantOneFile(t *testing.T, path string) {
	t.Helper()
	wantSame(t, []bool{read(t, path)[journalModeAt] == 1, exists(path + walEnding), exists(path + walIndexEnding)}, []bool{true, false, false})
}

func copied(t *testing.T, path string, endings ...string) string {
	target := newPath(t)
	for _, ending := range append(endings, "") {
		check(t, os.WriteFile(target+ending, read(t, path+ending), 0o644))
	}
	return target
}

func TestWALIsSwitchedBack(t *testing.T) {
	path := closedExample(t)
	tamper(t, path, "PRAGMA journal_mode = wal")
	f := opened(t, path)
	wantOneFile(t, path)
	wantOneFile(t, Backups(path)[0].Path)

	tamper(t, path, "PRAGMA journal_mode = wal")
	check(t, addRoom(f, "While open"))
	wantOneFile(t, path)

	tamper(t, path, "PRAGMA journal_mode = wal")
	check(t, f.Close())
	wantOneFile(t, path)
}

func TestUnderAnotherProgramsWALTheFileStaysComplete(t *testing.T) {
	path := closedExample(t)
	other := otherProgram(t, path, "PRAGMA journal_mode = wal; SELECT count(*) FROM rooms")
	f := opened(t, path)
	check(t, addRoom(f, "Meanwhile"))
	wantOneFile(t, Backups(path)[0].Path)
	wantSame(t, lastRoom(opened(t, copied(t, path))), "Meanwhile")
	check(t, errors.Join(other.close(), f.Close()))
	wantOneFile(t, path)
}

func TestAKilledProgramsWALIsTakenInAndNeverPlayedIntoAnotherFile(t *testing.T) {
	source := closedExample(t)
	otherProgram(t, source, "PRAGMA journal_mode = wal; UPDATE rooms SET name = 'Logged' WHERE name = 'Hall'")
	path := copied(t, source, walEnding)
	wantSame(t, lastRoom(opened(t, path)), "Logged")
	wantOneFile(t, path)

	path = copied(t, source, walEnding)
	check(t, os.Remove(path))
	f, err := Create(path, example())
	wantSame(t, reopened(t, closing(t, f, err)).Project(), example())

	path = copied(t, source, walEnding)
	f, err = Replace(path, example())
	wantSame(t, reopened(t, closing(t, f, err)).Project(), example())
	wantSame(t, lastRoom(opened(t, Backups(path)[0].Path)), "Logged")
}

func TestAFileCutShortIsCalledSo(t *testing.T) {
	f := created(t, example())
	// A long name ends the file in overflow pages, which SQLite reads in another way.
	check(t, errors.Join(addRoom(f, strings.Repeat("long ", 9000)), f.Close()))
	whole := read(t, f.Path())
	wantCut := func(err error, path string) {
		t.Helper()
		wantRefusal(t, err, ErrDamaged, path)
		wantRefusal(t, err, ErrDamaged, "cut short")
	}
	for _, size := range []int{20, 99, 100, pageSize, len(whole) / 2, len(whole) - 2*pageSize - 9, len(whole) - pageSize, len(whole) - pageSize + 1, len(whole) - 1} {
		path := newPath(t)
		check(t, os.WriteFile(path, whole[:size], 0o644))
		wasUntouched := untouched(t, path)
		for _, open := range []func(string) (*File, error){Open, OpenToRead} {
			_, err := open(path)
			wantCut(err, path)
		}
		wasUntouched()

		check(t, os.WriteFile(path, whole, 0o644))
		f := opened(t, path)
		check(t, os.Truncate(path, int64(size)))
		wantCut(addRoom(f, "After"), path)
	}
}

func TestAFailedBackupIsToldUntilOneIsMade(t *testing.T) {
	path := closedExample(t)
	check(t, os.WriteFile(backupFolder(path), nil, 0o644))
	f := opened(t, path)
	if err := f.NotBackedUp(); err == nil || !strings.Contains(err.Error(), filepath.Base(backupFolder(path))) {
		t.Fatalf("the failure is told as %v", err)
	}
	check(t, os.Remove(backupFolder(path)))
	f.backedUp = f.backedUp.Add(-backupRetry)
	check(t, addRoom(f, "Annex"))
	check(t, f.NotBackedUp())
	wantSame(t, len(Backups(path)), 1)
}
