package courses

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// meetingNumber is 0 when the row does not say which meeting it is.
func meetingNumber(r core.Row) int {
	number := r.Count(wb.MeetingNumber, 0)
	if number > timetable.MaxSectionMeetings {
		r.Fault(wb.MeetingNumber, "{cell} is more than the {most} meetings that a section can have", message.With("most", timetable.MaxSectionMeetings))
		return 0
	}
	return number
}

func (o *offering) isNumbered() bool {
	return slices.ContainsFunc(o.rows, func(r core.Row) bool { return r.Says(wb.MeetingNumber) })
}

// withUnplaced puts numbered meetings in their order, and adds those that have no time.
func (m *Merger) withUnplaced(o *offering, section *timetable.Section, meetings []placed) []placed {
	rowOf, last := map[int]core.Row{}, 0
	for _, r := range o.rows {
		rowOf[meetingNumber(r)], last = r, max(last, meetingNumber(r))
	}
	// Our own list, narrowed to a room or a person, may lack some of a section's meetings.
	fillsGaps := o.rows[0].OwnList
	for number := 1; number <= last; number++ {
		r, listed := rowOf[number]
		if !listed && !fillsGaps || slices.ContainsFunc(meetings, func(p placed) bool { return p.number == number }) {
			continue
		}
		one := placed{sitting: sitting{number: number, row: o.rows[0]}, dayAt: -1, start: -1}
		if listed {
			one.row, one.length = r, periodsOf(meetingsFromHours(r))
			one.weeks, _ = words.AnyWeeks(r.Text(wb.Weeks))
		}
		switch {
		case one.length > 0:
		case number <= len(section.Meetings):
			one.length, one.minutes = section.Meetings[number-1].Length, section.Meetings[number-1].Minutes
		case len(m.Pattern) == last:
			one.length = m.Pattern[number-1].Length
		default:
			one.length = 1
			m.Notice("Listed meetings with no time have no length either, and were given one period; correct those that are longer", m.SectionName(section, m.Project.Courses[o.course].Code))
		}
		meetings = append(meetings, one)
	}
	slices.SortStableFunc(meetings, func(a, b placed) int { return cmp.Compare(a.number, b.number) })
	return meetings
}
