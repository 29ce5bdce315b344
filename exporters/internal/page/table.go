package page

import (
	"slices"

	"github.com/termweave/termweave/exporters/internal/fit"
)

// Table is rows of text under a header.
type Table struct {
	// Caption tells the table from others on its page.
	Caption string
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
	// Promised keeps the column in a spreadsheet even when it is empty.
	Promised bool
	// WriteIn, when not zero, is the width kept for handwriting, as a multiple of the type's size.
	WriteIn float64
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
	return t.keep(func(column Field, filled bool) bool { return filled && !column.DataOnly || column.WriteIn > 0 })
}

// ForSorting returns the table without the columns that are empty, unless promised.
func (t Table) ForSorting() Table {
	return t.keep(func(column Field, filled bool) bool { return filled || column.Promised })
}

func (t Table) keep(wanted func(column Field, filled bool) bool) Table {
	var kept []int
	for i, column := range t.Columns {
		filled := len(t.Rows) == 0 && column.Holds != Problem || slices.ContainsFunc(t.Rows, func(row []string) bool { return row[i] != "" })
		if wanted(column, filled) {
			kept = append(kept, i)
		}
	}
	narrow := Table{Caption: t.Caption, Columns: pick(t.Columns, kept), Rows: make([][]string, len(t.Rows)), Bands: t.Bands, Empty: t.Empty}
	for r, row := range t.Rows {
		narrow.Rows[r] = pick(row, kept)
		for i, cell := range narrow.Rows[r] {
			narrow.Rows[r][i] = OneLine(cell)
		}
	}
	return narrow
}

// Widths measures each column: with no text wrapped, and with no word broken.
func (t Table) Widths(measure fit.Measure) (wanted, least []float64) {
	for i, column := range t.Columns {
		whole, word := measure(column.Title, true), measure.Narrowest(column.Title, true)
		for _, row := range t.Rows {
			bold := column.Holds == Problem
			if width := measure(row[i], bold); width > word {
				whole, word = max(whole, width), max(word, measure.Narrowest(row[i], bold))
			}
		}
		wanted, least = append(wanted, max(whole, column.WriteIn)), append(least, max(word, 0.7*column.WriteIn))
	}
	return wanted, least
}

// FormRow is the least height of a row that is written in, in points.
const FormRow = 22

// IsForm reports whether the table is filled in by hand.
func (t Table) IsForm() bool {
	return slices.ContainsFunc(t.Columns, func(column Field) bool { return column.WriteIn > 0 })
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

// Titles is the table's header.
func (t Table) Titles() []string {
	titles := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		titles[i] = column.Title
	}
	return titles
}
