package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func importCommand(c *console) *cobra.Command {
	options := intake.Options{OnlySkippedRows: true}
	var explain bool
	command := &cobra.Command{
		Use:   "import PROJECT FILE...", //wording:fixed What is typed.
		Short: c.words("Add spreadsheets, FET or benchmark files to a project"),
		Long: c.words(`Import creates the project if it is missing. It adds and updates, matching sections by course
and section and other things by name, and keeps the timetable. If any file is at fault, every
fault is listed and the project stays as it was.

It reads {endings} files.`, message.With("endings", strings.Join(intake.Endings(), " "))),
		//wording:fixed What is typed.
		Example: `  termweave-cli import autumn.termweave faculty.xlsx
  termweave-cli import autumn.termweave registry.csv --as enrolments --map student=ID --map course=Module
  termweave-cli import autumn.termweave faculty.xlsx --replace`,
		Args:              expect("PROJECT", "FILE..."),
		ValidArgsFunction: files(projectEndings(), intake.Endings()),
		RunE:              c.action(func(arguments []string) error { return c.importFiles(arguments[0], arguments[1:], options, explain) }),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.Var(word("TABLE", &options.As), "as", c.words("the table that the file holds: {tables}", message.With("tables", strings.Join(texts(intake.Tables()), ", "))))
	flags.Var(each("FIELD=COLUMN", &options.Map, intake.ParseMapping), "map", c.words("take a field from the column with that heading; can be repeated"))
	flags.Var(word("NAME", &options.Semester), "semester", c.words("the semester to take from a file that holds several, or to merge though it is not the project's"))
	flags.BoolVar(&options.Replace, "replace", false, c.words("delete what the file's tables lack"))
	c.addPeriodsFlag(command, &options.Periods)
	flags.Var(word("NAME", &options.Sheet), "sheet", c.words("read only this sheet"))
	flags.StringArrayVar(&options.Without, "skip-sheet", nil, c.words("leave out the sheet of this `NAME`; can be repeated"))
	flags.BoolVar(&options.SkipHidden, "skip-hidden", false, c.words("leave out the rows that a spreadsheet hides or filters out"))
	flags.Var(word("NAME", &options.Encoding), "encoding", c.words("the encoding of a text file, such as windows-1254, if it is guessed wrongly"))
	flags.BoolVar(&options.SkipUnknown, "skip-unknown", false, c.words("skip enrolments in unknown courses rather than create the courses"))
	flags.Var(word("USE", &options.Times), "times", c.words("what a file's meeting times become: lengths, presets or timetable"))
	flags.Var(word("CHOICE", &options.Week), "week", c.words("for times that lie off the week's periods: exact, fit, keep or round"))
	flags.BoolVar(&options.StandardTimes, "standard-times", false, c.words("make standard times of the schedule's own, for solving to choose from"))
	flags.BoolVar(&options.KeepApart, "keep-apart", false, c.words("do not join sections that are taught together or cross-listed"))
	flags.Var(word("LENGTHS", &options.Pattern), "pattern", c.words("the meetings of sections that have no time, such as 2+1"))
	flags.BoolVar(&explain, "explain", false, c.words("say why each sheet is taken for its table and for no other"))
	c.addJSONFlag(command)
	complete(command, "as", choices(intake.Tables()...))
	complete(command, "times", choices("lengths", "presets", "timetable"))
	complete(command, "week", choices("exact", "fit", "keep", "round"))
	return command
}

func (c *console) importFiles(path string, files []string, options intake.Options, explain bool) error {
	if !workflow.IsProject(path) {
		return misuse("{path} is not a project's name. Put the project first, and end its name in {ending}", message.With("path", path), message.With("ending", workflow.Extension))
	}
	var tell func(message.Text)
	if explain {
		tell = func(reason message.Text) { c.note("{reason}", message.With("reason", reason)) }
	}
	session, plan, err := workflow.ImportExplaining(path, files, options, tell)
	if err != nil {
		return offerBackups(path, err)
	}
	c.noteOpening(session)
	c.warn(plan.SayWarnings()...)
	report := &timetable.Report{}
	if c.json && len(session.Project().Timetable) > 0 {
		report = session.Report()
	}
	c.outcome.setScore(report)
	for _, line := range plan.SaySummary() {
		c.outcome.Summary = append(c.outcome.Summary, line.For(c.reader))
		c.print(line)
	}
	return session.Close()
}
