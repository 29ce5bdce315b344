package edit_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

func TestRemovingACourse(t *testing.T) {
	b := testproject.New()
	first := b.Section("CS1-A", "2+1").Students("s1", "s2").Preset(1, mon, 0, "").Place(1, mon, 0).Place(2, tue, 0)
	b.Section("CS1-B", "1")
	other := b.Section("CS2", "1").Students("s1").Place(1, wed, 0)
	b.Exclude(b.Course("CS1").Holder(), tt.Forbidden, fri, 0, 8)
	b.AddRule(tt.SameDay, 1).Scope.Meetings = []tt.MeetingID{first.Meeting(1), other.Meeting(1)}
	expect(t, b.Project, edit.Remove(b.Project, edit.Selection{Courses: []tt.CourseID{b.Course("CS1")}}),
		"Deletes 2 sections: CS1-A and CS1-B.",
		"Deletes 2 enrolments.",
		"Deletes 1 preset: CS1-A (meeting 1).",
		"Deletes 1 exclusion.",
		"Deletes the rule “CS1-A (meeting 1) and CS2 are on the same day”.",
		"Takes 2 meetings off the timetable.")
	same(t, b.Timetable, tt.Timetable{other.Meeting(1): {Day: wed}})
}

func TestRemovingAnInstructorAndATerm(t *testing.T) {
	b := testproject.New()
	b.Section("CS1", "1").Instructors("Ada").Terms("T/A")
	b.Section("CS2", "1").Instructors("Ada", "Bo").Terms("T", "U")
	b.AddRule(tt.MostDays, tt.Hard).Scope.Instructors = []tt.InstructorID{b.Instructor("Ada")}
	b.AddRule(tt.FewestDays, tt.Hard).Scope.Instructors = []tt.InstructorID{b.Instructor("Ada"), b.Instructor("Bo")}
	expect(t, b.Project, edit.Remove(b.Project, edit.Selection{Instructors: []tt.InstructorID{b.Instructor("Ada")}, Terms: []tt.TermID{b.Term("T").Term}}),
		"Deletes 1 group: T/A.",
		"Leaves 1 section without an instructor: CS1.",
		"Leaves 1 section with fewer instructors: CS2.",
		"Leaves 1 section without a term: CS1.",
		"Leaves 1 section with fewer terms: CS2.",
		"Deletes the rule “Ada teaches on at most 4 days”.",
		"Changes the rule “Ada and Bo teach on at least 2 days”.")
}

func TestRemovingARoomKeepsTheTimes(t *testing.T) {
	b := testproject.New()
	b.Room("R2", 9)
	section := b.Section("CS1", "1+1").Preset(1, mon, 2, "R1").Preset(2, tt.Open, tt.Open, "R1").Place(1, mon, 2, "R1")
	before := b.Clone()
	expect(t, b.Project, edit.Remove(b.Project, edit.Selection{Rooms: []tt.RoomID{b.Room("R1", 9)}}),
		"Deletes 1 preset: CS1 (meeting 2).",
		"Takes the room out of 1 preset: CS1 (meeting 1).",
		"Takes a room from 1 meeting on the timetable.")
	same(t, b.Presets, []tt.Preset{{Meeting: section.Meeting(1), Day: mon, Start: 2}})
	same(t, b.Timetable, tt.Timetable{section.Meeting(1): {Day: mon, Start: 2}})
	same(t, before.Timetable[section.Meeting(1)].Rooms, []tt.RoomID{before.Rooms[1].ID})
}

func TestWhatADepartmentOrBuildingHoldsStays(t *testing.T) {
	b := testproject.New()
	b.Section("CS1", "1")
	b.Courses[0].Department = b.Department("Computing")
	b.Journeys = []tt.Journey{{From: b.Building("North", "R1"), To: b.Building("South")}}
	expect(t, b.Project, edit.Remove(b.Project, edit.Selection{Departments: []tt.DepartmentID{b.Department("Computing")}, Buildings: []tt.BuildingID{b.Building("North")}}),
		"Leaves 1 course without a department.",
		"Leaves 1 room without a building: R1.",
		"Deletes 1 travel time.")
}
