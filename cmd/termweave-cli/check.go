package main

import (
	"github.com/spf13/cobra"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

func checkCommand(c *console) *cobra.Command {
	var given string
	var periods int
	command := &cobra.Command{
		Use:   "check INPUT",
		Short: "Say what makes the data impossible, and score a timetable",
		Long: `Check reports what makes a project, or any file that import reads, impossible. It also scores
the current timetable, or the one given. It changes nothing.

The exit status is 3 when the data is impossible, or the timetable breaks a hard rule or leaves
a meeting unplaced.`,
		Example: `  termweave-cli check autumn.termweave
  termweave-cli check faculty.xlsx --timetable timetable.csv --json
  termweave-cli check hec92.stu --periods 18 --timetable hec92.sol`,
		Args:              expect("INPUT"),
		ValidArgsFunction: files(inputEndings()),
		RunE:              c.action(func(arguments []string) error { return c.check(arguments[0], given, periods) }),
	}
	command.Flags().SortFlags = false
	command.Flags().StringVar(&given, "timetable", "", "score the timetable in this `FILE` (.csv, .xlsx, .sln or .sol)")
	addPeriodsFlag(command, &periods)
	c.addJSONFlag(command)
	complete(command, "timetable", files([]string{".csv", ".xlsx", ".sln", ".sol"}))
	return command
}

func (c *console) check(path, given string, periods int) error {
	in, err := c.read(path, periods, workflow.OpenToRead)
	if err != nil {
		return err
	}
	defer in.close()
	if in.session != nil {
		for _, warning := range in.session.Warnings() {
			c.warn(warning.Message)
		}
	}
	placements := in.project.Timetable
	if given != "" {
		if placements, err = c.readTimetable(given, in.project); err != nil {
			return err
		}
	}
	index := timetable.NewIndex(in.project)
	if reasons := impossibilities(in.project); len(reasons) > 0 {
		c.say("No timetable can keep every hard rule:")
		c.problems(reasons)
	} else {
		c.say("Found nothing impossible in %s.", timetable.Plural(len(index.Meetings), "meeting"))
	}
	if given == "" && len(placements) == 0 {
		c.outcome.setScore(&timetable.Report{})
		c.say("There is no timetable yet.")
	} else {
		c.score(index, placements)
	}
	return nil
}

func (c *console) readTimetable(path string, p *timetable.Project) (timetable.Timetable, error) {
	placements, warnings, err := importers.ReadTimetable(path, p)
	c.warn(warnings...)
	return placements, err
}
