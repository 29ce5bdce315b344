package places

import (
	"maps"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Timetable merges the places of meetings.
type Timetable struct {
	*core.State
	given map[timetable.MeetingID]bool
}

// Merge applies the rows.
func (m *Timetable) Merge(rows []core.Row) {
	counted, first := map[timetable.SectionID]int{}, map[timetable.MeetingID]core.Row{}
	for _, r := range rows {
		section, id, ok := meetingOf(r, counted)
		at := timetable.Placement{Day: r.Day(), Start: r.Start(), Rooms: roomList(r, section), Locked: r.Yes(wb.Locked)}
		if !r.Has(wb.Locked) {
			at.Locked = m.Project.Timetable[id].Locked
		}
		if ok {
			notRepeated(r, id, first)
		}
		if r.Text(wb.Day) == "" && (at.Start >= 0 || at.Rooms != nil) {
			m.NoticeEvery("Meetings with no day are not placed, so their start and room were not kept", r.Where())
		}
		switch _, wasPlaced := m.Project.Timetable[id]; {
		case !ok || r.Failed() || m.WeekBroken:
		case at.Day < 0 && wasPlaced:
			delete(m.Project.Timetable, id)
			r.Done(core.Changed, message.New("unplaced"))
		case at.Day < 0:
			r.Done(core.Unchanged, message.Text{})
		case fitsDay(r, at, section.Meetings[id.Number-1].Length):
			r.Done(m.Put(id, at), message.Text{})
		}
	}
}

// notRepeated finds fault with a meeting that an earlier row gives differently.
func notRepeated(r core.Row, id timetable.MeetingID, first map[timetable.MeetingID]core.Row) {
	if earlier, repeated := first[id]; repeated && earlier.List == r.List && !readsLike(r, earlier) {
		r.Refuse("meeting {meeting} of {course, quoted} is also in row {row}; keep one of the rows",
			message.With("meeting", id.Number), message.With("course", r.NameIn(wb.Course)), message.With("row", earlier.Number))
	}
	first[id] = r
}

// readsLike lets a list repeat a meeting for each of those who attend it.
func readsLike(r core.Row, other core.Row) bool {
	for column, field := range r.Fields {
		if field != "" && r.Cell(column) != other.Cell(column) {
			return false
		}
	}
	return true
}

func fitsDay(r core.Row, at timetable.Placement, length int) bool {
	week := r.State.Project.Week
	switch last := at.Start + length - 1; {
	case at.Start < 0:
		r.Needed(wb.Start)
	case last >= len(week.Periods):
		r.Fault(wb.Start, "{cell} is too late: the meeting's {count, plural, one {# period} other {# periods}} would run past the end of the day",
			message.With("count", length))
	case r.Text(wb.End) != "" && r.NameIn(wb.End) != week.Periods[last].EndText() && r.State.Clock.End(r.NameIn(wb.End)) != last:
		r.Fault(wb.End, "{cell} should be {end}, since the meeting has {count, plural, one {# period} other {# periods}}; correct it, or leave it empty",
			message.With("end", week.Periods[last].EndText()), message.With("count", length))
	}
	return !r.Failed()
}

func roomList(r core.Row, section *timetable.Section) []timetable.RoomID {
	var rooms []timetable.RoomID
	for _, name := range roomNames(r, section) {
		rooms = core.Union(rooms, r.RoomNamed(wb.Room, name))
	}
	return rooms
}

// Put places the meeting.
func (m *Timetable) Put(id timetable.MeetingID, at timetable.Placement) core.Action {
	if m.given == nil {
		m.given = map[timetable.MeetingID]bool{}
	}
	old, found := m.Project.Timetable[id]
	m.Project.Timetable[id], m.given[id] = at, true
	switch {
	case !found:
		return core.Added
	case !old.Same(at) || old.Locked != at.Locked:
		return core.Changed
	}
	return core.Unchanged
}

// Prune unplaces the meetings that the files do not place.
func (m *Timetable) Prune() {
	maps.DeleteFunc(m.Project.Timetable, func(id timetable.MeetingID, _ timetable.Placement) bool { return !m.given[id] })
}
