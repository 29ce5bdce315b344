// Command runtests is go test, with its arguments and its brief output. At the end it
// says which tests were skipped and why, which go test does only among all else, with -v.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strings"
)

func main() {
	if err := run(os.Stdout, os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "go test:", err)
		os.Exit(1)
	}
}

func run(out io.Writer, arguments []string) error {
	command := exec.Command("go", append([]string{"test", "-json"}, arguments...)...)
	command.Stderr = os.Stderr
	events, err := command.StdoutPipe()
	if err != nil {
		return err
	}
	if err := command.Start(); err != nil {
		return err
	}
	r := &report{out: out, output: map[test][]string{}, skipped: map[string][]string{}}
	for lines := bufio.NewReader(events); err == nil; {
		var line []byte
		line, err = lines.ReadBytes('\n')
		var e event
		if json.Unmarshal(line, &e) == nil {
			r.take(e)
		} else {
			fmt.Fprintf(out, "%s", line)
		}
	}
	r.listSkips()
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return errors.Join(err, command.Wait())
}

// test is a package's test or, with no name, the package itself.
type test struct{ Package, Test string }

// event is a line of go test -json, as "go doc test2json" describes it.
type event struct {
	test
	Action, Output string
}

type report struct {
	out io.Writer
	// output is held until a test ends, and started lists the tests that have had any.
	output  map[test][]string
	started []test
	// skipped lists tests by their reason.
	skipped map[string][]string
}

func (r *report) take(e event) {
	lines := r.output[e.test]
	switch {
	case e.Action == "build-output":
		fmt.Fprint(r.out, e.Output)
	case e.Action == "output" && !strings.HasPrefix(e.Output, "=== "):
		if lines == nil {
			r.started = append(r.started, e.test)
		}
		r.output[e.test] = append(lines, e.Output)
	case e.Action == "fail":
		r.showFailure(e.test)
	case e.Action == "pass" || e.Action == "skip":
		delete(r.output, e.test)
		if e.Test == "" && len(lines) > 0 {
			fmt.Fprint(r.out, lines[len(lines)-1])
		} else if e.Action == "skip" {
			why := reason(lines)
			r.skipped[why] = append(r.skipped[why], path.Base(e.Package)+"."+e.Test)
		}
	}
}

// showFailure of a package includes the tests that a panic or the time limit kept from ending.
func (r *report) showFailure(failed test) {
	for _, t := range r.started {
		if failed.Test == "" && t.Package == failed.Package && t != failed {
			r.show(t)
		}
	}
	r.show(failed)
}

func (r *report) show(t test) {
	fmt.Fprint(r.out, strings.Join(r.output[t], ""))
	delete(r.output, t)
}

var logged = regexp.MustCompile(`^\s+\S+\.go:\d+: (.*\S)`)

// reason is the last thing that a skipped test logged.
func reason(lines []string) string {
	for _, line := range slices.Backward(lines) {
		if match := logged.FindStringSubmatch(line); match != nil {
			return match[1]
		}
	}
	return "no reason is given"
}

func (r *report) listSkips() {
	const mostNamed = 4
	for _, why := range slices.Sorted(maps.Keys(r.skipped)) {
		tests := slices.Sorted(slices.Values(r.skipped[why]))
		names := strings.Join(tests[:min(len(tests), mostNamed)], ", ")
		if len(tests) > mostNamed {
			names += fmt.Sprintf(" and %d more", len(tests)-mostNamed)
		}
		fmt.Fprintf(r.out, "SKIPPED %d: %s\n\t%s\n", len(tests), why, names)
	}
}
