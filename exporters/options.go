package exporters

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Options says what to export. The zero value gives each format's usual content.
type Options struct {
	// Views are written in this order.
	Views []View
	// Only narrows the export to the term, group, instructor, room, student or
	// department of that name. For does the same by identity, and wins.
	Only string
	For  timetable.Holder
	// SkipEmpty leaves out those who have no meeting.
	SkipEmpty bool
	// Week, counted from 1, shows that week of the semester alone, with its dates. Format.WeekViews lists the views that can.
	Week int
	// From and To bound a calendar, and the views Dates, Notice, Seats, Doors, Signatures and Roster. They default to the semester's dates.
	From, To timetable.Date
	// Terms, when not empty, names the only terms that the views Terms and Departments show. Departments then has one page for them.
	Terms []string
	// List, if set, gives the List view its columns and rows, in Excel or CSV.
	List *timetable.SavedList
	// Paper defaults to that of the project's design, or else A4.
	Paper Paper
	// Monochrome leaves out the courses' colours.
	Monochrome bool
	// Before is the earlier timetable that the Changes view compares with.
	Before timetable.Timetable
	// Roster, if known, is what was offered then. With it, Changes also tells of instructors, new sections and cancellations.
	Roster *timetable.Roster
	// ChosenBefore, if known, is what was chosen then. With it, Changes also lists the students who changed section.
	ChosenBefore *timetable.Choices
	// Now dates the export. It defaults to the present.
	Now time.Time
	// Reader is who the pages are worded for. CSV files and the data workbook are the same for everyone.
	Reader message.Reader
}

// View is one way of showing the project.
type View string

// The views. The first five give each holder's own week, and Departments an
// overview with all of a department's terms on one page.
const (
	Terms       View = "term"
	Groups      View = "group"
	Instructors View = "instructor"
	Rooms       View = "room"
	Students    View = "student"
	Departments View = "department"
	// List has a row for each meeting, by course; Exams has them by date and room.
	List  View = "list"
	Exams View = "exams"
	// Loads and RoomUse have a row of totals for each instructor and room.
	Loads   View = "loads"
	RoomUse View = "room-use"
	// Review is each instructor's courses, exclusions and rules, to check before solving.
	Review View = "review"
	// Changes lists what moved since Options.Before, and whom it affects.
	Changes View = "changes"
	// Dates has a row for each time that a meeting is really held, and Notice lists the date changes day by day.
	Dates  View = "dates"
	Notice View = "notice"
	// Enrolments has a row for each student and section, given or chosen. Stand-ins are left out.
	Enrolments View = "enrolments"
	// ClassRosters has each section's students, on a page of its own or, in a CSV file, in one table. Stand-ins are left out.
	ClassRosters View = "class-rosters"
	// Data is the project itself, in a form that imports again.
	Data View = "data"
)

// ParseView returns the view of that name.
func ParseView(name string) (View, error) {
	return parseChoice("there is no view called {name, quoted}: choose {choices}", name, append(Excel.Views(), Excel.SessionViews()...))
}

// Holders returns the kind of holder that has a page of its own in the view,
// or Everyone for a view that is one table.
func (v View) Holders() timetable.HolderKind {
	switch v {
	case Terms:
		return timetable.TermHolder
	case Groups:
		return timetable.GroupHolder
	case Instructors, Review, Duties:
		return timetable.InstructorHolder
	case Rooms:
		return timetable.RoomHolder
	case Students:
		return timetable.StudentHolder
	case Departments:
		return timetable.DepartmentHolder
	case ClassRosters:
		return timetable.CourseHolder
	default:
		return timetable.Everyone
	}
}

// Paper is a size of paper.
type Paper string

// The sizes of paper.
const (
	A4     Paper = "A4"
	Letter Paper = "Letter" //wording:fixed A size's name, and the flag's value.
	A3     Paper = "A3"
)

// Papers lists the sizes of paper.
func Papers() []Paper { return []Paper{A4, Letter, A3} }

// ParsePaper returns the paper of that name.
func ParsePaper(name string) (Paper, error) {
	return parseChoice("there is no paper called {name, quoted}: choose {choices}", name, Papers())
}

// UsageError says that the options, rather than the project or the disk, are at fault.
type UsageError struct {
	Message string
	text    message.Text
}

func (e *UsageError) Error() string { return e.Message }

// Say returns the Message for any reader.
func (e *UsageError) Say() message.Text { return cmp.Or(e.text, message.Verbatim(e.Message)) }

func usageError(text message.Text) error { return &UsageError{text.String(), text} }

func misuse(pattern message.Pattern, values ...message.Value) error {
	return usageError(message.New(pattern, values...))
}

func parseChoice[T ~string](unknown message.Pattern, name string, choices []T) (T, error) {
	found := slices.IndexFunc(choices, func(choice T) bool { return strings.EqualFold(string(choice), name) })
	if found < 0 {
		return "", misuse(unknown, message.With("name", name), message.With("choices", anyOf(choices)))
	}
	return choices[found], nil
}

// anyOf offers words that no language changes, such as the names of views.
func anyOf[T ~string](choices []T) message.Text {
	texts := make([]message.Text, len(choices))
	for i, choice := range choices {
		texts[i] = message.Verbatim(string(choice))
	}
	return alternatives(texts)
}

// alternatives is message.Or for a list that must be shown whole.
func alternatives(texts []message.Text) message.Text {
	if last := len(texts) - 1; last > 0 {
		return message.Or(message.Join(", ", texts[:last]...), texts[last])
	}
	return message.Or(texts...)
}
