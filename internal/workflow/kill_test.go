package workflow

import (
	"bufio"
	"context"
	"database/sql"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
)

var kills = flag.Int("kills", 6, "how many times to kill a process that is changing a project")

const (
	taskVariable      = "WORKFLOW_TEST_TASK"
	studentsPerImport = 300
)

// TestMain lets the test binary stand in for a program that works on a project until it is killed.
func TestMain(m *testing.M) {
	task := os.Getenv(taskVariable)
	if task == "" {
		m.Run()
		return
	}
	// The limit ends a process whose test has died.
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	s, err := Open(os.Args[1])
	if err == nil && task == "solve" {
		_, err = s.Solve(ctx, solver.Options{Time: time.Hour, Threads: 1})
	}
	for err == nil && ctx.Err() == nil {
		fmt.Println(stepsIn(s))
		err = takeStep(ctx, s)
	}
	fmt.Fprintln(os.Stderr, err)
}

// stepsIn counts the steps that takeStep has made on the small project.
func stepsIn(s *Session) int {
	solves := len(slices.DeleteFunc(runNames(s), func(name string) bool { return !strings.HasPrefix(name, "Run ") }))
	return len(s.Project().Rooms) - 1 + len(s.Project().Students)/studentsPerImport + solves
}

// takeStep imports, edits and solves by turns.
func takeStep(ctx context.Context, s *Session) (err error) {
	switch step := stepsIn(s); step % 3 {
	case 0:
		rows := []byte("Student,Course,Section\n")
		for i := range studentsPerImport {
			rows = fmt.Appendf(rows, "s%d-%d,CS101,1\n", step, i)
		}
		path := s.Path() + ".csv"
		if err = os.WriteFile(path, rows, 0o644); err == nil {
			_, err = s.Import([]string{path}, importers.Options{})
		}
	case 1:
		err = s.Edit("Edit", func(p *timetable.Project) error {
			// This touches many pages, so that half an edit would show.
			for i := range p.Students {
				p.Students[i].Name = fmt.Sprint(step)
			}
			return addRoom(p)
		})
	default:
		_, err = s.Solve(ctx, briefly)
	}
	return err
}

func startTask(t *testing.T, task, path string) (*exec.Cmd, *bufio.Scanner) {
	process := exec.CommandContext(t.Context(), os.Args[0], path)
	process.Env, process.Stderr = append(os.Environ(), taskVariable+"="+task), os.Stderr
	output, err := process.StdoutPipe()
	check(t, errors.Join(err, process.Start()))
	return process, bufio.NewScanner(output)
}

func TestAKilledProcessLosesNoConfirmedChange(t *testing.T) {
	random, midWrite, inStep := rand.New(rand.NewPCG(1, 1)), 0, [3]int{}
	var s *Session
	for kill := range *kills {
		if kill%6 == 0 {
			s = created(t, small())
		}
		check(t, s.Close())
		process, lines := startTask(t, "steps", s.Path())
		// Timing one round of steps spreads the kills over the next, on any machine.
		var started time.Time
		for i := range 4 {
			if !lines.Scan() {
				t.Fatal("the process ended by itself")
			} else if i == 0 {
				started = time.Now()
			}
		}
		last := lines.Text()
		time.Sleep(time.Duration(random.Float64() * 1.5 * float64(time.Since(started))))
		check(t, process.Process.Kill())
		for lines.Scan() {
			last = lines.Text()
		}
		_ = process.Wait()
		if _, err := os.Stat(s.Path() + "-journal"); err == nil {
			midWrite++
		}

		var confirmed int
		_, err := fmt.Sscan(last, &confirmed)
		check(t, err)
		inStep[confirmed%3]++
		s = reopened(t, s)
		wantIntact(t, s, confirmed)
	}
	t.Logf("%d kills: %d in imports, %d in edits, %d in solves; %d left a journal", *kills, inStep[0], inStep[1], inStep[2], midWrite)
}

func wantIntact(t *testing.T, s *Session, confirmed int) {
	t.Helper()
	check(t, s.ReadOnly())
	steps, p := stepsIn(s), s.Project()
	if steps != confirmed && steps != confirmed+1 {
		t.Fatalf("%d steps were confirmed, and the project has %d", confirmed, steps)
	}
	imports, edits := (steps+2)/3, (steps+1)/3
	wantEqual(t, []int{len(p.Students), len(p.Enrolments), len(p.Rooms)}, []int{1 + imports*studentsPerImport, 1 + imports*studentsPerImport, 1 + edits})
	for _, student := range p.Students[:1+edits*studentsPerImport] {
		wantEqual(t, student.Name, fmt.Sprint(3*edits-2))
	}

	db, err := sql.Open("sqlite", s.Path())
	check(t, err)
	var verdict string
	err = db.QueryRow("SELECT (SELECT * FROM pragma_integrity_check) || (SELECT count(*) FROM pragma_foreign_key_check)").Scan(&verdict)
	check(t, errors.Join(err, db.Close()))
	wantEqual(t, verdict, "ok0")

	if s.Recovered().String() == "" {
		check(t, s.Undo())
		wantEqual(t, stepsIn(s), steps-1)
		check(t, s.Redo())
	}
}

// endless has a cost that no timetable brings to 0: its meetings cannot all be far apart.
func endless() *timetable.Project {
	b := testproject.Bare(1, 12)
	b.UseRuleSet(timetable.Exams)
	for i := range 8 {
		b.Section(fmt.Sprint("E", i), "1").Students("s1")
	}
	return b.Project
}

func TestAKilledSolveKeepsItsBestSoFar(t *testing.T) {
	s := created(t, endless())
	check(t, s.Close())
	process, _ := startTask(t, "solve", s.Path())
	var seen timetable.Cost
	for deadline := time.Now().Add(time.Minute); seen.Soft == 0; time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the solve saved nothing")
		}
		reader, err := OpenToRead(s.Path())
		check(t, err)
		seen = reader.Report().Cost
		check(t, reader.Close())
	}
	second := reopened(t, s)
	wantEqual(t, errors.Is(second.Edit("Add room", addRoom), store.ErrInUse), true)

	check(t, process.Process.Kill())
	_ = process.Wait()
	s = reopened(t, second)
	wantEqual(t, runNames(s), []string{"Interrupted solve"})
	if cost := s.Report().Cost; seen.Less(cost) || cost.Hard > 0 || cost != s.Runs()[0].Cost {
		t.Errorf("the solve had reached %v; the project has %v and its run %v", seen, cost, s.Runs()[0].Cost)
	}
}
