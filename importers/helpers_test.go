package importers_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func file(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// xlsx writes a workbook from sheets whose first line is their name. Cells are
// divided by |, and a line "merge A1:C1" merges cells.
func xlsx(t testing.TB, sheets ...string) string {
	t.Helper()
	book := excelize.NewFile()
	for _, sheet := range sheets {
		lines := strings.Split(sheet, "\n")
		must(book.NewSheet(lines[0]))
		for n, line := range lines[1:] {
			cells := strings.Split(line, "|")
			if area, ok := strings.CutPrefix(line, "merge "); ok {
				from, to, _ := strings.Cut(area, ":")
				must(0, book.MergeCell(lines[0], from, to))
			} else {
				must(0, book.SetSheetRow(lines[0], "A"+strconv.Itoa(n+1), &cells))
			}
		}
	}
	var data bytes.Buffer
	must(0, book.Write(&data))
	return file(t, "book.xlsx", data.String())
}

// imported also checks that the base is untouched, and that importing again changes nothing.
func imported(t testing.TB, base *timetable.Project, options importers.Options, paths ...string) *importers.Plan {
	t.Helper()
	before := ""
	if base != nil {
		before = dump(base)
	}
	plan, err := importers.Import(base, paths, options)
	if err != nil {
		t.Fatal(err)
	}
	if base != nil && dump(base) != before {
		t.Error("the base project was changed")
	}
	again, err := importers.Import(plan.Project, paths, options)
	if err != nil {
		t.Fatalf("importing again: %v", err)
	}
	if again.Changed {
		t.Errorf("importing again changes %v", again.Summary())
	}
	return plan
}

func project(t testing.TB, sheets ...string) *timetable.Project {
	t.Helper()
	return imported(t, nil, importers.Options{}, xlsx(t, sheets...)).Project
}

// rows gives a table as the workbook writes it: the chosen columns or all, without trailing empty cells.
func rows(p *timetable.Project, table workbook.Table, columns ...workbook.Field) string {
	var lines []string
	for _, sheet := range datasheets.Of(p) {
		for i := 0; sheet.Table == table && i < len(sheet.Rows); i++ {
			cells := sheet.Rows[i]
			if columns != nil {
				cells = make([]string, len(columns))
				for n, field := range columns {
					if at := slices.Index(sheet.Columns, field); at >= 0 {
						cells[n] = sheet.Rows[i][at]
					}
				}
			}
			lines = append(lines, strings.TrimRight(strings.Join(cells, "|"), "|"))
		}
	}
	return strings.Join(lines, "\n")
}

func dump(p *timetable.Project) string {
	var text strings.Builder
	for _, table := range datasheets.Order() {
		text.WriteString(rows(p, table) + "\n")
	}
	return text.String()
}

func equal(t testing.TB, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func holds(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from\n%s", part, text)
		}
	}
}

// account is all that the user is told.
func account(plan *importers.Plan) string {
	return strings.Join(append(plan.Summary(), plan.Warnings...), "\n")
}

func refusal(t testing.TB, base *timetable.Project, options importers.Options, paths ...string) string {
	t.Helper()
	plan, err := importers.Import(base, paths, options)
	if err == nil {
		t.Fatalf("the import succeeded:\n%s\n%s", account(plan), dump(plan.Project))
	}
	return err.Error()
}
