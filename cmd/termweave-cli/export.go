package main

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable/message"
)

func exportCommand(c *console) *cobra.Command {
	var request output.Request
	var periods int
	command := &cobra.Command{
		Use:   "export PROJECT FILE", //wording:fixed a command line
		Short: c.words("Write timetables, or the data, to a file"),
		Long: c.words(`Export writes the current timetable. The file's ending picks the format: {endings}.
Without --view, .xlsx and .pdf hold every term's and instructor's week. In place of the project,
give any file that import reads to convert it.

Views: {views}.`, message.With("endings", strings.Join(outputEndings(), " ")), message.With("views", strings.Join(texts(output.Views()), ", "))),
		//wording:fixed command lines
		Example: `  termweave-cli export autumn.termweave timetables.xlsx
  termweave-cli export autumn.termweave doors.pdf --view room --paper A3
  termweave-cli export autumn.termweave ada.ics --only "Ada Lovelace" --from 2027-02-01 --to 2027-05-28
  termweave-cli export autumn.termweave week5.pdf --view term --week 5
  termweave-cli export autumn.termweave moved.pdf --view changes --before 3
  termweave-cli export autumn.termweave notice.pdf --view notice --week 5
  termweave-cli export finals.termweave monday.pdf --view doors --view signatures --from 2027-05-03 --to 2027-05-03
  termweave-cli export autumn.termweave data.xlsx --view data
  termweave-cli export autumn.termweave scheduled.xlsx --like registrar.xlsx --highlight
  termweave-cli export autumn.termweave office.csv --columns "CRN=Reference number,Course,Days,Time" --save-list Office`,
		Args:              expect("PROJECT", "FILE"),
		ValidArgsFunction: files(workflow.InputEndings(), outputEndings()),
		RunE: c.action(func(arguments []string) error {
			request.Path = arguments[1]
			return c.export(arguments[0], periods, request)
		}),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.Var(each("VIEW", &request.Options.Views, output.ParseView), "view", c.words("what the file holds; can be repeated"))
	flags.Var(word("NAME", &request.Options.Only), "only", c.words("only this term, group, instructor, room, student or department"))
	flags.Var(each("NAME", &request.Options.Terms, func(name string) (string, error) { return name, nil }), "term", c.words("put this term on one sheet with the others named; can be repeated"))
	flags.Var(into("N", &request.Options.Week, output.ParseWeek), "week", c.words("only this week of the semester, with its dates"))
	flags.Var(into("DATE", &request.Options.From, parseDate), "from", c.words("the first day of a calendar, or of a view by date or sitting (default the semester's)"))
	flags.Var(into("DATE", &request.Options.To, parseDate), "to", c.words("their last day (default the semester's)"))
	flags.Var(into("SIZE", &request.Options.Paper, output.ParsePaper), "paper", c.words("{papers} (default the page design's, or A4)", message.With("papers", strings.Join(texts(output.Papers()), ", "))))
	flags.BoolVar(&request.Options.Monochrome, "monochrome", false, c.words("leave out the courses' colours"))
	flags.BoolVar(&request.Options.SkipEmpty, "skip-empty", false, c.words("leave out those who have no meeting"))
	flags.BoolVar(&request.Each, "each", false, c.words("write a file for each term, instructor, room or student, in FILE's folder"))
	flags.Var(word("RUN", &request.Before), "before", c.words("what the changes view compares with: a run's number or name, or a timetable file"))
	flags.Var(word("ORIGINAL", &request.Like.Original), "like", c.words("write this imported file again, with the project's days, times, rooms and instructors"))
	flags.BoolVar(&request.Like.Highlight, "highlight", false, c.words("colour the cells that differ from the original's"))
	flags.Var(word("NAME", &request.Like.Semester), "semester", c.words("the original's semester to write (default the one imported)"))
	flags.Var(word("NAME", &request.List.Name), "list", c.words("write the list of this name that is saved in the project"))
	flags.StringArrayVar(&request.List.Columns, "columns", nil, c.words("write a list of these `COLUMNS`, with commas between; HEADING=COLUMN heads one otherwise"))
	flags.Var(word("ROW", &request.List.Per), "per", c.words("what that list has a row for: section or meeting (default section)"))
	flags.Var(word("NAME", &request.List.SaveAs), "save-list", c.words("save that list in the project under this name"))
	c.addPeriodsFlag(command, &periods)
	complete(command, "per", choices("section", "meeting"))
	complete(command, "view", choices(output.Views()...))
	complete(command, "paper", choices(output.Papers()...))
	return command
}

func (c *console) export(path string, periods int, request output.Request) error {
	if err := request.Check(); err != nil {
		return err
	}
	in, err := c.read(path, periods, request.Opener())
	if err != nil {
		return err
	}
	defer in.Close()
	if request.Like.Original == "" {
		return request.Write(context.Background(), in, c.warn, c.wrote)
	}
	sent, err := request.Like.Write(in.Project, in.Path, request.Path)
	if err != nil {
		return err
	}
	c.warn(sent.Warnings...)
	for _, line := range output.Summary(sent) {
		c.print(line)
	}
	c.wrote(request.Path)
	return nil
}
