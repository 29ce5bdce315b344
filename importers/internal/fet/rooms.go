package fet

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

func (r *reader) roomsOf(c constraint) []timetable.RoomID {
	var rooms []timetable.RoomID
	for e := range c.All("Room", "Preferred_Room") {
		rooms = append(rooms, find(r, r.rooms, "room", e))
	}
	if len(rooms) == 0 {
		r.failf(c.element, "<%s> names no room; give it one, or remove it", c.Name)
	}
	slices.Sort(rooms)
	return slices.Compact(rooms)
}

func (r *reader) readPreferredRooms(c constraint) {
	picked, scope := r.selected(c)
	rooms := r.roomsOf(c)
	if len(picked) == 0 {
		return
	}
	d := r.draft(timetable.Rule{Kind: timetable.AllowedRooms, Weight: c.weight, Rooms: rooms}, picked, scope)
	for _, a := range picked {
		a.preferredRooms = append(a.preferredRooms, d)
	}
	if c.kind == "ActivityPreferredRoom" && c.weight == timetable.Hard && r.err == nil {
		r.lock(c, picked[0], d, timetable.Preset{Day: timetable.Open, Start: timetable.Open, Room: rooms[0]})
	}
}

// readHomeRooms follows FET, where a home room serves only the activities of
// that one teacher or that very students set.
func (r *reader) readHomeRooms(c constraint) {
	var isOwn func(*activity) bool
	if name := c.Child("Teacher", "Teacher_Name"); name != nil {
		own := []timetable.InstructorID{find(r, r.teachers, "teacher", name)}
		isOwn = func(a *activity) bool { return slices.Equal(a.teachers, own) }
	} else {
		own := []*studentSet{r.students(r.need(c.element, "Students"))}
		isOwn = func(a *activity) bool { return slices.Equal(a.students, own) }
	}
	picked, rooms := r.matching(c.element, isOwn), r.roomsOf(c)
	if len(picked) == 0 {
		return
	}
	d := r.draft(timetable.Rule{Kind: timetable.HomeRooms, Weight: c.weight, Rooms: rooms}, picked, nil)
	for _, a := range picked {
		a.homeRooms = append(a.homeRooms, d)
	}
}

// settleHomeRooms deals with activities that have several home-room constraints.
// FET keeps such an activity to the rooms that are in all, where home-rooms rules
// would pool them, so they get allowed-rooms rules instead.
func (r *reader) settleHomeRooms() {
	for _, home := range slices.Clone(r.drafts) {
		if home.Kind != timetable.HomeRooms {
			continue
		}
		var single, several []*activity
		for _, a := range home.activities {
			switch {
			case len(a.preferredRooms) > 0:
			case len(a.homeRooms) == 1:
				single = append(single, a)
			default:
				several = append(several, a)
			}
		}
		home.activities = single
		r.draft(timetable.Rule{Kind: timetable.AllowedRooms, Weight: home.Weight, Rooms: home.Rooms}, several, nil)
	}
}

// possibleRooms returns the rooms that the hard constraints leave the activity.
func (r *reader) possibleRooms(a *activity) []timetable.RoomID {
	limits := a.preferredRooms
	if len(limits) == 0 {
		limits = a.homeRooms
	}
	var rooms []timetable.RoomID
	for _, room := range r.project.Rooms {
		barred := slices.ContainsFunc(limits, func(d *draft) bool {
			_, listed := slices.BinarySearch(d.Rooms, room.ID)
			return d.Weight == timetable.Hard && !listed
		})
		if a.needsRoom() && !barred {
			rooms = append(rooms, room.ID)
		}
	}
	r.spend(r.root, len(r.project.Rooms)*len(limits))
	return rooms
}
