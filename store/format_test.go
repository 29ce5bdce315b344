package store

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/termweave/termweave/store/internal/schema"
	"github.com/termweave/termweave/timetable"
)

var writeFixture = flag.Bool("fixture", false, "write the fixture of a new format")

func fixturePath(version int64) string {
	return fmt.Sprintf("testdata/format-%d%s", version, Extension)
}

// makeFixture stores the example with a run, a checkpoint, a step to undo and one to redo.
func makeFixture(t *testing.T, path string) {
	f := created(t, timetable.New())
	check(t, f.Save(Change{Label: "Import", Project: example(), PutRuns: []timetable.Run{exampleRun(4)}}))
	check(t, addRoom(f, "Annex"))
	check(t, f.Undo())
	check(t, f.SetCheckpoint(exampleRun(0)))
	keepAsFixture(t, f, path)
}

func keepAsFixture(t *testing.T, f *File, path string) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	check(t, err)
	_, err = file.Write(read(t, f.Path()))
	check(t, err)
	check(t, file.Close())
}

func copyOfFixture(t *testing.T, version int64) string {
	path := newPath(t)
	check(t, os.WriteFile(path, read(t, fixturePath(version)), 0o644))
	return path
}

func wantWholeFixture(t *testing.T, f *File, version int64) {
	t.Helper()
	wantSame(t, f.Project(), exampleIn(version))
	run, err := f.Run(4)
	check(t, err)
	wantSame(t, run, exampleRunIn(version, 4))
	checkpoint, err := f.Checkpoint()
	check(t, err)
	wantSame(t, *checkpoint, exampleRunIn(version, 0))
	wantSame(t, []string{f.UndoLabel(), f.RedoLabel()}, []string{"Import", "Add Annex"})
}

func definitions(t *testing.T, f *File) (text string) {
	check(t, f.row("SELECT group_concat(sql, ';' ORDER BY name) FROM sqlite_schema WHERE tbl_name <> ?", versionTable).Scan(&text))
	return text
}

func TestEveryFormatOpensWhole(t *testing.T) {
	current := currentFormat().version()
	if *writeFixture {
		makeFixture(t, fixturePath(current))
	}
	for version := range current {
		f := opened(t, copyOfFixture(t, version+1))
		// This fails if a released migration is edited.
		wantSame(t, definitions(t, f), definitions(t, created(t, timetable.New())))
		for _, table := range schema.Tables() {
			if rows, err := f.number("SELECT count(*) FROM " + table.Name); rows == 0 && version+1 == current && !slices.Contains(sessionTables, table.Name) {
				t.Errorf("the fixture has nothing in %s: %v", table.Name, err)
			}
		}
		travelAll(t, f, version+1, func() { wantSame(t, text(t, f, "SELECT count(*) FROM pragma_foreign_key_check"), "0") })
	}
}

func nextFormat(statements string) format {
	return currentFormat().later(migration{statements: statements})
}

const addNotes = "CREATE TABLE notes (text TEXT);\n"

func TestMigrationBacksUpFirst(t *testing.T) {
	path := copyOfFixture(t, 1)
	f, err := open(path, true, nextFormat(addNotes))
	wantWholeFixture(t, closing(t, f, err), 1)
	check(t, addRoom(f, "After"))
	check(t, f.Close())

	_, err = Open(path)
	wantRefusal(t, err, ErrNewer, path)
	var before []Backup
	for _, backup := range Backups(path) {
		if backup.BeforeMigration {
			before = append(before, backup)
		}
	}
	wantSame(t, len(before), 1)
	wantWholeFixture(t, opened(t, before[0].Path), 1)
}

func TestNoMigrationWithoutABackup(t *testing.T) {
	path := copyOfFixture(t, 1)
	check(t, os.WriteFile(path+".backups", nil, 0o644))
	if _, err := open(path, true, nextFormat(addNotes)); err == nil {
		t.Fatal("the file was migrated")
	}
	wantSame(t, read(t, path), read(t, fixturePath(1)))
}

func TestFailedMigrationLeavesTheProject(t *testing.T) {
	path := copyOfFixture(t, 1)
	if _, err := open(path, true, nextFormat("DELETE FROM enrolments;\nSELECT * FROM nowhere;\n")); err == nil {
		t.Fatal("the migration passed")
	}
	wantWholeFixture(t, opened(t, path), 1)
}

func TestReadingAnOlderFormatLeavesItAlone(t *testing.T) {
	path := copyOfFixture(t, 1)
	defer untouched(t, path)()
	f, err := open(path, false, nextFormat(addNotes))
	wantWholeFixture(t, closing(t, f, err), 1)
	_, err = f.number("SELECT count(*) FROM notes")
	check(t, err)
}
