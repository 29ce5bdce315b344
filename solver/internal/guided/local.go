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
	for i, unhelped := 0, 0; unhelped < len(b.order) && b.stepsLeft > 0 && !b.Stopped(); i = (i + 1) % len(b.order) {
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
		return !made && b.stepsLeft > 0 && !b.Stopped()
	})
	return made
}

// eachMove yields N1 from the next start on, then N2, N3 and perhaps N4 with the next meetings in the order.
func (b *Breeder) eachMove(i int, yield func(moves.Move) bool) {
	m, n := b.order[i], len(b.order)
	if !b.eachTransfer(m, yield) {
		return
	}
	after := func(distance int) int32 {
		if i+distance >= n {
			return b.order[i+distance-n]
		}
		return b.order[i+distance]
	}
	// A meeting without conflicts can only go where the one that it displaces is all that is in its way.
	selective := b.counting == movesMade && !b.isInfeasible(m)
	for _, start := range b.Meetings[m].Starts {
		b.hopeless[start] = selective && b.InTheWay(m, start) > int(b.Meetings[m].Length)
	}
	hopeful := func(displaced int32) bool { return !b.hopeless[b.Start(displaced)] }
	for d := 1; d < n; d++ {
		if hopeful(after(d)) && !yield(b.Swap(m, after(d))) {
			return
		}
	}
	for d := 1; d < n-1; d++ {
		second, third := after(d), after(d+1)
		if hopeful(second) && !yield(b.Rotate(m, second, third)) || hopeful(third) && !yield(b.Rotate(m, third, second)) {
			return
		}
	}
	for d := 2; d < n-1 && b.Neighbourhoods > 3; d++ {
		if hopeful(after(d)) && !yield(b.SwapPairs(m, after(1), after(d), after(d+1))) {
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

// lowersHard makes a move if it leaves fewer conflicts, which the papers count as
// pairs of meetings that clash and meetings without a room. They know no other hard
// rule: a meeting that breaks only such rules may make any move that mends one and adds no conflict.
func (b *Breeder) lowersHard(move moves.Move) bool {
	m, most := move[0].Meeting, -1
	if b.Complete(m) && !b.Blocked(m, b.Start(m)) {
		most = 0
	}
	change := b.ClashChange(move)
	if change-min(len(move), len(b.roomless)) > most {
		return false
	}
	if change -= b.listWaiting(move); change > most {
		return false
	}
	if change += b.RoomlessAfter(move, b.waiting); change > most {
		return false
	}
	hard, mark := b.Cost().Hard(), b.Mark()
	b.force(move)
	for _, other := range b.waiting {
		b.Seat(other)
	}
	if change == 0 && b.Cost().Hard() >= hard {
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

// listWaiting lists the other roomless meetings in the periods that the move
// leaves, and returns their number with that of the move's own.
func (b *Breeder) listWaiting(move moves.Move) (roomless int) {
	b.waiting = b.waiting[:0]
	for _, step := range move {
		if !b.Complete(step.Meeting) {
			roomless++
		}
		from := b.Start(step.Meeting)
		until := from + b.Meetings[step.Meeting].Length
		for _, m := range b.roomless {
			if start := b.Start(m); start < until && from < start+b.Meetings[m].Length && !slices.Contains(b.waiting, m) &&
				!slices.ContainsFunc(move, func(own engine.Step) bool { return own.Meeting == m }) {
				b.waiting = append(b.waiting, m)
			}
		}
	}
	return roomless + len(b.waiting)
}

func (b *Breeder) listRoomless(among []int32) {
	b.roomless = slices.DeleteFunc(append(b.roomless[:0], among...), b.Complete)
}
