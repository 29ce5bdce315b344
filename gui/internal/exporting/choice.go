package exporting

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
)

// choice is a drop-down menu of typed values.
type choice[T comparable] struct {
	menu    *ui.Select
	values  []T
	changed func()
}

func newChoice[T comparable](changed func()) *choice[T] {
	return &choice[T]{menu: ui.NewSelect(nil, nil), changed: changed}
}

// offer replaces the values, and selects the preferred one or else the first, without reporting a change.
func (c *choice[T]) offer(values []T, name func(T) string, preferred T) {
	c.values, c.menu.OnChanged, c.menu.Options = values, nil, nil
	for _, value := range values {
		c.menu.Options = append(c.menu.Options, name(value))
	}
	c.menu.SetSelectedIndex(max(0, slices.Index(values, preferred)))
	c.menu.OnChanged = func(string) { c.changed() }
}

// value is zero when there is nothing to choose from.
func (c *choice[T]) value() (value T) {
	if i := c.menu.SelectedIndex(); i >= 0 {
		value = c.values[i]
	}
	return value
}
