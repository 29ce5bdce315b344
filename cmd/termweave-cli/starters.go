package main

import (
	"github.com/spf13/cobra"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/internal/workflow"
)

func sampleCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "sample FILE", //wording:fixed a command line
		Short: c.words("Write a fictional faculty to try, as a project or a workbook"),
		//wording:fixed command lines
		Example: `  termweave-cli sample example.termweave
  termweave-cli sample example.xlsx`,
		Args: expect("FILE"),
		RunE: c.action(func(arguments []string) error {
			warnings, err := workflow.WriteStarter(arguments[0], assets.Sample())
			if c.warn(warnings...); err == nil {
				c.wrote(arguments[0])
			}
			return err
		}),
	}
}

func templateCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "template FILE", //wording:fixed a command line
		Short: c.words("Write an empty workbook to fill in and import"),
		//wording:fixed command lines
		Example: "  termweave-cli template faculty.xlsx",
		Args:    expect("FILE"),
		RunE: c.action(func(arguments []string) error {
			err := workflow.WriteTemplate(arguments[0])
			if err == nil {
				c.wrote(arguments[0])
			}
			return err
		}),
	}
}
