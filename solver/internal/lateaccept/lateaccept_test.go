package lateaccept

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
	"github.com/termweave/termweave/solver/internal/teststate"
)

// follow offers each candidate in turn, from the cost 100, and returns those accepted.
func follow(r rule, candidates ...engine.Cost) (accepted []engine.Cost) {
	current, best := engine.Cost(100), engine.Cost(100)
	for _, candidate := range candidates {
		if r.judge(current, candidate, best) {
			current, best, accepted = candidate, min(best, candidate), append(accepted, candidate)
		}
	}
	return accepted
}

func expect(t *testing.T, what string, got []engine.Cost, want ...engine.Cost) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s %v, want %v", what, got, want)
	}
}

func TestLAHCComparesWithTheCostOfSomeStepsBefore(t *testing.T) {
	// 95 and 100 meet the first cost, 91 meets 90, and 95 meets 95.
	expect(t, "accepted", follow(&late{newHistory(3, 100)}, 90, 95, 100, 91, 95), 90, 95, 100, 95)
}

func TestALARDComparesWithTheAverageOfThoseAccepted(t *testing.T) {
	expect(t, "accepted", follow(&average{newHistory(2, 100)}, 80, 91, 90, 86, 85), 80, 90, 85)
}

func TestARDAAcceptsANewBestOrLessThanTheAverage(t *testing.T) {
	a := &adaptive{history: newHistory(2, 100), idleLimit: 10}
	expect(t, "accepted", follow(a, 80, 100, 90, 95, 94), 80, 90, 94)
	expect(t, "the list, which a new best does not enter, is", a.costs, 90, 94)
}

func TestARDARaisesItsThresholdByTheCommonestGainsInTurn(t *testing.T) {
	a := &adaptive{history: newHistory(2, 100), idleLimit: 3}
	follow(a, 93, 91, 89, 200, 200)
	expect(t, "before the idle limit the list is", a.costs, 100, 100)
	a.judge(89, 200, 89)
	expect(t, "at the idle limit the list is", a.costs, 102, 102)
	a.judge(89, 200, 89)
	expect(t, "one rejection later the list is", a.costs, 109, 109)
	if !a.judge(89, 108, 89) || a.idle != 0 {
		t.Error("the raised threshold did not end the idleness")
	}
}

// verdict accepts everything or nothing.
type verdict bool

func (v verdict) judge(_, _, _ engine.Cost) bool { return bool(v) }

func newTestWalk(t *testing.T, d descent, onRejection rejection) *walk {
	return d.newWalk(moves.New(teststate.Constructed(t, teststate.Enrolments(), 1), engine.NewRandom(1, 0)), onRejection, verdict(true))
}

func TestTheFiveNeighbourhoods(t *testing.T) {
	w := newTestWalk(t, paperDescent, stay)
	for number, size := range map[int]int{1: 2, 2: 0, 3: 4, 4: 1, 5: 1} {
		var move moves.Move
		for range 50 {
			if move = w.neighbour(number); move != nil {
				break
			}
		}
		if !w.Feasible(move) || size > 0 && len(move) != size {
			t.Fatalf("NS%d gives %v", number, move)
		}
		if number == 2 {
			if moved := slices.Clone(move); !slices.Equal(moved, w.SwapSlots(w.Start(moved[0].Meeting), moved[0].Start)) {
				t.Errorf("NS2 gives %v, which is not two whole slots", moved)
			}
		}
	}
}

func TestRandomizedDescentTakesTheBestOfItsNeighbours(t *testing.T) {
	total := func(d descent) (sum engine.Cost) {
		w := newTestWalk(t, d, stay)
		for range 100 {
			if change, found := w.drawCandidate(); found {
				sum += change
			}
		}
		return sum
	}
	if best, single := total(paperDescent), total(descent{sample: 0.15}); best > single-300 {
		t.Errorf("the best of 25 changes the cost by %d in all, and single neighbours by %d", best, single)
	}
}

func TestOnlyARDAReturnsToTheBestAfterARejection(t *testing.T) {
	for onRejection, returns := range map[rejection]bool{returnToBest: true, stay: false} {
		w := newTestWalk(t, descent{sample: 0.15}, onRejection)
		for w.Cost() <= w.best.Cost {
			w.step()
		}
		w.rule = verdict(false)
		if w.step(); slices.Equal(teststate.Saved(w.State).Start, w.best.Start) != returns {
			t.Errorf("with rejection %d it is at the best: %t", onRejection, !returns)
		}
	}
}
