package timetable

import (
	"slices"
	"sync"

	"github.com/termweave/termweave/timetable/message"
)

// Grid is one holder's week, laid out. The screen, Excel, PDF and HTML all draw it.
type Grid struct {
	Holder Holder
	// Title is the holder's name, and Department that of its department, if it has one.
	Title, Department string
	// Blocks are the placed meetings, by day, then start, then lane.
	Blocks []Block
	// DayLanes is, for each day, the most blocks that stand side by side, and at least 1.
	DayLanes []int
	// Unplaced are the holder's meetings that have no time.
	Unplaced []Card
	// Lunch is the lunch period, or NoLunch.
	Lunch int
	// Forbidden, Undesirable and Favoured are, for each day, the times of the
	// holder's exclusions and of everyone's.
	Forbidden, Undesirable, Favoured []PeriodSet
	// OffGrid holds, instead, the exclusions that have minutes or only some weeks.
	OffGrid []Exclusion
	// Labelled holds again the exclusions, on the grid or off it, that have a label.
	Labelled []Exclusion
}

// Block is a placed meeting in a grid.
type Block struct {
	Card
	// A section at a standard time has a block for each of its days. Start and Length give the periods that it touches.
	Day, Start int
	// From and To are its true times, in a week that has clock times.
	From, To Clock
	// The block's stretch of the day is divided into Lanes equal lanes, of which
	// it fills Width, from Lane. A block that stands alone has 0, 1 and 1.
	Lane, Width, Lanes int
	Locked, Preset     bool
	// Clashes names who has another meeting at this time: terms, instructors,
	// students or rooms. The other meeting may be in another grid.
	Clashes []HolderKind
	// LacksRoom is set when the meeting has fewer rooms than it needs.
	LacksRoom bool
	// Exact is set when the periods do not tell its times.
	Exact bool
}

// End returns the period after the block's last.
func (b *Block) End() int { return b.Start + b.Length }

// Grids lays out any number of views of one timetable, sharing the work that
// they have in common. It is safe for concurrent use, and stale once the
// timetable changes.
type Grids struct {
	x      *Index
	reader message.Reader
	// week is the one week that is shown, or 0 for all.
	week    int
	toScale bool
	// placements is by position in Index.Meetings; unplaced meetings have the day Open.
	placements []Placement
	// held gives, for each kind, every holder's meetings.
	held [DepartmentHolder + 1]func() map[int32][]int
	// hardClashes and softClashes are, for each meeting, who has a clash in it.
	hardClashes, softClashes []clashSet
	// datedClashes are the same with their days and weeks, which only standard times and InWeek need.
	datedClashes func() [][]datedClash
	palette      func() palette
	// names holds each instructor's titled name, and then the shorter ones.
	names func() map[InstructorID][4]string
}

// Grid lays out one view of the timetable. Use Grids for several.
func (x *Index) Grid(tt Timetable, holder Holder) Grid { return x.Grids(tt).Grid(holder) }

// Grids prepares to lay out views of the timetable.
func (x *Index) Grids(tt Timetable) *Grids {
	g := &Grids{x: x, placements: make([]Placement, len(x.Meetings)), palette: sync.OnceValue(x.palette), names: sync.OnceValue(x.namesOnCards)}
	for m := range x.Meetings {
		placement, placed := tt[x.Meetings[m].ID]
		if _, fits := x.Fit(&x.Meetings[m], placement); !placed || !fits {
			placement.Day = Open
		}
		g.toScale = g.toScale || placement.Day != Open && x.Meetings[m].IsExact(placement)
		g.placements[m] = placement
	}
	for kind := range g.held {
		g.held[kind] = sync.OnceValue(func() map[int32][]int { return g.listHeld(HolderKind(kind)) })
	}
	g.toScale = g.toScale || x.bookedOffPeriods || len(x.Project.StandardTimes) > 0 && x.timed || slices.ContainsFunc(x.Project.Exclusions, func(e Exclusion) bool { return e.End != 0 })
	g.datedClashes = sync.OnceValue(func() [][]datedClash { return g.dateClashes(tt) })
	if x.onGrid && !g.toScale {
		g.findClashes()
	} else {
		g.findExactClashes()
	}
	return g
}

// For returns the same grids, worded for the reader.
func (g *Grids) For(reader message.Reader) *Grids {
	worded := *g
	worded.reader = reader
	return &worded
}

// InWeek returns the same grids with only what holds in one week, counted from 1. Week 0 shows all.
func (g *Grids) InWeek(week int) *Grids {
	narrowed := *g
	narrowed.week = week
	return &narrowed
}

func (g *Grids) shows(weeks WeekNumbers) bool { return g.week == 0 || weeks.Has(g.week) }

// ToScale reports whether some time is off the periods, so that weeks must be drawn by the minute.
func (g *Grids) ToScale() bool { return g.toScale }

// Meetings returns the positions in Index.Meetings of what the holder's grid
// shows, placed or not, rising. The caller must not change the slice.
func (g *Grids) Meetings(holder Holder) []int { return g.held[holder.Kind]()[holder.ID] }

