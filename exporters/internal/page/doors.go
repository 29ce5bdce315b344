package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Students read door lists and signature sheets, so neither says who has extra time, or why someone sits apart.

// The room that handwriting needs, as a multiple of the type's size.
const roomForCount, roomForCode, roomForName = 4, 8, 15

// Doors has a page for each of the focus's rooms and sittings within the span, on which students find their seats.
func (s *Source) Doors(focus timetable.Holder, span dates.Span) []Page {
	return s.hallPages("Door lists", "Door list", s.hallsFor(focus, span), func(page *Page, h *hall) {
		exams := s.hallExams(h)
		// The count stays last, where it cannot be read as a part of a room's name.
		beforeCount := len(exams.Columns) - 1
		exams.Columns = slices.Insert(exams.Columns, beforeCount, Field{Title: s.Say("Also in")})
		for i, share := range h.Shares {
			exams.Rows[i] = slices.Insert(exams.Rows[i], beforeCount, s.otherRooms(share.Exam, func(other *hall) bool { return other == h || other.Separate }))
		}
		if page.Tables = []Table{exams}; len(h.seats) > 0 {
			page.Tables = append(page.Tables, s.doorTable(h))
		}
		// A longer list is better small than on several sheets.
		const mostInLargeType = 24
		waiting := s.waitingAt(h)
		if page.Large = len(h.seats)+2*len(h.Shares)+len(waiting) <= mostInLargeType; len(waiting) > 0 {
			table := Table{Caption: s.Say("No seat yet: please ask the invigilator"), Columns: []Field{{Title: s.Say("Name")}, {Title: s.Say("Student")}, {Title: s.Say("Course")}}}
			for _, seat := range waiting {
				table.Rows = append(table.Rows, []string{seat.Student.Name, seat.Student.Code, s.codes(seat.Exam.Section)})
			}
			page.Tables = append(page.Tables, table)
		}
	})
}

// SignatureSheets has a page for each of the focus's rooms and sittings within the span, with a line for every seat in use.
func (s *Source) SignatureSheets(focus timetable.Holder, span dates.Span) []Page {
	return s.hallPages("Signature sheets", "Signature sheet", s.hallsFor(focus, span), func(page *Page, h *hall) {
		exams := s.hallExams(h)
		exams.Columns = append(exams.Columns, Field{Title: s.Say("Present"), WriteIn: roomForCount}, Field{Title: s.Say("Absent"), WriteIn: roomForCount})
		for i := range exams.Rows {
			exams.Rows[i] = append(exams.Rows[i], "", "")
		}
		staff := Table{Columns: []Field{{Title: s.Say("Invigilator"), WriteIn: roomForName}, {Title: s.Say("Signature"), WriteIn: roomForName}}}
		for line := range max(1, len(h.invigilators), s.Project.Invigilation.Needed(h.Students())) {
			if staff.Rows = append(staff.Rows, []string{"", ""}); line < len(h.invigilators) {
				staff.Rows[line][0] = s.formalName(h.invigilators[line].Holder())
			}
		}
		page.Tables = []Table{exams, staff, s.signatureTable(h)}
	})
}

func (s *Source) hallPages(chapter, kind message.Pattern, halls []*hall, fill func(*Page, *hall)) []Page {
	if len(halls) == 0 {
		return []Page{{Chapter: s.Say(chapter), Title: s.Say(chapter), Notes: []string{s.Say(noHalls)}}}
	}
	pages := make([]Page, len(halls))
	for i, h := range halls {
		pages[i] = Page{
			Chapter: s.Say(chapter), Kind: s.Say(kind), Department: s.buildingName(h.Room.Building), Upright: true, Alert: s.alert(s.examsIn(h)),
			Title: h.Room.Name + " · " + s.Project.Week.Days[h.Day].Name + " " + s.clock(h.held.Start),
		}
		if h.Students() > 0 {
			pages[i].Summary = s.studentCount(h.Students())
		}
		fill(&pages[i], h)
	}
	return pages
}

const noHalls message.Pattern = "No exam has a time and a room."

// hallExams has a row for each of the hall's shares.
func (s *Source) hallExams(h *hall) Table {
	table := Table{Caption: s.DayTitle(h.Day), Columns: []Field{{Title: s.Say("Time")}, {Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: s.Say("Students"), Holds: Number}}}
	for _, share := range h.Shares {
		section := share.Exam.Section
		table.Rows = append(table.Rows, []string{s.sittingHours(s.exam(share.Exam)), s.codes(section), s.examTitle(section), headCount(share)})
	}
	return table
}

// doorTable lists the hall's students as a register does, with each initial beside the first who is filed under it.
func (s *Source) doorTable(h *hall) Table {
	table := Table{Columns: []Field{{Title: s.Say("A–Z")}, {Title: s.Say("Name")}, {Title: s.Say("Student")}, {Title: s.Say("Course")}, {Title: s.Say("Seat"), Holds: Number}}}
	rank, last := s.plan().rank, ""
	for _, seat := range slices.SortedFunc(slices.Values(h.seats), func(a, b timetable.Seat) int { return rank[a.Student] - rank[b.Student] }) {
		initial := ""
		if letters := []rune(timetable.Fold(filedUnder(seat.Student))); len(letters) > 0 && string(letters[0]) != last {
			last = string(letters[0])
			initial = strings.ToUpper(last)
		}
		table.Rows = append(table.Rows, []string{initial, seat.Student.Name, seat.Student.Code, s.whichExam(h, seat.Exam), strconv.Itoa(seat.Number)})
	}
	return table
}

