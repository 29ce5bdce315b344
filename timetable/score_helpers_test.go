package timetable_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

const (
	mon = iota
	tue
	wed
	thu
	fri
)

// scene is five days of eight periods from 08:00, with only the rule under test.
type scene struct {
	testproject.Builder
	rule *tt.Rule
}

// meet places a new one-meeting section, named C1, C2 and so on, which term
// T, the instructor Ada and the student s1 all attend.
func (s scene) meet(day, start, length int, rooms ...string) testproject.Section {
	return s.alone(day, start, length, rooms...).Terms("T").Instructors("Ada").Students("s1")
}

// alone is meet, with nobody attending.
func (s scene) alone(day, start, length int, rooms ...string) testproject.Section {
	return s.Section(fmt.Sprint("C", len(s.Sections)+1), fmt.Sprint(length)).Place(1, day, start, rooms...)
}

func (s scene) ada() tt.Holder { return s.Instructor("Ada").Holder() }

// example is a timetable that breaks one kind of rule so many times.
type example struct {
	kind  tt.RuleKind
	name  string
	build func(scene)
	count int
	// says is the sentence of one of the violations.
	says string
}

// check scores each example with its rule weighted, hard and off.
func check(t *testing.T, examples []example) {
	for _, e := range examples {
		t.Run(string(e.kind)+"/"+e.name, func(t *testing.T) {
			b := testproject.Bare(5, 8)
			e.build(scene{b, b.AddRule(e.kind, tt.Off)})
			if err := tt.Invalid(b.Validate()); err != nil {
				t.Fatal(err)
			}
			score := func(weight tt.Weight) tt.Report {
				b.Rules[0].Weight = weight
				return tt.Score(b.Project, b.Timetable)
			}
			off, weighted, hard := score(tt.Off), score(3), score(tt.Hard)
			if off.ByRule[e.kind] != 0 {
				t.Errorf("costs %d when off", off.ByRule[e.kind])
			}
			if want := (tt.Cost{Hard: off.Cost.Hard, Soft: off.Cost.Soft + 3*e.count}); weighted.Cost != want {
				t.Errorf("at weight 3 the cost is %+v, want %+v: %q", weighted.Cost, want, messages(weighted))
			}
			if want := (tt.Cost{Hard: off.Cost.Hard + e.count, Soft: off.Cost.Soft}); hard.Cost != want {
				t.Errorf("when hard the cost is %+v, want %+v", hard.Cost, want)
			}
			if e.says != "" && !slices.Contains(messages(hard), e.says) {
				t.Errorf("says %q, want %q", messages(hard), e.says)
			}
		})
	}
}

func messages(report tt.Report) (all []string) {
	for _, v := range report.Violations {
		all = append(all, v.Message)
	}
	return all
}

func TestEveryKindHasAnExampleThatBreaksIt(t *testing.T) {
	all := slices.Concat(meetingExamples, attendeeExamples, linkExamples, setExamples, exactExamples, departmentExamples, choiceExamples, sessionExamples, bookingExamples)
	for _, info := range tt.Kinds() {
		if !slices.ContainsFunc(all, func(e example) bool { return e.kind == info.Kind && e.count > 0 && e.says != "" }) {
			t.Errorf("%s has no example", info.Kind)
		}
	}
}
