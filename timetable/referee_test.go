package timetable_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

// The referee scores from the files alone, and shares no code with Termweave.
func TestScorerAgreesWithTheRefereeOnRandomTimetables(t *testing.T) {
	referee := testproject.Shared(t, "tools", "referee.py")
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("the referee needs python3")
	}
	for _, c := range []struct {
		problem string
		format  exporters.Format
		periods int
		// byPairs are the clashes that the referee counts pair by pair, as the benchmark's own validator does.
		byPairs []tt.RuleKind
	}{
		{"workbooks/department.xlsx", exporters.CSV, 0, nil},
		{"workbooks/tight.xlsx", exporters.CSV, 0, nil},
		{"workbooks/udine07.xlsx", exporters.CSV, 0, nil},
		{"socha/small1.tim", exporters.Sln, 0, nil},
		{"socha/medium1.tim", exporters.Sln, 0, nil},
		{"udine/comp01.ctt", exporters.Sol, 0, []tt.RuleKind{tt.InstructorClash, "clash"}},
		{"udine/comp05.ctt", exporters.Sol, 0, []tt.RuleKind{tt.InstructorClash, "clash"}},
		{"toronto/sta-f-83.stu", exporters.Sol, 13, []tt.RuleKind{tt.StudentClash}},
	} {
		t.Run(c.problem, func(t *testing.T) {
			problem := testproject.Shared(t, "data", c.problem)
			plan, err := importers.Import(nil, []string{problem}, importers.Options{Periods: c.periods})
			if err != nil {
				t.Fatal(err)
			}
			p := plan.Project
			p.Timetable = expressible(p, testproject.RandomTimetable(p, 1))
			if filepath.Ext(problem) == ".ctt" {
				// The referee counts each of two clashing meetings as isolated, and Termweave the pair once.
				unplaceTermClashes(p)
			}
			arguments := []string{"-B", referee, problem, exported(t, p, c.format)}
			if c.periods > 0 {
				arguments = append(arguments, fmt.Sprint(c.periods))
			}
			// It exits with 1 for a timetable that breaks a hard rule, as these do.
			output, runErr := exec.Command("python3", arguments...).Output()
			var theirs struct{ Rules map[tt.RuleKind]int }
			if err := json.Unmarshal(output, &theirs); err != nil {
				t.Fatal(err, runErr)
			}
			ours := tt.Score(p, p.Timetable).ByRule
			for _, kind := range c.byPairs {
				delete(ours, kind)
				delete(theirs.Rules, kind)
			}
			if len(ours) < 2 || !maps.Equal(ours, theirs.Rules) {
				t.Errorf("found %v, and the referee %v", ours, theirs.Rules)
			}
		})
	}
}

// expressible drops what a benchmark's solution file cannot hold: a time
// without a room, and two meetings of a section at one time.
func expressible(p *tt.Project, placed tt.Timetable) tt.Timetable {
	taken := map[[3]int]bool{}
	for _, meeting := range tt.NewIndex(p).Meetings {
		at, found := placed[meeting.ID]
		if !found {
			continue
		}
		slot := [3]int{int(meeting.ID.Section), at.Day, at.Start}
		if taken[slot] || len(at.Rooms) < meeting.RoomCount {
			delete(placed, meeting.ID)
		}
		taken[slot] = true
	}
	return placed
}

func unplaceTermClashes(p *tt.Project) {
	for _, v := range tt.Score(p, p.Timetable).Violations {
		for i := 1; v.Kind == tt.TermClash && i < len(v.Meetings); i++ {
			delete(p.Timetable, v.Meetings[i])
		}
	}
}

func exported(t *testing.T, p *tt.Project, format exporters.Format) string {
	var content bytes.Buffer
	if _, err := exporters.Write(&content, format, p, exporters.Options{}); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "solution")
	if err := os.WriteFile(path, content.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
