package feasible

import (
	"context"
	"slices"
	"sync"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// Answer says whether some meetings can all be placed.
type Answer uint8

// Yes and No are both certain.
const (
	Unknown Answer = iota
	Yes
	No
)

// Prover decides sets of one project's meetings. The meetings outside a set are
// left out, and so is any rule that they might yet satisfy, so a No holds for the whole project.
// Work is counted as the engine counts it, which makes the answers repeatable.
type Prover struct {
	ctx         context.Context
	index       *timetable.Index
	times, full func() *descent
}

// NewProver returns a prover under the hard rules that keep accepts.
func NewProver(ctx context.Context, index *timetable.Index, keep func(*timetable.Rule) bool) *Prover {
	p := &Prover{ctx: ctx, index: HardOnly(index, keep)}
	p.full = sync.OnceValue(func() *descent { return newDescent(ctx, p.index) })
	if p.times = p.full; len(index.Project.Rooms) > 0 {
		p.times = sync.OnceValue(func() *descent { return newDescent(ctx, withoutRooms(p.index)) })
	}
	return p
}

// ProveTimes searches exhaustively, as though no meeting needed a room.
func (p *Prover) ProveTimes(set []int32, work int64) Answer { return p.times().decide(set, work) }

// Prove searches exhaustively. Times come first, because a search that chose
// rooms too would meet each dead end of time once for every choice of rooms.
func (p *Prover) Prove(set []int32, work int64) Answer {
	if answer := p.ProveTimes(set, work); answer == No || len(p.index.Project.Rooms) == 0 {
		return answer
	}
	return p.full().decide(set, work)
}

// Sets larger than this are seldom settled exhaustively.
const mostProved = 150

// Decide is Prove followed, if that settles nothing, by Find.
func (p *Prover) Decide(set []int32, work int64) Answer {
	if len(set) <= mostProved {
		if answer := p.Prove(set, work); answer != Unknown {
			return answer
		}
	}
	if _, found := p.Find(set, work, 1); found {
		return Yes
	}
	return Unknown
}

// Find seeks a timetable for the set as the solver would. It returns the best it saw, and whether that keeps every rule.
// The state is nil if the context ended before the search began.
func (p *Prover) Find(set []int32, work int64, seed uint64) (*engine.State, bool) {
	part := variant(p.index)
	part.Project.Timetable = timetable.Timetable{}
	free := make([]bool, len(part.Meetings))
	for _, m := range set {
		// A free meeting's placement may give it a time that it would not otherwise have.
		id := part.Meetings[m].ID
		free[m] = !Locked(p.index, m)
		if at, placed := p.index.Project.Timetable[id]; placed {
			part.Project.Timetable[id] = at
		}
	}
	state := newState(p.ctx, part, func(id timetable.MeetingID) bool { return !free[part.Position(id)] })
	if state == nil {
		return nil, false
	}
	best := Complete(p.ctx, state, work, seed)
	state.Load(best)
	if slices.ContainsFunc(set, func(m int32) bool { return !state.Complete(m) }) {
		return state, false
	}
	left := len(part.Meetings) - len(set)
	return state, state.Cost().Hard() == left || left > 0 && p.full().accepts(set, state.Timetable(best))
}
