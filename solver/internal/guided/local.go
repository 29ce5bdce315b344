package guided

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/moves"
)

// LocalSearch is the two-phase search of GSGA, and with N4 the LS1 of GSNSGA.
// It first lowers hard violations, blind to soft ones, and then, only if none
// is left, the soft cost.
func (b *Breeder) LocalSearch() {
	b.Random.Shuffle(b.order)
	b.stepsLeft = b.stepsFor(len(b.order), len(b.Index.Project.Students))
	b.listRoomless(b.order)
	b.descend(b.isInfeasible, b.lowersHard)
	if !slices.ContainsFunc(b.order, b.isInfeasible) {
		b.descend(func(m int32) bool { return b.Penalty(m) > 0 }, b.lowersCost)
	}
}

func (b *Breeder) isInfeasible(m int32) bool { return b.Penalty(m) >= engine.HardUnit }

// descend improves each meeting that offends for as long as it can, and goes round again while that helps any.
func (b *Breeder) descend(offends func(m int32) bool, makes func(moves.Move) bool) {
	for i, unhelped := 0, 0; unhelped < len(b.order) && b.stepsLeft > 0; i = (i + 1) % len(b.order) {
		unhelped++
		for offends(b.order[i]) && b.stepsLeft > 0 && !b.stop() && b.improve(i, makes) {
			b.Commit()
			unhelped = 0
		}
	}
}

// improve tries the moves of the ith meeting in the papers' strict order, and reports whether it made one.
func (b *Breeder) improve(i int, makes func(moves.Move) bool) bool {
	made := false
	b.eachMove(i, func(move moves.Move) bool {
		if !b.Allowed(move) {
			return true
		}
		if made = makes(move); made || b.counting == movesTried {
			b.stepsLeft--
		}
		return !made && b.stepsLeft > 0
	})
	return made
}

// eachMove yields N1 from the next start on, then N2, N3 and perhaps N4 with the next meetings in the order.
func (b *Breeder) eachMove(i int, yield func(moves.Move) bool) {
	m, n := b.order[i], len(b.order)
	if !b.eachTransfer(m, yield) {
		return
	}
	after := func(distance int) int {
		if i+distance >= n {
			return i + distance - n
		}
		return i + distance
	}
	for d := 1; d < n; d++ {
		if !yield(b.Swap(m, b.order[after(d)])) {
			return
		}
	}
	for d := 1; d < n-1; d++ {
		if second, third := b.order[after(d)], b.order[after(d+1)]; !yield(b.Rotate(m, second, third)) || !yield(b.Rotate(m, third, second)) {
			return
		}
	}
	for d := 2; d < n-1 && b.Neighbourhoods > 3; d++ {
		if !yield(b.SwapPairs(m, b.order[after(1)], b.order[after(d)], b.order[after(d+1)])) {
			return
		}
	}
}

func (b *Breeder) eachTransfer(m int32, yield func(moves.Move) bool) bool {
	starts := b.Meetings[m].Starts
	at, _ := slices.BinarySearch(starts, b.Start(m))
	for d := 1; d < len(starts); d++ {
		if !yield(b.Transfer(m, starts[(at+d)%len(starts)])) {
			return false
		}
	}
	return true
}

// lowersCost makes a move in a feasible timetable if it stays feasible and costs less.
func (b *Breeder) lowersCost(move moves.Move) bool {
	return b.KeepsClashFree(move) && b.Price(move, -1) < 0 && b.Apply(move, -1)
}

// lowersHard makes a move if it leaves fewer conflicts, which the papers count
// as pairs of meetings that clash and meetings without a room; or as many, and fewer hard violations.
func (b *Breeder) lowersHard(move moves.Move) bool {
	conflicts := b.ClashChange(move)
	if conflicts > min(len(move), len(b.roomless)) {
		return false
	}
	waiting := b.waitingFor(move)
	if conflicts > len(waiting) {
		return false
	}
	hard, mark := b.Cost().Hard(), b.Mark()
	conflicts -= b.lackingRooms(move, waiting)
	b.force(move)
	for _, m := range waiting {
		b.Seat(m)
	}
	if conflicts += b.lackingRooms(move, waiting); conflicts > 0 || conflicts == 0 && b.Cost().Hard() >= hard {
		b.Undo(mark)
		return false
	}
	for _, step := range move {
		if !slices.Contains(b.roomless, step.Meeting) {
			b.roomless = append(b.roomless, step.Meeting)
		}
	}
	b.listRoomless(b.roomless)
	return true
}

// waitingFor lists the roomless meetings in the periods that the move leaves.
func (b *Breeder) waitingFor(move moves.Move) []int32 {
	b.waiting = b.waiting[:0]
	for _, m := range b.roomless {
		start, length := b.Start(m), b.Meetings[m].Length
		for _, step := range move {
			if from := b.Start(step.Meeting); from < start+length && start < from+b.Meetings[step.Meeting].Length {
				b.waiting = append(b.waiting, m)
				break
			}
		}
	}
	return b.waiting
}

// lackingRooms counts the meetings without a room in the move and among those waiting, each once.
func (b *Breeder) lackingRooms(move moves.Move, waiting []int32) (n int) {
	for _, m := range waiting {
		if !b.Complete(m) {
			n++
		}
	}
	for _, step := range move {
		if !b.Complete(step.Meeting) && !slices.Contains(waiting, step.Meeting) {
			n++
		}
	}
	return n
}

func (b *Breeder) listRoomless(among []int32) {
	b.roomless = slices.DeleteFunc(append(b.roomless[:0], among...), b.Complete)
}
