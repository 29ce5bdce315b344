package anneal

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// shares divides a round's work between the kinds of move. They are fixed: going
// by acceptance would starve the long moves, whose rare successes are the ones that count.
type shares struct {
	transfer, swap, room, chain, roomChain, cycle, rebuild, sweep, scatter, reorder float64
	// These are the moves off the grid.
	shift, shove, barge, restaff float64
}

// sharesFor favours cycles, but those exchange only meetings of one length and
// ignore links. Mending spends more on short moves, since its rules are slow to price.
func sharesFor(awkward, mending bool) shares {
	s := shares{transfer: 2, swap: 2.2, room: 0.5, chain: 1.4, roomChain: 1.8, cycle: 6, rebuild: 8, sweep: 6, scatter: 8, reorder: 2, shift: 1, shove: 3, barge: 2, restaff: 3}
	switch {
	case mending:
		s.transfer, s.swap, s.room, s.cycle, s.rebuild = 5, 3, 2, 4, 2
	case awkward:
		s.cycle = 2
	}
	return s
}

// mix returns the moves that can help in this problem, each with its work in a round.
func (a *Annealer) mix() []move {
	s := a.state
	some := func(has func(m int32) bool) bool { return slices.ContainsFunc(s.Movable, has) }
	hasRooms := some(func(m int32) bool { return s.Meetings[m].Bookings > 0 })
	roomsMatter := some(func(m int32) bool { return s.Meetings[m].RoomMatters })
	awkward := !s.UnitLengths || some(func(m int32) bool { return s.Meetings[m].Tied() })
	share := sharesFor(awkward, a.mending)
	if s.Can(engine.Sweeps) && !a.mending && !some(func(m int32) bool { return s.Meetings[m].Tied() }) {
		// Only the few long meetings need rebuilding.
		share = sharesFor(false, false)
		share.rebuild = 1
	}

	var moves []move
	var total int64
	add := func(helps bool, share float64, try func(int32) bool) {
		if work := int64(share * RoundWork); helps {
			moves, total = append(moves, move{try: try, work: work}), total+work
		}
	}
	if s.OnGrid() {
		add(true, share.transfer, a.transfer)
		add(true, share.swap, a.swap)
		add(true, share.cycle, a.cycle)
		add(!s.Can(engine.Sweeps) || !s.UnitLengths, share.chain, a.chain)
		add(s.Can(engine.Sweeps), share.sweep, a.sweep)
		add(s.Can(engine.Sweeps), share.scatter, a.scatter)
		add(s.Can(engine.SlotOrders), share.reorder, a.reorder)
		add(hasRooms, share.roomChain, a.chainKeepingRooms)
		add(roomsMatter, share.room, a.changeRoom)
		add(awkward, share.rebuild, a.rebuild)
	} else if len(s.Movable) > 0 {
		add(true, share.shift, a.shift)
		add(true, share.shove, a.shove)
		add(true, share.barge, a.barge)
	}
	if work := int64(share.restaff * RoundWork); len(s.Posts()) > 0 {
		moves, total = append(moves, move{alone: a.restaff, work: work}), total+work
	}
	for i := range moves {
		moves[i].work = moves[i].work * RoundWork / total
	}
	return moves
}
