package printed

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/importers/internal/cells"
)

// cell is a text and where it starts. The positions that a merge covers share one.
type cell struct {
	text string
	// row and column are positions in the table, and number is the row's in the sheet.
	row, column, number int
	hidden              bool
	// time is nil until the cell has been tried as one.
	time *timeLabel
}

func (c *cell) name() string { return cells.ColumnName(c.column) + strconv.Itoa(c.number) }

// table is a sheet with its merges filled in, and one empty row for each gap.
type table struct {
	cells [][]*cell
	width int
	// turned swaps rows and columns, so that times across the top are read as times down the side.
	turned bool
}

// mostCells is far beyond anything that is printed.
const mostCells = 2_000_000

func newTable(rows []cells.Row, merges []cells.Area) table {
	var t table
	for _, row := range rows {
		t.width = max(t.width, len(row.Cells))
	}
	if t.width*len(rows) > mostCells {
		return table{}
	}
	var numbers []int
	for i, row := range rows {
		if i > 0 && row.Number > rows[i-1].Number+1 {
			t.cells, numbers = append(t.cells, make([]*cell, t.width)), append(numbers, row.Number-1)
		}
		line := make([]*cell, t.width)
		for column, text := range row.Cells {
			if text != "" {
				line[column] = &cell{text: text, row: len(t.cells), column: column, number: row.Number, hidden: row.Hidden}
			}
		}
		t.cells, numbers = append(t.cells, line), append(numbers, row.Number)
	}
	left := mostCells
	for _, area := range merges {
		top, found := slices.BinarySearch(numbers, area.Top)
		first := t.at(top, area.Left)
		for r := top; found && first != nil && left > 0 && r < len(numbers) && numbers[r] <= area.Bottom; r++ {
			for column := area.Left; column <= min(area.Right, t.width-1); column++ {
				t.cells[r][column], left = first, left-1
			}
		}
	}
	return t
}

func (t table) size() (rows, columns int) {
	if t.turned {
		return t.width, len(t.cells)
	}
	return len(t.cells), t.width
}

func (t table) at(row, column int) *cell {
	if t.turned {
		row, column = column, row
	}
	if row < 0 || row >= len(t.cells) || column < 0 || column >= t.width {
		return nil
	}
	return t.cells[row][column]
}

// across gives the row's distinct cells from one column up to another.
func (t table) across(row, from, to int) (found []*cell) {
	for column := from; column < to; column++ {
		if c := t.at(row, column); c != nil && (found == nil || found[len(found)-1] != c) {
			found = append(found, c)
		}
	}
	return found
}

func textsOf(all []*cell) []string {
	texts := make([]string, len(all))
	for i, c := range all {
		texts[i] = c.text
	}
	return texts
}

func count[T any](all []T, test func(T) bool) (n int) {
	for _, item := range all {
		if test(item) {
			n++
		}
	}
	return n
}

func union[T comparable](items []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(slices.Clip(items), item)
		}
	}
	return items
}
