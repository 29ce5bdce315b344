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

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// console is a command's outputs. Results go to standard output, as text or as
// one JSON object; progress, warnings and errors go to standard error.
type console struct {
	stdout, stderr io.Writer
	reader         message.Reader
	started        time.Time
	json           bool
	// begun is set once the command line has been accepted.
	begun   bool
	outcome outcome
	// advice is said after the error, if there is one.
	advice message.Text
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
	command.Flags().BoolVar(&c.json, "json", false, c.words("write the result to standard output as one JSON object"))
}

// words renders a new message for the console's reader.
func (c *console) words(pattern message.Pattern, values ...message.Value) string {
	return c.reader.Say(pattern, values...)
}

// say writes a new message as a line of the result.
func (c *console) say(pattern message.Pattern, values ...message.Value) {
	c.print(message.New(pattern, values...))
}

// print writes a line of the result, unless that is to be JSON.
func (c *console) print(text message.Text) {
	if c.json || c.lost != nil {
		return
	}
	_, c.lost = fmt.Fprintln(c.stdout, printable(text.For(c.reader)))
}

// note writes a line to standard error.
func (c *console) note(pattern message.Pattern, values ...message.Value) {
	fmt.Fprintln(c.stderr, printable(c.words(pattern, values...)))
}

func (c *console) warn(warnings ...message.Text) {
	for _, warning := range warnings {
		c.note("Warning: {warning}", message.With("warning", warning))
		c.outcome.Warnings = append(c.outcome.Warnings, remark{warning.For(c.reader)})
	}
}

func (c *console) wrote(path string) { c.say("Wrote {path}", message.With("path", path)) }

// mention gives a sentence the command line of one of our commands.
func mention(name string) message.Value { return message.With("command", program+" "+name) }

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
		if errors.Is(err, workflow.ErrNoRun) {
			err = message.Error("{cause}; ''{command}'' lists them", message.Cause("cause", err), mention("runs"))
		}
		c.outcome.fail(statusOf(err), message.Of(err).For(c.reader))
		c.note("Error: {cause}", message.Cause("cause", err))
		if !c.advice.IsZero() {
			c.note("{advice}", message.With("advice", c.advice))
		}
		if c.outcome.Status == misused {
			c.note("Run ''{command}'' for usage.", message.With("command", command+" --help"))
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
		c.note("Error: cannot write the result: {cause}", message.Cause("cause", c.lost))
		return failed
	}
	return c.outcome.Status
}
