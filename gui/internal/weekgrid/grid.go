package weekgrid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// Mark is why a block stands out.
type Mark uint8

// The marks. A block may have several.
const (
	Selected Mark = 1 << iota
	// Broken is for a meeting that breaks a hard rule.
	Broken
	// Moved is for a meeting that a preview would change.
	Moved
)

// Grid is the week widget. The zero MeetingID stands for no meeting in its callbacks.
type Grid struct {
	widget.BaseWidget
	// Marks is asked about each block as it is drawn.
	Marks func(timetable.MeetingID) Mark
	// OnSelect reports a click or the cursor's move; extend is set with Ctrl or Shift.
	OnSelect func(id timetable.MeetingID, extend bool)
	OnHover  func(timetable.MeetingID)
	// OnMenu asks for the menu of a meeting or of none, at a point of the window.
	OnMenu func(timetable.MeetingID, fyne.Position)
	// OnOpen reports a click on the title of an overview's row.
	OnOpen func(timetable.Holder)
	// OnKey receives the keys that the grid does not use.
	OnKey func(fyne.KeyName)
	// OnPickUp returns the guide for a move that is about to start, or nil to refuse it.
	OnPickUp func(id timetable.MeetingID, shown *timetable.Grid) Guide

	layout layout
	// zoom is a position in zooms.
	zoom    int
	cursor  cell
	focused bool
	// byKeys is set while the keyboard is in use, and shows the cursor.
	byKeys bool
	// current is the block that the cursor is on.
	current timetable.MeetingID
	carried *carried

	body   *body
	scroll *container.Scroll
}

// New returns an empty grid.
func New() *Grid {
	g := &Grid{
		Marks: func(timetable.MeetingID) Mark { return 0 }, OnSelect: func(timetable.MeetingID, bool) {},
		OnHover: func(timetable.MeetingID) {}, OnMenu: func(timetable.MeetingID, fyne.Position) {},
		OnKey: func(fyne.KeyName) {}, OnPickUp: func(timetable.MeetingID, *timetable.Grid) Guide { return nil },
		OnOpen: func(timetable.Holder) {}, layout: newLayout(&Sheet{}, fyne.Size{}, 1),
	}
	g.body = &body{grid: g}
	g.body.ExtendBaseWidget(g.body)
	g.scroll = container.NewScroll(g.body)
	g.scroll.OnScrolled = func(fyne.Position) { g.Redraw() }
	g.ExtendBaseWidget(g)
	return g
}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(g.scroll) }

// Sheet returns what is shown.
func (g *Grid) Sheet() *Sheet { return g.layout.Sheet }

// SetSheet shows a sheet, ending any move.
func (g *Grid) SetSheet(sheet *Sheet) {
	g.CancelMove()
	g.layout = newLayout(sheet, g.Size(), zooms[g.zoom])
	if len(sheet.Grids) > 0 {
		first, end := g.layout.rows()
		g.cursor.Day, g.cursor.Start = min(g.cursor.Day, len(sheet.Week.Days)-1), max(first, min(g.cursor.Start, end-1))
		g.cursor = g.layout.step(g.cursor, 0, 0)
	}
	g.scroll.Refresh()
	g.Redraw()
}

// Resize implements fyne.CanvasObject.
func (g *Grid) Resize(size fyne.Size) {
	if size != g.Size() {
		g.layout = newLayout(g.layout.Sheet, size, zooms[g.zoom])
		g.BaseWidget.Resize(size)
		g.Redraw()
	}
}

// zooms are the enlargements of an overview. The first fits the whole week into the width.
var zooms = [...]float32{1, 1.5, 2.25, 3.5, 5}

// CanZoom reports whether an overview is shown, and can be enlarged by that many steps.
func (g *Grid) CanZoom(steps int) bool {
	return g.layout.Overview && g.zoom+steps >= 0 && g.zoom+steps < len(zooms)
}

// Zoom enlarges an overview by that many steps, keeping in sight the selected meeting or else its top left corner.
func (g *Grid) Zoom(steps int) {
	if !g.CanZoom(steps) {
		return
	}
	seen := g.visible()
	corner, _ := g.layout.cellAt(fyne.NewPos(seen.X+1, seen.Y+1))
	g.zoom += steps
	g.SetSheet(g.layout.Sheet)
	box := g.layout.box(g.layout.step(corner, 0, 0), 1)
	g.scroll.ScrollToOffset(fyne.NewPos(box.X-g.layout.corner.Width, box.Y-g.layout.corner.Height))
	if g.Marks(g.current)&Selected != 0 {
		g.Reveal(g.current)
	}
	g.Redraw()
}

// Redraw draws again, after marks or hints have changed.
func (g *Grid) Redraw() { g.body.Refresh() }

