// Package page says what an export shows, in words, boards and tables that
// every format draws in its own way.
package page

import "github.com/termweave/termweave/timetable/message"

// Document is a whole export.
type Document struct {
	// Reader is who the pages are worded for, and whom a format addresses in its own words.
	message.Reader
	// Institution and Semester may be empty. Date is the day of the export.
	Institution, Semester, Date string
	// Week names the one week that the pages show, if they show only one.
	Week string
	// Draft says what is wrong with the timetable as a whole, if anything.
	Draft      string
	Pages      []Page
	Paper      Paper
	Monochrome bool
	Frame
}

// Paper is a size of paper: its sides in points, and the number that Excel knows it by.
type Paper struct {
	Short, Long float64
	ExcelCode   int
	// Name is the size's name in a style sheet.
	Name string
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
	// Flat marks a page that is one table of data, fit to filter and sort.
	Flat bool
	// Upright keeps a page of tables on upright paper however wide they are, as are the others of its pile.
	Upright bool
	// Large sets a page of short tables in type that reads from a step away.
	Large bool
	// A page has a board or tables, and then notes.
	Board  *Board
	Tables []Table
	Notes  []string
	// Turned is the board with its days as rows, if the design asks for that. A format draws it when it fits.
	Turned *Board
	Legend []Entry
}
