package merge

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// changeWeek carries every time in the project over to another week.
func (m *merger) changeWeek(week timetable.Week) {
	m.clock = newClock(week)
	if m.blank && len(m.p.Exclusions) == 0 && !slices.ContainsFunc(m.p.Rules, func(r timetable.Rule) bool { return len(r.Times)+len(r.Patterns) > 0 }) && len(m.p.Presets) == 0 {
		m.p.Week = week
	} else if !SameWeek(m.p.Week, week) {
		m.consequences("The change of week", edit.SetWeek(m.p, week))
	}
}

// consequences passes on what a change did to the rest of the project.
func (m *merger) consequences(cause string, lines []message.Text) {
	for _, line := range lines {
		m.notice(cause+" also does this", strings.TrimSuffix(line.String(), "."))
	}
}

// recutWeek changes to a week whose periods are cut anew, so that meetings and
// exclusions keep their minutes rather than their periods.
func (m *merger) recutWeek(week timetable.Week) {
	p, old := m.p, m.p.Week
	if slices.Equal(old.Periods, week.Periods) || slices.ContainsFunc(old.Periods, func(period timetable.Period) bool { return !period.Timed() }) {
		m.changeWeek(week)
		return
	}
	exclusions := p.Exclusions
	p.Exclusions = nil
	m.changeWeek(week)
	for _, e := range exclusions {
		span := words.Span{From: old.Periods[e.From].Start, To: old.Periods[e.To].End}
		if e.From == 0 && e.To == len(old.Periods)-1 {
			span = words.WholeDay
		}
		day, known := e.Day, true
		if e.Day != timetable.EveryDay {
			day, known = m.clock.days[old.Days[e.Day].Name]
		}
		if first, last := fit.Overlapping(week, span); first >= 0 && known {
			e.Times = timetable.Times{Day: day, From: first, To: last}
			p.Exclusions = append(p.Exclusions, e)
		} else {
			m.notice("Exclusions that have no place in the new week were deleted", old.Describe(e.Times))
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
				m.notice("Meetings already in the project keep their minutes, in the new periods; check any rules that count periods", "")
			}
		}
	}
}
