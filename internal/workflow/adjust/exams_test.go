package adjust

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestASwappedExamTakesRoomsUntilAllAreSeated(t *testing.T) {
	b := testproject.New()
	b.Sittings([]int{9, 14})
	b.Room("Hall", 60)
	b.Room("B1", 42)
	b.Room("B2", 30)
	b.Section("Large", "1").Terms("Y1").Place(1, 0, 0, "Hall", "B1", "B2").Data().Size = 110
	b.Section("Small", "1").Terms("Y1").Place(1, 0, 1, "B2").Data().Size = 20
	x := timetable.NewIndex(b.Project)
	large, small := x.Meetings[0].ID, x.Meetings[1].ID
	after := NewPlan(NewBoard(x, b.Timetable, new(x.Score(b.Timetable))), large, timetable.Holder{}).Apply(Aim{Onto: small})
	if got := SeatsOf(x, after, large, after[large].Rooms).Say().String(); after[large].Start != 1 || got != "50 in Hall · 35 in B1 · 25 in B2" {
		t.Errorf("got %v: %s", after, got)
	}
	if split := SeatsOf(x, after, large, after[large].Rooms[:2]); split.Unseated != 8 {
		t.Errorf("two rooms give %s", split.Say())
	}
}
