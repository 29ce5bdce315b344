package importing

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
)

// choice is a drop-down list of labelled values, which reports only what the user picks.
type choice[T comparable] struct {
	*ui.Select
	values []T
}

func newChoice[T comparable](picked func(T)) *choice[T] {
	c := &choice[T]{Select: ui.NewSelect(nil, nil)}
	c.OnChanged = func(string) { picked(c.values[c.SelectedIndex()]) }
	return c
}

// offer replaces the values, and shows the chosen one without reporting it.
func (c *choice[T]) offer(values []T, label func(T) string, chosen T) {
	c.values, c.Options, c.Selected = values, make([]string, len(values)), ""
	for i, value := range values {
		c.Options[i] = label(value)
	}
	if at := slices.Index(values, chosen); at >= 0 {
		c.Selected = c.Options[at]
	}
	c.Refresh()
}

func asIs(text string) string { return text }

// fixedWidth lays out one object at a width of its own, whatever its content asks.
type fixedWidth float32

func (w fixedWidth) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(float32(w), objects[0].MinSize().Height)
}

func (fixedWidth) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }
