package main

import (
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func importCommand(c *console) *cobra.Command {
	options := intake.Options{OnlySkippedRows: true}
	var asked importExtras
	command := &cobra.Command{
		Use:   "import PROJECT FILE...", //wording:fixed What is typed.
		Short: c.words("Add spreadsheets, FET or benchmark files to a project"),
		Long: c.words(`Import creates the project if it is missing. It adds and updates, matching sections by course
and section and other things by name, and keeps the timetable. If any file is at fault, each
kind of fault is listed with its rows, and the project stays as it was. To get past that, say
what a value means, or skip the rows.

It reads {endings} files,
and a folder of returned wish forms.

Another department's project file or data workbook is combined with the project: each keeps
its own hours and rules, and a newer copy updates that department alone.`, message.With("endings", strings.Join(intake.Endings(), " "))),
		//wording:fixed What is typed.
		Example: `  termweave-cli import autumn.termweave faculty.xlsx
  termweave-cli import autumn.termweave registry.csv --as enrolments --map student=ID --map course=Module
  termweave-cli import autumn.termweave schedule.xls --value "Days:remoto=online" --dry-run
  termweave-cli import autumn.termweave schedule.xls --skip-bad-rows --save-skipped mend.xlsx
  termweave-cli import autumn.termweave faculty.xlsx --replace
  termweave-cli import faculty.termweave physics.termweave law.termweave --same "L. Chen=Li Chen"
  termweave-cli import physics.termweave law.termweave --bookings`,
		Args:              expect("PROJECT", "FILE..."),
		ValidArgsFunction: files(projectEndings(), append(intake.Endings(), workflow.Extension)),
		RunE:              c.action(func(arguments []string) error { return c.importFiles(arguments[0], arguments[1:], options, asked) }),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.Var(word("TABLE", &options.As), "as", c.words("the table that the file holds: {tables}", message.With("tables", strings.Join(texts(intake.Tables()), ", "))))
	flags.Var(each("FIELD=COLUMN", &options.Map, intake.ParseMapping), "map", c.words("take a field from the column with that heading; can be repeated"))
	flags.Var(each("COLUMN:VALUE=MEANING", &options.Answers, intake.ParseMeaning), "value", c.words("read a value as another wherever the column has it; can be repeated"))
	flags.BoolVar(&options.SkipBadRows, "skip-bad-rows", false, c.words("take the sound rows, and list the others; a section comes in whole or not at all"))
	flags.Var(word("FILE", &asked.saveSkipped), "save-skipped", c.words("write the rows that are skipped for faults to an .xlsx or .csv file, to mend and import"))
	flags.BoolVar(&asked.dryRun, "dry-run", false, c.words("say what the files hold and what would change, and leave the project as it is"))
	flags.Var(word("NAME", &options.Semester), "semester", c.words("the semester to take from a file that holds several, or to merge though it is not the project's"))
	flags.BoolVar(&options.Replace, "replace", false, c.words("delete what the file's tables lack"))
	c.addPeriodsFlag(command, &options.Periods)
	flags.Var(word("NAME", &options.Sheet), "sheet", c.words("read only this sheet"))
	flags.StringArrayVar(&options.Without, "skip-sheet", nil, c.words("leave out the sheet of this `NAME`; can be repeated"))
	flags.BoolVar(&options.SkipHidden, "skip-hidden", false, c.words("leave out the rows that a spreadsheet hides or filters out"))
	flags.Var(word("NAME", &options.Encoding), "encoding", c.words("the encoding of a text file, such as windows-1254, if it is guessed wrongly"))
	flags.BoolVar(&options.SkipUnknown, "skip-unknown", false, c.words("skip enrolments, requests and the like in unknown courses"))
	flags.Var(word("USE", &options.Enrolments), "enrolments", c.words("what enrolments become: spread over the sections if they name none, requests for solving to place, or stand-ins for the demand"))
	flags.BoolVar(&options.Ranked, "ranked", false, c.words("take each student's requests to be in order of priority"))
	flags.Var(word("KIND", &options.Numbers), "numbers", c.words("what the numbers in a matrix of people and courses are: costs, ranks, scores or ticks"))
	flags.Var(word("USE", &options.Times), "times", c.words("what a file's meeting times become: lengths, presets or timetable"))
	flags.Var(word("CHOICE", &options.Week), "week", c.words("for times that lie off the week's periods: exact, fit, keep or round"))
	flags.BoolVar(&options.StandardTimes, "standard-times", false, c.words("make standard times of the schedule's own, for solving to choose from"))
	flags.BoolVar(&options.KeepApart, "keep-apart", false, c.words("do not join sections that are taught together or cross-listed"))
	flags.Var(word("LENGTHS", &options.Pattern), "pattern", c.words("the meetings of sections that have no time, such as 2+1"))
	flags.BoolVar(&asked.explain, "explain", false, c.words("say why each sheet is taken for its table and for no other"))
	asked.others.add(c, command)
	c.addJSONFlag(command)
	complete(command, "as", choices(intake.Tables()...))
	complete(command, "enrolments", choices(intake.Spread, intake.AsRequests, intake.AsStandIns))
	complete(command, "numbers", choices(intake.AsCosts, intake.AsRanks, intake.AsScores, intake.AsTicks))
	complete(command, "times", choices("lengths", "presets", "timetable"))
	complete(command, "week", choices("exact", "fit", "keep", "round"))
	return command
}

// importExtras is what is asked of an import besides how to read its files.
type importExtras struct {
	explain, dryRun bool
	saveSkipped     string
	others          combineFlags
}

func (c *console) importFiles(path string, files []string, options intake.Options, asked importExtras) error {
	if !workflow.IsProject(path) {
		return misuse("{path} is not a project's name. Put the project first, and end its name in {ending}", message.With("path", path), message.With("ending", workflow.Extension))
	}
	if asked.saveSkipped != "" && !options.SkipBadRows {
		return misuse("no rows are skipped, and so none saved, without {remedy}", message.With("remedy", message.Remedy{Option: "skip-bad-rows"}))
	}
	if taken, err := c.combineFiles(path, files, options, asked); taken {
		return err
	}
	account := workflow.ImportAccount{BadRows: asked.saveSkipped, Reader: c.reader}
	if asked.explain {
		account.Explain = func(reason message.Text) { c.note("{reason}", message.With("reason", reason)) }
	}
	if asked.dryRun {
		plan, err := workflow.TryImport(path, files, options, account)
		if err != nil {
			return c.refuseImport(path, err, options)
		}
		c.reportImport(plan, asked)
		c.say("This was a trial: nothing was imported")
		return nil
	}
	session, plan, err := workflow.ImportExplaining(path, files, options, account)
	if err != nil {
		return c.refuseImport(path, err, options)
	}
	c.noteOpening(session)
	report := &timetable.Report{}
	if c.json && len(session.Project().Timetable) > 0 {
		report = session.Report()
	}
	c.outcome.setScore(report)
	c.reportImport(plan, asked)
	return session.Close()
}

// refuseImport leaves the ways past faulty rows to be said after them.
func (c *console) refuseImport(path string, err error, options intake.Options) error {
	skip := message.With("skip", message.Remedy{Option: "skip-bad-rows"})
	for _, fault := range intake.FaultsIn(err) {
		if fault.Rows == nil || options.SkipBadRows {
			continue
		}
		c.advice = message.New("To import the sound rows and list the others, add {skip}.", skip)
		if a := fault.Rows[0].Mean(""); a.Value != "" && !strings.ContainsAny(a.Column+a.Value, "\n$`!") && !strings.Contains(a.Column, ":") {
			c.advice = message.New("To say what a value means, add {value}. To import the sound rows and list the others, add {skip}.",
				message.With("value", message.Remedy{Option: "value", Value: strconv.Quote(a.Column + ":" + a.Value + "=MEANING")}), skip)
			break
		}
	}
	return offerBackups(path, err)
}

func (c *console) reportImport(plan *workflow.ImportPlan, asked importExtras) {
	c.warn(plan.SayWarnings()...)
	// Our own workbook cannot be misread, so there is nothing to check.
	if plan.Guessed() || asked.dryRun || c.json {
		g := plan.Glance()
		c.outcome.Read = &readCounts{g.Courses, g.Sections, g.Meetings, g.Instructors, g.Students, g.Rooms, plan.BadRows}
		for _, line := range intake.SayGlance(g) {
			c.print(line)
		}
	}
	for _, line := range plan.SaySummary() {
		c.outcome.Summary = append(c.outcome.Summary, line.For(c.reader))
		c.print(line)
	}
	switch {
	case asked.saveSkipped != "" && plan.BadRows > 0:
		c.wrote(asked.saveSkipped)
	case asked.saveSkipped != "":
		c.say("No row is at fault, so {path} was not written", message.With("path", asked.saveSkipped))
	case plan.BadRows > 0:
		c.note("To save the skipped rows for mending, add {remedy}.", message.With("remedy", message.Remedy{Option: "save-skipped", Value: "FILE"}))
	}
}
