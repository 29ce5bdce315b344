package merge

import (
	"fmt"

	"github.com/termweave/termweave/importers/internal/layout"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Earlier reads a timetable's list that may be older than the project's data.
// The warnings name the meetings, times and rooms that are gone, which it leaves out.
// Nothing is mended to suit today's presets or lengths, since the list says what was.
func Earlier(p *timetable.Project, list *layout.List) (timetable.Timetable, []string, error) {
	m := &merger{p: p.Clone(), lists: []*layout.List{list}, clock: newClock(p.Week)}
	m.indexNames()
	placed, counted, first := timetable.Timetable{}, map[timetable.SectionID]int{}, map[timetable.MeetingID]row{}
	rows := m.rowsOf(wb.Timetable)
	for _, r := range rows {
		section, id, exists := r.earlierMeeting(counted)
		if !exists {
			continue
		}
		r.notRepeated(id, first)
		if at, possible := r.earlierPlacement(section, id); possible {
			placed[id] = at
		}
	}
	if len(m.faults) > 0 {
		return nil, nil, m.err()
	}
	if len(rows) > 0 && len(first) == 0 {
		return nil, nil, fmt.Errorf("%s has none of the project's meetings; is it the timetable of another project?", list.Name())
	}
	for _, n := range m.notices {
		m.Warnings = append(m.Warnings, list.Name()+": "+n.String())
	}
	return placed, m.Warnings, nil
}

func (r row) earlierMeeting(counted map[timetable.SectionID]int) (section *timetable.Section, id timetable.MeetingID, exists bool) {
	code, ok := r.needed(wb.Course)
	if !ok {
		return nil, id, false
	}
	if section, _, _ = r.m.findSection(code, r.name(wb.Section)); section == nil {
		if name := r.name(wb.Section); name != "" {
			code += "-" + name
		}
		r.m.notice("These sections are no longer in the project, so the changes leave them out", code)
		return nil, id, false
	}
	counted[section.ID]++
	id = timetable.MeetingID{Section: section.ID, Number: r.count(wb.Meeting, counted[section.ID])}
	if exists = id.Number >= 1 && id.Number <= len(section.Meetings); !exists {
		r.m.notice("These meetings are no longer in the project, so the changes leave them out", r.meetingName(section, id))
	}
	return section, id, exists
}

func (r row) earlierPlacement(section *timetable.Section, id timetable.MeetingID) (at timetable.Placement, possible bool) {
	if r.text(wb.Day) == "" {
		return at, false
	}
	start, ok := r.needed(wb.Start)
	if !ok {
		return at, false
	}
	at.Day, at.Start = r.m.clock.day(r.name(wb.Day), r.language), r.m.clock.start(start)
	if !r.m.p.Week.Holds(at.Day, at.Start, section.Meetings[id.Number-1].Length) {
		r.m.notice("The week no longer holds these meetings at their earlier times, so they count as newly placed",
			fmt.Sprintf("%s (%s %s)", r.meetingName(section, id), r.name(wb.Day), start))
		return at, false
	}
	for _, name := range r.roomNames(section) {
		if position, found := r.m.roomAt.find(owned{0, name}); found {
			at.Rooms = union(at.Rooms, r.m.p.Rooms[position].ID)
		} else {
			r.m.notice("These rooms are no longer in the project, so their meetings count as having had none", name)
		}
	}
	return at, true
}

func (r row) meetingName(section *timetable.Section, id timetable.MeetingID) string {
	return fmt.Sprintf("%s, meeting %d", r.m.sectionName(section, r.name(wb.Course)), id.Number)
}
