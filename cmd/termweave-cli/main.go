// Command termweave-cli imports, solves, checks and exports timetables without a display.
package main

import (
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave"
	_ "github.com/termweave/termweave/cmd/termweave-cli/internal/collector" // It works by being initialised.
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/crashlog"
	"github.com/termweave/termweave/internal/workflow/interrupt"
)

const program = "termweave-cli"

func main() {
	// A reader that has seen enough, such as head, must not end a command before its files are written.
	signal.Ignore(syscall.SIGPIPE)
	interrupt.Watch(os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	os.Exit(int(run(os.Args[1:])))
}

func run(arguments []string) status {
	defer crashlog.Start(program, termweave.Version())()
	c := newConsole(os.Stdout, os.Stderr)
	return c.execute(rootCommand(c), arguments)
}

func (c *console) execute(root *cobra.Command, arguments []string) status {
	root.SetArgs(arguments)
	command, err := root.ExecuteC()
	if err != nil && !c.begun {
		// Cobra stops at the first fault, which may come before the flag.
		c.json = slices.Contains(arguments, "--json")
		err = workflow.Misuse(wordRefusal(command, arguments, err))
	}
	return c.finish(command.CommandPath(), err)
}

func rootCommand(c *console) *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   program, //wording:fixed a command line
		Short: c.words("Make university timetables"),
		Long: c.words(`Termweave makes university timetables. A project is one file ending in .termweave,
which the Termweave window opens too.

Exit status: 0 done; 1 a file could not be read or written; 2 wrong usage;
3 the timetable breaks a hard rule or leaves a meeting unplaced, or none is possible.`),
		//wording:fixed command lines
		Example: `  termweave-cli sample example.xlsx
  termweave-cli solve example.xlsx --out timetable.xlsx

  termweave-cli import autumn.termweave courses.xlsx enrolments.csv
  termweave-cli solve autumn.termweave --time 1m
  termweave-cli export autumn.termweave timetables.pdf`,
		Version:       termweave.Version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate(program + " {{.Version}}\n")
	root.SetUsageFunc(c.usage)
	root.AddCommand(
		importCommand(c), solveCommand(c), checkCommand(c), exportCommand(c), examsCommand(c), handBackCommand(c), wishFormsCommand(c),
		runsCommand(c), undoCommand(c), redoCommand(c), backupsCommand(c),
		methodsCommand(c), sampleCommand(c), templateCommand(c),
	)
	return root
}
