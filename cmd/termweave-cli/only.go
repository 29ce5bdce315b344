package main

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// meetingsOf returns the meetings that solve --only picks, or nil for all when there are no names.
func meetingsOf(p *timetable.Project, names []string) ([]timetable.MeetingID, error) {
	if len(names) == 0 {
		return nil, nil
	}
	index, meetings := timetable.NewIndex(p), []timetable.MeetingID{}
	for _, name := range names {
		scope := scopeOf(index, name)
		if scope.Everything() {
			return nil, misuse("the project has no department, term, instructor or course called %q. Check its spelling", name)
		}
		for _, m := range index.Picked(&scope) {
			meetings = append(meetings, index.Meetings[m].ID)
		}
	}
	return meetings, nil
}

func scopeOf(index *timetable.Index, name string) (scope timetable.Scope) {
	p, wanted := index.Project, timetable.Fold(name)
	called := func(names ...string) bool {
		return slices.ContainsFunc(names, func(own string) bool { return timetable.Fold(own) == wanted })
	}
	for _, department := range p.Departments {
		if called(department.Name) {
			scope.Departments = append(scope.Departments, department.ID)
		}
	}
	for _, term := range p.Terms {
		if called(term.Name) {
			scope.Terms = append(scope.Terms, timetable.TermGroup{Term: term.ID})
		}
	}
	for _, instructor := range p.Instructors {
		if called(instructor.Name) {
			scope.Instructors = append(scope.Instructors, instructor.ID)
		}
	}
	for _, section := range p.Sections {
		if called(index.SectionName(section.ID), index.Name(section.Course.Holder())) {
			scope.Sections = append(scope.Sections, section.ID)
		}
	}
	return scope
}
