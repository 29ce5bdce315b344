package gui

import (
	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
)

// keyTarget returns the shown screen's table or week, or nil if it has none or a dialog is open.
func (s *shell) keyTarget() fyne.Focusable {
	if w := s.workspace; w != nil && !s.modal() {
		if screen, ok := w.screen(w.shown).(ui.KeyTargeter); ok {
			return screen.KeyTarget()
		}
	}
	return nil
}

// strayKey takes the keys that no widget has a use for: all of them while nothing has the
// focus, and otherwise what the sidebar, a tab or a button passes on.
func (s *shell) strayKey(key *fyne.KeyEvent) {
	canvas := s.window.Canvas()
	target := s.keyTarget()
	if ui.PassKey(canvas, key) || target == nil || target == canvas.Focused() {
		return
	}
	switch key.Name {
	case fyne.KeyDelete, fyne.KeyInsert, fyne.KeyF2, fyne.KeyL, fyne.KeyR, fyne.KeyM, fyne.KeyPageUp, fyne.KeyPageDown, fyne.KeyLeftBracket, fyne.KeyRightBracket:
		target.TypedKey(key)
	case fyne.KeyUp, fyne.KeyDown, fyne.KeyLeft, fyne.KeyRight, fyne.KeyReturn, fyne.KeyEnter:
		if canvas.Focused() != nil {
			return
		}
		// An empty screen hides its target, which then does not take the focus.
		if canvas.Focus(target); canvas.Focused() == target {
			target.TypedKey(key)
		}
	}
}

// forward gives a shortcut to the focused widget if that takes any, and else to the screen.
func (s *shell) forward(shortcut fyne.Shortcut) {
	if focused, ok := s.window.Canvas().Focused().(fyne.Shortcutable); ok {
		focused.TypedShortcut(shortcut)
	} else {
		s.giveToScreen(shortcut)
	}
}

func (s *shell) giveToScreen(shortcut fyne.Shortcut) {
	if target, ok := s.keyTarget().(fyne.Shortcutable); ok {
		target.TypedShortcut(shortcut)
	}
}
