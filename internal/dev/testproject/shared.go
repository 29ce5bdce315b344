// Package testproject gives tests their projects: built by hand, random, or
// read from the folder of shared data.
package testproject

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Shared returns the path of a file in the shared data, which is not part of
// the repository, and skips the test when it is absent. TERMWEAVE_SHARED names
// the folder; the default is "shared" beside the checkout.
func Shared(t testing.TB, path ...string) string {
	t.Helper()
	root := os.Getenv("TERMWEAVE_SHARED")
	if root == "" {
		_, source, _, _ := runtime.Caller(0)
		root = filepath.Join(filepath.Dir(source), "..", "..", "..", "..", "shared")
	}
	file := filepath.Join(root, filepath.Join(path...))
	for _, needed := range []string{root, file} {
		if _, err := os.Stat(needed); err != nil {
			t.Skipf("%s is absent; set TERMWEAVE_SHARED to the folder of shared data", needed)
		}
	}
	return file
}
