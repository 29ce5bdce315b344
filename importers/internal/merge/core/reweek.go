package core

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ChangeWeek carries every time in the project over to another week.
func (m *State) ChangeWeek(week timetable.Week) {
	m.Clock = NewClock(week)
	if m.Blank && len(m.Project.Choices.Duties) == 0 && len(m.Project.Exclusions)+len(m.Project.StandardTimes) == 0 && !slices.ContainsFunc(m.Project.Rules, func(r timetable.Rule) bool { return len(r.Times)+len(r.Patterns) > 0 }) && len(m.Project.Presets) == 0 {
		m.Project.Week = week
	} else if !SameWeek(m.Project.Week, week) {
		m.Consequences("The change of week also does this", edit.SetWeek(m.Project, week))
	}
}

// Consequences passes on what a change did to the rest of the project.
func (m *State) Consequences(cause message.Pattern, lines []message.Text) {
	for _, line := range lines {
		m.NoticeOf(message.New(cause), message.New("{sentence, clause}", message.With("sentence", line)))
	}
}

// RecutWeek changes to a week whose periods are cut anew, so that meetings and
// exclusions keep their minutes rather than their periods.
func (m *State) RecutWeek(week timetable.Week) {
	p, old := m.Project, m.Project.Week
	if slices.Equal(old.Periods, week.Periods) || slices.ContainsFunc(old.Periods, func(period timetable.Period) bool { return !period.Timed() }) {
		m.ChangeWeek(week)
		return
	}
	exclusions := p.Exclusions
	p.Exclusions = nil
	m.ChangeWeek(week)
	for _, e := range exclusions {
		span := words.Span{From: old.Periods[e.From].Start, To: old.Periods[e.To].End}
		if e.From == 0 && e.To == len(old.Periods)-1 {
			span = words.WholeDay
		}
		day, known := e.Day, true
		if e.Day != timetable.EveryDay {
			day, known = m.Clock.days[old.Days[e.Day].Name]
		}
		first, last := fit.Overlapping(week, span)
		if e.End != 0 {
			var length int
			first, length = week.Touched(e.Start, e.End)
			last = first + length - 1
		}
		if first >= 0 && known {
			e.Times = timetable.Times{Day: day, From: first, To: last}
			p.Exclusions = append(p.Exclusions, e)
		} else {
			m.NoticeOf(message.New("Exclusions that have no place in the new week were deleted"), old.SayTimes(e.Times))
		}
	}
	first := old.Periods[0]
	for _, section := range p.Sections {
		for i, meeting := range section.Meetings {
			minutes := timetable.Clock(meeting.Length) * (first.End - first.Start)
			if meeting.Length <= len(old.Periods) {
				minutes = old.Periods[meeting.Length-1].End - first.Start
			}
			if section.Meetings[i].Length = fit.Length(week, minutes); section.Meetings[i] != meeting {
				m.Notice("Meetings already in the project keep their minutes, in the new periods; check any rules that count periods", "")
			}
		}
	}
}

// SameWeek reports whether the weeks are equal.
func SameWeek(a, b timetable.Week) bool {
	return a.Lunch == b.Lunch && slices.Equal(a.Days, b.Days) && slices.Equal(a.Periods, b.Periods) && slices.Equal(a.Sittings, b.Sittings)
}
