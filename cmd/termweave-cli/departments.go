package main

import (
	"errors"
	"io/fs"
	"os"
	"reflect"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/combining"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// combineFlags is what is asked of an import of other departments' projects.
type combineFlags struct {
	combine, bookings bool
	same, different   []string
}

func (f *combineFlags) add(c *console, command *cobra.Command) {
	flags := command.Flags()
	flags.BoolVar(&f.combine, "combine", false, c.words("take each workbook as another department's project, as project files are"))
	flags.BoolVar(&f.bookings, "bookings", false, c.words("take only the other projects' timetables, as bookings of shared rooms and people"))
	flags.StringArrayVar(&f.same, "same", nil, c.words("say that two names that are listed as alike are one, as `THEIRS=OURS`; can be repeated"))
	flags.StringArrayVar(&f.different, "different", nil, c.words("say that two such names, `THEIRS=OURS`, are not one; can be repeated"))
}

// combineFiles takes the files if they are other departments' projects, and reports whether they were.
func (c *console) combineFiles(path string, paths []string, options intake.Options, asked importExtras) (taken bool, err error) {
	forced := asked.others.combine || asked.others.bookings || len(asked.others.same)+len(asked.others.different) > 0
	semester := options.Semester
	options.Semester, options.OnlySkippedRows = "", false
	if asLists := !reflect.ValueOf(options).IsZero() || asked.explain; asLists && (forced || slices.ContainsFunc(paths, workflow.IsProject)) {
		return true, misuse("another department's project is taken whole, so the options for reading lists do not apply; import the lists by themselves")
	} else if asLists || !forced && !combining.MayBeOthers(paths) {
		return false, nil
	}
	var base *timetable.Project
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		session, err := workflow.OpenToRead(path)
		if err != nil {
			return true, offerBackups(path, err)
		}
		base = session.Project()
		if err := session.Close(); err != nil {
			return true, err
		}
	}
	var files *combining.Files
	if forced {
		files, err = combining.Read(path, paths...)
	} else {
		files, err = combining.Recognise(base, path, paths)
	}
	if files == nil {
		return err != nil, err
	}
	return true, c.combine(path, base, files, combining.Options{AsBookings: asked.others.bookings, Semester: semester}, asked)
}

// combine plans before it opens the project for changes, so that a refused file leaves no trace.
func (c *console) combine(path string, base *timetable.Project, files *combining.Files, options combining.Options, asked importExtras) error {
	plan, err := files.Plan(base, options)
	if err != nil {
		return err
	}
	for i, typed := range slices.Concat(asked.others.same, asked.others.different) {
		answer, err := combining.Answer(plan.Questions, typed, i < len(asked.others.same))
		if err != nil {
			c.listQuestions(plan)
			return err
		}
		options.Answers = append(options.Answers, answer)
	}
	if options.Answers != nil {
		if plan, err = files.Plan(base, options); err != nil {
			return err
		}
	}
	if !asked.dryRun {
		if plan, err = c.keepCombined(path, base, files, options, plan); err != nil {
			return err
		}
	}
	for _, account := range plan.Accounts {
		c.warn(account.Warnings...)
		for _, line := range append([]message.Text{account.Headline}, account.Changes...) {
			c.outcome.Summary = append(c.outcome.Summary, line.For(c.reader))
			c.print(line)
		}
	}
	c.listQuestions(plan)
	report := &timetable.Report{}
	if c.json && len(plan.Project.Timetable) > 0 {
		*report = timetable.Score(plan.Project, plan.Project.Timetable)
	}
	if c.outcome.setScore(report); asked.dryRun {
		c.say("This was a trial: nothing was imported")
	}
	return nil
}

func (c *console) keepCombined(path string, base *timetable.Project, files *combining.Files, options combining.Options, plan *combining.Result) (*combining.Result, error) {
	if base == nil {
		session, err := workflow.Create(path, plan.Project)
		if err != nil {
			return nil, err
		}
		return plan, session.Close()
	}
	session, err := c.open(path, workflow.Open)
	if err != nil {
		return nil, err
	}
	// Another program may have changed the project since it was read.
	if !reflect.DeepEqual(session.Project(), base) {
		plan, err = files.Plan(session.Project(), options)
	}
	if err == nil {
		err = files.Take(session, plan)
	}
	return plan, errors.Join(err, session.Close())
}

func (c *console) listQuestions(plan *combining.Result) {
	for _, q := range plan.Questions {
		if pair := strconv.Quote(q.Theirs + "=" + q.Ours); !q.Answered {
			c.warn(message.New("{question} They are kept apart until you import it again with {same} or {different}.", message.With("question", combining.Ask(q)),
				message.With("same", message.Remedy{Option: "same", Value: pair}), message.With("different", message.Remedy{Option: "different"})))
		}
	}
}

func handBackCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "hand-back PROJECT DEPARTMENT FILE", //wording:fixed a command line
		Short: c.words("Write one department as a project or workbook of its own"),
		Long: c.words(`Hand-back writes a department's courses, people, rules and timetable, with the other departments'
meetings as bookings. FILE ends in .termweave or .xlsx. Import it again to take in the department's changes.`),
		Example:           `  termweave-cli hand-back faculty.termweave Physics physics.termweave`, //wording:fixed a command line
		Args:              expect("PROJECT", "DEPARTMENT", "FILE"),
		ValidArgsFunction: files(projectEndings(), combining.Endings()),
		RunE: c.action(func(arguments []string) error {
			session, err := c.open(arguments[0], workflow.OpenToRead)
			if err != nil {
				return err
			}
			defer session.Close()
			warnings, err := combining.HandBack(session.Project(), arguments[0], arguments[1], arguments[2])
			if err == nil {
				c.warn(warnings...)
				c.wrote(arguments[2])
			}
			return err
		}),
	}
}
