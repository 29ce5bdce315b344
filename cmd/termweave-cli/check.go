package main

import (
	"time"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

func checkCommand(c *console) *cobra.Command {
	var given string
	var periods int
	limit := defaultCheckTime
	command := &cobra.Command{
		Use:   "check INPUT",
		Short: "Say what makes the data impossible, and score a timetable",
		Long: `Check reports what makes a project, or any file that import reads, impossible, and which small
changes would mend that. It also scores the current timetable, or the one given. It changes nothing.

The exit status is 3 when the data is impossible, or the timetable breaks a hard rule or leaves
a meeting unplaced.`,
		Example: `  termweave-cli check autumn.termweave
  termweave-cli check faculty.xlsx --timetable timetable.csv --json
  termweave-cli check hec92.stu --periods 18 --timetable hec92.sol`,
		Args:              expect("INPUT"),
		ValidArgsFunction: files(inputEndings()),
		RunE:              c.action(func(arguments []string) error { return c.check(arguments[0], given, periods, limit) }),
	}
	command.Flags().SortFlags = false
	command.Flags().StringVar(&given, "timetable", "", "score the timetable in this `FILE` (.csv, .xlsx, .sln or .sol)")
	command.Flags().Var(into("TIME", &limit, parseTime), "time", "search this long for a timetable or a cause (default "+defaultCheckTime.String()+")")
	addPeriodsFlag(command, &periods)
	c.addJSONFlag(command)
	complete(command, "timetable", files([]string{".csv", ".xlsx", ".sln", ".sol"}))
	return command
}

func (c *console) check(path, given string, periods int, limit time.Duration) error {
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
	// A given timetable stands in for the project's own, whose locks then bind nothing.
	checked := *in.project
	checked.Timetable = placements
	index := timetable.NewIndex(&checked)
	c.diagnose(index, limit)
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
