package main

import (
	"os"
	"strings"
	"testing"
)

func TestAWiderNumberIsABreakAndTheBaselineHoldsNoPath(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	write := func(name, text string) {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	write("go.mod", "module trial\n")
	write("a.go", "package trial\ntype Weeks uint8")
	if err := record(".", "."); err != nil {
		t.Fatal(err)
	}
	if data, err := os.ReadFile("trial.api"); err != nil || strings.Contains(string(data), "a.go") {
		t.Errorf("the baseline is %q, %v", data, err)
	}
	if err := checkWidths([]string{"trial.api"}); err != nil {
		t.Error(err)
	}
	write("a.go", "package trial\ntype Weeks uint64")
	if err := checkWidths([]string{"trial.api"}); err == nil || !strings.Contains(err.Error(), "trial.Weeks: changed from uint8 to uint64") {
		t.Errorf("got %v", err)
	}
}
