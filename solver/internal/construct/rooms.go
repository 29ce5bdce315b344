package construct

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// roomsTried bounds the rooms whose occupants are weighed for one start.
const roomsTried = 24

// painOfRooms weighs the further meetings, beyond those ejected, that must go to free a room.
func (b *Builder) painOfRooms(m, start int32) int64 {
	s := b.state
	if s.Meetings[m].Bookings == 0 || !s.RoomsAreExclusive() || s.HasFreeRoom(m, start) {
		return 0
	}
	return b.chooseEvicted(m, start)
}

// chooseEvicted leaves in rivals the lightest meetings whose removal frees a room, and returns their weight.
func (b *Builder) chooseEvicted(m, start int32) int64 {
	s := b.state
	if !s.UnitLengths || s.Meetings[m].Bookings > 1 || s.Start(m) != engine.None && b.random.Below(8) == 0 {
		return b.chooseRoom(m, start)
	}
	var free bool
	if b.occupants, free = s.AppendRoomRivals(b.occupants[:0], m, start); free && s.Start(m) == engine.None {
		return 0
	}
	if len(b.occupants) == 0 {
		return b.chooseRoom(m, start)
	}
	least, first := int64(unbearable), b.random.Below(len(b.occupants))
	for i := range b.occupants {
		rival := b.occupants[(first+i)%len(b.occupants)]
		if slices.Contains(b.ejected, rival) {
			return 0
		}
		if weight := b.recall(rival).weight; weight < least && !s.Meetings[rival].Fixed {
			least, b.rivals = weight, append(b.rivals[:0], rival)
		}
	}
	return least
}

// chooseRoom is chooseEvicted without an augmenting path: it empties one of the meeting's own rooms.
func (b *Builder) chooseRoom(m, start int32) int64 {
	s := b.state
	rooms := s.WantedRooms(m)
	least, first := int64(unbearable), b.random.Below(len(rooms))
	for i := range min(len(rooms), roomsTried) {
		room := rooms[(first+i)%len(rooms)]
		if !s.RoomIsUsable(m, start, room) || slices.Contains(s.RoomsOf(m), room) {
			continue
		}
		if b.occupants = s.AppendOccupants(b.occupants[:0], m, start, room); s.Room(m) == engine.None {
			b.occupants = s.AppendRoomTied(b.occupants, m, start, room)
		}
		b.occupants = slices.DeleteFunc(b.occupants, func(other int32) bool { return slices.Contains(b.ejected, other) })
		if pain := b.weigh(b.occupants); pain < least {
			least, b.rivals = pain, append(b.rivals[:0], b.occupants...)
		}
	}
	return least
}
