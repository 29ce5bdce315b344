package entering

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// examSession is what the user says of one, from which its days are counted out.
type examSession struct {
	first, last timetable.Date
	weekdays    []time.Weekday
	sittings    []timetable.Period
	examRules   bool
}

func (s *examSession) days(holidays []timetable.Date) ([]timetable.Day, error) {
	var days []timetable.Day
	for date := s.first; compareDates(date, s.last) <= 0; date = nextDay(date) {
		if slices.Contains(s.weekdays, date.Time().Weekday()) && !slices.Contains(holidays, date) {
			days = append(days, timetable.Day{Name: date.Time().Format("Mon 2 Jan"), Date: date})
		}
		if len(days) > timetable.MaxDays {
			return nil, fmt.Errorf("That is more than the %d days that a session can have; choose an earlier last day.", timetable.MaxDays)
		}
	}
	if len(days) == 0 {
		return nil, errors.New("There is no exam day between these dates; choose a later last day.")
	}
	return days, nil
}

func examFields(host *ui.Host) []*field[examSession] {
	return []*field[examSession]{
		dateField(host, "First day", func(s *examSession) *timetable.Date { return &s.first }).required().
			hint(datePattern, "The week is replaced by dated days, with the sittings as their periods."),
		dateField(host, "Last day", func(s *examSession) *timetable.Date { return &s.last }).required(),
		newField("On", func(_ *snapshot, s *examSession) string {
			return form.Join(each(s.weekdays, func(day time.Weekday) string { return day.String()[:3] }))
		}, setWeekdays).required().hint("", "The weekdays that have exams. The semester's holidays are left out."),
		newField("Sittings", func(_ *snapshot, s *examSession) string {
			return form.Join(each(s.sittings, func(p timetable.Period) string { return p.StartText() + "–" + p.EndText() }))
		}, setSittings).required().shows(timetable.StartField, timetable.EndField).
			hint("", "Each day's periods. Give each exam one meeting of 1, under Courses."),
		tick("Rules", "Use the ready rules for exams", func(s *examSession) *bool { return &s.examRules }).
			hint("", "They spread each student's exams apart, in place of closing gaps."),
	}
}

func setWeekdays(_ *change, s *examSession, text string) error {
	for _, name := range splitLoosely(text) {
		day, known := weekdayNamed(name)
		if !known {
			return fmt.Errorf("“%s” is not a weekday; write them like Mon; Tue; Wed.", name)
		}
		s.weekdays = append(s.weekdays, day)
	}
	return nil
}

func setSittings(_ *change, s *examSession, text string) error {
	for _, part := range splitLoosely(text) {
		var sitting timetable.Period
		if !readRange(part, func(from, to string) bool {
			var fromErr, toErr error
			sitting.Start, fromErr = timetable.ParseClock(from)
			sitting.End, toErr = timetable.ParseClock(to)
			return fromErr == nil && toErr == nil
		}) {
			return fmt.Errorf("“%s” is not a sitting; write its start and end, like 09:00-11:00.", part)
		}
		s.sittings = append(s.sittings, sitting)
	}
	return nil
}

// askExamSession replaces the week with dated days.
func askExamSession(host *ui.Host) {
	fields := examFields(host)
	lastDay := &fields[1].Field
	var dialog *ui.Dialog
	var e *editor[examSession]
	e = newEditor(host, fields, func() {
		request{label: "make an exam session", action: "Change", failed: e.fail, work: func(c *change) error {
			var s examSession
			if err := e.apply(c, &s); err != nil {
				return err
			}
			days, err := s.days(c.Semester.Holidays)
			if err != nil {
				return fieldErrors{lastDay: err}
			}
			c.setWeek(timetable.Week{Days: days, Periods: s.sittings, Lunch: timetable.NoLunch})
			if s.examRules {
				c.UseRuleSet(timetable.Exams)
			}
			return nil
		}, done: func(c *change) {
			dialog.Hide()
			announce(host, "Made an exam session of "+timetable.Plural(len(c.Week.Days), "day"), c)
		}}.commit(host)
	}, func() { dialog.Hide() })
	e.fresh, e.accept.Text = true, "Replace the week"
	e.setView(newSnapshot(host))
	e.load(&examSession{
		weekdays:  []time.Weekday{time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday},
		sittings:  []timetable.Period{{Start: 9 * 60, End: 11 * 60}, {Start: 12 * 60, End: 14 * 60}, {Start: 15 * 60, End: 17 * 60}},
		examRules: true,
	})
	e.buttons.RemoveAll()
	dialog = host.NewDialog("Exam session", e.Form, host.CancelButton("Cancel"), e.accept)
	dialog.Show(520, 380)
	e.Focus(nil)
}
