package adjust

import (
	"cmp"
	"math"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// RoomOffer is a room as a choice for one meeting at one time.
type RoomOffer struct {
	*timetable.Room
	// TakenBy lists the meetings that leave no space in it.
	TakenBy                []timetable.MeetingID
	Fits, TooSmall, Barred bool
	// Unlisted is set when the section lists its rooms, and not this one. Cost is that of a listed one.
	Unlisted bool
	Cost     int
}

// Usable reports whether the meeting can have the room.
func (o RoomOffer) Usable() bool { return o.Fits && !o.Barred && !o.Unlisted && len(o.TakenBy) == 0 }

// OfferRooms judges every room for a placed meeting: the usable ones first, and of those the cheapest and smallest.
func OfferRooms(x *timetable.Index, t timetable.Timetable, id timetable.MeetingID) []RoomOffer {
	meeting, at := x.Meeting(id), t[id]
	extent := x.Extent(meeting, at)
	inRoom := map[timetable.RoomID][]timetable.MeetingID{}
	for i := range x.Meetings {
		other := &x.Meetings[i]
		there := t[other.ID]
		if other.ID != id && len(there.Rooms) > 0 && x.Extent(other, there).Overlaps(extent) {
			for _, room := range there.Rooms {
				inRoom[room] = append(inRoom[room], other.ID)
			}
		}
	}
	var closing []*timetable.Rule
	for i := range x.Project.Rules {
		rule := &x.Project.Rules[i]
		if closes := rule.Kind == timetable.KeepBookings || rule.Kind == timetable.KeptRooms; closes && rule.Weight == timetable.Hard && slices.Contains(x.Judged(rule), x.Position(id)) {
			closing = append(closing, rule)
		}
	}
	offers := make([]RoomOffer, len(x.Project.Rooms))
	for i := range offers {
		room := &x.Project.Rooms[i]
		cost, listed := meeting.Section.RoomCost(room.ID)
		offers[i] = RoomOffer{
			Room: room, TakenBy: inRoom[room.ID], Fits: room.Fits(meeting), TooSmall: seats(room) < meeting.SeatsPerRoom(),
			Barred: slices.ContainsFunc(x.ExcludedExtents(room.ID.Holder(), timetable.Forbidden), extent.Overlaps), Unlisted: !listed, Cost: cost,
		}
		offers[i].Barred = offers[i].Barred || slices.ContainsFunc(closing, func(rule *timetable.Rule) bool {
			return x.BarsRoom(rule, room.ID, extent, timetable.Span(x.Touched(meeting, at)))
		})
		needed := meeting.SeatsPerRoom()
		for _, other := range inRoom[room.ID] {
			needed += x.Meeting(other).SeatsPerRoom()
		}
		if room.Shared && needed <= seats(room) {
			offers[i].TakenBy = nil
		}
	}
	rankOf := func(o RoomOffer) int {
		switch {
		case o.Usable():
			return 0
		case o.Unlisted:
			return 2
		}
		return 1
	}
	slices.SortStableFunc(offers, func(a, b RoomOffer) int {
		return cmp.Or(rankOf(a)-rankOf(b), a.Cost-b.Cost, cmp.Compare(seats(a.Room), seats(b.Room)), len(a.Features)-len(b.Features))
	})
	return offers
}

func seats(room *timetable.Room) int {
	if room.Capacity == timetable.AnySize {
		return math.MaxInt
	}
	return room.Capacity
}

// chooseRooms gives a placed meeting its preset room and usable others, the preferred ones first.
func chooseRooms(x *timetable.Index, t timetable.Timetable, id timetable.MeetingID, preferred []timetable.RoomID) {
	if x.Project.Week.HasSittings() {
		chooseExamRooms(x, t, id, preferred)
		return
	}
	meeting, at := x.Meeting(id), t[id]
	var usable []timetable.RoomID
	for _, offer := range OfferRooms(x, t, id) {
		if offer.Usable() {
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

// ChangeRoom is the edit that puts a room at a position among a placed meeting's rooms.
func ChangeRoom(id timetable.MeetingID, position int, room timetable.RoomID) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		at := p.Timetable[id]
		at.Rooms = slices.Replace(slices.Clone(at.Rooms), position, min(position+1, len(at.Rooms)), room)
		p.Timetable[id] = at
		return nil
	}
}
