package solver_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestTargetsCostWhatThePlainScorerSays(t *testing.T) {
	for seed := range uint64(60) {
		project := testproject.Random(seed)
		index, placements := timetable.NewIndex(project), testproject.RandomTimetable(project, seed)
		meeting, now := index.Meetings[int(seed)%len(index.Meetings)], index.Cost(placements)
		targets := solver.NewAdvisor(index, placements).Targets(meeting.ID)
		if want := len(project.Week.Days) * max(0, len(project.Week.Periods)-meeting.Length+1); len(targets) != want {
			t.Fatalf("seed %d: there are %d targets, want %d", seed, len(targets), want)
		}
		for _, target := range targets {
			moved := maps.Clone(placements)
			moved[meeting.ID] = timetable.Placement{Day: target.Day, Start: target.Start, Rooms: target.Rooms}
			if got, want := index.Cost(moved), (timetable.Cost{Hard: now.Hard + target.Change.Hard, Soft: now.Soft + target.Change.Soft}); got != want {
				t.Fatalf("seed %d: %+v leads to %v, not %v", seed, target, got, want)
			}
		}
	}
}

func TestATargetKeepsTheRoomWhenItIsFree(t *testing.T) {
	b := testproject.New()
	small, large := b.Room("Small", 20), b.Room("Large", 90)
	dragged := b.Section("A", "1").Size(10).Place(1, 0, 0, "Large").Meeting(1)
	b.Section("B", "1").Size(10).Place(1, 0, 2, "Large")
	targets := solver.NewAdvisor(timetable.NewIndex(b.Project), b.Timetable).Targets(dragged)
	if !slices.Equal(targets[1].Rooms, []timetable.RoomID{large}) || !slices.Equal(targets[2].Rooms, []timetable.RoomID{small}) {
		t.Errorf("the targets are %+v", targets[:3])
	}
}
