package edit

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// SetMeetings changes a section's meetings. Presets, links and placements follow
// a meeting by its length, so going from 2+1 to 1 keeps those of the second.
func SetMeetings(p *timetable.Project, id timetable.SectionID, meetings []timetable.Meeting) []message.Text {
	i := slices.IndexFunc(p.Sections, func(s timetable.Section) bool { return s.ID == id })
	if i < 0 {
		return nil
	}
	old, meetings := p.Sections[i].Meetings, slices.Clone(meetings)
	if slices.Equal(old, meetings) {
		return nil
	}
	m, positions := newMender(p), followMeetings(old, meetings)
	renumber := func(meeting *timetable.MeetingID) {
		if meeting.Section == id {
			meeting.Number = positions[meeting.Number-1] + 1
		}
	}
	for _, rule := range p.Rules {
		for n := range rule.Scope.Meetings {
			renumber(&rule.Scope.Meetings[n])
		}
	}
	m.count("Deletes {count, plural, one {# preset} other {# presets}}.", drop(&p.Presets, func(preset timetable.Preset) bool {
		return preset.Meeting.Section == id && positions[preset.Meeting.Number-1] == gone
	}))
	for n := range p.Presets {
		renumber(&p.Presets[n].Meeting)
	}
	for n := range old {
		delete(p.Timetable, timetable.MeetingID{Section: id, Number: n + 1})
	}
	for n, position := range positions {
		if position != gone {
			meetings[position].SourceID = cmp.Or(meetings[position].SourceID, old[n].SourceID)
		}
		if at, placed := m.before.Project.Timetable[timetable.MeetingID{Section: id, Number: n + 1}]; placed {
			// Those that are gone get numbers that no meeting has, and mend counts them.
			number := position + 1
			if position == gone {
				number = -n
			}
			p.Timetable[timetable.MeetingID{Section: id, Number: number}] = at
		}
	}
	p.Sections[i].Meetings = meetings
	return m.mend()
}

// followMeetings gives the new position of each old meeting: its own if the
// length there is the same, else the first free one of its length, else any that is free.
func followMeetings(from, to []timetable.Meeting) []int {
	positions, taken := slices.Repeat([]int{gone}, len(from)), make([]bool, len(to))
	for _, matches := range []func(i, j int) bool{
		func(i, j int) bool { return i == j && from[i].Length == to[j].Length },
		func(i, j int) bool { return from[i].Length == to[j].Length },
		func(int, int) bool { return true },
	} {
		for i := range from {
			for j := 0; j < len(to) && positions[i] == gone; j++ {
				if !taken[j] && matches(i, j) {
					positions[i], taken[j] = j, true
				}
			}
		}
	}
	return positions
}
