package exams

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

func sectionsOf(x *timetable.Index, course timetable.CourseID) (sections []*timetable.Section) {
	for _, way := range x.Ways(course) {
		for _, part := range way.Parts {
			sections = append(sections, part.Sections...)
		}
	}
	return sections
}

// strand is sections that divide a course's students among them. A course's other strands have the same students again.
type strand struct {
	way, part string
	// Many projects name no parts, and tell labs only by their kind of meeting, or by giving them to a term's groups.
	practical, ofGroups bool
}

func strandOf(section *timetable.Section, all []*timetable.Section) strand {
	own := strand{way: strings.ToLower(section.Way), part: strings.ToLower(section.Part)}
	if own.part != "" {
		return own
	}
	isTheory := func(meeting timetable.Meeting) bool { return meeting.Kind <= timetable.Theory }
	hasOwnStudents := func(attending timetable.TermGroup) bool {
		return attending.Group == 0 || !slices.ContainsFunc(all, func(other *timetable.Section) bool {
			return slices.Contains(other.Terms, timetable.TermGroup{Term: attending.Term})
		})
	}
	own.practical = len(section.Meetings) > 0 && !slices.ContainsFunc(section.Meetings, isTheory)
	own.ofGroups = len(section.Terms) > 0 && !slices.ContainsFunc(section.Terms, hasOwnStudents)
	return own
}

// mainSections returns those of a course's sections that have each of its students once: in each way, the strand with most students, or else the first.
func mainSections(x *timetable.Index, all []*timetable.Section) (main []*timetable.Section) {
	strands, heads := make([]strand, len(all)), map[strand]int{}
	for i, section := range all {
		strands[i] = strandOf(section, all)
		heads[strands[i]] += headsOf(x, section)
	}
	largest := map[string]strand{}
	for _, own := range strands {
		if best, known := largest[own.way]; !known || heads[own] > heads[best] {
			largest[own.way] = own
		}
	}
	for i, section := range all {
		if largest[strands[i].way] == strands[i] {
			main = append(main, section)
		}
	}
	return main
}

// headsOf counts a section's students, by its list if it has one.
func headsOf(x *timetable.Index, section *timetable.Section) int {
	return cmp.Or(x.Enrolled(section.ID), section.Size)
}
