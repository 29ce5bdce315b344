package gui

import (
	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/entering"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// examsCommand makes a session of a teaching project, and in a session takes that project's enrolments again.
func (s *shell) examsCommand() *fyne.MenuItem {
	if s.menuState.exams {
		return s.projectCommand(ui.Say("Update enrolments…"), nil, func() { entering.UpdateEnrolments(s.host) })
	}
	return s.projectCommand(ui.Say("Make an exam session…"), nil, func() { entering.AskExamSession(s.host) })
}

// startProject is ui.Host.StartProject.
func (s *shell) startProject(title, name, greeting string, create func(path string) (*workflow.Session, []message.Text, error)) {
	s.askProjectPath(title, name, func(path string) {
		var notes []message.Text
		s.load(path, func() (session *workflow.Session, err error) {
			session, notes, err = create(path)
			return session, err
		}, func() {
			if s.host.Notify(greeting); len(notes) > 0 {
				s.host.ShowMessage(ui.Say("Before you solve"), ui.Render(message.Join("\n\n", notes...)))
			}
		})
	})
}

// followKind builds the data screens anew when an import or an undo has made the project a session, or a week again.
func (w *workspace) followKind() {
	p := w.host.Session.Project()
	if w.exams == p.Week.HasSittings() {
		return
	}
	w.exams = p.Week.HasSittings()
	if clear(w.screens[:ui.TimetableScreen]); !applies(w.shown, p) {
		w.shown = ui.WeekScreen
	}
	w.turnTo(w.shown)
}
