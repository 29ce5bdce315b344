// Package rules merges the Rules sheet.
package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// identity is all that makes a rule the same one, though its weight and number change.
func identity(rule timetable.Rule) string {
	rule, _ = withoutIgnored(rule)
	rule.ID, rule.Weight, rule.Limit, rule.Gap, rule.Factor = 0, 0, 0, 0, 0
	return fmt.Sprintf("%q%q%q%v", rule.Counting, rule.Scope.Tags, rule.Scope.Only.Tags, rule)
}

// Merger merges rules.
type Merger struct{ *core.State }

// Merge applies the rows.
func (m Merger) Merge(rows []core.Row) {
	// Rules of one kind add up, so each row matches at most one old rule: an equal one before a merely similar one.
	unmatched := map[string][]int{}
	for i, rule := range m.Project.Rules {
		unmatched[identity(rule)] = append(unmatched[identity(rule)], i)
	}
	take := func(rule timetable.Rule, equal bool) int {
		if len(unmatched) == 0 {
			return -1
		}
		key := identity(rule)
		i := slices.IndexFunc(unmatched[key], func(at int) bool {
			old := &m.Project.Rules[at]
			return !equal || old.Weight == rule.Weight && old.Limit == rule.Limit && old.Gap == rule.Gap && old.Factor == rule.Factor
		})
		if i < 0 {
			return -1
		}
		at := unmatched[key][i]
		unmatched[key] = slices.Delete(unmatched[key], i, i+1)
		return at
	}
	read, matched := make([]timetable.Rule, len(rows)), make([]int, len(rows))
	for i, r := range rows {
		read[i] = readRule(r)
		matched[i] = take(read[i], true)
	}
	// A project with no sections yet takes a complete list of rules just as it is.
	var inOrder []timetable.Rule
	for i, r := range rows {
		if r.Failed() || m.WeekBroken {
			continue
		}
		at := matched[i]
		if at < 0 {
			at = take(read[i], false)
		}
		c := core.Changes{Added: at < 0}
		if c.Added {
			read[i].ID = timetable.NewID[timetable.RuleID](m.Project)
			at, m.Project.Rules = len(m.Project.Rules), append(m.Project.Rules, read[i])
		}
		core.Set(&c, wb.Importance, &m.Project.Rules[at].Weight, read[i].Weight)
		core.Set(&c, wb.Limit, &m.Project.Rules[at].Limit, read[i].Limit)
		core.Set(&c, wb.Gap, &m.Project.Rules[at].Gap, read[i].Gap)
		core.Set(&c, wb.Factor, &m.Project.Rules[at].Factor, read[i].Factor)
		core.Use(m.State, m.Project.Rules[at].ID)
		if m.Blank && m.EveryRule {
			at, inOrder = len(inOrder), append(inOrder, m.Project.Rules[at])
		}
		r.Gave(timetable.RuleTable, at)
		r.Report(c)
	}
	if m.Blank && m.EveryRule {
		m.Project.Rules = inOrder
	}
}

// Prune spares the usual rules, such as no clashes, unless the workbook speaks for them too.
func (m Merger) Prune() {
	usual := timetable.New().Rules
	m.Project.Rules = slices.DeleteFunc(m.Project.Rules, func(rule timetable.Rule) bool {
		isUsual := slices.ContainsFunc(usual, func(u timetable.Rule) bool { return identity(u) == identity(rule) })
		return !core.IsListed(m.State, rule.ID) && (m.EveryRule || !isUsual)
	})
}

func readRule(r core.Row) timetable.Rule {
	info := timetable.RuleKind(strings.ReplaceAll(timetable.Fold(r.Text(wb.Rule)), " ", "-")).Info()
	if info.Kind == "" {
		r.Fault(wb.Rule, "{cell} is not the name of a rule; the template's drop-down list has them all")
	}
	rule := timetable.Rule{
		Kind: info.Kind, Weight: readWeight(r), Scope: readScope(r), Counting: r.NameIn(wb.Counting),
		Limit: r.Count(wb.Limit, info.Limit), Times: ruleTimes(r), Patterns: readPatterns(r), EachSection: r.Yes(wb.EachSection),
		Gap: r.Count(wb.Gap, 0), Factor: r.Count(wb.Factor, 0),
	}
	if info.Takes&timetable.TakesWho != 0 {
		rule.Who = info.Who
	}
	if who := strings.TrimSuffix(words.Squash(r.Text(wb.Who)), "s"); who != "" {
		for rule.Who = timetable.DepartmentHolder; rule.Who > timetable.Everyone && rule.Who.String() != who; { //wording:fixed The workbook's word.
			rule.Who--
		}
		if rule.Who == timetable.Everyone {
			r.Fault(wb.Who, "{cell} must be term, instructor or student")
		}
	}
	for _, name := range r.Items(wb.RoomList) {
		rule.Rooms = append(rule.Rooms, r.RoomNamed(wb.RoomList, name))
	}
	if info.Kind == "" {
		return rule
	}
	rule, ignored := withoutIgnored(rule)
	for _, field := range ignored {
		// An exported workbook, which puts each rule in words, may hold what its project held, and must still import.
		if r.Text(wb.InWords) != "" {
			r.State.NoticeEvery("Values that their rule does not take have no effect, and were not read",
				message.New("{place} ({column} of {rule})", message.With("place", r.Where()), message.With("column", string(field)), message.With("rule", string(rule.Kind))))
		} else {
			r.Fault(field, "{cell} would have no effect, since {rule} does not take it; empty the cell, or choose a rule that does", message.With("rule", string(rule.Kind)))
		}
	}
	return rule
}

