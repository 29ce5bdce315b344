package main

import (
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/internal/workflow"
)

func sampleCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "sample FILE",
		Short: "Write a fictional faculty to try, as a project or a workbook",
		Example: `  termweave-cli sample example.termweave
  termweave-cli sample example.xlsx`,
		Args: expect("FILE"),
		RunE: c.action(func(arguments []string) error {
			path := arguments[0]
			if workflow.IsProject(path) {
				session, err := workflow.Create(path, assets.Sample())
				if err != nil {
					return err
				}
				return c.wrote(path, session.Close())
			}
			if err := checkNewWorkbook(path); err != nil {
				return err
			}
			return c.write(path, assets.Sample(), exporters.Options{Views: []exporters.View{exporters.Data}})
		}),
	}
}

func templateCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:     "template FILE",
		Short:   "Write an empty workbook to fill in and import",
		Example: "  termweave-cli template faculty.xlsx",
		Args:    expect("FILE"),
		RunE: c.action(func(arguments []string) error {
			path := arguments[0]
			if err := checkNewWorkbook(path); err != nil {
				return err
			}
			return c.wrote(path, safefile.Write(path, exporters.WriteTemplate))
		}),
	}
}

// checkNewWorkbook refuses a name that is taken, since that file may have been filled in.
func checkNewWorkbook(path string) error {
	if format, _ := exporters.FormatOf(path); format != exporters.Excel {
		return misuse("%s is not a workbook's name: end it in %s", path, exporters.Excel)
	}
	if _, err := os.Lstat(path); err == nil {
		return safefile.Explain("write", path, fs.ErrExist)
	}
	return nil
}
