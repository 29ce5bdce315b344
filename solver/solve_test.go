package solver_test

import (
	"context"
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func mustSolve(t *testing.T, project *timetable.Project, options solver.Options) *solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), project, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// examRing is exams that each share students with the next two, so that no timetable is free.
func examRing(exams int) *timetable.Project {
	b := testproject.Bare(3, 3)
	b.UseRuleSet(timetable.Exams)
	for i := range exams {
		b.Section(fmt.Sprint("X", i), "1").Students(fmt.Sprint(i), fmt.Sprint((i+1)%exams), fmt.Sprint((i+2)%exams))
	}
	return b.Project
}

func TestSolveStopsAtCostZero(t *testing.T) {
	const iterations = 10_000_000
	result := mustSolve(t, assets.Sample(), solver.Options{Iterations: iterations, Threads: 2})
	if result.Cost != (timetable.Cost{}) || result.Iterations > iterations/10 {
		t.Errorf("the sample ended at %v after %d iterations", result.Cost, result.Iterations)
	}
}

func TestTheSameSeedThreadsAndIterationsGiveTheSameTimetable(t *testing.T) {
	for _, project := range []*timetable.Project{assets.Sample(), examRing(30), testproject.Random(7)} {
		options := solver.Options{Iterations: 1500, Seed: 5, Threads: 3}
		first, second := mustSolve(t, project, options), mustSolve(t, project, options)
		if !maps.EqualFunc(first.Timetable, second.Timetable, timetable.Placement.Same) {
			t.Errorf("two runs differ, at %v and %v", first.Cost, second.Cost)
		}
	}
}

func TestTheDefaultMethodNeverLeavesAClash(t *testing.T) {
	for seed := range uint64(120) {
		project := testproject.Random(seed)
		result := mustSolve(t, project, solver.Options{Iterations: 150, Seed: seed, Threads: 1 + int(seed%2)})
		report := timetable.Score(project, result.Timetable)
		for _, violation := range report.Violations {
			if violation.Hard && (strings.HasSuffix(string(violation.Kind), "-clash") || violation.Kind == timetable.MissingRoom) {
				t.Fatalf("seed %d: %s", seed, violation.Message)
			}
		}
		if last := result.Curve[len(result.Curve)-1].Cost; last != report.Cost || result.Cost != report.Cost {
			t.Fatalf("seed %d: the curve ends at %v and the run at %v, but the timetable costs %v", seed, last, result.Cost, report.Cost)
		}
	}
}

func TestAnOverfullTermGetsTheBestPartialTimetable(t *testing.T) {
	b := testproject.Bare(2, 3)
	b.AddRule(timetable.TermClash, timetable.Hard)
	// Only by leaving out the long meeting can the other six be placed.
	b.Section("LONG", "3").Terms("T")
	b.Section("SHORT", "1+1+1+1+1+1").Terms("T")
	if result := mustSolve(t, b.Project, solver.Options{Iterations: 300}); result.Cost.Hard != 1 || len(result.Timetable) != 6 {
		t.Errorf("%d meetings were placed, at %v", len(result.Timetable), result.Cost)
	}
}

func TestLockedAndUnselectedMeetingsStay(t *testing.T) {
	b := testproject.New()
	locked := b.Section("A", "1").Terms("T").Place(1, 0, 0).Meeting(1)
	unselected := b.Section("B", "1").Terms("T").Place(1, 0, 8).Meeting(1)
	selected := b.Section("C", "2").Terms("T").Place(1, 0, 0).Meeting(1)
	b.Timetable[locked] = timetable.Placement{Locked: true}
	result := mustSolve(t, b.Project, solver.Options{Iterations: 100, Only: []timetable.MeetingID{locked, selected}})
	if got := result.Timetable; !got[locked].Same(b.Timetable[locked]) || !got[locked].Locked || !got[unselected].Same(b.Timetable[unselected]) {
		t.Errorf("a fixed meeting changed: %v", got)
	}
	// Seven periods lie between A and B. Lunch, C's two and the first idle one are free.
	if want := (timetable.Cost{Soft: 3}); result.Cost != want {
		t.Errorf("the cost is %v, want %v", result.Cost, want)
	}
}

func TestCancellingKeepsTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	project := examRing(30)
	var reported timetable.Cost
	result, err := solver.Solve(ctx, project, solver.Options{Time: time.Hour, OnProgress: func(progress solver.Progress) {
		if reported = progress.Cost; timetable.Score(project, progress.Best()).Cost != reported {
			t.Errorf("the progress's timetable does not cost %v", reported)
		}
		cancel()
	}})
	if err != nil || result.Cost.Hard != 0 || reported.Less(result.Cost) {
		t.Errorf("after reporting %v it gave %v, %v", reported, result, err)
	}
}

func TestAnEmptyProjectSolves(t *testing.T) {
	if result := mustSolve(t, timetable.New(), solver.Options{}); len(result.Timetable) != 0 || result.Cost != (timetable.Cost{}) {
		t.Errorf("it gave %v", result)
	}
}

func TestWrongOptionsAreRefusedWithTheRemedy(t *testing.T) {
	for want, options := range map[string]solver.Options{
		"Use one of memetic":     {Method: "genetic"},
		"It has climber":         {Settings: []timetable.Setting{{Key: "heat", Value: "1"}}},
		"must be one of on, off": {Settings: []timetable.Setting{{Key: "climber", Value: "maybe"}}},
		"cannot be negative":     {Time: -time.Second},
		"from 1 to 256":          {Threads: 1000},
	} {
		if _, err := solver.Solve(t.Context(), timetable.New(), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gave %v, want a message with %q", options, err, want)
		}
	}
}

func TestEachStageCanBeSwitchedOff(t *testing.T) {
	for _, stage := range []string{"climber", "recombination", "annealing"} {
		off := timetable.Setting{Key: stage, Value: "off"}
		result := mustSolve(t, examRing(30), solver.Options{Iterations: 300, Settings: []timetable.Setting{off}})
		if result.Cost.Hard != 0 || !strings.Contains(fmt.Sprint(result.Settings), fmt.Sprint(off)) {
			t.Errorf("without the %s it gave %v with the settings %v", stage, result.Cost, result.Settings)
		}
	}
}
