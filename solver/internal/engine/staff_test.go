package engine_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

func (t trial) mustAgreeWithStaff(after string) {
	t.Helper()
	solution := t.solution()
	report := t.Index.With(t.Choices(solution)).Score(t.Timetable(solution))
	if got := t.Cost().Plain(); got != report.Cost {
		t.Fatalf("after %s the engine has %v and the plain scorer %v: %v", after, got, report.Cost, report.ByRule)
	}
}

func (t trial) assignAnyone() string {
	post := int32(t.random.Below(len(t.Posts())))
	opening := t.Posts()[post].Opening
	person := t.random.Pick(opening.Candidates)
	if slices.Contains(t.Holders(opening), person) {
		person = engine.None
	}
	t.Assign(post, person)
	return "Assign"
}

func TestChosenInstructorsCostWhatThePlainScorerSays(t *testing.T) {
	kinds := map[timetable.RuleKind]bool{}
	for seed := range uint64(projects / 2) {
		project := testproject.RandomStaffed(seed)
		project.Timetable = testproject.RandomTimetable(project, seed)
		index := timetable.NewIndex(project)
		kept := engine.Compile(index, engine.Locked(project)).NewState()
		if kept.Load(kept.Read(project.Timetable)); kept.Cost().Plain() != index.Cost(project.Timetable) {
			t.Fatalf("seed %d: with its own postings the project costs %v, not %v", seed, kept.Cost().Plain(), index.Cost(project.Timetable))
		}
		problem := engine.CompileToStaff(never, index, engine.Locked(project), engine.Staffing{Choose: true})
		if len(problem.Movable) == 0 || len(problem.Posts()) == 0 {
			continue
		}
		for _, rule := range project.Rules {
			kinds[rule.Kind] = kinds[rule.Kind] || rule.Weight != timetable.Off
		}
		if !t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { trial{t, problem.NewState(), engine.NewRandom(seed, 0)}.editStaffAndTimes() }) {
			return
		}
	}
	for _, info := range timetable.Kinds() {
		if engine.IsOfStaffing(info.Kind) && !kinds[info.Kind] {
			t.Errorf("no project had the rule %s", info.Kind)
		}
	}
}

func (t trial) editStaffAndTimes() {
	t.mustAgreeWithStaff("NewState")
	start := t.Read(t.Index.Project.Timetable)
	t.Load(start)
	for range 8 {
		before, cost, mark := t.solution(), t.Cost(), t.Mark()
		t.mustAgreeWithStaff(t.assignAnyone())
		t.mustAgreeWithStaff(t.changeAnyhow())
		t.mustAgreeWithStaff(t.assignAnyone())
		if t.random.Below(3) == 0 {
			if t.Undo(mark); t.Cost() != cost || !slices.Equal(t.solution().Holder, before.Holder) {
				t.Fatalf("Undo left the cost %v for %v", t.Cost().Plain(), cost.Plain())
			}
		}
	}
	hard := t.NewHardState()
	if hard.Load(t.solution()); hard.Cost().Hard() != t.Cost().Hard() {
		t.Fatalf("the hard state has %d violations, not %d", hard.Cost().Hard(), t.Cost().Hard())
	}
	t.Load(start)
	t.mustAgreeWithStaff("Load")
}
