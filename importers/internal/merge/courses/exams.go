package courses

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// scheduleExam is scheduleOffering in a session, where a row's date and start name a sitting, and its rooms add up.
func (m *Merger) scheduleExam(o *offering, section *timetable.Section) {
	meetings, first := o.meetingsFromHours()
	if len(section.Meetings) > 0 && !first.Says(wb.Meetings) {
		meetings = slices.Clone(section.Meetings)
	}
	m.setUntimedMeetings(o, section, meetings)
	var at timetable.Placement
	var timed core.Row
	for _, r := range o.rows {
		if !r.Says(wb.Start) || !r.Says(wb.Date) && !r.Says(wb.Day) || len(section.Meetings) == 0 {
			continue
		}
		own := m.examPlace(o, r, section)
		if timed.Source != nil && (own.Day != at.Day || own.Start != at.Start) && !r.Failed() {
			r.Refuse("the exam has another sitting in row {row}; give each paper its own section", message.With("row", timed.Number))
		}
		if r.Failed() {
			return
		}
		timed, at.Day, at.Start, m.HasTimes = r, own.Day, own.Start, true
		for _, name := range r.Items(wb.Room) {
			if m.Presets || m.Placements {
				r.Use(wb.Room)
				room, _ := m.ObtainRoom(m.RoomAt.Find, name)
				at.Rooms = core.Union(at.Rooms, m.Project.Rooms[room].ID)
			}
		}
	}
	id, action := timetable.MeetingID{Section: section.ID, Number: 1}, core.Unchanged
	switch {
	case timed.Source == nil:
	case m.Placements:
		at.Locked = m.Project.Timetable[id].Locked
		action = m.Timetable.Put(id, at)
	case m.Presets:
		action = m.PresetList.Put(timed, timetable.Preset{Meeting: id, Day: at.Day, Start: at.Start, Room: cmp.Or(at.Rooms...)})
	default:
		m.Notice("The exams' sittings and rooms were not kept, since only their lengths were asked for", "")
	}
	if action != core.Unchanged {
		o.Note(wb.Start)
	}
}

// examPlace reads a row's sitting, and from its end the exam's minutes.
func (m *Merger) examPlace(o *offering, r core.Row, section *timetable.Section) timetable.Placement {
	field := wb.Date
	if !r.Says(wb.Date) {
		field = wb.Day
	}
	r.Use(wb.Date, wb.Day, wb.Start, wb.End)
	day, start := m.Clock.Day(r.NameIn(field), r.Language), r.Start()
	if day < 0 {
		r.Fault(field, "{cell} is not a day of the session; correct it, or add a sitting on that day")
	}
	if !r.Failed() {
		r.Sitting(day, start)
	}
	if end := r.FindEnd(); end > start.At && !r.Says(wb.Duration) {
		core.Set(&o.Changes, wb.TrueMinutes, &section.Meetings[0].Minutes, int(end-start.At))
	}
	return timetable.Placement{Day: day, Start: start.Period}
}
