package weekgrid

import (
	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// Verdict is how good a place is for the meeting being moved.
type Verdict uint8

// The verdicts.
const (
	Unknown Verdict = iota
	Free
	Costly
	Clashing
)

// Hint is what a slot or block says while a meeting is moved.
type Hint struct {
	Verdict       Verdict
	Label, Reason string
	// Brief is a sign or a figure, for where the label does not fit.
	Brief string
}

// Aim is where a meeting would be dropped: at a slot, and perhaps onto another meeting.
type Aim struct {
	Slot
	Onto timetable.MeetingID
	// Exact is that of the aimed option, in a sheet that is drawn to scale.
	Exact timetable.Time
}

// Guide follows one move, from pick-up to its end.
type Guide interface {
	// Options lists the meeting's times, by their starts. In a sheet that is drawn to scale they are the only aims.
	Options() []Option
	// SharesWeeks reports whether another meeting is held in any week of an option.
	SharesWeeks(option *Option, other timetable.MeetingID) bool
	Hint(Aim) Hint
	// Into returns the guide that takes over when the meeting is carried into another row of an overview, or nil if it stays in its own.
	Into(row *timetable.Grid) Guide
	// Aimed reports each new aim, and nil while the pointer is outside the week.
	Aimed(*Aim)
	// Dropped ends the move at a point of the window, with no aim if that is outside the week.
	Dropped(*Aim, fyne.Position)
	Cancelled()
}

// carried is the meeting being moved.
type carried struct {
	guide Guide
	card  timetable.Card
	grid  int
	// grip is the period of the meeting by which the pointer holds it.
	grip    int
	aim     *Aim
	pointer fyne.Position
	tiling
}

// Moving reports whether a meeting is being moved.
func (g *Grid) Moving() bool { return g.carried != nil }

// PickUp starts to move one of the sheet's meetings, and reports whether it could.
func (g *Grid) PickUp(id timetable.MeetingID) bool {
	g.CancelMove()
	grid, card, block := g.layout.find(id, g.cursor)
	if card == nil {
		return false
	}
	ui.Focus(g)
	guide := g.OnPickUp(id, &g.layout.Grids[grid])
	if guide == nil {
		return false
	}
	g.carried, g.cursor.grid = &carried{guide: guide, card: *card, grid: grid}, grid
	if block != nil {
		g.cursor.Slot = g.layout.slotOf(block)
	}
	g.aimAtCursor()
	return true
}

// DragTo carries the meeting to a point of the window.
func (g *Grid) DragTo(pointer fyne.Position) {
	c := g.carried
	if c == nil {
		return
	}
	c.pointer, g.byKeys = pointer, false
	p := pointer.Subtract(g.origin())
	at, inside := g.layout.cellAt(p)
	if !inside || !g.visible().Has(p) {
		g.setAim(nil)
		return
	}
	// Near an edge, this brings the next cells into sight.
	g.scrollTo(ui.Box{X: p.X, Y: p.Y}.Shrink(-16).Within(g.layout.size()))
	onto := g.layout.blockAt(p)
	if at.grid != c.grid && !g.carryInto(at.grid) {
		onto = nil
	}
	if g.layout.scale != nil {
		g.aimAtTile(g.tileAt(at, p), onto)
		return
	}
	at.Start -= c.grip
	g.aimAt(at.Slot, onto)
}

// carryInto takes the meeting to another of an overview's grids, if its guide allows that.
func (g *Grid) carryInto(grid int) bool {
	if grid < 0 || grid >= len(g.layout.Grids) {
		return false
	}
	c := g.carried
	guide := c.guide.Into(&g.layout.Grids[grid])
	if guide == nil {
		return false
	}
	c.guide, c.grid, c.aim, g.cursor.grid = guide, grid, nil, grid
	g.aimAtCursor()
	return true
}

// stepInto is carryInto by keyboard.
func (g *Grid) stepInto(grid int) bool {
	moved := g.carryInto(grid)
	if moved {
		g.scrollTo(g.layout.box(g.cursor, 1))
		g.Redraw()
	}
	return moved
}

func (g *Grid) aimAtCursor() {
	if g.layout.scale != nil {
		g.layTiles(g.carried.guide.Options())
	} else {
		g.aimAt(g.cursor.Slot, nil)
	}
}

func (g *Grid) stepCarried(columns, rows int) {
	first, end := g.layout.rows()
	if g.layout.Overview {
		// The meeting stays in its grid, so a step out of it goes to the next day.
		columns, rows = 0, rows+columns*(end-first)
	}
	last := end - g.carried.card.Length
	to := g.layout.step(g.cursor, columns, rows)
	if g.layout.Overview && rows == 1 && to.Start > last && to.Day+1 < len(g.layout.Week.Days) {
		to.Slot = Slot{to.Day + 1, first}
	}
	g.aimAt(to.Slot, nil)
	g.scrollTo(g.layout.box(g.cursor, g.carried.card.Length))
	g.Redraw()
}

// aimAt aims at the slot, or the nearest from which the meeting fits the day,
// and onto the given block or else the first that lies there.
func (g *Grid) aimAt(slot Slot, onto *timetable.Block) {
	c := g.carried
	first, end := g.layout.rows()
	slot.Start = max(0, min(max(first, slot.Start), end-c.card.Length))
	g.cursor = cell{c.grid, slot}
	aim := Aim{Slot: slot}
	if onto != nil && onto.Meeting != c.card.Meeting {
		aim.Onto = onto.Meeting
	} else if onto == nil {
		aim.Onto = g.occupant(g.cursor)
	}
	g.setAim(&aim)
}

// occupant returns the first meeting in a cell, unless the carried one is there too.
func (g *Grid) occupant(c cell) (first timetable.MeetingID) {
	for i, block := range g.layout.blocksIn(c) {
		if block.Meeting == g.carried.card.Meeting {
			return timetable.MeetingID{}
		} else if i == 0 {
			first = block.Meeting
		}
	}
	return first
}

func (g *Grid) setAim(aim *Aim) {
	c := g.carried
	if aim == nil && c.aim == nil || aim != nil && c.aim != nil && *aim == *c.aim {
		return
	}
	c.aim = aim
	c.guide.Aimed(aim)
	g.Redraw()
}

// Drop ends the move where it is aimed.
func (g *Grid) Drop() {
	if c := g.carried; c != nil {
		if g.byKeys {
			c.pointer = g.PositionOf(g.cursor.Slot)
		}
		g.carried = nil
		g.Redraw()
		c.guide.Dropped(c.aim, c.pointer)
	}
}

// CancelMove ends any move, changing nothing.
func (g *Grid) CancelMove() {
	if c := g.carried; c != nil {
		g.carried = nil
		g.Reveal(c.card.Meeting)
		c.guide.Cancelled()
	}
}
