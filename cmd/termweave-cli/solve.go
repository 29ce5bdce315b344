package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/internal/workflow/interrupt"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func solveCommand(c *console) *cobra.Command {
	job := &workflow.Job{Options: tuning.Options{Seed: 1}}
	var periods int
	command := &cobra.Command{
		Use:   "solve INPUT", //wording:fixed a command line
		Short: c.words("Make a timetable"),
		Long: c.words(`Solve makes a timetable for a project, or for any file that import reads. It stops at cost 0,
at --time or at --iterations; Ctrl-C stops it early and keeps the best so far. Solving a project
stores the run in it.

The exit status is 3 when the timetable breaks a hard rule or leaves a meeting unplaced. The
outputs are written all the same.`),
		//wording:fixed command lines
		Example: `  termweave-cli solve faculty.xlsx --out timetable.xlsx --out timetable.csv
  termweave-cli solve autumn.termweave --time 5m
  termweave-cli solve autumn.termweave --repair
  termweave-cli solve autumn.termweave --only Physics
  termweave-cli solve comp01.ctt --out comp01.sol --seed 7 --threads 1 --iterations 100000 --json`,
		Args:              expect("INPUT"),
		ValidArgsFunction: files(workflow.InputEndings()),
		RunE:              c.action(func(arguments []string) error { return c.solve(arguments[0], periods, job) }),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.StringArrayVar(&job.Outputs, "out", nil, c.words("write the timetable to this `FILE`, whose ending picks the format; can be repeated"))
	flags.Var(into("TIME", &job.Options.Time, parseTime), "time", c.words("stop after this long (default {time})", message.With("time", tuning.DefaultTime.String())))
	flags.Var(positive(&job.Options.Iterations), "iterations", c.words("stop after so many of the method's steps, which makes the result repeatable"))
	flags.Var(into("N", &job.Options.Seed, parseSeed), "seed", c.words("the seed of the random choices (default 1)"))
	flags.Var(positive(&job.Options.Threads), "threads", c.words("the number of threads (default one for each core)"))
	flags.Var(word("NAME", &job.Options.Method), "method", c.words("one of those that ''{command}'' lists", mention("methods")))
	flags.Var(each("KEY=VALUE", &job.Options.Settings, parseSetting), "set", c.words("set one of the method's parameters; can be repeated"))
	c.addPeriodsFlag(command, &periods)
	flags.BoolVar(&job.Repair, "repair", false, c.words("mend the current timetable, moving as little as possible"))
	flags.StringArrayVar(&job.Only, "only", nil, c.words("move only the meetings of the department, term, instructor or course of this `NAME`; can be repeated"))
	flags.BoolVar(&job.Choosing.Students, "place-students", false, c.words("only give students their sections, leaving times and rooms as they are"))
	flags.BoolVar(&job.Choosing.Instructors, "choose-instructors", false, c.words("only choose instructors, leaving times and rooms as they are"))
	flags.StringVar(&job.Enrolments, "enrolments", "", c.words("write the students' sections to this `FILE` (.csv or .xlsx)"))
	c.addJSONFlag(command)
	complete(command, "out", files(append(outputEndings(), workflow.Extension)))
	complete(command, "method", c.completeMethod)
	complete(command, "set", c.completeSetting(&job.Options.Method))
	return command
}

func (c *console) solve(path string, periods int, job *workflow.Job) error {
	if err := job.Check(); err != nil {
		return err
	}
	in, err := c.read(path, periods, workflow.Open)
	if err != nil {
		return err
	}
	defer in.Close()
	if err := job.Prepare(in); err != nil {
		return err
	}

	ctx, stop := interrupt.Claim()
	defer stop()
	causes := explain.NewCauses(ctx, in.Project)
	result, err := c.search(ctx, job, causes)
	if result == nil {
		return err
	}
	index := timetable.NewIndex(in.Project)
	c.reportRun(index, &result.Run, ctx.Err() != nil)
	if job.Repair && len(in.Project.Timetable) > 0 {
		c.listMoves(index, &result.Run)
	}
	if result.Cost.Hard > 0 {
		c.explainFailure(causes)
	}
	if in.Session != nil && err == nil {
		c.say("Kept as {run} in {path}", message.With("run", result.Name), message.With("path", path))
	} else if in.Session == nil && len(job.Outputs) == 0 && !c.json {
		c.note("The timetable was not saved: add --out FILE to keep it.")
	}
	return errors.Join(err, job.Deliver(result.Run, func(path string, warnings []message.Text, written bool) {
		if c.warn(warnings...); written {
			c.wrote(path)
		}
	}))
}

func (c *console) search(ctx context.Context, job *workflow.Job, causes *explain.Causes) (*workflow.Result, error) {
	progress := newProgress(c.stderr, c.reader)
	defer progress.clear()
	job.Options.OnProgress = func(now workflow.Progress) {
		if cause, found := causes.Warning(now); found {
			progress.clear()
			c.note("No timetable can keep every hard rule. {cause} Ctrl-C stops the search and keeps the best so far.", message.With("cause", cause.Say()))
		}
		progress.show(now)
	}
	job.OnWaiting = func(notice message.Text) {
		progress.clear()
		c.note("{notice}", message.With("notice", notice))
	}
	return job.Solve(ctx)
}

func (c *console) reportRun(index *timetable.Index, run *timetable.Run, interrupted bool) {
	c.outcome.Seconds, c.outcome.Iterations = seconds(run.Duration), run.Iterations
	// A first solve moves nothing, so wording all its placements would be wasted.
	if before := index.Project.Timetable; len(before) > 0 {
		for _, move := range describe.Moves(index, before, run.Timetable) {
			if move.From != nil {
				c.outcome.Moved++
			}
		}
	}
	if interrupted {
		c.note("Stopped after {seconds} s, with the best timetable so far.", message.With("seconds", fmt.Sprintf("%.1f", c.outcome.Seconds)))
	} else if !c.json {
		c.note("Searched for {seconds} s.", message.With("seconds", fmt.Sprintf("%.2f", c.outcome.Seconds)))
	}
	c.score(index.With(run.Choices), run.Timetable)
	if len(index.Project.Timetable) > 0 {
		c.say("Moved {count, plural, one {# meeting} other {# meetings}}", message.With("count", c.outcome.Moved))
	}
}
