package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/collecting"
	"github.com/termweave/termweave/timetable/message"
)

func wishFormsCommand(c *console) *cobra.Command {
	var only []string
	var overwrite bool
	command := &cobra.Command{
		Use:   "wish-forms PROJECT FOLDER", //wording:fixed a command line
		Short: c.words("Write an Excel form for each instructor's wishes"),
		Long: c.words(`Wish-forms writes a form for each instructor, with their week, load and courses to fill in.
Gather the forms that come back in a folder, and import that.`),
		//wording:fixed command lines
		Example: `  termweave-cli wish-forms autumn.termweave forms --only Physics
  termweave-cli import autumn.termweave returned`,
		Args:              expect("PROJECT", "FOLDER"),
		ValidArgsFunction: files(projectEndings()),
		RunE: c.action(func(arguments []string) error {
			return c.with(arguments[0], workflow.OpenToRead, func(session *workflow.Session) error {
				instructors, err := collecting.Named(session.Project(), only)
				if err != nil {
					return err
				}
				forms, folder := collecting.For(session.Project(), instructors, c.reader), message.With("folder", arguments[1])
				if taken := forms.Taken(arguments[1]); taken != nil && !overwrite {
					return misuse("{folder} already has {count, plural, one {# form} other {# forms}}, such as {file}, which may hold answers; choose another folder, or add {remedy}",
						folder, message.With("count", len(taken)), message.With("file", taken[0]), message.With("remedy", message.Remedy{Option: "overwrite"}))
				}
				if err := forms.Write(context.Background(), arguments[1]); err != nil {
					return err
				}
				c.say("Wrote {count, plural, one {# form} other {# forms}} into {folder}", message.With("count", len(forms)), folder)
				return nil
			})
		}),
	}
	command.Flags().StringArrayVar(&only, "only", nil, c.words("only for the instructor or department of this `NAME`; can be repeated"))
	command.Flags().BoolVar(&overwrite, "overwrite", false, c.words("replace the forms that are in the folder"))
	return command
}
