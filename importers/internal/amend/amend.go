// Package amend changes some cells and rows of a spreadsheet or a delimited text file, and leaves the rest as it is.
package amend

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
)

// Cell is a cell's new text.
type Cell struct {
	Text string
	// Derived marks a cell that repeats what others say, so that a formula in it can stay.
	Derived bool
}

// Cells holds a row's new cells by their columns, counted from 0.
type Cells map[int]Cell

// Added is a new row: a copy of the row numbered Like as it was read, but for some cells.
type Added struct {
	Like  int
	Cells Cells
}

// Changes is what becomes of one sheet. Its maps are keyed by the rows' numbers in the original.
type Changes struct {
	// Sheet is the sheet as it was read, and First and Last the numbers of its first and last rows of data.
	Sheet       cells.Sheet
	First, Last int
	Edited      map[int]Cells
	Dropped     map[int]bool
	// Added holds the rows that follow each row.
	Added map[int][]Added
}

// NewChanges starts with no change.
func NewChanges(sheet cells.Sheet, first, last int) *Changes {
	return &Changes{sheet, first, last, map[int]Cells{}, map[int]bool{}, map[int][]Added{}}
}

// IsEmpty reports whether nothing changes.
func (c *Changes) IsEmpty() bool { return len(c.Edited) == 0 && !c.movesRows() }

func (c *Changes) movesRows() bool { return len(c.Dropped)+len(c.Added) > 0 }

// Row returns the row of that number as it was read.
func (c *Changes) Row(number int) cells.Row {
	if at, found := slices.BinarySearchFunc(c.Sheet.Rows, number, func(r cells.Row, n int) int { return cmp.Compare(r.Number, n) }); found {
		return c.Sheet.Rows[at]
	}
	return cells.Row{Number: number}
}

// textAt is what a copy of the row says in the column, given its new cells.
func (c *Changes) textAt(number, column int, changed Cells) string {
	if cell, found := changed[column]; found {
		return cell.Text
	}
	return c.Row(number).Cell(column)
}

// HasCell reports whether a cell of the file is just that text, with the outer line breaks that reading takes off.
func HasCell(data []byte, encoding, text string) bool {
	whole, _ := cells.Decode(data, cmp.Or(encoding, "UTF-8")) //wording:fixed An encoding's name.
	before, after := `"`, `"`
	if _, w := openWorkbook(data); w.err == nil {
		whole, before, after = html.UnescapeString(w.text("xl/sharedStrings.xml")), ">", "<"
	}
	return strings.Contains(strings.ReplaceAll(whole, "\r\n", "\n"), before+text+after)
}
