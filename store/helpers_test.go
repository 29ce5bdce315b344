package store

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/termweave/termweave/timetable"
)

// reporter is a test or a property.
type reporter interface {
	Helper()
	Fatalf(format string, values ...any)
}

func check(t reporter, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

// wantSame compares every field, taking nil and empty for the same.
func wantSame[T any](t reporter, got, want T) {
	t.Helper()
	spell := func(value T) string { return strings.ReplaceAll(fmt.Sprintf("%#v", value), "(nil)", "{}") }
	a, b := spell(got), spell(want)
	if a == b {
		return
	}
	at := 0
	for at < min(len(a), len(b)) && a[at] == b[at] {
		at++
	}
	from := max(0, at-120)
	t.Fatalf("got  …%.240s\nwant …%.240s", a[from:], b[from:])
}

// wantRefusal checks the error's cause, and that it names the file.
func wantRefusal(t reporter, err, cause error, path string) {
	t.Helper()
	if !errors.Is(err, cause) || !strings.Contains(err.Error(), path) {
		t.Fatalf("got the error %q; want %q, naming %s", err, cause, path)
	}
}

func newPath(t *testing.T) string { return filepath.Join(t.TempDir(), "autumn"+Extension) }

func closing(t *testing.T, f *File, err error) *File {
	t.Helper()
	check(t, err)
	t.Cleanup(func() { f.Close() })
	return f
}

func created(t *testing.T, p *timetable.Project) *File {
	t.Helper()
	f, err := Create(newPath(t), p)
	return closing(t, f, err)
}

func opened(t *testing.T, path string) *File {
	t.Helper()
	f, err := Open(path)
	return closing(t, f, err)
}

func reopened(t *testing.T, f *File) *File {
	t.Helper()
	check(t, f.Close())
	return opened(t, f.Path())
}

// closedExample returns the path of a file that holds the example.
func closedExample(t *testing.T) string {
	t.Helper()
	f := created(t, example())
	check(t, f.Close())
	return f.Path()
}

func addRoom(f *File, name string) error {
	p := f.Project().Clone()
	p.Rooms = append(p.Rooms, timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: name})
	return f.Save(Change{Label: "Add " + name, Project: p})
}

func lastRoom(f *File) string { return f.Project().Rooms[len(f.Project().Rooms)-1].Name }

// tamper changes the file as another program would.
func tamper(t *testing.T, path, statements string) {
	t.Helper()
	db, err := openPool(path)
	check(t, err)
	_, err = db.Exec(statements)
	check(t, errors.Join(err, db.Close()))
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	return data
}

// untouched returns a check that the file is as it is now, and alone in its folder.
func untouched(t *testing.T, path string) func() {
	before := read(t, path)
	return func() {
		t.Helper()
		if !bytes.Equal(read(t, path), before) {
			t.Error("the file was changed")
		}
		if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
			t.Errorf("the folder holds %v", entries)
		}
	}
}
