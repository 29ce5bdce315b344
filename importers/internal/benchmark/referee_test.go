package benchmark_test

import (
	"encoding/json"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestPublishedSolutionsHaveTheirPublishedCosts(t *testing.T) {
	for _, c := range []struct {
		format
		problem, solution string
		want              int
	}{
		{tim, "socha/medium1.tim", "socha/medium1.sln", 45},
		{ctt, "udine/comp01.ctt", "udine/comp01.sol", 5},
		{ctt, "udine/comp05.ctt", "udine/comp05.sol", 305},
		{toronto(13), "toronto/sta-f-83.stu", "toronto/sta-f-83.sol", 95947},
		{toronto(35), "toronto/car-s-91.stu", "toronto/car-s-91.sol", 73894},
	} {
		p := c.solved(t, load(t, testproject.Shared(t, "data", c.problem)), load(t, testproject.Shared(t, "data", c.solution)))
		if got := timetable.Score(p, p.Timetable).Cost; got != (timetable.Cost{Soft: c.want}) {
			t.Errorf("%s: got %+v, want soft %d", c.problem, got, c.want)
		}
	}
}

// The referee shares no code with us. It counts clashes by pairs where we count
// extra meetings, so the two are compared on clash-free timetables, whole and thinned.
func TestTheRefereeGivesOurScores(t *testing.T) {
	referee := testproject.Shared(t, "tools", "referee.py")
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("python3 is not installed")
	}
	for _, c := range []struct {
		format
		problem string
		periods int
	}{
		{tim, "socha/small2.tim", 0}, {tim, "socha/medium3.tim", 0}, {ctt, "udine/comp02.ctt", 0}, {ctt, "udine/comp12.ctt", 0},
		{toronto(18), "toronto/hec-s-92.stu", 18}, {toronto(23), "toronto/tre-s-92.stu", 23},
	} {
		problem := testproject.Shared(t, "data", c.problem)
		p := c.project(t, load(t, problem))
		result, err := solver.Solve(t.Context(), p, solver.Options{Iterations: 100, Seed: 1, Threads: 1})
		if err != nil {
			t.Fatal(err)
		}
		p.Timetable = result.Timetable
		for round := range 2 {
			solution := filepath.Join(t.TempDir(), "solution")
			if err := os.WriteFile(solution, []byte(c.write(t, p)), 0o600); err != nil {
				t.Fatal(err)
			}
			args := []string{"-B", referee, problem, solution}
			if c.periods > 0 {
				args = append(args, strconv.Itoa(c.periods))
			}
			printed, exit := exec.Command("python3", args...).Output()
			var want struct {
				Hard, Soft int
				Rules      costs
			}
			if err := json.Unmarshal(printed, &want); err != nil {
				t.Fatal(err, exit)
			}
			if got := timetable.Score(p, p.Timetable); got.Cost != (timetable.Cost{Hard: want.Hard, Soft: want.Soft}) || !maps.Equal(got.ByRule, want.Rules) {
				t.Errorf("%s, round %d: got %+v %v, the referee %+v", c.problem, round, got.Cost, got.ByRule, want)
			}
			random := rand.New(rand.NewPCG(1, 2))
			for _, meeting := range timetable.NewIndex(p).Meetings {
				if random.IntN(4) == 0 {
					delete(p.Timetable, meeting.ID)
				}
			}
		}
	}
}
