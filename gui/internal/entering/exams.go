package entering

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/exams"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// examSession is what the user says of one, besides its courses.
type examSession struct {
	exams.Usual
	weekdays []time.Weekday
	midterms bool
}

func examFields(host *ui.Host) []*field[examSession] {
	type row = examSession
	return []*field[row]{
		dateField(host, "First day", func(s *row) *timetable.Date { return &s.First }).required(),
		dateField(host, "Last day", func(s *row) *timetable.Date { return &s.Last }).required(),
		newField("On", func(_ *snapshot, s *row) string {
			return form.Join(each(s.weekdays, func(day time.Weekday) string { return sayWeekday(day, "{shortWeekday}") }))
		}, setWeekdays).required().hint("", "The weekdays that have exams. The semester's holidays are left out."),
		newField("Sittings", func(_ *snapshot, s *row) string {
			return form.Join(each(s.Hours, func(hours timetable.Sitting) string { return hours.Start.String() + "–" + hours.End().String() }))
		}, func(_ *change, s *row, text string) (err error) {
			s.Hours, err = exams.ParseHours(text)
			return err
		}).required().hint("", "Each day's times for exams. You can change single days afterwards."),
		number("Minutes", 0, int(edit.WholeDay), func(s *row) *int { return &s.Minutes }).hint("the whole sitting", "How long an exam lasts, unless you give its course another length."),
		number("Invigilators a room", 0, timetable.MaxStaffNeeded, func(s *row) *int { return &s.Invigilation.PerRoom }).hint("none", "So many for each room in use, chosen fairly among the instructors."),
		tick("Rooms", "Exams may share a room", func(s *row) *bool { return &s.ShareRooms }).hint("", "Several exams then sit in one room, while its seats last."),
		tick("Midterms", "Classes go on meanwhile", func(s *row) *bool { return &s.midterms }).hint("", "Exams keep clear of the classes of their rooms, instructors and students."),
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

// examDialog plans a session, and says meanwhile what it would be.
type examDialog struct {
	host     *ui.Host
	editor   *editor[examSession]
	courses  *examCourses
	forecast *ui.Lines
	dialog   *ui.Dialog
	// working is set while a forecast is made, and stale when the plan has changed since that began.
	working, stale bool
}

// AskExamSession makes an exam session from the teaching project, as a new file.
func AskExamSession(host *ui.Host) {
	x := host.Session.Index()
	if len(x.Project.Sections) == 0 {
		host.ShowMessage(ui.Say("No courses yet"), ui.Say("An exam session is made from a project's courses. Enter or import some first."))
		return
	}
	d := &examDialog{host: host, forecast: ui.NewLines(62)}
	d.editor = newEditor(host, examFields(host), d.accept, func() { d.dialog.Hide() })
	d.courses = newExamCourses(host, func() string { return d.editor.Field(ui.Say("Minutes")).Text() }, d.foresee)
	d.editor.fresh, d.editor.accept.Text = true, ui.Say("Continue…")
	d.editor.setView(newSnapshot(host))
	d.editor.load(&examSession{Usual: exams.UsualFor(x, time.Now()), weekdays: exams.Weekdays()})
	d.editor.buttons.RemoveAll()
	d.editor.onTyped = func() {
		d.courses.show()
		d.foresee()
	}
	d.courses.show()
	d.courses.grid.SelectCursor()
	d.courses.load()
	note := ui.NewNote(ui.Say("The session is a new file, with this project's people, rooms and exclusions. This project stays as it is."))
	body := container.NewBorder(note, ui.Inset(0, 8, d.forecast), nil, nil, container.New(sideLayout{sideFirst: true}, d.editor.Form, d.courses.content))
	d.dialog = host.NewDialog(ui.Say("Make an exam session"), body, host.CancelButton(ui.Say("Cancel")), d.editor.accept)
	d.dialog.Show(1100, 640)
	d.editor.Focus(nil)
	d.foresee()
}

func (d *examDialog) plan() (plan workflow.ExamPlan, err error) {
	var s examSession
	if err := d.editor.apply(nil, &s); err != nil {
		return plan, err
	}
	plan = workflow.ExamPlan{ShareRooms: s.ShareRooms, Invigilation: s.Invigilation, AroundClasses: s.midterms, Author: workflow.Author}
	if plan.Sittings, err = exams.Daily(s.First, s.Last, s.weekdays, d.editor.view.Project.Semester.Holidays, s.Hours); err != nil {
		return plan, fieldErrors{d.editor.Field(ui.Say("Last day")): err}
	}
	plan.Exams, err = d.courses.chosen(s.Minutes)
	return plan, err
}

// foresee makes the session on trial, in the background.
func (d *examDialog) foresee() {
	if d.stale = d.working; d.working {
		return
	}
	plan, err := d.plan()
	if _, inFields := errors.AsType[fieldErrors](err); inFields {
		d.forecast.Set()
		return
	}
	var session *timetable.Project
	var notes []message.Text
	teaching := d.host.Session.Index()
	d.working = true
	d.host.Background(func() {
		if err == nil {
			session, notes, err = exams.Make(teaching, plan)
		}
	}, func() {
		switch d.working = false; {
		case d.stale:
			d.foresee()
		case err != nil:
			d.forecast.Set(ui.Phrase{Text: sentence(err), Ink: theme.ColorNameError, Most: 3})
		default:
			d.forecast.Set(ui.Phrase{Font: ui.Font{Bold: true}, Text: ui.Say("{exams, plural, one {# exam} other {# exams}} in {sittings, plural, one {# sitting} other {# sittings}} on {days, plural, one {# day} other {# days}}",
				message.With("exams", len(session.Sections)), message.With("sittings", len(plan.Sittings)), message.With("days", len(session.Week.Days)))},
				ui.Phrase{Text: ui.Render(message.Join(" ", notes...)), Ink: theme.ColorNameWarning, Most: 2})
		}
	})
}

func (d *examDialog) accept() {
	plan, err := d.plan()
	if err == nil {
		_, _, err = exams.Make(d.host.Session.Index(), plan)
	}
	if _, inFields := errors.AsType[fieldErrors](err); inFields {
		d.editor.fail(err)
		return
	} else if err != nil {
		d.forecast.Set(ui.Phrase{Text: sentence(err), Ink: theme.ColorNameError, Most: 3})
		return
	}
	d.dialog.Hide()
	teaching := d.host.Session
	name := ui.Say("file name|{name} exams", message.With("name", strings.TrimSuffix(filepath.Base(teaching.Path()), workflow.Extension)))
	d.host.StartProject(ui.Say("Where shall the exam session be saved?"), name, ui.Say("This is the exam session. Look over its exams and rooms, then press Solve."),
		func(path string) (*workflow.Session, []message.Text, error) {
			return workflow.MakeExams(teaching, path, plan, workflow.Replace)
		})
}

// UpdateEnrolments asks for the teaching project, and gives the session's exams its students.
func UpdateEnrolments(host *ui.Host) {
	host.AskOpenPath(ui.FileRequest{Title: ui.Say("Choose the teaching project"), Purpose: ui.ForProject, Endings: []string{workflow.Extension}}, func(path string) {
		var pulled exams.Pulled
		host.Busy(ui.Say("Updating the enrolments"), func(context.Context) (err error) {
			pulled, err = host.Session.PullEnrolmentsFrom(path)
			return err
		}, func() {
			host.Changed()
			told := pulled.Say()
			if p := host.Session.Project(); len(p.Timetable) > 0 && host.Session.Report().Cost.Hard > 0 {
				told = message.Join("\n\n", told, message.New("The timetable has conflicts. Timetable ▸ Fix with fewest changes mends them."))
			}
			host.ShowMessage(ui.Say("The enrolments are up to date"), ui.Render(told))
		})
	})
}
