package anneal

import (
	"math/bits"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// Off the grid, meetings seldom fit exactly into each other's places, so every move is a chain: a meeting
// takes a place, and each one in its way takes another in turn. What a step gains, the later ones may spend.

const (
	// The most meetings in the chain of a shove and of a barge, and the most that one step of a barge displaces.
	longestShove, longestBarge, widestBarge = 12, 12, 4
	// chainSlack is how far, in temperatures, a chain may exceed its limit on the way.
	chainSlack = 0.5
	// A step weighs the meetings in its way at so many starts, in so many rooms each, before it gives up.
	contestedStarts, contestedRooms = 12, 4
	// ownStartShare is how often a step tries first to change only its room.
	ownStartShare = 0.35
)

// shover is the memory of one chain.
type shover struct {
	lifted []lifted
	scan   engine.Scan
	// candidates and victims are scratch space.
	candidates, victims []int32
}

// lifted is a meeting of the chain, with the start that it had.
type lifted struct {
	meeting, start int32
	// least is what it is likely to cost in its cheapest place, which is below zero if leaving its own made a gap.
	least engine.Cost
}

// reach bounds a chain.
type reach struct {
	longest, widest int
}

// shift sends the meeting to a free place.
func (a *Annealer) shift(m int32) bool { return a.follow(m, reach{1, 0}) }

// shove is a chain in which each meeting displaces one other, and any that are linked to it.
func (a *Annealer) shove(m int32) bool { return a.follow(m, reach{longestShove, 1}) }

// barge is a chain in which each may displace several, as a long meeting must among short ones.
func (a *Annealer) barge(m int32) bool {
	return a.follow(m, reach{longestBarge, 2 + a.random.Below(widestBarge-1)})
}

func (a *Annealer) follow(first int32, within reach) bool {
	s := a.state
	if len(s.UsableStarts(first)) == 1 && len(s.AllowedRooms(first)) < 2 {
		return false
	}
	ceiling := s.Cost() + a.limit()
	a.lifted = a.lifted[:0]
	a.lift(first)
	if !a.placeLifted(ceiling, within, within.widest == 0) {
		s.Undo(0)
		return false
	}
	return true
}

// placeLifted reports whether the chain ends within the ceiling. Unless firstMayRest, the first meeting must displace another.
func (a *Annealer) placeLifted(ceiling engine.Cost, within reach, firstMayRest bool) bool {
	s := a.state
	for next := 0; next < len(a.lifted); next++ {
		// Those still waiting will cost at least their cheapest places.
		allowance := ceiling - s.Cost() + engine.HardUnit
		for _, waiting := range a.lifted[next+1:] {
			allowance += engine.HardUnit - waiting.least
		}
		own, slack := a.lifted[next], engine.Cost(chainSlack*a.temperature)
		s.Scan(own.meeting, &a.scan)
		mayRest := next > 0 || firstMayRest
		placed := mayRest && a.takeFreePlace(own, allowance) || len(a.lifted) < within.longest && a.takeContestedPlace(own, allowance+slack, within)
		if !placed {
			return false
		}
	}
	return s.Cost() <= ceiling
}

func (a *Annealer) lift(m int32) {
	s := a.state
	start, before := s.Start(m), s.Cost()
	s.Remove(m)
	a.lifted = append(a.lifted, lifted{m, start, min(s.LeastCost(m), before+engine.HardUnit-s.Cost())})
}

// affordable lists the starts of a scan's set whose own costs are within the allowance.
func (a *Annealer) affordable(own lifted, allowance engine.Cost, set func(word int) uint64) {
	s, m := a.state, own.meeting
	a.candidates = a.candidates[:0]
	if allowance += s.MostGain(m); s.Meetings[m].Bookings > 0 {
		// A repair leaves a meeting that no room suits where it was.
		if len(s.RankedRooms(m)) == 0 {
			return
		}
		allowance -= s.RankedRooms(m)[0].Cost
	}
	for word := range a.scan.Free {
		for rest := set(word); rest != 0; rest &= rest - 1 {
			if start := int32(word<<6 + bits.TrailingZeros64(rest)); s.StartCost(m, start) <= allowance {
				a.candidates = append(a.candidates, start)
			}
			s.Work += 2
		}
	}
}

// draw takes a random one of the candidates from their list. Some of the time, the first is the meeting's old start.
func (a *Annealer) draw(own lifted, isFirst bool) int32 {
	i, last := -1, len(a.candidates)-1
	if isFirst && a.random.Float() < ownStartShare {
		i = slices.Index(a.candidates, own.start)
	}
	if i < 0 {
		i = a.random.Below(last + 1)
	}
	start := a.candidates[i]
	a.candidates[i], a.candidates = a.candidates[last], a.candidates[:last]
	a.state.Work += 10
	return start
}

// takeFreePlace gives the meeting the first place, in random order, where nobody is in its way and that is within the allowance.
func (a *Annealer) takeFreePlace(own lifted, allowance engine.Cost) bool {
	s, m := a.state, own.meeting
	a.affordable(own, allowance, func(word int) uint64 { return a.scan.Free[word] })
	for isFirst := true; len(a.candidates) > 0; isFirst = false {
		start := a.draw(own, isFirst)
		if s.BreaksTie(m, start) {
			continue
		}
		left := allowance - s.PriceEntry(m, start)
		if s.Meetings[m].Bookings == 0 {
			if left >= 0 {
				return a.put(m, start, none)
			}
		} else if room := a.freeRoom(own, start, left); room != none {
			return a.put(m, start, room)
		}
	}
	return false
}

// affordableRooms returns those of the meeting's rooms whose own costs are within the allowance.
func (a *Annealer) affordableRooms(m int32, allowance engine.Cost) []engine.RoomOption {
	rooms := a.state.RankedRooms(m)
	if rooms[len(rooms)-1].Cost <= allowance {
		return rooms
	}
	n := 0
	for rooms[n].Cost <= allowance {
		n++
	}
	return rooms[:n]
}

func (a *Annealer) freeRoom(own lifted, start int32, allowance engine.Cost) int32 {
	s, m := a.state, own.meeting
	rooms, exclusive := a.affordableRooms(m, allowance), s.RoomsAreExclusive()
	without, priced := engine.Cost(0), false
	for i, turn := 0, a.random.Below(len(rooms)); i < len(rooms); i++ {
		if turn++; turn == len(rooms) {
			turn = 0
		}
		option := rooms[turn]
		if s.Work += 5; !s.RoomIsFree(m, start, option.Room) && (exclusive || !s.RoomIsOpen(m, start, option.Room)) {
			continue
		}
		if !priced {
			without, priced = s.PriceRoom(m, start, none), true
		}
		if option.Cost+s.PriceRoom(m, start, option.Room)-without <= allowance {
			return option.Room
		}
	}
	return none
}

func (a *Annealer) put(m, start, room int32) bool {
	s := a.state
	if s.Place(m, start); room != none {
		s.SetRoom(m, 0, room)
		s.SeatInFreeRooms(m)
	}
	if !s.Complete(m) {
		// It found no further room, and only an unplaced meeting can be priced elsewhere.
		s.Remove(m)
	}
	return s.Complete(m)
}

// takeContestedPlace gives the meeting a random place within the allowance, and lifts those in its way.
func (a *Annealer) takeContestedPlace(own lifted, allowance engine.Cost, within reach) bool {
	s, m := a.state, own.meeting
	a.affordable(own, allowance, func(word int) uint64 {
		if within.widest > 1 {
			return a.scan.Usable[word]
		}
		return a.scan.Free[word] | a.scan.Single[word]
	})
	for tries := 0; tries < contestedStarts && len(a.candidates) > 0; tries++ {
		start := a.draw(own, tries == 0)
		if a.victims = a.victims[:0]; a.scan.Free[start>>6]>>(start&63)&1 == 0 {
			a.victims = s.AppendBlockers(a.victims, m, start)
		}
		blockers := len(a.victims)
		a.victims = s.AppendTied(a.victims, m, start)
		stuck := slices.ContainsFunc(a.victims, func(other int32) bool { return len(s.UsableStarts(other)) == 1 })
		if stuck || blockers > within.widest || !a.mayLift(within) {
			continue
		}
		left := allowance - s.PriceEntry(m, start)
		if room, found := a.contestedRoom(own, start, left, within, within.widest-blockers); found {
			for _, victim := range a.victims {
				a.lift(victim)
			}
			return a.put(m, start, room)
		}
	}
	return false
}

// contestedRoom picks a room with at most so many further users in the way, and adds those to the victims.
func (a *Annealer) contestedRoom(own lifted, start int32, allowance engine.Cost, within reach, spare int) (room int32, found bool) {
	s, m, byTime := a.state, own.meeting, len(a.victims)
	if s.Meetings[m].Bookings == 0 {
		return none, allowance >= 0 && byTime > 0
	}
	if spare == 0 || byTime > 0 && a.random.Below(2) == 0 {
		if room := a.roomOfVictims(m, start, allowance); room != none {
			return room, true
		}
		if room := a.freeRoom(own, start, allowance); room != none {
			return room, true
		}
	}
	rooms := a.affordableRooms(m, allowance)
	for range min(len(rooms), contestedRooms) {
		option := rooms[a.random.Below(len(rooms))]
		if a.victims = a.victims[:byTime]; !s.RoomIsOpen(m, start, option.Room) {
			continue
		}
		if s.RoomsAreExclusive() && !s.RoomIsFree(m, start, option.Room) {
			a.victims = s.AppendOccupants(a.victims, m, start, option.Room)
		}
		if len(a.victims)-byTime > spare {
			continue
		}
		a.victims = s.AppendRoomTied(a.victims, m, start, option.Room)
		if len(a.victims) > 0 && a.mayLift(within) && option.Cost+s.PriceRoom(m, start, option.Room)-s.PriceRoom(m, start, none) <= allowance {
			return option.Room, true
		}
	}
	return none, false
}

// roomOfVictims returns the room of one of the victims, if that is within the allowance and nobody else is in the way there.
func (a *Annealer) roomOfVictims(m, start int32, allowance engine.Cost) int32 {
	s, known := a.state, len(a.victims)
	room := s.Room(a.random.Pick(a.victims))
	if room == none || !s.RoomIsOpen(m, start, room) || s.RoomCost(m, room) > allowance {
		return none
	}
	a.victims = s.AppendRoomTied(s.AppendOccupants(a.victims, m, start, room), m, start, room)
	if len(a.victims) > known {
		a.victims, room = a.victims[:known], none
	}
	return room
}

// mayLift reports whether the chain has room for the victims, and all can move and have not yet.
func (a *Annealer) mayLift(within reach) bool {
	for _, victim := range a.victims {
		if a.state.Meetings[victim].Fixed || slices.ContainsFunc(a.lifted, func(own lifted) bool { return own.meeting == victim }) {
			return false
		}
	}
	return len(a.lifted)+len(a.victims) <= within.longest
}
