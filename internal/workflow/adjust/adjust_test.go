package adjust

import (
	"maps"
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

func TestEveryTimeOffTheGridIsPricedAsItIsScored(t *testing.T) {
	for seed := range uint64(25) {
		p := testproject.RandomOffGrid(seed)
		x, placed := timetable.NewIndex(p), testproject.RandomTimetable(p, seed)
		board := NewBoard(x, placed, new(x.Score(placed)))
		for _, meeting := range x.Meetings[:min(3, len(x.Meetings))] {
			plan := NewPlan(board, meeting.ID, timetable.Holder{})
			times := plan.Times()
			if stays := slices.ContainsFunc(times, func(t Time) bool { return plan.Stays(t.Slot) }); stays != board.Placed(meeting.ID) {
				t.Fatalf("seed %d, %v: its own time is among %v: %t", seed, meeting.ID, times, stays)
			}
			for _, time := range times {
				if got, want := plan.Judge(Aim{Slot: time.Slot}).Change, plan.targets[time.Slot].Change; got != want {
					t.Fatalf("seed %d, %v at %v: the scorer finds %+v, the engine %+v", seed, meeting.ID, time.Slot, got, want)
				}
			}
		}
	}
}

func TestAPresetInPlaceIsKeptByItsPlacement(t *testing.T) {
	for seed := range uint64(40) {
		p := testproject.RandomOffGrid(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		if err := PresetInPlace(slices.Collect(maps.Keys(p.Timetable)))(p); err != nil {
			t.Fatal(err)
		}
		if err := timetable.Invalid(p.Validate()); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		x := timetable.NewIndex(p)
		for id, at := range p.Timetable {
			if meeting := x.Meeting(id); !meeting.TimeIsPreset() || !x.KeepsPreset(meeting.Preset, x.Extent(meeting, at)) {
				t.Fatalf("seed %d: %s is preset %s", seed, x.Where(id, at), x.PresetText(*meeting.Preset))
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
