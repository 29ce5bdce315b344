package entering

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

func offering() *timetable.Project {
	p := timetable.New()
	p.LastID += 100
	meetings := []timetable.Meeting{{Length: 1}}
	p.Courses, p.Instructors = []timetable.Course{{ID: 51, Code: "GEO1"}, {ID: 52, Code: "ART2"}}, []timetable.Instructor{{ID: 53, Name: "Ida Orr"}}
	p.Sections = []timetable.Section{{ID: 61, Course: 51, Name: "1", Meetings: meetings}, {ID: 62, Course: 52, Name: "1", Meetings: meetings}}
	return p
}

func TestRequestsAreOutOfTheWayUntilAskedFor(t *testing.T) {
	d := open(t, ui.EnrolmentsScreen, offering())
	if len(d.screen.listed) != 2 {
		t.Fatalf("a plain project has %d tabs", len(d.screen.listed))
	}
	d.tab("Requests")
	d.screen.Add()
	d.save("Student", "s1", "Course", "ZOO9")
	d.complains("Course", "There is no course")
	d.save("Course", "GEO1", "Priority", "2", "Alternative", "ART2")
	p := d.project()
	if len(p.Requests) != 1 || p.Requests[0] != (timetable.Request{Student: p.Students[0].ID, Course: 51, Priority: 2, Alternative: 52}) {
		t.Fatalf("got %v", p.Requests)
	}
	if d.tab("Students"); len(d.screen.listed) != 4 || !slices.ContainsFunc(p.Rules, func(r timetable.Rule) bool { return r.Kind == timetable.MeetRequests }) {
		t.Errorf("got %d tabs and the rules %v", len(d.screen.listed), p.Rules)
	}
}

func TestAFormLeavesAChoiceAChoice(t *testing.T) {
	p := offering()
	p.Abilities, p.Choices.Postings = []timetable.Ability{{Instructor: 53, Course: 51}}, []timetable.Posting{{Section: 61, Instructor: 53}}
	d := open(t, ui.CoursesScreen, p)
	if named, chosen := d.cells("Instructors"), d.cells("Chosen instructors"); strings.Contains(named, "Ida") || !strings.Contains(chosen, "Ida Orr") {
		t.Fatalf("got %q named and %q chosen", named, chosen)
	}
	d.pick("GEO1")
	d.save("Adds to load", "1,5")
	if p = d.project(); p.Sections[0].Duty() != 150 || len(p.Sections[0].Instructors) > 0 || len(p.Choices.Postings) != 1 {
		t.Errorf("got %+v and %v", p.Sections[0], p.Choices)
	}
}
