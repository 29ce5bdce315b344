package courses

import (
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/timetable"
)

// trace notes the sittings as the rows write them, before dates are condensed and hours joined.
func (o *offering) trace() {
	for _, s := range o.sittings {
		o.written = append(o.written, s.traced())
	}
}

func (s sitting) traced() core.Sitting {
	one := core.Sitting{Row: s.row, Line: s.line, Day: s.day, Span: s.Span, Open: s.open, Rooms: s.rooms, Weeks: s.weeks, Kind: s.kind}
	if s.dates.IsOneDate() {
		one.Date = s.dates.From
	}
	return one
}

// list notes which rows gave a section and, when tracing, what they say of it.
func (m *Merger) list(o *offering) {
	listed := core.Listed{Section: o.section, Rows: o.rows}
	if m.Trace {
		listed.Code, listed.Name, listed.Sittings, listed.TaughtBy = o.code, o.name, o.written, map[core.Row][]timetable.InstructorID{}
		for _, at := range o.meetings {
			if one := at.traced(); at.To != 0 {
				one.Start, one.Length, one.Teachers = at.start, at.length, o.instructorsOf(at.sitting)
				listed.Meetings = append(listed.Meetings, one)
			}
		}
		for _, r := range o.rows {
			listed.TaughtBy[r] = m.InstructorsNamed(m.People.TeacherNames(r), 0)
		}
	}
	m.Listed = append(m.Listed, listed)
}
