package page

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ownSeat is what an exam is to one student.
type ownSeat struct {
	student *timetable.Student
	// number is 0 without a seat.
	number  int
	problem message.Pattern
}

const noSeat message.Pattern = "No seat"

// sittingsFor lists the holder's sittings. In a session a student's have only their own room, and their own end.
func (s *Source) sittingsFor(holder timetable.Holder) []*sitting {
	all := s.sittingsOf(s.MeetingsOf(holder)...)
	if s.seatsOne(holder) {
		for i, t := range all {
			all[i] = s.asTakenBy(s.Student(timetable.StudentID(holder.ID)), t)
		}
	}
	return all
}

func (s *Source) seatsOne(holder timetable.Holder) bool {
	return holder.Kind == timetable.StudentHolder && s.HasSittings()
}

func (s *Source) asTakenBy(student *timetable.Student, exam *sitting) *sitting {
	t, seat := *exam, s.plan().seats[candidate{student.ID, exam.ID}]
	if t.own, t.at.Rooms = (&ownSeat{student: student, number: seat.Number}), nil; !t.placed() {
		return &t
	}
	if t.extent.End = endFor(student, exam); seat.Hall != nil {
		t.at.Rooms = []timetable.RoomID{seat.Hall.Room.ID}
	} else if len(exam.at.Rooms) > 0 || exam.LacksRoom(0) {
		t.own.problem = noSeat
	}
	for _, m := range s.Grids().Meetings(student.ID.Holder()) {
		if other := &s.sittings()[m][0]; other != exam && other.day == t.day && other.extent.Start < t.extent.End && t.extent.Start < endFor(student, other) {
			t.own.problem = "Overlaps another exam"
		}
	}
	return &t
}

func (t *sitting) seat() string {
	if t.own == nil {
		return ""
	}
	return countOrNothing(t.own.number)
}

func (s *Source) extraTimeNote(student *timetable.Student) string {
	if student.ExtraTime == 0 {
		return ""
	}
	return s.Say("The times include your extra time of {percent, number}%.", message.With("percent", student.ExtraTime))
}

