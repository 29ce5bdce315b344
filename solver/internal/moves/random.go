package moves

import (
	"math"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/population"
)

// The methods here draw a move for a clash-free timetable, and return nil when they find none.

// A draw gives up after so many infeasible tries. Tries of whole slots cost far more.
const mostTries, mostSlotTries = 200, 5

// RandomTransfer moves a random meeting to a random feasible start.
func (k *Maker) RandomTransfer() Move {
	for range mostTries {
		m := k.Random.Pick(k.Movable)
		if start := k.Random.Pick(k.Meetings[m].Starts); k.mayTransfer(m, start) {
			return k.Transfer(m, start)
		}
	}
	return nil
}

func (k *Maker) mayTransfer(m, start int32) bool {
	return !k.Blocked(m, start) && k.Feasible(k.Transfer(m, start))
}

// RandomSwap exchanges the starts of two random meetings.
func (k *Maker) RandomSwap() Move {
	for range mostTries {
		if a, b := k.Random.Pick(k.Movable), k.Random.Pick(k.Movable); k.mayReplace(a, b) && k.mayReplace(b, a) && k.Feasible(k.Swap(a, b)) {
			return k.move
		}
	}
	return nil
}

// mayReplace is a quick test that at most one meeting is in a's way at b's start.
func (k *Maker) mayReplace(a, b int32) bool {
	meeting := &k.Meetings[a]
	return meeting.Allows(k.Start(b)) && k.InTheWay(a, k.Start(b)) <= int(meeting.Length)
}

// RandomDoubleSwap exchanges the starts of four random meetings, two by two.
func (k *Maker) RandomDoubleSwap() Move {
	k.held = append(k.held[:0], k.RandomSwap()...)
	second := k.RandomSwap()
	if len(k.held) == 0 || second == nil {
		return nil
	}
	a, c, b, d := k.held[0].Meeting, k.held[1].Meeting, second[0].Meeting, second[1].Meeting
	if a == b || a == d || c == b || c == d || !k.Feasible(k.SwapPairs(a, b, c, d)) {
		return nil
	}
	return k.move
}

// RandomSlotSwap exchanges the meetings of two random slots. Whether they clash
// with a longer or fixed meeting, or lack a room, is left to the caller.
func (k *Maker) RandomSlotSwap() Move { return k.randomSlotMove(k.SwapSlots) }

// RandomSlotShift is RandomSlotSwap for ShiftSlots.
func (k *Maker) RandomSlotShift() Move { return k.randomSlotMove(k.ShiftSlots) }

func (k *Maker) randomSlotMove(build func(first, last int32) Move) Move {
	for range mostSlotTries {
		a, b := int32(k.Random.Below(int(k.Slots))), int32(k.Random.Below(int(k.Slots)))
		if move := build(min(a, b), max(a, b)); k.Allowed(move) {
			return move
		}
	}
	return nil
}

// WorstOfSample returns the meeting with the highest penalty in a random share of the movable ones.
func (k *Maker) WorstOfSample(share float64) int32 {
	worst, highest := int32(engine.None), engine.Cost(-1)
	for i := range max(1, int(math.Round(share*float64(len(k.sample))))) {
		j := i + k.Random.Below(len(k.sample)-i)
		k.sample[i], k.sample[j] = k.sample[j], k.sample[i]
		if penalty := k.Penalty(k.sample[i]); penalty > highest && k.Start(k.sample[i]) != engine.None || worst == engine.None {
			worst, highest = k.sample[i], penalty
		}
	}
	return worst
}

// ToRandomStart moves the meeting to a random one of its other feasible starts.
func (k *Maker) ToRandomStart(m int32) Move {
	k.starts = append(k.starts[:0], k.Meetings[m].Starts...)
	k.Random.Shuffle(k.starts)
	for _, start := range k.starts {
		if k.mayTransfer(m, start) {
			return k.Transfer(m, start)
		}
	}
	return nil
}

// ToCheapestStart moves the meeting to the cheapest of its other feasible starts.
func (k *Maker) ToCheapestStart(m int32) Move {
	best, least := int32(engine.None), engine.Unbounded
	for _, start := range k.Meetings[m].Starts {
		if k.mayTransfer(m, start) && !k.Stopped() {
			if change := k.Price(k.Transfer(m, start), least); change < least {
				best, least = start, change
			}
		}
	}
	if best == engine.None {
		return nil
	}
	return k.Transfer(m, best)
}

// CrowdedChain draws two slots by their enrolments, and returns the Kempe chain
// of the meeting in the first that conflicts with most in the second.
func (k *Maker) CrowdedChain() Move {
	clear(k.slotSizes)
	for _, m := range k.Movable {
		if start := k.Start(m); start != engine.None {
			k.slotSizes[start] += float64(max(1, k.Index.Meetings[m].Size))
		}
	}
	from := int32(population.Roulette(k.Random, k.slotSizes))
	k.slotSizes[from] = 0
	to := int32(population.Roulette(k.Random, k.slotSizes))
	if m := k.MostConflicted(from, to); m != engine.None && from != to {
		return k.Chain(m, to, len(k.Movable))
	}
	return nil
}

// MostConflicted returns the movable meeting starting in one slot that most meetings would block in another, or None.
func (k *Maker) MostConflicted(from, to int32) int32 {
	chosen, most, ties := int32(engine.None), -1, 0
	for _, m := range k.Movable {
		if k.Start(m) != from || !k.Meetings[m].Allows(to) {
			continue
		}
		k.blockers = k.AppendBlockers(k.blockers[:0], m, to)
		if len(k.blockers) > most {
			most, ties = len(k.blockers), 0
		}
		if len(k.blockers) == most {
			if ties++; k.Random.Below(ties) == 0 {
				chosen = m
			}
		}
	}
	return chosen
}
