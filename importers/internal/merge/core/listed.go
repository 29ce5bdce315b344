package core

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable"
)

// Listed is a section as the lists of courses give it.
type Listed struct {
	// Section is its position in the project.
	Section int
	Rows    []Row
	// The rest is filled in only under Options.Trace.
	Code, Name string
	// Sittings are the days and times as the rows write them, and Meetings the weekly meetings that they add up to.
	Sittings, Meetings []Sitting
	// TaughtBy holds whom each row names.
	TaughtBy map[Row][]timetable.InstructorID
}

// Sitting is one weekday at one time.
type Sitting struct {
	Row Row
	// Line counts, from 0, the lines of the row's cells.
	Line int
	Day  words.Weekday
	words.Span
	// Open is set when the row gives no end, so that To is assumed.
	Open  bool
	Rooms []string
	Weeks timetable.AnyWeeks
	// Date is that of a row for a single date.
	Date timetable.Date
	Kind string
	// Start and Length are the periods that a meeting has in the project's week. Start is -1 for one outside it.
	Start, Length int
	// Teachers are those whom a meeting's rows name.
	Teachers []timetable.InstructorID
}

// RenameSection gives the section at a position another course or name, by which it is then found.
func (m *State) RenameSection(at int, course timetable.CourseID, name string) {
	section, names := &m.Project.Sections[at], m.SectionAt
	if section.Course != course {
		m.SectionsOf[section.Course] = slices.DeleteFunc(m.SectionsOf[section.Course], func(other int) bool { return other == at })
		m.SectionsOf[course] = append(m.SectionsOf[course], at)
	}
	section.Course, section.Name = course, name
	delete(names.Exact, names.Names[at])
	names.Names[at], names.loose, names.keyed = Within(course, name), nil, 0
	names.Exact[names.Names[at]] = at
}
