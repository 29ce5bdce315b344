package population

import (
	"math"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/teststate"
	"github.com/termweave/termweave/timetable"
)

func expectShares(t *testing.T, want []float64, draw func() int) {
	t.Helper()
	const draws = 20_000
	got := make([]float64, len(want))
	for range draws {
		got[draw()] += 1.0 / draws
	}
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 0.015 }) {
		t.Errorf("shares %.3f, want %.3f", got, want)
	}
}

func TestRouletteFollowsTheWeights(t *testing.T) {
	random := engine.NewRandom(1, 0)
	expectShares(t, []float64{0.1, 0, 0.6, 0.3}, func() int { return Roulette(random, []float64{1, 0, 6, 3}) })
}

func TestTournamentTakesTheBestDrawn(t *testing.T) {
	random := engine.NewRandom(1, 0)
	expectShares(t, []float64{5.0 / 9, 3.0 / 9, 1.0 / 9}, func() int { return Tournament(random, []int{0, 1, 2}, 2) })
}

func TestReplaceWorstKeepsTheOrderAndTakesEvenAWorseChild(t *testing.T) {
	members := Sorted{{Cost: 1}, {Cost: 5}, {Cost: 7}}
	first, second := members.ReplaceWorst(&Member{Cost: 3}), members.ReplaceWorst(&Member{Cost: 9})
	if got := []engine.Cost{members[0].Cost, members[1].Cost, members[2].Cost, first.Cost, second.Cost}; !slices.Equal(got, []engine.Cost{1, 3, 9, 7, 5}) {
		t.Errorf("members and those replaced cost %v", got)
	}
}

func TestExpressMatchesAsManyRoomsAsPossible(t *testing.T) {
	b := testproject.Bare(1, 2)
	b.UseRuleSet(timetable.Exams)
	b.Room("Plain", 30)
	b.Room("Lab", 30, "bench")
	b.Section("Talk", "1").Place(1, 0, 0, "Lab")
	b.Section("Practical", "1").Features("bench").Place(1, 0, 1, "Lab")
	b.Section("Third", "1").Place(1, 0, 1, "Plain")
	state := teststate.Of(b.Project)
	child := teststate.Saved(state)

	child.Start[1] = 0
	Express(state, child)
	if talk, practical := state.Rooms[state.Room(0)].Name, state.Rooms[state.Room(1)].Name; talk != "Plain" || practical != "Lab" || state.Cost() != 0 {
		t.Errorf("the talk is in %s and the practical in %s, at the cost %+v", talk, practical, state.Cost().Plain())
	}
	Assign(state.Problem, child, 2, 0)
	if Express(state, child); state.Cost() != engine.HardUnit {
		t.Errorf("three meetings in two rooms cost %+v, want one without a room", state.Cost().Plain())
	}
}
