package edit

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SetMeetings changes a section's meetings. Presets, links, date changes and placements follow a meeting by its
// kind, length and weeks, so going from 2+1 to 1 keeps those of the second. With none, it leaves its standard times.
func SetMeetings(p *timetable.Project, id timetable.SectionID, meetings []timetable.Meeting) []message.Text {
	section, meetings := sectionOf(p, id), slices.Clone(meetings)
	if section == nil || slices.Equal(section.Meetings, meetings) {
		return nil
	}
	m, positions := newMender(p), followMeetings(section.Meetings, meetings)
	for n, position := range positions {
		if position != gone {
			meetings[position].SourceID = cmp.Or(meetings[position].SourceID, section.Meetings[n].SourceID)
		}
	}
	m.replaceMeetings(section, meetings, positions)
	return m.mend()
}

// replaceMeetings moves all that belongs to each old meeting to its new position.
func (m *mender) replaceMeetings(section *timetable.Section, meetings []timetable.Meeting, positions []int) {
	m.count("Deletes {count, plural, one {# preset} other {# presets}}.", drop(&m.Presets, func(preset timetable.Preset) bool {
		return preset.Meeting.Section == section.ID && positions[preset.Meeting.Number-1] == gone
	}))
	for i, preset := range m.Presets {
		if preset.Meeting.Section == section.ID {
			m.Presets[i].Meeting = meetingOf(section, positions[preset.Meeting.Number-1])
		}
	}
	heirs, moved := make([][]int, len(positions)), timetable.Timetable{}
	for n, position := range positions {
		at, placed := m.Timetable[meetingOf(section, n)]
		delete(m.Timetable, meetingOf(section, n))
		switch {
		case position != gone && placed:
			moved[meetingOf(section, position)] = at
			fallthrough
		case position != gone:
			heirs[n] = []int{position}
		case placed:
			m.unplaced++
		}
	}
	for id, at := range moved {
		if section.StandardTimes == 0 && !at.Exact.IsZero() {
			// The end follows the new length.
			at = onOneDay(m.before, meetings[id.Number-1], at, at.Day)
		}
		m.Timetable[id] = at
	}
	m.renumber(section.ID, heirs)
	section.Meetings = meetings
}

// followMeetings gives the new position of each old meeting: its own if the length there is the
// same, else the first free one of its length, else any that is free. When some come or go, weeks count first.
func followMeetings(from, to []timetable.Meeting) []int {
	asLong := func(i, j int) bool { return from[i].Length == to[j].Length }
	alike := func(i, j int) bool {
		return len(from) != len(to) && asLong(i, j) && from[i].AnyWeeks() == to[j].AnyWeeks()
	}
	// A lab stays the lab, whatever its length and place.
	ofAKind := func(i, j int) bool { return from[i].Kind != timetable.UnsaidKind && from[i].Kind == to[j].Kind }
	return match(len(from), len(to),
		func(i, j int) bool { return ofAKind(i, j) && alike(i, j) }, func(i, j int) bool { return ofAKind(i, j) && asLong(i, j) }, ofAKind,
		func(i, j int) bool { return i == j && alike(i, j) }, alike,
		func(i, j int) bool { return i == j && asLong(i, j) }, asLong,
		func(int, int) bool { return true })
}

// match gives each of some items the first free position that suits it, by each test in turn.
func match(items, places int, tests ...func(item, place int) bool) []int {
	positions, taken := slices.Repeat([]int{gone}, items), make([]bool, places)
	for _, suits := range tests {
		for i := range items {
			for j := 0; j < places && positions[i] == gone; j++ {
				if !taken[j] && suits(i, j) {
					positions[i], taken[j] = j, true
				}
			}
		}
	}
	return positions
}
