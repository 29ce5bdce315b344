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
	table := Table{
		Columns: []Field{
			{Title: s.Say("Date"), DataOnly: true}, {Title: s.Say("Day"), DataOnly: true}, {Title: s.Say("Time")}, {Title: s.Say("Room")}, {Title: s.Say("Course")}, {Title: s.Say("Title")},
			{Title: s.Say("Students"), Holds: Number}, {Title: s.Say("Instructors")}, {Title: s.Say("Terms")}, {Title: s.Say("Weeks")}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say(s.either("There are no meetings.", "There are no exams.")),
	}
	if s.HasSittings() {
		return s.bySitting(focus, table)
	}
	week := &s.Project.Week
	type entry struct {
		*sitting
		// order is the day, with the unplaced last.
		order int
		room  string
	}
	meetings := s.Grids().Meetings(focus)
	var entries []entry
	for _, t := range s.sittingsOf(meetings...) {
		e := entry{t, len(week.Days), timetable.SortKey(names(s, t.at.Rooms))}
		if t.placed() {
			e.order = t.day
		}
		entries = append(entries, e)
	}
	slices.SortStableFunc(entries, func(a, b entry) int {
		return cmp.Or(a.order-b.order, int(a.extent.Start-b.extent.Start), strings.Compare(a.room, b.room))
	})
	for _, e := range entries {
		date, day, hours, weeks, band := "", "", "", "", s.Say(notPlaced)
		if !s.Dated() {
			weeks = s.weeksCell(e.sitting)
		}
		if e.placed() {
			date, day, hours, band = week.Days[e.day].Date.String(), week.Days[e.day].Name, s.sittingHours(e.sitting), s.DayTitle(e.day)
		}
		table.Bands = append(table.Bands, band)
		table.Rows = append(table.Rows, []string{
			date, day, hours, s.roomsOrOnline(e.Section, e.at.Rooms), s.codes(e.Section), s.Title(e.Section), countOrNothing(e.Size),
			names(s, e.TaughtBy()), names(s, e.Section.Terms), weeks, s.problem(e.sitting),
		})
	}
	page := s.listPage(s.either("Meetings by day and room", "Exams by date and room"), focus, table)
	page.Summary, page.Alert = s.meetingCount(len(entries)), s.alert(meetings)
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
		add(&block.Card, s.dayHeading(block.Day), s.blockHours(block), s.warning(block))
	}
	for i := range grid.Unplaced {
		add(&grid.Unplaced[i], "", "", s.Say(notPlaced))
	}
	return rows
}

// StudentList has a row for each meeting of each of the students.
func (s *Source) StudentList(students []timetable.Holder, focus timetable.Holder) Page {
	page := s.listPage(s.either("Students' meetings", "Students' exams"), focus, s.studentTable(students))
	page.Summary = join(" · ", s.WeekName(), s.holderCount(timetable.StudentHolder, len(students)))
	return page
}

func (s *Source) studentTable(students []timetable.Holder) Table {
	if s.HasSittings() {
		return s.studentSeats(students)
	}
	table := s.ownExams(&timetable.Grid{})
	table.Columns = append([]Field{{Title: s.Say("Student")}, {Title: s.Say("Name")}}, table.Columns...)
	for _, holder := range students {
		student, grid := s.Student(timetable.StudentID(holder.ID)), s.grid(holder)
		for _, row := range s.ownRows(grid) {
			table.Rows = append(table.Rows, append([]string{student.Code, student.Name}, row...))
		}
		for _, section := range s.studentsUntimed(holder) {
			table.Rows = append(table.Rows, []string{
				student.Code, student.Name, "", s.Say(noSetTime), s.codes(section), s.Title(section), s.onlineOrNothing(section), names(s, section.Instructors), "", "", "",
			})
		}
	}
	return table
}
