package places

import (
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Earlier reads a timetable's list that may be older than the project's data.
// The warnings name the meetings, times and rooms that are gone, which it leaves out.
// Nothing is mended to suit today's presets or lengths, since the list says what was.
func Earlier(p *timetable.Project, list *layout.List) (timetable.Timetable, []message.Text, error) {
	m := core.NewState(p, []*layout.List{list}, core.Options{})
	placed, counted, first := timetable.Timetable{}, map[timetable.SectionID]int{}, map[timetable.MeetingID]core.Row{}
	rows := m.RowsOf(wb.Timetable)
	for _, r := range rows {
		section, id, exists := earlierMeeting(r, counted)
		if !exists {
			continue
		}
		notRepeated(r, id, first)
		if at, possible := earlierPlacement(r, section, id); possible {
			placed[id] = at
		}
	}
	if m.FaultCount() > 0 {
		return nil, nil, m.Err()
	}
	if len(rows) > 0 && len(first) == 0 {
		return nil, nil, message.Error("{list} has none of the project's meetings; is it the timetable of another project?", message.With("list", rows[0].SayName()))
	}
	for _, warning := range m.SayNotices() {
		m.Warnings = append(m.Warnings, message.New("{list}: {warning}", message.With("list", m.Sources[0].SayName()), message.With("warning", warning)))
	}
	return placed, m.Warnings, nil
}

func earlierMeeting(r core.Row, counted map[timetable.SectionID]int) (section *timetable.Section, id timetable.MeetingID, exists bool) {
	code, ok := r.Needed(wb.Course)
	if !ok {
		return nil, id, false
	}
	if section, _, _ = r.State.FindSection(code, r.NameIn(wb.Section)); section == nil {
		if name := r.NameIn(wb.Section); name != "" {
			code += "-" + name
		}
		r.State.Notice("These sections are no longer in the project, so the changes leave them out", code)
		return nil, id, false
	}
	counted[section.ID]++
	id = timetable.MeetingID{Section: section.ID, Number: r.Count(wb.Meeting, counted[section.ID])}
	if exists = id.Number >= 1 && id.Number <= len(section.Meetings); !exists {
		r.State.NoticeOf(message.New("These meetings are no longer in the project, so the changes leave them out"), meetingName(r, section, id))
	}
	return section, id, exists
}

func earlierPlacement(r core.Row, section *timetable.Section, id timetable.MeetingID) (at timetable.Placement, possible bool) {
	if r.Text(wb.Day) == "" {
		return at, false
	}
	start, ok := r.Needed(wb.Start)
	if !ok {
		return at, false
	}
	at.Day, at.Start = r.State.Clock.Day(r.NameIn(wb.Day), r.Language), r.State.Clock.Start(start)
	if !r.State.Project.Week.Holds(at.Day, at.Start, section.Meetings[id.Number-1].Length) {
		r.State.NoticeOf(message.New("The week no longer holds these meetings at their earlier times, so they count as newly placed"),
			message.New("{meeting} ({day} {start})", message.With("meeting", meetingName(r, section, id)), message.With("day", r.NameIn(wb.Day)), message.With("start", start)))
		return at, false
	}
	for _, name := range roomNames(r, section) {
		if position, found := r.State.RoomAt.Find(core.Named(name)); found {
			at.Rooms = core.Union(at.Rooms, r.State.Project.Rooms[position].ID)
		} else {
			r.State.Notice("These rooms are no longer in the project, so their meetings count as having had none", name)
		}
	}
	return at, true
}

func meetingName(r core.Row, section *timetable.Section, id timetable.MeetingID) message.Text {
	return message.New("{section}, meeting {number}", message.With("section", r.State.SectionName(section, r.NameIn(wb.Course))), message.With("number", id.Number))
}
