package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
)

const listsChapter = "Lists"

// List has a row for each of the holder's meetings, in the project's order.
// Outside scripts rely on its first seven columns.
func (s *Source) List(focus timetable.Holder) Page {
	meetings := s.Grids().Meetings(focus)
	page := s.listPage("All meetings", focus, s.meetingTable(meetings))
	page.Summary, page.Alert = timetable.Plural(len(meetings), s.noun()), s.alert(meetings)
	return page
}

func (s *Source) meetingTable(meetings []int) Table {
	table := Table{
		Columns: []Field{
			{Title: "Course"}, {Title: "Section"}, {Title: "Meeting", Holds: Number, DataOnly: true},
			{Title: "Day"}, {Title: "Start"}, {Title: "End"}, {Title: "Room"},
			{Title: "Title"}, {Title: "Instructors"}, {Title: "Terms"}, {Title: "Department", DataOnly: true},
			{Title: "Students", Holds: Number}, {Title: "Weeks"}, {Title: "Locked", DataOnly: true}, {Title: "Problem", Holds: Problem},
		},
		Empty: "There are no meetings.",
	}
	for i := range table.Columns[:7] {
		table.Columns[i].Promised = true
	}
	table.Rows = make([][]string, 0, len(meetings))
	for _, m := range meetings {
		table.Rows = append(table.Rows, s.meetingRow(m))
	}
	return table
}

func (s *Source) meetingRow(m int) []string {
	meeting, week := &s.Meetings[m], &s.Project.Week
	section, course := meeting.Section, s.Course(meeting.Section.Course)
	var day, start, end, locked string
	at, placed := s.Project.Timetable[meeting.ID]
	if placed {
		day, start, end = week.Days[at.Day].Name, week.Periods[at.Start].StartText(), week.Periods[at.Start+meeting.Length-1].EndText()
	}
	if at.Locked {
		locked = "yes"
	}
	return []string{
		course.Code, section.Name, strconv.Itoa(meeting.ID.Number), day, start, end, names(s, at.Rooms),
		s.Title(section), names(s, section.Instructors), names(s, section.Terms), s.Name(course.Department.Holder()),
		countOrNothing(meeting.Size), weeksOrNothing(meeting.Weeks), locked, s.Grids().Problem(m),
	}
}

// ListEach is the List of each holder in turn, with a last column that says whose the row is.
func (s *Source) ListEach(holders []timetable.Holder) Table {
	table := s.meetingTable(nil)
	table.Columns = append(table.Columns, Field{Title: "For"})
	// Many holders share a meeting, whose row is worded once.
	rows := map[int][]string{}
	for _, holder := range holders {
		whose := []string{s.Name(holder)}
		for _, m := range s.Grids().Meetings(holder) {
			if rows[m] == nil {
				rows[m] = s.meetingRow(m)
			}
			table.Rows = append(table.Rows, slices.Concat(rows[m], whose))
		}
	}
	return table
}

func (s *Source) listPage(title string, focus timetable.Holder, table Table) Page {
	page := Page{Chapter: listsChapter, Title: title, Flat: true, Tables: []Table{table}}
	if focus.Kind != timetable.Everyone {
		page.Department = s.Name(focus)
	}
	return page
}

// names joins the names of rooms, instructors or terms as the workbook does.
func names[T interface{ Holder() timetable.Holder }](s *Source, things []T) string {
	if len(things) == 1 {
		return s.Name(things[0].Holder())
	}
	all := make([]string, len(things))
	for i, thing := range things {
		all[i] = s.Name(thing.Holder())
	}
	return strings.Join(all, "; ")
}

func countOrNothing(count int) string {
	if count <= 0 {
		return ""
	}
	return strconv.Itoa(count)
}

func weeksOrNothing(weeks timetable.Weeks) string {
	if weeks == timetable.EveryWeek {
		return ""
	}
	return weeks.String()
}
