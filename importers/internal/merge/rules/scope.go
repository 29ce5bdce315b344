package rules

import (
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func readScope(r core.Row) timetable.Scope {
	m, scope := r.State, timetable.Scope{Tags: r.Items(wb.Tags)}
	lacks := func(field wb.Field, name string) {
		r.Fault(field, "{cell} names {name, quoted}, which the project lacks; check its spelling", message.With("name", name))
	}
	for _, name := range r.Items(wb.DepartmentList) {
		if at, found := m.DepartmentAt.Find(core.Named(name)); found {
			scope.Departments = append(scope.Departments, m.Project.Departments[at].ID)
		} else {
			lacks(wb.DepartmentList, name)
		}
	}
	for _, name := range r.Items(wb.InstructorList) {
		if at, found := m.InstructorAt.Find(core.Named(name)); found {
			scope.Instructors = append(scope.Instructors, m.Project.Instructors[at].ID)
		} else {
			lacks(wb.InstructorList, name)
		}
	}
	for _, item := range wb.Split(r.Text(wb.TermList), wb.ListSeparators) {
		named, found := m.FindTermGroup(item)
		if scope.Terms = append(scope.Terms, named); !found {
			lacks(wb.TermList, item)
		}
	}
	for _, item := range wb.Split(r.Text(wb.SectionList), wb.ListSeparators) {
		sections := sectionsAtPath(m, wb.Names(item, "/"))
		if sections == nil {
			lacks(wb.SectionList, item)
		}
		for _, section := range sections {
			scope.Sections = append(scope.Sections, section.ID)
		}
	}
	for _, item := range wb.Split(r.Text(wb.Meetings), wb.ListSeparators) {
		path := wb.Names(item, "/")
		last := max(0, len(path)-1)
		number, err := strconv.Atoi(strings.Join(path[last:], ""))
		if sections := sectionsAtPath(m, path[:last]); err == nil && len(sections) == 1 && number >= 1 && number <= len(sections[0].Meetings) {
			scope.Meetings = append(scope.Meetings, timetable.MeetingID{Section: sections[0].ID, Number: number})
		} else {
			r.Fault(wb.Meetings, "{cell} names {item, quoted}, which is not a meeting; write its course, section and number, like CS101/1/2", message.With("item", item))
		}
	}
	return scope
}

// sectionsAtPath reads a course and a section, or a course for all its sections.
func sectionsAtPath(m *core.State, path []string) (sections []*timetable.Section) {
	switch len(path) {
	case 1:
		if at, found := m.CourseAt.Find(core.Named(path[0])); found {
			for _, at := range m.SectionsOf[m.Project.Courses[at].ID] {
				sections = append(sections, &m.Project.Sections[at])
			}
		}
	case 2:
		if section, _, _ := m.FindSection(path[0], path[1]); section != nil {
			sections = append(sections, section)
		}
	}
	return sections
}
