package printed

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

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
		return c.time.String()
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
