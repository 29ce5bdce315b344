package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// checkLimits reports attendees whose limits on load leave too little time.
func (c *checker) checkLimits() {
	attendees := c.Attendees()
	limits := make([][]*timetable.Rule, len(attendees))
	for _, rule := range c.hard(traits.DaysAWeek, traits.PeriodsADay, traits.MeetingsADay, traits.PeriodsInARow) {
		for _, a := range c.PickedAttendees(rule) {
			limits[a] = append(limits[a], rule)
		}
	}
	for a, rules := range limits {
		for i, rule := range rules {
			alike := func(other *timetable.Rule) bool { return other.Counting == rule.Counting }
			if c.exclusive[a] && !slices.ContainsFunc(rules[:i], alike) {
				for _, own := range c.takers(a, c.ruled(c.Counted(rule, &attendees[a]), allWeeks)) {
					c.checkLimit(own, slices.DeleteFunc(slices.Clone(rules), func(other *timetable.Rule) bool { return !alike(other) }))
				}
			}
		}
	}
}

// checkLimit takes rules that all count the same meetings.
func (c *checker) checkLimit(a taker, rules []*timetable.Rule) {
	meetings := a.meetings
	if len(meetings) == 0 || c.anyNamed(meetings) {
		return
	}
	var lengths []int
	for _, m := range meetings {
		lengths = append(lengths, c.Meetings[m].Length)
	}
	finding, lengths := Finding{Table: timetable.RuleTable, Holder: a.Holder}, falling(lengths)
	for _, rule := range rules {
		if (counted(rule) == traits.PeriodsInARow || counted(rule) == traits.PeriodsADay) && lengths[0] > rule.Limit {
			long := slices.DeleteFunc(meetings, func(m int32) bool { return c.Meetings[m].Length <= rule.Limit })
			finding.Rules = []timetable.RuleID{rule.ID}
			c.report(finding, long, c.about(a,
				"{who} {role, select, instructor {teaches} other {has}} {periods, plural, one {# period} other {# periods}} in a row in {meetings}, but a rule says {rule}.", message.With("periods", lengths[0]), message.With("meetings", meetingNames(c.Index, long)), message.With("rule", quoted(c.Index, rule))))
			return
		}
	}
	open, needed := c.cover(meetings), c.periods(meetings)
	tooFew := func(some []*timetable.Rule) bool { return mostPeriods(open, lengths, some) < needed }
	if !tooFew(rules) || tooFew(nil) {
		return
	}
	rules = shrink(rules, tooFew)
	var texts []message.Text
	for _, rule := range rules {
		texts = append(texts, quoted(c.Index, rule))
	}
	finding.Rules = append(ruleIDs(rules), a.apart...)
	c.report(finding, meetings, c.about(a,
		"{who} {role, select, instructor {teaches} other {has}} {periods, plural, one {# period} other {# periods}} but has time for {most} under {rules}.", message.With("periods", needed), message.With("most", mostPeriods(open, lengths, rules)), message.With("rules", message.And(texts...))))
}

// mostPeriods bounds the open periods that meetings of these lengths, longest first, can fill under the rules.
func mostPeriods(open times, lengths []int, rules []*timetable.Rule) int {
	days, daily := len(open), make([]int, len(open))
	for day, periods := range open {
		daily[day] = periods.Count()
		for _, rule := range rules {
			switch counted(rule) {
			case traits.DaysAWeek:
				days = min(days, rule.Limit)
			case traits.PeriodsADay:
				daily[day] = min(daily[day], rule.Limit)
			case traits.PeriodsInARow:
				rested := 0
				for _, length := range periods.Runs() {
					rested += length - length/(rule.Limit+1)
				}
				daily[day] = min(daily[day], rested)
			default:
			}
		}
	}
	most := total(falling(daily)[:days])
	for _, rule := range rules {
		if counted(rule) == traits.MeetingsADay {
			most = min(most, total(lengths[:min(len(lengths), rule.Limit*min(days, len(open.days())))]))
		}
	}
	return most
}

func total(numbers []int) (sum int) {
	for _, n := range numbers {
		sum += n
	}
	return sum
}
