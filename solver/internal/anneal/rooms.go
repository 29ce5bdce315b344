package anneal

import "github.com/termweave/termweave/solver/internal/engine"

const sectionRoomShare = 0.7

// changeRoom tries another room at the same time.
func (a *Annealer) changeRoom(m int32) bool {
	s := a.state
	if !s.Meetings[m].RoomMatters {
		return false
	}
	room := a.likelyRoom(m)
	return room != s.Room(m) && a.transferToRoom(m, s.Start(m), room, a.limit())
}

// likelyRoom is mostly one that the meeting's section already uses, and otherwise any that it may have.
func (a *Annealer) likelyRoom(m int32) int32 {
	s, meeting := a.state, &a.state.Meetings[m]
	if a.random.Float() < sectionRoomShare {
		if room := s.Room(meeting.FirstSibling + int32(a.random.Below(int(meeting.Siblings)))); room != none {
			return room
		}
	}
	return a.random.Pick(s.AllowedRooms(m))
}

// transferToRoom sends the room's occupant, if it has one, to the place that the meeting leaves.
func (a *Annealer) transferToRoom(m, start, room int32, limit engine.Cost) bool {
	s, from, entry := a.state, a.state.Start(m), engine.Step{Meeting: m, Start: start, Room: room}
	s.Work += 10
	if s.RoomCost(m, room) >= engine.HardUnit {
		return false
	}
	switch other := s.Occupant(m, start, room); {
	case other == none || other == m || s.Rooms[room].Shared:
		return a.try(limit, entry)
	case s.Meetings[other].Fixed:
		return false
	case start == from:
		return a.try(limit, entry, engine.Step{Meeting: other, Start: s.Start(other), Room: s.Room(m)})
	case s.CanTrade(m, start, other):
		return a.try(limit, entry, a.stepInto(other, from, s.Room(m)))
	}
	return false
}

// stepInto sends a meeting to a start where a room has just been vacated. Where
// rooms matter it keeps its own if that is free, and otherwise takes that one.
func (a *Annealer) stepInto(m, start, vacated int32) engine.Step {
	s := a.state
	if !s.Meetings[m].RoomMatters {
		return step(m, start)
	}
	room := s.Room(m)
	if !s.RoomIsFree(m, start, room) {
		room = vacated
	}
	if room != none && s.RoomCost(m, room) >= engine.HardUnit {
		room = none
	}
	return engine.Step{Meeting: m, Start: start, Room: room}
}
