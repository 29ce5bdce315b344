package timetable

import "slices"

// Picked returns the positions of the meetings that the scope picks: those it
// names one by one, then those of the sections it names, each in its order,
// then the rest in the project's order.
func (x *Index) Picked(scope *Scope) []int {
	var picked []int
	seen := make([]bool, len(x.Meetings))
	pick := func(m int) {
		if m >= 0 && !seen[m] {
			seen[m] = true
			picked = append(picked, m)
		}
	}
	for _, id := range scope.Meetings {
		pick(x.Position(id))
	}
	for _, id := range scope.Sections {
		for n := range x.sections[id].Meetings {
			pick(x.first[id] + n)
		}
	}
	everything := scope.Everything()
	if everything || len(scope.Departments)+len(scope.Terms)+len(scope.Instructors)+len(scope.Tags) > 0 {
		for m := range x.Meetings {
			if everything || x.picksSection(scope, x.Meetings[m].Section) {
				pick(m)
			}
		}
	}
	return picked
}

func (x *Index) picksSection(scope *Scope, section *Section) bool {
	return slices.Contains(scope.Departments, x.courses[section.Course].Department) ||
		shareAny(scope.Tags, section.Tags) ||
		slices.ContainsFunc(section.Instructors, func(id InstructorID) bool {
			return slices.Contains(scope.Instructors, id) || shareAny(scope.Tags, x.instructors[id].Tags)
		}) ||
		slices.ContainsFunc(section.Terms, func(attending TermGroup) bool {
			return slices.ContainsFunc(scope.Terms, func(named TermGroup) bool { return x.Overlap(attending, named) })
		})
}

func shareAny(a, b []string) bool {
	return slices.ContainsFunc(a, func(s string) bool { return slices.Contains(b, s) })
}

// Sets returns the sets of meetings that a rule about sections, links or all
// picked meetings scores, each by itself.
func (x *Index) Sets(rule *Rule) [][]int {
	picked := x.Picked(&rule.Scope)
	subject := rule.Kind.Info().Subject
	if subject != EachSection && (subject != Linked || !rule.EachSection) {
		return [][]int{picked}
	}
	slices.Sort(picked)
	var sets [][]int
	for from, to := 0, 1; to <= len(picked); to++ {
		if to == len(picked) || x.Meetings[picked[to]].Section != x.Meetings[picked[from]].Section {
			sets, from = append(sets, picked[from:to:to]), to
		}
	}
	return sets
}

// PickedAttendees returns the positions in Attendees of those an attendee rule
// applies to. Terms and instructors are picked by their own names, departments
// and tags; whatever else the scope lists picks those who attend it.
func (x *Index) PickedAttendees(rule *Rule) []int {
	who, scope := rule.Attendees(), &rule.Scope
	attended := *scope
	switch who {
	case TermHolder:
		attended.Departments, attended.Terms = nil, nil
	case InstructorHolder:
		attended.Departments, attended.Instructors, attended.Tags = nil, nil, nil
	default:
	}
	picksMeeting := make([]bool, len(x.Meetings))
	if !attended.Everything() {
		for _, m := range x.Picked(&attended) {
			picksMeeting[m] = true
		}
	}
	var picked []int
	attendees, everything := x.Attendees(), scope.Everything()
	for i := range attendees {
		a := &attendees[i]
		if a.Holder.Kind == who && (everything || x.names(scope, a) || slices.ContainsFunc(a.Meetings, func(m int) bool { return picksMeeting[m] })) {
			picked = append(picked, i)
		}
	}
	return picked
}

// names reports whether the scope picks a term or instructor in its own right.
func (x *Index) names(scope *Scope, a *Attendee) bool {
	switch a.Holder.Kind {
	case TermHolder:
		term := x.terms[TermID(a.Holder.ID)]
		return slices.Contains(scope.Departments, term.Department) || x.includesAny(scope.Terms, term.ID, a.Groups)
	case InstructorHolder:
		instructor := x.instructors[InstructorID(a.Holder.ID)]
		return slices.Contains(scope.Departments, instructor.Department) || slices.Contains(scope.Instructors, instructor.ID) ||
			shareAny(scope.Tags, instructor.Tags) ||
			len(scope.Tags) > 0 && slices.ContainsFunc(a.Meetings, func(m int) bool { return shareAny(scope.Tags, x.Meetings[m].Section.Tags) })
	default:
		return false
	}
}

// Counted returns the attendee's meetings that the rule sees. The caller must not change the slice.
func (x *Index) Counted(rule *Rule, a *Attendee) []int {
	if rule.Counting == "" || rule.Kind.Info().Takes&TakesWho == 0 {
		return a.Meetings
	}
	return slices.DeleteFunc(slices.Clone(a.Meetings), func(m int) bool {
		return !slices.Contains(x.Meetings[m].Section.Tags, rule.Counting)
	})
}
