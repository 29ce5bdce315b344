package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable"
)

// The protocol of every set that does not say otherwise.
const (
	usualTime  = 20 * time.Second
	usualSeeds = 3
)

// session is one run of the command.
type session struct {
	options
	ctx           context.Context
	out, progress io.Writer
	scratch       string
	log           *resultLog
	// cliBuild and ownBuild identify the program measured as a whole process, and this one.
	cliBuild, ownBuild func() (string, error)
	// heading is printed before the current set's first table.
	heading string

	tables, musts int
	missed        []string
}

func newSession(ctx context.Context, o options, out, progress io.Writer) (*session, error) {
	log, err := openResults(o.results)
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "termweave-bench")
	return &session{
		options: o, ctx: ctx, out: out, progress: progress, scratch: scratch, log: log,
		cliBuild: buildOf(func() (string, error) { return o.cli, nil }), ownBuild: buildOf(os.Executable),
	}, err
}

// wanted reports whether the flags let the file run.
func (s *session) wanted(name string) bool {
	return len(s.files) == 0 || slices.ContainsFunc(s.files, func(part string) bool { return strings.Contains(strings.ToLower(name), strings.ToLower(part)) })
}

// limit and seedCount return a set's own figure unless a flag overrides it.
func (s *session) limit(own time.Duration) time.Duration { return cmp.Or(s.time, own) }

func (s *session) seedCount(own int) int { return cmp.Or(s.seeds, own) }

func (s *session) data(path ...string) string {
	return filepath.Join(s.shared, "data", filepath.Join(path...))
}

// protocol says how a table was measured.
func protocol(seeds int, limit time.Duration) string {
	return fmt.Sprintf("%s of at most %g s a file.", timetable.Plural(seeds, "run"), limit.Seconds())
}

// must records whether a requirement holds, and returns the word for a table.
func (s *session) must(name string, holds bool) string {
	if s.musts++; holds {
		return "holds"
	}
	s.missed = append(s.missed, name)
	return "**missed**"
}

func (s *session) conclude() error {
	if s.tables == 0 {
		return errors.New("no file was run; check --set and --file")
	}
	if s.musts > 0 {
		fmt.Fprintf(s.out, "\n%d of %d musts hold.", s.musts-len(s.missed), s.musts)
		if len(s.missed) > 0 {
			fmt.Fprintf(s.out, " Missed: %s.", strings.Join(s.missed, "; "))
		}
		if s.time != 0 || s.seeds != 0 || s.threads != 2 {
			fmt.Fprint(s.out, " They are set for two threads and each set's own time and seeds, which the flags changed.")
		}
		fmt.Fprintln(s.out)
	}
	if len(s.log.stale) > 0 {
		fmt.Fprintf(s.out, "\nResumed from another build of the program: %s.\n", timetable.Plural(len(s.log.stale), "run"))
	}
	return nil
}
