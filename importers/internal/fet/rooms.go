package fet

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (r *reader) roomsOf(c constraint) []timetable.RoomID {
	var rooms []timetable.RoomID
	for e := range c.All(roomTag, "Preferred_Room") {
		rooms = append(rooms, find(r, r.rooms, roomKind, e))
	}
	if len(rooms) == 0 {
		r.fail(c.element, "<{tag}> names no room; give it one, or remove it", message.With("tag", c.Name))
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
	if name := c.Child(teacherTag); name != nil {
		own := []timetable.InstructorID{find(r, r.teachers, teacherKind, name)}
		isOwn = func(a *activity) bool { return slices.Equal(a.teachers, own) }
	} else {
		own := []*studentSet{r.students(r.need(c.element, studentsTag))}
		isOwn = func(a *activity) bool { return slices.Equal(a.students, own) }
	}
	picked, rooms := r.matching(c.element, r.activities, isOwn), r.roomsOf(c)
	if len(picked) == 0 {
		return
	}
	d := r.draft(timetable.Rule{Kind: timetable.HomeRooms, Weight: c.weight, Rooms: rooms}, picked, nil)
	for _, a := range picked {
		a.homeRooms = append(a.homeRooms, d)
	}
}

func isHard(d *draft) bool { return d.Weight == timetable.Hard }

// roomIsOptional follows FET, which leaves an activity without a room when it breaks all the wishes that name some.
func (a *activity) roomIsOptional() bool {
	return a.needsRoom() && !slices.ContainsFunc(a.preferredRooms, isHard) && !slices.ContainsFunc(a.homeRooms, isHard)
}

// homeWeight follows FET, which holds the rooms that are in all of an activity's home-room constraints to the highest of their weights.
func (a *activity) homeWeight() (weight timetable.Weight) {
	for _, d := range a.homeRooms {
		if isHard(d) {
			return timetable.Hard
		}
		weight = max(weight, d.Weight)
	}
	return weight
}

func commonRooms(drafts []*draft) []timetable.RoomID {
	if len(drafts) == 0 {
		return nil
	}
	shortest := slices.MinFunc(drafts, func(a, b *draft) int { return len(a.Rooms) - len(b.Rooms) })
	return slices.DeleteFunc(slices.Clone(shortest.Rooms), func(room timetable.RoomID) bool {
		return slices.ContainsFunc(drafts, func(d *draft) bool {
			_, listed := slices.BinarySearch(d.Rooms, room)
			return !listed
		})
	})
}

// possibleRooms returns the rooms that FET may give the activity: those in all of its
// preferred rooms at 100%, or with none such, any that it prefers and its home rooms.
func (r *reader) possibleRooms(a *activity) []timetable.RoomID {
	rooms := commonRooms(slices.DeleteFunc(slices.Clone(a.preferredRooms), func(d *draft) bool { return !isHard(d) }))
	if !slices.ContainsFunc(a.preferredRooms, isHard) {
		rooms = commonRooms(a.homeRooms)
		for _, d := range a.preferredRooms {
			rooms = append(rooms, d.Rooms...)
		}
		slices.Sort(rooms)
	}
	r.spend(r.root, len(rooms))
	return slices.Compact(rooms)
}

// settleRooms gives an activity with no preferred room at 100% the rules for what FET
// does when it breaks a wish: it falls back on the home rooms, and never on any other.
func (r *reader) settleRooms() {
	for _, d := range r.drafts {
		if d.Kind == timetable.HomeRooms {
			d.activities = slices.DeleteFunc(d.activities, func(a *activity) bool { return !a.hasPlainHome() })
		}
	}
	alike := map[string][]*draft{}
	for _, a := range r.activities {
		if !a.needsRoom() || a.hasPlainHome() || slices.ContainsFunc(a.preferredRooms, isHard) {
			continue
		}
		key := ""
		for _, d := range slices.Concat(a.preferredRooms, a.homeRooms) {
			key += fmt.Sprintf("%p", d)
		}
		if alike[key] == nil {
			alike[key] = r.fallbacks(a)
		}
		for _, d := range alike[key] {
			d.activities = append(d.activities, a)
		}
	}
}

// hasPlainHome reports whether a home-rooms rule says all that there is to say of the activity's room.
func (a *activity) hasPlainHome() bool {
	return len(a.preferredRooms) == 0 && len(a.homeRooms) == 1 && isHard(a.homeRooms[0])
}

func (r *reader) fallbacks(a *activity) (drafts []*draft) {
	keep := func(weight timetable.Weight, rooms []timetable.RoomID) {
		drafts = append(drafts, r.draft(timetable.Rule{Kind: timetable.AllowedRooms, Weight: weight, Rooms: rooms}, nil, nil))
	}
	rooms := r.possibleRooms(a)
	if len(rooms) == 0 {
		// Home rooms that have none in common contradict each other, and are left to say so.
		for _, d := range a.homeRooms {
			keep(d.Weight, d.Rooms)
		}
		return drafts
	}
	keep(timetable.Hard, rooms)
	if weight := a.homeWeight(); weight != timetable.Hard && weight != timetable.Off {
		keep(weight, rooms)
	}
	return drafts
}