// whichExam is empty in a hall that has only one.
func (s *Source) whichExam(h *hall, exam *timetable.MeetingInfo) string {
	if len(h.Shares) == 1 {
		return ""
	}
	return s.codes(exam.Section)
}

// waitingAt lists the unseated students of the exams whose first ordinary room this is.
func (s *Source) waitingAt(h *hall) (waiting []timetable.Seat) {
	for _, share := range h.Shares {
		if s.isFirstOf(share.Exam, h) {
			for _, student := range s.plan().unseated(share.Exam.ID) {
				waiting = append(waiting, timetable.Seat{Student: student, Exam: share.Exam})
			}
		}
	}
	return waiting
}

func (s *Source) isFirstOf(exam *timetable.MeetingInfo, h *hall) bool {
	halls := s.plan().ofExam[s.Position(exam.ID)]
	return halls[max(0, slices.IndexFunc(halls, func(other *hall) bool { return !other.Separate }))] == h
}

// signatureTable goes by seat, as the invigilator walks. Those who are only counted get blank lines, and the unseated come last.
func (s *Source) signatureTable(h *hall) Table {
	// linesForUnknown is for an exam that has not even a head count.
	const linesForUnknown = 20
	table := Table{Columns: []Field{
		{Title: s.Say("Seat")}, {Title: s.Say("Student"), WriteIn: roomForCode}, {Title: s.Say("Name"), WriteIn: roomForName},
		{Title: s.Say("Course")}, {Title: s.Say("Signature"), WriteIn: roomForName},
	}}
	add := func(seat string, student *timetable.Student, exam *timetable.MeetingInfo) {
		table.Rows = append(table.Rows, []string{seat, student.Code, student.Name, s.whichExam(h, exam), ""})
	}
	for _, seat := range h.seats {
		add(strconv.Itoa(seat.Number), seat.Student, seat.Exam)
	}
	for _, share := range h.Shares {
		lines := h.unnamed(share.Exam)
		if share.Exam.Size == 0 {
			lines = linesForUnknown
		}
		for range lines {
			add(strconv.Itoa(len(table.Rows)+1), &timetable.Student{}, share.Exam)
		}
	}
	for _, share := range h.Shares {
		if !s.isFirstOf(share.Exam, h) {
			continue
		}
		named := s.plan().unseated(share.Exam.ID)
		for _, student := range named {
			add(s.Say(noSeat), student, share.Exam)
		}
		for range s.plan().seatless[s.Position(share.Exam.ID)] - len(named) {
			add(s.Say(noSeat), &timetable.Student{}, share.Exam)
		}
	}
	table.Empty = s.Say("Nobody sits in this room.")
	return table
}

// Unseated is a page of those whom no door list seats, or no page. An exam without a time has one row for all its students.
func (s *Source) Unseated(focus timetable.Holder, span dates.Span) []Page {
	table := Table{Columns: []Field{{Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: s.Say("Student")}, {Title: s.Say("Name")}, {Title: s.Say("Problem"), Holds: Problem}}}
	for _, t := range s.inOrderOfTime(s.sittingsOf(s.MeetingsOf(focus)...)) {
		add := func(band, code, name string, problem message.Pattern) {
			table.Bands, table.Rows = append(table.Bands, band), append(table.Rows, []string{s.codes(t.Section), s.examTitle(t.Section), code, name, s.Say(problem)})
		}
		if !t.placed() {
			add(s.Say(notPlaced), "", s.studentCount(t.Size), notPlaced)
			continue
		}
		count, problem := s.plan().seatless[t.position], noSeat
		roomless := t.LacksRoom(len(t.at.Rooms))
		if roomless {
			count, problem = t.Size, "No room"
		}
		if count == 0 && !roomless || !span.Has(s.Project.Week.Days[t.day].Date) {
			continue
		}
		band, named := s.sittingTitle(t.day, t.at.Start), s.plan().unseated(t.ID)
		if focus.Kind == timetable.StudentHolder {
			named = slices.DeleteFunc(named, func(student *timetable.Student) bool { return student.ID.Holder() != focus })
		}
		for _, student := range named {
			add(band, student.Code, student.Name, problem)
		}
		if focus.Kind != timetable.StudentHolder && (count > len(named) || len(named) == 0) {
			add(band, "", s.studentCount(count-len(named)), problem)
		}
	}
	if len(table.Rows) == 0 {
		return nil
	}
	page := s.listPage("Students without a seat", focus, table)
	page.Flat, page.Upright = false, true
	return []Page{page}
}

// headCount is empty for an exam whose size is not known.
func headCount(share timetable.Share) string {
	if share.Exam.Size == 0 {
		return ""
	}
	return strconv.Itoa(share.Count)
}
