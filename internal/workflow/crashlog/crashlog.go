// Package crashlog keeps what the Go runtime prints when a program crashes,
// which a window started from a menu would otherwise lose.
package crashlog

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable/message"
)

// A log is "running" until a later start finds a crash in it and reports it.
const (
	runningSuffix = ".running.log"
	seenSuffix    = ".log"
	keptLogs      = 20
	// abandoned is the age at which a log without a crash is taken for that of a killed program.
	abandoned = 7 * 24 * time.Hour
)

// Folder returns where the logs are, or "" on a system that has no such place.
func Folder() string {
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(cache, "termweave", "crashes")
}

// Start sends a copy of any crash, on any goroutine, to a new log. Defer the
// function that it returns, directly: that removes the log unless a panic is
// passing. A program that cannot have a log runs without one.
func Start(program, version string) (stop func()) {
	folder := Folder()
	if folder == "" || os.MkdirAll(folder, 0o700) != nil {
		return func() {}
	}
	now := time.Now()
	path := filepath.Join(folder, fmt.Sprintf("%s-%s-%d%s", now.UTC().Format("20060102-150405"), program, os.Getpid(), runningSuffix))
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return func() {}
	}
	defer file.Close()
	//wording:fixed a log for programmers
	fmt.Fprintf(file, "%s %s (%s, %s/%s), started %s\n", program, version, runtime.Version(), runtime.GOOS, runtime.GOARCH, now.Format(time.RFC3339))
	_ = debug.SetCrashOutput(file, debug.CrashOptions{})
	return func() {
		if failure := recover(); failure != nil {
			fmt.Fprintln(os.Stderr, message.Reader{}.Say("{program} has crashed. Your saved work is safe. The details below are also in {folder}", message.With("program", program), message.With("folder", folder)))
			panic(failure)
		}
		_ = debug.SetCrashOutput(nil, debug.CrashOptions{})
		_ = os.Remove(path)
	}
}

// Unseen returns the path of the newest log of a crash that no earlier call has
// found, or "". It also clears old logs away.
func Unseen() string {
	folder := Folder()
	// A folder that is missing or unreadable has none.
	entries, _ := os.ReadDir(folder)
	newest, kept := "", 0
	for _, entry := range slices.Backward(entries) {
		path := filepath.Join(folder, entry.Name())
		if stem, running := strings.CutSuffix(path, runningSuffix); running {
			if !holdsCrash(path) {
				if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > abandoned {
					_ = os.Remove(path)
				}
				continue
			}
			if os.Rename(path, stem+seenSuffix) != nil {
				continue
			}
			if path = stem + seenSuffix; newest == "" {
				newest = path
			}
		} else if !strings.HasSuffix(path, seenSuffix) {
			continue
		}
		if kept++; kept > keptLogs {
			_ = os.Remove(path)
		}
	}
	return newest
}

// holdsCrash reports whether anything follows the log's first line.
func holdsCrash(path string) bool {
	text, _ := os.ReadFile(path)
	_, crash, _ := bytes.Cut(text, []byte("\n"))
	return len(crash) > 0
}