// Reveal puts the cursor on a placed meeting and scrolls to it.
func (g *Grid) Reveal(id timetable.MeetingID) {
	if grid, _, block := g.layout.find(id, g.cursor); block != nil {
		g.cursor, g.current = cell{grid, g.layout.slotOf(block)}, id
		g.scrollTo(g.layout.blockBox(grid, block))
	}
	g.Redraw()
}

// PositionOf returns the middle of a slot in the cursor's grid, in the window's coordinates.
func (g *Grid) PositionOf(slot Slot) fyne.Position {
	return g.origin().Add(g.layout.box(cell{g.cursor.grid, slot}, 1).Centre())
}

// PositionAt is PositionOf for a minute of a day, in a sheet that is drawn to scale.
func (g *Grid) PositionAt(day int, clock timetable.Clock) fyne.Position {
	return g.origin().Add(g.layout.stretchBox(g.cursor.grid, day, clock, clock+1).Centre())
}

func (g *Grid) origin() fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(g).Subtract(g.scroll.Offset)
}

// visible returns the part of the sheet in sight, less the headers that float over it.
func (g *Grid) visible() ui.Box {
	corner, offset, size := g.layout.corner, g.scroll.Offset, g.Size()
	return ui.Box{X: offset.X + corner.Width, Y: offset.Y + corner.Height, Width: size.Width - corner.Width, Height: size.Height - corner.Height}
}

func (g *Grid) scrollTo(box ui.Box) {
	seen := g.visible()
	if seen.Width <= 0 || seen.Height <= 0 {
		return
	}
	x := min(max(seen.X, box.X+box.Width-seen.Width), box.X)
	y := min(max(seen.Y, box.Y+box.Height-seen.Height), box.Y)
	g.scroll.ScrollToOffset(g.scroll.Offset.AddXY(x-seen.X, y-seen.Y))
}

// FocusGained implements fyne.Focusable.
func (g *Grid) FocusGained() {
	g.focused, g.byKeys = true, true
	g.Redraw()
}

// FocusLost implements fyne.Focusable.
func (g *Grid) FocusLost() {
	g.focused = false
	g.CancelMove()
	g.Redraw()
}

// TypedRune implements fyne.Focusable.
func (g *Grid) TypedRune(rune) {}

var arrows = map[fyne.KeyName]struct{ columns, rows int }{
	fyne.KeyLeft: {-1, 0}, fyne.KeyRight: {1, 0}, fyne.KeyUp: {0, -1}, fyne.KeyDown: {0, 1},
}

// TypedKey implements fyne.Focusable.
func (g *Grid) TypedKey(key *fyne.KeyEvent) {
	if len(g.layout.Grids) == 0 {
		return
	}
	g.byKeys = true
	arrow, isArrow := arrows[key.Name]
	if g.layout.Overview {
		arrow.columns, arrow.rows = arrow.rows, arrow.columns
	}
	enter := key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter || key.Name == fyne.KeySpace
	switch moving := g.carried != nil; {
	case moving && arrow.columns != 0 && g.stepInto(g.carried.grid+arrow.columns):
	case moving && isArrow && g.layout.scale != nil:
		g.stepAmongTiles(arrow.columns, arrow.rows)
	case moving && isArrow:
		g.stepCarried(arrow.columns, arrow.rows)
	case moving && enter:
		g.Drop()
	case moving && key.Name == fyne.KeyEscape:
		g.CancelMove()
	case moving:
	case isArrow:
		g.stepCursor(arrow.columns, arrow.rows)
	case enter && g.Marks(g.current)&Selected != 0:
		g.PickUp(g.current)
	case enter:
		g.stepCursor(0, 0)
	default:
		g.OnKey(key.Name)
	}
}

// OpenMenu asks for the menu at the cursor.
func (g *Grid) OpenMenu() { g.OnMenu(g.current, g.PositionOf(g.cursor.Slot)) }

// stepCursor visits the blocks that stand side by side in a cell before it leaves the cell.
func (g *Grid) stepCursor(columns, rows int) {
	here, lane := g.layout.blocksIn(g.cursor), -1
	for i, block := range here {
		if block.Meeting == g.current {
			lane = i
		}
	}
	if next := lane + columns; columns != 0 && lane >= 0 && next >= 0 && next < len(here) {
		lane = next
	} else if to := g.layout.step(g.cursor, columns, rows); to != g.cursor || lane < 0 {
		g.cursor, here, lane = to, g.layout.blocksIn(to), 0
		for i, block := range here {
			if columns < 0 || block.Meeting == g.current {
				lane = i
			}
		}
	}
	g.current = timetable.MeetingID{}
	if len(here) > 0 {
		g.current = here[lane].Meeting
	}
	g.scrollTo(g.layout.box(g.cursor, 1))
	g.OnSelect(g.current, false)
	g.Redraw()
}
