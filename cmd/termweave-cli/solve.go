package main

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/interrupt"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type solveFlags struct {
	options solver.Options
	outputs []string
	only    []string
	periods int
	repair  bool
}

func solveCommand(c *console) *cobra.Command {
	f := solveFlags{options: solver.Options{Seed: 1}}
	command := &cobra.Command{
		Use:   "solve INPUT",
		Short: "Make a timetable",
		Long: `Solve makes a timetable for a project, or for any file that import reads. It stops at cost 0,
at --time or at --iterations; Ctrl-C stops it early and keeps the best so far. Solving a project
stores the run in it.

The exit status is 3 when the timetable breaks a hard rule or leaves a meeting unplaced. The
outputs are written all the same.`,
		Example: `  termweave-cli solve faculty.xlsx --out timetable.xlsx --out timetable.csv
  termweave-cli solve autumn.termweave --time 5m
  termweave-cli solve autumn.termweave --repair
  termweave-cli solve autumn.termweave --only Physics
  termweave-cli solve comp01.ctt --out comp01.sol --seed 7 --threads 1 --iterations 100000 --json`,
		Args:              expect("INPUT"),
		ValidArgsFunction: files(inputEndings()),
		RunE:              c.action(func(arguments []string) error { return c.solve(arguments[0], f) }),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.StringArrayVar(&f.outputs, "out", nil, "write the timetable to this `FILE`, whose ending picks the format; can be repeated")
	flags.Var(into("TIME", &f.options.Time, parseTime), "time", "stop after this long (default "+solver.DefaultTime.String()+")")
	flags.Var(positive(&f.options.Iterations), "iterations", "stop after so many of the method's steps, which makes the result repeatable")
	flags.Var(into("N", &f.options.Seed, parseSeed), "seed", "the seed of the random choices (default 1)")
	flags.Var(positive(&f.options.Threads), "threads", "the number of threads (default one for each core)")
	flags.Var(word("NAME", &f.options.Method), "method", "one of those that '"+program+" methods' lists")
	flags.Var(each("KEY=VALUE", &f.options.Settings, parseSetting), "set", "set one of the method's parameters; can be repeated")
	addPeriodsFlag(command, &f.periods)
	flags.BoolVar(&f.repair, "repair", false, "mend the current timetable, moving as little as possible")
	flags.StringArrayVar(&f.only, "only", nil, "move only the meetings of the department, term, instructor or course of this `NAME`; can be repeated")
	c.addJSONFlag(command)
	complete(command, "out", files(append(outputEndings(), workflow.Extension)))
	complete(command, "method", completeMethod)
	complete(command, "set", completeSetting(&f.options.Method))
	return command
}

func (c *console) solve(path string, f solveFlags) error {
	if err := f.options.Check(); err != nil {
		return usageError{err}
	}
	in, err := c.read(path, f.periods, workflow.Open)
	if err != nil {
		return err
	}
	defer in.close()
	if f.options.Only, err = meetingsOf(in.project, f.only); err != nil {
		return err
	}
	for _, output := range f.outputs {
		if err := workflow.CheckRunOutput(output, in.project, workflow.InputsOf(path)); err != nil {
			return err
		}
	}

	ctx, stop := interrupt.Claim()
	defer stop()
	causes := newCauses(ctx, in.project)
	result, err := c.search(ctx, in, f, causes)
	if result == nil {
		return err
	}
	// A failure to save one copy is the more reason to write the others.
	failures := []error{err}
	index := timetable.NewIndex(in.project)
	c.reportRun(index, &result.Run, ctx.Err() != nil)
	if f.repair && len(in.project.Timetable) > 0 {
		c.listMoves(index, result.Timetable)
	}
	if result.Cost.Hard > 0 {
		causes.explain(c)
	}
	if in.session != nil && err == nil {
		c.say("Kept as %s in %s", result.Name, path)
	} else if in.session == nil && len(f.outputs) == 0 && !c.json {
		c.note("The timetable was not saved: add --out FILE to keep it.")
	}
	for _, output := range f.outputs {
		warnings, err := workflow.WriteRun(output, in.project, result.Run)
		c.warnOf(warnings)
		failures = append(failures, c.wrote(output, err))
	}
	if written := failures[1:]; in.session == nil && len(written) > 0 && !slices.Contains(written, nil) {
		return workflow.Rescue(errors.Join(failures...), f.outputs[0], in.project, result.Run)
	}
	return errors.Join(failures...)
}

func (c *console) search(ctx context.Context, in *input, f solveFlags, causes *causes) (*solver.Result, error) {
	label, solve := "Solve", workflow.SolveFunc(solver.Solve)
	if f.repair {
		label, solve = "Repair", solver.Repair
	}
	progress := newProgress(c.stderr)
	defer progress.clear()
	f.options.OnProgress = func(now solver.Progress) {
		causes.watch(c, progress, now)
		progress.show(now)
	}
	if in.session != nil {
		in.session.OnWaiting(func(notice message.Text) {
			progress.clear()
			c.note("%s", notice)
		})
		return in.session.SolveWith(ctx, label, solve, f.options)
	}
	return solve(ctx, in.project, f.options)
}

func (c *console) reportRun(index *timetable.Index, run *timetable.Run, interrupted bool) {
	c.outcome.Seconds, c.outcome.Iterations = seconds(run.Duration), run.Iterations
	for _, move := range describe.Moves(index, index.Project.Timetable, run.Timetable) {
		if move.From != nil {
			c.outcome.Moved++
		}
	}
	if interrupted {
		c.note("Stopped after %.1f s, with the best timetable so far.", c.outcome.Seconds)
	} else if !c.json {
		c.note("Searched for %.2f s.", c.outcome.Seconds)
	}
	c.score(index, run.Timetable)
	if len(index.Project.Timetable) > 0 {
		c.say("Moved %s", timetable.Plural(c.outcome.Moved, "meeting"))
	}
}
