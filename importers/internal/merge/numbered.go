package merge

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// meetingNumber is 0 when the row does not say which meeting it is.
func (r row) meetingNumber() int {
	number := r.count(wb.MeetingNumber, 0)
	if number > timetable.MaxSectionMeetings {
		r.fault(wb.MeetingNumber, "is more than the %d meetings that a section can have", timetable.MaxSectionMeetings)
		return 0
	}
	return number
}

func (o *offering) isNumbered() bool {
	return slices.ContainsFunc(o.rows, func(r row) bool { return r.says(wb.MeetingNumber) })
}

// withUnplaced puts numbered meetings in their order, and adds those that have no time.
func (m *merger) withUnplaced(o *offering, section *timetable.Section, meetings []placed) []placed {
	rowOf, last := map[int]row{}, 0
	for _, r := range o.rows {
		rowOf[r.meetingNumber()], last = r, max(last, r.meetingNumber())
	}
	// Our own list, narrowed to a room or a person, may lack some of a section's meetings.
	fillsGaps := o.rows[0].ownList
	for number := 1; number <= last; number++ {
		r, listed := rowOf[number]
		if !listed && !fillsGaps || slices.ContainsFunc(meetings, func(p placed) bool { return p.number == number }) {
			continue
		}
		one := placed{sitting: sitting{number: number, row: o.rows[0]}, dayAt: -1, start: -1}
		if listed {
			one.row, one.length = r, periodsOf(r.meetingsFromHours())
			one.weeks, _ = words.Weeks(r.text(wb.Weeks))
		}
		switch {
		case one.length > 0:
		case number <= len(section.Meetings):
			one.length = section.Meetings[number-1].Length
		case len(m.Pattern) == last:
			one.length = m.Pattern[number-1].Length
		default:
			one.length = 1
			m.notice("Listed meetings with no time have no length either, and were given one period; correct those that are longer", m.sectionName(section, m.p.Courses[o.course].Code))
		}
		meetings = append(meetings, one)
	}
	slices.SortStableFunc(meetings, func(a, b placed) int { return cmp.Compare(a.number, b.number) })
	return meetings
}
