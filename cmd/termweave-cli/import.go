package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func importCommand(c *console) *cobra.Command {
	options := importers.Options{OnlySkippedRows: true}
	command := &cobra.Command{
		Use:   "import PROJECT FILE...",
		Short: "Add spreadsheets, FET or benchmark files to a project",
		Long: `Import creates the project if it is missing. It adds and updates, matching sections by course
and section and other things by name, and keeps the timetable. If any file is at fault, every
fault is listed and the project stays as it was.

It reads ` + strings.Join(importers.Endings(), " ") + ` files.`,
		Example: `  termweave-cli import autumn.termweave faculty.xlsx
  termweave-cli import autumn.termweave registry.csv --as enrolments --map student=ID --map course=Module
  termweave-cli import autumn.termweave faculty.xlsx --replace`,
		Args:              expect("PROJECT", "FILE..."),
		ValidArgsFunction: files(projectEndings(), importers.Endings()),
		RunE:              c.action(func(arguments []string) error { return c.importFiles(arguments[0], arguments[1:], options) }),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.Var(word("TABLE", &options.As), "as", "the table that the file holds: "+strings.Join(texts(importers.Tables()), ", "))
	flags.Var(each("FIELD=COLUMN", &options.Map, importers.ParseMapping), "map", "take a field from the column with that heading; can be repeated")
	flags.Var(word("NAME", &options.Semester), "semester", "the semester to take from a file that holds several, or to merge though it is not the project's")
	flags.BoolVar(&options.Replace, "replace", false, "delete what the file's tables lack")
	c.addPeriodsFlag(command, &options.Periods)
	flags.Var(word("NAME", &options.Sheet), "sheet", "read only this sheet")
	flags.StringArrayVar(&options.Without, "skip-sheet", nil, "leave out the sheet of this `NAME`; can be repeated")
	flags.BoolVar(&options.SkipHidden, "skip-hidden", false, "leave out the rows that a spreadsheet hides or filters out")
	flags.Var(word("NAME", &options.Encoding), "encoding", "the encoding of a text file, such as windows-1254, if it is guessed wrongly")
	flags.BoolVar(&options.SkipUnknown, "skip-unknown", false, "skip enrolments in unknown courses rather than create the courses")
	flags.Var(word("USE", &options.Times), "times", "what a file's meeting times become: lengths, presets or timetable")
	flags.Var(word("CHOICE", &options.Week), "week", "for times that lie off the week's periods: fit, keep or round")
	flags.Var(word("LENGTHS", &options.Pattern), "pattern", "the meetings of sections that have no time, such as 2+1")
	c.addJSONFlag(command)
	complete(command, "as", choices(importers.Tables()...))
	complete(command, "times", choices("lengths", "presets", "timetable"))
	complete(command, "week", choices("fit", "keep", "round"))
	return command
}

func (c *console) importFiles(path string, files []string, options importers.Options) error {
	if !workflow.IsProject(path) {
		return misuse("{path} is not a project's name. Put the project first, and end its name in {ending}", message.With("path", path), message.With("ending", workflow.Extension))
	}
	session, plan, err := workflow.Import(path, files, options)
	if err != nil {
		return offerBackups(path, err)
	}
	c.noteOpening(session)
	c.warn(message.Names(plan.Warnings)...)
	report := &timetable.Report{}
	if c.json && len(session.Project().Timetable) > 0 {
		report = session.Report()
	}
	c.outcome.setScore(report)
	c.outcome.Summary = plan.Summary()
	for _, line := range c.outcome.Summary {
		c.print(message.Verbatim(line))
	}
	return session.Close()
}