// studentExams fills a student's own sheet.
func (s *Source) studentExams(page *Page, holder timetable.Holder) {
	table := Table{
		Columns: []Field{
			{Title: s.Say("Day")}, {Title: s.Say("Time")}, {Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: s.Say("Room")},
			{Title: s.Say("Seat"), Holds: Number}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say("There are no exams."),
	}
	troubled := 0
	for _, t := range s.inOrderOfTime(s.sittingsFor(holder)) {
		day, hours, room, problem := "", "", "", s.problem(t)
		if t.placed() {
			day, hours = s.DayTitle(t.day), s.sittingHours(t)
		}
		if len(t.at.Rooms) > 0 {
			room = s.place(s.Room(t.at.Rooms[0]))
		}
		if problem != "" {
			troubled++
		}
		table.Rows = append(table.Rows, []string{day, hours, s.codes(t.Section), s.examTitle(t.Section), room, t.seat(), problem})
	}
	page.Tables, page.Alert, page.Upright = []Table{table}, "", true
	if troubled > 0 {
		page.Alert = s.notFinal(message.New("{count, plural, one {# exam has} other {# exams have}} a problem", message.With("count", troubled)))
	}
	if note := s.extraTimeNote(s.Student(timetable.StudentID(holder.ID))); note != "" {
		page.Notes = []string{note}
	}
}

// Seats has a row for each student of each of the focus's exams within the span. On paper it leaves out their extra time, so it can be posted.
// Those who are only counted have a row for each room.
func (s *Source) Seats(focus timetable.Holder, span dates.Span) Page {
	table, meetings := s.seatTable(), []int{}
	for _, exam := range s.inOrderOfTime(s.sittingsOf(s.MeetingsOf(focus)...)) {
		band := s.Say(notPlaced)
		if exam.placed() {
			if !span.Has(s.Project.Week.Days[exam.day].Date) {
				continue
			}
			band = s.DayTitle(exam.day) + " · " + s.sittingHours(exam)
		}
		band, meetings = join(" · ", band, join(" ", s.codes(exam.Section), s.examTitle(exam.Section))), append(meetings, exam.position)
		for _, t := range s.candidates(exam, focus) {
			table.Bands, table.Rows = append(table.Bands, band), append(table.Rows, s.seatRow(t))
		}
		for _, row := range s.countedRows(exam, focus) {
			table.Bands, table.Rows = append(table.Bands, band), append(table.Rows, row)
		}
	}
	page := s.listPage("Seats by exam", focus, table)
	page.Summary, page.Alert, page.Upright = s.meetingCount(len(meetings)), s.alert(meetings), true
	return page
}

// candidates is the exam as each of its students takes it, or only the student or the room's students who are the focus.
func (s *Source) candidates(exam *sitting, focus timetable.Holder) (all []*sitting) {
	for _, student := range s.plan().enrolled[exam.Section.ID] {
		if focus.Kind == timetable.StudentHolder && student.ID.Holder() != focus {
			continue
		}
		if t := s.asTakenBy(student, exam); focus.Kind != timetable.RoomHolder || len(t.at.Rooms) == 0 || t.at.Rooms[0].Holder() == focus {
			all = append(all, t)
		}
	}
	return all
}

// countedRows stand for the exam's students who are on no list.
func (s *Source) countedRows(exam *sitting, focus timetable.Holder) (rows [][]string) {
	if focus.Kind == timetable.StudentHolder {
		return nil
	}
	add := func(count int, rooms []timetable.RoomID, problem message.Pattern) {
		if count > 0 {
			t, name := *exam, s.Say("{count, plural, one {# student} other {# students}} not listed by name", message.With("count", count))
			t.at.Rooms, t.own = rooms, &ownSeat{student: &timetable.Student{Name: name}, problem: problem}
			rows = append(rows, s.seatRow(&t))
		}
	}
	left := exam.Size - len(s.plan().enrolled[exam.Section.ID])
	for _, h := range s.plan().ofExam[exam.position] {
		count := h.unnamed(exam.MeetingInfo)
		if left -= count; focus.Kind != timetable.RoomHolder || h.Room.ID.Holder() == focus {
			add(count, []timetable.RoomID{h.Room.ID}, "")
		}
	}
	if len(exam.at.Rooms) > 0 || exam.LacksRoom(0) {
		add(left, nil, noSeat)
	} else {
		add(left, nil, "")
	}
	return rows
}

// unnamed counts the exam's seats in the hall that no listed student takes.
func (h *hall) unnamed(exam *timetable.MeetingInfo) int {
	count := h.count(exam)
	for _, seat := range h.seats {
		if seat.Exam == exam {
			count--
		}
	}
	return count
}

// studentSeats is the table of seats, student by student.
func (s *Source) studentSeats(students []timetable.Holder) Table {
	table := s.seatTable()
	for _, student := range students {
		for _, t := range s.inOrderOfTime(s.sittingsFor(student)) {
			table.Rows = append(table.Rows, s.seatRow(t))
		}
	}
	return table
}

func (s *Source) seatTable() Table {
	table := Table{Columns: []Field{{Title: s.Say("Student"), Promised: true}, {Title: s.Say("Name")}}, Empty: s.Say("No exam has any students.")}
	for _, title := range []message.Pattern{"Date", "Start", "End", "Course", "Section", "Other codes", "Title"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), DataOnly: true})
	}
	table.Columns = slices.Concat(table.Columns, []Field{
		{Title: s.Say("Room"), Promised: true}, {Title: s.Say("Seat"), Holds: Number, Promised: true},
		{Title: s.Say("Extra time %"), Holds: Number, DataOnly: true}, {Title: s.Say("Problem"), Holds: Problem},
	})
	return table
}

func (s *Source) seatRow(t *sitting) []string {
	var date, start, end string
	if t.placed() {
		date = s.Project.Week.Days[t.day].Date.String()
		start, end = s.ends(t)
	}
	student, section := t.own.student, t.Section
	return []string{
		student.Code, student.Name, date, start, end, s.Course(section.Course).Code, section.Name, join("; ", slices.Clone(section.OtherCodes)...), s.Title(section),
		names(s, t.at.Rooms), t.seat(), countOrNothing(student.ExtraTime), s.problem(t),
	}
}
