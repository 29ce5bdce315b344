package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// DutySheet is an instructor's page for them alone: it also says which seats have extra time.
func (s *Source) DutySheet(holder timetable.Holder) Page {
	page := s.Week(holder)
	page.Chapter, page.Kind = s.Say("Duties"), s.Say("Invigilator's duties")
	for _, h := range s.dutiesOf(holder) {
		if seats := s.extraTimeIn(h); seats != "" {
			page.Notes = append(page.Notes, s.Say("Extra time in {room} on {day}: {seats}.", message.With("room", h.Room.Name), message.With("day", s.DayTitle(h.Day)), message.With("seats", seats)))
		}
	}
	return page
}

// instructorExams fills an instructor's page with their duties, and then their own exams.
func (s *Source) instructorExams(page *Page, grid *timetable.Grid) {
	own := s.ownExams(grid)
	if page.Tables = []Table{own}; !s.HasDuties() {
		return
	}
	duties := Table{
		Caption: s.Say("Invigilation"), Empty: s.Say("There are no duties."),
		Columns: []Field{
			{Title: s.Say("Day")}, {Title: s.Say("Time")}, {Title: s.Say("Room")}, {Title: s.Say("Exams")}, {Title: s.Say("Students"), Holds: Number},
			{Title: s.Say("With")}, {Title: s.Say("Problem"), Holds: Problem},
		},
	}
	for _, h := range s.dutiesOf(grid.Holder) {
		id := timetable.InstructorID(grid.Holder.ID)
		duties.Rows = append(duties.Rows, []string{
			s.DayTitle(h.Day), s.clockHours(h.held.Start, h.lastEnd), s.place(h.Room), s.examNames(h, true), countOrNothing(h.Students()), s.colleagues(h, id), s.dutyProblem(h, id),
		})
	}
	own.Caption = s.Say("Own exams")
	page.Tables, page.Summary = []Table{duties, own}, join(" · ", s.dutyCount(len(duties.Rows)), page.Summary)
}

func (s *Source) dutyCount(count int) string {
	return s.Say("{count, plural, one {# duty} other {# duties}}", message.With("count", count))
}

func (s *Source) examNames(h *hall, titled bool) string {
	each := make([]string, len(h.Shares))
	for i, share := range h.Shares {
		if each[i] = s.codes(share.Exam.Section); titled {
			each[i] = join(" ", each[i], s.examTitle(share.Exam.Section))
		}
	}
	return strings.Join(each, "; ")
}

func (s *Source) colleagues(h *hall, own timetable.InstructorID) string {
	return names(s, slices.DeleteFunc(slices.Clone(h.invigilators), func(id timetable.InstructorID) bool { return id == own }))
}

// extraTimeIn says until when the seats with extra time may write. It names nobody.
func (s *Source) extraTimeIn(h *hall) string {
	var ends []timetable.Clock
	seats := map[timetable.Clock][]string{}
	for _, seat := range h.seats {
		if seat.Student.ExtraTime > 0 {
			end := endFor(seat.Student, s.exam(seat.Exam))
			ends, seats[end] = append(ends, end), append(seats[end], strconv.Itoa(seat.Number))
		}
	}
	slices.Sort(ends)
	var each []string
	for _, end := range slices.Compact(ends) {
		each = append(each, s.Say("{count, plural, one {seat} other {seats}} {numbers} until {time}",
			message.With("count", len(seats[end])), message.With("numbers", strings.Join(seats[end], ", ")), message.With("time", s.listedClock(end))))
	}
	return strings.Join(each, "; ")
}

// dutyProblem says why someone cannot do a duty.
func (s *Source) dutyProblem(h *hall, id timetable.InstructorID) string {
	name := message.With("name", s.Name(id.Holder()))
	atOnce := func(other *hall) bool { return other != h && s.Project.Week.SittingsOverlap(h.Sitting, other.Sitting) }
	switch {
	case slices.ContainsFunc(s.plan().ofInvigilator[id], atOnce):
		return s.Say("{name} has two rooms at once", name)
	case s.IsAway(id, timetable.Forbidden, h.Sitting):
		return s.Say("{name} is not available", name)
	}
	return ""
}

func (s *Source) staffProblem(h *hall) string {
	var problems []string
	if lacking := s.Project.Invigilation.Needed(h.Students()) - len(h.invigilators); lacking > 0 {
		problems = append(problems, s.Say("{count, plural, one {# invigilator} other {# invigilators}} short", message.With("count", lacking)))
	}
	for _, id := range h.invigilators {
		problems = append(problems, s.dutyProblem(h, id))
	}
	return join("; ", problems...)
}

