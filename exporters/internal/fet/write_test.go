package fet_test

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/fetcl"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

var seeds = flag.Uint64("seeds", 40, "random projects to export")

func write(t *testing.T, p *timetable.Project) ([]byte, []string) {
	t.Helper()
	var out bytes.Buffer
	warnings, err := exporters.Write(&out, exporters.FET, p, exporters.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes(), warnings
}

func readBack(t *testing.T, file []byte) *timetable.Project {
	t.Helper()
	path := filepath.Join(t.TempDir(), "back.fet")
	if err := os.WriteFile(path, file, 0o600); err != nil {
		t.Fatal(err)
	}
	plan, err := importers.Import(nil, []string{path}, importers.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return plan.Project
}

func solve(t *testing.T, p *timetable.Project, iterations int64) {
	t.Helper()
	result, err := solver.Solve(t.Context(), p, solver.Options{Iterations: iterations, Seed: 1, Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	p.Timetable = result.Timetable
}

func accepted(t *testing.T, file []byte) {
	t.Helper()
	if !fetcl.Installed() {
		t.Skip("fet-cl is not installed")
	}
	if err := fetcl.Accepts(t.Context(), file, 10*time.Second); err != nil {
		t.Error(err)
	}
}

// everyWeek removes what FET cannot be told without clashes.
func everyWeek(p *timetable.Project) {
	for _, section := range p.Sections {
		for n := range section.Meetings {
			section.Meetings[n].Weeks = timetable.EveryWeek
		}
	}
	for i := range p.Rooms {
		p.Rooms[i].Shared = false
	}
}

func TestFETAcceptsTheSolvedSample(t *testing.T) {
	p := assets.Sample()
	everyWeek(p)
	solve(t, p, 2000)
	file, _ := write(t, p)
	accepted(t, file)
}

// Whatever the project, its file can be read again, and FET accepts a timetable that breaks no hard rule.
func TestRandomProjects(t *testing.T) {
	judged := 0
	for seed := range *seeds {
		p := testproject.Random(seed)
		if seed%2 == 1 {
			testproject.WithOwnTerms(p, seed)
		}
		p.Timetable = testproject.RandomTimetable(p, seed)
		file, _ := write(t, p)
		if got, want := len(timetable.NewIndex(readBack(t, file)).Meetings), len(timetable.NewIndex(p).Meetings); got != want {
			t.Errorf("seed %d: %d meetings came back, want %d", seed, got, want)
		}
		everyWeek(p)
		for _, kind := range []timetable.RuleKind{timetable.TermClash, timetable.InstructorClash, timetable.RoomClash} {
			p.AddRule(kind, timetable.Hard)
		}
		p.Timetable = timetable.Timetable{}
		solve(t, p, 100)
		report := timetable.Score(p, p.Timetable)
		if len(report.Unplaced)+report.ByRule[timetable.MissingRoom] > 0 || report.Placed == 0 {
			continue
		}
		// FET overlooks a weighted same-start link only by luck, pair by pair.
		p.Rules = slices.DeleteFunc(p.Rules, func(rule timetable.Rule) bool {
			return slices.ContainsFunc(report.Violations, func(v timetable.Violation) bool {
				return v.Rule == rule.ID && (v.Hard || v.Kind == timetable.SameStart)
			})
		})
		if timetable.Score(p, p.Timetable).Cost.Hard == 0 {
			file, _ = write(t, p)
			judged++
			t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) { accepted(t, file) })
		}
	}
	if judged < int(*seeds)/4 {
		t.Errorf("only %d projects had a timetable to judge", judged)
	}
}

func TestNamesAndIDsAreKeptAndTextStaysText(t *testing.T) {
	b := testproject.New()
	b.Week.Periods[0].Label = "First <hour>"
	b.Section("R&D</Subject>", "2+1").Terms("CS-1/A", "CS-2/A", "CS-2/Robots").Instructors(" O'Neil ").Data().Meetings[1].SourceID = 40
	file, _ := write(t, b.Project)
	parsed, err := fetfile.Parse(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for activity := range parsed.Root.Child("Activities_List").All() {
		for field := range activity.All("Teacher", "Subject", "Students", "Id") {
			got = append(got, field.Text)
		}
	}
	for hour := range parsed.Root.Child("Hours_List").All("Hour") {
		got = append(got, hour.Value("Name"))
	}
	const each = " O'Neil |R&D</Subject>|CS-1/A|CS-2/A|Robots|"
	if want := each + "41|" + each + "40|First <hour>|10:00-10:50|"; !strings.HasPrefix(strings.Join(got, "|"), want) {
		t.Errorf("got %q, want it to start with %q", strings.Join(got, "|"), want)
	}
}

func TestAPresetOverLunchOpensItForNobodyElse(t *testing.T) {
	b := testproject.New()
	b.Section("CS101", "1").Terms("CS-1").Instructors("Ada").Preset(1, 0, b.Week.Lunch, "").Place(1, 0, b.Week.Lunch)
	b.Section("CS201", "1").Terms("CS-2").Place(1, 0, 0)
	file, _ := write(t, b.Project)
	back := readBack(t, file)
	back.Timetable[timetable.MeetingID{Section: back.Sections[1].ID, Number: 1}] = timetable.Placement{Start: b.Week.Lunch}
	if report := timetable.Score(back, back.Timetable); report.Cost.Hard != 1 || report.Violations[0].Meetings[0].Section != back.Sections[1].ID {
		t.Errorf("got %+v, want only CS201 barred from lunch", report.Violations)
	}
	accepted(t, file)
}

func TestEnrolledStudentsStillClash(t *testing.T) {
	b := testproject.New()
	b.Section("A", "1").Students("s1", "s2").Place(1, 0, 0)
	b.Section("B", "1").Students("s2").Place(1, 0, 0)
	b.Section("C", "1").Students("s3").Place(1, 0, 0)
	file, _ := write(t, b.Project)
	back := readBack(t, file)
	if cost := timetable.Score(back, back.Timetable).Cost; cost.Hard != 1 {
		t.Errorf("got %+v, want the one clash of s2", cost)
	}
}

func TestWhatFETCannotHoldIsListed(t *testing.T) {
	b := testproject.New()
	b.Section("CS101", "1+1").Terms("CS-1").Instructors("Ada").Weeks(timetable.OddWeeks)
	b.AddRule(timetable.EvenSpread, timetable.Hard)
	_, got := write(t, b.Project)
	want := []string{
		"Not carried over to FET: 1 hard rule even-spread.",
		"Not carried over to FET: 1 weighted rule instructor-gaps.",
		"Not carried over to FET: 1 weighted rule term-gaps.",
		"Not carried over to FET: 2 choices of weeks; FET holds every meeting every week, and refuses those that then clash.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
