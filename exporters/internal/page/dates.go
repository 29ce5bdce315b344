package page

import (
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// schedules keeps the schedules that a batch of files shares.
type schedules struct {
	sync.Mutex
	over map[dates.Span]*dates.Schedule
}

// Schedule is dates.Over, worked out once.
func (s *Source) Schedule(span dates.Span) (*dates.Schedule, error) {
	s.schedules.Lock()
	defer s.schedules.Unlock()
	if s.schedules.over[span] == nil {
		schedule, err := dates.Over(s.Index, span)
		if err != nil {
			return nil, err
		}
		s.schedules.over[span] = schedule
	}
	return s.schedules.over[span], nil
}

// Unapplied warns of the changes within the span that have no effect, and that the holders would look for.
func (s *Source) Unapplied(schedule *dates.Schedule, span dates.Span, holders ...timetable.Holder) (warnings []message.Text) {
	for _, problem := range schedule.Unapplied() {
		change := problem.Changes[0]
		section := s.Section(change.Section)
		meant := dates.Booking{Date: change.Date, Rooms: []timetable.RoomID{change.Room}, Instructors: slices.Concat(section.Instructors, change.Instructors)}
		for n := range section.Meetings {
			meant.Rooms = append(meant.Rooms, s.Project.Timetable[timetable.MeetingID{Section: section.ID, Number: n + 1}].Rooms...)
		}
		concerned := slices.ContainsFunc(holders, func(holder timetable.Holder) bool { return schedule.Concerns(holder, section, meant) })
		if concerned && (span.Has(change.Date) || span.Has(change.NewDate)) {
			warnings = append(warnings, problem.Text)
		}
	}
	return warnings
}

// changesIn is nil when the project has no dates, or no change in that week.
func (s *Source) changesIn(week int) *dates.WeekView {
	schedule, err := s.Schedule(dates.SemesterSpan(s.Project))
	if err != nil {
		return nil
	}
	return schedule.InWeek(week, dates.Drawing{Reader: s.Reader})
}

// changeNotes tells of the one week's changes that the grids have no block for.
func (s *Source) changeNotes(grids ...*timetable.Grid) (notes []string) {
	for _, grid := range grids {
		for _, remark := range s.changes.Remarks(grid.Holder) {
			if note := remark.For(s.Reader); !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}

// sayDays names all seven days of one week, since a change may use any of them.
func (s *Source) sayDays(schedule *dates.Schedule, span dates.Span) string {
	days := schedule.SaySpan(span)
	if s.week != 0 {
		return s.Say("Week {number}: {days}", message.With("number", s.week), message.With("days", days))
	}
	return days.For(s.Reader)
}

// dateTitle heads a date. In an exam session it keeps the day's own name.
func (s *Source) dateTitle(schedule *dates.Schedule, date timetable.Date) string {
	if day := schedule.DayOf(date); schedule.IsSession() && day >= 0 {
		return s.DayTitle(day)
	}
	return dates.SayInFull(date).For(s.Reader)
}

// Dates has a row for each of the focus's classes that is really held within the span, by date and start.
// Outside scripts rely on its first seven columns.
func (s *Source) Dates(schedule *dates.Schedule, span dates.Span, focus timetable.Holder) Page {
	table := Table{
		Columns: []Field{
			{Title: s.Say("Date"), DataOnly: true}, {Title: s.Say("Start")}, {Title: s.Say("End")}, {Title: s.Say("Course")}, {Title: s.Say("Section")},
			{Title: s.Say("Room")}, {Title: s.Say("Instructors")}, {Title: s.Say("Title")}, {Title: s.Say("Terms")}, {Title: s.Say("Other codes")},
			{Title: s.Say("What changed")}, {Title: s.Say("Usually")}, {Title: s.Say("Note")}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say("Nothing is held on these days."),
	}
	for i := range table.Columns[:7] {
		table.Columns[i].Promised = true
	}
	table.Columns = append(table.Columns, s.sessionColumns(s.seatsOne(focus))...)
	shown := s.shownBy(focus)
	for _, date := range schedule.Days(span) {
		day, band := date.String(), s.dateTitle(schedule, date)
		for _, c := range schedule.On(date) {
			section := c.Meeting.Section
			unchangedExam := s.HasSittings() && c.Changes == nil
			if !schedule.Concerns(focus, section, c.Held) && (!unchangedExam || !shown[s.Position(c.Meeting.ID)]) {
				continue
			}
			c, t := s.ownClass(c, focus)
			problem := s.classProblem(schedule, c)
			if unchangedExam {
				problem = s.problem(t)
			}
			table.Bands = append(table.Bands, band)
			table.Rows = append(table.Rows, append([]string{
				day, s.listedClock(c.Held.Start), s.listedClock(c.Held.End), s.Course(section.Course).Code, section.Name,
				s.roomsOrOnline(section, c.Held.Rooms), names(s, c.Held.Instructors), s.Title(section), names(s, section.Terms), strings.Join(section.OtherCodes, "; "),
				c.SayChange().For(s.Reader), s.usually(schedule, c), c.Note(), problem,
			}, s.sessionCells(t, s.seatsOne(focus))...))
		}
	}
	page := s.listPage(s.either("Classes by date", "Exams by date"), focus, table)
	page.Summary, page.Alert = s.sayDays(schedule, span), s.alert(s.Grids().Meetings(focus))
	return page
}
