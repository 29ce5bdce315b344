package main

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strings"
)

// table is a Markdown table whose first column names the rows.
type table struct {
	header []string
	rows   [][]string
}

func newTable(header ...string) *table { return &table{header: header} }

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

// print writes the table under its set's heading, then the notes as a paragraph. An empty table is left out.
func (s *session) print(t *table, notes ...string) {
	if len(t.rows) == 0 {
		return
	}
	if s.tables++; s.heading != "" {
		fmt.Fprintf(s.out, "\n### %s\n", s.heading)
		s.heading = ""
	}
	fmt.Fprintf(s.out, "\n| %s |\n|---|%s\n", strings.Join(t.header, " | "), strings.Repeat("--:|", len(t.header)-1))
	for _, row := range t.rows {
		fmt.Fprintf(s.out, "| %s |\n", strings.Join(row, " | "))
	}
	fmt.Fprintf(s.out, "\n%s\n", strings.Join(notes, " "))
}

func (s *session) skip(reason string) { fmt.Fprintf(s.progress, "Skipped: %s.\n", reason) }

func seconds(value float64) string {
	if value < 1 {
		return fmt.Sprintf("%.3f s", value)
	}
	return fmt.Sprintf("%.2f s", value)
}

func megabytes(bytes int64) string {
	if bytes == 0 {
		return "unknown"
	}
	return fmt.Sprintf("%.0f MB", float64(bytes)/1e6)
}

var processorName = regexp.MustCompile(`(?m)^model name\s*: (.+)$`)

func machine() string {
	name := runtime.GOARCH
	info, _ := os.ReadFile("/proc/cpuinfo")
	if match := processorName.FindSubmatch(info); match != nil {
		name = string(match[1])
	}
	return fmt.Sprintf("%d cores of %s (%s, %s)", runtime.NumCPU(), name, runtime.GOOS, runtime.Version())
}
