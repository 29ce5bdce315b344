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
}

// Block is a placed meeting in a grid.
type Block struct {
	Card
	Day, Start int
	// The block's stretch of the day is divided into Lanes equal lanes, of which
	// it fills Width, from Lane. A block that stands alone has 0, 1 and 1.
	Lane, Width, Lanes int
	Locked, Preset     bool
	// Clashes names who has another meeting at this time: terms, instructors,
	// students or rooms. The other meeting may be in another grid.
	Clashes []HolderKind
	// LacksRoom is set when the meeting has fewer rooms than it needs.
	LacksRoom bool
}

// End returns the period after the block's last.
func (b *Block) End() int { return b.Start + b.Length }

// Grids lays out any number of views of one timetable, sharing the work that
// they have in common. It is safe for concurrent use, and stale once the
// timetable changes.
type Grids struct {
	x      *Index
	reader message.Reader
	// placements is by position in Index.Meetings; unplaced meetings have the day Open.
	placements []Placement
	// held gives, for each kind, every holder's meetings.
	held [DepartmentHolder + 1]func() map[int32][]int
	// hardClashes and softClashes are, for each meeting, who has a clash in it.
	hardClashes, softClashes []clashSet
}

// Grid lays out one view of the timetable. Use Grids for several.
func (x *Index) Grid(tt Timetable, holder Holder) Grid { return x.Grids(tt).Grid(holder) }

// Grids prepares to lay out views of the timetable.
func (x *Index) Grids(tt Timetable) *Grids {
	g := &Grids{x: x, placements: make([]Placement, len(x.Meetings))}
	for m := range x.Meetings {
		placement, placed := tt[x.Meetings[m].ID]
		if !placed {
			placement.Day = Open
		}
		g.placements[m] = placement
	}
	for kind := range g.held {
		g.held[kind] = sync.OnceValue(func() map[int32][]int { return g.listHeld(HolderKind(kind)) })
	}
	g.findClashes()
	return g
}

// For returns the same grids, worded for the reader.
func (g *Grids) For(reader message.Reader) *Grids {
	worded := *g
	worded.reader = reader
	return &worded
}

// Meetings returns the positions in Index.Meetings of what the holder's grid
// shows, placed or not, rising. The caller must not change the slice.
func (g *Grids) Meetings(holder Holder) []int { return g.held[holder.Kind]()[holder.ID] }

// Grid lays out the holder's view. The zero Holder has every meeting.
func (g *Grids) Grid(holder Holder) Grid {
	x := g.x
	grid := Grid{
		Holder:      holder,
		Title:       x.SayName(holder).For(g.reader),
		Lunch:       x.Project.Week.Lunch,
		Forbidden:   g.excluded(holder, Forbidden),
		Undesirable: g.excluded(holder, Undesirable),
		Favoured:    g.excluded(holder, Favoured),
	}
	if holder.Kind != DepartmentHolder {
		grid.Department = x.Name(x.HomeDepartment(holder).Holder())
	}
	meetings := g.Meetings(holder)
	grid.Blocks = make([]Block, 0, len(meetings))
	for _, m := range meetings {
		meeting, at := &x.Meetings[m], g.placements[m]
		if at.Day == Open {
			grid.Unplaced = append(grid.Unplaced, g.card(m, holder))
			continue
		}
		grid.Blocks = append(grid.Blocks, Block{
			Card: g.card(m, holder), Day: at.Day, Start: at.Start,
			Locked: at.Locked, Preset: meeting.Preset != nil,
			Clashes: g.clashesInView(m, holder, meetings), LacksRoom: g.lacksRoom(m),
		})
	}
	grid.DayLanes = assignLanes(grid.Blocks, len(x.Project.Week.Days))
	return grid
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

func (g *Grids) excluded(holder Holder, strength Strength) []PeriodSet {
	holders := []Holder{{}, holder}
	if term := g.x.viewedTerm(holder); term.Group != 0 {
		holders = append(holders, term.Term.Holder())
	}
	days := make([]PeriodSet, len(g.x.Project.Week.Days))
	for _, h := range holders {
		for day, periods := range g.x.Excluded(h, strength) {
			days[day] |= periods
		}
	}
	return days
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
		for _, id := range section.Instructors {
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
