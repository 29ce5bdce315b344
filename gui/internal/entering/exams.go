package entering

import (
	"time"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// examSession is what the user says of one, from which its days are counted out.
type examSession struct {
	first, last timetable.Date
	weekdays    []time.Weekday
	sittings    []timetable.Period
	examRules   bool
}

func examDayName(at time.Time) string {
	return describe.Date(at, "{shortWeekday} {day} {shortMonth}").For(workflow.Author)
}

func examFields(host *ui.Host) []*field[examSession] {
	return []*field[examSession]{
		dateField(host, "First day", func(s *examSession) *timetable.Date { return &s.first }).required().
			hint(datePattern, "The week is replaced by dated days, with the sittings as their periods."),
		dateField(host, "Last day", func(s *examSession) *timetable.Date { return &s.last }).required(),
		newField("On", func(_ *snapshot, s *examSession) string {
			return form.Join(each(s.weekdays, func(day time.Weekday) string { return sayWeekday(day, "{shortWeekday}") }))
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
			return message.Error("“{text}” is not a weekday; write them like Mon; Tue; Wed.", message.With("text", name))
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
			return message.Error("“{text}” is not a sitting; write its start and end, like 09:00-11:00.", message.With("text", part))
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
		request{label: ui.Say("make an exam session"), action: ui.Say("Change"), failed: e.fail, work: func(c *change) error {
			var s examSession
			if err := e.apply(c, &s); err != nil {
				return err
			}
			days, err := edit.ExamDays(s.first, s.last, s.weekdays, c.Semester.Holidays, examDayName)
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
			announce(host, ui.Say("Made an exam session of {days, plural, one {# day} other {# days}}", message.With("days", len(c.Week.Days))), c)
		}}.commit(host)
	}, func() { dialog.Hide() })
	e.fresh, e.accept.Text = true, ui.Say("Replace the week")
	e.setView(newSnapshot(host))
	e.load(&examSession{
		weekdays:  []time.Weekday{time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday},
		sittings:  []timetable.Period{{Start: 9 * 60, End: 11 * 60}, {Start: 12 * 60, End: 14 * 60}, {Start: 15 * 60, End: 17 * 60}},
		examRules: true,
	})
	e.buttons.RemoveAll()
	dialog = host.NewDialog(ui.Say("Exam session"), e.Form, host.CancelButton(ui.Say("Cancel")), e.accept)
	dialog.Show(520, 380)
	e.Focus(nil)
}
