package page

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// listRosters gives each section's students in the order of a register. Stand-ins are left out.
func (s *Source) listRosters() map[timetable.SectionID][]*timetable.Student {
	rosters := map[timetable.SectionID][]*timetable.Student{}
	for _, holder := range s.Views(timetable.StudentHolder) {
		student := s.Student(timetable.StudentID(holder.ID))
		for _, section := range s.Taken(student.ID) {
			rosters[section.ID] = append(rosters[section.ID], student)
		}
	}
	return rosters
}

// Rostered lists, by course, the sections that have students and that an export narrowed to the focus shows.
func (s *Source) Rostered(focus timetable.Holder) (sections []*timetable.Section) {
	courses := []timetable.Holder{focus}
	if focus.Kind != timetable.CourseHolder {
		courses = s.Views(timetable.CourseHolder)
	}
	for _, course := range courses {
		for _, way := range s.Ways(timetable.CourseID(course.ID)) {
			for _, part := range way.Parts {
				sections = append(sections, part.Sections...)
			}
		}
	}
	return slices.DeleteFunc(sections, func(section *timetable.Section) bool {
		isOwn := true
		if focus.Kind == timetable.InstructorHolder {
			isOwn = slices.Contains(section.Instructors, timetable.InstructorID(focus.ID))
		} else if focus.Kind == timetable.DepartmentHolder {
			isOwn = s.Course(section.Course).Department.Holder() == focus
		} else if focus.Kind != timetable.Everyone && focus.Kind != timetable.CourseHolder {
			isOwn = slices.ContainsFunc(s.Grids().Meetings(focus), func(m int) bool { return s.Meetings[m].Section == section })
		}
		return !isOwn || len(s.rosters()[section.ID]) == 0
	})
}

// ClassRoster is the page of one section's students.
func (s *Source) ClassRoster(section *timetable.Section) Page {
	students := s.rosters()[section.ID]
	table := Table{Columns: []Field{
		{Title: s.Say("number|No."), Holds: Number}, {Title: s.Say("Student")}, {Title: s.Say("Name")}, {Title: s.Say("Term")}, {Title: s.Say("Also in")},
	}}
	for i, student := range students {
		var others string
		for _, other := range s.Taken(student.ID) {
			if other.Course == section.Course && other != section {
				others = join("; ", others, join(" ", other.Part, other.Name))
			}
		}
		table.Rows = append(table.Rows, []string{strconv.Itoa(i + 1), student.Code, student.Name, s.termOf(student), others})
	}
	count := s.holderCount(timetable.StudentHolder, len(students))
	if section.Limit.IsSet {
		count = s.Say("{students}, limit {limit, number}", message.With("students", count), message.With("limit", section.Limit.Value))
	}
	title := s.codes(section)
	if s.Title(section) != s.Course(section.Course).Code {
		title = join(" ", title, s.Title(section))
	}
	return Page{
		Chapter: s.Say("Rosters"), Kind: s.Say("Class roster"), Title: title, Department: s.departmentName(section),
		Summary: join(" · ", section.Part, count), Tables: []Table{withCaption(table, join(" · ", s.whenAndWhere(section), names(s, section.Instructors)))},
	}
}

func withCaption(table Table, caption string) Table {
	table.Caption = caption
	return table
}

func (s *Source) departmentName(section *timetable.Section) string {
	if department := s.Department(s.Course(section.Course).Department); department != nil {
		return department.Name
	}
	return ""
}

func (s *Source) termOf(student *timetable.Student) string {
	if term := s.Term(student.Term); term != nil {
		return term.Name
	}
	return ""
}

// whenAndWhere gives the times and rooms of all of a section's meetings.
func (s *Source) whenAndWhere(section *timetable.Section) string {
	var places string
	for _, st := range s.offering(section, s.Project.Timetable).standings {
		places = join("; ", places, s.where(st, true))
	}
	return join(" · ", places, s.onlineOrNothing(section))
}

// RosterList has a row for each student of each of the sections.
func (s *Source) RosterList(sections []*timetable.Section, focus timetable.Holder) Page {
	table := Table{Empty: s.Say("There are no enrolments.")}
	for _, title := range []message.Pattern{"Course", "Section", "Student", "Name", "Term", "Part", "Title", "Time and room", "Instructors"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Promised: len(table.Columns) < 4})
	}
	for _, section := range sections {
		about := []string{section.Part, s.Title(section), s.whenAndWhere(section), names(s, section.Instructors)}
		for _, student := range s.rosters()[section.ID] {
			table.Rows = append(table.Rows, append([]string{s.Course(section.Course).Code, section.Name, student.Code, student.Name, s.termOf(student)}, about...))
		}
	}
	return s.listPage("Class rosters", focus, table)
}
