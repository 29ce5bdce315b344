package construct

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

func TestAMeetingThatWaitedBehindAllIsPromptAgain(t *testing.T) {
	b := testproject.Bare(1, 1)
	b.Section("C", "200x1")
	state := engine.Compile(timetable.NewIndex(b.Project), engine.Locked(b.Project)).NewState()
	builder := New(state, engine.NewRandom(1, 0))
	builder.Begin()
	m, lastPlaces := builder.waiting[0], 0
	for range 3 * (promptTurns + 1) {
		builder.waiting = slices.DeleteFunc(builder.waiting, func(other int32) bool { return other == m })
		if builder.wait(m); builder.waiting[0] == m {
			lastPlaces++
		}
	}
	if lastPlaces != 3 {
		t.Errorf("it waited behind all the others %d times in three rounds of turns", lastPlaces)
	}
}
