package main

import (
	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// direction is undo or redo, with its words.
type direction struct {
	name                 string
	short, nothing, done message.Pattern
	next                 func(*workflow.Session) string
	step                 func(*workflow.Session) error
}

func undoCommand(c *console) *cobra.Command {
	return historyCommand(c, direction{
		"undo", "Take back the last import, solve or edit", "{path} has nothing to undo", "Undone: {step}",
		(*workflow.Session).UndoLabel, (*workflow.Session).Undo,
	})
}

func redoCommand(c *console) *cobra.Command {
	return historyCommand(c, direction{
		"redo", "Repeat what was last undone", "{path} has nothing to redo", "Redone: {step}",
		(*workflow.Session).RedoLabel, (*workflow.Session).Redo,
	})
}

func historyCommand(c *console, d direction) *cobra.Command {
	travel := func(session *workflow.Session) error {
		label := d.next(session)
		if label == "" {
			return message.Error(d.nothing, message.With("path", session.Path()))
		}
		if err := d.step(session); err != nil {
			return err
		}
		c.say(d.done, message.With("step", label))
		return nil
	}
	return &cobra.Command{
		Use:   d.name + " PROJECT", //wording:fixed a command line
		Short: c.words(d.short),
		//wording:fixed command lines
		Example:           "  termweave-cli " + d.name + " autumn.termweave",
		Args:              expect("PROJECT"),
		ValidArgsFunction: files(projectEndings()),
		RunE:              c.action(func(arguments []string) error { return c.with(arguments[0], workflow.Open, travel) }),
	}
}
