package displace

import (
	"iter"
	"slices"
)

const (
	// With at most this many rooms every choice is tried, which makes the search exhaustive.
	fewRooms = 6
	// mostContested is how many rooms of others a meeting asks for when none is free, unless it may not try another time.
	mostContested = 3
)

// seatings yields the rooms worth trying for an unplaced meeting at start, the most promising first.
func (w *walker) seatings(m, start int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		if w.Meetings[m].Bookings == 0 {
			yield(nil)
			return
		}
		likely := w.likelySeatings(m, start)
		for _, rooms := range likely {
			if !yield(rooms) {
				return
			}
		}
		if len(w.Rooms) > fewRooms {
			return
		}
		for rooms := range w.Seatings(m) {
			if !slices.ContainsFunc(likely, func(tried []int32) bool { return slices.Equal(tried, rooms) }) && !yield(rooms) {
				return
			}
		}
	}
}

// likelySeatings gives the meeting its own room and the cheapest free one or, failing that, rooms with one user.
func (w *walker) likelySeatings(m, start int32) (seatings [][]int32) {
	var firsts []int32
	own, cheapest := w.RoomsIn(w.home, m)[0], w.FreeRoom(m, start)
	if own != none && w.RoomIsOpen(m, start, own) {
		firsts = append(firsts, own)
	}
	if cheapest != none && cheapest != own && (len(firsts) == 0 || w.Meetings[m].RoomMatters || !w.RoomIsFree(m, start, own)) {
		firsts = append(firsts, cheapest)
	}
	if len(firsts) == 2 && !w.RoomIsFree(m, start, own) {
		slices.Reverse(firsts)
	}
	for _, room := range w.AllowedRooms(m) {
		if cheapest != none || len(firsts) > mostContested && !w.keepsTimes {
			break
		}
		users := w.occupants(m, start, []int32{room})
		if _, ok := w.toll(users); ok && len(users) <= 1 && room != own && w.RoomIsOpen(m, start, room) {
			firsts = append(firsts, room)
		}
	}
	for _, first := range firsts {
		if rooms := w.withFurtherRooms(m, start, first); !slices.Contains(rooms, none) {
			seatings = append(seatings, rooms)
		}
	}
	return seatings
}

func (w *walker) withFurtherRooms(m, start, first int32) []int32 {
	if w.Meetings[m].Bookings == 1 {
		return []int32{first}
	}
	defer w.Undo(w.Mark())
	w.Put(m, start, []int32{first})
	w.SeatInFreeRooms(m)
	return slices.Clone(w.RoomsOf(m))
}

// occupants lists those who must leave for the meeting to have the rooms. Who
// leaves a shared room that overflows is a choice, which mendOne makes.
func (w *walker) occupants(m, start int32, rooms []int32) (users []int32) {
	if len(rooms) > 0 && rooms[0] != none {
		users = w.AppendRoomTied(users, m, start, rooms[0])
	}
	for _, room := range rooms {
		if room != none && w.RoomsAreExclusive() && !w.Rooms[room].Shared {
			users = w.AppendOccupants(users, m, start, room)
		}
	}
	return users
}
