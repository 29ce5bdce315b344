package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// List has a row for each of the holder's meetings on each of its days, in the project's order.
// Outside scripts rely on its first seven columns.
func (s *Source) List(focus timetable.Holder) Page {
	page := s.listPage("All meetings", focus, s.meetingTable(s.sittingsFor(focus), s.seatsOne(focus)))
	page.Summary, page.Alert = s.meetingCount(len(page.Tables[0].Rows)), s.alert(s.MeetingsOf(focus))
	return page
}

func (s *Source) meetingTable(sittings []*sitting, seats bool) Table {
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
	if s.crossListed {
		table.Columns = append(table.Columns, Field{Title: s.Say("Other codes")})
	}
	if s.hasKinds {
		table.Columns = append(table.Columns, Field{Title: s.Say("Kind")})
	}
	if s.ownNeeds {
		table.Columns = append(table.Columns, Field{Title: s.Say("Room needs")})
	}
	if s.electives {
		table.Columns = append(table.Columns, Field{Title: s.Say("Elective")})
	}
	table.Columns, table.Rows = append(table.Columns, s.sessionColumns(seats)...), make([][]string, 0, len(sittings))
	for _, t := range sittings {
		table.Rows = append(table.Rows, s.meetingRow(t, seats))
	}
	return table
}

func (s *Source) meetingRow(t *sitting, seats bool) []string {
	section, course := t.Section, s.Course(t.Section.Course)
	var day, start, end string
	if t.placed() {
		day = s.Project.Week.Days[t.day].Name
		start, end = s.ends(t)
	}
	row := []string{
		course.Code, section.Name, strconv.Itoa(t.number), day, start, end, s.roomsOrOnline(section, t.at.Rooms),
		s.Title(section), names(s, t.TaughtBy()), names(s, section.Terms), s.Name(course.Department.Holder()),
		countOrNothing(t.Size), s.weeksCell(t), s.yesOrNothing(t.at.Locked), s.problem(t),
	}
	if s.crossListed {
		row = append(row, strings.Join(section.OtherCodes, "; "))
	}
	if s.hasKinds {
		row = append(row, t.Kind.Say().For(s.Reader))
	}
	if s.ownNeeds {
		row = append(row, s.needs(t.MeetingInfo))
	}
	if s.electives {
		row = append(row, s.yesOrNothing(section.Elective))
	}
	return append(row, s.sessionCells(t, seats)...)
}

// needs says what the meeting asks of its room.
func (s *Source) needs(meeting *timetable.MeetingInfo) string {
	if meeting.NoRoom || meeting.Section.NoRoom && s.ownNeeds {
		return s.Say("no room")
	}
	return strings.Join(meeting.Needs(), "; ")
}

func (s *Source) yesOrNothing(yes bool) string {
	if !yes {
		return ""
	}
	return s.Say("yes")
}

// ListEach is the List of each holder in turn, with a last column that says whose the row is.
func (s *Source) ListEach(holders []timetable.Holder) Table {
	seats := slices.ContainsFunc(holders, s.seatsOne)
	table := s.meetingTable(nil, seats)
	table.Columns = append(table.Columns, Field{Title: s.Say("For")})
	// Many holders share a meeting, whose row is worded once.
	rows := map[*sitting][]string{}
	for _, holder := range holders {
		whose := []string{s.Name(holder)}
		for _, t := range s.sittingsFor(holder) {
			if rows[t] == nil {
				rows[t] = s.meetingRow(t, seats)
			}
			table.Rows = append(table.Rows, slices.Concat(rows[t], whose))
		}
		for _, section := range s.studentsUntimed(holder) {
			row := make([]string, len(table.Columns)-1)
			copy(row, []string{s.Course(section.Course).Code, section.Name, "", "", "", "", s.onlineOrNothing(section), s.Title(section), names(s, section.Instructors)})
			table.Rows = append(table.Rows, append(row, whose...))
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

// names joins the names of rooms, instructors or terms as the workbook does. For reading, instructors have their titles.
func names[T interface{ Holder() timetable.Holder }](s *Source, things []T) string {
	name := s.Name
	if s.listsForReading {
		name = s.formalName
	}
	if len(things) == 1 {
		return name(things[0].Holder())
	}
	all := make([]string, len(things))
	for i, thing := range things {
		all[i] = name(thing.Holder())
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
