package page

import (
	"cmp"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (s *Source) onlineOrNothing(section *timetable.Section) string {
	if !section.Online {
		return ""
	}
	return s.Say("Online")
}

// roomsOrOnline names a section's rooms, or says that it is online.
func (s *Source) roomsOrOnline(section *timetable.Section, rooms []timetable.RoomID) string {
	return cmp.Or(names(s, rooms), s.onlineOrNothing(section))
}

// unmetNote names, under a student's week, the courses that they asked for and did not get.
func (s *Source) unmetNote(holder timetable.Holder) []string {
	if holder.Kind != timetable.StudentHolder {
		return nil
	}
	var named string
	for _, request := range s.Requests(timetable.StudentID(holder.ID)) {
		if s.Met(request) == 0 {
			named = join("; ", named, s.Course(request.Course).Code)
		}
	}
	if named == "" {
		return nil
	}
	return []string{s.Say("Asked for, but not enrolled in: {courses}.", message.With("courses", named))}
}

// resectioned has a row for each student whose chosen sections differ from the earlier ones. A focus keeps its own students.
func (s *Source) resectioned(earlier Earlier, focus timetable.Holder) (rows [][]string) {
	if earlier.Choices == nil {
		return nil
	}
	_, changes := describe.Rechosen(s.Index, *earlier.Choices, s.Project.Choices)
	concerned := s.concernedBy(*earlier.Choices, focus)
	for _, change := range changes {
		if student := s.Student(change.Student); focus.Kind == timetable.Everyone || concerned[student.ID] {
			rows = append(rows, []string{student.Code, student.Name, change.Was.For(s.Reader), change.Now.For(s.Reader)})
		}
	}
	return rows
}

// concernedBy marks the student who is the focus, or those who have joined or left one of its sections.
func (s *Source) concernedBy(earlier timetable.Choices, focus timetable.Holder) map[timetable.StudentID]bool {
	if focus.Kind == timetable.StudentHolder || focus.Kind == timetable.Everyone {
		return map[timetable.StudentID]bool{timetable.StudentID(focus.ID): true}
	}
	own, sides := map[timetable.SectionID]bool{}, map[timetable.Enrolment]int{}
	for _, m := range s.Grids().Meetings(focus) {
		own[s.Meetings[m].ID.Section] = true
	}
	for _, choices := range []timetable.Choices{earlier, s.Project.Choices} {
		for _, e := range choices.Enrolments {
			sides[e]++
		}
	}
	concerned := map[timetable.StudentID]bool{}
	for e, count := range sides {
		if count == 1 && (own[e.Section] || s.Student(e.Student) != nil && s.Student(e.Student).Term.Holder() == focus) {
			concerned[e.Student] = true
		}
	}
	return concerned
}

func (s *Source) resectionedPage(rows [][]string, focus timetable.Holder) Page {
	page := s.listPage("Students who changed section", focus, Table{
		Columns: []Field{{Title: s.Say("Student")}, {Title: s.Say("Name")}, {Title: s.Say("Was")}, {Title: s.Say("Now")}}, Rows: rows,
	})
	page.Chapter, page.Summary = s.Say(changesChapter), s.holderCount(timetable.StudentHolder, len(rows))
	return page
}

// withResectioned ends the table of changes with the students' rows, and a column for who they are.
func (s *Source) withResectioned(table Table, rows [][]string) Table {
	if len(rows) == 0 {
		return table
	}
	table.Columns = append(table.Columns, Field{Title: s.Say("Student")})
	for i := range table.Rows {
		table.Rows[i] = append(table.Rows[i], "")
	}
	for _, row := range rows {
		table.Rows = append(table.Rows, []string{"", "", "", s.Say("Student's sections"), row[2], row[3], "", "", "", "", row[0]})
	}
	return table
}
