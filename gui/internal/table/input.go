package table

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/termweave/termweave/gui/internal/ui"
)

// FocusGained is part of fyne.Focusable.
func (t *Table[R, K]) FocusGained() {
	t.focused = true
	t.Refresh()
}

// FocusLost is part of fyne.Focusable.
func (t *Table[R, K]) FocusLost() {
	t.focused, t.shift = false, false
	t.Refresh()
}

// KeyDown notes Shift, which a typed key does not carry.
func (t *Table[R, K]) KeyDown(event *fyne.KeyEvent) { t.shift = t.shift || ui.IsShift(event.Name) }

// KeyUp is part of desktop.Keyable.
func (t *Table[R, K]) KeyUp(event *fyne.KeyEvent) { t.shift = t.shift && !ui.IsShift(event.Name) }

// TypedKey moves the selection, extends it with Shift, and opens it with Enter or F2.
// Right and Left turn to the columns that do not fit, and back.
func (t *Table[R, K]) TypedKey(event *fyne.KeyEvent) {
	t.pointed = ""
	switch event.Name {
	case fyne.KeyRight:
		t.turnTo(max(t.pageStart, t.nextPage))
	case fyne.KeyLeft:
		t.turnTo(0)
	case fyne.KeyUp:
		t.moveTo(t.cursor-1, t.shift)
	case fyne.KeyDown:
		t.moveTo(t.cursor+1, t.shift)
	case fyne.KeyPageUp:
		t.moveTo(t.cursor-t.page(), t.shift)
	case fyne.KeyPageDown:
		t.moveTo(t.cursor+t.page(), t.shift)
	case fyne.KeyHome:
		t.moveTo(0, t.shift)
	case fyne.KeyEnd:
		t.moveTo(t.Len()-1, t.shift)
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyF2:
		t.SelectCursor()
		t.open("")
	default:
		if t.OnKey != nil {
			t.OnKey(event)
		}
	}
}

// TypedRune is part of fyne.Focusable.
func (t *Table[R, K]) TypedRune(r rune) {
	if t.OnRune != nil {
		t.OnRune(r)
	}
}

// TypedShortcut selects all, and passes on any other shortcut.
func (t *Table[R, K]) TypedShortcut(shortcut fyne.Shortcut) {
	if _, all := shortcut.(*fyne.ShortcutSelectAll); all {
		t.selectLines(0, t.Len()-1)
		t.Refresh()
		t.report()
	} else if t.OnShortcut != nil {
		t.OnShortcut(shortcut)
	}
}

func (t *Table[R, K]) open(title string) {
	if t.OnOpened != nil && len(t.selected) > 0 {
		t.OnOpened(title)
	}
}

// MouseDown sorts, selects or scrolls. It tells double clicks itself, because
// Fyne holds back every single click of a widget that asks for them.
func (t *Table[R, K]) MouseDown(event *desktop.MouseEvent) {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(t); canvas != nil {
		canvas.Focus(t)
	}
	line, title := t.lineAt(event.Position), t.titleAt(event.Position)
	primary := event.Button == desktop.MouseButtonPrimary
	switch {
	case primary && t.paged() && t.pagerBox().Has(event.Position):
		t.turnTo(t.nextPage)
	case event.Position.Y < headerHeight:
		if primary && title != "" {
			t.SortBy(title)
		}
	case primary && t.Len() > t.page() && event.Position.X > t.Size().Width-gutter:
		t.scrubbing = true
		t.scrub(event.Position.Y)
	case line == noLine:
	case !primary:
		if !t.isSelected(line) {
			t.moveTo(line, false)
		}
	case event.Modifier&fyne.KeyModifierShortcutDefault != 0:
		t.toggle(line)
	case line == t.cursor && time.Since(t.lastClick) < fyne.CurrentApp().Driver().DoubleTapDelay():
		t.opening = title
	default:
		t.lastClick = time.Now()
		t.moveTo(line, event.Modifier&fyne.KeyModifierShift != 0)
	}
}

// MouseUp ends a double click. Focus may move only now, or the release would take it away again.
func (t *Table[R, K]) MouseUp(*desktop.MouseEvent) {
	title := t.opening
	t.scrubbing, t.opening = false, ""
	if title != "" {
		t.open(title)
	}
}

// TappedSecondary asks for the menu.
func (t *Table[R, K]) TappedSecondary(event *fyne.PointEvent) {
	if t.OnMenu != nil {
		t.OnMenu(event.AbsolutePosition)
	}
}

// Dragged moves the scroll bar, or selects the lines swept.
func (t *Table[R, K]) Dragged(event *fyne.DragEvent) {
	if t.scrubbing {
		t.scrub(event.Position.Y)
	} else if line := t.lineAt(event.Position); line != noLine && line != t.cursor {
		t.moveTo(line, true)
	}
}

// DragEnd is part of fyne.Draggable.
func (t *Table[R, K]) DragEnd() { t.scrubbing = false }

// scrub puts the middle of the scroll bar's thumb at y.
func (t *Table[R, K]) scrub(y float32) {
	length, travel := t.thumb()
	t.scrollTo(int(float64((y-headerHeight-length/2)/travel)*float64(t.Len()-t.page()) + 0.5))
}

// thumb returns the length of the scroll bar's thumb and how far it can move.
func (t *Table[R, K]) thumb() (length, travel float32) {
	track := t.Size().Height - headerHeight
	length = max(lineHeight, track*float32(t.page())/float32(max(1, t.Len())))
	return length, max(1, track-length)
}

// Scrolled moves by whole lines, saving up the small steps of a touchpad.
func (t *Table[R, K]) Scrolled(event *fyne.ScrollEvent) {
	const wheelStep = 10
	t.wheel -= event.Scrolled.DY
	lines := int(t.wheel / wheelStep)
	t.wheel -= float32(lines) * wheelStep
	t.hovered = noLine
	t.scrollTo(t.top + lines)
}

// MouseIn is part of desktop.Hoverable.
func (t *Table[R, K]) MouseIn(event *desktop.MouseEvent) { t.MouseMoved(event) }

// MouseMoved shades the line under the pointer.
func (t *Table[R, K]) MouseMoved(event *desktop.MouseEvent) {
	t.hover(t.lineAt(event.Position), t.titleAt(event.Position))
}

// MouseOut is part of desktop.Hoverable.
func (t *Table[R, K]) MouseOut() { t.hover(noLine, "") }

func (t *Table[R, K]) hover(line int, title string) {
	if line != t.hovered || title != t.pointed {
		t.hovered, t.pointed = line, title
		t.Refresh()
	}
}

func (t *Table[R, K]) lineAt(at fyne.Position) int {
	offset := int((at.Y - headerHeight) / lineHeight)
	if at.Y < headerHeight || offset >= t.page() || t.top+offset >= t.Len() {
		return noLine
	}
	return t.top + offset
}

func (t *Table[R, K]) titleAt(at fyne.Position) string {
	for _, p := range t.placed {
		if at.X < p.x+p.width {
			return t.view.columns[p.column].Title
		}
	}
	return ""
}
