package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

func backupsCommand(c *console) *cobra.Command {
	var restore int
	command := &cobra.Command{
		Use:   "backups PROJECT", //wording:fixed a command line
		Short: c.words("List a project's backups, or restore one"),
		Long: c.words(`Backups lists the copies that Termweave has made of a project, newest first. Restoring one into
a sound project can be undone. A damaged project is set aside in the folder of backups.`),
		//wording:fixed command lines
		Example: `  termweave-cli backups autumn.termweave
  termweave-cli backups autumn.termweave --restore 1`,
		Args:              expect("PROJECT"),
		ValidArgsFunction: files(projectEndings()),
		RunE: c.action(func(arguments []string) error {
			if restore > 0 {
				return c.restoreBackup(arguments[0], restore)
			}
			c.listBackups(arguments[0])
			return nil
		}),
	}
	command.Flags().Var(positive(&restore), "restore", c.words("restore the backup with this number"))
	return command
}

func (c *console) listBackups(path string) {
	backups := workflow.Backups(path)
	if len(backups) == 0 {
		c.say("{path} has no backups.", message.With("path", path))
		return
	}
	rows := []string{c.headings("column|Backup", "As it was at", "column|File")}
	for i, backup := range backups {
		rows = append(rows, fmt.Sprintf("%d\t%s\t%s", i+1, backup.Made.Format(minuteLayout), backup.Path))
	}
	c.table(rows)
}

func (c *console) restoreBackup(path string, number int) error {
	backups := workflow.Backups(path)
	if number > len(backups) {
		return misuse("{path} has no backup {number}; ''{command}'' lists them", message.With("path", path), message.With("number", number), mention("backups"))
	}
	backup := backups[number-1]
	session, err := workflow.Recover(path, backup)
	if err != nil {
		return err
	}
	c.say("Restored {path} as it was at {time}.", message.With("path", path), message.With("time", backup.Made.Format(minuteLayout)))
	return session.Close()
}
