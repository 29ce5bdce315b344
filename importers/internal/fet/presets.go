package fet

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// lock is a 100% constraint that fixes one activity's day, hour or room. Its
// draft says the same as a rule, and stands unless a preset or placement takes its place.
type lock struct {
	timetable.Preset
	// permanent is false for the locks with which FET saves a generated timetable.
	permanent bool
	draft     *draft
}

func (r *reader) lock(c constraint, a *activity, d *draft, fixes timetable.Preset) {
	a.locks = append(a.locks, &lock{fixes, r.flag(c.element, "Permanently_Locked", true), d})
}

// combine returns what the locks fix together, and those that say so. One that contradicts an earlier one is passed over.
func combine(locks []*lock) (timetable.Preset, []*lock) {
	all := timetable.Preset{Day: timetable.Open, Start: timetable.Open}
	var agreeing []*lock
	for _, l := range locks {
		day, dayAgrees := agree(all.Day, l.Day, timetable.Open)
		start, startAgrees := agree(all.Start, l.Start, timetable.Open)
		room, roomAgrees := agree(all.Room, l.Room, 0)
		if dayAgrees && startAgrees && roomAgrees {
			all.Day, all.Start, all.Room, agreeing = day, start, room, append(agreeing, l)
		}
	}
	return all, agreeing
}

func agree[T comparable](a, b, open T) (T, bool) {
	if a == open {
		return b, true
	}
	return a, b == open || a == b
}

// findTimetable places the activities of a file that holds a timetable, which is one that fixes the time of most.
func (r *reader) findTimetable() {
	timed := 0
	for _, a := range r.activities {
		if fixed, _ := combine(a.locks); fixed.FixesTime() {
			timed++
		}
	}
	if 2*timed <= len(r.activities) {
		return
	}
	optional := slices.DeleteFunc(slices.Clone(r.activities), func(a *activity) bool { return !a.roomIsOptional() })
	booked := bookings{}
	for _, a := range r.activities {
		if !a.roomIsOptional() {
			r.place(a, booked)
		}
	}
	for _, a := range optional {
		r.place(a, booked)
	}
}

// bookings holds the periods in which a room is taken on a day.
type bookings map[roomDay]timetable.PeriodSet

type roomDay struct {
	room timetable.RoomID
	day  int
}

// addPresets turns locks into presets, except those that have become a locked placement.
func (r *reader) addPresets() {
	x := timetable.NewIndex(r.project)
	for _, a := range r.activities {
		locks := a.locks
		if a.placement != nil {
			r.project.Timetable[a.meeting] = *a.placement
			locks = slices.DeleteFunc(slices.Clone(locks), func(l *lock) bool { return !l.permanent })
		}
		preset, locks := combine(locks)
		// A preset's time overrides exclusions, which FET's lock does not.
		if preset.FixesTime() && r.meetsExclusion(x, a, preset) {
			preset, locks = combine(slices.DeleteFunc(locks, func(l *lock) bool { return l.Room == 0 }))
		}
		for _, l := range locks {
			l.draft.activities = nil
		}
		if preset.Meeting = a.meeting; len(locks) > 0 {
			r.project.Presets = append(r.project.Presets, preset)
		}
	}
}

// place puts the activity on the timetable, if its locks say where. FET has no lock for
// going without a room, so that is settled only when all the activity's rooms are booked.
func (r *reader) place(a *activity, booked bookings) {
	fixed, locks := combine(a.locks)
	if !fixed.FixesTime() || !r.project.Week.Holds(fixed.Day, fixed.Start, a.length) {
		return
	}
	at := timetable.Placement{Day: fixed.Day, Start: fixed.Start, Locked: true}
	rooms, periods := r.possibleRooms(a), timetable.Span(at.Start, a.length)
	switch {
	case a.roomIsOptional():
		if slices.ContainsFunc(rooms, func(room timetable.RoomID) bool { return booked[roomDay{room, at.Day}]&periods == 0 }) {
			return
		}
	case len(rooms) == 1:
		at.Rooms = rooms
		booked[roomDay{rooms[0], at.Day}] |= periods
	case a.needsRoom():
		return
	}
	a.placement = &at
	for _, l := range locks {
		if !l.permanent {
			l.draft.activities = nil
		}
	}
	// A lock in a room that the activity may have anyway should not outlast its unlocking by displacing its wishes and home rooms.
	unlocked := *a
	unlocked.preferredRooms = slices.DeleteFunc(slices.Clone(a.preferredRooms), func(d *draft) bool { return d.activities == nil })
	if len(at.Rooms) == 1 && !slices.ContainsFunc(unlocked.preferredRooms, isHard) && slices.Contains(r.possibleRooms(&unlocked), at.Rooms[0]) {
		a.preferredRooms = unlocked.preferredRooms
	}
}

// meetsExclusion reports whether the preset's time is lunch, or excluded for anyone or any room that the activity may have.
func (r *reader) meetsExclusion(x *timetable.Index, a *activity, preset timetable.Preset) bool {
	periods := timetable.Span(preset.Start, min(a.length, timetable.MaxPeriods))
	section := &r.project.Sections[a.section]
	if !r.spend(r.root, len(section.Terms)*len(r.project.Groups)) {
		return false
	}
	holders := x.Holders(section)
	for _, room := range r.possibleRooms(a) {
		holders = append(holders, room.Holder())
	}
	return periods.Has(r.project.Week.Lunch) || slices.ContainsFunc(holders, func(holder timetable.Holder) bool {
		forbidden := x.Excluded(holder, timetable.Forbidden)
		return forbidden != nil && forbidden[preset.Day]&periods != 0
	})
}
