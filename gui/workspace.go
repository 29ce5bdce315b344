package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/adjusting"
	"github.com/termweave/termweave/gui/internal/solving"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// workspace is the window's content while a project is open.
type workspace struct {
	shell *shell
	host  *ui.Host

	content    *fyne.Container
	sidebar    *sidebar
	status     *statusBar
	stage      *fyne.Container
	undo, redo *ui.Button
	// place shows while the project has requests.
	place *ui.Button
	tools *fyne.Container
	// backupBanner shows backupText while the project gets no backups.
	backupBanner fyne.CanvasObject
	backupText   *ui.Lines

	screens [len(screenEntries)]ui.Screen
	shown   ui.ScreenID
	solve   *solving.Dialog
	// exams says whether the screens were built for an exam session.
	exams bool
}

func newWorkspace(s *shell) *workspace {
	host := s.host
	w := &workspace{shell: s, host: host, stage: container.NewStack(), sidebar: newSidebar(host), status: newStatusBar(host)}
	host.Changed, host.Go, host.Notify, host.Preview, host.Solve, host.Viewed = w.changed, w.goTo, w.status.notify, w.preview, w.showSolve, w.viewed
	host.ViewedWeek, host.StartProject, w.exams = w.viewedWeek, s.startProject, host.Session.Project().Week.HasSittings()
	top := ui.Tight(w.toolbar(), widget.NewSeparator())
	if err := host.Session.ReadOnly(); err != nil {
		text := ui.NewLines(44, ui.Phrase{Text: ui.Say("Open for reading only. {cause, capitalised}", message.Cause("cause", err)), Most: 2})
		text.Middle = true
		saveCopy := container.NewCenter(ui.NewButton(ui.Say("Work on a copy…"), func() { s.saveCopy(s.open) }))
		top.Add(ui.NewPanel(ui.ColorCostly, ui.Inset(0, 8, ui.Frame(nil, nil, nil, saveCopy, text))))
	}
	w.backupText = ui.NewLines(44)
	w.backupText.Middle = true
	w.backupBanner = ui.NewPanel(ui.ColorCostly, ui.Inset(0, 8, w.backupText))
	w.backupBanner.Hide()
	top.Add(w.backupBanner)
	w.content = ui.Frame(top, w.status.content, w.sidebar.content, nil, w.stage)
	return w
}

func (w *workspace) toolbar() fyne.CanvasObject {
	s := w.shell
	w.undo = ui.Quiet(ui.Say("Undo"), theme.ContentUndoIcon(), func() { w.travel(w.host.Session.UndoLabel(), "Undone: {step, capitalised}", w.host.Session.Undo) })
	w.redo = ui.Quiet(ui.Say("Redo"), theme.ContentRedoIcon(), func() { w.travel(w.host.Session.RedoLabel(), "Redone: {step, capitalised}", w.host.Session.Redo) })
	w.place = ui.Quiet(ui.Say("Place students"), ui.PeopleIcon, s.guarded(s.placeStudents))
	w.place.Hide()
	w.tools = container.NewHBox(
		ui.Quiet("", ui.SidebarIcon, w.toggleSidebar),
		ui.Quiet(ui.Say("Import"), theme.DownloadIcon(), s.guarded(s.importFiles)),
		ui.MinWidth(96, ui.Primary(ui.Say("Solve"), theme.MediaPlayIcon(), func() { w.showSolve(nil) })),
		w.place,
		ui.Quiet(ui.Say("Export"), theme.UploadIcon(), s.guarded(s.export)),
		ui.Quiet(ui.Say("Print"), theme.DocumentPrintIcon(), s.guarded(s.print)),
		layout.NewSpacer(), w.undo, w.redo,
	)
	return ui.NewPanel(ui.ColorSurface, ui.Inset(5, 6, w.tools))
}

