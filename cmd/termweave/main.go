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
	"github.com/termweave/termweave/timetable/message"
)

const usage message.Pattern = `Usage: termweave [FILE]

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
		fmt.Println(message.Reader{}.Say(usage))
	default:
		fmt.Fprintln(os.Stderr, message.Reader{}.Say("There is no option {option}.\n\n{usage}", message.With("option", option), message.With("usage", message.New(usage))))
		os.Exit(2)
	}
}
