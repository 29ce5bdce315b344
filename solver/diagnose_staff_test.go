package solver_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestAShortageOfStaffIsNamedAndEveryRemedyEndsIt(t *testing.T) {
	lock := func(b testproject.Builder, sections ...int) {
		for _, i := range sections {
			b.Sections[i].Terms = nil
			b.Timetable[timetable.MeetingID{Section: b.Sections[i].ID, Number: 1}] = timetable.Placement{Day: 1, Start: 2, Locked: true}
		}
	}
	for _, c := range []struct {
		sections      int
		change        func(testproject.Builder)
		cause, remedy string
	}{
		{5, func(b testproject.Builder) { b.Abilities = b.Abilities[:10] },
			"These 5 sections can be taught only by these 2 people, who have room for 4: THESIS, C1, C2, C3 and C4, by Ada and Bo.", "Let Cy teach"},
		{7, func(testproject.Builder) {}, "who have room for 6", "Raise the most load of"},
		{3, func(b testproject.Builder) { b.Section("NEW", "").Data().StaffNeeded = timetable.Some(1) },
			"NEW needs an instructor, but nobody is listed as able to teach it.", "Add an instructor, “To be hired”, who can teach NEW"},
		{3, func(b testproject.Builder) { b.Instructors[0].LeastLoad, b.Instructors[1].LeastLoad = 200, 200 },
			"Ada and Bo must have a load of at least 4 between them, but the sections that they are named for, or are able and free to teach, give them at most 3.", "Lower the least load of"},
		{5, func(b testproject.Builder) { lock(b, 1, 2, 3, 4) }, "C1, C2, C3 and C4 must all meet on", "Unlock"},
		{5, func(b testproject.Builder) {
			for i := range b.Sections {
				b.Sections[i].Load = timetable.Some(timetable.Load(150 - 50*min(1, i/3)))
			}
		}, "These 5 sections are a load of 6.5, and can be taught only by these 3 people, who have room for 6", "Choose one instructor fewer"},
		{2, func(b testproject.Builder) {
			b.Abilities = b.Abilities[:2]
			b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, timetable.EveryDay, 0, 2)
		}, "C1 can be taught only by Ada, who is not free at any time that it can have.", "only undesirable"},
		{1, func(b testproject.Builder) {
			b.Section("BIG", "1").Instructors("Bo").Data().Load = timetable.Some(3 * timetable.OneLoad)
		},
			"Bo is named for BIG, a load of 3, but may have at most 2.", "Take Bo off BIG"},
		// No count shows that a day is too short for both of Ada's sections.
		{3, func(b testproject.Builder) {
			b.Abilities, b.Instructors[0].MostLoad.IsSet = b.Abilities[:3], false
			b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, timetable.EveryDay, 1, 2)
		}, "no choice of instructors was found", "Let Bo teach"},
	} {
		b := staffedDepartment(c.sections)
		b.Timetable = timetable.Timetable{}
		c.change(b)
		index := timetable.NewIndex(b.Project)
		d := solver.Investigate(t.Context(), index, time.Minute)
		if len(d.Findings) != 1 || !strings.Contains(d.Findings[0].Message, c.cause) {
			t.Errorf("want %q, got %+v", c.cause, d.Findings)
			continue
		}
		var labels []string
		for _, remedy := range solver.Relax(t.Context(), index, d.Findings[0]) {
			p := b.Clone()
			remedy.Apply(p)
			if result, report := solveAndScore(t, p, solver.Options{Iterations: 300}); !remedy.Complete || result.Cost.Hard > 0 {
				t.Errorf("%q leaves %v", remedy.Label, report.ByRule)
			}
			labels = append(labels, remedy.Label)
		}
		if !slices.ContainsFunc(labels, func(label string) bool { return strings.Contains(label, c.remedy) }) {
			t.Errorf("%q is not among %q", c.remedy, labels)
		}
	}
}

func TestChosenInstructorsProveNothingImpossible(t *testing.T) {
	b := staffedDepartment(3)
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, timetable.EveryDay, 0, 2)
	b.Choices.Postings = []timetable.Posting{{Section: b.Sections[1].ID, Instructor: b.Instructor("Ada")}}
	// Bo's own section cannot give him two days; a chosen one can.
	b.Section("OWN", "1").Instructors("Bo")
	rule := b.AddRule(timetable.FewestDays, timetable.Hard)
	rule.Who, rule.Limit = timetable.InstructorHolder, 2
	if d := solver.Investigate(t.Context(), timetable.NewIndex(b.Project), time.Minute); d.Verdict != solver.Possible {
		t.Errorf("got %+v", d)
	}
}

func TestStaffIsFoundShortOnlyWhereTheSolverFails(t *testing.T) {
	impossible := 0
	for seed := range uint64(60) {
		p := tinyStaffed(seed)
		p.Instructors[0].LeastLoad = timetable.Load(seed%2) * p.Instructors[0].MostLoad.Value
		p.Timetable = timetable.Timetable{}
		for i, section := range p.Sections {
			p.Timetable[timetable.MeetingID{Section: section.ID, Number: 1}] = timetable.Placement{Day: i * int(seed) % 2, Locked: true}
			p.Sections[i].Terms = nil
		}
		if d := solver.Diagnose(timetable.NewIndex(p)); d.Verdict == solver.Impossible {
			if impossible++; cheapestStaffing(p, []timetable.Timetable{p.Timetable}).Hard == 0 {
				t.Errorf("seed %d can be staffed: %s", seed, d.Findings[0].Message)
			}
		}
	}
	if impossible < 10 {
		t.Errorf("only %d projects were found short", impossible)
	}
}
