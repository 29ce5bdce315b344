package engine_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

func TestTheScorersAgreeOnOptionalRooms(t *testing.T) {
	without := 0
	for seed := range uint64(projects) {
		project := testproject.Random(seed)
		for i := 0; i < len(project.Sections); i += 2 {
			project.Sections[i].Tags = append(project.Sections[i].Tags, timetable.RoomOptionalTag)
		}
		index, placements := timetable.NewIndex(project), testproject.RandomTimetable(project, seed)
		for m, meeting := range index.Meetings {
			if at, placed := placements[meeting.ID]; placed && m%3 > 0 && meeting.RoomIsOptional() {
				at.Rooms, without = nil, without+1
				placements[meeting.ID] = at
			}
		}
		problem := engine.Compile(index, engine.Locked(project))
		state := problem.NewState()
		state.Load(problem.Read(placements))
		trial{T: t, State: state}.mustAgree("Load")
	}
	if without < projects/4 {
		t.Errorf("only %d meetings went without a room", without)
	}
}
