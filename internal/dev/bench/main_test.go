package main

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// oneEvent is a .tim problem that any method solves at once.
const oneEvent = "1 1 0 0\n10\n"

func dataFolder(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	socha := filepath.Join(folder, "data", "socha")
	if err := os.MkdirAll(socha, 0o750); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(socha, "small1.tim"), []byte(oneEvent), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TERMWEAVE_SHARED", folder)
	return folder
}

func bench(t *testing.T, args ...string) string {
	t.Helper()
	var out strings.Builder
	if err := run(t.Context(), args, &out, io.Discard); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestASessionGoesOnFromItsResults(t *testing.T) {
	kept := filepath.Join(dataFolder(t), "results.jsonl")
	args := []string{"--set", "published", "--file", "small1", "--results", kept}
	out := bench(t, args...)
	for _, want := range []string{"### `gsga` on Socha", "| small1 | 0 | 0 | 0.0 | 0 |", "### `gsnsga` and `nsga2` on Socha", "`lahc` equals or beats the paper's best on 1 of 1 file."} {
		if !strings.Contains(out, want) {
			t.Errorf("the tables lack %q:\n%s", want, out)
		}
	}

	// A kept cost that no run would give shows that it is not run again. The last line is cut short.
	lines, err := os.ReadFile(kept)
	if err != nil {
		t.Fatal(err)
	}
	lines = bytes.Replace(lines, []byte(`"soft":0`), []byte(`"soft":7`), 1)
	if err := os.WriteFile(kept, lines[:len(lines)-5], 0o600); err != nil {
		t.Fatal(err)
	}
	if again, want := bench(t, args...), strings.Replace(out, "| 0 | 0 | 0.0 | 0 |", "| 0 | 0 | 3.5 | 0 |", 1); again != want {
		t.Errorf("got\n%s\nwant\n%s", again, want)
	}
	after, err := os.ReadFile(kept)
	if got, want := bytes.Count(after, []byte("\n")), bytes.Count(lines, []byte("\n"))+1; err != nil || got != want {
		t.Errorf("the file has %d lines (%v), want %d: only the run that was cut short is made again", got, err, want)
	}
}

func TestMistakesAreNamed(t *testing.T) {
	dataFolder(t)
	for args, want := range map[string]string{
		"--set gsag":                  `there is no set "gsag"`,
		"--set gsga --file tiny":      "no file was run",
		"--set socha --cli not-built": "run make cli first",
	} {
		if err := run(t.Context(), strings.Fields(args), io.Discard, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", args, err, want)
		}
	}
}
