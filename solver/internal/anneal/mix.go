package anneal

import "slices"

var (
	reorderShare = 2.0
	transferShare, swapShare, roomShare, chainShare, roomChainShare, cycleShare, rebuildShare = 2.0, 1.0, 0.5, 2.0, 2.0, 2.0, 2.0
)

// mix shares a round's work between the moves that can help in this problem.
// The shares are fixed: going by acceptance would starve the long chains, whose
// rare successes are the ones that count.
func (a *Annealer) mix() []move {
	s := a.state
	any := func(has func(m int32) bool) bool { return slices.ContainsFunc(s.Movable, has) }
	hasRooms := any(func(m int32) bool { return s.Meetings[m].Bookings > 0 })
	roomsMatter := any(func(m int32) bool { return s.Meetings[m].RoomMatters })
	awkward := !s.UnitLengths || any(func(m int32) bool { return s.Meetings[m].Tied() })

	var moves []move
	var shares []float64
	var total float64
	add := func(helps bool, share float64, try func(int32) bool) {
		if helps {
			moves, shares, total = append(moves, move{try: try}), append(shares, share), total+share
		}
	}
	add(true, transferShare, a.transfer)
	add(true, swapShare, a.swap)
	add(true, chainShare, a.chain)
	add(true, cycleShare, a.cycle)
	add(hasRooms, roomChainShare, a.chainKeepingRooms)
	add(roomsMatter, roomShare, a.changeRoom)
	add(s.CanOrderSlots(), reorderShare, a.reorder)
	add(awkward, rebuildShare, a.rebuild)
	for i := range moves {
		moves[i].work = int64(RoundWork * shares[i] / total)
	}
	return moves
}
