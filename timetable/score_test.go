package timetable_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

func TestUnplacedMeetingsAndMissingRoomsAreHard(t *testing.T) {
	b := testproject.Bare(5, 8)
	b.Room("R1", 9)
	a := b.Section("A", "1+1+2").Place(1, mon, 0).Place(3, tue, 7, "R1")
	b.Section("Online", "1").Place(1, mon, 0).Data().NoRoom = true
	b.Section("Thesis", "")
	report := tt.Score(b.Project, b.Timetable)
	if want := []tt.MeetingID{a.Meeting(2), a.Meeting(3)}; !slices.Equal(report.Unplaced, want) || report.Placed != 2 {
		t.Errorf("%d placed and %v unplaced, want 2 and %v", report.Placed, report.Unplaced, want)
	}
	if report.Cost != (tt.Cost{Hard: 3}) || !slices.Equal(messages(report), []string{"A on Mon 08:00–08:50 has no room."}) {
		t.Errorf("cost %+v: %q", report.Cost, messages(report))
	}
}

func TestReportsAddUpAndPutTheWorstFirst(t *testing.T) {
	for seed := range uint64(500) {
		p := testproject.Random(seed)
		x, placed := tt.NewIndex(p), testproject.RandomTimetable(p, seed)
		report := x.Score(placed)
		sum, byRule := tt.Cost{Hard: len(report.Unplaced)}, 0
		for i, v := range report.Violations {
			if v.Hard {
				sum.Hard += v.Cost
			} else {
				sum.Soft += v.Cost
			}
			if previous := report.Violations[max(0, i-1)]; !previous.Hard && (v.Hard || v.Cost > previous.Cost) {
				t.Fatalf("seed %d: %q comes after %q", seed, v.Message, previous.Message)
			}
		}
		for _, cost := range report.ByRule {
			byRule += cost
		}
		if sum != report.Cost || byRule != sum.Hard+sum.Soft || x.Cost(placed) != sum {
			t.Fatalf("seed %d: cost %+v, violations %+v, by rule %d, unexplained %+v", seed, report.Cost, sum, byRule, x.Cost(placed))
		}
		if !reflect.DeepEqual(report, tt.Score(p, placed)) {
			t.Fatalf("seed %d: two scorings differ", seed)
		}
	}
}

func TestScopesPickMeetings(t *testing.T) {
	b := testproject.Bare(5, 8)
	b.Instructor("Ada", "part-time")
	b.Section("A", "1").Terms("T")
	lab := b.Section("B", "1+1").Terms("T/A").Tags("lab")
	taught := b.Section("C", "1").Terms("T/B").Instructors("Ada")
	b.Courses[0].Department = b.Department("Physics")
	for name, c := range map[string]struct {
		scope tt.Scope
		want  []int
	}{
		"everything":          {tt.Scope{}, []int{0, 1, 2, 3}},
		"a department":        {tt.Scope{Departments: []tt.DepartmentID{b.Department("Physics")}}, []int{0}},
		"a group":             {tt.Scope{Terms: []tt.TermGroup{b.Term("T/A")}}, []int{0, 1, 2}},
		"an instructor":       {tt.Scope{Instructors: []tt.InstructorID{b.Instructor("Ada")}}, []int{3}},
		"a section's tag":     {tt.Scope{Tags: []string{"lab"}}, []int{1, 2}},
		"an instructor's tag": {tt.Scope{Tags: []string{"part-time"}}, []int{3}},
		"an unused tag":       {tt.Scope{Tags: []string{"evening"}}, nil},
		"in the order listed": {tt.Scope{Meetings: []tt.MeetingID{lab.Meeting(2)}, Sections: []tt.SectionID{taught.ID, lab.ID}}, []int{2, 3, 1}},
	} {
		if got := tt.NewIndex(b.Project).Picked(&c.scope); !slices.Equal(got, c.want) {
			t.Errorf("%s picks %v, want %v", name, got, c.want)
		}
	}
}

func TestRuleSetsKeepTheUsersOwnRules(t *testing.T) {
	p := tt.New()
	p.AddRule(tt.TermGaps, 9).Scope.Tags = []string{"lab"}
	p.AddRule(tt.MostDays, tt.Hard)
	p.UseRuleSet(tt.Exams)
	weights := map[tt.RuleKind][]tt.Weight{}
	for _, rule := range p.Rules {
		weights[rule.Kind] = append(weights[rule.Kind], rule.Weight)
	}
	for kind, want := range map[tt.RuleKind][]tt.Weight{
		tt.TermGaps: {9}, tt.MostDays: {tt.Hard}, tt.Proximity: {1}, tt.TermClash: {tt.Hard}, tt.InstructorGaps: nil,
	} {
		if !slices.Equal(weights[kind], want) {
			t.Errorf("%s has the weights %v, want %v", kind, weights[kind], want)
		}
	}
}
