package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// daySet returns where a set of days goes, if all of them are still there.
func (c weekChange) daySet(days timetable.DaySet) (moved timetable.DaySet, found bool) {
	for day := range days.All() {
		if day >= len(c.days) || c.days[day] == gone {
			return 0, false
		}
		moved |= timetable.DaysOf(c.days[day])
	}
	return moved, true
}

func (c weekChange) keepsPeriods() bool { return slices.Equal(c.from.Periods, c.to.Periods) }

// timesOf is times for an exclusion, which keeps its minutes if it has them.
func (c weekChange) timesOf(e timetable.Exclusion) (timetable.Times, bool) {
	if e.End == 0 || c.keepsPeriods() {
		return c.times(e.Times)
	}
	moved, found := c.times(timetable.Times{Day: e.Day, To: len(c.from.Periods) - 1})
	first, length := c.to.Touched(e.Start, e.End)
	moved.From, moved.To = first, first+length-1
	return moved, found
}

// placement returns where a placement goes in the new week, which x indexes. An exact time keeps its minutes.
func (c weekChange) placement(x *timetable.Index, meeting *timetable.MeetingInfo, at timetable.Placement) (timetable.Placement, bool) {
	if at.Exact.IsZero() {
		at.Day, at.Start = c.days[at.Day], c.periods[at.Start]
		return x.Fit(meeting, at)
	}
	days, found := c.daySet(at.Exact.Days)
	if !found || !c.to.Timed() {
		return at, false
	}
	at.Day, at.Exact.Days = days.First(), days
	switch {
	case c.keepsPeriods():
	case meeting.Section.StandardTimes != 0:
		at.Start = c.to.Place(at.Exact).Start
	default:
		at = onOneDay(x, meeting.Meeting, at, at.Day)
	}
	return x.Fit(meeting, at)
}

func (m *mender) moveStandardTimes(c weekChange) {
	for i := range m.StandardTimes {
		set := &m.StandardTimes[i]
		if lost := moveDays(c, &set.Choices, func(choice *timetable.TimeChoice) *timetable.DaySet { return &choice.Days }); lost > 0 {
			m.say("Deletes {count, plural, one {# choice} other {# choices}} of the standard times “{set}”.", message.With("count", lost), message.With("set", set.Name))
		}
	}
	var widened []string
	for i := range m.Sections {
		section := &m.Sections[i]
		// A pattern on a day that is gone has lost its choices too, so only losing the last one matters.
		moveDays(c, &section.TimeCosts, func(costed *timetable.CostedTimes) *timetable.DaySet { return &costed.Days })
		if moveDays(c, &section.OnlyTimes, func(pattern *timetable.TimePattern) *timetable.DaySet { return &pattern.Days }) > 0 && len(section.OnlyTimes) == 0 {
			widened = append(widened, m.before.SectionName(section.ID))
		}
	}
	m.list("Leaves {count, plural, one {# section} other {# sections}} free to take any standard time of the set{names, select, none {} other {: {list}}}.", message.Names(widened))
}

// moveDays moves the items' days, and deletes and counts those that lose one.
func moveDays[T any](c weekChange, items *[]T, daysOf func(*T) *timetable.DaySet) (lost int) {
	lost = drop(items, func(item T) bool { _, found := c.daySet(*daysOf(&item)); return !found })
	for i := range *items {
		days := daysOf(&(*items)[i])
		*days, _ = c.daySet(*days)
	}
	return lost
}

// remeasure gives meetings with a length in minutes the periods that they touch in the new week.
func (m *mender) remeasure(c weekChange) {
	for i := range m.Sections {
		for n, meeting := range m.Sections[i].Meetings {
			if meeting.Minutes != 0 && periodsFor(c.from, meeting.Minutes) != periodsFor(c.to, meeting.Minutes) {
				m.Sections[i].Meetings[n].Length = periodsFor(c.to, meeting.Minutes)
			}
		}
	}
}

// dropMinutes puts all that is given in minutes on the periods, for a week that is about to lose its clock times.
func dropMinutes(p *timetable.Project) []message.Text {
	var lines []message.Text
	if len(p.StandardTimes) > 0 {
		m := newMender(p)
		m.count("Deletes {count, plural, one {# set} other {# sets}} of standard times, for want of clock times.", len(p.StandardTimes))
		p.StandardTimes = nil
		lines = m.mend()
	}
	m := newMender(p)
	var lengths, presets, exclusions, placements, hours int
	for i := range p.Terms {
		p.Terms[i].From = 0
		hours += unset(&p.Terms[i].To)
	}
	for i := range p.Sections {
		for n := range p.Sections[i].Meetings {
			lengths += unset(&p.Sections[i].Meetings[n].Minutes)
		}
	}
	for i := range p.Presets {
		presets += unset(&p.Presets[i].At)
	}
	for i := range p.Exclusions {
		p.Exclusions[i].Start = 0
		exclusions += unset(&p.Exclusions[i].End)
	}
	for id, at := range p.Timetable {
		placements += unset(&at.Exact)
		p.Timetable[id] = at
	}
	m.count("Deletes the own hours of {count, plural, one {# term} other {# terms}}, for want of clock times.", hours)
	m.count("Rounds the length of {count, plural, one {# meeting} other {# meetings}} to whole periods.", lengths)
	m.count("Rounds {count, plural, one {# preset} other {# presets}} to whole periods.", presets)
	m.count("Rounds {count, plural, one {# exclusion} other {# exclusions}} to whole periods.", exclusions)
	m.count("Rounds the time of {count, plural, one {# meeting} other {# meetings}} on the timetable to whole periods.", placements)
	m.reviseRules(func(rule *timetable.Rule) (changed, void bool) {
		changed = unset(&rule.Gap) > 0
		return changed, rule.Kind == timetable.WorkDay || rule.Kind.Info().Takes&timetable.TakesFactor != 0 || changed && rule.Limit == 0
	})
	return append(lines, m.lines...)
}

// unset makes a value zero, and returns 1 if it was not.
func unset[T comparable](value *T) int {
	var zero T
	if *value == zero {
		return 0
	}
	*value = zero
	return 1
}
