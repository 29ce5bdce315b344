package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const notPlaced message.Pattern = "Not placed"

// ByDate lists the focus's exams, or meetings, by day, time and room.
func (s *Source) ByDate(focus timetable.Holder) Page {
	week, tt := &s.Project.Week, s.Project.Timetable
	type entry struct {
		m, day, start int
		room          string
	}
	meetings := s.Grids().Meetings(focus)
	entries := make([]entry, len(meetings))
	for i, m := range meetings {
		entries[i] = entry{m: m, day: len(week.Days)}
		if at, placed := tt[s.Meetings[m].ID]; placed {
			entries[i] = entry{m, at.Day, at.Start, timetable.SortKey(names(s, at.Rooms))}
		}
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Or(a.day-b.day, a.start-b.start, strings.Compare(a.room, b.room)) })
	table := Table{
		Columns: []Field{
			{Title: s.Say("Date"), DataOnly: true}, {Title: s.Say("Day"), DataOnly: true}, {Title: s.Say("Time")}, {Title: s.Say("Room")}, {Title: s.Say("Course")}, {Title: s.Say("Title")},
			{Title: s.Say("Students"), Holds: Number}, {Title: s.Say("Instructors")}, {Title: s.Say("Terms")}, {Title: s.Say("Weeks")}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say(s.either("There are no meetings.", "There are no exams.")),
	}
	for _, e := range entries {
		meeting := &s.Meetings[e.m]
		date, day, hours, band := "", "", "", s.Say(notPlaced)
		if e.day < len(week.Days) {
			date, day, hours, band = week.Days[e.day].Date.String(), week.Days[e.day].Name, s.hours(e.start, meeting.Length), s.DayTitle(e.day)
		}
		table.Bands = append(table.Bands, band)
		table.Rows = append(table.Rows, []string{
			date, day, hours, names(s, tt[meeting.ID].Rooms), s.SectionName(meeting.Section.ID), s.Title(meeting.Section), countOrNothing(meeting.Size),
			names(s, meeting.Section.Instructors), names(s, meeting.Section.Terms), s.weeksOrNothing(meeting.Weeks), s.Grids().Problem(e.m),
		})
	}
	page := s.listPage(s.either("Meetings by day and room", "Exams by date and room"), focus, table)
	page.Summary, page.Alert = s.meetingCount(len(meetings)), s.alert(meetings)
	return page
}

// ownExams lists a grid's meetings in the order of time.
func (s *Source) ownExams(grid *timetable.Grid) Table {
	return Table{
		Rows: s.ownRows(grid),
		Columns: []Field{
			{Title: s.Say("Day")}, {Title: s.Say("Time")}, {Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: s.Say("Room")},
			{Title: s.Say("Instructors")}, {Title: s.Say("Terms")}, {Title: s.Say("Note")}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say(s.either("There are no meetings.", "There are no exams.")),
	}
}

func (s *Source) ownRows(grid *timetable.Grid) (rows [][]string) {
	add := func(card *timetable.Card, day, hours, problem string) {
		rows = append(rows, []string{day, hours, card.Code, card.Title, card.Rooms, card.Instructors, card.Terms, card.Note, problem})
	}
	for i := range grid.Blocks {
		block := &grid.Blocks[i]
		add(&block.Card, s.DayTitle(block.Day), s.hours(block.Start, block.Length), block.SayWarning().For(s.Reader))
	}
	for i := range grid.Unplaced {
		add(&grid.Unplaced[i], "", "", s.Say(notPlaced))
	}
	return rows
}

// StudentList has a row for each meeting of each of the students.
func (s *Source) StudentList(students []timetable.Holder, focus timetable.Holder) Page {
	table := s.ownExams(&timetable.Grid{})
	table.Columns = append([]Field{{Title: s.Say("Student")}, {Title: s.Say("Name")}}, table.Columns...)
	for _, holder := range students {
		student, grid := s.Student(timetable.StudentID(holder.ID)), s.Grids().Grid(holder)
		for _, row := range s.ownRows(&grid) {
			table.Rows = append(table.Rows, append([]string{student.Code, student.Name}, row...))
		}
	}
	page := s.listPage(s.either("Students' meetings", "Students' exams"), focus, table)
	page.Summary = s.holderCount(timetable.StudentHolder, len(students))
	return page
}
