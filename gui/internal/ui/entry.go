package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Entry is a one-line field that lets Escape close the dialog it is in.
type Entry struct {
	widget.Entry
	// OnKey, if set, sees each key first and reports whether it has dealt with it.
	OnKey func(fyne.KeyName) bool
	// OnShortcut does the same for shortcuts.
	OnShortcut func(fyne.Shortcut) bool
}

// NewEntry returns an empty field.
func NewEntry() *Entry {
	e := &Entry{}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

// NewSearch returns a search field, which Escape empties.
func NewSearch(placeholder string, changed func(text string)) *Entry {
	e := NewEntry()
	e.PlaceHolder, e.OnChanged, e.Icon = placeholder, changed, theme.NewColoredResource(theme.SearchIcon(), ColorMuted)
	return e
}

// Typed returns the text, by which the window tells whether Undo was the field's own.
func (e *Entry) Typed() string { return e.Text }

// TypedShortcut implements fyne.Shortcutable.
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	if e.OnShortcut == nil || !e.OnShortcut(shortcut) {
		e.Entry.TypedShortcut(shortcut)
	}
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	switch {
	case e.OnKey != nil && e.OnKey(key.Name):
	case key.Name != fyne.KeyEscape:
		e.Entry.TypedKey(key)
	case e.Icon != nil && e.Text != "":
		e.SetText("")
	default:
		passFrom(e, key)
	}
}
