package tabumemetic

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/construct"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
)

// Ejection gives up on what saturation degree left after so many steps a meeting.
const ejectionSteps = 200

// saturate builds a new clash-free timetable, blind to soft costs. The paper
// does not say what happens to a meeting with no start left; ejection places it.
func saturate(k *moves.Maker, stop func() bool) {
	k.Reset()
	colour(k, stop)
	builder := construct.New(k.State, k.Random)
	builder.Blind = true
	builder.CompleteOrFill(ejectionSteps*len(k.Movable), stop)
}

// colour gives the meeting with the fewest free starts, and among those the
// most conflicts, a random one of them, until none is left. It returns their order.
func colour(k *moves.Maker, stop func() bool) (order []int32) {
	waiting := slices.Clone(k.Movable)
	k.Random.Shuffle(waiting)
	free := make([]int, len(k.Meetings))
	var starts []int32
	list := func(m int32) {
		starts = starts[:0]
		for _, start := range k.Meetings[m].Starts {
			if !k.Blocked(m, start) {
				starts = append(starts, start)
			}
		}
		free[m] = len(starts)
	}
	for _, m := range waiting {
		if k.Stopped() {
			return nil
		}
		list(m)
	}
	for len(waiting) > 0 && !k.Stopped() && (len(waiting)%64 != 0 || !stop()) {
		next := 0
		for i, m := range waiting {
			if other := waiting[next]; free[m] < free[other] || free[m] == free[other] && len(k.Meetings[m].Neighbours) > len(k.Meetings[other].Neighbours) {
				next = i
			}
		}
		m := waiting[next]
		waiting, order = slices.Delete(waiting, next, next+1), append(order, m)
		list(m)
		k.Random.Shuffle(starts)
		placeAtFirst(k.State, m, starts)
		for _, other := range k.Meetings[m].Neighbours {
			if k.Start(other) == engine.None {
				list(other)
			}
		}
	}
	return order
}

// placeAtFirst places the meeting at the first of the starts where it finds rooms and breaks no hard rule.
func placeAtFirst(state *engine.State, m int32, starts []int32) {
	state.Commit()
	before := state.Cost()
	for _, start := range starts {
		if state.Stopped() || state.Move(m, start) && state.Cost().Hard() < before.Hard() {
			return
		}
		state.Undo(0)
	}
}
