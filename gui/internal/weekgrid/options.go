package weekgrid

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// Option is a time that the carried meeting can be given, on all of its days at once.
type Option struct {
	// Slot and Exact are what an aim at it has.
	Slot
	Exact    timetable.Time
	Days     timetable.DaySet
	From, To timetable.Clock
	// Name tells it from others that start with it, where its place in the week does not.
	Name string
	// Current marks where the meeting is.
	Current bool
}

// tile is an option on one of its days. It ends early where the next starts, and stands
// beside those that start with it, so that each option can be seen and pointed at.
type tile struct {
	*Option
	day         int
	end         timetable.Clock
	lane, lanes int
	// occupant is the block that lies there, if any.
	occupant *timetable.Block
}

// tiling is the state of a move in a sheet that is drawn to scale.
type tiling struct {
	// tiles are by day, then start, then lane.
	tiles []*tile
	// aimed is the tile that was last aimed at.
	aimed *tile
	// lag is how long after its start the pointer holds the meeting.
	lag timetable.Clock
	// level is the start that steps to other days keep near.
	level timetable.Clock
}

// reach is how many minutes from a tile the pointer still aims at it.
const reach = 30

// layTiles starts a move, aimed where the meeting is or else near the cursor.
func (g *Grid) layTiles(options []Option) {
	c := g.carried
	c.tiles, options = nil, g.layout.withinHours(options)
	for day := range g.layout.Week.Days {
		c.tiles = append(c.tiles, tilesOn(day, options)...)
	}
	for _, t := range c.tiles {
		t.occupant = c.occupantOf(t, g.layout.Grids[c.grid].Blocks)
	}
	level := g.layout.scale.start(g.cursor.Start)
	g.aimAtTile(c.nearest(func(t *tile) int {
		if t.Current {
			return abs(t.day-g.cursor.Day) - timetable.MaxDays
		}
		return abs(t.day-g.cursor.Day)*24*hour + abs(int(t.From-level))
	}), nil)
	if c.aimed != nil {
		c.level = c.aimed.From
	}
}

func tilesOn(day int, options []Option) (tiles []*tile) {
	for i := range options {
		if option := &options[i]; option.Days.Has(day) {
			tiles = append(tiles, &tile{Option: option, day: day, end: option.To})
		}
	}
	for rest := tiles; len(rest) > 0; {
		lanes := 1
		for lanes < len(rest) && rest[lanes].From == rest[0].From {
			lanes++
		}
		for lane, t := range rest[:lanes] {
			if t.lane, t.lanes = lane, lanes; lanes < len(rest) {
				t.end = min(t.end, rest[lanes].From)
			}
		}
		rest = rest[lanes:]
	}
	return tiles
}

// occupantOf prefers a block that starts with the tile. A tile where the carried meeting starts has none.
func (c *carried) occupantOf(t *tile, blocks []timetable.Block) (found *timetable.Block) {
	for i := range blocks {
		switch b := &blocks[i]; {
		case b.Day != t.day || b.To <= t.From || b.From >= t.end:
		case b.Meeting == c.card.Meeting && b.From == t.From:
			return nil
		case b.Meeting == c.card.Meeting || !c.guide.SharesWeeks(t.Option, b.Meeting):
		case found == nil || b.From == t.From && found.From != t.From:
			found = b
		}
	}
	return found
}

func (t *tile) aim() Aim {
	aim := Aim{Slot: t.Slot, Exact: t.Exact}
	if t.occupant != nil {
		aim.Onto = t.occupant.Meeting
	}
	return aim
}

func (l layout) tileBox(grid int, t *tile) ui.Box {
	return l.inLanes(l.stretchBox(grid, t.day, t.From, t.end), t.lane, 1, t.lanes)
}

// never is the distance of a tile that is not to be chosen.
const never = math.MaxInt

// nearest returns the first tile at the least distance, or nil.
func (s *tiling) nearest(distance func(*tile) int) (found *tile) {
	least := never
	for _, t := range s.tiles {
		if d := distance(t); d < least {
			found, least = t, d
		}
	}
	return found
}

func abs(n int) int { return max(n, -n) }

// tileAt returns the tile that a pointer in the cell aims at, or nil.
func (g *Grid) tileAt(at cell, p fyne.Position) *tile {
	clock, column := g.layout.clockAt(at.Day, p), g.layout.turn(g.layout.box(at, 1))
	across, lag := (g.layout.turnPoint(p).X-column.X)/column.Width, g.carried.lag
	return g.carried.nearest(func(t *tile) int {
		away := max(0, t.From-clock, clock-(t.end+lag)+1)
		if t.day != at.Day || t.lane != min(int(across*float32(t.lanes)), t.lanes-1) || away > reach {
			return never
		}
		return int(max(0, t.From-(clock-lag), clock-lag-t.end+1))
	})
}

// gripTile notes where the pointer took hold. Where options overlap, that may be on the
// tile of a later start, to which the meeting must not jump before the pointer has moved.
func (g *Grid) gripTile(p fyne.Position) {
	c := g.carried
	if at, inside := g.layout.cellAt(p); inside && c.aimed != nil {
		if held := g.tileAt(at, p); held != nil && held.Days == c.aimed.Days {
			c.lag = max(0, held.From-c.aimed.From)
		}
	}
}

// aimAtTile aims at a tile or at nothing, and onto the given block if that lies on it.
func (g *Grid) aimAtTile(t *tile, onto *timetable.Block) {
	c := g.carried
	if t == nil {
		g.setAim(nil)
		return
	}
	c.aimed, g.cursor = t, cell{c.grid, Slot{t.day, g.layout.scale.rowAt(t.From)}}
	aim := t.aim()
	if onto != nil && onto.Meeting != c.card.Meeting && onto.From == t.From && c.guide.SharesWeeks(t.Option, onto.Meeting) {
		aim.Onto = onto.Meeting
	}
	g.setAim(&aim)
}

// stepAmongTiles goes up and down through a day's options, and sideways to the next day that has another.
func (g *Grid) stepAmongTiles(columns, rows int) {
	c := g.carried
	from := c.aimed
	if from == nil {
		return
	}
	to := from
	if next := slices.Index(c.tiles, from) + rows; rows != 0 && next >= 0 && next < len(c.tiles) && (g.layout.Overview || c.tiles[next].day == from.day) {
		to = c.tiles[next]
		c.level = to.From
	}
	for day := from.day + columns; columns != 0 && to.Option == from.Option && day >= 0 && day < len(g.layout.Week.Days); day += columns {
		if found := c.nearest(func(t *tile) int {
			if t.day != day {
				return never
			}
			return abs(int(t.From - c.level))
		}); found != nil {
			to = found
		}
	}
	g.aimAtTile(to, nil)
	g.scrollTo(g.layout.stretchBox(c.grid, to.day, to.From, to.To))
	g.Redraw()
}
