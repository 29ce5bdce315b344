//go:build unix

package interrupt

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
)

const taskVariable = "INTERRUPT_TEST_TASK"

// TestMain lets the test binary stand in for a program that has a project open and an export half written.
func TestMain(m *testing.M) {
	task := os.Getenv(taskVariable)
	if task == "" {
		m.Run()
		return
	}
	Watch(os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	file, err := store.Create("autumn.termweave", timetable.New())
	if err != nil {
		panic(err)
	}
	defer file.Close()
	_ = safefile.Write("export.csv", func(io.Writer) error {
		if task == "claim" {
			ctx, _ := Claim()
			fmt.Println("solving")
			<-ctx.Done()
		}
		fmt.Println("writing")
		time.Sleep(time.Minute)
		return nil
	})
}

// signalled sends a signal after each line of the task, and returns its folder and what ended it.
func signalled(t *testing.T, task string, signals ...syscall.Signal) (string, syscall.Signal) {
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	process := exec.CommandContext(t.Context(), program)
	process.Dir, process.Env, process.Stderr = t.TempDir(), append(os.Environ(), taskVariable+"="+task), os.Stderr
	output, _ := process.StdoutPipe()
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	lines := bufio.NewScanner(output)
	for _, s := range signals {
		if !lines.Scan() || process.Process.Signal(s) != nil {
			t.Fatal("the process ended early")
		}
	}
	_ = process.Wait()
	return process.Dir, process.ProcessState.Sys().(syscall.WaitStatus).Signal()
}

func wantOnlyTheProject(t *testing.T, folder string) {
	t.Helper()
	if hidden, _ := filepath.Glob(filepath.Join(folder, "[.e]*")); len(hidden) > 0 {
		t.Errorf("the folder holds %v", hidden)
	}
}

func TestASignalLeavesNoTemporaryFile(t *testing.T) {
	// A handler here gives the processes the default one, even if this test was started to ignore a signal.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt, syscall.SIGHUP)
	defer signal.Reset()
	for _, s := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		folder, endedBy := signalled(t, "write", s)
		if wantOnlyTheProject(t, folder); endedBy != s {
			t.Errorf("%v ended the process as %v", s, endedBy)
		}
	}
}

func TestClaimedWorkGetsOnlyTheFirstSignal(t *testing.T) {
	folder, endedBy := signalled(t, "claim", syscall.SIGINT, syscall.SIGTERM)
	if wantOnlyTheProject(t, folder); endedBy != syscall.SIGTERM {
		t.Errorf("the process was ended by %v", endedBy)
	}
}

func TestOpeningClearsWhatAKillLeft(t *testing.T) {
	folder, _ := signalled(t, "write", syscall.SIGKILL)
	if left, _ := filepath.Glob(filepath.Join(folder, ".*.tmp")); len(left) != 1 {
		t.Fatalf("the kill left %v", left)
	}
	file, err := store.Open(filepath.Join(folder, "autumn.termweave"))
	if err != nil || file.Close() != nil {
		t.Fatal(err)
	}
	wantOnlyTheProject(t, folder)
}
