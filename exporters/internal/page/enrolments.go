package page

import "github.com/termweave/termweave/timetable"

// Enrolments has a row for each of a student's sections, given or chosen, in the project's order of students.
// Outside scripts rely on its three columns. A focus keeps its own sections, or for a student their own rows.
func (s *Source) Enrolments(focus timetable.Holder) Page {
	table := Table{
		Columns: []Field{{Title: s.Say("Student"), Promised: true}, {Title: s.Say("Course"), Promised: true}, {Title: s.Say("Section"), Promised: true}},
		Empty:   s.Say("There are no enrolments."),
	}
	whole, shown := focus.Kind == timetable.Everyone || focus.Kind == timetable.StudentHolder, map[timetable.SectionID]bool{}
	if !whole {
		for _, m := range s.Grids().Meetings(focus) {
			shown[s.Meetings[m].ID.Section] = true
		}
	}
	for _, student := range s.Project.Students {
		if student.StandIn || focus.Kind == timetable.StudentHolder && focus != student.ID.Holder() {
			continue
		}
		for _, section := range s.Taken(student.ID) {
			if whole || shown[section.ID] {
				table.Rows = append(table.Rows, []string{student.Code, s.Course(section.Course).Code, section.Name})
			}
		}
	}
	return s.listPage("Enrolments", focus, table)
}
