package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Tabs is a row of titles, one of which is chosen. Its owner shows the page.
type Tabs struct {
	widget.BaseWidget
	titles  []string
	chosen  int
	focused bool
	changed func(tab int)
}

var tabFont = Font{Size: 12.5, Bold: true}

// NewTabs returns tabs with the first chosen.
func NewTabs(changed func(tab int), titles ...string) *Tabs {
	t := &Tabs{titles: titles, changed: changed}
	t.ExtendBaseWidget(t)
	return t
}

// Chosen returns the chosen tab.
func (t *Tabs) Chosen() int { return t.chosen }

// Choose turns to a tab, as a click would.
func (t *Tabs) Choose(tab int) {
	if tab != t.chosen && tab >= 0 && tab < len(t.titles) {
		t.chosen = tab
		t.Refresh()
		t.changed(tab)
	}
}

// SetTitle renames a tab.
func (t *Tabs) SetTitle(tab int, title string) {
	t.titles[tab] = title
	t.Refresh()
}

// SetTitles replaces the tabs. The chosen one must be among those that stay.
func (t *Tabs) SetTitles(titles ...string) {
	t.titles = titles
	t.Refresh()
}

// boxes places the titles, closer together when the row is narrow.
func (t *Tabs) boxes() []Box {
	spare := t.Size().Width
	for _, title := range t.titles {
		spare -= tabFont.Width(title)
	}
	gap, x := min(20, spare/float32(len(t.titles))), float32(0)
	boxes := make([]Box, len(t.titles))
	for i, title := range t.titles {
		boxes[i] = Box{x, 0, tabFont.Width(title) + gap, t.Size().Height}
		x += boxes[i].Width
	}
	return boxes
}

// CreateRenderer implements fyne.Widget.
func (t *Tabs) CreateRenderer() fyne.WidgetRenderer {
	return NewSketch(t, func() fyne.Size { return fyne.NewSize(120, 34) }, func(s *Sketch, size fyne.Size) {
		s.Fill(Box{0, size.Height - 1, size.Width, 1}, theme.Color(theme.ColorNameSeparator), 0)
		for i, box := range t.boxes() {
			ink := theme.Color(ColorMuted)
			if i == t.chosen {
				ink = theme.Color(theme.ColorNamePrimary)
				s.Fill(Box{box.X, size.Height - 2, box.Width, 2}, ink, 0)
				if t.focused {
					s.Fill(box.Shrink(3), theme.Color(theme.ColorNameSelection), 5)
				}
			}
			s.Text(box, t.titles[i], tabFont, ink, fyne.TextAlignCenter)
		}
	})
}

// Tapped implements fyne.Tappable.
func (t *Tabs) Tapped(event *fyne.PointEvent) {
	// Fyne would go on sending the keys to a widget of the page that is left.
	if canvas := canvasOf(t); canvas != nil && !t.focused {
		canvas.Unfocus()
	}
	for i, box := range t.boxes() {
		if box.Has(event.Position) {
			t.Choose(i)
		}
	}
}

// FocusGained implements fyne.Focusable.
func (t *Tabs) FocusGained() {
	t.focused = true
	t.Refresh()
}

// FocusLost implements fyne.Focusable.
func (t *Tabs) FocusLost() {
	t.focused = false
	t.Refresh()
}

// TypedRune implements fyne.Focusable.
func (t *Tabs) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (t *Tabs) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyLeft:
		t.Choose(t.chosen - 1)
	case fyne.KeyRight:
		t.Choose(t.chosen + 1)
	default:
		passFrom(t, key)
	}
}
