// Package printed reads a timetable that is laid out as a grid of days and times,
// and gives its classes as the rows of an ordinary list of courses.
//
// Find looks for frames, which are runs of times with their headers, and cuts them into boxes.
// Read cuts each box into pieces, and tells what they are from the project and from all the other boxes.
package printed

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Grid is a sheet that holds one printed week or several.
type Grid struct {
	// Fields are the columns of Rows. Read fills in both, and Notes.
	Fields []wb.Field
	Rows   []Row
	// Notes say what was guessed and what was not understood, a clause each.
	Notes []message.Text

	name   string
	merges []cells.Area
	*finder
	boxes []*box
	doubts
}

// Row is a class, or a cell that gives none. Its Number counts these, since a sheet's row holds several.
type Row struct {
	cells.Row
	// Cell is where it starts, such as B4, which is in the sheet's row 4.
	Cell     string
	SheetRow int
	// Skipped says why it gives no class, or is zero.
	Skipped message.Text
}

// Reader reads the grids of one file with what a project knows.
type Reader struct {
	project *timetable.Project
	known   *known
}

// NewReader takes a project that may be nil.
func NewReader(p *timetable.Project) *Reader { return &Reader{project: cmp.Or(p, timetable.New())} }

// glance is the number of rows in which a grid must begin, so that long lists are not searched.
const glance = 80

// Find gives nil for a sheet that is no grid. When forced, it asks only for days and times.
func (r *Reader) Find(sheet cells.Sheet, forced bool) *Grid {
	head := sheet
	if head.Rows = sheet.Rows[:min(len(sheet.Rows), glance)]; !forced && !mentionsDays(head) {
		return nil
	}
	if r.known == nil {
		r.known = knownOf(r.project)
	}
	if !forced && len(sheet.Rows) > glance && r.find(head, false) == nil {
		return nil
	}
	return r.find(sheet, forced)
}

func mentionsDays(sheet cells.Sheet) bool {
	tried := map[string]bool{}
	return isDayName(sheet.Name) || slices.ContainsFunc(sheet.Rows, func(row cells.Row) bool {
		return slices.ContainsFunc(row.Cells[:min(len(row.Cells), 12)], func(text string) bool {
			isNew := !tried[text]
			tried[text] = true
			return isNew && (isDayName(text) || slices.Contains([]string{"M", "MO", "MA", "PT", "2ª"}, strings.ToUpper(text)))
		})
	})
}

func (r *Reader) find(sheet cells.Sheet, forced bool) (best *Grid) {
	t, most := newTable(sheet.Rows, sheet.Merges), 0
	for _, t.turned = range []bool{false, true} {
		g := &Grid{name: sheet.Name, merges: sheet.Merges, finder: &finder{table: t, used: map[*cell]bool{}, known: r.known, forced: forced}}
		if g.find(); g.frames == nil {
			g.findUntimed()
		}
		g.caption(sheet.Name)
		for _, f := range g.frames {
			g.boxes = append(g.boxes, f.boxes()...)
		}
		classes := count(g.boxes, func(b *box) bool { return !saysAvailability(b.text()) })
		if classes > most && (forced || g.holdsClasses(classes)) {
			best, most = g, classes
		}
	}
	return best
}

// holdsClasses tells a timetable from a grid of who is free.
func (g *Grid) holdsClasses(classes int) bool {
	withCodes := count(g.boxes, func(b *box) bool { return g.known.namesCourse(b.text()) })
	isAboutFreeTime := slices.ContainsFunc(append(g.Titles(), g.name), availability.within)
	return 2*classes > len(g.boxes) && (withCodes > 0 || classes > 1) && (!isAboutFreeTime || 2*withCodes > len(g.boxes))
}

// Titles are those above the grids.
func (g *Grid) Titles() (all []string) {
	for _, f := range g.frames {
		all = union(all, f.captions...)
	}
	return all
}

// outside gives, row by row, the cells that have not been read.
func (g *Grid) outside() (rows [][]*cell) {
	upright := table{cells: g.cells, width: g.width}
	for row := range g.cells {
		all := slices.DeleteFunc(upright.across(row, 0, g.width), func(c *cell) bool {
			return g.used[c] || c.row != row || isBreak(c.text) || sideWords.has(c.text) || len(c.text) <= 12 && isDayName(c.text)
		})
		if len(all) > 0 {
			rows = append(rows, all)
		}
	}
	return rows
}

// Read reads grids together, since each shows what the texts of the others are, and a class in two of them is one.
func (r *Reader) Read(grids []*Grid) {
	k := knownOf(r.project)
	var boxes []*box
	var entries []*entry
	for _, g := range grids {
		g.settleTimes(k.week)
		boxes, entries = append(boxes, g.boxes...), append(entries, k.legendOf(g)...)
		for _, b := range g.boxes {
			b.grid = g
		}
	}
	legend, ofFrame, holders := k.learnLegend(entries), k.nameFrames(grids), map[*box][]holder{}
	homes := k.homeRooms(grids, ofFrame)
	for _, b := range boxes {
		k.cut(b)
		holders[b] = append(k.holdersOf(b, ofFrame[b.frame]), homes[b.frame]...)
	}
	tellRoomsFromCodes(boxes)
	tellNumbersFromRooms(boxes)
	splitClasses(boxes)
	guessHolders(boxes, holders)
	k.assignRoles(boxes, holders, legend)
	classes := k.classesOf(boxes, holders, legend)
	joinShared(classes)
	byCourse := map[string][]*class{}
	for _, c := range classes {
		if !c.repeats {
			byCourse[c.course()] = append(byCourse[c.course()], c)
		}
	}
	for _, c := range classes {
		if all := byCourse[c.course()]; c == all[0] && nameSections(all) {
			c.box.grid.divided = append(c.box.grid.divided, c.code)
		}
	}
	for _, e := range entries {
		for _, c := range e.cells {
			e.grid.used[c] = e.grid.used[c] || e.used
		}
	}
	for _, g := range grids {
		own := slices.DeleteFunc(slices.Clone(classes), func(c *class) bool { return c.box.grid != g })
		g.write(own)
		g.explain(own, holders)
	}
}

func (g *Grid) settleTimes(week timetable.Week) {
	// No day begins with its seventh period.
	countsHours := !slices.ContainsFunc(g.frames, func(f *frame) bool { return f.slots[0].time.first > 0 && f.slots[0].time.first < 7 })
	for _, f := range g.frames {
		g.assumedEnds = settleTimes(f.slots, countsHours, week) || g.assumedEnds
	}
}
