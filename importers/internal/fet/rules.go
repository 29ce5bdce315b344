package fet

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// draft is a rule whose activities are not yet meetings. It has no effect without
// activities, unless it is about attendees.
type draft struct {
	timetable.Rule
	activities []*activity
	// scope, unless nil, picks the same as activities and goes on doing so as the project grows.
	scope *timetable.Scope
}

func (r *reader) draft(rule timetable.Rule, activities []*activity, scope *timetable.Scope) *draft {
	d := &draft{rule, activities, scope}
	if rule.Weight != timetable.Off {
		r.drafts = append(r.drafts, d)
	}
	return d
}

// addRules starts from the rules that FET always keeps. FET repeats a constraint
// for each teacher or split activity; those that differ in nothing else become one rule.
func (r *reader) addRules() {
	p := r.project
	p.UseRuleSet(timetable.DepartmentWeek)
	for i, rule := range p.Rules {
		if slices.Contains([]timetable.RuleKind{timetable.DifferentDays, timetable.TermGaps, timetable.InstructorGaps}, rule.Kind) {
			p.Rules[i].Weight = timetable.Off
		}
	}
	alike := map[string]int{}
	for _, d := range r.drafts {
		rule, stands := r.finish(d)
		if !stands {
			continue
		}
		if joinable := rule.Kind.Info().Subject != timetable.Linked || rule.EachSection; joinable && !rule.Scope.Everything() {
			key := fmt.Sprint(rule.Kind, rule.Weight, int(rule.Who), rule.Limit, rule.Times, rule.Rooms, rule.Counting)
			if i, found := alike[key]; found {
				r.widen(&p.Rules[i].Scope, &rule.Scope)
				continue
			}
			alike[key] = len(p.Rules)
		}
		rule.ID = timetable.NewID[timetable.RuleID](p)
		p.Rules = append(p.Rules, rule)
	}
}

// finish gives the draft its scope, and reports whether it applies to anything.
func (r *reader) finish(d *draft) (timetable.Rule, bool) {
	rule, subject := d.Rule, d.Kind.Info().Subject
	if subject != timetable.EachAttendee && len(d.activities) == 0 {
		return rule, false
	}
	if d.scope != nil {
		r.widen(&rule.Scope, d.scope)
		return rule, true
	}
	counts := map[int]int{}
	for _, a := range d.activities {
		counts[a.section]++
	}
	inOrder := slices.IsSortedFunc(d.activities, func(a, b *activity) int { return a.meeting.Number - b.meeting.Number })
	for _, a := range d.activities {
		whole := counts[a.section] == len(r.project.Sections[a.section].Meetings)
		if !whole || subject == timetable.Linked && (len(counts) > 1 || !inOrder) {
			rule.Scope.Meetings = append(rule.Scope.Meetings, a.meeting)
		} else if a.meeting.Number == 1 {
			rule.Scope.Sections = append(rule.Scope.Sections, a.meeting.Section)
		}
	}
	rule.EachSection = subject == timetable.Linked && len(rule.Scope.Sections) > 0
	return rule, true
}

func (r *reader) widen(scope, by *timetable.Scope) {
	steps := len(scope.Terms)*len(by.Terms) + len(scope.Instructors) + len(scope.Sections)*len(by.Sections) + len(scope.Meetings)*len(by.Meetings)
	if !r.spend(r.root, steps/16) {
		return
	}
	scope.Terms = including(scope.Terms, by.Terms...)
	scope.Instructors = including(scope.Instructors, by.Instructors...)
	scope.Sections = including(scope.Sections, by.Sections...)
	scope.Meetings = including(scope.Meetings, by.Meetings...)
	scope.Tags = including(scope.Tags, by.Tags...)
}
