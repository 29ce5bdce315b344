package printed

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/timetable/message"
)

// doubts is what a grid's reading has to own up to.
type doubts struct {
	skipped, left []message.Text
	guessed       map[role][]string
	// divided holds the courses whose sections were told apart and numbered.
	divided     []string
	assumedEnds bool
}

func quote(c *cell, text string) message.Text {
	if runes := []rune(oneLine(text)); len(runes) > 60 {
		text = string(runes[:60]) + "…"
	}
	return message.New("{cell} {text, quoted}", message.With("cell", c.name()), message.With("text", oneLine(text)))
}

func (g *Grid) skip(b *box) {
	first := b.cells[0]
	if named := quote(first, b.text()); !slices.Contains(g.skipped, named) {
		g.skipped = append(g.skipped, named)
		g.Rows = append(g.Rows, Row{cells.Row{Cells: []string{b.text()}}, first.name(), first.number, message.New("a cell that names no course or no time")})
	}
}

func (g *Grid) leave(b *box, texts []string) {
	for _, text := range texts {
		at := slices.IndexFunc(b.cells, func(c *cell) bool { return strings.Contains(c.text, text) })
		g.left = union(g.left, quote(b.cells[max(at, 0)], text))
	}
}

func (g *Grid) guess(p piece) {
	if g.guessed == nil {
		g.guessed = map[role][]string{}
	}
	g.guessed[p.role] = union(g.guessed[p.role], p.text)
}

// note gives the pattern its {items}, if there are any, and at most so many of them.
func (g *Grid) note(pattern message.Pattern, items []message.Text, most int) {
	if len(items) > most {
		items = append(items[:most:most], message.New("{count} more", message.With("count", len(items)-most)))
	}
	if len(items) > 0 {
		g.Notes = append(g.Notes, message.New(pattern, message.With("items", message.And(items...))))
	}
}

// Guesses are shown by example, and cells that were not read nearly all.
const (
	examples = 6
	allCells = 40
)

func (g *Grid) explain(classes []*class, holders map[*box][]holder) {
	names := map[role][]string{}
	var uncoded []string
	for _, c := range classes {
		for _, h := range holders[c.box] {
			names[h.role] = union(names[h.role], h.name)
		}
		if c.code == c.title {
			uncoded = union(uncoded, c.title)
		}
	}
	var outside []message.Text
	for _, row := range g.outside() {
		outside = append(outside, quote(row[0], strings.Join(textsOf(row), ", ")))
	}
	g.note("These cells name no course or no time, and were left out: {items}", g.skipped, allCells)
	g.note("These parts of cells were not understood, and were left out: {items}", g.left, allCells)
	g.note("Text outside the days and times was not read: {items}", outside, allCells)
	g.note("These titles and headings were read as terms: {items}", message.Names(names[term]), examples)
	g.note("These titles and headings were read as instructors: {items}", message.Names(names[teacher]), examples)
	g.note("These titles and headings were read as rooms: {items}", message.Names(names[room]), examples)
	g.note("These were taken for titles by their place in the cell alone: {items}", message.Names(g.guessed[title]), examples)
	g.note("These were taken for instructors by their place in the cell alone: {items}", message.Names(g.guessed[teacher]), examples)
	g.note("These were taken for rooms by their place in the cell alone: {items}", message.Names(g.guessed[room]), examples)
	g.note("Courses with no code are known by their titles: {items}", message.Names(uncoded), examples)
	g.note("Classes that name no section were divided by their terms and instructors, and numbered: {items}", message.Names(g.divided), examples)
	if g.assumedEnds {
		g.Notes = append(g.Notes, message.New("The grid gives starts but no ends, so each period was taken to last until about the next"))
	}
	showsLengths := slices.ContainsFunc(classes, func(c *class) bool { return c.last != c.box || c.ownTime })
	if len(g.merges) == 0 && (g.lostMerges || !showsLengths) && slices.ContainsFunc(classes, isShort) {
		g.Notes = append(g.Notes, message.New("No cell is merged, so a class was read as one period unless the next repeats it; if merged cells were lost in saving, import the spreadsheet itself"))
	}
}

func isShort(c *class) bool { return c.time.To-c.time.From <= 60 }
