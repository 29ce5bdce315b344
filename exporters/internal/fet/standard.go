//wording:fixed FET's tags, and the names that its files give things.

package fet

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// positions returns the activities that a stated meeting has become.
func (w *writer) positions(stated int) []int {
	positions := make([]int, len(w.rounding.parts[stated]))
	for i, id := range w.rounding.parts[stated] {
		positions[i] = w.Position(id)
	}
	return positions
}

// writeStandardTimes keeps each section at a standard time on its days, at one of their starts, in one room.
func (w *writer) writeStandardTimes() {
	if w.rounding == nil {
		return
	}
	r, links := w.rounding, linkList{writer: w}
	for m := range r.stated.Meetings {
		meeting, shape := &r.stated.Meetings[m], r.shapes[m]
		if meeting.Section.StandardTimes == 0 || shape.Days == 0 {
			continue
		}
		parts, starts := w.positions(m), w.standardStarts(m)
		for i, day := range slices.Collect(shape.Days.All()) {
			days := w.week.Cover()
			days[day] = starts
			w.addSlots(w.time, "Activity", startingTimes, timetable.Hard, days, fetfile.Number("Activity_Id", w.ids[parts[i]]))
		}
		if len(parts) > 1 {
			links.writeSet(timetable.Rule{Kind: timetable.SameTime, Weight: timetable.Hard}, parts)
		}
		if len(parts) > 1 && meeting.RoomCount > 0 {
			links.writeSet(timetable.Rule{Kind: timetable.MostRooms, Weight: timetable.Hard, Limit: 1}, parts)
		}
	}
}

// standardStarts returns the periods in which the stated meeting's own time starts, and its others of the same days and periods.
func (w *writer) standardStarts(m int) timetable.PeriodSet {
	r := w.rounding
	meeting, shape := &r.stated.Meetings[m], r.shapes[m]
	_, placed := r.placement(meeting)
	own, length := r.periods(shape.Start, shape.End, placed)
	starts := timetable.Span(own, 1)
	for _, option := range r.stated.Options(meeting) {
		if start, periods := r.periods(option.Exact.Start, option.Exact.End, placed); option.Exact.Days == shape.Days && periods == length {
			starts |= timetable.Span(start, 1)
		}
	}
	return starts
}

// linkedSets returns the sets of activities that a link is written for, and whether that is all of them.
// A link takes a section at a standard time as one meeting, which FET cannot, except to keep it clear of the others.
func (w *writer) linkedSets(rule *timetable.Rule) (sets [][]int, all bool) {
	if w.rounding == nil || rule.Kind.Info().Subject != timetable.Linked {
		return w.Sets(rule), true
	}
	stated := w.rounding.stated
	all = true
	for _, set := range stated.Sets(w.statedRules[rule.ID]) {
		var activities []int
		for _, m := range set {
			activities = append(activities, w.positions(m)...)
		}
		switch {
		case len(set) < 2:
		case len(activities) == len(set) || rule.Kind == timetable.NotOverlapping || rule.Kind == timetable.SameAttendees:
			sets = append(sets, activities)
		default:
			all = false
		}
	}
	return sets, all
}

// writeListedRooms keeps each section that lists its rooms to them.
func (w *writer) writeListedRooms() {
	var lists roomLists
	for m, meeting := range w.Meetings {
		var rooms []timetable.RoomID
		for _, listed := range meeting.Section.Rooms {
			rooms = append(rooms, listed.Room)
		}
		if rooms != nil && meeting.RoomIsOptional() {
			w.omit(1, optionalRoomLimits)
		} else if rooms != nil {
			lists.add(m, fmt.Sprint(rooms), func() *roomList { return &roomList{rooms: rooms} })
		}
	}
	for _, list := range lists.lists {
		w.writeRooms(timetable.Hard, list.meetings, list.rooms)
	}
}
