package itc2019

import "github.com/termweave/termweave/timetable"

func (r *reader) roomList(root *element) {
	p := r.project
	for e := range root.all("rooms", "room") {
		room := timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Name: fresh(&r.values, e, r.rooms), Capacity: r.whole(e, "capacity", 0, timetable.MaxSeats)}
		p.Rooms, r.rooms[room.Name] = append(p.Rooms, room), room.ID
	}
	// A journey may be given from both ends, and then the later one holds.
	positions := map[[2]timetable.RoomID]int{}
	for e := range root.all("rooms", "room") {
		for travel := range e.all("travel") {
			from, to := r.rooms[e.get("id")], known(&r.values, travel, "room", r.rooms)
			journey := timetable.RoomJourney{From: from, To: to, Minutes: r.whole(travel, "value", 0, wholeDay) * int(slot)}
			ends := [2]timetable.RoomID{min(from, to), max(from, to)}
			switch position, given := positions[ends]; {
			case given:
				p.RoomJourneys[position] = journey
			case journey.Minutes == 0:
			case from == to:
				r.fail(travel, "the journey leads to its own room; name another, or remove it")
			default:
				positions[ends], p.RoomJourneys = len(p.RoomJourneys), append(p.RoomJourneys, journey)
			}
		}
	}
}

// unavailability makes one exclusion of a room's closed times that differ only in their weeks.
func (r *reader) unavailability(root *element) {
	p, positions := r.project, map[timetable.Exclusion]int{}
	for room := range root.all("rooms", "room") {
		for e := range room.all("unavailable") {
			closed, held := r.time(e)
			if !held {
				continue
			}
			for _, exclusion := range exclusionsOf(p.Week, r.rooms[room.get("id")], closed) {
				position, seen := positions[exclusion]
				if !seen {
					positions[exclusion] = len(p.Exclusions)
					exclusion.ID, exclusion.Weeks = timetable.NewID[timetable.ExclusionID](p), closed.Weeks
					p.Exclusions = append(p.Exclusions, exclusion)
				} else if weeks := &p.Exclusions[position].Weeks; closed.Weeks.IsEvery() || weeks.IsEvery() {
					*weeks = timetable.AnyWeeks{}
				} else {
					weeks.Numbers |= closed.Weeks.Numbers
				}
			}
		}
	}
}

func exclusionsOf(week timetable.Week, room timetable.RoomID, closed timetable.Time) (exclusions []timetable.Exclusion) {
	exclusion := timetable.Exclusion{Holder: room.Holder(), Start: closed.Start, End: min(closed.End, wholeDay*slot)}
	first, length := week.Touched(exclusion.Start, exclusion.End)
	exclusion.Times = timetable.Times{Day: timetable.EveryDay, From: first, To: first + length - 1}
	if closed.Days.Count() == len(week.Days) {
		return []timetable.Exclusion{exclusion}
	}
	for exclusion.Day = range closed.Days.All() {
		exclusions = append(exclusions, exclusion)
	}
	return exclusions
}
