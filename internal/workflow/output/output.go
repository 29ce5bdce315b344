// Package output decides what an export can hold, and which files it becomes.
package output

import (
	"strconv"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/timetable/message"
)

// The exporters' types and values that screens and commands show.
type (
	// Format is a kind of file, named by its ending.
	Format = exporters.Format
	// View is what a file holds.
	View = exporters.View
	// Paper is a size of page.
	Paper = exporters.Paper
	// Options says what to export.
	Options = exporters.Options
	// Part is one file of an export.
	Part = exporters.Part
	// Preview is an export's pages as pictures.
	Preview = exporters.Preview
)

// The formats that screens tell apart.
const (
	Excel    = exporters.Excel
	PDF      = exporters.PDF
	HTML     = exporters.HTML
	Calendar = exporters.Calendar
	CSV      = exporters.CSV
	FET      = exporters.FET
)

// The views.
const (
	Terms        = exporters.Terms
	Groups       = exporters.Groups
	Instructors  = exporters.Instructors
	Rooms        = exporters.Rooms
	Students     = exporters.Students
	Departments  = exporters.Departments
	List         = exporters.List
	Exams        = exporters.Exams
	Loads        = exporters.Loads
	RoomUse      = exporters.RoomUse
	Enrolments   = exporters.Enrolments
	ClassRosters = exporters.ClassRosters
	Review       = exporters.Review
	Changes      = exporters.Changes
	Dates        = exporters.Dates
	Notice       = exporters.Notice
	Data         = exporters.Data
	Seats        = exporters.Seats
	Doors        = exporters.Doors
	Signatures   = exporters.Signatures
	Duties       = exporters.Duties
	Roster       = exporters.Roster
	WorstOff     = exporters.WorstOff
)

// Formats lists the formats.
func Formats() []Format { return exporters.Formats() }

// Views lists the views of every format.
func Views() []View { return append(Excel.Views(), Excel.SessionViews()...) }

// Papers lists the sizes of page.
func Papers() []Paper { return exporters.Papers() }

// ParseView reads a view's name.
func ParseView(name string) (View, error) { return exporters.ParseView(name) }

// ParsePaper reads a paper's name.
func ParsePaper(name string) (Paper, error) { return exporters.ParsePaper(name) }

// ParseWeek reads the number of one week of the semester.
func ParseWeek(text string) (int, error) {
	week, err := strconv.Atoi(text)
	if err != nil || week < 1 {
		return 0, message.Error("give the week's number, counted from 1")
	}
	return week, nil
}