// withoutIgnored clears the values that the rule's kind does not read, and lists those that would have meant something.
func withoutIgnored(rule timetable.Rule) (bare timetable.Rule, ignored []wb.Field) {
	info := rule.Kind.Info()
	note := func(field wb.Field, given bool) {
		if given {
			ignored = append(ignored, field)
		}
	}
	if info.Takes&timetable.TakesWho == 0 {
		note(wb.Who, rule.Who != timetable.Everyone && rule.Who != info.Who)
		note(wb.Counting, rule.Counting != "")
		rule.Who, rule.Counting = timetable.Everyone, ""
	}
	if info.Takes&timetable.TakesLimit == 0 {
		note(wb.Limit, rule.Limit != info.Limit)
		rule.Limit = info.Limit
	}
	if info.Takes&timetable.TakesTimes == 0 {
		note(wb.Times, rule.Times != nil)
		rule.Times = nil
	}
	if info.Takes&timetable.TakesRooms == 0 {
		note(wb.RoomList, rule.Rooms != nil)
		rule.Rooms = nil
	}
	if info.Takes&timetable.TakesPatterns == 0 {
		note(wb.Patterns, rule.Patterns != nil)
		rule.Patterns = nil
	}
	if info.Takes&timetable.TakesGap == 0 {
		note(wb.Gap, rule.Gap != 0)
		rule.Gap = 0
	}
	if info.Takes&timetable.TakesFactor == 0 {
		note(wb.Factor, rule.Factor != 0)
		rule.Factor = 0
	}
	if info.Subject != timetable.Linked {
		note(wb.EachSection, rule.EachSection && info.Subject != timetable.EachSection)
		rule.EachSection = false
	}
	return rule, ignored
}

func readWeight(r core.Row) timetable.Weight {
	switch text := timetable.Fold(r.Text(wb.Importance)); text {
	case wb.Hard:
		return timetable.Hard
	case wb.Off:
		return timetable.Off
	default:
		weight, ok := words.Count(text)
		if !ok {
			r.Fault(wb.Importance, "{cell} must be {hard}, {off}, or the cost of one violation as a whole number",
				message.With("hard", wb.Hard), message.With("off", wb.Off))
		}
		return timetable.Weight(weight)
	}
}

// ruleTimes reads "Mon 09:00-10:50; Fri; 12:00-13:50".
func ruleTimes(r core.Row) []timetable.Times {
	c := r.State.Clock
	var all []timetable.Times
	for _, item := range wb.Split(r.Text(wb.Times), wb.ListSeparators) {
		parts := wb.Names(item, wb.TimeSeparators)
		times, sound := timetable.Times{Day: timetable.EveryDay, To: len(c.Week.Periods) - 1}, len(parts) >= 1 && len(parts) <= 3
		if len(parts)%2 == 1 {
			times.Day, parts = c.Day(parts[0], r.Language), parts[1:]
			sound = sound && times.Day >= 0
		}
		if len(parts) == 2 {
			times.From, times.To = c.Start(parts[0]), c.End(parts[1])
		}
		if !sound || times.From < 0 || times.To < times.From {
			if !r.State.WeekBroken {
				r.Fault(wb.Times, "{cell} has {item, quoted}, which is not a stretch of the week; write a day, a period's start and a period's end, like Mon 09:00-10:50",
					message.With("item", item))
			}
			continue
		}
		all = append(all, times)
	}
	return all
}

func readPatterns(r core.Row) [][]int {
	var patterns [][]int
	for _, item := range wb.Split(r.Text(wb.Patterns), wb.ListSeparators) {
		var days []int
		for _, name := range wb.Names(item, "/") {
			day := r.State.Clock.Day(name, r.Language)
			if days = append(days, day); day < 0 && !r.State.WeekBroken {
				r.Fault(wb.Patterns, "{cell} names {name, quoted}, which is not a day of the week; write patterns like Mon/Wed/Fri; Tue/Thu", message.With("name", name))
			}
		}
		slices.Sort(days)
		patterns = append(patterns, days)
	}
	return patterns
}
