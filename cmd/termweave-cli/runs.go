package main

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

const minuteLayout = "2006-01-02 15:04"

func runsCommand(c *console) *cobra.Command {
	var restore string
	command := &cobra.Command{
		Use:   "runs PROJECT", //wording:fixed a command line
		Short: c.words("List a project's runs, or go back to one"),
		//wording:fixed command lines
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
	command.Flags().Var(word("RUN", &restore), "restore", c.words("make the timetable of the run with this number or name the current one"))
	return command
}

func (c *console) listRuns(session *workflow.Session) error {
	if len(session.Runs()) == 0 {
		c.say("{path} has no runs yet.", message.With("path", session.Path()))
		return nil
	}
	rows := []string{c.headings("column|Run", "Name", "Started", "Method", "Seed", "Seconds", "column|Hard", "column|Soft")}
	for _, run := range session.Runs() {
		rows = append(rows, fmt.Sprintf("%d\t%s\t%s\t%s\t%d\t%.1f\t%d\t%d",
			run.ID, run.Name, run.Started.Local().Format(minuteLayout), run.Method, run.Seed, run.Duration.Seconds(), run.Cost.Hard, run.Cost.Soft))
	}
	c.table(rows)
	return nil
}

func (c *console) restoreRun(session *workflow.Session, name string) error {
	id, err := session.FindRun(name)
	if err != nil {
		return err
	}
	if err := session.RestoreRun(id); err != nil {
		return err
	}
	c.say("Restored run {number}. Cost: {cost}", message.With("number", int(id)), message.With("cost", costText(session.Report().Cost)))
	return nil
}

// headings returns the first row of a table.
func (c *console) headings(titles ...message.Pattern) string {
	var cells []string
	for _, title := range titles {
		cells = append(cells, c.words(title))
	}
	return strings.Join(cells, "\t")
}

// table lines up rows whose cells are separated by tabs.
func (c *console) table(rows []string) {
	var text strings.Builder
	writer := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprint(writer, strings.Join(rows, "\n"))
	writer.Flush()
	c.print(message.Verbatim(text.String()))
}
