package gui

import (
	"path/filepath"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
)

// shell is the one window. It shows the start screen, or the workspace of the open project.
type shell struct {
	window fyne.Window
	do     func(func())
	host   *ui.Host
	// workspace is nil on the start screen.
	workspace *workspace
	// menuState is what the menus were last made for.
	menuState menuState
}

func newShell(window fyne.Window, do func(func())) *shell {
	s := &shell{window: window, do: do}
	window.SetPadded(false)
	window.SetCloseIntercept(s.quit)
	window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) { s.dropped(dropped) })
	// Keys reach the canvas when nothing has the focus, as after a click on a dialog's button.
	window.Canvas().SetOnTypedKey(s.strayKey)
	window.Canvas().AddShortcut(shifted(fyne.KeyZ), func(fyne.Shortcut) { s.redo() })
	s.show(nil)
	window.Resize(rememberedSize())
	return s
}

// show replaces what the window shows with a project, or for nil with the start screen.
func (s *shell) show(session *workflow.Session) {
	if old := s.host; old != nil && old.Session != nil {
		// Background work may still be reading it, and must not refresh a workspace that is gone.
		old.Changed = func() {}
		if err := old.Session.Close(); err != nil {
			defer func() { s.host.ShowError(ui.Say("The project was not closed cleanly"), err) }()
		}
	}
	s.host, s.workspace = ui.NewHost(s.window, session), nil
	s.host.Do, s.host.Import = s.do, s.importFiles
	size := s.window.Canvas().Size()
	if session == nil {
		s.setTitle("")
		s.window.SetContent(s.startScreen())
	} else {
		rememberProject(session.Path())
		s.setTitle(session.Path())
		s.workspace = newWorkspace(s)
		s.window.SetContent(s.workspace.content)
		s.workspace.open()
	}
	s.menuState = menuState{}
	s.refreshMenus()
	s.window.Resize(size)
}

func (s *shell) setTitle(path string) {
	if path == "" {
		s.window.SetTitle(productName)
	} else {
		s.window.SetTitle(filepath.Base(path) + " – " + productName)
	}
}

// modal reports whether a dialog or pop-up menu is open. Shortcuts arrive even then.
func (s *shell) modal() bool { return s.window.Canvas().Overlays().Top() != nil }

// saved saves any typing on the screen, and reports whether the window may turn to something else.
func (s *shell) saved() bool { return s.workspace == nil || s.workspace.save() }

// quit stops a solve, so that its best timetable is kept, and closes the window.
func (s *shell) quit() {
	if !s.modal() && !s.saved() {
		return
	}
	if s.host.Working() {
		ui.Escape(s.window.Canvas())
	}
	s.host.WhenIdle(func() {
		rememberSize(s.window.Canvas().Size())
		if s.host.Session != nil {
			// Every change is already saved, and there is no window left to complain in.
			_ = s.host.Session.Close()
		}
		s.window.Close()
	})
}
