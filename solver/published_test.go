package solver_test

import (
	"context"
	"maps"
	"testing"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

// published has a short run of each paper's method.
var published = []solver.Options{
	shortRun("tedi", 150, "population", "10"),
	shortRun("gsga", 20, "population", "5"),
	shortRun("gsnsga", 3, "population", "6"),
	shortRun("nsga2", 30, "population", "6"),
	shortRun("tabu-memetic", 40, "population", "4", "tries", "50"),
	shortRun("arda", 500),
	shortRun("alard", 500),
	shortRun("lahc", 10_000),
}

func shortRun(method string, iterations int64, keysAndValues ...string) solver.Options {
	options := solver.Options{Method: method, Iterations: iterations, Seed: 7, Threads: 2}
	for i := 0; i < len(keysAndValues); i += 2 {
		options.Settings = append(options.Settings, timetable.Setting{Key: keysAndValues[i], Value: keysAndValues[i+1]})
	}
	return options
}

func solvePublished(ctx context.Context, t *testing.T, project *timetable.Project, options solver.Options) *solver.Result {
	t.Helper()
	result, err := solver.Solve(ctx, project, options)
	if err != nil {
		t.Fatal(err)
	}
	if last := result.Curve[len(result.Curve)-1].Cost; last != result.Cost {
		t.Fatalf("%s claims %+v but scores %+v", options.Method, last, result.Cost)
	}
	return result
}

func TestEveryPublishedMethodSolvesEveryKindOfProjectRepeatably(t *testing.T) {
	for kind, project := range map[string]*timetable.Project{"department": assets.Sample(), "enrolments": teststate.Enrolments(), "exams": teststate.Exams()} {
		blind := teststate.Constructed(t, project, 1).Cost().Soft()
		for _, options := range published {
			t.Run(kind+"/"+options.Method, func(t *testing.T) {
				result, again := solvePublished(t.Context(), t, project, options), solvePublished(t.Context(), t, project, options)
				if result.Cost.Hard > 0 || result.Cost.Soft > blind*2/3 {
					t.Errorf("it ends at %+v, where a blind construction costs %d", result.Cost, blind)
				}
				if !maps.EqualFunc(result.Timetable, again.Timetable, timetable.Placement.Same) {
					t.Error("the same seed and iterations gave another timetable")
				}
			})
		}
	}
}

func TestPublishedMethodsKeepLocksOnAnyProject(t *testing.T) {
	for seed := range uint64(40) {
		project := testproject.Random(seed)
		project.Timetable = testproject.RandomTimetable(project, seed)
		for id, placement := range project.Timetable {
			placement.Locked = (int(id.Section)+id.Number)%5 == 0
			project.Timetable[id] = placement
		}
		for _, options := range published {
			options.Iterations = 1 + options.Iterations/20
			result := solvePublished(t.Context(), t, project, options)
			for id, was := range project.Timetable {
				if now := result.Timetable[id]; was.Locked && (now.Day != was.Day || now.Start != was.Start || !now.Locked) {
					t.Fatalf("seed %d: %s moved a locked meeting", seed, options.Method)
				}
			}
		}
	}
}

func TestPublishedMethodsStopWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, options := range published {
		options.Settings, options.Iterations = nil, 1<<40
		if result := solvePublished(ctx, t, assets.Sample(), options); result.Iterations > 0 {
			t.Errorf("%s made %d iterations", options.Method, result.Iterations)
		}
	}
}
