package climb

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// flaws plants one violation of each kind's rule for a holder on a day, as two one-period sections.
var flaws = map[Kind]struct {
	rule  timetable.RuleKind
	plant func(a, b testproject.Section, holder string, day int)
}{
	TermClashes: {timetable.TermClash, func(a, b testproject.Section, holder string, day int) {
		a.Terms(holder).Place(1, day, 3)
		b.Terms(holder).Place(1, day, 3)
	}},
	InstructorClashes: {timetable.InstructorClash, func(a, b testproject.Section, holder string, day int) {
		a.Instructors(holder).Place(1, day, 3)
		b.Instructors(holder).Place(1, day, 3)
	}},
	StudentClashes: {timetable.StudentClash, func(a, b testproject.Section, holder string, day int) {
		a.Students(holder).Place(1, day, 3)
		b.Students(holder).Place(1, day, 3)
	}},
	// Two idle periods, of which the first is free.
	TermGaps: {timetable.TermGaps, func(a, b testproject.Section, holder string, day int) {
		a.Terms(holder).Place(1, day, 0)
		b.Terms(holder).Place(1, day, 3)
	}},
	InstructorGaps: {timetable.InstructorGaps, func(a, b testproject.Section, holder string, day int) {
		a.Instructors(holder).Place(1, day, 5)
		b.Instructors(holder).Place(1, day, 8)
	}},
	Rooms: {timetable.RoomClash, func(a, b testproject.Section, holder string, day int) {
		a.Place(1, day, 3, holder)
		b.Place(1, day, 3, holder)
	}},
}

// flawed returns a timetable in which two holders each break the kinds' rules on two days.
func flawed(kinds ...Kind) (*engine.State, func(Kind) int) {
	b := testproject.New()
	for _, kind := range kinds {
		for i := range 4 {
			holder := fmt.Sprint("H", kind, i/2)
			if kind == Rooms {
				b.Room(holder, 30)
			}
			flaws[kind].plant(b.Section(fmt.Sprint("A", kind, i), "1"), b.Section(fmt.Sprint("B", kind, i), "1"), holder, i)
		}
	}
	problem := engine.Compile(timetable.NewIndex(b.Project), engine.Locked(b.Project))
	state := problem.NewState()
	state.Load(problem.Read(b.Timetable))
	return state, func(kind Kind) int {
		var solution engine.Solution
		state.Save(&solution)
		return problem.Index.Score(problem.Timetable(solution)).ByRule[flaws[kind].rule]
	}
}

func TestEachClimberMendsItsRuleAtEachLevel(t *testing.T) {
	for kind := range kindCount {
		// A block is a term or instructor with both its violations; for rooms and students it is a section, with one.
		leftByBlock := 2
		if kind == Rooms || kind == StudentClashes {
			leftByBlock = 3
		}
		for level, left := range map[Level]int{AllViolations: 0, OneBlock: leftByBlock, OneMeeting: 3} {
			t.Run(fmt.Sprint(flaws[kind].rule, " at level ", level), func(t *testing.T) {
				state, violations := flawed(kind)
				if got := violations(kind); got != 4 {
					t.Fatalf("%d violations were planted, not 4", got)
				}
				if !New(state, engine.NewRandom(1, 0)).Try(kind, level) {
					t.Fatal("the attempt was not kept")
				}
				if got := violations(kind); got != left {
					t.Errorf("%d violations are left, want %d", got, left)
				}
			})
		}
	}
}

func TestClimbGoesOnWhileItImproves(t *testing.T) {
	state, _ := flawed(TermClashes, InstructorClashes, StudentClashes, TermGaps, InstructorGaps)
	climber := New(state, engine.NewRandom(1, 0))
	climber.Patience = 10
	if !climber.Climb() || state.Cost() != 0 {
		t.Errorf("the climb ended at %v", state.Cost().Plain())
	}
}

func TestAnAttemptThatDoesNotHelpIsTakenBack(t *testing.T) {
	state, violations := flawed(TermClashes)
	climber := New(state, engine.NewRandom(1, 0))
	climber.Fitness = func() engine.Cost { return -state.Cost() }
	if climber.Climb() || violations(TermClashes) != 4 {
		t.Errorf("a worse timetable was kept, with %d violations", violations(TermClashes))
	}
}

func TestKindsAreRankedByTheirViolations(t *testing.T) {
	state, _ := flawed(TermClashes, TermGaps)
	climber := New(state, engine.NewRandom(1, 0))
	climber.Try(TermClashes, OneMeeting)
	if climber.survey(); len(climber.kinds) != 2 || climber.kinds[0] != TermGaps {
		t.Errorf("the ranking is %v, want the gaps and then the clashes", climber.kinds)
	}
}
