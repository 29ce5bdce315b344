package store

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
)

func needsUnix(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows does not allow this")
	}
}

func TestOddPaths(t *testing.T) {
	needsUnix(t)
	for _, name := range []string{"two words", "Güz dönemi 秋", "what?mode=ro", "#1", "100%", "%41%zz", "a&b=c+d", "file:x", ":memory:", `it's "x" \`, strings.Repeat("long", 50)} {
		t.Chdir(t.TempDir())
		check(t, os.Mkdir(name, 0o755))
		path := filepath.Join(name, name+Extension)
		f, err := Create(path, example())
		check(t, addRoom(closing(t, f, err), "Annex"))
		f = reopened(t, f)
		check(t, f.Close())
		wantSame(t, []string{lastRoom(f), lastRoom(opened(t, Backups(path)[0].Path))}, []string{"Annex", "Annex"})
		entries, _ := os.ReadDir(name)
		if len(entries) != 2 || entries[0].Name() != name+Extension {
			t.Errorf("for %q the folder holds %v", name, entries)
		}
	}
}

func TestASecondOpenerReadsButCannotWrite(t *testing.T) {
	needsUnix(t)
	first, link := created(t, example()), newPath(t)
	check(t, os.Symlink(first.Path(), link))
	check(t, addRoom(first, "First"))
	for _, path := range []string{first.Path(), link} {
		second := opened(t, path)
		wantSame(t, lastRoom(second), "First")
		wantRefusal(t, second.ReadOnly(), ErrInUse, path)
		wantRefusal(t, addRoom(second, "Second"), ErrInUse, path)
		_, err := Replace(path, timetable.New())
		wantRefusal(t, err, ErrInUse, path)
		wantRefusal(t, created(t, timetable.New()).SaveCopy(path), ErrInUse, path)
		check(t, second.Close())
	}
	check(t, addRoom(first, "Still first"))
	third := reopened(t, first)
	wantSame(t, lastRoom(third), "Still first")
	check(t, third.ReadOnly())
}

func TestAChangeMadeAroundTheLockIsNotOverwritten(t *testing.T) {
	f := created(t, example())
	tamper(t, f.Path(), "UPDATE rooms SET name = 'Theirs' WHERE name = 'Hall'")
	wantRefusal(t, addRoom(f, "Ours"), ErrChanged, f.Path())
	wantSame(t, lastRoom(reopened(t, f)), "Theirs")
}

func TestAFileRemovedWhileOpenCanBeSavedAgain(t *testing.T) {
	needsUnix(t)
	f := created(t, example())
	check(t, addRoom(f, "Before"))
	check(t, os.RemoveAll(filepath.Dir(f.Path())))
	wantRefusal(t, addRoom(f, "After"), ErrGone, f.Path())
	wantSame(t, lastRoom(f), "Before")

	check(t, os.Mkdir(filepath.Dir(f.Path()), 0o755))
	for _, path := range []string{newPath(t), f.Path()} {
		check(t, f.SaveCopy(path))
		rescued := opened(t, path)
		wantSame(t, rescued.Project(), f.Project())
		wantSame(t, rescued.UndoLabel(), "Add Before")
	}
}

func TestAFileMovedOrReplacedWhileOpenIsLeftAlone(t *testing.T) {
	needsUnix(t)
	f, away, other := created(t, example()), newPath(t), closedExample(t)
	check(t, os.Rename(f.Path(), away))
	check(t, os.Rename(other, f.Path()))
	theirs := read(t, f.Path())
	wantRefusal(t, addRoom(f, "Lost"), ErrGone, f.Path())
	wantSame(t, read(t, f.Path()), theirs)

	check(t, os.Rename(away, f.Path()))
	check(t, addRoom(f, "Back"))
	wantSame(t, lastRoom(reopened(t, f)), "Back")
}

func TestAFullDatabaseRefusesTheChangeAndCarriesOn(t *testing.T) {
	f := created(t, example())
	check(t, f.exec("PRAGMA max_page_count = 1"))
	wantRefusal(t, addRoom(f, strings.Repeat("x", 100_000)), safefile.ErrFull, f.Path())
	wantSame(t, f.Project(), example())
	check(t, addRoom(f, "Small"))
	wantSame(t, lastRoom(reopened(t, f)), "Small")
}

func TestCreateAndCopyNeverOverwriteByAccident(t *testing.T) {
	path := closedExample(t)
	wasUntouched := untouched(t, path)
	_, err := Create(path, timetable.New())
	wantRefusal(t, err, fs.ErrExist, path)
	wasUntouched()

	if err := opened(t, path).SaveCopy(path); err == nil {
		t.Error("the open project was copied over itself")
	}
	nowhere := filepath.Join(t.TempDir(), "missing", "a"+Extension)
	if _, err := Create(nowhere, timetable.New()); err == nil || !strings.Contains(err.Error(), "folder does not exist") {
		t.Errorf("creating in a missing folder gave %v", err)
	}
}
