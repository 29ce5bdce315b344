package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
)

// checkDays reports meetings that need more days than are open to them.
func (c *checker) checkDays() {
	for _, rule := range c.hard(traits.OneADay, traits.DaysApart, traits.NADay, traits.SectionsMinimum) {
		for _, set := range c.Sets(rule) {
			switch {
			case len(set) == 0 || c.stopped():
			case counted(rule) == traits.SectionsMinimum:
				c.checkMinDays(rule, set)
			case counted(rule) == traits.NADay:
				c.checkSpread(rule, c.hopeful(set, allWeeks), rule.Limit)
			case counted(rule) == traits.OneADay:
				for _, weeks := range c.WeekKinds(set) {
					c.checkSpread(rule, c.hopeful(set, weeks), 1)
				}
			case rule.Limit > 0:
				c.checkSpread(rule, c.hopeful(set, allWeeks), 1)
			}
		}
	}
}

// checkSpread matches the meetings to days, each of which takes so many.
func (c *checker) checkSpread(rule *timetable.Rule, meetings []int32, eachDay int) {
	if len(meetings) <= eachDay {
		return
	}
	demands := make([]demand, len(meetings))
	for i, m := range meetings {
		demands[i] = demand{1, c.starts[m].days()}
	}
	short := findShortage(demands, slices.Repeat([]int{eachDay}, len(c.week.Days)))
	if short == nil {
		return
	}
	// Whatever else is kept to those days belongs in the count.
	meetings = slices.DeleteFunc(meetings, func(m int32) bool { return !within(c.starts[m].days(), short.sources) })
	finding, days := Finding{Table: timetable.SectionTable, Rules: []timetable.RuleID{rule.ID}}, "the week has "+plural(len(c.week.Days), "day")
	if len(short.sources) < len(c.week.Days) {
		days = "they can be only on " + c.dayNames(short.sources)
	}
	if counted(rule) == traits.OneADay {
		c.report(finding, meetings, "%s has %s that need different days, but %s.",
			c.SectionName(c.Meetings[meetings[0]].ID.Section), plural(len(meetings), "meeting"), days)
		return
	}
	finding.Table = timetable.RuleTable
	c.report(finding, meetings, "The rule %s needs more days for %s (%s), but %s.", quoted(c.Index, rule), plural(len(meetings), "meeting"), meetingNames(c.Index, meetings), days)
}

// within reports whether every member of a rising list is in another.
func within(some, all []int32) bool {
	for _, member := range some {
		for len(all) > 0 && all[0] < member {
			all = all[1:]
		}
		if len(all) == 0 || all[0] != member {
			return false
		}
	}
	return true
}

func (c *checker) checkMinDays(rule *timetable.Rule, set []int) {
	section, meetings := c.Meetings[set[0]].Section, c.hopeful(set, allWeeks)
	finding, days := Finding{Table: timetable.SectionTable, Rules: []timetable.RuleID{rule.ID}}, c.cover(meetings).days()
	switch name, least := c.SectionName(section.ID), plural(section.MinDays, "day"); {
	case len(meetings) < len(set):
	case len(set) < section.MinDays:
		c.report(finding, meetings, "%s must meet on %s but has only %s.", name, least, plural(len(set), "meeting"))
	case len(days) < section.MinDays:
		c.report(finding, meetings, "%s must meet on %s but can be only on %s.", name, least, c.dayNames(days))
	}
}
