package form

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// entry is a field's text box. It keeps the focus while it steers the list of suggestions.
type entry struct {
	widget.Entry
	field *Field
}

func newEntry(field *Field) *entry {
	e := &entry{field: field}
	e.Wrapping, e.PlaceHolder = fyne.TextWrap(fyne.TextTruncateClip), field.Placeholder
	e.OnChanged = func(string) { field.edited() }
	switch {
	case field.Browse != nil:
		e.ActionItem = newHandle(cmp.Or(field.BrowseIcon, theme.GridIcon()), field.Browse)
	case field.Choices != nil:
		e.ActionItem = newHandle(theme.MenuDropDownIcon(), e.toggleChoices)
	}
	e.ExtendBaseWidget(e)
	return e
}

func (e *entry) toggleChoices() {
	list := e.field.form.suggestions
	if list.field == e.field {
		list.close()
		return
	}
	e.field.form.Focus(e.field)
	list.browse(e.field)
}

// typing splits the text into the names already listed and the one being typed.
func (e *entry) typing() (listed, name string) {
	cut := 0
	if e.field.List {
		cut = strings.LastIndex(e.Text, ";") + 1
	}
	return e.Text[:cut], strings.TrimSpace(e.Text[cut:])
}

func (e *entry) FocusGained() {
	e.Entry.FocusGained()
	// Coming back from another program must not select the text, or the next key would wipe it.
	if e.field.form.entered(e.field) {
		e.Entry.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

func (e *entry) FocusLost() {
	e.Entry.FocusLost()
	e.field.form.suggestions.close()
	e.field.noteNewNames()
}

// AcceptsTab claims Tab while there is a suggestion for it to take.
func (e *entry) AcceptsTab() bool {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0 {
		return false
	}
	return e.field.form.suggestions.completes()
}

func (e *entry) TypedKey(event *fyne.KeyEvent) {
	form := e.field.form
	list := form.suggestions
	open := list.field == e.field
	switch name := event.Name; {
	case name == fyne.KeyTab:
		list.accept()
		form.canvas.FocusNext()
	case open && name == fyne.KeyDown:
		list.step(1)
	case open && name == fyne.KeyUp:
		list.step(-1)
	case open && name == fyne.KeyEscape:
		list.close()
	case list.completes() && (name == fyne.KeyReturn || name == fyne.KeyEnter):
		list.accept()
	case name == fyne.KeyDown && e.field.Browse != nil:
		e.field.Browse()
	case name == fyne.KeyDown && e.field.Choices != nil:
		list.browse(e.field)
	case !form.handleKey(event):
		e.Entry.TypedKey(event)
	}
}

// TypedRune lets a semicolon take the suggestion, ready for the next name.
func (e *entry) TypedRune(r rune) {
	if r != ';' || !e.field.List {
		e.Entry.TypedRune(r)
		return
	}
	e.field.form.suggestions.accept()
	e.Entry.TypedRune(';')
	e.Entry.TypedRune(' ')
}

func (e *entry) TypedShortcut(shortcut fyne.Shortcut) {
	if _, undo := shortcut.(*fyne.ShortcutUndo); undo {
		e.undo()
	} else if onShortcut := e.field.form.OnShortcut; onShortcut == nil || !onShortcut(shortcut) {
		e.Entry.TypedShortcut(shortcut)
	}
}

// Typed lets the window see whether Undo was used here, before it turns to the project.
func (e *entry) Typed() string { return e.Text }

// undo takes back only typing that is not saved. Taking a suggestion empties
// Fyne's history, so the last step is to the text that was loaded.
func (e *entry) undo() {
	if typed := e.Text; e.field.Changed() {
		if e.Undo(); e.Text == typed {
			e.field.SetText(e.field.loaded)
		}
	}
}

// tick is a field's tick box, in which Enter and Escape work as in a text box.
type tick struct {
	widget.Check
	field *Field
}

func newTick(field *Field) *tick {
	t := &tick{field: field}
	t.Text, t.OnChanged = field.Tick, func(bool) { field.edited() }
	t.ExtendBaseWidget(t)
	return t
}

func (t *tick) FocusGained() {
	t.Check.FocusGained()
	t.field.form.entered(t.field)
}

func (t *tick) TypedKey(event *fyne.KeyEvent) { t.field.form.handleKey(event) }

// handle is a button within a text box. Tab does not stop at it: Down does the same.
type handle struct {
	widget.Icon
	tapped func()
}

func newHandle(icon fyne.Resource, tapped func()) *handle {
	h := &handle{tapped: tapped}
	h.Resource = icon
	h.ExtendBaseWidget(h)
	return h
}

func (h *handle) Tapped(*fyne.PointEvent) { h.tapped() }

func (h *handle) Cursor() desktop.Cursor { return desktop.DefaultCursor }
