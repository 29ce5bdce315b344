package main

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// findings is what the survey of all packages gathers.
type findings struct {
	faults []string
	// files lists where each message is used.
	files map[message.Pattern][]string
	// supplied lists, by a function's full name, the values that its own body names, and called the functions that it calls.
	supplied, called map[string][]string
}

func newFindings() *findings {
	return &findings{files: map[message.Pattern][]string{}, supplied: map[string][]string{}, called: map[string][]string{}}
}

var (
	context = regexp.MustCompile(`^([a-z][a-z ]*[a-z])\|`)
	escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`)
)

func (f *findings) writeTemplate(to io.Writer) error {
	w := bufio.NewWriter(to)
	fmt.Fprint(w, "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n")
	for _, pattern := range slices.Sorted(maps.Keys(f.files)) {
		fmt.Fprintf(w, "\n#: %s\n#, icu-message-format\n", strings.Join(slices.Compact(f.files[pattern]), " "))
		english := string(pattern)
		if match := context.FindStringSubmatch(english); match != nil {
			fmt.Fprintf(w, "msgctxt \"%s\"\n", match[1])
			english = english[len(match[0]):]
		}
		fmt.Fprintf(w, "msgid \"%s\"\nmsgstr \"\"\n", escaper.Replace(english))
	}
	return w.Flush()
}
