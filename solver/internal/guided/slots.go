package guided

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/moves"
	"github.com/termweave/termweave/solver/internal/population"
)

// RelieveSlot is one round of LS2. It takes the slot with the highest penalty
// in a random share of the slots, tries a move in N1 for each of its meetings,
// and keeps the moves only if together they lower the cost, which it reports.
func (b *Breeder) RelieveSlot(sample float64) bool {
	worst := b.worstSlot(sample)
	before, mark := b.Cost(), b.Mark()
	for _, m := range b.order {
		if b.Start(m) == worst {
			b.transferIfNoWorse(m)
		}
	}
	if b.Cost() >= before {
		b.Undo(mark)
		return false
	}
	population.MatchRooms(b.State)
	return true
}

func (b *Breeder) worstSlot(sample float64) int32 {
	b.Random.Shuffle(b.slots)
	sampled := b.slots[:max(1, share(sample, len(b.slots)))]
	clear(b.penalties)
	for _, m := range b.Movable {
		if start := b.Start(m); slices.Contains(sampled, start) {
			b.penalties[start] += b.Penalty(m)
		}
	}
	worst := sampled[0]
	for _, slot := range sampled {
		if b.penalties[slot] > b.penalties[worst] {
			worst = slot
		}
	}
	return worst
}

// transferIfNoWorse moves the meeting to the first start where it has no clash and the timetable costs no more.
func (b *Breeder) transferIfNoWorse(m int32) {
	b.eachTransfer(m, func(move moves.Move) bool { return !b.Stopped() && (b.Blocked(m, move[0].Start) || !b.Apply(move, 0)) })
}
