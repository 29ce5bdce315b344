package page

import "slices"

// Table is rows of text under a header.
type Table struct {
	Columns []Field
	Rows    [][]string
	// Bands, if any, gives each row a heading, which on paper it shares with its neighbours.
	Bands []string
	// Empty is what to say when there are no rows.
	Empty string
}

// Field is a column of a table.
type Field struct {
	Title string
	Holds Content
	// DataOnly keeps the column off paper, where it would only take room.
	DataOnly bool
}

// Content says what a column's text stands for.
type Content uint8

// The contents of a column. A Problem is text that must catch the eye.
const (
	Text Content = iota
	Number
	Problem
)

// ForReading returns the table without the columns that are empty or only data.
func (t Table) ForReading() Table {
	var kept []int
	for i, column := range t.Columns {
		filled := len(t.Rows) == 0 && column.Holds != Problem || slices.ContainsFunc(t.Rows, func(row []string) bool { return row[i] != "" })
		if filled && !column.DataOnly {
			kept = append(kept, i)
		}
	}
	narrow := Table{Columns: pick(t.Columns, kept), Rows: make([][]string, len(t.Rows)), Bands: t.Bands, Empty: t.Empty}
	for r, row := range t.Rows {
		narrow.Rows[r] = pick(row, kept)
	}
	return narrow
}

// StartsBand reports whether the row is the first under its heading.
func (t Table) StartsBand(row int) bool {
	return t.Bands != nil && (row == 0 || t.Bands[row] != t.Bands[row-1])
}

func pick[T any](items []T, positions []int) []T {
	picked := make([]T, len(positions))
	for i, position := range positions {
		picked[i] = items[position]
	}
	return picked
}