// Roster has a page with a row for each of the focus's rooms and sittings within the span, and one that counts each person's duties in them.
func (s *Source) Roster(focus timetable.Holder, span dates.Span) []Page {
	table := Table{
		Columns: []Field{
			{Title: s.Say("Date"), DataOnly: true}, {Title: s.Say("Start"), DataOnly: true}, {Title: s.Say("Room"), Promised: true}, {Title: s.Say("Until"), Promised: true}, {Title: s.Say("Exams")},
			{Title: s.Say("Students"), Holds: Number}, {Title: s.Say("Invigilators"), Promised: true}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say(noHalls),
	}
	halls, troubled, duties := s.hallsFor(focus, span), 0, 0
	for _, h := range halls {
		problem := s.staffProblem(h)
		if duties += len(h.invigilators); problem != "" {
			troubled++
		}
		table.Bands = append(table.Bands, s.sittingTitle(h.Day, h.Start))
		table.Rows = append(table.Rows, []string{
			h.held.Date.String(), s.listedClock(h.held.Start), h.Room.Name, s.listedClock(h.lastEnd), s.examNames(h, false), countOrNothing(h.Students()), names(s, h.invigilators), problem,
		})
	}
	page := s.listPage("Invigilation roster", focus, table)
	page.Summary, page.Alert = s.dutyCount(duties), s.alert(s.MeetingsOf(focus))
	if troubled > 0 {
		page.Alert = join(" ", page.Alert, s.Say("{count, plural, one {# room lacks} other {# rooms lack}} an invigilator who can come.", message.With("count", troubled)))
	}
	if slices.ContainsFunc(halls, func(h *hall) bool { return h.lastEnd > h.end }) {
		page.Notes = []string{s.Say("A room is in use until its last student's extra time is over.")}
	}
	if duties == 0 {
		return []Page{page}
	}
	return []Page{page, s.dutyTotals(focus, halls)}
}

// dutyTotals shows whether the duties are fair, so the whole session's also has those who could take one and have none.
func (s *Source) dutyTotals(focus timetable.Holder, halls []*hall) Page {
	type total struct {
		duties  int
		minutes timetable.Clock
		days    timetable.DaySet
	}
	totals := map[timetable.InstructorID]total{}
	for _, h := range halls {
		for _, id := range h.invigilators {
			totals[id] = total{totals[id].duties + 1, totals[id].minutes + h.lastEnd - h.held.Start, totals[id].days | timetable.DaysOf(h.Day)}
		}
	}
	table := Table{Columns: []Field{{Title: s.Say("Invigilator")}, {Title: s.Say("Department")}}}
	for _, title := range []message.Pattern{"Duties", "Most duties", "Hours", "Days"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Holds: Number})
	}
	for _, holder := range s.Views(timetable.InstructorHolder) {
		instructor := s.Instructor(timetable.InstructorID(holder.ID))
		own, most := totals[instructor.ID], ""
		if own.duties == 0 && (focus.Kind != timetable.Everyone || instructor.MostDuties.Or(1) == 0) {
			continue
		}
		if instructor.MostDuties.IsSet {
			most = strconv.Itoa(instructor.MostDuties.Value)
		}
		table.Rows = append(table.Rows, []string{
			names(s, []timetable.InstructorID{instructor.ID}), s.Name(instructor.Department.Holder()), strconv.Itoa(own.duties), most,
			decimal(float64(own.minutes) / hour), strconv.Itoa(len(slices.Collect(own.days.All()))),
		})
	}
	return s.listPage("Duties by person", focus, table)
}

// EachDuty is the table for scripts and mail merges: a row for each duty of each of the instructors.
func (s *Source) EachDuty(instructors []timetable.Holder) Table {
	var table Table
	for _, title := range []message.Pattern{"Invigilator", "E-mail", "Date", "Start", "Until", "Room", "Exams", "Students", "With", "Extra time", "Problem"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title)})
	}
	for _, holder := range instructors {
		instructor := s.Instructor(timetable.InstructorID(holder.ID))
		for _, h := range s.dutiesOf(holder) {
			table.Rows = append(table.Rows, []string{
				instructor.Name, instructor.Email, h.held.Date.String(), s.listedClock(h.held.Start), s.listedClock(h.lastEnd), h.Room.Name,
				s.examNames(h, false), countOrNothing(h.Students()), s.colleagues(h, instructor.ID), s.extraTimeIn(h), s.dutyProblem(h, instructor.ID),
			})
		}
	}
	return table
}
