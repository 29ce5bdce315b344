package gui

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
)

const semesterWidth = 600

func (s *shell) nextSemester() {
	session := s.host.Session
	p, name := session.Project(), ui.NewEntry()
	name.PlaceHolder = ui.Say("Such as Spring 2027")
	var dialog *ui.Dialog
	courses := newCourseChoice(session.Index(), func() { dialog.Resize(semesterWidth, 0) })
	body := container.NewVBox(
		ui.NewNote(ui.Say("The new project starts with this one's week, terms, instructors, rooms and rules, and the courses that you choose. This project stays as it is.")),
		container.NewBorder(nil, nil, widget.NewLabel(ui.Say("Semester")), nil, name), courses.content, widget.NewLabel(ui.Say("Also bring along")))
	carry := workflow.Carry{Exclusions: true, Presets: true}
	along := container.NewGridWithColumns(2)
	body.Add(along)
	offer := func(label string, count int, wanted *bool) {
		check := ui.NewCheck(label+" ("+ui.Number(count)+")", func(checked bool) { *wanted = checked })
		check.SetChecked(*wanted && count > 0)
		ui.SetEnabled(count > 0, check)
		along.Add(check)
	}
	offer(ui.Say("Exclusions"), len(p.Exclusions), &carry.Exclusions)
	offer(ui.Say("Presets"), len(p.Presets), &carry.Presets)
	if len(p.Requests) > 0 {
		offer(ui.Say("Enrolments and requests"), len(p.Enrolments)+len(p.Requests), &carry.Enrolments)
	} else {
		offer(ui.Say("Enrolments"), len(p.Enrolments), &carry.Enrolments)
	}
	offer(ui.Say("Placed meetings"), len(p.Timetable), &carry.Timetable)
	if len(p.Enrolments)+len(p.Requests) > 0 {
		offer(ui.Say("Students, as stand-ins for the demand"), len(p.Students), &carry.StandIns)
	}

	next := func() {
		dialog.Hide()
		carry.Name, carry.LeftOut = strings.TrimSpace(name.Text), courses.leftOut()
		s.askProjectPath(ui.Say("Where shall the new semester be saved?"), cmp.Or(carry.Name, ui.Say("Next semester")), func(path string) {
			s.load(path, func() (*workflow.Session, error) { return session.NextSemester(path, carry) },
				func() { s.host.Notify(ui.Say("This is the new semester. Set its dates under Week.")) })
		})
	}
	name.OnSubmitted = func(string) { next() }
	dialog = s.host.NewDialog(ui.Say("Start next semester"), body, s.host.CancelButton(ui.Say("Cancel")), ui.Primary(ui.Say("Continue…"), nil, next))
	dialog.Show(semesterWidth, 0)
	dialog.Focus(name)
}
