package adjust

import (
	"slices"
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

func TestLocksSwapsAndRooms(t *testing.T) {
	p := testproject.New()
	p.Room("Hall", 50)
	p.Room("Den", 5)
	long := p.Section("A", "2").Terms("T").Size(20).Place(1, 0, 0, "Hall").Meeting(1)
	short := p.Section("B", "1").Terms("T").Place(1, 0, 2, "Den").Meeting(1)
	x, both := timetable.NewIndex(p.Project), []timetable.MeetingID{long, short}
	board := func(t timetable.Timetable) *Board { return NewBoard(x, t, new(x.Score(t))) }

	plan := NewPlan(board(p.Timetable), long, timetable.Holder{})
	if after := plan.Apply(plan.Canonical(Aim{Slot{Start: 2}, short})); after[short].Start != 0 || after[long].Start != 1 {
		t.Errorf("neighbours do not turn round: %v", after)
	}
	if offers := OfferRooms(x, p.Timetable, long); !offers[0].Usable() || offers[1].Name != "Den" || !offers[1].TooSmall {
		t.Errorf("rooms %+v", offers)
	}
	locked := board(board(p.Timetable).Locked(both[:1], true))
	if rest, taken := locked.Without(both); len(rest) != 1 || !slices.Equal(taken, both[1:]) || locked.AllLocked(both) || !locked.AllLocked(both[:1]) {
		t.Errorf("%v stay and %v go", rest, taken)
	}
}
