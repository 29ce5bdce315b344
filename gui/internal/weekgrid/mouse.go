package weekgrid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// body is the part of a Grid that scrolls. It takes the mouse's events.
type body struct {
	widget.BaseWidget
	grid    *Grid
	hovered timetable.MeetingID
	// extend is set when the button went down with Ctrl, Command or Shift held.
	extend bool
	// pulled is how far the pointer has gone since the button went down.
	pulled   fyne.Delta
	dragging bool
}

// slip is how far the pointer may move during what is still a click.
const slip = 6

func (b *body) CreateRenderer() fyne.WidgetRenderer {
	// Half a point less, so that rounding never brings a scroll bar.
	minSize := func() fyne.Size { return b.grid.layout.size().SubtractWidthHeight(0.5, 0.5) }
	return ui.NewSketch(b, minSize, func(s *ui.Sketch, _ fyne.Size) { newPainter(b.grid, s).paint() })
}

func (b *body) meetingAt(p fyne.Position) timetable.MeetingID {
	if block := b.grid.layout.blockAt(p); block != nil && b.grid.visible().Has(p) {
		return block.Meeting
	}
	return timetable.MeetingID{}
}

// point puts the cursor at a point, and reports whether that is a cell in sight.
func (b *body) point(p fyne.Position) bool {
	g := b.grid
	ui.Focus(g)
	g.byKeys = false
	at, inside := g.layout.cellAt(p)
	if inside = inside && g.visible().Has(p); inside {
		g.cursor, g.current = at, b.meetingAt(p)
	}
	return inside
}

func (b *body) MouseDown(event *desktop.MouseEvent) {
	b.extend = event.Modifier&(fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift) != 0
}

func (b *body) MouseUp(*desktop.MouseEvent) {}

func (b *body) Tapped(event *fyne.PointEvent) {
	g := b.grid
	if g.carried != nil {
		g.DragTo(g.origin().Add(event.Position))
		g.Drop()
	} else if b.point(event.Position) {
		g.OnSelect(g.current, b.extend)
		g.Redraw()
	} else if row := g.layout.columnAt(event.Position); g.layout.Overview && event.Position.Y >= g.visible().Y && row < len(g.layout.Grids) {
		g.OnOpen(g.layout.Grids[row].Holder)
	}
}

func (b *body) TappedSecondary(event *fyne.PointEvent) {
	g := b.grid
	if g.carried != nil {
		g.CancelMove()
	} else if b.point(event.Position) {
		g.OnMenu(g.current, event.AbsolutePosition)
	}
}

func (b *body) Dragged(event *fyne.DragEvent) {
	g := b.grid
	if !b.dragging {
		b.pulled.DX, b.pulled.DY = b.pulled.DX+event.Dragged.DX, b.pulled.DY+event.Dragged.DY
		if g.carried == nil && b.pulled == event.Dragged {
			if !b.point(event.Position.Subtract(b.pulled)) {
				g.current = timetable.MeetingID{}
			}
			g.OnSelect(g.current, b.extend)
		}
		if max(b.pulled.DX, -b.pulled.DX, b.pulled.DY, -b.pulled.DY) < slip {
			return
		}
		b.dragging = true
		if gripped := g.cursor.Start; g.carried == nil && g.PickUp(g.current) {
			g.carried.grip = gripped - g.cursor.Start
			g.gripTile(event.Position.Subtract(b.pulled))
		}
	}
	g.DragTo(event.AbsolutePosition)
}

func (b *body) DragEnd() {
	b.pulled, b.dragging = fyne.Delta{}, false
	b.grid.Drop()
}

func (b *body) MouseIn(event *desktop.MouseEvent) { b.MouseMoved(event) }
func (b *body) MouseOut()                         { b.hover(timetable.MeetingID{}) }

func (b *body) MouseMoved(event *desktop.MouseEvent) {
	if b.grid.carried != nil {
		b.grid.DragTo(event.AbsolutePosition)
		return
	}
	b.hover(b.meetingAt(event.Position))
}

func (b *body) hover(id timetable.MeetingID) {
	if id != b.hovered {
		b.hovered = id
		b.grid.OnHover(id)
	}
}

func (b *body) Cursor() desktop.Cursor {
	if b.grid.carried != nil || b.hovered != (timetable.MeetingID{}) {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
