package describe

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Tally says how well students and instructors have been chosen, whatever the rules' weights.
type Tally struct {
	// Met counts the requests that have their course or its alternative, and Clashing the students who have two meetings at once.
	Requests, Met, Clashing int
	// Open counts the sections that instructors are chosen for, and Unstaffed those that lack one.
	Open, Unstaffed int
}

// TallyOf counts under the index's choices. It is zero for a project that leaves none to the solver.
func TallyOf(x *timetable.Index, t timetable.Timetable) (tally Tally) {
	p := x.Project
	if tally.Requests = len(p.Requests); tally.Requests > 0 {
		tally.Clashing = clashingStudents(x, t)
	}
	for i := range p.Requests {
		if x.Met(&p.Requests[i]) != 0 {
			tally.Met++
		}
	}
	for i := range p.Sections {
		if needed := x.StaffNeeded(&p.Sections[i]); needed > 0 {
			if tally.Open++; len(x.Posted(p.Sections[i].ID)) < needed {
				tally.Unstaffed++
			}
		}
	}
	return tally
}

func clashingStudents(x *timetable.Index, t timetable.Timetable) (count int) {
	extents := map[timetable.SectionID][]timetable.Extent{}
	for i := range x.Meetings {
		meeting := &x.Meetings[i]
		if at, placed := t[meeting.ID]; placed {
			if at, fits := x.Fit(meeting, at); fits {
				extents[meeting.ID.Section] = append(extents[meeting.ID.Section], x.Extent(meeting, at))
			}
		}
	}
	var week []timetable.Extent
	for _, student := range x.Project.Students {
		week = week[:0]
		if slices.ContainsFunc(x.Taken(student.ID), func(section *timetable.Section) bool {
			clashes := slices.ContainsFunc(extents[section.ID], func(e timetable.Extent) bool { return slices.ContainsFunc(week, e.Overlaps) })
			week = append(week, extents[section.ID]...)
			return clashes
		}) {
			count++
		}
	}
	return count
}

// Say gives the counts that the project has a use for, or no text.
func (t Tally) Say() message.Text {
	var parts []message.Text
	if t.Requests > 0 {
		parts = append(parts, message.New("{met, number} of {count, plural, one {# request} other {# requests}} met", message.With("met", t.Met), message.With("count", t.Requests)),
			message.New("{count, plural, =0 {no student} one {# student} other {# students}} with a clash", message.With("count", t.Clashing)))
	}
	if t.Open > 0 {
		parts = append(parts, message.New("{count, plural, =0 {no section} one {# section} other {# sections}} unstaffed", message.With("count", t.Unstaffed)))
	}
	return message.Join(" · ", parts...)
}
