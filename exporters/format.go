package exporters

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// Format is a kind of file, named by its ending.
type Format string

// The formats that Write produces.
const (
	Excel    Format = ".xlsx"
	PDF      Format = ".pdf"
	HTML     Format = ".html"
	Calendar Format = ".ics"
	CSV      Format = ".csv"
	FET      Format = ".fet"
	// Sln is the solution of a .tim or .exam problem, and Sol that of a .ctt or .stu problem.
	Sln Format = ".sln"
	Sol Format = ".sol"
	// XML is the solution of a problem of the 2019 International Timetabling Competition.
	XML Format = ".xml"
)

// Formats lists every format, the most used first.
func Formats() []Format { return []Format{Excel, PDF, HTML, Calendar, CSV, FET, Sln, Sol, XML} }

// FormatOf returns the format that a file name's ending picks.
func FormatOf(path string) (Format, error) {
	format := Format(strings.ToLower(filepath.Ext(path)))
	if format == ".htm" {
		return HTML, nil
	}
	if !slices.Contains(Formats(), format) {
		return "", misuse("cannot tell what to write from the name {name, quoted}: end it in {endings}", message.With("name", filepath.Base(path)), message.With("endings", anyOf(Formats())))
	}
	return format, nil
}

// Views lists what a file of this format can hold.
func (f Format) Views() []View {
	weeks := []View{Terms, Groups, Instructors, Rooms, Students}
	printed := append(slices.Clip(weeks), Departments, List, Exams, Loads, RoomUse, Review, Changes, Dates, Notice, ClassRosters)
	switch f {
	case Excel:
		return append(printed, Enrolments, Data)
	case PDF, HTML:
		return printed
	case CSV:
		return append(weeks, List, Exams, Loads, RoomUse, Changes, Dates, ClassRosters, Enrolments)
	case Calendar:
		return append(weeks, List, Exams)
	case FET:
		return []View{Data}
	case Sln, Sol, XML:
		return []View{List}
	}
	return nil
}
