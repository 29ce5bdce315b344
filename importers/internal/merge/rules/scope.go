package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func readScope(r core.Row) timetable.Scope {
	m := r.State
	scope := timetable.Scope{Departments: readDepartments(r, wb.DepartmentList), Tags: r.Items(wb.Tags), Only: readNarrowing(r)}
	for _, name := range r.Items(wb.InstructorList) {
		if at, found := m.InstructorAt.Find(core.Named(name)); found {
			scope.Instructors = append(scope.Instructors, m.Project.Instructors[at].ID)
		} else {
			lacks(r, wb.InstructorList, name)
		}
	}
	scope.Terms = readTerms(r, wb.TermList)
	for _, item := range wb.Split(r.Text(wb.SectionList), wb.ListSeparators) {
		sections := sectionsAtPath(m, wb.Names(item, "/"))
		if sections == nil {
			lacks(r, wb.SectionList, item)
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

func lacks(r core.Row, field wb.Field, name string) {
	r.Fault(field, "{cell} names {name, quoted}, which the project lacks; check its spelling", message.With("name", name))
}

func readDepartments(r core.Row, field wb.Field) (ids []timetable.DepartmentID) {
	for _, name := range r.Items(field) {
		if at, found := r.State.DepartmentAt.Find(core.Named(name)); found {
			ids = append(ids, r.State.Project.Departments[at].ID)
		} else {
			lacks(r, field, name)
		}
	}
	return ids
}

func readTerms(r core.Row, field wb.Field) (terms []timetable.TermGroup) {
	for _, item := range wb.Split(r.Text(field), wb.ListSeparators) {
		named, found := r.State.FindTermGroup(item)
		if terms = append(terms, named); !found {
			lacks(r, field, item)
		}
	}
	return terms
}

func readNarrowing(r core.Row) timetable.Narrowing {
	only := timetable.Narrowing{Departments: readDepartments(r, wb.OnlyDepartments), Terms: readTerms(r, wb.OnlyTerms), Tags: r.Items(wb.OnlyTags)}
	for _, word := range wb.Split(r.Text(wb.Only), wb.ListSeparators+", ") {
		standing := slices.Index(datasheets.Standings[:], strings.TrimSuffix(timetable.Fold(word), "s"))
		switch kind, _ := fields.ParseKind(word); {
		case standing > 0 && only.Standing == timetable.AnyStanding:
			only.Standing = timetable.Standing(standing)
		case kind != timetable.UnsaidKind && only.Kind == timetable.UnsaidKind:
			only.Kind = kind
		default:
			r.Fault(wb.Only, "{cell} must be compulsory or elective; or theory, practice or lab; or one of each, like compulsory; theory")
			return only
		}
	}
	return only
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
