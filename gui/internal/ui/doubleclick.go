package ui

import (
	"time"

	"fyne.io/fyne/v2"
)

// DoubleClick tells a double click from two single ones. Fyne's own delays every single click.
type DoubleClick struct {
	when  time.Time
	where fyne.Position
}

// Second records a click, and reports whether it completes a double click.
func (d *DoubleClick) Second(at fyne.Position) bool {
	dx, dy := at.X-d.where.X, at.Y-d.where.Y
	if time.Since(d.when) < 400*time.Millisecond && dx*dx+dy*dy < 25 {
		d.when = time.Time{}
		return true
	}
	d.when, d.where = time.Now(), at
	return false
}
