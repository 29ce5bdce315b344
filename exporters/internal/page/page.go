// Package page says what an export shows, in words, boards and tables that
// every format draws in its own way.
package page

import "github.com/termweave/termweave/timetable"

// Document is a whole export.
type Document struct {
	// Institution and Semester may be empty. Date is the day of the export.
	Institution, Semester, Date string
	// Draft says what is wrong with the timetable as a whole, if anything.
	Draft      string
	Pages      []Page
	Paper      Paper
	Monochrome bool
}

// Paper is a size of paper: its sides in points, and the number that Excel knows it by.
type Paper struct {
	Short, Long float64
	ExcelCode   int
}

// Page is one holder's view, or one list. It may need several sheets of paper.
type Page struct {
	// Chapter gathers pages of one sort in a table of contents, such as "Terms".
	Chapter string
	// Kind says what the page is, such as "Term timetable". A list's title says so itself.
	Kind              string
	Title, Department string
	// Summary is a fact or two about the page, such as "14 meetings".
	Summary string
	// Alert says that meetings on this page clash or have no time.
	Alert string
	// A page has a board or tables, and then notes.
	Board  *Board
	Tables []Table
	Notes  []string
}

// Table is rows of text under a header.
type Table struct {
	// Title is empty when the table is the page's only one.
	Title   string
	Columns []Field
	Rows    [][]string
	// Banded gathers the rows under the values of the first column, on paper.
	Banded bool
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

// Board is a grid of tiles: days or terms across, and periods down.
type Board struct {
	Columns []Column
	Rows    []Row
	Tiles   []Tile
}

// Column is a day of a week, or a term in an overview.
type Column struct {
	Title string
	// Lanes is the most tiles that stand side by side in it.
	Lanes int
	// Closed marks the rows that are excluded.
	Closed []bool
}

// Row is a period.
type Row struct {
	// Band is the day that the row belongs to, on a board whose columns are not days.
	Band string
	// Start is a clock time or a label; End is a clock time or empty.
	Start, End string
	Lunch      bool
}

// Tile is a meeting on a board. Lane, Width and Lanes are those of its block.
type Tile struct {
	Column, Row, Span  int
	Lane, Width, Lanes int
	Colour             timetable.Colour
	Lines              []Line
	// When gives the tile's times, for where no rows can be seen.
	When    string
	Clashes bool
}

// Line is a line of a tile, before wrapping.
type Line struct {
	Text  string
	Style Style
}

// Style is a line's part in its tile.
type Style uint8

// The styles of a line.
const (
	Plain Style = iota
	Strong
	Detail
	Warning
)

// Bold reports whether text of this style is set in bold.
func (s Style) Bold() bool { return s == Strong || s == Warning }
