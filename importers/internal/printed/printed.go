// Package printed reads a timetable that is laid out as a grid of days and times,
// and gives its classes as the rows of an ordinary list of courses.
//
// Find looks for frames, which are runs of times with their headers, and cuts them into boxes.
// Read cuts each box into pieces, and tells what they are from the project and from all the other boxes.
package printed

import (
	"cmp"
	"slices"
	"strconv"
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

func (k *known) assignRoles(boxes []*box, holders map[*box][]holder, l legend) {
	guesser := newGuesser(k, boxes)
	for i, b := range boxes {
		own := unknown
		for _, h := range holders[b] {
			if h.role == teacher || h.role == room {
				own = h.role
			}
		}
		for _, part := range b.parts {
			at := positionsOf(part, code)
			hasTitle := at != nil && slices.ContainsFunc(l[wb.Key(part[at[0]].text)], func(e *entry) bool { return e.title != "" })
			if at == nil && i > 0 && guesser.goesOn(boxes[i-1], b) {
				continue
			}
			for _, p := range guesser.assign(part, hasTitle, own) {
				b.grid.guess(p)
			}
			if titles := positionsOf(part, title); at != nil && titles != nil {
				k.learnTitle(part[titles[0]].text, part[at[0]].text)
			}
		}
	}
}

// goesOn recognises a class whose title or instructor is written in the period after its code, and gives that its role.
func (g *guesser) goesOn(before, b *box) bool {
	if before.track != b.track || before.step+1 != b.step || len(before.parts) != 1 || len(b.parts) != 1 || positionsOf(b.parts[0], title) != nil {
		return false
	}
	part := b.parts[0]
	open := positionsOf(part, unknown)
	isStart := positionsOf(before.parts[0], code) != nil && positionsOf(before.parts[0], teacher) == nil && positionsOf(before.parts[0], room) == nil
	if !isStart || len(open) != 1 || looksLikeTitle(part[open[0]].text) || positionsOf(part, teacher) != nil {
		return false
	}
	part[open[0]].role = teacher
	b.grid.guess(part[open[0]])
	return true
}

func (k *known) classesOf(boxes []*box, holders map[*box][]holder, l legend) (all []*class) {
	latest := map[track][]*class{}
	for _, b := range boxes {
		before := slices.DeleteFunc(latest[b.track], func(c *class) bool { return !c.goesOnIn(b) })
		var now []*class
		if !slices.ContainsFunc(b.cells, func(c *cell) bool { return !isDitto(c.text) }) && len(before) > 0 {
			for _, c := range before {
				c.extendTo(b)
			}
			latest[b.track] = before
			continue
		}
		if len(b.parts) == 0 {
			b.grid.skip(b)
		}
		for _, part := range b.parts {
			c, left := classOf(b, part)
			isNameless := c.code == "" && (c.title == "" || saysAvailability(c.title) || isDitto(c.title) || wb.IsError(c.title) || len(strings.Fields(c.title)) > 12)
			switch {
			case isNameless && len(b.parts) == 1 && len(before) == 1 && c.title == "" && left == nil && before[0].takes(c):
				before[0].extendTo(b)
				now = before
				continue
			case isNameless || c.time.isZero():
				b.grid.skip(b)
				continue
			}
			c.code = cmp.Or(c.code, k.codes[wb.Key(c.title)])
			l.spellOut(c)
			c.hold(holders[b])
			l.complete(c)
			c.code = cmp.Or(c.code, c.title)
			b.grid.leave(b, left)
			if at := slices.IndexFunc(before, func(first *class) bool { return first.last != b && first.isRepeatedBy(c) }); at >= 0 {
				before[at].extendTo(b)
				now = append(now, before[at])
			} else {
				all, now = append(all, c), append(now, c)
			}
		}
		latest[b.track] = now
	}
	return all
}

// takes adds the instructor or room that stands alone in the next period, if the class has none.
func (c *class) takes(rest *class) bool {
	fits := func(own, more []string) bool { return own == nil || more == nil || slices.Equal(own, more) }
	if rest.teachers == nil && rest.rooms == nil || !fits(c.teachers, rest.teachers) || !fits(c.rooms, rest.rooms) {
		return false
	}
	c.teachers, c.rooms = union(c.teachers, rest.teachers...), union(c.rooms, rest.rooms...)
	c.section, c.kind, c.weeks = cmp.Or(c.section, rest.section), cmp.Or(c.kind, rest.kind), cmp.Or(c.weeks, rest.weeks)
	return true
}

// columns are those of the list. The ones that are not always there are left out when they are empty.
var columns = []struct {
	field  wb.Field
	always bool
	text   func(*class) string
}{
	{wb.Course, true, func(c *class) string { return c.code }},
	{wb.Section, true, func(c *class) string { return c.section }},
	{wb.Title, false, func(c *class) string { return c.title }},
	{wb.Day, true, func(c *class) string { return c.box.day.String() }},
	{wb.Time, false, func(c *class) string {
		if !c.time.isClock() {
			return ""
		}
		return c.time.Span.String()
	}},
	{wb.Period, false, func(c *class) string {
		if c.time.isClock() {
			return ""
		}
		return strconv.Itoa(c.time.first) + "-" + strconv.Itoa(c.time.last)
	}},
	{wb.InstructorList, false, func(c *class) string { return strings.Join(c.teachers, "; ") }},
	{wb.Room, false, func(c *class) string { return strings.Join(c.rooms, "; ") }},
	{wb.TermList, false, func(c *class) string { return strings.Join(c.terms, "; ") }},
	{wb.Type, false, func(c *class) string { return c.kind }},
	{wb.Weeks, false, func(c *class) string { return c.weeks }},
}

func (g *Grid) write(classes []*class) {
	slices.SortStableFunc(classes, func(a, b *class) int { return cmp.Compare(a.box.day, b.box.day) })
	rows := make([]Row, len(classes))
	for _, column := range columns {
		if !column.always && !slices.ContainsFunc(classes, func(c *class) bool { return column.text(c) != "" }) {
			continue
		}
		g.Fields = append(g.Fields, column.field)
		for i, c := range classes {
			rows[i].Cells = append(rows[i].Cells, column.text(c))
		}
	}
	for i, c := range classes {
		row, first := &rows[i], c.box.cells[0]
		for row.Cells[len(row.Cells)-1] == "" {
			row.Cells = row.Cells[:len(row.Cells)-1]
		}
		if row.Hidden, row.Cell, row.SheetRow = first.hidden, first.name(), first.number; c.repeats {
			row.Skipped = message.New("a class that the grids show more than once")
		}
	}
	g.Rows = append(rows, g.Rows...)
	for i := range g.Rows {
		g.Rows[i].Number = i + 1
	}
}
