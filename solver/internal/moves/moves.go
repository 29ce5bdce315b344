// Package moves holds the neighbourhoods of the published methods. The papers
// number them differently, but share most of them.
package moves

import "github.com/termweave/termweave/solver/internal/engine"

// Move is steps taken together. One that a Maker returns is good until its next call.
type Move = []engine.Step

// Maker makes moves for one state.
type Maker struct {
	*engine.State
	Random *engine.Random

	move, held Move
	// sample holds the movable meetings in any order; starts and blockers are scratch space.
	sample, starts, blockers []int32
	slotSizes                []float64
}

// New returns a maker for the state.
func New(state *engine.State, random *engine.Random) *Maker {
	return &Maker{State: state, Random: random, sample: append([]int32(nil), state.Movable...), slotSizes: make([]float64, state.Slots)}
}

func step(m, start int32) engine.Step {
	return engine.Step{Meeting: m, Start: start, Room: engine.None}
}

// Transfer sends a meeting to a start.
func (k *Maker) Transfer(m, start int32) Move {
	k.move = append(k.move[:0], step(m, start))
	return k.move
}

// Swap exchanges two meetings' starts.
func (k *Maker) Swap(a, b int32) Move {
	k.move = append(k.move[:0], step(a, k.Start(b)), step(b, k.Start(a)))
	return k.move
}

// Rotate sends a to b's start, b to c's and c to a's.
func (k *Maker) Rotate(a, b, c int32) Move {
	k.move = append(k.move[:0], step(a, k.Start(b)), step(b, k.Start(c)), step(c, k.Start(a)))
	return k.move
}

// SwapPairs exchanges the starts of a and b with those of c and d. The four must differ.
func (k *Maker) SwapPairs(a, b, c, d int32) Move {
	k.move = append(k.Swap(a, c), step(b, k.Start(d)), step(d, k.Start(b)))
	return k.move
}

// SwapSlots exchanges all the movable meetings that start in two slots.
func (k *Maker) SwapSlots(a, b int32) Move {
	k.move = k.move[:0]
	for _, m := range k.Movable {
		if start := k.Start(m); start == a || start == b {
			k.move = append(k.move, step(m, a+b-start))
		}
	}
	return k.move
}

// ShiftSlots sends the meetings of the first slot to the last, and those after it each a slot earlier.
func (k *Maker) ShiftSlots(first, last int32) Move {
	k.move = k.move[:0]
	for _, m := range k.Movable {
		if start := k.Start(m); start == first {
			k.move = append(k.move, step(m, last))
		} else if first < start && start <= last {
			k.move = append(k.move, step(m, start-1))
		}
	}
	return k.move
}

// Allowed reports whether the move sends every one of its meetings, and at
// least one, from a start to another that it may have.
func (k *Maker) Allowed(move Move) bool {
	for _, step := range move {
		if from := k.Start(step.Meeting); from == step.Start || from == engine.None || !k.Meetings[step.Meeting].Allows(step.Start) {
			return false
		}
	}
	return len(move) > 0
}

// NoHarm is the highest change in cost that adds no hard violation.
const NoHarm = engine.HardUnit/2 - 1

// Feasible reports whether the move is allowed, causes no clash and finds rooms.
func (k *Maker) Feasible(move Move) bool {
	return k.Allowed(move) && k.KeepsClashFree(move) && k.FindsRooms(move)
}
