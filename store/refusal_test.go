package store

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
)

func TestUnfitFilesAreRefusedByNameAndLeftUntouched(t *testing.T) {
	sound := read(t, closedExample(t))
	rewrite := func(data []byte) func(*testing.T, string) {
		return func(t *testing.T, path string) { check(t, os.WriteFile(path, data, 0o644)) }
	}
	run := func(statements string) func(*testing.T, string) {
		return func(t *testing.T, path string) { tamper(t, path, statements) }
	}
	fill := func(rows int, insert string) func(*testing.T, string) {
		return run(fmt.Sprintf("WITH RECURSIVE n(i) AS (SELECT 1000 UNION ALL SELECT i + 1 FROM n LIMIT %d) INSERT INTO %s FROM n", rows, insert))
	}
	const newer = "INSERT INTO " + versionTable + " (version_id, is_applied) VALUES (99, 1);"
	for name, c := range map[string]struct {
		spoil func(*testing.T, string)
		cause error
		words string
	}{
		"empty":             {rewrite(nil), ErrNotProject, ""},
		"text":              {rewrite([]byte(strings.Repeat("Course,Section\n", 50))), ErrNotProject, ""},
		"another database":  {run("PRAGMA application_id = 0; PRAGMA journal_mode = wal"), ErrNotProject, ""},
		"newer":             {run(newer), ErrNewer, ""},
		"newer, with views": {run(newer + "DROP TABLE rooms; CREATE VIEW rooms AS SELECT 1"), ErrNewer, ""},
		"cut in half":       {rewrite(sound[:len(sound)/2]), ErrDamaged, "backups"},
		"only a header":     {rewrite(sound[:100]), ErrDamaged, ""},
		"zeroed":            {rewrite(append(sound[:len(sound)/2:len(sound)/2], make([]byte, len(sound)/2)...)), ErrDamaged, ""},
		"missing table":     {run("DROP TABLE presets"), ErrDamaged, "presets"},
		"no version":        {run("DELETE FROM " + versionTable), ErrDamaged, ""},
		"dangling link":     {run("DELETE FROM instructors"), ErrDamaged, "instructor"},
		"unknown word":      {run("UPDATE meetings SET weeks = 'some'"), ErrDamaged, `"some"`},
		"trigger":           {run("CREATE TRIGGER t AFTER INSERT ON rooms BEGIN DELETE FROM runs; END"), ErrDamaged, "triggers"},
		"too many days":     {fill(timetable.MaxDays, "days SELECT 1, i, i, NULL"), ErrDamaged, "at most 64"},
		"too many periods":  {fill(timetable.MaxPeriods, "periods SELECT 1, i, i, 0, 0"), ErrDamaged, "at most 64"},
		"too many meetings": {fill(timetable.MaxMeetings, "meetings (section, number, length, weeks, source_id) SELECT 16, i, 1, 'every', 0"), ErrDamaged, "at most 100000"},
	} {
		t.Run(name, func(t *testing.T) {
			path := newPath(t)
			rewrite(sound)(t, path)
			c.spoil(t, path)
			defer untouched(t, path)()
			for _, open := range []func(string) (*File, error){Open, OpenToRead} {
				_, err := open(path)
				if wantRefusal(t, err, c.cause, path); !strings.Contains(err.Error(), c.words) {
					t.Errorf("%q does not say %s", err, c.words)
				}
			}
		})
	}
}

func TestRandomDamageIsRefusedOrHarmless(t *testing.T) {
	sound, random, refused := read(t, fixturePath(1)), rand.New(rand.NewPCG(1, 2)), 0
	for range 60 {
		path, data := newPath(t), append([]byte(nil), sound...)
		for hits := 0; hits < 2; {
			// Most of a small file is padding.
			if at := random.IntN(len(data)); data[at] != 0 {
				data[at], hits = byte(random.Uint32()), hits+1
			}
		}
		check(t, os.WriteFile(path, data, 0o644))
		f, err := OpenToRead(path)
		if err == nil {
			check(t, errors.Join(timetable.Invalid(f.Project().Validate()), f.Close()))
		} else if refused++; !errors.Is(err, ErrNotProject) && !errors.Is(err, ErrNewer) {
			wantRefusal(t, err, ErrDamaged, path)
		}
	}
	if refused == 0 {
		t.Error("no damage was noticed")
	}
}

func TestDamagedHistoryFailsOnlyTheUndo(t *testing.T) {
	path := copyOfFixture(t, 1)
	tamper(t, path, "UPDATE history SET changes = substr(changes, 1, 200)")
	f := opened(t, path)
	wantRefusal(t, f.Undo(), ErrDamaged, path)
	wantSame(t, f.Project(), exampleIn(1))
	check(t, addRoom(f, "Annex"))
}

func TestOnlyProjectFilesOpen(t *testing.T) {
	missing, folder, huge := newPath(t), t.TempDir(), closedExample(t)
	check(t, os.Truncate(huge, MaxSize+1))
	for path, cause := range map[string]error{missing: fs.ErrNotExist, folder: safefile.ErrFolder, huge: errTooLarge} {
		_, err := Open(path)
		wantRefusal(t, err, cause, path)
	}
	if entries, _ := os.ReadDir(filepath.Dir(missing)); len(entries) > 0 {
		t.Errorf("opening made %v", entries)
	}
}
