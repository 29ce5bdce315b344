package edit

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (m *mender) rules() {
	m.reviseRules(func(rule *timetable.Rule) (changed, void bool) {
		scope := &rule.Scope
		lostScope := dropLacking(m, &scope.Departments) + dropLacking(m, &scope.Terms) + dropLacking(m, &scope.Instructors) +
			drop(&scope.Sections, func(id timetable.SectionID) bool { return m.now.Section(id) == nil }) +
			drop(&scope.Meetings, func(id timetable.MeetingID) bool { return m.now.Meeting(id) == nil })
		if m.touched[rule.ID] {
			lostScope++
		}
		lostRooms := dropLacking(m, &rule.Rooms)
		lostDepartments, lostTerms := dropLacking(m, &scope.Only.Departments), dropLacking(m, &scope.Only.Terms)
		// An empty scope would make the rule apply to everything, and an empty part of a narrowing would keep everything.
		void = lostScope > 0 && (namesOnlyMeetings(scope) && len(scope.Sections)+len(scope.Meetings) == 0 || m.linksNothing(rule)) ||
			lostRooms > 0 && len(rule.Rooms) == 0 || lostDepartments > 0 && len(scope.Only.Departments) == 0 || lostTerms > 0 && len(scope.Only.Terms) == 0
		return lostScope+lostRooms+lostDepartments+lostTerms > 0, void
	})
}

// linksNothing reports whether a link between named meetings is down to one.
func (m *mender) linksNothing(rule *timetable.Rule) bool {
	scope := &rule.Scope
	return isLink(rule) && namesOnlyMeetings(scope) && len(m.now.Picked(scope)) < 2
}

// namesOnlyMeetings reports whether the scope picks nothing but the sections and meetings that it lists.
func namesOnlyMeetings(scope *timetable.Scope) bool {
	return len(scope.Departments)+len(scope.Terms)+len(scope.Instructors)+len(scope.Tags) == 0
}

// reviseRules lets revise change each rule, and deletes those that it finds void.
func (m *mender) reviseRules(revise func(*timetable.Rule) (changed, void bool)) {
	var kept []timetable.Rule
	for _, rule := range m.Rules {
		changed, void := revise(&rule)
		if void {
			m.say("Deletes the rule “{rule}”.", message.With("rule", m.ruleName(&rule)))
			continue
		}
		if changed {
			m.say("Changes the rule “{rule}”.", message.With("rule", m.ruleName(&rule)))
		}
		kept = append(kept, rule)
	}
	m.Rules = kept
}
