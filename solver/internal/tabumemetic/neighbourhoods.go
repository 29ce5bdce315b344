package tabumemetic

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
)

const neighbourhoods = 9

// neighbour draws a move from Nbs1 to Nbs9, or nil.
func (e *evolution) neighbour(number int) moves.Move {
	switch number {
	case 1:
		return e.RandomSwap()
	case 2:
		return e.RandomTransfer()
	case 3:
		return e.RandomSlotSwap()
	case 4:
		return e.RandomSlotShift()
	case 5:
		return e.ToRandomStart(e.WorstOfSample(0.1))
	case 6:
		return e.ToRandomStart(e.WorstOfSample(0.2))
	case 7:
		return e.ToCheapestStart(e.WorstOfSample(0.1))
	case 8:
		return e.ToCheapestStart(e.WorstOfSample(0.2))
	default:
		return e.CrowdedChain()
	}
}

// try makes a move from the neighbourhood if it causes no clash and changes the cost by at most limit.
func (e *evolution) try(number int, limit engine.Cost) {
	move, price := e.neighbour(number), e.Price
	switch number {
	case 3, 4:
		price = e.PriceLarge
	case 9:
		price = e.PriceChain
	}
	// The price of a move that clashes means nothing, but Apply refuses it.
	if move != nil && price(move, limit) <= limit {
		e.Apply(move, limit)
	}
}

// tabuList keeps a neighbourhood for as long as it succeeds, and then rests it, first in, first out.
type tabuList struct {
	size    int
	resting []int
	// current is zero when a new one is to be chosen.
	current int
}

func (t *tabuList) choose(random *engine.Random) int {
	for t.current == 0 {
		if number := 1 + random.Below(neighbourhoods); !slices.Contains(t.resting, number) {
			t.current = number
		}
	}
	return t.current
}

func (t *tabuList) rest() {
	t.resting, t.current = append(t.resting, t.current), 0
	t.resting = slices.Delete(t.resting, 0, max(0, len(t.resting)-t.size))
}
