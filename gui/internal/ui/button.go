package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Button is pressed by Enter as well as by Space, and passes other keys on. Fyne's swallows them all.
type Button struct {
	widget.Button
	// OnEscape, if set, answers Escape in place of the dialog.
	OnEscape func()
}

// NewButton returns a plain button.
func NewButton(label string, tapped func()) *Button { return NewButtonWithIcon(label, nil, tapped) }

// NewButtonWithIcon returns a plain button with an icon.
func NewButtonWithIcon(label string, icon fyne.Resource, tapped func()) *Button {
	return newButton(label, icon, tapped, widget.MediumImportance)
}

// Primary is the button for the chief action of a screen or dialog. The icon may be nil.
func Primary(label string, icon fyne.Resource, tapped func()) *Button {
	return newButton(label, icon, tapped, widget.HighImportance)
}

// Quiet is a button without a fill, for toolbars.
func Quiet(label string, icon fyne.Resource, tapped func()) *Button {
	return newButton(label, icon, tapped, widget.LowImportance)
}

func newButton(label string, icon fyne.Resource, tapped func(), importance widget.Importance) *Button {
	b := &Button{Button: widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: importance}}
	b.ExtendBaseWidget(b)
	return b
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	switch {
	case key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter || key.Name == fyne.KeySpace:
		// Fyne leaves the focus on a button that has been hidden.
		if b.Visible() {
			b.Tapped(nil)
		}
	case key.Name == fyne.KeyEscape && b.OnEscape != nil:
		b.OnEscape()
	default:
		passFrom(b, key)
	}
}
