package sectioning

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// enlargement is more seats for one section, perhaps in other rooms.
type enlargement struct {
	section *timetable.Section
	seats   int
	moved   timetable.Timetable
}

// raiseLimits lets more students into the full sections: as many as their rooms hold, and then as many as a larger free room does.
func (t *trial) raiseLimits() {
	var within, beyond []enlargement
	// Each room is promised to one section.
	planned := t.Project.Timetable.Clone()
	for _, section := range t.Sections(t.course) {
		// A limit of 0 closes a section on purpose.
		if !t.isFull(section) || t.Capacity(section).Value == 0 {
			continue
		}
		now := t.Capacity(section).Value
		wanted := now + len(t.hurt)
		here := enlargement{section: section, seats: min(wanted, t.roomSeats(section, planned).Or(wanted))}
		if here.seats > now {
			within = append(within, here)
		}
		larger := t.largerRooms(section, wanted, planned)
		maps.Copy(planned, larger)
		if seats := min(wanted, t.roomSeats(section, planned).Or(wanted)); seats > here.seats {
			here.seats, here.moved = seats, larger
		}
		if here.seats > now {
			beyond = append(beyond, here)
		}
	}
	freed := t.tryEnlarging(RaiseLimits, within, 0)
	if slices.ContainsFunc(beyond, func(e enlargement) bool { return len(e.moved) > 0 }) {
		t.tryEnlarging(LargerRooms, beyond, freed)
	}
}

// largerRooms gives the section's meetings the smallest free room with so many seats, or else the largest.
func (t *trial) largerRooms(section *timetable.Section, wanted int, planned timetable.Timetable) timetable.Timetable {
	moved := timetable.Timetable{}
	for _, id := range meetingsOf(section) {
		meeting, at := t.Meeting(id), planned[id]
		if len(at.Rooms) != 1 || at.Locked || meeting.Preset != nil && meeting.Preset.Room != 0 {
			continue
		}
		best := t.Room(at.Rooms[0])
		for _, room := range t.freeRooms(meeting, planned) {
			if held, most := seatsOf(room), seatsOf(best); most < wanted && held > most || wanted <= held && held < most && best.ID != at.Rooms[0] {
				best = room
			}
		}
		if best.ID != at.Rooms[0] {
			at.Rooms = []timetable.RoomID{best.ID}
			moved[id] = at
		}
	}
	return moved
}

func seatsOf(room *timetable.Room) int {
	if room.Capacity == timetable.AnySize {
		return timetable.MaxSeats
	}
	return room.Capacity
}

func (t *trial) freeRooms(meeting *timetable.MeetingInfo, planned timetable.Timetable) (free []*timetable.Room) {
	extent, taken := t.Extent(meeting, planned[meeting.ID]), map[timetable.RoomID]bool{}
	for id, at := range planned {
		if other := t.Meeting(id); other != nil && len(at.Rooms) > 0 && t.Extent(other, at).Overlaps(extent) {
			for _, room := range at.Rooms {
				taken[room] = true
			}
		}
	}
	for i := range t.Project.Rooms {
		room := &t.Project.Rooms[i]
		_, listed := meeting.Section.RoomCost(room.ID)
		isBarred := t.BookingAt(room.ID.Holder(), extent) != nil || slices.ContainsFunc(t.ExcludedExtents(room.ID.Holder(), timetable.Forbidden), extent.Overlaps)
		if !taken[room.ID] && listed && !isBarred && room.Fits(meeting) {
			free = append(free, room)
		}
	}
	return free
}

func enlarge(all []enlargement) func(*timetable.Project) {
	return func(p *timetable.Project) {
		for _, e := range all {
			maps.Copy(p.Timetable, e.moved.Clone())
			changeSection(p, e.section.ID, func(section *timetable.Section) {
				if section.Limit.IsSet {
					section.Limit.Value = e.seats
				}
				if section.Size > 0 {
					section.Size = max(section.Size, e.seats)
				}
			})
		}
	}
}

// tryEnlarging offers only as many seats as students then take. It returns how many students that frees.
func (t *trial) tryEnlarging(kind RemedyKind, all []enlargement, least int) int {
	if len(all) == 0 {
		return 0
	}
	placing, sound := t.measure(enlarge(all))
	if !sound {
		return 0
	}
	after := t.With(placing.Choices())
	var used []enlargement
	var steps []message.Text
	for _, e := range all {
		if e.seats = after.Enrolled(e.section.ID); e.seats <= t.Capacity(e.section).Value {
			continue
		}
		if e.seats <= t.roomSeats(e.section, t.Project.Timetable).Or(e.seats) {
			e.moved = nil
		}
		used, steps = append(used, e), append(steps, t.sayEnlargement(e))
	}
	// A section may have been promised the room of one that stays after all.
	if _, sound := t.changed(enlarge(used)); !sound || len(used) == 0 {
		return 0
	}
	label := message.Capitalised(message.Join("; ", steps...))
	if kind == RaiseLimits && len(used) > 1 {
		for i, e := range used {
			steps[i] = message.New("{section} to {limit, number}", message.With("section", t.SectionName(e.section.ID)), message.With("limit", e.seats))
		}
		label = message.New("Raise the limits of {sections}", message.With("sections", message.Join(", ", steps...)))
	}
	return t.keep(Remedy{Kind: kind, Course: t.course, Label: label, change: enlarge(used)}, placing, max(least, t.anyway))
}

func (t *trial) sayEnlargement(e enlargement) message.Text {
	var rooms []string
	for _, id := range meetingsOf(e.section) {
		for _, room := range e.moved[id].Rooms {
			rooms = withNew(rooms, t.Room(room).Name)
		}
	}
	section, larger := message.With("section", t.SectionName(e.section.ID)), message.With("rooms", message.And(message.Names(rooms)...))
	from, to := message.With("from", e.section.Limit.Value), message.With("to", e.seats)
	switch {
	case rooms == nil:
		return message.New("raise the limit of {section} from {from, number} to {to, number}", section, from, to)
	case e.section.Limit.IsSet:
		return message.New("move {section} to {rooms} and raise its limit from {from, number} to {to, number}", section, larger, from, to)
	}
	return message.New("move {section} to {rooms}, for {to, number} students", section, larger, to)
}

// openToAll admits every term to the kept sections that have seats to spare.
func (t *trial) openToAll() {
	kept := slices.DeleteFunc(t.Sections(t.course), func(section *timetable.Section) bool { return len(section.KeptFor) == 0 || t.isFull(section) })
	if len(kept) == 0 {
		return
	}
	t.try(Remedy{Kind: OpenToAll, Label: message.New("Open {sections} to all terms", message.With("sections", t.SayNames(kept))), change: func(p *timetable.Project) {
		for _, section := range kept {
			changeSection(p, section.ID, func(section *timetable.Section) { section.KeptFor = nil })
		}
	}}, 0)
}
