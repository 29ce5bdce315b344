//wording:fixed FET's tags, and the names that its files give things.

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
			w.omit(1, "{count, plural, one {# wish} other {# wishes}} for rooms that are all too small")
		}
		return hopeless || w.Meetings[m].RoomCount == 0
	})
	// FET wants two rooms at least in a list, and has other constraints for one.
	ending, fields := "PreferredRooms", counted("Number_of_Preferred_Rooms", items)
	if len(items) == 1 {
		ending, fields = "PreferredRoom", []*element{fetfile.Text("Room", items[0].Text)}
	}
	for _, pick := range w.roomPicks(meetings, len(items)) {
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

// add puts the meeting on the list with that key, which is made for the first to need it.
func (l *roomLists) add(m int, key string, newList func() *roomList) {
	if l.byKey == nil {
		l.byKey = map[string]*roomList{}
	}
	if l.byKey[key] == nil {
		l.byKey[key] = newList()
		l.lists = append(l.lists, l.byKey[key])
	}
	l.byKey[key].meetings = append(l.byKey[key].meetings, m)
}

// writeRoomRule is writeRooms for a rule that a meeting with an optional room keeps by going
// without. At 100% FET would demand a room; it keeps to the rooms wished for by itself.
func (w *writer) writeRoomRule(weight timetable.Weight, meetings []int, rooms []timetable.RoomID) {
	if weight == timetable.Hard {
		meetings = slices.DeleteFunc(slices.Clone(meetings), func(m int) bool { return w.Meetings[m].RoomIsOptional() })
	}
	w.writeRooms(weight, meetings, rooms)
}

// roomRules lists each meeting's allowed-rooms and home-rooms rules.
func (w *writer) roomRules() [][]*timetable.Rule {
	rules := make([][]*timetable.Rule, len(w.Meetings))
	for i := range w.Project.Rules {
		if rule := &w.Project.Rules[i]; rule.Weight != timetable.Off && (rule.Kind == timetable.HomeRooms || rule.Kind == timetable.AllowedRooms) {
			for _, m := range w.Picked(&rule.Scope) {
				rules[m] = append(rules[m], rule)
			}
		}
	}
	return rules
}

// writeHomeRooms writes home rooms as preferred rooms, since FET's own serve only
// the activities of a single teacher or students set.
func (w *writer) writeHomeRooms() {
	var lists roomLists
	for m, rules := range w.roomRules() {
		meeting := &w.Meetings[m]
		if meeting.RoomIsOptional() && !wishesSuffice(meeting, rules) {
			w.omit(1, optionalRoomLimits)
		}
		exempt := slices.ContainsFunc(rules, func(rule *timetable.Rule) bool { return rule.Kind == timetable.AllowedRooms })
		if rules == nil || exempt || len(meeting.Needs()) > 0 || meeting.Preset != nil && meeting.Preset.Room != 0 {
			continue
		}
		ids := make([]timetable.RuleID, len(rules))
		for i, rule := range rules {
			ids[i] = rule.ID
		}
		lists.add(m, fmt.Sprint(ids), func() *roomList { return pooled(rules) })
	}
	for _, list := range lists.lists {
		w.writeRoomRule(list.weight, list.meetings, list.rooms)
	}
}

func pooled(homes []*timetable.Rule) *roomList {
	list := &roomList{}
	for _, rule := range homes {
		if list.rooms = append(list.rooms, rule.Rooms...); list.weight == timetable.Hard || rule.Weight == timetable.Hard {
			list.weight = timetable.Hard
		} else {
			list.weight += rule.Weight
		}
	}
	return list
}

// wishesSuffice reports whether FET, told only the wishes of a meeting with an optional room, keeps its hard rules too.
func wishesSuffice(meeting *timetable.MeetingInfo, rules []*timetable.Rule) bool {
	for _, wish := range rules {
		for _, limit := range rules {
			beyond := func(room timetable.RoomID) bool { return !slices.Contains(limit.Rooms, room) }
			if wish.Weight != timetable.Hard && limit.Weight == timetable.Hard && !slices.Equal(wish.Rooms, limit.Rooms) && slices.ContainsFunc(wish.Rooms, beyond) {
				return false
			}
		}
	}
	return len(rules) == 0 || len(meeting.Needs()) == 0
}

// writeFittingRooms names the rooms with each meeting's features. Without a list,
// FET would give the meeting no room; seats it checks itself.
func (w *writer) writeFittingRooms() {
	var lists roomLists
	mustFit := w.hardFor(timetable.RoomFit)
	for m, meeting := range w.Meetings {
		var needs []string
		if mustFit[m] {
			needs = meeting.Needs()
		}
		if meeting.RoomCount == 0 || meeting.RoomIsOptional() || w.roomed[m] && len(needs) == 0 {
			continue
		}
		lists.add(m, fmt.Sprintf("%q", needs), func() *roomList {
			list := &roomList{}
			for _, room := range w.Project.Rooms {
				if !slices.ContainsFunc(needs, func(feature string) bool { return !slices.Contains(room.Features, feature) }) {
					list.rooms = append(list.rooms, room.ID)
				}
			}
			return list
		})
	}
	for _, list := range lists.lists {
		if len(list.rooms) == 0 {
			w.omit(len(list.meetings), "{count, plural, one {# need} other {# needs}} of a meeting for features that no room has")
		} else {
			w.writeRooms(timetable.Hard, list.meetings, list.rooms)
		}
	}
}
