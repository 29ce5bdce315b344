package main

import (
	"time"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func checkCommand(c *console) *cobra.Command {
	var given, enrolments string
	var periods int
	limit := explain.DefaultCheckTime
	command := &cobra.Command{
		Use:   "check INPUT", //wording:fixed a command line
		Short: c.words("Say what makes the data impossible, and score a timetable"),
		Long: c.words(`Check reports what makes a project, or any file that import reads, impossible, and which small
changes would mend that. It also scores the current timetable, or the one given, and warns of date
changes that match no meeting. For students' requests it says which are unmet and why, and tries
remedies. It changes nothing.

The exit status is 3 when the data is impossible, the timetable or a date change breaks a hard rule,
or a meeting is unplaced.`),
		//wording:fixed command lines
		Example: `  termweave-cli check autumn.termweave
  termweave-cli check faculty.xlsx --timetable timetable.csv --json
  termweave-cli check hec92.stu --periods 18 --timetable hec92.sol`,
		Args:              expect("INPUT"),
		ValidArgsFunction: files(workflow.InputEndings()),
		RunE:              c.action(func(arguments []string) error { return c.check(arguments[0], given, enrolments, periods, limit) }),
	}
	command.Flags().SortFlags = false
	command.Flags().StringVar(&given, "timetable", "", c.words("score the timetable in this `FILE` (.csv, .xlsx, .sln, .sol or .xml)"))
	command.Flags().StringVar(&enrolments, "enrolments", "", c.words("take the sections chosen for students from this `FILE`"))
	command.Flags().Var(into("TIME", &limit, parseTime), "time", c.words("search this long for a timetable or a cause (default {time})", message.With("time", explain.DefaultCheckTime.String())))
	c.addPeriodsFlag(command, &periods)
	c.addJSONFlag(command)
	complete(command, "timetable", files([]string{".csv", ".xlsx", ".sln", ".sol", ".xml"}))
	return command
}

func (c *console) check(path, given, enrolments string, periods int, limit time.Duration) error {
	in, err := c.read(path, periods, workflow.OpenToRead)
	if err != nil {
		return err
	}
	defer in.Close()
	index, warnings, err := in.ToCheck(given, enrolments)
	if c.warn(warnings...); err != nil {
		return err
	}
	c.diagnose(index, limit)
	placements := index.Project.Timetable
	if given == "" && len(placements) == 0 {
		c.outcome.setScore(&timetable.Report{})
		c.say("There is no timetable yet.")
	} else {
		c.score(index, placements)
		c.worstOff(index, placements)
	}
	c.explainRequests(index, limit)
	clashes, warnings := explain.CheckDates(index)
	if c.warn(warnings...); len(clashes) > 0 {
		c.say("Clashes on a date:")
		c.problems(clashes)
	}
	return nil
}
