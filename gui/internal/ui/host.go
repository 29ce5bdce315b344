// Package ui holds what every screen and dialog shares: the host, the theme,
// dialogs and small widgets.
package ui

import (
	"context"
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Host is the window as a screen or dialog sees it. Use it only on the window's
// goroutine; Do is the way back there.
type Host struct {
	Window fyne.Window
	// Session is the open project. A host and its screens serve one project;
	// only the start screen's host has none.
	Session *workflow.Session

	// Changed tells the window that the session has changed. Edit calls it.
	Changed func()
	// Go shows a screen, and the thing on it that the place names.
	Go func(Place)
	// Notify says briefly, in the status bar, that something was done.
	Notify func(message string)
	// Preview shows another timetable on the timetable screen; nil ends that.
	Preview func(*Preview)
	// Solve opens the solve dialog, for the given meetings or with nil for all.
	Solve func(only []timetable.MeetingID)
	// Import asks for a file and imports it.
	Import func()
	// StartProject asks where to save a new project, which create makes there, and turns to it. It then shows the greeting and the notes.
	StartProject func(title, name, greeting string, create func(path string) (*workflow.Session, []message.Text, error))
	// Viewed returns whose week the timetable screen shows, or the zero Holder.
	Viewed func() timetable.Holder
	// ViewedWeek returns the one week of the semester that it shows, or 0 for all.
	ViewedWeek func() int
	// Do runs a function on the window's goroutine, later.
	Do func(func())

	working int
	idle    []func()
}

// NewHost returns a host whose requests to the window do nothing yet.
func NewHost(window fyne.Window, session *workflow.Session) *Host {
	return &Host{
		Window: window, Session: session,
		Changed: func() {}, Go: func(Place) {}, Notify: func(string) {}, Preview: func(*Preview) {},
		Solve: func([]timetable.MeetingID) {}, Import: func() {}, Do: fyne.Do,
		StartProject: func(string, string, string, func(string) (*workflow.Session, []message.Text, error)) {},
		ViewedWeek:   func() int { return 0 },
		Viewed:       func() timetable.Holder { return timetable.Holder{} },
	}
}

// TryEdit saves one undoable change and refreshes the window. The label
// is a command, such as "Move CS101". The caller shows the error.
func (h *Host) TryEdit(label string, change func(*timetable.Project) error) error {
	if err := h.Session.Edit(label, change); err != nil {
		return err
	}
	h.Changed()
	return nil
}

// Edit is TryEdit with the error shown in a dialog. It reports success.
func (h *Host) Edit(label string, change func(*timetable.Project) error) bool {
	err := h.TryEdit(label, change)
	if err != nil {
		h.ShowError(Say("Nothing was changed"), err)
	}
	return err == nil
}

// Background runs work on another goroutine, then done on the window's.
func (h *Host) Background(work, done func()) {
	h.working++
	go func() {
		work()
		h.Do(func() {
			h.working--
			done()
			for len(h.idle) > 0 && !h.Working() {
				next := h.idle[0]
				h.idle = h.idle[1:]
				next()
			}
		})
	}()
}

// WhenIdle calls a function once no background work is left, which may be at once.
func (h *Host) WhenIdle(then func()) {
	if h.Working() {
		h.idle = append(h.idle, then)
	} else {
		then()
	}
}

// Working reports whether any background work has yet to finish.
func (h *Host) Working() bool { return h.working > 0 }

// Busy runs work in the background behind a dialog whose Cancel ends the
// context. It then calls done or, if the work failed, shows the error.
func (h *Host) Busy(title string, work func(context.Context) error, done func()) {
	ctx, cancel := context.WithCancel(context.Background())
	bar := widget.NewProgressBarInfinite()
	dialog := h.NewDialog(title, bar, NewButton(Say("Cancel"), cancel))
	dialog.OnEscape = cancel
	dialog.Show(380, 0)
	var err error
	h.Background(func() { err = work(ctx) }, func() {
		cancel()
		bar.Stop()
		dialog.Hide()
		switch {
		case err == nil:
			done()
		case !errors.Is(err, context.Canceled):
			h.ShowError(Say("That did not work"), err)
		}
	})
}
