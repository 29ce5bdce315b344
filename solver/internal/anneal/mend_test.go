package anneal

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
)

func TestMendingLeavesItsBestAndNeverAWorse(t *testing.T) {
	gains := 0
	for seed := range uint64(120) {
		w := constructed(testproject.Random(seed), seed, 25).worker
		before := w.Cost().Hard()
		NewMender(w).Mend(1)
		var end engine.Solution
		w.Save(&end)
		switch after := w.Index.Cost(w.Timetable(end)); {
		case after != w.Cost().Plain() || after.Hard > before:
			t.Fatalf("seed %d: from %d hard violations to %v, which the engine calls %v", seed, before, after, w.Cost().Plain())
		case after.Hard < before:
			gains++
		}
	}
	if gains == 0 {
		t.Error("no timetable got better")
	}
}

func TestStressChangesWeightsButNotTheCountOfViolations(t *testing.T) {
	stressed := 0
	for seed := range uint64(120) {
		a := constructed(testproject.Random(seed), seed, 1)
		if len(a.state.Movable) == 0 {
			continue
		}
		var solution engine.Solution
		a.state.Save(&solution)
		hard := a.state.NewHardState()
		hard.Load(solution)
		mending := newOn(a.worker, hard, true)
		for range 3 {
			hard.Stress(engine.HardUnit, stressKept)
			mending.temperature = float64(engine.HardUnit)
			mending.round()
			hard.Save(&solution)
			if want := hard.Index.Cost(hard.Timetable(solution)).Hard; hard.Unstressed() != want {
				t.Fatalf("seed %d: the engine counts %d violations and the plain scorer %d", seed, hard.Unstressed(), want)
			}
		}
		if hard.Cost().Hard() > hard.Unstressed() {
			stressed++
		}
	}
	if stressed == 0 {
		t.Error("no broken rule grew heavier")
	}
}
