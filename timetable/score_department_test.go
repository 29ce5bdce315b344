package timetable_test

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

func electives(s scene) {
	s.meet(mon, 0, 2).Data().Elective = true
	s.meet(mon, 0, 2).Data().Elective = true
	s.meet(mon, 1, 1)
}

var departmentExamples = []example{
	{tt.ElectiveClash, "", electives, 2, "T has C1 and C2 at once on Mon 08:00–09:50."},
	{tt.TermClash, "an elective and a compulsory course", electives, 2, "T has C1 and C3 at once on Mon 09:00–09:50."},
	{tt.InstructorClash, "electives too", electives, 4, ""},
	{tt.TermsApart, "the compulsory courses of two years", func(s scene) {
		s.alone(mon, 0, 1).Terms("Y1/A")
		s.alone(mon, 0, 1).Terms("Y1/B")
		s.alone(mon, 0, 1).Terms("Y2")
		s.alone(mon, 0, 1).Terms("Y2").Data().Elective = true
		s.alone(mon, 0, 1).Terms("Y3")
		s.rule.Scope = tt.Scope{Terms: []tt.TermGroup{s.Term("Y1"), s.Term("Y2")}, Only: tt.Narrowing{Standing: tt.Compulsory}}
	}, 2, "C1 on Mon 08:00–08:50 and C3 on Mon 08:00–08:50 should be at different times, for students who take both; likewise 1 other pair."},
	{tt.AllowedTimes, "only labs", func(s scene) {
		s.alone(mon, 0, 1).Data().Meetings[0].Kind = tt.Lab
		s.alone(mon, 0, 1).Data().Meetings[0].Kind = tt.Theory
		s.rule.Times, s.rule.Scope.Only.Kind = []tt.Times{{Day: fri, To: 7}}, tt.Lab
	}, 1, "C1 on Mon 08:00–08:50 is outside its allowed times."},
	{tt.RoomFit, "a meeting's own needs", func(s scene) {
		s.Room("R", 30, "board")
		section := s.Section("C1", "1+1").Features("board").Place(1, mon, 0, "R").Place(2, tue, 0, "R")
		section.Data().Meetings[1].Features = tt.NewFeatureSet("benches", "board")
	}, 1, "C1 on Tue 08:00–08:50 is in R, which lacks benches."},
	{tt.KeepExclusion, "a department's binds its instructors", func(s scene) {
		s.meet(wed, 2, 1)
		s.alone(wed, 2, 1).Instructors("Bo")
		s.Instructors[0].Department = s.Department("Physics")
		s.Exclude(s.Department("Physics").Holder(), tt.Forbidden, wed, 2, 3)
	}, 1, "C1 on Wed 10:00–10:50 is at a time forbidden to Ada."},
	{tt.KeepExclusion, "a term's own hours", func(s scene) {
		s.meet(mon, 4, 1)
		s.meet(mon, 5, 3)
		s.Terms[0].From, s.Terms[0].To = 12*60+30, 16*60
	}, 1, "C1 on Mon 12:00–12:50 is at a time forbidden to T."},
	{tt.KeepExclusion, "a term's own hours, by the minute", func(s scene) {
		s.at("Mon 12:30-13:00").Terms("T")
		s.at("Mon 15:00-16:01").Terms("T")
		s.Terms[0].From, s.Terms[0].To = 12*60+30, 16*60
	}, 1, "C2 on Mon 15:00–16:01 is at a time forbidden to T."},
}

func TestADepartmentsOwnTerms(t *testing.T) { check(t, departmentExamples) }

func TestAZeroTellsTheKindsOfMeeting(t *testing.T) {
	for text, want := range map[string]string{"3+0": "[theory]", "0+2": "[practice]", "2+0+2": "[theory lab]", "2+1": "[ ]", "1+0+1+1": "[  ]"} {
		meetings, err := tt.ParseMeetings(text)
		var kinds []tt.MeetingKind
		for _, meeting := range meetings {
			kinds = append(kinds, meeting.Kind)
		}
		if got := fmt.Sprint(kinds); err != nil || got != want { //nolint:staticcheck // They are kinds, not the bytes of a text.
			t.Errorf("%s gives %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestAMeetingWithoutARoomIsNoChangeOfRoom(t *testing.T) {
	b := testproject.Bare(2, 2)
	b.Room("Hall", 10)
	b.AddRule(tt.SameRoom, tt.Hard)
	b.Section("A", "1+1").Place(1, 0, 0).Place(2, 1, 0, "Hall").Data().Meetings[0].NoRoom = true
	if report := tt.Score(b.Project, b.Timetable); report.Cost != (tt.Cost{}) {
		t.Errorf("the violations are %v", report.Violations)
	}
}
