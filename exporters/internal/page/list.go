package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// List has a row for each of the holder's meetings, in the project's order.
// Outside scripts rely on its first seven columns.
func (s *Source) List(focus timetable.Holder) Page {
	meetings := s.Grids().Meetings(focus)
	page := s.listPage("All meetings", focus, s.meetingTable(meetings))
	page.Summary, page.Alert = s.meetingCount(len(meetings)), s.alert(meetings)
	return page
}

func (s *Source) meetingTable(meetings []int) Table {
	table := Table{
		Columns: []Field{
			{Title: s.Say("Course")}, {Title: s.Say("Section")}, {Title: s.Say("Meeting"), Holds: Number, DataOnly: true},
			{Title: s.Say("Day")}, {Title: s.Say("Start")}, {Title: s.Say("End")}, {Title: s.Say("Room")},
			{Title: s.Say("Title")}, {Title: s.Say("Instructors")}, {Title: s.Say("Terms")}, {Title: s.Say("Department"), DataOnly: true},
			{Title: s.Say("Students"), Holds: Number}, {Title: s.Say("Weeks")}, {Title: s.Say("Locked"), DataOnly: true}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say("There are no meetings."),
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
		locked = s.Say("yes")
	}
	return []string{
		course.Code, section.Name, strconv.Itoa(meeting.ID.Number), day, start, end, names(s, at.Rooms),
		s.Title(section), names(s, section.Instructors), names(s, section.Terms), s.Name(course.Department.Holder()),
		countOrNothing(meeting.Size), s.weeksOrNothing(meeting.Weeks), locked, s.Grids().Problem(m),
	}
}

// ListEach is the List of each holder in turn, with a last column that says whose the row is.
func (s *Source) ListEach(holders []timetable.Holder) Table {
	table := s.meetingTable(nil)
	table.Columns = append(table.Columns, Field{Title: s.Say("For")})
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

func (s *Source) listPage(title message.Pattern, focus timetable.Holder, table Table) Page {
	page := Page{Chapter: s.Say("Lists"), Title: s.Say(title), Flat: true, Tables: []Table{table}}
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

func (s *Source) weeksOrNothing(weeks timetable.Weeks) string {
	if weeks == timetable.EveryWeek {
		return ""
	}
	return weeks.Say().For(s.Reader)
}
