package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Tile is a large button with a line that explains it.
type Tile struct {
	widget.BaseWidget
	icon             fyne.Resource
	title, detail    string
	tapped           func()
	hovered, focused bool
}

// NewTile returns a tile.
func NewTile(icon fyne.Resource, title, detail string, tapped func()) *Tile {
	t := &Tile{icon: icon, title: title, detail: detail, tapped: tapped}
	t.ExtendBaseWidget(t)
	return t
}

// CreateRenderer implements fyne.Widget.
func (t *Tile) CreateRenderer() fyne.WidgetRenderer {
	return NewSketch(t, func() fyne.Size { return fyne.NewSize(240, 68) }, func(s *Sketch, size fyne.Size) {
		box, edge := Box{0, 1, size.Width, size.Height - 2}, theme.ColorNameSeparator
		if t.hovered || t.focused {
			edge = theme.ColorNamePrimary
		}
		s.Fill(box, theme.Color(theme.ColorNameBackground), 8)
		s.Outline(box, theme.Color(edge), 1, 8)
		s.Fill(Box{14, 14, 40, 40}, theme.Color(theme.ColorNameSelection), 8)
		s.Icon(Box{22, 22, 24, 24}, t.icon, theme.ColorNamePrimary)
		s.Text(Box{68, 14, size.Width - 76, 20}, t.title, Font{Size: 14, Bold: true}, theme.Color(theme.ColorNameForeground), fyne.TextAlignLeading)
		s.Text(Box{68, 34, size.Width - 76, 20}, t.detail, Font{Size: 12.5}, theme.Color(ColorMuted), fyne.TextAlignLeading)
	})
}

func (t *Tile) set(flag *bool, value bool) {
	*flag = value
	t.Refresh()
}

// Tapped implements fyne.Tappable.
func (t *Tile) Tapped(*fyne.PointEvent) { t.tapped() }

// MouseIn implements desktop.Hoverable.
func (t *Tile) MouseIn(*desktop.MouseEvent) { t.set(&t.hovered, true) }

// MouseMoved implements desktop.Hoverable.
func (t *Tile) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (t *Tile) MouseOut() { t.set(&t.hovered, false) }

// FocusGained implements fyne.Focusable.
func (t *Tile) FocusGained() { t.set(&t.focused, true) }

// FocusLost implements fyne.Focusable.
func (t *Tile) FocusLost() { t.set(&t.focused, false) }

// TypedRune implements fyne.Focusable.
func (t *Tile) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (t *Tile) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter || key.Name == fyne.KeySpace {
		t.tapped()
	} else {
		passFrom(t, key)
	}
}
