package exporters_test

import (
	"errors"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

var everydayFormats = []exporters.Format{exporters.Excel, exporters.PDF, exporters.HTML, exporters.Calendar, exporters.CSV}

func TestNarrowingByName(t *testing.T) {
	for _, c := range []struct {
		only  string
		views []exporters.View
		want  string
	}{
		{"ada  BYRON", nil, "Ada Byron"},
		{"Lab 1", nil, "Lab 1"},
		{"CS-1/B", nil, "CS-1/B"},
		{"s1002", nil, "s1002"},
		{"CS-1", []exporters.View{exporters.Groups}, "CS-1/A, CS-1/B"},
	} {
		var titles []string
		for _, heading := range elements(readHTML(t, smallProject().Project, exporters.Options{Only: c.only, Views: c.views}), "h1") {
			titles = append(titles, htmlText(heading))
		}
		if got := strings.Join(titles, ", "); got != c.want {
			t.Errorf("only %q gives %s", c.only, got)
		}
	}
}

func TestADepartmentsExportLeavesOutOtherDepartments(t *testing.T) {
	b := smallProject()
	mathematics := b.Department("Mathematics")
	b.Terms[1].Department, b.Instructors[1].Department = mathematics, mathematics
	b.Instructor("Idle")
	b.Instructors[3].Department = mathematics
	for skip, want := range map[bool]string{false: "MA-2|Instructors |Choose…|Idle|Kurt Weiss|Rooms |Choose…|Hall|Print", true: "MA-2|Instructors |Choose…|Kurt Weiss|Rooms"} {
		picker := elements(readHTML(t, b.Project, exporters.Options{Only: "Mathematics", SkipEmpty: skip}), "nav")[0]
		contains(t, htmlText(picker), "Terms |Choose…|"+want)
	}
}

func TestWrongOptionsAreUsageErrors(t *testing.T) {
	for want, c := range map[string]struct {
		format  exporters.Format
		options exporters.Options
	}{
		`did you mean "Ada Byron"?`:  {exporters.PDF, exporters.Options{Only: "byron"}},
		`no room called "Ada Byron"`: {exporters.PDF, exporters.Options{Only: "Ada Byron", Views: []exporters.View{exporters.Rooms}}},
		"cannot hold the data view":  {exporters.PDF, views(exporters.Data)},
		"file to itself":             {exporters.CSV, views(exporters.List, exporters.Loads)},
		"cannot be narrowed":         {exporters.FET, exporters.Options{Only: "CS-1"}},
		"an earlier timetable":       {exporters.Excel, views(exporters.Changes)},
		"choose A4, Letter or A3":    {exporters.PDF, exporters.Options{Paper: "B5"}},
		"comes before the first":     {exporters.Calendar, exporters.Options{From: date(5, 1)}},
		`there is no format ".doc"`:  {".doc", exporters.Options{}},
		"has no such instructor":     {exporters.PDF, exporters.Options{For: timetable.InstructorID(999).Holder()}},
	} {
		_, err := exporters.Write(io.Discard, c.format, smallProject().Project, c.options)
		if usage, ok := errors.AsType[*exporters.UsageError](err); !ok || !strings.Contains(usage.Message, want) {
			t.Errorf("wanted %q, got %v", want, err)
		}
	}
}

func TestEveryViewOfAnEmptyProjectCanBeWritten(t *testing.T) {
	for _, format := range everydayFormats {
		for _, view := range format.Views() {
			options := exporters.Options{Views: []exporters.View{view}, Before: timetable.Timetable{}, From: date(3, 1), To: date(4, 1)}
			if len(export(t, format, timetable.New(), options)) == 0 {
				t.Errorf("the %s view makes an empty %s file", view, format)
			}
		}
	}
	contains(t, htmlText(readHTML(t, timetable.New(), views(exporters.Rooms))), "There are no rooms.")
}

type fullDisk struct{}

var errFull = errors.New("full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsReported(t *testing.T) {
	for _, format := range everydayFormats {
		if _, err := exporters.Write(fullDisk{}, format, smallProject().Project, exporters.Options{}); !errors.Is(err, errFull) {
			t.Errorf("%s: %v", format, err)
		}
	}
}

func TestSplitMakesSafeAndDistinctFileNames(t *testing.T) {
	want := map[string]string{
		"../../etc/passwd": "etc-passwd.pdf", `C:\boot`: "C--boot.pdf", "CON": "_CON.pdf", "nul.txt": "_nul.txt.pdf", "Dr. Who?.": "Dr. Who.pdf",
		"Şule": "Şule.pdf", "şule": "şule (2).pdf", "...": "Unnamed.pdf", "two\nlines": "two lines.pdf", "-rf": "rf.pdf", "*aux": "_aux.pdf",
		strings.Repeat("ω", 300): strings.Repeat("ω", 39) + "…" + strings.Repeat("ω", 19) + ".pdf",
	}
	b := testproject.New()
	for _, name := range slices.Sorted(maps.Keys(want)) {
		b.Instructor(name)
	}
	parts, err := exporters.Split(exporters.PDF, b.Project, views(exporters.Instructors))
	if err != nil || len(parts) != len(want) {
		t.Fatalf("%d parts: %v", len(parts), err)
	}
	for _, part := range parts {
		if name := timetable.NewIndex(b.Project).Name(part.Options.For); part.FileName != want[name] {
			t.Errorf("%q is written as %q", name, part.FileName)
		}
	}
	if _, err := exporters.Split(exporters.CSV, b.Project, exporters.Options{}); err == nil {
		t.Error("a list was split")
	}
}
