package merge

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// identity is all that makes a rule the same one, though its weight and number change.
func identity(rule timetable.Rule) string {
	rule, _ = withoutIgnored(rule)
	rule.ID, rule.Weight, rule.Limit = 0, 0, 0
	return fmt.Sprintf("%q%q%v", rule.Counting, rule.Scope.Tags, rule)
}

func (m *merger) rules(rows []row) {
	// Rules of one kind add up, so each row matches at most one old rule: an equal one before a merely similar one.
	unmatched := map[string][]int{}
	for i, rule := range m.p.Rules {
		unmatched[identity(rule)] = append(unmatched[identity(rule)], i)
	}
	take := func(rule timetable.Rule, equal bool) int {
		if len(unmatched) == 0 {
			return -1
		}
		key := identity(rule)
		i := slices.IndexFunc(unmatched[key], func(at int) bool {
			return !equal || m.p.Rules[at].Weight == rule.Weight && m.p.Rules[at].Limit == rule.Limit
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
		read[i] = r.rule()
		matched[i] = take(read[i], true)
	}
	// A project with no sections yet takes a complete list of rules just as it is.
	var inOrder []timetable.Rule
	for i, r := range rows {
		if r.failed() || m.weekBroken {
			continue
		}
		at := matched[i]
		if at < 0 {
			at = take(read[i], false)
		}
		c := changes{added: at < 0}
		if c.added {
			read[i].ID = timetable.NewID[timetable.RuleID](m.p)
			at, m.p.Rules = len(m.p.Rules), append(m.p.Rules, read[i])
		}
		set(&c, wb.Importance, &m.p.Rules[at].Weight, read[i].Weight)
		set(&c, wb.Limit, &m.p.Rules[at].Limit, read[i].Limit)
		m.listed.rules[m.p.Rules[at].ID] = true
		if m.blank && m.listed.everyRule {
			at, inOrder = len(inOrder), append(inOrder, m.p.Rules[at])
		}
		r.from(timetable.RuleTable, at)
		r.report(c)
	}
	if m.blank && m.listed.everyRule {
		m.p.Rules = inOrder
	}
}

func (r row) rule() timetable.Rule {
	info := timetable.RuleKind(strings.ReplaceAll(timetable.Fold(r.text(wb.Rule)), " ", "-")).Info()
	if info.Kind == "" {
		r.fault(wb.Rule, "is not the name of a rule; the template's drop-down list has them all")
	}
	rule := timetable.Rule{
		Kind: info.Kind, Weight: r.weight(), Scope: r.scope(), Counting: r.name(wb.Counting),
		Limit: r.count(wb.Limit, info.Limit), Times: r.ruleTimes(), Patterns: r.patterns(), EachSection: r.yes(wb.EachSection),
	}
	if info.Takes&timetable.TakesWho != 0 {
		rule.Who = info.Who
	}
	if who := strings.TrimSuffix(words.Squash(r.text(wb.Who)), "s"); who != "" {
		for rule.Who = timetable.DepartmentHolder; rule.Who > timetable.Everyone && rule.Who.String() != who; {
			rule.Who--
		}
		if rule.Who == timetable.Everyone {
			r.fault(wb.Who, "must be term, instructor or student")
		}
	}
	for _, name := range r.items(wb.RoomList) {
		rule.Rooms = append(rule.Rooms, r.room(wb.RoomList, name))
	}
	if info.Kind == "" {
		return rule
	}
	rule, ignored := withoutIgnored(rule)
	for _, field := range ignored {
		// An exported workbook, which puts each rule in words, may hold what its project held, and must still import.
		if r.text(wb.InWords) != "" {
			r.m.noticeEvery("Values that their rule does not take have no effect, and were not read", fmt.Sprintf("%s, row %d (%s of %s)", r.Name(), r.Number, field, rule.Kind))
		} else {
			r.fault(field, "would have no effect, since %s does not take it; empty the cell, or choose a rule that does", rule.Kind)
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
	if info.Subject != timetable.Linked {
		note(wb.EachSection, rule.EachSection && info.Subject != timetable.EachSection)
		rule.EachSection = false
	}
	return rule, ignored
}

func (r row) weight() timetable.Weight {
	switch text := timetable.Fold(r.text(wb.Importance)); text {
	case wb.Hard:
		return timetable.Hard
	case wb.Off:
		return timetable.Off
	default:
		weight, ok := words.Count(text)
		if !ok {
			r.fault(wb.Importance, "must be %s, %s, or the cost of one violation as a whole number", wb.Hard, wb.Off)
		}
		return timetable.Weight(weight)
	}
}

// ruleTimes reads "Mon 09:00-10:50; Fri; 12:00-13:50".
func (r row) ruleTimes() []timetable.Times {
	c := r.m.clock
	var all []timetable.Times
	for _, item := range wb.Split(r.text(wb.Times), wb.ListSeparators) {
		parts := wb.Names(item, wb.TimeSeparators)
		times, sound := timetable.Times{Day: timetable.EveryDay, To: len(c.week.Periods) - 1}, len(parts) >= 1 && len(parts) <= 3
		if len(parts)%2 == 1 {
			times.Day, parts = c.day(parts[0], r.language), parts[1:]
			sound = sound && times.Day >= 0
		}
		if len(parts) == 2 {
			times.From, times.To = c.start(parts[0]), c.end(parts[1])
		}
		if !sound || times.From < 0 || times.To < times.From {
			if !r.m.weekBroken {
				r.fault(wb.Times, "has %q, which is not a stretch of the week; write a day, a period's start and a period's end, like Mon 09:00-10:50", item)
			}
			continue
		}
		all = append(all, times)
	}
	return all
}

func (r row) patterns() [][]int {
	var patterns [][]int
	for _, item := range wb.Split(r.text(wb.Patterns), wb.ListSeparators) {
		var days []int
		for _, name := range wb.Names(item, "/") {
			day := r.m.clock.day(name, r.language)
			if days = append(days, day); day < 0 && !r.m.weekBroken {
				r.fault(wb.Patterns, "names %q, which is not a day of the week; write patterns like Mon/Wed/Fri; Tue/Thu", name)
			}
		}
		slices.Sort(days)
		patterns = append(patterns, days)
	}
	return patterns
}

func (r row) scope() timetable.Scope {
	m, scope := r.m, timetable.Scope{Tags: r.items(wb.Tags)}
	lacks := func(field wb.Field, name string) {
		r.fault(field, "names %q, which the project lacks; check its spelling", name)
	}
	for _, name := range r.items(wb.DepartmentList) {
		if at, found := m.departmentAt.find(owned{0, name}); found {
			scope.Departments = append(scope.Departments, m.p.Departments[at].ID)
		} else {
			lacks(wb.DepartmentList, name)
		}
	}
	for _, name := range r.items(wb.InstructorList) {
		if at, found := m.instructorAt.find(owned{0, name}); found {
			scope.Instructors = append(scope.Instructors, m.p.Instructors[at].ID)
		} else {
			lacks(wb.InstructorList, name)
		}
	}
	for _, item := range wb.Split(r.text(wb.TermList), wb.ListSeparators) {
		named, found := m.findTermGroup(item)
		if scope.Terms = append(scope.Terms, named); !found {
			lacks(wb.TermList, item)
		}
	}
	for _, item := range wb.Split(r.text(wb.SectionList), wb.ListSeparators) {
		sections := m.sectionsAtPath(wb.Names(item, "/"))
		if sections == nil {
			lacks(wb.SectionList, item)
		}
		for _, section := range sections {
			scope.Sections = append(scope.Sections, section.ID)
		}
	}
	for _, item := range wb.Split(r.text(wb.Meetings), wb.ListSeparators) {
		path := wb.Names(item, "/")
		last := max(0, len(path)-1)
		number, err := strconv.Atoi(strings.Join(path[last:], ""))
		if sections := m.sectionsAtPath(path[:last]); err == nil && len(sections) == 1 && number >= 1 && number <= len(sections[0].Meetings) {
			scope.Meetings = append(scope.Meetings, timetable.MeetingID{Section: sections[0].ID, Number: number})
		} else {
			r.fault(wb.Meetings, "names %q, which is not a meeting; write its course, section and number, like CS101/1/2", item)
		}
	}
	return scope
}

// sectionsAtPath reads a course and a section, or a course for all its sections.
func (m *merger) sectionsAtPath(path []string) (sections []*timetable.Section) {
	switch len(path) {
	case 1:
		if at, found := m.courseAt.find(owned{0, path[0]}); found {
			for _, at := range m.sectionsOf[m.p.Courses[at].ID] {
				sections = append(sections, &m.p.Sections[at])
			}
		}
	case 2:
		if section, _, _ := m.findSection(path[0], path[1]); section != nil {
			sections = append(sections, section)
		}
	}
	return sections
}
