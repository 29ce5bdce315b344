package gsnsga

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/ground/pareto"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/population"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

var paperObjectives = []timetable.RuleKind{timetable.LastPeriod, timetable.LongRun, timetable.SingleMeeting}

func populated(baseline bool, offer func(*evolution)) (e *evolution) {
	s := defaults()
	s.Size, s.isBaseline = 10, baseline
	e = s.newEvolution(teststate.Of(teststate.Enrolments()), engine.NewRandom(1, 0), paperObjectives, teststate.Never, func() { offer(e) })
	e.populate()
	return e
}

func TestRankingPutsFrontsFirstThenTheLeastCrowded(t *testing.T) {
	at := func(hard int, costs ...int) *individual {
		return &individual{population.Member{Cost: engine.HardUnit * engine.Cost(hard)}, costs}
	}
	want := []*individual{at(0, 0, 10), at(0, 10, 0), at(0, 2, 8), at(0, 1, 9), at(0, 5, 9), at(1, 0, 0)}
	got := ranked([]*individual{want[5], want[4], want[0], want[3], want[2], want[1]})
	if !slices.Equal(got, want) {
		for _, member := range got {
			t.Error(member.Cost.Hard(), member.costs)
		}
	}
}

func TestTradeOffsAreAllThatNothingEverDominated(t *testing.T) {
	var seen [][]int
	costsOf := func(e *evolution, solution engine.Solution) (costs []int, hard int) {
		report := e.Index.Score(e.Timetable(solution))
		for _, kind := range paperObjectives {
			costs = append(costs, report.ByRule[kind])
		}
		return costs, report.Cost.Hard
	}
	e := populated(false, func(e *evolution) {
		if costs, hard := costsOf(e, teststate.Saved(e.State)); hard == 0 {
			seen = append(seen, costs)
		}
	})
	for range 3 {
		e.generation()
	}
	var want, got [][]int
	for _, point := range seen {
		if !slices.ContainsFunc(seen, func(other []int) bool { return pareto.Dominates(other, point) }) {
			want = append(want, point)
		}
	}
	slices.SortFunc(want, slices.Compare)
	for _, tradeOff := range e.tradeOffs() {
		if costs, _ := costsOf(e, tradeOff.Solution); !slices.Equal(costs, tradeOff.Costs) {
			t.Errorf("a trade-off claims %v but scores %v", tradeOff.Costs, costs)
		}
		got = append(got, tradeOff.Costs)
	}
	if want = slices.CompactFunc(want, slices.Equal); len(e.members) != 10 || !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("%d members, with the trade-offs %v, want %v", len(e.members), got, want)
	}
}

func TestAnObjectiveRemembersOnlyTimetablesThatCostNothingInIt(t *testing.T) {
	e := populated(false, func(*evolution) {})
	e.members[0].costs, e.members[1].costs = []int{0, 4, 4}, []int{0, 0, 4}
	e.memorize(e.members[:2])
	for objective, want := range []int{2, 1, 0} {
		if got := len(slices.MaxFunc(e.memories[objective], func(a, b []*engine.Solution) int { return len(a) - len(b) })); got != want {
			t.Errorf("memory %d holds %d timetables, want %d", objective, got, want)
		}
	}
}

func TestTheBaselineHasNoMemoryAndLeavesChildrenUnimproved(t *testing.T) {
	for _, baseline := range []bool{true, false} {
		infeasible := 0
		e := populated(baseline, func(e *evolution) { infeasible += min(1, e.Cost().Hard()) })
		if e.generation(); (infeasible > 0) != baseline || (len(e.memories) == 0) != baseline {
			t.Errorf("baseline: %t, with %d infeasible children and %d memories", baseline, infeasible, len(e.memories))
		}
	}
}

func TestObjectivesAreTheProjectsOrTheUsers(t *testing.T) {
	s, project := defaults(), teststate.Enrolments()
	if got := s.objectives.orDefault(project); !slices.Equal(got, paperObjectives) {
		t.Errorf("a student-friendly week has %v", got)
	}
	if got := s.objectives.orDefault(timetable.New()); !slices.Equal(got, []timetable.RuleKind{timetable.TermGaps, timetable.InstructorGaps}) {
		t.Errorf("a department without wishes has %v", got)
	}
	for value, complaint := range map[string]string{"long-run": "two or more", "long-run,long-run": "two or more", "long-run,gaps": `no rule "gaps"`} {
		if err := s.objectives.set(value); err == nil || !strings.Contains(err.Error(), complaint) {
			t.Errorf("%s: %v", value, err)
		}
	}
	if err := s.objectives.set("Single-Meeting, long-run"); err != nil || s.CheckProject(project) != nil || s.objectives.orDefault(project)[0] != timetable.SingleMeeting {
		t.Errorf("the choice is %v: %v", s.objectives, err)
	}
	if err := s.CheckProject(timetable.New()); err == nil || !strings.Contains(err.Error(), "single-meeting") {
		t.Errorf("a project without the rule gives %v", err)
	}
}
