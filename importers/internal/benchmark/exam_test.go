package benchmark

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

const smallSession = `[Exams:4]
90, 1, 2, 2, 3
60, 3, 4
0, 5
90, 1, 6
[Periods:4]
07:06:2027, 09:00:00, 120, 0
07:06:2027, 12:00:00, 120, 0
07:06:2027, 15:00:00, 90, 11
08:06:2027, 09:30:00, 120, 0
[Rooms:2]
4, 0
3, 13
[PeriodHardConstraints]
3, AFTER, 0
0, EXAM_COINCIDENCE, 1
1, EXAM_COINCIDENCE, 2
0, EXCLUSION, 2
[RoomHardConstraints]
3, ROOM_EXCLUSIVE
[InstitutionalWeightings]
TWOINAROW, 17000
TWOINADAY, 0
PERIODSPREAD, 9
NONMIXEDDURATIONS,19
FRONTLOAD,2,30,23

`

func TestAnExamFileCostsWhatTheCompetitionCounts(t *testing.T) {
	p, notes, err := ReadExam(strings.NewReader(smallSession))
	if err != nil || len(notes) != 1 || timetable.Invalid(p.Validate()) != nil {
		t.Fatal(notes, err)
	}
	for solution, want := range map[string]timetable.Cost{
		// One pair in a row, two within the spread, mixed lengths, two large exams, a sitting and a room.
		"0, 0\n1, 0\n1, 0\n2, 1": {Soft: 17000 + 2 + 19 + 2*23 + 11 + 13},
		// The last exam is too early, and the coincidence is broken.
		"3, 0\n1, 0\n2, 0\n0, 0": {Hard: 2, Soft: 2 + 2*23 + 11},
	} {
		placements, err := ReadSln(strings.NewReader(solution), p)
		if report := timetable.Score(p, placements); err != nil || report.Cost != want {
			t.Errorf("%q costs %v, want %v: %v", solution, report.ByRule, want, err)
		}
	}
}

func TestFaultyExamFilesAreRefusedWithLineAndCause(t *testing.T) {
	for _, c := range [][3]string{
		{"[Exams:4]", "[Exams:5]", "line 6: “[Exams:5]” has only 4 lines"},
		{"[Exams:4]", "[Exams:3]", "line 5: “[Exams:3]” has more lines"},
		{"60, 3, 4", "60, 3, x", "line 3: a student's number"},
		{"08:06:2027", "31:06:2027", "line 10: the date"},
		{"15:00:00", "11:00:00", "line 9: this period does not follow"},
		{"3, 13", "3", "line 13: expected"},
		{"3, AFTER, 0", "3, AFTER, 4", "line 15: the exam's number"},
		{"3, AFTER, 0", "3, BEFORE, 0", "line 15: “BEFORE” is not known"},
		{"TWOINADAY", "TWOINAROW", "line 23: TWOINAROW is given twice"},
	} {
		_, _, err := ReadExam(strings.NewReader(strings.Replace(smallSession, c[0], c[1], 1)))
		if quotes := strings.NewReplacer("“", `"`, "”", `"`); err == nil || !strings.HasPrefix(quotes.Replace(err.Error()), quotes.Replace(c[2])) {
			t.Errorf("with %q: %v, want %q", c[1], err, c[2])
		}
	}
	for end := range strings.Index(smallSession, "[Institutional") {
		if _, _, err := ReadExam(strings.NewReader(smallSession[:end])); err == nil {
			t.Errorf("a file cut after %d bytes is read", end)
		}
	}
}

func TestPublishedExamSolutionsHaveTheirCosts(t *testing.T) {
	for name, soft := range map[string]int{"set1": 6207, "set4": 15649, "set12": 5234} {
		open := func(ending string) *bytes.Reader {
			data, err := os.ReadFile(testproject.Shared(t, "data", "exams2007", name+ending))
			if err != nil {
				t.Fatal(err)
			}
			return bytes.NewReader(data)
		}
		p, _, err := ReadExam(open(".exam"))
		if err != nil {
			t.Fatal(err)
		}
		placements, err := ReadSln(open(".sln"), p)
		if cost := timetable.NewIndex(p).Cost(placements); err != nil || cost != (timetable.Cost{Soft: soft}) {
			t.Errorf("%s costs %v, want %d: %v", name, cost, soft, err)
		}
	}
}
