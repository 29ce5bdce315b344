package describe_test

import (
	"fmt"
	"maps"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	tt "github.com/termweave/termweave/timetable"
)

func TestLoadsOffTheGrid(t *testing.T) {
	b := testproject.New()
	b.Standard("3 hours", "Mon/Wed/Fri 13:00-13:50", "Tue/Thu 09:30-10:45")
	for i := range 3 {
		b.Section(fmt.Sprint("Lecture ", i), "1").Standard("3 hours").Terms("T").Instructors("Ada").Data().Alternatives = "lecture"
		b.Sections[i].Course = b.Sections[0].Course
	}
	b.Section("Early", "2").Instructors("Bo").InWeeks("1-4")
	b.Section("Late", "3").Instructors("Bo").InWeeks("5-9")
	lessons := b.Section("Piano", "50x1").Instructors("Cy").Data()
	for n := range lessons.Meetings {
		lessons.Meetings[n].Minutes = 20
	}
	noon := b.Section("Noon", "1").Standard("3 hours").Instructors("Di")
	b.Presets = []tt.Preset{{Meeting: noon.Meeting(1), Days: tt.DaysOf(0, 2, 4), Start: 4}}
	of := func(name string) tt.Holder { return b.Instructor(name).Holder() }
	want := map[tt.Holder]describe.Load{b.Term("T").Holder(): {3, 40}, of("Ada"): {9, 40}, of("Bo"): {3, 40}, of("Cy"): {25, 40}, of("Di"): {3, 43}}
	if got := describe.Loads(tt.NewIndex(b.Project)); !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestMovesAndStatusOffTheGrid(t *testing.T) {
	b := testproject.New()
	lecture := b.Section("A", "1").Standard("3 hours", "Mon/Wed/Fri 09:00-09:50", "Mon/Wed 09:00-10:15").Instructors("Ada").PlaceAt(1, "Mon/Wed/Fri 09:00-09:50")
	seminar := b.Section("B", "1").Instructors("Ada").PlaceAt(1, "Wed 10:00-10:50")
	before := b.Timetable.Clone()
	lecture.PlaceAt(1, "Mon/Wed 09:00-10:15")
	seminar.Place(1, 2, 1)
	if got, want := fmt.Sprint(describe.Moves(tt.NewIndex(b.Project), before, b.Timetable)), "[A: Mon/Wed/Fri 09:00–09:50 → Mon/Wed 09:00–10:15]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	status := func(want string) {
		t.Helper()
		if got := describe.Status(tt.Score(b.Project, b.Timetable)).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	status("2 meetings placed · 1 clash")
	b.StandardTimes[0].Choices[0].Cost = 5
	lecture.PlaceAt(1, "Mon/Wed/Fri 09:00-09:50")
	status("2 meetings placed · no clashes · 1 wish unmet")
	lecture.PlaceAt(1, "Tue 09:00-11:30")
	status("2 meetings placed · no clashes · 1 hard violation")
}

func TestALoadCountsTheLongestElectiveUnlessAllMustBeApart(t *testing.T) {
	b := testproject.New()
	b.Section("Core", "3+2").Terms("T")
	for i, meetings := range []string{"3", "2+2", "1"} {
		b.Section(fmt.Sprint("Option ", i), meetings).Terms("T").Instructors("Ada").Data().Elective = true
	}
	b.Terms[0].From, b.Terms[0].To = 9*60, 11*60+50
	b.Instructors[0].Department = b.Department("D")
	b.Exclude(b.Department("D").Holder(), tt.Forbidden, 0, 0, 1)
	rule := b.AddRule(tt.ElectiveClash, 3)
	for weight, periods := range map[tt.Weight]int{3: 9, tt.Hard: 13} {
		rule.Weight = weight
		want := map[tt.Holder]describe.Load{b.Term("T").Holder(): {periods, 15}, b.Instructor("Ada").Holder(): {8, 38}}
		if got := describe.Loads(tt.NewIndex(b.Project)); !maps.Equal(got, want) {
			t.Errorf("at weight %v got %v, want %v", weight, got, want)
		}
	}
}
