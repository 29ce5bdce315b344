package store

import (
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

func addChoices(p *tt.Project) {
	p.Instructors[0].LeastLoad, p.Instructors[0].MostLoad, p.Instructors[0].Release = 150, tt.Some(tt.Load(900)), 50
	p.Instructors[1].MostLoad = tt.Some(tt.Load(0))
	p.Students[0].Term, p.Students[0].Pinned, p.Students[1].StandIn = 3, true, true
	p.Courses = append(p.Courses, tt.Course{ID: 300, Code: "CH100"})
	p.Sections = append(p.Sections,
		tt.Section{ID: 301, Course: 300, Name: "L", Part: "lab", Way: "evening", GoesWith: 302, Limit: tt.Some(0), KeptFor: []tt.TermID{4, 3}, StaffNeeded: tt.Some(2)},
		tt.Section{ID: 302, Course: 300, Name: "1", Part: "lecture", Way: "evening", Limit: tt.Some(30), Online: true, Load: tt.Some(tt.Load(250))})
	p.Requests = []tt.Request{{Student: 19, Course: 300, Priority: 2, Alternative: 15}, {Student: 18, Course: 300}}
	p.Demand = []tt.Demand{{First: 300, Second: 14, Students: 23}}
	p.Abilities = []tt.Ability{{Instructor: 9, Course: 300, Part: "lab", Cost: 2, LastTime: true}, {Instructor: 8, Course: 300}, {Instructor: 9, Course: 300}}
	p.Choices = tt.Choices{
		Enrolments: []tt.Enrolment{{Student: 19, Section: 302}, {Student: 18, Section: 302}, {Student: 18, Section: 301}, {Student: 19, Section: 301}},
		Postings:   []tt.Posting{{Section: 302, Instructor: 8}, {Section: 301, Instructor: 9}, {Section: 301, Instructor: 8}},
	}
	for i, kind := range []tt.RuleKind{
		"requests", "section-limit", "kept-sections", "first-choices", "student-journeys", "even-sections", "cohorts-together", "demand-clash",
		"can-teach", "load", "fair-loads", "fair-wishes", "most-courses", "same-instructor", "same-as-last-time",
	} {
		p.Rules = append(p.Rules, tt.Rule{ID: tt.RuleID(310 + i), Kind: kind, Weight: 2, Limit: 1})
	}
}

func TestManyChoicesTakeLittleRoom(t *testing.T) {
	p := example()
	p.Choices.Enrolments = nil
	for range 3000 {
		id := tt.NewID[tt.StudentID](p)
		p.Students = append(p.Students, tt.Student{ID: id, Code: tt.Load(id).String()})
		p.Choices.Enrolments = append(p.Choices.Enrolments, tt.Enrolment{Student: id, Section: 302}, tt.Enrolment{Student: id, Section: 301})
	}
	f := created(t, p)
	moved := p.Clone()
	moved.Choices.Enrolments[3001].Section = 17
	check(t, f.Save(Change{Label: "Move a student", Project: moved}))
	size, err := f.number("SELECT max(length(changes)) FROM history")
	if check(t, err); size > 8000 {
		t.Errorf("moving one of 3,000 students takes %d bytes of history", size)
	}
	f = reopened(t, f)
	wantSame(t, f.Project().Choices, moved.Choices)
	check(t, f.Undo())
	wantSame(t, f.Project().Choices, p.Choices)
}
