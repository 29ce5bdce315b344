package guided

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
	"github.com/termweave/termweave/solver/internal/population"
)

// Breeder makes and improves children in one state.
type Breeder struct {
	*moves.Maker
	*Settings
	stop  func() bool
	child engine.Solution
	// order is the movable meetings, in the order of the local search.
	order []int32
	// roomless lists the meetings that matching found no room for, and waiting those that a move may seat.
	roomless, waiting []int32
	// hopeless marks the starts where the meeting being improved is sure to clash.
	hopeless  []bool
	stepsLeft int
	penalties []engine.Cost
	slots     []int32
}

// NewBreeder returns a breeder whose local searches end early when stop returns true.
func (s *Settings) NewBreeder(state *engine.State, random *engine.Random, stop func() bool) *Breeder {
	b := &Breeder{Maker: moves.New(state, random), Settings: s, stop: stop, order: slices.Clone(state.Movable), penalties: make([]engine.Cost, state.Slots), hopeless: make([]bool, state.Slots)}
	for slot := range state.Slots {
		b.slots = append(b.slots, slot)
	}
	state.Save(&b.child)
	return b
}

// Randomize gives every meeting a random start, and rooms by matching.
func (b *Breeder) Randomize() { b.assemble(nil, 0) }

// Guide makes a child whose share Beta of the meetings, drawn at random, are
// placed as the memory has them. The rest, and those it lacks, are placed at random.
func (b *Breeder) Guide(memory Memory) { b.assemble(memory, share(b.Beta, len(b.order))) }

func (b *Breeder) assemble(memory Memory, remembered int) {
	b.Random.Shuffle(b.order)
	for i, m := range b.order {
		if i < remembered && len(memory[m]) > 0 {
			population.Inherit(b.Problem, b.child, *memory[m][b.Random.Below(len(memory[m]))], m)
		} else {
			population.Assign(b.Problem, b.child, m, b.Random.Pick(b.Meetings[m].Starts))
		}
	}
	population.Express(b.State, b.child)
}

// Cross makes a child that has each meeting's start from either parent.
func (b *Breeder) Cross(parents [2]engine.Solution) {
	for _, m := range b.Movable {
		population.Inherit(b.Problem, b.child, parents[b.Random.Below(2)], m)
	}
	population.Express(b.State, b.child)
}

// Mutate makes, with the chance MutationRate, a random move in a random neighbourhood, whatever it costs.
func (b *Breeder) Mutate() {
	if b.Random.Float() >= b.MutationRate {
		return
	}
	const mostTries = 20
	neighbourhood := 1 + b.Random.Below(b.Neighbourhoods)
	for range mostTries {
		if move := b.randomMove(neighbourhood); b.Allowed(move) {
			b.force(move)
			population.MatchRooms(b.State)
			return
		}
	}
}

func (b *Breeder) randomMove(neighbourhood int) moves.Move {
	n := len(b.order)
	i, j, k := b.Random.Below(n), b.Random.Below(n), b.Random.Below(n)
	switch m := b.order[i]; neighbourhood {
	case 1:
		return b.Transfer(m, b.Random.Pick(b.Meetings[m].Starts))
	case 2:
		return b.Swap(m, b.order[j])
	case 3:
		return b.Rotate(m, b.order[j], b.order[k])
	default:
		return b.swapConsecutive(i, j)
	}
}

// swapConsecutive is N4 for the two meetings from i in the order and the two from j, or nil when they share one.
func (b *Breeder) swapConsecutive(i, j int) moves.Move {
	n := len(b.order)
	if i == j || (i+1)%n == j || (j+1)%n == i {
		return nil
	}
	return b.SwapPairs(b.order[i], b.order[(i+1)%n], b.order[j], b.order[(j+1)%n])
}

// force makes a move even if it clashes or leaves a meeting without a room.
func (b *Breeder) force(move moves.Move) {
	for _, step := range move {
		b.Place(step.Meeting, step.Start)
	}
	for _, step := range move {
		b.Seat(step.Meeting)
	}
}
