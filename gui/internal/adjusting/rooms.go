package adjusting

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// roomOffer is a room as a choice for one meeting at one time.
type roomOffer struct {
	*timetable.Room
	// takenBy lists the meetings that leave no space in it.
	takenBy      []timetable.MeetingID
	fits, barred bool
}

func (o roomOffer) usable() bool { return o.fits && !o.barred && len(o.takenBy) == 0 }

// offerRooms judges every room for a placed meeting: the usable ones first, and of those the smallest.
func offerRooms(x *timetable.Index, t timetable.Timetable, id timetable.MeetingID) []roomOffer {
	meeting, at := x.Meeting(id), t[id]
	periods := timetable.Span(at.Start, meeting.Length)
	inRoom := map[timetable.RoomID][]timetable.MeetingID{}
	for i := range x.Meetings {
		other := &x.Meetings[i]
		there := t[other.ID]
		if other.ID != id && there.Day == at.Day && timetable.Span(there.Start, other.Length)&periods != 0 && other.Weeks.Overlaps(meeting.Weeks) {
			for _, room := range there.Rooms {
				inRoom[room] = append(inRoom[room], other.ID)
			}
		}
	}
	offers := make([]roomOffer, len(x.Project.Rooms))
	for i := range offers {
		room := &x.Project.Rooms[i]
		forbidden := x.Excluded(room.ID.Holder(), timetable.Forbidden)
		offers[i] = roomOffer{room, inRoom[room.ID], room.Fits(meeting), forbidden != nil && forbidden[at.Day]&periods != 0}
		needed := meeting.SeatsPerRoom()
		for _, other := range inRoom[room.ID] {
			needed += x.Meeting(other).SeatsPerRoom()
		}
		if room.Shared && needed <= seats(room) {
			offers[i].takenBy = nil
		}
	}
	slices.SortStableFunc(offers, func(a, b roomOffer) int {
		return cmp.Or(trueFirst(a.usable(), b.usable()), cmp.Compare(seats(a.Room), seats(b.Room)), len(a.Features)-len(b.Features))
	})
	return offers
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

func seats(room *timetable.Room) int {
	if room.Capacity == timetable.AnySize {
		return math.MaxInt
	}
	return room.Capacity
}

// chooseRooms gives a placed meeting its preset room and usable others, the preferred ones first.
func chooseRooms(x *timetable.Index, t timetable.Timetable, id timetable.MeetingID, preferred []timetable.RoomID) {
	meeting, at := x.Meeting(id), t[id]
	var usable []timetable.RoomID
	for _, offer := range offerRooms(x, t, id) {
		if offer.usable() {
			usable = append(usable, offer.ID)
		}
	}
	at.Rooms = nil
	if meeting.Preset != nil && meeting.Preset.Room != 0 && meeting.RoomCount > 0 {
		at.Rooms = append(at.Rooms, meeting.Preset.Room)
	}
	for _, room := range slices.Concat(preferred, usable) {
		if len(at.Rooms) < meeting.RoomCount && slices.Contains(usable, room) && !slices.Contains(at.Rooms, room) {
			at.Rooms = append(at.Rooms, room)
		}
	}
	t[id] = at
}

// describeRoom gives a room's seats, building and features.
func describeRoom(x *timetable.Index, room *timetable.Room) string {
	var parts []string
	if room.Capacity != timetable.AnySize {
		parts = append(parts, timetable.Plural(room.Capacity, "seat"))
	}
	if building := x.Building(room.Building); building != nil {
		parts = append(parts, building.Name)
	}
	return strings.Join(append(parts, room.Features...), " · ")
}
