package adjust

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestEstimatesAgreeWithTheScorer(t *testing.T) {
	for seed := range uint64(25) {
		p := testproject.Random(seed)
		x := timetable.NewIndex(p)
		placed := testproject.RandomTimetable(p, seed)
		report := x.Score(placed)
		s := NewBoard(x, placed, &report)
		for _, meeting := range x.Meetings[:min(2, len(x.Meetings))] {
			plan := NewPlan(s, meeting.ID, timetable.Holder{})
			for slot, target := range plan.targets {
				if got := plan.Judge(Aim{Slot: slot}).Change; got != target.Change {
					t.Fatalf("seed %d, %v at %v: the scorer finds %+v, the engine %+v", seed, meeting.ID, slot, got, target.Change)
				}
			}
		}
	}
}
