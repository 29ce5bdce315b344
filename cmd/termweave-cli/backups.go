package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
)

func backupsCommand(c *console) *cobra.Command {
	var restore int
	command := &cobra.Command{
		Use:   "backups PROJECT",
		Short: "List a project's backups, or restore one",
		Long: `Backups lists the copies that Termweave has made of a project, newest first. Restoring one into
a sound project can be undone. A damaged project is set aside in the folder of backups.`,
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
	command.Flags().Var(positive(&restore), "restore", "restore the backup with this number")
	return command
}

func (c *console) listBackups(path string) {
	backups := workflow.Backups(path)
	if len(backups) == 0 {
		c.say("%s has no backups.", path)
		return
	}
	rows := []string{"Backup\tAs it was at\tFile"}
	for i, backup := range backups {
		rows = append(rows, fmt.Sprintf("%d\t%s\t%s", i+1, backup.Made.Format(minuteLayout), backup.Path))
	}
	c.table(rows)
}

func (c *console) restoreBackup(path string, number int) error {
	backups := workflow.Backups(path)
	if number > len(backups) {
		return misuse("%s has no backup %d; '%s backups' lists them", path, number, program)
	}
	backup := backups[number-1]
	session, err := workflow.Recover(path, backup)
	if err != nil {
		return err
	}
	c.say("Restored %s as it was at %s.", path, backup.Made.Format(minuteLayout))
	return session.Close()
}
