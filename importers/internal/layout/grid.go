package layout

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/printed"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// AsGrid is the list of courses that the sheet gives as a printed grid. It keeps the sheet's
// Key, so that another table can be chosen for it. The fields, if they fit, replace the grid's own.
func (l *List) AsGrid(g *printed.Grid, pairs []Pair, fields []wb.Field) *List {
	list := &List{
		File: l.File, Sheet: l.Sheet, Grid: g, key: l.Key(), titles: g.Titles(), Header: headings(g.Fields),
		Reasons: []message.Text{message.New("It has days and times along its edges and classes between them, so each class became a row of courses.")},
	}
	if len(fields) != len(g.Fields) {
		fields = slices.Clone(g.Fields)
		fixed, _ := list.fixedColumns(wb.Courses, pairs)
		for column, field := range fields {
			if chosen, isFixed := fixed[column]; isFixed {
				fields[column] = chosen
			} else if slices.ContainsFunc(pairs, func(p Pair) bool { return FieldOf(wb.Courses, p.Field) == field && list.Column(p.Column) >= 0 }) {
				fields[column] = ""
			}
		}
	}
	list.settle(wb.Courses, fields)
	for _, row := range g.Rows {
		if row.Skipped.IsZero() {
			list.Rows = append(list.Rows, Row{Row: row.Row, Under: &Banner{}})
		} else {
			list.Skipped = append(list.Skipped, Skipped{Row: row.Row, Reason: row.Skipped})
		}
	}
	return list
}

// HeadsCoursesAndDays reports whether it has just one column of courses and one of days, as no grid has.
func (l *List) HeadsCoursesAndDays() bool {
	heads := func(field wb.Field) bool {
		return len(slices.DeleteFunc(slices.Clone(l.Header), func(text string) bool { m := meaningOf(text); return m.guesses == nil || m.guesses[0].field != field })) == 1
	}
	if l.Table != wb.Courses || l.Problem != nil || len(l.columns[wb.Day]) != 1 || !l.Has(wb.Course) {
		return false
	}
	codes := 0
	for column := range l.Header[:min(len(l.Header), mostColumnsJudged)] {
		if l.Fields[column] != wb.Room && sampleOf(l.Rows, column).plainly(isCourse) {
			codes++
		}
	}
	return heads(wb.Course) && heads(wb.Day) || codes == 1 && l.Has(wb.Section, wb.Title) && sampleOf(l.Rows, l.columns[wb.Course][0]).all(words.IsCode)
}

// SayPlace names the list and the row, or the cell that a grid's class came from.
func (l *List) SayPlace(row *Row) message.Text {
	if l.Grid != nil {
		return message.New("{list}, cell {cell}", message.With("list", l.SayName()), message.With("cell", l.SayCells([]int{row.Number}, 1)))
	}
	return message.New("{list}, row {row}", message.With("list", l.SayName()), message.With("row", row.Number))
}

// SayCells names the cells of a grid's first rows with those numbers.
func (l *List) SayCells(numbers []int, most int) message.Text {
	var names []string
	for _, number := range numbers[:min(len(numbers), most)] {
		names = append(names, l.Grid.Rows[number-1].Cell)
	}
	if len(numbers) > most {
		names = append(names, "…")
	}
	return message.Join(", ", message.Names(names)...)
}
