package merge

import (
	"fmt"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// meeting reads the Course, Section and Meeting columns. With no number, a
// section's rows are its meetings in order.
func (r row) meeting(counted map[timetable.SectionID]int) (*timetable.Section, timetable.MeetingID, bool) {
	code, ok := r.needed(wb.Course)
	if !ok {
		return nil, timetable.MeetingID{}, false
	}
	section, field, cause := r.m.findSection(code, r.name(wb.Section))
	if section == nil {
		r.fault(field, "%s", cause)
		return nil, timetable.MeetingID{}, false
	}
	counted[section.ID]++
	id := timetable.MeetingID{Section: section.ID, Number: r.count(wb.Meeting, counted[section.ID])}
	exists := id.Number >= 1 && id.Number <= len(section.Meetings)
	if !exists && !r.m.broken[section.ID] {
		r.fault(wb.Meeting, "is not a meeting of %s, which has %s, counted from 1", r.m.sectionName(section, code), timetable.Plural(len(section.Meetings), "meeting"))
	}
	return section, id, exists
}

// day reads the Day column, or gives -1.
func (r row) day() int {
	day := r.m.clock.day(r.name(wb.Day), r.language)
	if day < 0 && r.text(wb.Day) != "" && !r.m.weekBroken {
		r.fault(wb.Day, "is not a day of the week, which has %s", r.m.clock.dayNames())
	}
	return day
}

// start reads the Start column, or gives -1.
func (r row) start() int {
	start := r.m.clock.start(r.name(wb.Start))
	if start < 0 && r.text(wb.Start) != "" && !r.m.weekBroken {
		r.fault(wb.Start, "is not the start of a period; they are %s", r.m.clock.periodNames())
	}
	return start
}

func (r row) room(field wb.Field, name string) timetable.RoomID {
	at, found := r.m.roomAt.find(owned{0, name})
	if !found {
		r.fault(field, "names %q, which is not a room of the project; check its spelling, or list it under Rooms", name)
		return 0
	}
	return r.m.p.Rooms[at].ID
}

func (m *merger) presets(rows []row) {
	counted, first := map[timetable.SectionID]int{}, map[timetable.MeetingID]row{}
	for _, r := range rows {
		_, id, ok := r.meeting(counted)
		preset := timetable.Preset{Meeting: id, Day: r.day(), Start: r.start()}
		if name := r.name(wb.Room); name != "" {
			preset.Room = r.room(wb.Room, name)
		}
		if !ok || r.failed() {
			continue
		}
		action := m.putPreset(r, preset)
		if earlier, repeated := first[id]; repeated && action != Unchanged && earlier.List == r.List {
			r.faultf("meeting %d of %q has another preset in row %d; keep one of the rows", id.Number, r.name(wb.Course), earlier.Number)
		}
		first[id] = r
		r.done(action, "")
	}
}

func (m *merger) putPreset(r row, preset timetable.Preset) Action {
	if m.presetAt == nil {
		m.presetAt = make(map[timetable.MeetingID]int, len(m.p.Presets))
		for i, old := range m.p.Presets {
			m.presetAt[old.Meeting] = i
		}
	}
	m.listed.presets[preset.Meeting] = true
	at, found := m.presetAt[preset.Meeting]
	switch {
	case !found:
		m.presetAt[preset.Meeting], m.p.Presets = len(m.p.Presets), append(m.p.Presets, preset)
		r.from(timetable.PresetTable, len(m.p.Presets)-1)
		return Added
	case m.p.Presets[at] != preset:
		m.p.Presets[at] = preset
		return Changed
	}
	return Unchanged
}

func (m *merger) placements(rows []row) {
	counted, first := map[timetable.SectionID]int{}, map[timetable.MeetingID]row{}
	for _, r := range rows {
		section, id, ok := r.meeting(counted)
		at := timetable.Placement{Day: r.day(), Start: r.start(), Rooms: r.roomList(section), Locked: r.yes(wb.Locked)}
		if !r.Has(wb.Locked) {
			at.Locked = m.p.Timetable[id].Locked
		}
		if ok {
			r.notRepeated(id, first)
		}
		if r.text(wb.Day) == "" && (at.Start >= 0 || at.Rooms != nil) {
			m.noticeEvery("Meetings with no day are not placed, so their start and room were not kept", fmt.Sprintf("%s, row %d", r.Name(), r.Number))
		}
		switch _, wasPlaced := m.p.Timetable[id]; {
		case !ok || r.failed() || m.weekBroken:
		case at.Day < 0 && wasPlaced:
			delete(m.p.Timetable, id)
			r.done(Changed, "unplaced")
		case at.Day < 0:
			r.done(Unchanged, "")
		case r.fitsDay(at, section.Meetings[id.Number-1].Length):
			r.done(m.putPlacement(id, at), "")
		}
	}
}

// notRepeated finds fault with a meeting that an earlier row gives differently.
func (r row) notRepeated(id timetable.MeetingID, first map[timetable.MeetingID]row) {
	if earlier, repeated := first[id]; repeated && earlier.List == r.List && !r.readsLike(earlier) {
		r.faultf("meeting %d of %q is also in row %d; keep one of the rows", id.Number, r.name(wb.Course), earlier.Number)
	}
	first[id] = r
}

// readsLike lets a list repeat a meeting for each of those who attend it.
func (r row) readsLike(other row) bool {
	for column, field := range r.Fields {
		if field != "" && r.Cell(column) != other.Cell(column) {
			return false
		}
	}
	return true
}

func (r row) fitsDay(at timetable.Placement, length int) bool {
	week := r.m.p.Week
	switch last := at.Start + length - 1; {
	case at.Start < 0:
		r.needed(wb.Start)
	case last >= len(week.Periods):
		r.fault(wb.Start, "is too late: the meeting's %s would run past the end of the day", timetable.Plural(length, "period"))
	case r.text(wb.End) != "" && r.name(wb.End) != week.Periods[last].EndText() && r.m.clock.end(r.name(wb.End)) != last:
		r.fault(wb.End, "should be %s, since the meeting has %s; correct it, or leave it empty", week.Periods[last].EndText(), timetable.Plural(length, "period"))
	}
	return !r.failed()
}

func (r row) roomList(section *timetable.Section) []timetable.RoomID {
	var rooms []timetable.RoomID
	for _, name := range r.roomNames(section) {
		rooms = union(rooms, r.room(wb.Room, name))
	}
	return rooms
}

func (m *merger) putPlacement(id timetable.MeetingID, at timetable.Placement) Action {
	old, found := m.p.Timetable[id]
	m.p.Timetable[id], m.listed.placements[id] = at, true
	switch {
	case !found:
		return Added
	case !old.Same(at) || old.Locked != at.Locked:
		return Changed
	}
	return Unchanged
}
