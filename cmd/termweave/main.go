// Termweave is the desktop timetabling tool. It takes an optional file to open.
package main

import (
	"fmt"
	"os"
	"strings"
	"syscall"

	"github.com/termweave/termweave"
	"github.com/termweave/termweave/gui"
	"github.com/termweave/termweave/internal/workflow/crashlog"
	"github.com/termweave/termweave/internal/workflow/interrupt"
)

const usage = `Usage: termweave [FILE]

Opens the window, with a project or a file to import. For scripts, use termweave-cli.`

func main() {
	files := os.Args[1:]
	if len(files) > 0 && strings.HasPrefix(files[0], "-") {
		answerOption(files[0])
		return
	}
	defer crashlog.Start("termweave", termweave.Version())()
	// Fyne answers the other signals by closing the window, which may leave an export unfinished.
	interrupt.Watch(syscall.SIGHUP)
	gui.Run(files...)
	interrupt.Tidy()
}

func answerOption(option string) {
	switch option {
	case "--version":
		fmt.Println("termweave", termweave.Version())
	case "-h", "--help":
		fmt.Println(usage)
	default:
		fmt.Fprintf(os.Stderr, "There is no option %s.\n\n%s\n", option, usage)
		os.Exit(2)
	}
}
