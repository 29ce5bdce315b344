package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Select is a drop-down list that leaves Escape and Enter to the dialog it is in.
// Fyne's takes the focus on a click, and from then on swallows both.
type Select struct{ widget.Select }

// NewSelect returns a list with nothing chosen. changed may be nil.
func NewSelect(options []string, changed func(option string)) *Select {
	s := &Select{widget.Select{Options: options, OnChanged: changed}}
	s.ExtendBaseWidget(s)
	return s
}

// TypedKey implements fyne.Focusable.
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	s.Select.TypedKey(key)
	passFrom(s, key)
}

// Check is a tick box that leaves Escape and Enter to the dialog it is in.
type Check struct{ widget.Check }

// NewCheck returns a box with no tick. changed may be nil.
func NewCheck(label string, changed func(ticked bool)) *Check {
	c := &Check{widget.Check{Text: label, OnChanged: changed}}
	c.ExtendBaseWidget(c)
	return c
}

// TypedKey implements fyne.Focusable.
func (c *Check) TypedKey(key *fyne.KeyEvent) { passFrom(c, key) }

// passFrom passes on a key that a widget has no use for: to the topmost dialog, or else to the window.
// It reports whether there is a dialog.
func passFrom(object fyne.CanvasObject, key *fyne.KeyEvent) bool {
	canvas := canvasOf(object)
	if canvas == nil {
		return false
	}
	if PassKey(canvas, key) {
		return true
	}
	if stray := canvas.OnTypedKey(); stray != nil {
		stray(key)
	}
	return false
}
