package merge

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable"
)

// shift says where each day and period of an old week lies in a new one, or -1.
type shift struct {
	old, week    timetable.Week
	days, starts []int
	// byClock is set when the periods were cut anew, rather than renamed or added to.
	byClock bool
}

func newShift(old, week timetable.Week, refitted bool) shift {
	s, c := shift{old: old, week: week}, newClock(week)
	weekdays := fit.Weekdays(old)
	for i, day := range old.Days {
		at := orNone(c.days[day.Name], slices.ContainsFunc(week.Days, func(d timetable.Day) bool { return d.Name == day.Name }))
		if at < 0 && weekdays[i] >= 0 {
			at = c.weekday(weekdays[i])
		}
		s.days = append(s.days, at)
	}
	for _, period := range old.Periods {
		s.starts = append(s.starts, slices.IndexFunc(week.Periods, func(p timetable.Period) bool { return p.StartText() == period.StartText() }))
	}
	// As many days or periods under other names are the same ones.
	if len(old.Days) == len(week.Days) && slices.Max(s.days) < 0 {
		s.days = inOrder(len(old.Days))
	}
	if !refitted && len(old.Periods) == len(week.Periods) && slices.Contains(s.starts, -1) && !slides(s.starts) {
		s.starts = inOrder(len(old.Periods))
	} else {
		s.byClock = true
	}
	return s
}

// slides reports whether periods keep their times but not their places, as when the day starts an hour sooner.
func slides(starts []int) bool {
	for i, at := range starts {
		if at >= 0 && at != i {
			return true
		}
	}
	return false
}

func inOrder(count int) []int {
	positions := make([]int, count)
	for i := range positions {
		positions[i] = i
	}
	return positions
}

func (s shift) times(t timetable.Times) (timetable.Times, bool) {
	if t.Day != timetable.EveryDay {
		if t.Day = s.days[t.Day]; t.Day < 0 {
			return t, false
		}
	}
	from, to := s.old.Periods[t.From], s.old.Periods[t.To]
	switch {
	case t.From == 0 && t.To == len(s.old.Periods)-1:
		t.From, t.To = 0, len(s.week.Periods)-1
	case s.byClock && from.Timed() && to.Timed():
		t.From, t.To = fit.Overlapping(s.week, words.Span{From: from.Start, To: to.End})
	default:
		t.From, t.To = s.starts[t.From], s.starts[t.To]
	}
	return t, t.From >= 0 && t.To >= t.From
}

// changeWeek carries every time in the project over to another week. When the
// week was fitted to an export, meetings keep their minutes rather than their periods.
func (m *merger) changeWeek(week timetable.Week, refitted bool) {
	p, s := m.p, newShift(m.p.Week, week, refitted)
	p.Week, m.clock = week, newClock(week)
	if slices.Equal(s.old.Days, week.Days) && slices.Equal(s.old.Periods, week.Periods) {
		return
	}
	lost := func(what string) { m.notice("The new week has no place for some of these, which were removed", what) }
	if refitted && !slices.Equal(s.old.Periods, week.Periods) {
		m.rescaleMeetings(s)
	}
	for id, at := range p.Timetable {
		at.Day, at.Start = s.days[at.Day], s.starts[at.Start]
		if p.Timetable[id] = at; at.Day < 0 || at.Start < 0 {
			delete(p.Timetable, id)
			lost("placements")
		}
	}
	p.Presets = keep(p.Presets, func(preset *timetable.Preset) bool {
		fits := true
		if preset.Day != timetable.Open {
			preset.Day = s.days[preset.Day]
			fits = preset.Day >= 0
		}
		if preset.Start != timetable.Open {
			preset.Start = s.starts[preset.Start]
			fits = fits && preset.Start >= 0
		}
		if !fits {
			lost("presets")
		}
		return fits
	})
	p.Exclusions = keep(p.Exclusions, func(e *timetable.Exclusion) (fits bool) {
		if e.Times, fits = s.times(e.Times); !fits {
			lost("exclusions")
		}
		return fits
	})
	p.Rules = keep(p.Rules, func(rule *timetable.Rule) bool {
		fits := s.rule(rule)
		if !fits {
			lost("rules")
		}
		return fits
	})
}

func (s shift) rule(rule *timetable.Rule) bool {
	times, patterns := len(rule.Times), len(rule.Patterns)
	rule.Times = keep(rule.Times, func(t *timetable.Times) (fits bool) {
		*t, fits = s.times(*t)
		return fits
	})
	rule.Patterns = keep(rule.Patterns, func(days *[]int) bool {
		for i, day := range *days {
			(*days)[i] = s.days[day]
		}
		slices.Sort(*days)
		return (*days)[0] >= 0
	})
	return (times == 0 || len(rule.Times) > 0) && (patterns == 0 || len(rule.Patterns) > 0)
}

func (m *merger) rescaleMeetings(s shift) {
	first := s.old.Periods[0]
	if !first.Timed() {
		return
	}
	for _, section := range m.p.Sections {
		for i := range section.Meetings {
			meeting := &section.Meetings[i]
			minutes := timetable.Clock(meeting.Length) * (first.End - first.Start)
			if meeting.Length <= len(s.old.Periods) && s.old.Periods[meeting.Length-1].Timed() {
				minutes = s.old.Periods[meeting.Length-1].End - first.Start
			}
			if length := fit.Length(s.week, minutes); length != meeting.Length {
				meeting.Length = length
				m.notice("Meetings already in the project keep their minutes, in the new periods; check any rules that count periods", "")
			}
		}
	}
}

// keep removes the items that the function, which may change them, rejects.
func keep[T any](items []T, wanted func(*T) bool) []T {
	kept := items[:0]
	for i := range items {
		if wanted(&items[i]) {
			kept = append(kept, items[i])
		}
	}
	return kept
}
