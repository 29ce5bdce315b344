package feasible

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// WhoeverEnrols returns the index with only the chosen enrolments that every sound timetable has, under the rules that further ones cannot mend.
// Those are the pinned students', and the sections that a request cannot do without. What is impossible there is impossible.
func WhoeverEnrols(index *timetable.Index) *timetable.Index {
	if len(index.Project.Requests) == 0 {
		return index
	}
	choices := index.Project.Choices.Clone()
	choices.Enrolments = slices.DeleteFunc(choices.Enrolments, func(e timetable.Enrolment) bool { return !index.Student(e.Student).Pinned })
	due := DueCourses(index)
	for _, request := range index.Project.Requests {
		ways := index.Ways(request.Course)
		// A course with too few seats is a cause of its own, and does not say who goes without.
		if !due[request.Course] || request.Alternative != 0 || len(ways) != 1 || index.Wanted(request.Course) > index.Seats(request.Course).Or(timetable.MaxSeats) {
			continue
		}
		for _, part := range ways[0].Parts {
			if len(part.Sections) == 1 {
				choices.Enrolments = append(choices.Enrolments, timetable.Enrolment{Student: request.Student, Section: part.Sections[0].ID})
			}
		}
	}
	p, lasts := index.Project.With(choices), LastsIn(index)
	p.Rules = slices.DeleteFunc(slices.Clone(p.Rules), func(rule timetable.Rule) bool {
		subject := rule.Kind.Info().Subject
		ofStudents := subject == timetable.EachAttendee && rule.Attendees() == timetable.StudentHolder
		return subject == timetable.Sectioning && rule.Kind != timetable.DemandClash || ofStudents && !lasts(&rule)
	})
	return timetable.NewIndex(p)
}

// DueCourses marks the courses whose requests a hard rule has met.
func DueCourses(index *timetable.Index) map[timetable.CourseID]bool {
	due := map[timetable.CourseID]bool{}
	for i := range index.Project.Rules {
		if rule := &index.Project.Rules[i]; rule.Kind == timetable.MeetRequests && rule.Weight == timetable.Hard {
			for course, picked := range index.PickedCourses(&rule.Scope) {
				due[course] = due[course] || picked
			}
		}
	}
	return due
}
