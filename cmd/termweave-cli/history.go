package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
)

func undoCommand(c *console) *cobra.Command {
	return historyCommand(c, "undo", "Take back the last import, solve or edit", "Undone", (*workflow.Session).UndoLabel, (*workflow.Session).Undo)
}

func redoCommand(c *console) *cobra.Command {
	return historyCommand(c, "redo", "Repeat what was last undone", "Redone", (*workflow.Session).RedoLabel, (*workflow.Session).Redo)
}

func historyCommand(c *console, name, short, confirmation string, next func(*workflow.Session) string, step func(*workflow.Session) error) *cobra.Command {
	travel := func(session *workflow.Session) error {
		label := next(session)
		if label == "" {
			return fmt.Errorf("%s has nothing to %s", session.Path(), name)
		}
		if err := step(session); err != nil {
			return err
		}
		c.say("%s: %s", confirmation, label)
		return nil
	}
	return &cobra.Command{
		Use:               name + " PROJECT",
		Short:             short,
		Example:           "  termweave-cli " + name + " autumn.termweave",
		Args:              expect("PROJECT"),
		ValidArgsFunction: files(projectEndings()),
		RunE:              c.action(func(arguments []string) error { return c.with(arguments[0], workflow.Open, travel) }),
	}
}
