package timetable_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

func shareAny[T comparable](a, b []T) bool {
	return slices.ContainsFunc(a, func(item T) bool { return slices.Contains(b, item) })
}

// picks is the definition of a scope, asked of one meeting.
func picks(x *tt.Index, scope tt.Scope, m int) bool {
	section := x.Meetings[m].Section
	byInstructorsTag := slices.ContainsFunc(section.Instructors, func(id tt.InstructorID) bool { return shareAny(scope.Tags, x.Instructor(id).Tags) })
	byTerm := slices.ContainsFunc(section.Terms, func(attending tt.TermGroup) bool {
		return slices.ContainsFunc(scope.Terms, func(named tt.TermGroup) bool { return x.Overlap(attending, named) })
	})
	return slices.Contains(scope.Meetings, x.Meetings[m].ID) || slices.Contains(scope.Sections, section.ID) || byTerm || byInstructorsTag ||
		slices.Contains(scope.Departments, x.Course(section.Course).Department) || shareAny(scope.Tags, section.Tags) || shareAny(scope.Instructors, section.Instructors)
}

// picksAttendee is the same, asked of one attendee.
func picksAttendee(x *tt.Index, scope tt.Scope, a tt.Attendee) (named bool) {
	switch a.Holder.Kind {
	case tt.TermHolder:
		term := x.Term(tt.TermID(a.Holder.ID))
		named = slices.Contains(scope.Departments, term.Department) ||
			slices.ContainsFunc(scope.Terms, func(t tt.TermGroup) bool { return t.Term == term.ID && x.Includes(t.Group, a.Groups) })
		scope.Departments, scope.Terms = nil, nil
	case tt.InstructorHolder:
		instructor := x.Instructor(tt.InstructorID(a.Holder.ID))
		named = slices.Contains(scope.Departments, instructor.Department) || slices.Contains(scope.Instructors, instructor.ID) ||
			shareAny(scope.Tags, instructor.Tags) || slices.ContainsFunc(a.Meetings, func(m int) bool { return shareAny(scope.Tags, x.Meetings[m].Section.Tags) })
		scope.Departments, scope.Instructors, scope.Tags = nil, nil, nil
	default:
	}
	return named || slices.ContainsFunc(a.Meetings, func(m int) bool { return picks(x, scope, m) })
}

func TestScopesPickWhatAskingEachOneWould(t *testing.T) {
	for seed := range uint64(300) {
		x := tt.NewIndex(testproject.Random(seed))
		for _, rule := range x.Project.Rules {
			var meetings, attendees []int
			for m := range x.Meetings {
				if rule.Scope.Everything() || picks(x, rule.Scope, m) {
					meetings = append(meetings, m)
				}
			}
			for i, a := range x.Attendees() {
				if a.Holder.Kind == rule.Attendees() && (rule.Scope.Everything() || picksAttendee(x, rule.Scope, a)) {
					attendees = append(attendees, i)
				}
			}
			if got := slices.Sorted(slices.Values(x.Picked(&rule.Scope))); !slices.Equal(got, meetings) {
				t.Fatalf("seed %d: %+v picks the meetings %v, want %v", seed, rule, got, meetings)
			}
			if got := x.PickedAttendees(&rule); !slices.Equal(got, attendees) {
				t.Fatalf("seed %d: %+v picks the attendees %v, want %v", seed, rule, got, attendees)
			}
		}
	}
}
