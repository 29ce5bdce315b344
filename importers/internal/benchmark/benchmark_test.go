package benchmark_test

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers/internal/benchmark"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// format is a kind of problem with its kind of solution, and a fixture of each.
type format struct {
	fixture, solution string
	read              func(io.Reader) (*timetable.Project, []message.Text, error)
	readSolution      func(io.Reader, *timetable.Project) (timetable.Timetable, error)
	export            exporters.Format
}

var (
	tim     = format{"week.tim", "6 0\n7 1\n8 0\n", benchmark.ReadTim, benchmark.ReadSln, exporters.Sln}
	ctt     = format{"term.ctt", "alg hall 0 0\nalg hall 0 1\nalg den 0 2\nbio den 1 2\nche hall 1 0\nche hall 1 1\n", benchmark.ReadCtt, benchmark.ReadSol, exporters.Sol}
	stu     = toronto(7)
	formats = []format{tim, ctt, stu}
)

func toronto(periods int) format {
	read := func(r io.Reader) (*timetable.Project, []message.Text, error) {
		return benchmark.ReadToronto(r, nil, periods)
	}
	return format{"session.stu", "0001 0\n0002 1\n0004 6\n", read, benchmark.ReadSol, exporters.Sol}
}

func load(t testing.TB, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func (f format) text(t testing.TB) string { return load(t, "testdata", f.fixture) }

func (f format) project(t testing.TB, text string) *timetable.Project {
	t.Helper()
	p, _, err := f.read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	if err := timetable.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	return p
}

func (f format) solved(t testing.TB, problem, solution string) *timetable.Project {
	t.Helper()
	p := f.project(t, problem)
	var err error
	if p.Timetable, err = f.readSolution(strings.NewReader(solution), p); err != nil {
		t.Fatal(err)
	}
	return p
}

func (f format) write(t testing.TB, p *timetable.Project) string {
	t.Helper()
	var out bytes.Buffer
	if _, err := exporters.Write(&out, f.export, p, exporters.Options{}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

type costs = map[timetable.RuleKind]int

func TestFixturesCostWhatTheirRulesSay(t *testing.T) {
	for _, c := range []struct {
		format
		solution string
		want     costs
	}{
		// All three students sit in the last period, one after two others in a row, and one has nothing else that day.
		{tim, tim.solution, costs{timetable.LastPeriod: 3, timetable.LongRun: 1, timetable.SingleMeeting: 1}},
		{tim, "0 1\n-1 -1\n0 1\n", costs{timetable.NotPlaced: 1, timetable.RoomClash: 1, timetable.RoomFit: 2, timetable.StudentClash: 2, timetable.SingleMeeting: 3}},
		// alg lacks 2+2+18 seats and uses two rooms; alg and che each lack a day; bio stands alone in the first curriculum.
		{ctt, ctt.solution, costs{timetable.RoomSeats: 22, timetable.SameRoom: 1, timetable.MinDays: 10, timetable.IsolatedMeeting: 2}},
		{ctt, strings.Replace(ctt.solution, "bio den 1 2", "bio den 0 0", 1),
			costs{timetable.KeepExclusion: 1, timetable.TermClash: 1, timetable.RoomSeats: 22, timetable.SameRoom: 1, timetable.MinDays: 10, timetable.IsolatedMeeting: 2}},
		// Two students have exams one period apart, and one of them another five after the second.
		{stu, stu.solution, costs{timetable.Proximity: 2*16 + 1}},
		{stu, "1 3\n2 3\n", costs{timetable.StudentClash: 2, timetable.NotPlaced: 1}},
	} {
		p := c.solved(t, c.text(t), c.solution)
		if got := timetable.Score(p, p.Timetable).ByRule; !maps.Equal(got, c.want) {
			t.Errorf("%s with %q: got %v, want %v", c.fixture, c.solution, got, c.want)
		}
	}
}

func TestASolutionIsWrittenAsItWasRead(t *testing.T) {
	partial := tim
	partial.solution = "0 0\n-1 -1\n44 0\n"
	for _, f := range append(formats, partial) {
		if got := f.write(t, f.solved(t, f.text(t), f.solution)); got != f.solution {
			t.Errorf("%s: got %q, want %q", f.fixture, got, f.solution)
		}
	}
}

func TestASessionHasExactlyItsPeriods(t *testing.T) {
	for _, periods := range []int{1, 7, 13, 18, 35, 67, 997} {
		p := toronto(periods).project(t, stu.text(t))
		usable := len(p.Week.Days) * len(p.Week.Periods)
		for _, exclusion := range p.Exclusions {
			usable -= exclusion.To - exclusion.From + 1
		}
		if usable != periods {
			t.Errorf("got %d usable periods, want %d", usable, periods)
		}
	}
	if _, _, err := toronto(0).read(strings.NewReader("1")); !errors.Is(err, benchmark.ErrNoPeriods) {
		t.Errorf("without periods: got %v", err)
	}
}

func TestTheExamListAddsExamsAndIsChecked(t *testing.T) {
	list := load(t, "testdata", "session.crs")
	for text, wantNotes := range map[string]int{list: 0, strings.Replace(list, "0004 2", "0004 9", 1): 1} {
		p, notes, err := benchmark.ReadToronto(strings.NewReader(stu.text(t)), strings.NewReader(text), 7)
		if err != nil || len(p.Sections) != 4 || len(notes) != wantNotes {
			t.Errorf("%q: got notes %q and error %v, want four exams and %d notes", text, notes, err, wantNotes)
		}
	}
}

func TestAFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	for _, f := range formats {
		text := f.text(t)
		utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		for _, saved := range []string{
			"\ufeff" + text, utf16, strings.ReplaceAll(text, "\n", "\r\n") + "\x1a", strings.ReplaceAll(text, "\n", "\r"),
			strings.ReplaceAll(text, " ", " \t"), "\n" + strings.TrimSpace(text),
		} {
			if !reflect.DeepEqual(f.project(t, saved), f.project(t, text)) {
				t.Errorf("%q reads differently", saved)
			}
		}
	}
}

func TestBadProblemsAreRefusedWithTheReason(t *testing.T) {
	for _, c := range []struct {
		format
		old, new, want string
	}{
		{tim, tim.text(t), "", "the file is empty"},
		{tim, "0 0\n0 1\n1 0\n", "", "it is cut short"},
		{tim, "1 1 1", "1 2 1", `line 4: a student's attendance is "2"`},
		{tim, "3 2 2 3", "3 2 2 2", "3 more values follow"},
		{tim, "0 0\n0 1\n1 0\n", "0 0\n0 1\n1 0\n" + strings.Repeat("1\n", 3*45+3*3), "longer .tim format of the 2007 competition"},
		{tim, "3 2 2 3", "2000000000 2 2 3", "the number of events"},
		{ctt, "Courses: 3", "Courses: 4", "COURSES has 3 rows but the file's header promises 4"},
		{ctt, "Constraints: 2", "Min_Max_Daily_Lectures: 2 4", "extended .ectt format"},
		{ctt, "first 2 alg bio", "first 2 alg geo", `line 19: the course "geo" is not under COURSES`},
		{ctt, "bio 0 1", "bio 2 1", `line 24: the day is "2"`},
		{ctt, "den 12", "hall 12", `the room "hall" is listed twice`},
		{ctt, "Lakeside", "Coll\xe8ge", "line 1: this is not UTF-8"},
		{stu, "0004\n", "math\n", `line 2: an exam's number is "math"`},
	} {
		if _, _, err := c.read(strings.NewReader(strings.Replace(c.text(t), c.old, c.new, 1))); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want an error with %q", c.fixture, err, c.want)
		}
	}
}

func TestBadSolutionsAreRefusedWithTheReason(t *testing.T) {
	for _, c := range []struct {
		format
		solution, want string
	}{
		{tim, "0 0\n", "1 line but the problem has 3 events"},
		{tim, "45 0\n1 0\n2 0\n", `line 1: the slot is "45"`},
		{ctt, "alg attic 0 0\n", `no room "attic"`},
		{ctt, "bio den 1 0\nbio den 1 1\n", `line 2: "bio" is listed more often than it meets`},
		{ctt, "1 0\n", `expected "course room day period"`},
		{stu, "9 0\n", `no course or exam "9"`},
		{stu, "1 7\n", `the period is "7"`},
	} {
		if _, err := c.readSolution(strings.NewReader(c.solution), c.project(t, c.text(t))); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want an error with %q", c.fixture, err, c.want)
		}
	}
}

// FuzzRead checks that whatever is read is a valid project, with a timetable that lies within it.
func FuzzRead(f *testing.F) {
	for i, format := range formats {
		f.Add(uint8(i), format.text(f), format.solution)
	}
	f.Fuzz(func(t *testing.T, which uint8, problem, solution string) {
		format := formats[int(which)%len(formats)]
		p, _, err := format.read(strings.NewReader(problem))
		if err != nil {
			return
		}
		p.Timetable, _ = format.readSolution(strings.NewReader(solution), p)
		if err := timetable.Invalid(p.Validate()); err != nil {
			t.Error(err)
		}
	})
}
