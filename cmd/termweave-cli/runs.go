package main

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

const minuteLayout = "2006-01-02 15:04"

func runsCommand(c *console) *cobra.Command {
	var restore string
	command := &cobra.Command{
		Use:   "runs PROJECT",
		Short: "List a project's runs, or go back to one",
		Example: `  termweave-cli runs autumn.termweave
  termweave-cli runs autumn.termweave --restore 3`,
		Args:              expect("PROJECT"),
		ValidArgsFunction: files(projectEndings()),
		RunE: c.action(func(arguments []string) error {
			if restore == "" {
				return c.with(arguments[0], workflow.OpenToRead, c.listRuns)
			}
			return c.with(arguments[0], workflow.Open, func(session *workflow.Session) error { return c.restoreRun(session, restore) })
		}),
	}
	command.Flags().Var(word("RUN", &restore), "restore", "make the timetable of the run with this number or name the current one")
	return command
}

func (c *console) listRuns(session *workflow.Session) error {
	if len(session.Runs()) == 0 {
		c.say("%s has no runs yet.", session.Path())
		return nil
	}
	rows := []string{"Run\tName\tStarted\tMethod\tSeed\tSeconds\tHard\tSoft"}
	for _, run := range session.Runs() {
		rows = append(rows, fmt.Sprintf("%d\t%s\t%s\t%s\t%d\t%.1f\t%d\t%d",
			run.ID, run.Name, run.Started.Local().Format(minuteLayout), run.Method, run.Seed, run.Duration.Seconds(), run.Cost.Hard, run.Cost.Soft))
	}
	c.table(rows)
	return nil
}

func (c *console) restoreRun(session *workflow.Session, name string) error {
	id, err := findRun(session, name)
	if err != nil {
		return err
	}
	if err := session.RestoreRun(id); err != nil {
		return err
	}
	c.say("Restored run %d. Cost: %s", id, costText(session.Report().Cost))
	return nil
}

// findRun takes a run's number, or else the newest run of that name.
func findRun(session *workflow.Session, name string) (timetable.RunID, error) {
	var named timetable.RunID
	for _, run := range slices.Backward(session.Runs()) {
		if fmt.Sprint(run.ID) == name {
			return run.ID, nil
		}
		if named == 0 && strings.EqualFold(run.Name, name) {
			named = run.ID
		}
	}
	if named == 0 {
		return 0, misuse("%s has no run %q; '%s runs' lists them", session.Path(), name, program)
	}
	return named, nil
}

// table lines up rows whose cells are separated by tabs.
func (c *console) table(rows []string) {
	var text strings.Builder
	writer := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprint(writer, strings.Join(rows, "\n"))
	writer.Flush()
	c.say("%s", text.String())
}