// open shows the screen where the work stands.
func (w *workspace) open() {
	if w.shown = ui.TimetableScreen; len(w.host.Session.Project().Sections) == 0 {
		w.shown = ui.CoursesScreen
	}
	w.turnTo(w.shown)
	w.changed()
	if recovered := w.host.Session.Recovered(); !recovered.IsZero() {
		w.host.ShowMessage(ui.Say("A solve was interrupted"), ui.Render(recovered))
	}
}

func (w *workspace) screen(id ui.ScreenID) ui.Screen {
	if w.screens[id] == nil {
		w.screens[id] = buildScreen(id, w.host)
	}
	return w.screens[id]
}

func (w *workspace) timetable() *adjusting.Screen {
	return w.screen(ui.TimetableScreen).(*adjusting.Screen)
}

func (w *workspace) save() bool {
	saver, holdsTyping := w.screen(w.shown).(ui.Saver)
	return !holdsTyping || saver.Save()
}

func (w *workspace) goTo(place ui.Place) {
	if place.Screen != w.shown {
		if !w.save() {
			w.sidebar.show(w.shown)
			return
		}
		w.turnTo(place.Screen)
	}
	if revealer, ok := w.screen(w.shown).(ui.Revealer); ok && place.NamesSomething() {
		revealer.Reveal(place)
	}
}

func (w *workspace) turnTo(id ui.ScreenID) {
	if canvas := w.host.Window.Canvas(); canvas.Focused() != w.sidebar.list && !w.shell.modal() {
		canvas.Unfocus()
	}
	w.shown = id
	screen := w.screen(id)
	screen.Refresh()
	w.stage.Objects = []fyne.CanvasObject{screen.Content()}
	w.stage.Refresh()
	w.sidebar.show(id)
	w.shell.refreshMenus()
}

func (w *workspace) changed() {
	session := w.host.Session
	w.followKind()
	w.screen(w.shown).Refresh()
	w.sidebar.show(w.shown)
	ui.SetEnabled(session.UndoLabel() != "", w.undo)
	ui.SetEnabled(session.RedoLabel() != "", w.redo)
	if wanted := len(session.Project().Requests) > 0; wanted != w.place.Visible() {
		ui.SetVisible(wanted, w.place)
		w.tools.Refresh()
	}
	w.status.refresh()
	w.warnOfBackups()
	w.shell.refreshMenus()
}

func (w *workspace) warnOfBackups() {
	if warning := w.host.Session.NotBackedUp(); !warning.IsZero() || w.backupBanner.Visible() {
		w.backupText.Set(ui.Phrase{Text: ui.Render(warning), Most: 2})
		ui.SetVisible(!warning.IsZero(), w.backupBanner)
		ui.Relayout(w.content)
	}
}

// travel undoes or redoes the step with that label, if there is one.
func (w *workspace) travel(label string, notice message.Pattern, step func() error) {
	if label == "" {
		return
	}
	if err := step(); err != nil {
		w.host.ShowError(ui.Say("Nothing was changed"), err)
		return
	}
	w.changed()
	w.host.Notify(ui.Say(notice, message.With("step", label)))
}

func (w *workspace) preview(preview *ui.Preview) {
	if preview != nil {
		w.goTo(ui.Place{Screen: ui.TimetableScreen})
	}
	w.timetable().ShowPreview(preview)
}

func (w *workspace) viewed() timetable.Holder {
	if w.shown != ui.TimetableScreen {
		return timetable.Holder{}
	}
	return w.timetable().Viewed()
}

func (w *workspace) viewedWeek() int {
	if w.shown != ui.TimetableScreen {
		return 0
	}
	return w.timetable().Week()
}

func (w *workspace) showSolve(only []timetable.MeetingID) {
	if w.solve == nil {
		w.solve = solving.New(w.host)
	}
	if w.save() {
		w.solve.Show(only)
	}
}

func (s *shell) placeStudents() { solving.Choose(s.host, workflow.Choosing{Students: true}) }

func (w *workspace) toggleSidebar() {
	shown := !w.sidebar.content.Visible()
	preferences().SetBool(sidebarPreference, shown)
	ui.SetVisible(shown, w.sidebar.content)
	ui.Relayout(w.content)
}
