package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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
				c.checkSpread(rule, c.ruled(set, allWeeks), rule.Limit)
			case counted(rule) == traits.OneADay:
				for _, weeks := range c.NumberedKinds(set) {
					c.checkSpread(rule, c.ruled(set, weeks), 1)
				}
			case rule.Limit > 0:
				c.checkSpread(rule, c.ruled(set, allWeeks), 1)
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
	finding, days := Finding{Table: timetable.SectionTable, Rules: []timetable.RuleID{rule.ID}}, message.New("the week has {count, plural, one {# day} other {# days}}", message.With("count", len(c.week.Days)))
	if len(short.sources) < len(c.week.Days) {
		days = message.New("they can be only on {days}", message.With("days", c.dayNames(short.sources)))
	}
	if counted(rule) == traits.OneADay {
		c.report(finding, meetings, message.New("{section} has {count, plural, one {# meeting} other {# meetings}} that need different days, but {lack}.", message.With("section", c.SectionName(c.Meetings[meetings[0]].ID.Section)), message.With("count", len(meetings)), message.With("lack", days)))
		return
	}
	finding.Table = timetable.RuleTable
	c.report(finding, meetings, message.New("The rule {rule} needs more days for {count, plural, one {# meeting} other {# meetings}} ({meetings}), but {lack}.", message.With("rule", quoted(c.Index, rule)), message.With("count", len(meetings)), message.With("meetings", meetingNames(c.Index, meetings)), message.With("lack", days)))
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
	section, meetings := c.Meetings[set[0]].Section, c.ruled(set, allWeeks)
	finding, days := Finding{Table: timetable.SectionTable, Rules: []timetable.RuleID{rule.ID}}, c.cover(meetings).days()
	switch name := c.SectionName(section.ID); {
	case len(meetings) < len(set):
	case len(set) < section.MinDays:
		c.report(finding, meetings, message.New("{section} must meet on {least, plural, one {# day} other {# days}} but has only {count, plural, one {# meeting} other {# meetings}}.", message.With("section", name), message.With("least", section.MinDays), message.With("count", len(set))))
	case len(days) < section.MinDays:
		c.report(finding, meetings, message.New("{section} must meet on {least, plural, one {# day} other {# days}} but can be only on {days}.", message.With("section", name), message.With("least", section.MinDays), message.With("days", c.dayNames(days))))
	}
}
