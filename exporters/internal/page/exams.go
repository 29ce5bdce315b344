package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

const notPlaced = "Not placed"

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
			{Title: "Date", DataOnly: true}, {Title: "Day", DataOnly: true}, {Title: "Time"}, {Title: "Room"}, {Title: "Course"}, {Title: "Title"},
			{Title: "Students", Holds: Number}, {Title: "Instructors"}, {Title: "Terms"}, {Title: "Weeks"}, {Title: "Problem", Holds: Problem},
		},
		Empty: "There are no " + s.noun() + "s.",
	}
	for _, e := range entries {
		meeting := &s.Meetings[e.m]
		date, day, hours, band := "", "", "", notPlaced
		if e.day < len(week.Days) {
			date, day, hours, band = week.Days[e.day].Date.String(), week.Days[e.day].Name, week.Hours(e.start, meeting.Length), s.DayTitle(e.day)
		}
		table.Bands = append(table.Bands, band)
		table.Rows = append(table.Rows, []string{
			date, day, hours, names(s, tt[meeting.ID].Rooms), s.SectionName(meeting.Section.ID), s.Title(meeting.Section), countOrNothing(meeting.Size),
			names(s, meeting.Section.Instructors), names(s, meeting.Section.Terms), weeksOrNothing(meeting.Weeks), s.Grids().Problem(e.m),
		})
	}
	page := s.listPage(capitalised(s.noun())+"s by day and room", focus, table)
	if s.IsExams() {
		page.Title = "Exams by date and room"
	}
	page.Summary, page.Alert = timetable.Plural(len(meetings), s.noun()), s.alert(meetings)
	return page
}

// ownExams lists a grid's meetings in the order of time.
func (s *Source) ownExams(grid *timetable.Grid) Table {
	table := Table{
		Columns: []Field{
			{Title: "Day"}, {Title: "Time"}, {Title: "Course"}, {Title: "Title"}, {Title: "Room"},
			{Title: "Instructors"}, {Title: "Terms"}, {Title: "Note"}, {Title: "Problem", Holds: Problem},
		},
		Empty: "There are no " + s.noun() + "s.",
	}
	add := func(card *timetable.Card, day, hours, problem string) {
		table.Rows = append(table.Rows, []string{day, hours, card.Code, card.Title, card.Rooms, card.Instructors, card.Terms, card.Note, problem})
	}
	for i := range grid.Blocks {
		block := &grid.Blocks[i]
		add(&block.Card, s.DayTitle(block.Day), s.Project.Week.Hours(block.Start, block.Length), block.Warning())
	}
	for i := range grid.Unplaced {
		add(&grid.Unplaced[i], "", "", notPlaced)
	}
	return table
}

// StudentList has a row for each meeting of each of the students.
func (s *Source) StudentList(students []timetable.Holder, focus timetable.Holder) Page {
	table := s.ownExams(&timetable.Grid{})
	table.Columns = append([]Field{{Title: "Student"}, {Title: "Name"}}, table.Columns...)
	for _, holder := range students {
		student, grid := s.Student(timetable.StudentID(holder.ID)), s.Grids().Grid(holder)
		for _, row := range s.ownExams(&grid).Rows {
			table.Rows = append(table.Rows, append([]string{student.Code, student.Name}, row...))
		}
	}
	page := s.listPage("Students' "+s.noun()+"s", focus, table)
	page.Summary = timetable.Plural(len(students), "student")
	return page
}
