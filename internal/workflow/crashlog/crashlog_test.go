package crashlog

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const endingVariable = "CRASHLOG_TEST_ENDING"

// TestMain lets the test binary stand in for a program that ends in some way.
func TestMain(m *testing.M) {
	ending := os.Getenv(endingVariable)
	if ending == "" {
		m.Run()
		return
	}
	defer Start("demo", "1.2.3")()
	switch ending {
	case "panic":
		panic("the main goroutine failed")
	case "background":
		go func() { panic("another goroutine failed") }()
		select {}
	case "killed":
		os.Exit(1)
	}
}

func useOwnFolder(t *testing.T) {
	folder := t.TempDir()
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, folder)
	}
}

func runProgram(ending string) string {
	program := exec.Command(os.Args[0])
	program.Env = append(os.Environ(), endingVariable+"="+ending)
	output, _ := program.CombinedOutput()
	return string(output)
}

func TestACrashLeavesALogThatIsReportedOnce(t *testing.T) {
	useOwnFolder(t)
	for ending, want := range map[string]string{"panic": "the main goroutine failed", "background": "another goroutine failed"} {
		output := runProgram(ending)
		log, err := os.ReadFile(Unseen())
		for _, words := range []string{"demo 1.2.3", want, "crashlog_test.go"} {
			if !strings.Contains(string(log), words) {
				t.Errorf("the log lacks %q: %s %v", words, log, err)
			}
		}
		if again := Unseen(); again != "" {
			t.Errorf("%s was reported twice", again)
		}
		if ending == "panic" && !strings.Contains(output, Folder()) {
			t.Errorf("the program did not say where its log is: %s", output)
		}
	}
}

func TestOtherEndingsAreNoCrash(t *testing.T) {
	useOwnFolder(t)
	runProgram("normal")
	if entries, err := os.ReadDir(Folder()); err != nil || len(entries) > 0 {
		t.Errorf("a normal end left %v, %v", entries, err)
	}
	if runProgram("killed"); Unseen() != "" {
		t.Error("a killed program was taken for a crash")
	}
}

func TestOnlyTheNewestLogsStay(t *testing.T) {
	useOwnFolder(t)
	runProgram("panic")
	for i := range keptLogs + 5 {
		if err := os.WriteFile(filepath.Join(Folder(), fmt.Sprint("1999", i, seenSuffix)), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	_, err := os.Stat(Unseen())
	if entries, _ := os.ReadDir(Folder()); err != nil || len(entries) != keptLogs {
		t.Errorf("%d logs stay, and the newest gives %v", len(entries), err)
	}
}
