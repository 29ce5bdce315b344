// Package places merges presets and timetables.
package places

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// meetingOf reads the Course, Section and Meeting columns. With no number, a
// section's rows are its meetings in order.
func meetingOf(r core.Row, counted map[timetable.SectionID]int) (*timetable.Section, timetable.MeetingID, bool) {
	section := r.ReadSection()
	if section == nil {
		return nil, timetable.MeetingID{}, false
	}
	counted[section.ID]++
	id := timetable.MeetingID{Section: section.ID, Number: r.Count(wb.Meeting, counted[section.ID])}
	exists := id.Number >= 1 && id.Number <= len(section.Meetings)
	if !exists && !r.State.Broken[section.ID] {
		r.Fault(wb.Meeting, "{cell} is not a meeting of {section}, which has {count, plural, one {# meeting} other {# meetings}}, counted from 1",
			message.With("section", r.State.SectionName(section, r.NameIn(wb.Course))), message.With("count", len(section.Meetings)))
	}
	return section, id, exists
}

// Presets merges the fixed days, starts and rooms of meetings.
type Presets struct {
	*core.State
	// presetAt holds the position of each meeting's preset, once one is put.
	presetAt map[timetable.MeetingID]int
	given    map[timetable.MeetingID]bool
}

// Merge applies the rows.
func (m *Presets) Merge(rows []core.Row) {
	counted, first := map[timetable.SectionID]int{}, map[timetable.MeetingID]core.Row{}
	for _, r := range rows {
		_, id, ok := meetingOf(r, counted)
		preset := timetable.Preset{Meeting: id, Day: r.Day(), Start: r.Start()}
		if name := r.NameIn(wb.Room); name != "" {
			preset.Room = r.RoomNamed(wb.Room, name)
		}
		if !ok || r.Failed() {
			continue
		}
		action := m.Put(r, preset)
		if earlier, repeated := first[id]; repeated && action != core.Unchanged && earlier.List == r.List {
			r.Refuse("meeting {meeting} of {course, quoted} has another preset in row {row}; keep one of the rows",
				message.With("meeting", id.Number), message.With("course", r.NameIn(wb.Course)), message.With("row", earlier.Number))
		}
		first[id] = r
		r.Done(action, message.Text{})
	}
}

// Put adds the preset, or replaces the one that its meeting has.
func (m *Presets) Put(r core.Row, preset timetable.Preset) core.Action {
	if m.presetAt == nil {
		m.given = map[timetable.MeetingID]bool{}
		m.presetAt = make(map[timetable.MeetingID]int, len(m.Project.Presets))
		for i, old := range m.Project.Presets {
			m.presetAt[old.Meeting] = i
		}
	}
	m.given[preset.Meeting] = true
	at, found := m.presetAt[preset.Meeting]
	switch {
	case !found:
		m.presetAt[preset.Meeting], m.Project.Presets = len(m.Project.Presets), append(m.Project.Presets, preset)
		r.Gave(timetable.PresetTable, len(m.Project.Presets)-1)
		return core.Added
	case m.Project.Presets[at] != preset:
		m.Project.Presets[at] = preset
		return core.Changed
	}
	return core.Unchanged
}

// Prune deletes those that the files do not give.
func (m *Presets) Prune() {
	m.Project.Presets = slices.DeleteFunc(m.Project.Presets, func(preset timetable.Preset) bool { return !m.given[preset.Meeting] })
}
