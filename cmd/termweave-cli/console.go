package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"syscall"
	"time"
	"unicode"

	"github.com/spf13/cobra"
)

// console is a command's outputs. Results go to standard output, as text or as
// one JSON object; progress, warnings and errors go to standard error.
type console struct {
	stdout, stderr io.Writer
	started        time.Time
	json           bool
	// begun is set once the command line has been accepted.
	begun   bool
	outcome outcome
	// lost is the first failure to write a result.
	lost error
}

func newConsole(stdout, stderr io.Writer) *console {
	return &console{stdout: stdout, stderr: stderr, started: time.Now(), outcome: newOutcome()}
}

// action makes a command's body from a function of its arguments.
func (c *console) action(body func(arguments []string) error) func(*cobra.Command, []string) error {
	return func(_ *cobra.Command, arguments []string) error {
		c.begun = true
		return body(arguments)
	}
}

func (c *console) addJSONFlag(command *cobra.Command) {
	command.Flags().BoolVar(&c.json, "json", false, "write the result to standard output as one JSON object")
}

// say writes a line of the result, unless that is to be JSON.
func (c *console) say(format string, values ...any) {
	if c.json || c.lost != nil {
		return
	}
	_, c.lost = fmt.Fprintln(c.stdout, printable(fmt.Sprintf(format, values...)))
}

// note writes a line to standard error.
func (c *console) note(format string, values ...any) {
	fmt.Fprintln(c.stderr, printable(fmt.Sprintf(format, values...)))
}

func (c *console) warn(warnings ...string) {
	for _, warning := range warnings {
		c.note("Warning: %s", warning)
		c.outcome.Warnings = append(c.outcome.Warnings, remark{warning})
	}
}

// printable keeps a name in a file from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// finish reports how the command ended and returns its exit status.
func (c *console) finish(command string, err error) status {
	if err != nil {
		c.outcome.fail(err)
		c.note("Error: %v", err)
		if c.outcome.Status == misused {
			c.note("Run '%s --help' for usage.", command)
		}
	}
	if c.json {
		if c.outcome.Seconds == 0 {
			c.outcome.Seconds = seconds(time.Since(c.started))
		}
		encoder := json.NewEncoder(c.stdout)
		encoder.SetEscapeHTML(false)
		c.lost = encoder.Encode(c.outcome)
	}
	if c.lost != nil && !errors.Is(c.lost, syscall.EPIPE) {
		c.note("Error: cannot write the result: %v", c.lost)
		return failed
	}
	return c.outcome.Status
}
