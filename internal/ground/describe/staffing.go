package describe

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// UsesStaffing reports whether the project has instructors to choose, or bounds on their loads.
func UsesStaffing(p *timetable.Project) bool {
	return p.LeavesStaffOpen() || slices.ContainsFunc(p.Instructors, func(i timetable.Instructor) bool { return i.LeastLoad > 0 || i.MostLoad.IsSet })
}

// Unstaffed counts the sections that meet and have no instructor. A problem of
// enrolments alone, such as an exam session, is not meant to have any.
func Unstaffed(p *timetable.Project) int {
	if len(p.Instructors) == 0 && len(p.Terms) == 0 && len(p.Enrolments)+len(p.Requests) > 0 {
		return 0
	}
	count, posted := 0, map[timetable.SectionID]bool{}
	for _, posting := range p.Choices.Postings {
		posted[posting.Section] = true
	}
	for i := range p.Sections {
		if section := &p.Sections[i]; len(section.Instructors) == 0 && !posted[section.ID] && len(section.Meetings) > 0 {
			count++
		}
	}
	return count
}

// Staffing says "2 sections without an instructor", or nothing for none.
func Staffing(unstaffed int) message.Text {
	if unstaffed == 0 {
		return message.Text{}
	}
	return message.New("{count, plural, one {# section} other {# sections}} without an instructor", message.With("count", unstaffed))
}

// Standing is Status with the unstaffed sections, which no rule counts. While there are any, it does not say that all is well.
func Standing(report timetable.Report, unstaffed int) message.Text {
	return message.Join(" · ", status(report, unstaffed == 0), Staffing(unstaffed))
}
