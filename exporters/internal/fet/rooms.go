package fet

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// writeRooms keeps those of the meetings that need a room to the rooms.
func (w *writer) writeRooms(weight timetable.Weight, meetings []int, rooms []timetable.RoomID) {
	var items []*element
	largest := 0
	for _, id := range slices.Compact(slices.Sorted(slices.Values(rooms))) {
		items = append(items, fetfile.Text("Preferred_Room", w.Room(id).Name))
		largest = max(largest, seats(w.Room(id)))
	}
	meetings = slices.DeleteFunc(slices.Clone(meetings), func(m int) bool {
		// FET refuses a whole file over a wish that cannot come true.
		hopeless := weight != timetable.Hard && w.Meetings[m].RoomCount > 0 && w.sizes[m] > largest
		if hopeless {
			w.omit(1, "wish", "for rooms that are all too small")
		}
		return hopeless || w.Meetings[m].RoomCount == 0
	})
	// FET wants two rooms at least in a list, and has other constraints for one.
	ending, fields := "PreferredRooms", counted("Number_of_Preferred_Rooms", items)
	if len(items) == 1 {
		ending, fields = "PreferredRoom", []*element{fetfile.Text("Room", items[0].Text)}
	}
	for _, pick := range w.picks(meetings) {
		name, filter := "Activity", fetfile.Number("Activity_Id", pick.id)
		if pick.subject != "" {
			name, filter = "Subject", fetfile.Text("Subject", pick.subject)
		} else if pick.tag != "" {
			name, filter = "ActivityTag", fetfile.Text("Activity_Tag", pick.tag)
		}
		own := append([]*element{filter}, fields...)
		if name+ending == "ActivityPreferredRoom" {
			own = append(own, fetfile.Flag("Permanently_Locked", true))
		}
		w.space.Add(constraint(name+ending, weight, own...))
	}
	for _, m := range meetings {
		w.roomed[m] = w.roomed[m] || weight == timetable.Hard
	}
}

// roomLists gathers meetings by the rooms that they may have.
type roomLists struct {
	lists []*roomList
	byKey map[string]*roomList
}

type roomList struct {
	weight   timetable.Weight
	rooms    []timetable.RoomID
	meetings []int
}

func (l *roomLists) add(m int, weight timetable.Weight, rooms []timetable.RoomID) {
	key := fmt.Sprint(weight, rooms)
	if l.byKey == nil {
		l.byKey = map[string]*roomList{}
	}
	if l.byKey[key] == nil {
		l.byKey[key] = &roomList{weight: weight, rooms: rooms}
		l.lists = append(l.lists, l.byKey[key])
	}
	l.byKey[key].meetings = append(l.byKey[key].meetings, m)
}

func (l *roomLists) write(w *writer) {
	for _, list := range l.lists {
		w.writeRooms(list.weight, list.meetings, list.rooms)
	}
}

// writeHomeRooms writes home rooms as preferred rooms, since FET's own serve only
// the activities of a single teacher or students set.
func (w *writer) writeHomeRooms() {
	homes, weights, exempt := make([][]timetable.RoomID, len(w.Meetings)), make([]timetable.Weight, len(w.Meetings)), make([]bool, len(w.Meetings))
	for i := range w.Project.Rules {
		rule := &w.Project.Rules[i]
		if rule.Weight == timetable.Off || rule.Kind != timetable.HomeRooms && rule.Kind != timetable.AllowedRooms {
			continue
		}
		for _, m := range w.Picked(&rule.Scope) {
			exempt[m] = exempt[m] || rule.Kind == timetable.AllowedRooms
			homes[m] = append(homes[m], rule.Rooms...)
			if weights[m] == timetable.Hard || rule.Weight == timetable.Hard {
				weights[m] = timetable.Hard
			} else {
				weights[m] += rule.Weight
			}
		}
	}
	var lists roomLists
	for m, meeting := range w.Meetings {
		if homes[m] != nil && !exempt[m] && len(meeting.Section.Features) == 0 && (meeting.Preset == nil || meeting.Preset.Room == 0) {
			lists.add(m, weights[m], homes[m])
		}
	}
	lists.write(w)
}

// writeFittingRooms names the rooms with each meeting's features. Without a list,
// FET would give the meeting no room; seats it checks itself.
func (w *writer) writeFittingRooms() {
	var lists roomLists
	fitting, mustFit := map[string][]timetable.RoomID{}, w.hardFor(timetable.RoomFit)
	for m, meeting := range w.Meetings {
		var needs []string
		if mustFit[m] {
			needs = meeting.Section.Features
		}
		if meeting.RoomCount == 0 || w.roomed[m] && len(needs) == 0 {
			continue
		}
		key := fmt.Sprintf("%q", needs)
		if fitting[key] == nil {
			for _, room := range w.Project.Rooms {
				if !slices.ContainsFunc(needs, func(feature string) bool { return !slices.Contains(room.Features, feature) }) {
					fitting[key] = append(fitting[key], room.ID)
				}
			}
		}
		if len(fitting[key]) == 0 {
			w.omit(1, "need", "of a meeting for features that no room has")
			continue
		}
		lists.add(m, timetable.Hard, fitting[key])
	}
	lists.write(w)
}
