package importers

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/glance"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Glance is what the files hold, in the terms that a person can check at once.
type Glance struct {
	// These count what the files name, whether it is new or not.
	Courses, Sections, Meetings, Instructors, Students, Rooms int
	// Answered counts the instructors whose wishes were read.
	Answered int
	// BadRows is the plan's.
	BadRows int
	// Doubts say what looks misread. They are the first of the plan's warnings too.
	Doubts []message.Text
	// Week has no meetings when the files give no times.
	Week SampleWeek
}

// SampleWeek is some of the meetings, at the times that the files give.
type SampleWeek struct {
	// Title says whose week it is.
	Title message.Text
	Days  []string
	// Meetings are in the order of their days and starts.
	Meetings []SampleMeeting
}

// SampleMeeting is one day's meeting of a section.
type SampleMeeting struct {
	// Day is a position in the week's Days.
	Day        int
	Start, End timetable.Clock
	Name, Room string
}

// Guessed reports whether some list of courses or enrolments is not a sheet of our own workbook, or wishes were read, so that they may have been misread.
func (p *Plan) Guessed() bool {
	return p.answered > 0 || slices.ContainsFunc(p.given.Lists, func(l *layout.List) bool {
		return !l.Standard && (l.Table == workbook.Courses || l.Table.PairsStudents())
	})
}

// Glance works out what the files hold.
func (p *Plan) Glance() Glance {
	given := p.given
	given.Project = p.Project
	c, week := given.Count(), given.Week()
	g := Glance{
		Courses: c.Courses, Sections: c.Sections, Meetings: c.Meetings, Instructors: c.Instructors, Answered: p.answered, Students: c.Students, Rooms: c.Rooms,
		BadRows: p.BadRows, Doubts: slices.Clone(p.doubts), Week: SampleWeek{Title: week.Title, Days: week.Days},
	}
	for _, m := range week.Meetings {
		g.Week.Meetings = append(g.Week.Meetings, SampleMeeting{m.Day, m.Start, m.End, m.Name, m.Room})
	}
	return g
}

// doubt puts what looks misread before the other warnings, and keeps of the lists only what a glance needs.
func (p *Plan) doubt(given glance.Given) {
	p.doubts = given.Doubts()
	rows := p.BadRows
	for _, l := range given.Lists {
		rows += len(l.Rows)
	}
	if 2*p.BadRows > rows {
		p.doubts = append(p.doubts, message.New("{bad} of the {count} rows were skipped for faults; check which column is read as what{remedy, aside}.",
			message.With("bad", p.BadRows), message.With("count", rows), message.With("remedy", message.Remedy{Option: "map"})))
	}
	p.Warnings, p.warnings = append(english(p.doubts), p.Warnings...), slices.Concat(p.doubts, p.warnings)
	p.given, p.given.Lists = given, nil
	for _, l := range given.Lists {
		p.given.Lists = append(p.given.Lists, &layout.List{Table: l.Table, Standard: l.Standard})
	}
}
