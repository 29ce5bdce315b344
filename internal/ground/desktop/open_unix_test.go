//go:build !windows

package desktop

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// opener makes the script the only program that can be found, and returns a file to open.
func opener(t *testing.T, script string) string {
	folder := t.TempDir()
	t.Setenv("PATH", folder)
	for _, name := range []string{"xdg-open", "open", "Öğretim #1 100%.pdf"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("#!/bin/sh\n"+script), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(folder, "Öğretim #1 100%.pdf")
}

func TestTheOpenerGetsThePathAsItIs(t *testing.T) {
	path := opener(t, `printf %s "$1" > "$1.given"`)
	t.Chdir(filepath.Dir(path))
	err := Open(filepath.Base(path))
	if given, _ := os.ReadFile(path + ".given"); err != nil || string(given) != path {
		t.Errorf("the opener was given %q: %v", given, err)
	}
}

func TestFailureToOpenIsReported(t *testing.T) {
	path := opener(t, "exit 3")
	if err := Open(path); !errors.Is(err, ErrNoProgram) {
		t.Errorf("with no viewer: %v", err)
	}
	if err := Open(path + "x"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("with no file: %v", err)
	}
	t.Setenv("PATH", t.TempDir())
	if err := Open(path); !errors.Is(err, ErrNoProgram) {
		t.Errorf("with no opener: %v", err)
	}
}

func TestAViewerThatStaysOpenIsNotWaitedFor(t *testing.T) {
	defer func(usual time.Duration) { patience = usual }(patience)
	patience = time.Millisecond
	if err := Open(opener(t, "exec 2>&-; /bin/sleep 2; exit 1")); err != nil {
		t.Error(err)
	}
}
