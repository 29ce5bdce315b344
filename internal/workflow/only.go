package workflow

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// MeetingsNamed returns the meetings of the departments, terms, instructors,
// courses and sections that have these names, or nil for all when there are no names.
func MeetingsNamed(p *timetable.Project, names []string) ([]timetable.MeetingID, error) {
	if len(names) == 0 {
		return nil, nil
	}
	index, meetings := timetable.NewIndex(p), []timetable.MeetingID{}
	for _, name := range names {
		scope := scopeOf(index, name)
		if scope.Everything() {
			return nil, Misuse(message.Error("the project has no department, term, instructor or course called {name, quoted}. Check its spelling", message.With("name", name)))
		}
		meetings = append(meetings, picked(index, scope)...)
	}
	return meetings, nil
}

// MeetingsOfDepartment returns what a solve of one department may move.
func MeetingsOfDepartment(index *timetable.Index, id timetable.DepartmentID) []timetable.MeetingID {
	return picked(index, timetable.Scope{Departments: []timetable.DepartmentID{id}})
}

// Movable counts the meetings that a solve of the given ones, or with nil of all, may move.
func Movable(index *timetable.Index, only []timetable.MeetingID) (count int) {
	meetings := only
	for m := 0; only == nil && m < len(index.Meetings); m++ {
		meetings = append(meetings, index.Meetings[m].ID)
	}
	for _, id := range meetings {
		if !index.Project.Timetable[id].Locked {
			count++
		}
	}
	return count
}

func picked(index *timetable.Index, scope timetable.Scope) (meetings []timetable.MeetingID) {
	for _, m := range index.Picked(&scope) {
		meetings = append(meetings, index.Meetings[m].ID)
	}
	return meetings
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
