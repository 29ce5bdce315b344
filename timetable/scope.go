package timetable

import "slices"

// Picked returns the positions of the meetings that the scope picks: those it
// names one by one, then those of the sections it names, each in its order,
// then the rest in the project's order.
func (x *Index) Picked(scope *Scope) []int {
	picked := x.pickedWidely(scope)
	if scope.Only.IsZero() {
		return picked
	}
	return slices.DeleteFunc(picked, func(m int) bool { return !x.keeps(&scope.Only, &x.Meetings[m]) })
}

func (x *Index) pickedWidely(scope *Scope) []int {
	if scope.namesNothing() && len(x.Meetings) > 0 {
		all := make([]int, len(x.Meetings))
		for m := range all {
			all[m] = m
		}
		return all
	}
	var picked []int
	named := map[int]bool{}
	name := func(m int) {
		if m >= 0 && !named[m] {
			named[m], picked = true, append(picked, m)
		}
	}
	for _, id := range scope.Meetings {
		name(x.Position(id))
	}
	for _, id := range scope.Sections {
		for n := range x.sections[id].Meetings {
			name(x.first[id] + n)
		}
	}
	return append(picked, slices.DeleteFunc(x.pickedUnnamed(scope), func(m int) bool { return named[m] })...)
}

// pickedUnnamed returns, rising, the meetings of the scope's departments, terms, instructors and tags.
func (x *Index) pickedUnnamed(scope *Scope) (picked []int) {
	for _, id := range scope.Departments {
		picked = append(picked, x.meetingLookup().ofDepartment[id]...)
	}
	for _, id := range scope.Instructors {
		picked = append(picked, x.meetingLookup().ofInstructor[id]...)
	}
	for _, tag := range scope.Tags {
		picked = append(picked, x.meetingLookup().ofTag[tag]...)
	}
	for _, named := range scope.Terms {
		for _, m := range x.meetingLookup().ofTerm[named.Term] {
			if slices.ContainsFunc(x.Meetings[m].Section.Terms, func(attending TermGroup) bool { return x.Overlap(attending, named) }) {
				picked = append(picked, m)
			}
		}
	}
	slices.Sort(picked)
	return slices.Compact(picked)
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
	only := rule.Scope.Only.Departments
	if len(only) == 0 {
		return x.attendeesPickedWidely(rule)
	}
	wide := *rule
	wide.Scope.Only = Narrowing{}
	return slices.DeleteFunc(x.attendeesPickedWidely(&wide), func(position int) bool {
		a := &x.Attendees()[position]
		if a.Holder.Kind == StudentHolder {
			return !slices.ContainsFunc(a.Meetings, func(m int) bool { return slices.Contains(only, x.DepartmentOf(&x.Meetings[m]).ID) })
		}
		return !slices.Contains(only, x.HomeDepartment(a.Holder))
	})
}

func (x *Index) attendeesPickedWidely(rule *Rule) []int {
	who, scope, attendees := rule.Attendees(), &rule.Scope, x.Attendees()
	var picked []int
	if scope.Everything() {
		for a := range attendees {
			if attendees[a].Holder.Kind == who {
				picked = append(picked, a)
			}
		}
		return picked
	}
	attended := *scope
	switch who {
	case TermHolder:
		picked = x.namedTerms(scope)
		attended.Departments, attended.Terms = nil, nil
	case InstructorHolder:
		picked = x.namedInstructors(scope)
		attended.Departments, attended.Instructors, attended.Tags = nil, nil, nil
	default:
	}
	if !attended.Everything() {
		for _, m := range x.Picked(&attended) {
			for _, a := range x.audiences()[m] {
				picked = append(picked, int(a))
			}
		}
	}
	picked = slices.DeleteFunc(picked, func(a int) bool { return attendees[a].Holder.Kind != who })
	slices.Sort(picked)
	return slices.Compact(picked)
}

// ofDepartments returns the terms and instructors of the scope's departments, as positions in Attendees.
func (x *Index) ofDepartments(scope *Scope) (picked []int) {
	for _, id := range scope.Departments {
		picked = append(picked, x.attendeeLookup().ofHolder[id.Holder()]...)
	}
	return picked
}

func (x *Index) namedTerms(scope *Scope) []int {
	picked := x.ofDepartments(scope)
	for _, named := range scope.Terms {
		for _, a := range x.attendeeLookup().ofHolder[named.Term.Holder()] {
			if x.Includes(named.Group, x.Attendees()[a].Groups) {
				picked = append(picked, a)
			}
		}
	}
	return picked
}

func (x *Index) namedInstructors(scope *Scope) []int {
	picked := x.ofDepartments(scope)
	for _, id := range scope.Instructors {
		picked = append(picked, x.attendeeLookup().ofHolder[id.Holder()]...)
	}
	for _, tag := range scope.Tags {
		picked = append(picked, x.attendeeLookup().ofTag[tag]...)
	}
	return picked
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
