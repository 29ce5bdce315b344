package timetable_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

func TestChoicesNeverBecomeData(t *testing.T) {
	for seed := range uint64(100) {
		p := testproject.WithChoices(testproject.RandomOffGrid(seed), seed)
		if err := tt.Invalid(p.Validate()); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		settled := tt.NewIndex(p).Project
		if got, want := len(settled.Enrolments), len(p.Enrolments)+len(p.Choices.Enrolments); got != want {
			t.Fatalf("seed %d: the index has %d enrolments, want %d", seed, got, want)
		}
		again := settled.Clone()
		sameStaff := slices.EqualFunc(again.Sections, p.Sections, func(a, b tt.Section) bool { return slices.Equal(a.Instructors, b.Instructors) })
		if !sameStaff || !slices.Equal(again.Enrolments, p.Enrolments) || !reflect.DeepEqual(again.Choices, p.Choices) {
			t.Fatalf("seed %d: a clone of the settled project is not as entered", seed)
		}
	}
}

func TestFitChoicesDropsWhatIsNoLongerOpen(t *testing.T) {
	b := testproject.New()
	b.Ask("A", "asks", "given another")
	b.Section("A-2", "1").Instructors("Bob").Students("given another")
	b.Able("Ada", 0, "A", "B")
	open := b.Section("A", "1").Chosen("asks", "withdrew", "given another").Posted("Ada", "Bob")
	b.Section("B", "1").Instructors("Bob").Posted("Ada")
	want := tt.Choices{
		Enrolments: []tt.Enrolment{{Student: b.Student("asks"), Section: open.ID}},
		Postings:   []tt.Posting{{Section: open.ID, Instructor: b.Instructor("Ada")}},
	}
	if got := b.FitChoices(b.Choices); !reflect.DeepEqual(got, want) {
		t.Errorf("kept %+v, want %+v", got, want)
	}
}

func TestChoiceRulesComeOnlyWithTheFirstSuchData(t *testing.T) {
	b := testproject.Bare(5, 8)
	b.Section("A", "1").Limit(9)
	b.Ask("A", "s1")
	b.UseChoiceRules(nil)
	if len(b.Rules) != 2 || b.Rules[0].Kind != tt.MeetRequests || b.Rules[1].Weight != tt.Hard {
		t.Fatalf("added %+v", b.Rules)
	}
	before := b.Clone()
	b.Rules = nil
	b.Ask("A", "s2")
	if b.UseChoiceRules(before); len(b.Rules) != 0 {
		t.Errorf("deleted rules came back: %+v", b.Rules)
	}
}

func TestFaultsOfRequestsNameTheirCause(t *testing.T) {
	for says, build := range map[string]func(testproject.Builder){
		"circle of “goes with”: A-1 → A-2 → A-1": func(b testproject.Builder) {
			first := b.Section("A-1", "1").Part("lecture")
			first.GoesWith(b.Section("A-2", "1").Part("lab").GoesWith(first))
		},
		"goes with B-1, of another course": func(b testproject.Builder) { b.Section("A", "1").GoesWith(b.Section("B", "1")) },
		"goes with A-2, of the same part":  func(b testproject.Builder) { b.Section("A-1", "1").GoesWith(b.Section("A-2", "1")) },
		"asked for by 2 students, but its limits leave 1 seat": func(b testproject.Builder) {
			b.Section("A-1", "1").Part("lecture")
			b.Section("A-2", "1").Part("lab").Limit(1)
			b.Ask("A", "s1", "s2")
		},
		"asked for by 1 student, but has no section": func(b testproject.Builder) { b.Ask("A", "s1") },
		"request of s1 for A is listed twice":        func(b testproject.Builder) { b.Ask("A", "s1", "s1") },
	} {
		b := testproject.New()
		build(b)
		if problems := b.Validate(); !slices.ContainsFunc(problems, func(p tt.Problem) bool { return strings.Contains(p.Message, says) }) {
			t.Errorf("no problem says %q: %+v", says, problems)
		}
	}
}
