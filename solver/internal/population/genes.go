package population

import "github.com/termweave/termweave/solver/internal/engine"

// Copy makes one solution the same as another, reusing its memory.
func Copy(into *engine.Solution, from engine.Solution) {
	into.Start, into.Room = append(into.Start[:0], from.Start...), append(into.Room[:0], from.Room...)
}

// Inherit gives the child a meeting's start and rooms in the parent.
func Inherit(problem *engine.Problem, child, parent engine.Solution, m int32) {
	child.Start[m] = parent.Start[m]
	copy(rooms(problem, child, m), rooms(problem, parent, m))
}

// Assign gives a meeting a start, and leaves its rooms to Express.
func Assign(problem *engine.Problem, child engine.Solution, m, start int32) {
	child.Start[m] = start
	own := rooms(problem, child, m)
	for k := range own {
		own[k] = engine.None
	}
}

func rooms(problem *engine.Problem, solution engine.Solution, m int32) []int32 {
	meeting := &problem.Meetings[m]
	return solution.Room[meeting.FirstBooking:][:meeting.Bookings]
}

// Express loads a child into the state and matches rooms to it. A meeting keeps
// the rooms that it inherited unless another has them too. One for which
// matching finds none stays without, which is a hard violation.
func Express(state *engine.State, child engine.Solution) {
	state.Load(child)
	if len(child.Room) == 0 {
		return
	}
	for _, m := range state.Movable {
		if state.RoomClashes(m) {
			state.Vacate(m)
		}
	}
	MatchRooms(state)
}

// MatchRooms seats as many as it can of the placed meetings that lack a room, and commits.
func MatchRooms(state *engine.State) {
	for _, m := range state.Movable {
		if !state.Complete(m) && state.Start(m) != engine.None && !state.Stopped() {
			state.Seat(m)
		}
	}
	state.Commit()
}
