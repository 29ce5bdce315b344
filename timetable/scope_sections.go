package timetable

import "slices"

// PickedSections lists, in the project's order, the sections that a scope picks, also those without meetings.
// Instructors pick the sections that name them, so that the answer does not depend on who has been chosen.
func (x *Index) PickedSections(scope *Scope) (picked []*Section) {
	listed := setOf(scope.Sections)
	for _, id := range scope.Meetings {
		listed[id.Section] = true
	}
	for i := range x.Project.Sections {
		section := &x.Project.Sections[i]
		if (scope.namesNothing() || listed[section.ID] || x.picksUnlisted(scope, section)) && x.keepsSection(&scope.Only, section) {
			picked = append(picked, section)
		}
	}
	return picked
}

func (x *Index) picksUnlisted(scope *Scope, section *Section) bool {
	attends := func(named TermGroup) bool {
		return slices.Contains(section.KeptFor, named.Term) || slices.ContainsFunc(section.Terms, func(own TermGroup) bool { return x.Overlap(own, named) })
	}
	return slices.Contains(scope.Departments, x.courses[section.Course].Department) || shareAny(scope.Tags, section.Tags) ||
		slices.ContainsFunc(scope.Terms, attends) || len(scope.Instructors) > 0 && shareAny(scope.Instructors, x.Named(section))
}

func (x *Index) keepsSection(only *Narrowing, section *Section) bool {
	if only.IsZero() {
		return true
	}
	keeps := func(meeting Meeting) bool { return x.keeps(only, &MeetingInfo{Meeting: meeting, Section: section}) }
	return keeps(Meeting{}) || slices.ContainsFunc(section.Meetings, keeps)
}

// PickedCourses marks the courses that have a section which the scope picks. An empty scope also picks those without sections.
func (x *Index) PickedCourses(scope *Scope) map[CourseID]bool {
	picked := map[CourseID]bool{}
	for _, section := range x.PickedSections(scope) {
		picked[section.Course] = true
	}
	for i := 0; scope.Everything() && i < len(x.Project.Courses); i++ {
		picked[x.Project.Courses[i].ID] = true
	}
	return picked
}

// PickedInstructors lists those whom a scope picks by their names, departments and tags, whether they teach or not.
// Its terms and sections pick those who are named for them or can teach them.
func (x *Index) PickedInstructors(scope *Scope) (picked []*Instructor) {
	listed := setOf(scope.Instructors)
	if taught := (Scope{Terms: scope.Terms, Sections: scope.Sections, Meetings: scope.Meetings}); !taught.namesNothing() {
		for _, section := range x.PickedSections(&taught) {
			for _, id := range x.Named(section) {
				listed[id] = true
			}
			for _, ability := range x.Candidates(section) {
				listed[ability.Instructor] = true
			}
		}
	}
	for i, instructor := range x.Project.Instructors {
		if only := scope.Only.Departments; len(only) > 0 && !slices.Contains(only, instructor.Department) {
			continue
		}
		if scope.namesNothing() || listed[instructor.ID] || slices.Contains(scope.Departments, instructor.Department) || shareAny(scope.Tags, instructor.Tags) {
			picked = append(picked, &x.Project.Instructors[i])
		}
	}
	return picked
}

func shareAny[T comparable](some, others []T) bool {
	return slices.ContainsFunc(some, func(item T) bool { return slices.Contains(others, item) })
}