// Grid lays out the holder's view. The zero Holder has every meeting.
func (g *Grids) Grid(holder Holder) Grid {
	x := g.x
	grid := Grid{
		Holder: holder,
		Title:  x.SayName(holder).For(g.reader),
		Lunch:  x.Lunch(x.HomeDepartment(holder)),
	}
	g.addExclusions(&grid)
	if holder.Kind != DepartmentHolder {
		grid.Department = x.Name(x.HomeDepartment(holder).Holder())
	}
	meetings := g.Meetings(holder)
	grid.Blocks = make([]Block, 0, len(meetings))
	for _, m := range meetings {
		if g.placements[m].Day != Open {
			grid.Blocks = g.appendBlocks(grid.Blocks, m, holder, meetings)
		} else if g.shows(x.Weeks(x.Meetings[m].AnyWeeks())) {
			grid.Unplaced = append(grid.Unplaced, g.card(m, holder))
		}
	}
	grid.DayLanes = assignLanes(grid.Blocks, len(x.Project.Week.Days))
	g.partNeighbours(grid.Blocks)
	return grid
}

func (g *Grids) extent(m int) Extent { return g.x.Extent(&g.x.Meetings[m], g.placements[m]) }

func (g *Grids) appendBlocks(blocks []Block, m int, viewer Holder, shown []int) []Block {
	meeting, at, extent := &g.x.Meetings[m], g.placements[m], g.extent(m)
	if !g.shows(extent.Weeks) {
		return blocks
	}
	block := Block{
		Card: g.card(m, viewer), From: extent.Start, To: extent.End, Exact: meeting.IsExact(at),
		Locked: at.Locked, Preset: meeting.Preset != nil, LacksRoom: g.lacksRoom(m),
	}
	block.Start, block.Length = g.x.Touched(meeting, at)
	for day := range extent.Days.All() {
		block.Day, block.Clashes = day, g.clashesInView(m, day, viewer, shown)
		blocks = append(blocks, block)
	}
	return blocks
}

// Clashing returns how many of the grid's blocks are in a clash.
func (g *Grid) Clashing() int {
	count := 0
	for i := range g.Blocks {
		if len(g.Blocks[i].Clashes) > 0 {
			count++
		}
	}
	return count
}

func (g *Grids) addExclusions(grid *Grid) {
	holders := slices.Compact([]Holder{{}, grid.Holder})
	if term := g.x.viewedTerm(grid.Holder); term.Group != 0 {
		holders = append(holders, term.Term.Holder())
	}
	for strength, cover := range [...]*[]PeriodSet{Forbidden: &grid.Forbidden, Undesirable: &grid.Undesirable, Favoured: &grid.Favoured} {
		var times []Times
		for _, holder := range holders {
			for _, e := range g.drawnExclusions(holder, grid.Holder, Strength(strength)) {
				if !e.Weeks.IsEvery() && !g.shows(g.x.Weeks(e.Weeks)) {
					continue
				}
				if e.Label != "" {
					grid.Labelled = append(grid.Labelled, e)
				}
				switch {
				case e.OnGrid() || e.End == 0 && g.week != 0:
					times = append(times, e.Times)
				default:
					grid.OffGrid = append(grid.OffGrid, e)
				}
			}
		}
		*cover = g.x.Project.Week.Cover(times...)
	}
}

// drawnExclusions lists the holder's exclusions for a view. Its bookings count as forbidden, and in a term's own view so do its groups'.
func (g *Grids) drawnExclusions(holder, viewer Holder, strength Strength) []Exclusion {
	drawn := g.x.ExclusionsOf(holder, strength)
	if strength != Forbidden || len(g.x.bookings) == 0 {
		return drawn
	}
	drawn = append(drawn, g.x.BookedTimes(holder)...)
	if holder == viewer && holder.Kind == TermHolder {
		for _, group := range g.x.termGroups[TermID(holder.ID)] {
			for _, e := range g.x.BookedTimes(group.ID.Holder()) {
				e.Label = extendLine(e.Label, " · ", group.Name)
				drawn = append(drawn, e)
			}
		}
	}
	return drawn
}

func (g *Grids) listHeld(kind HolderKind) map[int32][]int {
	x := g.x
	held := map[int32][]int{}
	if kind == StudentHolder {
		for _, enrolment := range x.Project.Enrolments {
			first := x.first[enrolment.Section]
			for n := range x.sections[enrolment.Section].Meetings {
				held[int32(enrolment.Student)] = append(held[int32(enrolment.Student)], first+n)
			}
		}
		for _, meetings := range held {
			slices.Sort(meetings)
		}
		return held
	}
	for m := range x.Meetings {
		g.eachHolder(m, kind, func(id int32) {
			if own := held[id]; len(own) == 0 || own[len(own)-1] != m {
				held[id] = append(own, m)
			}
		})
	}
	return held
}

// eachHolder visits, perhaps more than once, the holders of a kind whose grids show the meeting.
func (g *Grids) eachHolder(m int, kind HolderKind, visit func(id int32)) {
	x := g.x
	meeting := &x.Meetings[m]
	section := meeting.Section
	switch kind {
	case TermHolder:
		for _, attending := range section.Terms {
			visit(int32(attending.Term))
		}
	case GroupHolder:
		for _, attending := range section.Terms {
			for _, group := range x.termGroups[attending.Term] {
				if x.Overlap(attending, TermGroup{group.Term, group.ID}) {
					visit(int32(group.ID))
				}
			}
		}
	case InstructorHolder:
		for _, id := range meeting.TaughtBy() {
			visit(int32(id))
		}
	case RoomHolder:
		for _, id := range g.placements[m].Rooms {
			visit(int32(id))
		}
		if g.placements[m].Day == Open && meeting.Preset != nil && meeting.Preset.Room != 0 {
			visit(int32(meeting.Preset.Room))
		}
	case CourseHolder:
		visit(int32(section.Course))
	case DepartmentHolder:
		visit(int32(x.courses[section.Course].Department))
		for _, attending := range section.Terms {
			visit(int32(x.terms[attending.Term].Department))
		}
	default:
		visit(0)
	}
}
