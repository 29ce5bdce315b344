//go:build unix

package safefile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func text(content string, outcome error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, _ = io.WriteString(w, content)
		return outcome
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantFolder checks the working folder, given as "name=content" for each file.
func wantFolder(t *testing.T, want string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	check(t, err)
	var files []string
	for _, entry := range entries {
		content, err := os.ReadFile(entry.Name())
		check(t, err)
		files = append(files, entry.Name()+"="+string(content))
	}
	if got := strings.Join(files, " "); got != want {
		t.Errorf("the folder holds %.200q, want %q", got, want)
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	check(t, Write("a", text("old", nil)))
	failure := errors.New("no calendar without dates")
	if err := Write("a", text(strings.Repeat("new", 100_000), failure)); !errors.Is(err, failure) {
		t.Errorf("got the error %v", err)
	}
	check(t, CheckWritable("a"))
	check(t, CheckWritable("b"))
	wantFolder(t, "a=old")
}

func TestWriteKeepsLinksAndPermissions(t *testing.T) {
	t.Chdir(t.TempDir())
	check(t, os.WriteFile("a", []byte("old"), 0o600))
	check(t, os.Symlink("a", "link"))
	check(t, Write("link", text("new", nil)))
	wantFolder(t, "a=new link=new")
	if info, err := os.Stat("a"); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the file is now %v, %v", info, err)
	}
}

func TestWriteFeedsAPipe(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	check(t, syscall.Mkfifo(pipe, 0o600))
	written := make(chan error)
	go func() { written <- Write(pipe, text("through", nil)) }()
	got, err := os.ReadFile(pipe)
	if check(t, errors.Join(err, <-written)); string(got) != "through" {
		t.Errorf("read %q", got)
	}
}

func TestErrorsNameTheFileAndTheRemedy(t *testing.T) {
	t.Chdir(t.TempDir())
	system := func(cause error) error { return &fs.PathError{Op: "write", Path: ".termweave-X.tmp", Err: cause} }
	for want, err := range map[string]error{
		"cannot write x/a: its folder does not exist": Write("x/a", text("", nil)),
		"cannot write .: it is a folder":              CheckWritable("."),
		"cannot write a: the disk is full":            Explain("write", "a", system(syscall.ENOSPC)),
		"cannot save a: the file or its folder is":    Explain("save", "a", system(syscall.EROFS)),
		"cannot read a: you do not have permission":   Explain("read", "a", system(syscall.EACCES)),
		"cannot read a: there is no such file":        Explain("read", "a", system(syscall.ENOENT)),
		"cannot read a: input/output error":           Explain("open", "b", Explain("read", "a", system(syscall.EIO))),
	} {
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s…", err, want)
		}
	}
}

func TestSweepRemovesOnlyOurOldTemporaryFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, age := range map[string]time.Duration{".termweave-OLD.tmp": 48, ".termweave-NEW.tmp": 1, "theirs.tmp": 48} {
		check(t, os.WriteFile(name, nil, 0o600))
		check(t, os.Chtimes(name, time.Time{}, time.Now().Add(-age*time.Hour)))
	}
	Sweep(".")
	wantFolder(t, ".termweave-NEW.tmp= theirs.tmp=")
}

func TestAWriteClearsWhatAKilledProgramLeft(t *testing.T) {
	t.Chdir(t.TempDir())
	ended := exec.Command("true")
	check(t, ended.Run())
	running := temporaryName(os.Getppid())
	elsewhere := strings.Replace(temporaryName(ended.Process.Pid), machine(), "zzzzzzzz", 1)
	for _, name := range []string{temporaryName(ended.Process.Pid), running, elsewhere} {
		check(t, os.WriteFile(name, nil, 0o600))
	}
	check(t, Write("a", text("new", nil)))
	wantFolder(t, running+"= "+elsewhere+"= a=new")
}
