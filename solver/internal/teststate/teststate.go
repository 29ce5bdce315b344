// Package teststate makes the projects and states on which the published methods' operators are tested.
package teststate

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Of returns a state that holds the project's own timetable.
func Of(project *timetable.Project) *engine.State {
	problem := engine.Compile(timetable.NewIndex(project), engine.Locked(project))
	state := problem.NewState()
	state.Load(problem.Read(project.Timetable))
	return state
}

// Constructed returns a state that holds a random timetable with no hard violation.
func Constructed(t testing.TB, project *timetable.Project, seed uint64) *engine.State {
	t.Helper()
	state := Of(project)
	state.Reset()
	builder := construct.New(state, engine.NewRandom(seed, 1))
	builder.Blind = true
	if !builder.Complete(100_000, Never) || state.Cost().Hard() > 0 {
		t.Fatalf("construction left %d hard violations", state.Cost().Hard())
	}
	return state
}

// Never is a stop rule that never stops.
func Never() bool { return false }

// Saved returns a copy of the state's timetable.
func Saved(state *engine.State) (solution engine.Solution) {
	state.Save(&solution)
	return solution
}

// Moved lists the meetings whose starts differ.
func Moved(a, b engine.Solution) (moved []int32) {
	for m := range a.Start {
		if a.Start[m] != b.Start[m] {
			moved = append(moved, int32(m))
		}
	}
	return moved
}

// Enrolments is a small problem of Socha's kind: 60 events, 40 students and 3 rooms.
func Enrolments() *timetable.Project {
	b := testproject.Bare(5, 9)
	b.UseRuleSet(timetable.StudentFriendlyWeek)
	b.Room("Small", 8)
	b.Room("Large", 40)
	b.Room("Lab", 40, "bench")
	for i, event := range enrol(b, 60, 40, 9) {
		if i%6 == 0 {
			event.Features("bench")
		}
	}
	return b.Project
}

// Exams is a small problem of Carter's kind: 40 exams and 60 students in 12 periods, without rooms.
func Exams() *timetable.Project {
	b := testproject.Bare(4, 3)
	b.UseRuleSet(timetable.Exams)
	enrol(b, 40, 60, 3)
	return b.Project
}

func enrol(b testproject.Builder, sections, students, each int) (made []testproject.Section) {
	order := make([]int32, sections)
	for i := range order {
		made, order[i] = append(made, b.Section(fmt.Sprintf("E%02d", i), "1")), int32(i)
	}
	random := engine.NewRandom(1, 0)
	for student := range students {
		random.Shuffle(order)
		for _, i := range order[:each] {
			made[i].Students(fmt.Sprint("S", student))
		}
	}
	return made
}
