// Command bench measures termweave-cli, as whole processes, on published problems
// and beside FET, and prints Markdown tables. docs/benchmark-files.md gives the protocol.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/dev/fetcl"
	"github.com/termweave/termweave/timetable"
)

// options are the command's flags. Zero seeds or time leave each set its own.
type options struct {
	sets, files                    []string
	seeds, threads                 int
	time                           time.Duration
	cli, shared, examples, results string
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, out, progress io.Writer) error {
	o, err := parseOptions(args, progress)
	if err != nil {
		return err
	}
	chosen, err := chooseSets(o.sets)
	if err != nil {
		return err
	}
	if _, err := os.Stat(o.shared); err != nil {
		fmt.Fprintf(progress, "Skipped: the data folder %s is absent. Name it in TERMWEAVE_SHARED.\n", o.shared)
		return nil
	}
	s, err := newSession(ctx, o, out, progress)
	if err != nil {
		return err
	}
	defer os.RemoveAll(s.scratch)
	fmt.Fprintf(out, "Measured on %s, with %s.\n", machine(), timetable.Plural(o.threads, "thread"))
	for _, set := range chosen {
		s.heading = set.title
		if err := set.run(s); err != nil {
			return fmt.Errorf("%s: %w", set.name, err)
		}
	}
	return s.conclude()
}

func parseOptions(args []string, usage io.Writer) (options, error) {
	o := options{shared: cmp.Or(os.Getenv("TERMWEAVE_SHARED"), filepath.Join("..", "shared"))}
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.SetOutput(usage)
	list := func(into *[]string) func(string) error {
		return func(text string) error {
			*into = append(*into, strings.Split(text, ",")...)
			return nil
		}
	}
	flags.Func("set", "the `sets` to run, of "+strings.Join(setNames(), ", ")+"; "+published+" is those of the papers' methods (default all)", list(&o.sets))
	flags.Func("file", "run only the files whose names contain one of these `texts`", list(&o.files))
	flags.IntVar(&o.seeds, "seeds", 0, "runs of each file, with seeds from 1 (default: each set's own)")
	flags.DurationVar(&o.time, "time", 0, "time limit of each run (default: each set's own)")
	flags.IntVar(&o.threads, "threads", 2, "threads of each run; for the papers' methods, which use one, the runs made at once")
	flags.StringVar(&o.results, "results", "", "`file` that keeps each run; those already in it are not run again")
	flags.StringVar(&o.cli, "cli", filepath.Join("bin", "termweave-cli"), "the `program` to measure")
	flags.StringVar(&o.examples, "examples", fetcl.Examples, "`folder` of FET's example files")
	if err := flags.Parse(args); err != nil {
		return o, err
	}
	if flags.NArg() > 0 || o.seeds < 0 || o.time < 0 || o.threads < 1 {
		return o, errors.New("give only flags, with positive numbers; --help lists them")
	}
	return o, nil
}
