package anneal

import "github.com/termweave/termweave/solver/internal/engine"

// transfer tries the meeting at its free starts, alone or in exchange for a meeting that has its room.
func (a *Annealer) transfer(m int32) bool {
	s, open := a.state, a.openings(m)
	if open.Free == 0 {
		return false
	}
	meeting, from, estimate, limit := &s.Meetings[m], s.Start(m), s.Estimate(m), a.limit()
	// Its own start takes a turn too, or a meeting with many choices could never stay at the best.
	for free := a.inTurn(open.First, estimate.Within(open.Free, limit)|1<<uint32(from-open.First)); free.rest != 0; {
		var moved bool
		switch start := free.next(); {
		case start == from:
			return false
		case estimate.At(start) > limit:
		case meeting.Bookings == 0:
			moved = a.try(limit, step(m, start))
		case meeting.RoomMatters && meeting.Bookings == 1:
			moved = a.transferToRoom(m, start, a.likelyRoom(m), limit)
		default:
			moved = a.transferToAnyRoom(m, start, limit)
		}
		if moved {
			return true
		}
	}
	return false
}

func (a *Annealer) transferToAnyRoom(m, start int32, limit engine.Cost) bool {
	s := a.state
	var roomIsFree bool
	if a.rivals, roomIsFree = s.AppendRoomRivals(a.rivals[:0], m, start); roomIsFree || !s.RoomsAreExclusive() {
		return a.try(limit, step(m, start))
	}
	for i, turn := 0, a.random.Below(len(a.rivals)); i < len(a.rivals); i++ {
		rival := a.rivals[(i+turn)%len(a.rivals)]
		if s.CanTrade(m, start, rival) && a.try(limit, step(m, start), step(rival, s.Start(m))) {
			return true
		}
	}
	return false
}

// swap tries the meeting in exchange for each neighbour that alone keeps it from a start.
func (a *Annealer) swap(m int32) bool {
	s, open, from, limit := a.state, a.openings(m), a.state.Start(m), a.limit()
	for single := a.inTurn(open.First, open.Single); single.rest != 0; {
		start := single.next()
		other := s.OnlyBlocker(m, start)
		if other == none || !s.CanTrade(m, start, other) || s.Meetings[m].Twin == s.Meetings[other].Twin {
			continue
		}
		if a.try(limit, a.stepInto(m, start, s.Room(other)), a.stepInto(other, from, s.Room(m))) {
			return true
		}
	}
	return false
}
