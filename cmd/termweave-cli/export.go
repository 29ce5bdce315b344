package main

import (
	"context"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type exportFlags struct {
	options exporters.Options
	before  string
	each    bool
	periods int
}

func exportCommand(c *console) *cobra.Command {
	var f exportFlags
	command := &cobra.Command{
		Use:   "export PROJECT FILE",
		Short: "Write timetables, or the data, to a file",
		Long: `Export writes the current timetable. The file's ending picks the format: ` + strings.Join(outputEndings(), " ") + `.
Without --view, .xlsx and .pdf hold every term's and instructor's week. In place of the project,
give any file that import reads to convert it.

Views: ` + strings.Join(texts(exporters.Excel.Views()), ", ") + ".",
		Example: `  termweave-cli export autumn.termweave timetables.xlsx
  termweave-cli export autumn.termweave doors.pdf --view room --paper A3
  termweave-cli export autumn.termweave ada.ics --only "Ada Lovelace" --from 2027-02-01 --to 2027-05-28
  termweave-cli export autumn.termweave moved.pdf --view changes --before 3
  termweave-cli export autumn.termweave data.xlsx --view data`,
		Args:              expect("PROJECT", "FILE"),
		ValidArgsFunction: files(inputEndings(), outputEndings()),
		RunE:              c.action(func(arguments []string) error { return c.export(arguments[0], arguments[1], f) }),
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.Var(each("VIEW", &f.options.Views, exporters.ParseView), "view", "what the file holds; can be repeated")
	flags.Var(word("NAME", &f.options.Only), "only", "only this term, group, instructor, room, student or department")
	flags.Var(into("DATE", &f.options.From, parseDate), "from", "a calendar's first day (default the semester's)")
	flags.Var(into("DATE", &f.options.To, parseDate), "to", "a calendar's last day (default the semester's)")
	flags.Var(into("SIZE", &f.options.Paper, exporters.ParsePaper), "paper", strings.Join(texts(exporters.Papers()), ", ")+" (default A4)")
	flags.BoolVar(&f.options.Monochrome, "monochrome", false, "leave out the courses' colours")
	flags.BoolVar(&f.options.SkipEmpty, "skip-empty", false, "leave out those who have no meeting")
	flags.BoolVar(&f.each, "each", false, "write a file for each term, instructor, room or student, in FILE's folder")
	flags.Var(word("RUN", &f.before), "before", "what the changes view compares with: a run's number or name, or a timetable file")
	addPeriodsFlag(command, &f.periods)
	complete(command, "view", choices(exporters.Excel.Views()...))
	complete(command, "paper", choices(exporters.Papers()...))
	return command
}

func (c *console) export(path, output string, f exportFlags) error {
	format, err := exporters.FormatOf(output)
	if err != nil {
		return err
	}
	in, err := c.read(path, f.periods, workflow.OpenToRead)
	if err != nil {
		return err
	}
	defer in.close()
	inputs := workflow.InputsOf(path)
	if f.before != "" {
		var read workflow.Inputs
		if f.options.Before, read, err = c.earlier(in, f.before); err != nil {
			return err
		}
		inputs = append(inputs, read...)
		if len(f.options.Views) == 0 {
			f.options.Views = []exporters.View{exporters.Changes}
		}
	}
	parts := []exporters.Part{{FileName: filepath.Base(output), Options: f.options}}
	if f.each {
		if parts, err = exporters.Split(format, in.project, f.options); err != nil {
			return err
		}
	}
	folder, _ := filepath.Split(output)
	var outputs []workflow.Output
	for _, part := range parts {
		outputs = append(outputs, workflow.Output{Path: folder + part.FileName, Options: part.Options})
	}
	err = workflow.ExportAll(context.Background(), in.project, inputs, outputs, func(written string, warnings []message.Text) {
		c.warnOf(warnings)
		c.say("Wrote %s", written)
	})
	if err != nil {
		return err
	}
	needsNone := format == exporters.FET || slices.Contains(f.options.Views, exporters.Data) || slices.Contains(f.options.Views, exporters.Review)
	if len(in.project.Timetable) == 0 && !needsNone {
		c.warn(path + " has no timetable yet, so nothing is placed. Solve it first.")
	}
	return nil
}

// earlier returns the timetable of a run or of a file, and that file.
func (c *console) earlier(in *input, name string) (timetable.Timetable, workflow.Inputs, error) {
	if in.session != nil {
		id, err := findRun(in.session, name)
		if err == nil {
			run, err := in.session.Run(id)
			return run.Timetable, nil, err
		}
		if _, notNumber := strconv.Atoi(name); notNumber == nil || filepath.Ext(name) == "" {
			return nil, nil, err
		}
	}
	placements, warnings, err := importers.ReadEarlierTimetable(name, in.project)
	c.warn(warnings...)
	return placements, workflow.InputsOf(name), err
}

func (c *console) write(path string, p *timetable.Project, options exporters.Options) error {
	warnings, err := workflow.Export(path, p, options)
	c.warnOf(warnings)
	return c.wrote(path, err)
}

func (c *console) warnOf(warnings []message.Text) {
	for _, warning := range warnings {
		c.warn(warning.For(message.Reader{}))
	}
}

// wrote confirms a file, unless writing it ended in an error.
func (c *console) wrote(path string, err error) error {
	if err == nil {
		c.say("Wrote %s", path)
	}
	return err
}
