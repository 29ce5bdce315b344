package solver_test

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	tt "github.com/termweave/termweave/timetable"
)

func newSession(days ...[]int) testproject.Builder {
	b := testproject.New()
	b.Sittings(days...)
	b.UseRuleSet(tt.Exams)
	return b
}

func solveSession(t *testing.T, p *tt.Project, options solver.Options) *solver.Result {
	t.Helper()
	if err := tt.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	if options.Threads = max(1, options.Threads); options.Iterations == 0 {
		options.Iterations = 300
	}
	result, err := solver.Solve(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// examDepartment is a session of four terms with five exams each, and eight invigilators.
func examDepartment() testproject.Builder {
	b := newSession([]int{9, 14}, []int{9, 12, 15}, []int{9}, []int{9, 14})
	for n, seats := range []int{60, 42, 30, 30, 20} {
		b.Room(fmt.Sprint("R", n), seats)
	}
	for n := range 20 {
		b.Section(fmt.Sprint("E", n), "1").Terms(fmt.Sprint("T", n%4)).Size(15 + n*n%80).Minutes(60 + n%3*30).Instructors(fmt.Sprint("I", n%8))
	}
	b.Invigilation = tt.Invigilation{PerRoom: 1, OneFor: 40}
	b.UseChoiceRules(nil)
	b.AddRule(tt.FewRooms, 2)
	b.AddRule(tt.TwoInARow, 5).Who = tt.TermHolder
	return b
}

func solvedDepartment(t *testing.T) testproject.Builder {
	b := examDepartment()
	result := solveSession(t, b.Project, solver.Options{})
	if result.Cost.Hard != 0 || len(result.Choices.Duties) == 0 {
		t.Fatalf("the session costs %v, with %d duties", result.Cost, len(result.Choices.Duties))
	}
	b.Timetable, b.Choices = result.Timetable, result.Choices
	return b
}

func TestAnExamIsSplitUnevenlyOverFewNearRooms(t *testing.T) {
	b := newSession([]int{9})
	for name, seats := range map[string]int{"A": 60, "B": 42, "C": 30, "D": 10, "Far": 70} {
		b.Room(name, seats)
	}
	b.Building("Main", "A", "B", "C", "D")
	b.Building("Annex", "Far")
	exam := b.Section("BIG", "1").Size(110).Meeting(1)
	b.AddRule(tt.FewRooms, 1)
	for weight, rooms := range map[tt.Weight]int{tt.Off: 2, 5: 3} {
		p := b.Clone()
		p.AddRule(tt.NearRooms, weight)
		if result := solveSession(t, p, solver.Options{}); result.Cost != (tt.Cost{Soft: rooms - 1}) {
			t.Errorf("with near rooms at %d it costs %v in %v, want %d rooms", weight, result.Cost, result.Timetable[exam].Rooms, rooms)
		}
	}
}

func TestAnOverFullSessionLeavesTheFewestOut(t *testing.T) {
	b := examDepartment()
	for n := range 5 {
		b.Section(fmt.Sprint("X", n), "1").Terms("T0").Size(10)
	}
	result := solveSession(t, b.Project, solver.Options{})
	if report := tt.Score(b.With(result.Choices), result.Timetable); len(report.Unplaced) != 2 || report.Cost.Hard != 2 {
		t.Errorf("ten exams of a term in eight sittings give %v", report.ByRule)
	}
}

func TestExamsGoWhereThereAreInvigilators(t *testing.T) {
	b := newSession([]int{9}, []int{9}, []int{9})
	b.Week.Sittings[1].Cost, b.Week.Sittings[2].Cost = 5, 5
	for n := range 6 {
		b.Room(fmt.Sprint("R", n), 30)
		b.Section(fmt.Sprint("E", n), "1").Size(20)
	}
	b.Instructor("Ada")
	b.Instructor("Bob")
	b.Invigilation.PerRoom = 1
	b.UseChoiceRules(nil)
	if result := solveSession(t, b.Project, solver.Options{}); result.Cost != (tt.Cost{Soft: 20}) || len(result.Choices.Duties) != 6 {
		t.Errorf("it costs %v with %d duties", result.Cost, len(result.Choices.Duties))
	}
}

func TestInvigilatorsAloneLeaveTheExams(t *testing.T) {
	for _, kind := range []tt.RuleKind{tt.InstructorPresent, tt.InstructorFree} {
		b := examDepartment()
		for n := range 4 {
			b.Instructor(fmt.Sprint("Assistant ", n))
		}
		b.AddRule(kind, tt.Hard)
		b.Timetable = solveSession(t, b.Project, solver.Options{KeepStaff: true}).Timetable
		result := solveSession(t, b.Project, solver.Options{Only: []tt.MeetingID{}})
		report := tt.Score(b.With(result.Choices), result.Timetable)
		if !maps.EqualFunc(result.Timetable, b.Timetable, tt.Placement.Same) || report.Cost.Hard+report.ByRule[tt.FairDuties] != 0 {
			t.Errorf("with %s: %v", kind, report.ByRule)
		}
	}
}

func TestRepairOfASessionChangesLittle(t *testing.T) {
	b := solvedDepartment(t)
	repair := func() *solver.Result {
		result, err := solver.Repair(t.Context(), b.Project, solver.Options{})
		if err != nil || result.Cost.Hard != 0 {
			t.Fatal(result, err)
		}
		return result
	}
	changes := func(result *solver.Result) (moved, lost int) {
		for id, at := range b.Timetable {
			if now := result.Timetable[id]; now.Day != at.Day || now.Start != at.Start {
				moved++
			}
		}
		return moved, len(slices.DeleteFunc(slices.Clone(b.Choices.Duties), func(duty tt.Duty) bool { return slices.Contains(result.Choices.Duties, duty) }))
	}
	if moved, lost := changes(repair()); moved+lost > 0 {
		t.Errorf("a sound session had %d exams moved and %d duties changed", moved, lost)
	}
	at := b.Timetable[tt.MeetingID{Section: b.Sections[0].ID, Number: 1}]
	b.Exclude(b.Sections[0].Course.Holder(), tt.Forbidden, at.Day, at.Start, at.Start)
	if moved, lost := changes(repair()); moved != 1 || lost > 2 {
		t.Errorf("one forbidden sitting moved %d exams and changed %d duties", moved, lost)
	}
}

func TestSessionsAreRepeatableAndOtherMethodsRefuseThem(t *testing.T) {
	p := examDepartment().Project
	first, second := solveSession(t, p, solver.Options{Threads: 2}), solveSession(t, p, solver.Options{Threads: 2})
	if !reflect.DeepEqual(first.Timetable, second.Timetable) || !reflect.DeepEqual(first.Choices, second.Choices) {
		t.Error("two runs with one seed differ")
	}
	for _, method := range solver.Methods()[1:] {
		if _, err := solver.Solve(t.Context(), p, solver.Options{Method: method.Name}); err == nil || !strings.Contains(err.Error(), method.Name) {
			t.Errorf("%s: %v", method.Name, err)
		}
	}
}

func withoutDuties(p *tt.Project) *tt.Index {
	p = p.Clone()
	p.Rules = slices.DeleteFunc(p.Rules, func(rule tt.Rule) bool { return rule.Kind.NeedsSittings() && rule.Kind.Info().Subject.IsChoice() })
	return tt.NewIndex(p)
}

// On random sessions: locks hold, nothing that is solved is called impossible, and advice costs what it says.
func TestRandomSessions(t *testing.T) {
	for seed := range uint64(75) {
		p := testproject.RandomSession(seed)
		if seed%3 == 0 {
			p = testproject.VariedSession(seed)
		}
		result, x, plain := solveSession(t, p, solver.Options{Iterations: 12}), tt.NewIndex(p), withoutDuties(p)
		repaired, _ := solver.Repair(t.Context(), p, solver.Options{})
		for id, at := range p.Timetable {
			if meeting := x.Meeting(id); meeting != nil && at.Locked {
				if at, fits := x.Fit(meeting, at); fits && (!result.Timetable[id].Same(at) || !repaired.Timetable[id].Same(at)) {
					t.Errorf("seed %d: a locked exam moved", seed)
				}
			}
		}
		if d := solver.Diagnose(x); d.Verdict == solver.Impossible && min(result.Cost.Hard, repaired.Cost.Hard) == 0 {
			t.Errorf("seed %d: solved, but %s", seed, d.Findings[0].Message)
		}
		id, now := x.Meetings[0].ID, plain.Cost(p.Timetable)
		changeOf := func(after tt.Timetable) tt.Cost {
			cost := plain.Cost(after)
			return tt.Cost{Hard: cost.Hard - now.Hard, Soft: cost.Soft - now.Soft}
		}
		for _, target := range solver.NewAdvisor(x, p.Timetable).Targets(id) {
			after := p.Timetable.Clone()
			if after[id] = target.Placement(); changeOf(after) != target.Change {
				t.Fatalf("seed %d: the target %v changes the cost by %v", seed, target, changeOf(after))
			}
		}
		for _, s := range solver.Suggest(t.Context(), x, solver.Wish{Meetings: []tt.MeetingID{id}}) {
			if s.Moves[0].Meeting != id || s.Change.Hard > 0 || s.Change != changeOf(s.Applied(p.Timetable)) {
				t.Fatalf("seed %d: the suggestion %v is wrong", seed, s.Moves)
			}
		}
	}
}

func TestADraggedExamFindsItsRooms(t *testing.T) {
	b := newSession([]int{9, 14})
	b.Room("A", 60)
	b.Room("B", 42)
	b.Room("C", 30)
	b.Room("Hall", 120)
	big := b.Section("BIG", "1").Size(110).Place(1, 0, 0, "Hall").Meeting(1)
	b.Section("OTHER", "1").Size(115).Place(1, 0, 1, "Hall")
	targets := solver.NewAdvisor(tt.NewIndex(b.Project), b.Timetable).Targets(big)
	if len(targets) != 2 || len(targets[0].Rooms) != 1 || len(targets[1].Rooms) != 3 || targets[1].Change != (tt.Cost{}) {
		t.Errorf("the targets are %v", targets)
	}
}

func TestASuggestionSwapsTwoExams(t *testing.T) {
	b := newSession([]int{9, 14})
	first := b.Section("A", "1").Terms("T").Place(1, 0, 0).Meeting(1)
	b.Section("B", "1").Terms("T").Place(1, 0, 1)
	suggestions := solver.Suggest(t.Context(), tt.NewIndex(b.Project), solver.Wish{Meetings: []tt.MeetingID{first}, At: &solver.Slot{Start: 1}})
	if len(suggestions) != 1 || len(suggestions[0].Moves) != 2 {
		t.Errorf("the suggestions are %v", suggestions)
	}
}

func TestCausesAndRemediesInASession(t *testing.T) {
	exams := func(b testproject.Builder, count, size int, terms ...string) (ids []tt.MeetingID) {
		for n := range count {
			ids = append(ids, b.Section(fmt.Sprint("E", n), "1").Size(size).Terms(terms...).Meeting(1))
		}
		return ids
	}
	invigilate := func(b testproject.Builder, perRoom int) {
		b.Instructor("Ada")
		b.Instructors[0].MostDuties, b.Invigilation.PerRoom = tt.Some(2), perRoom
		b.UseChoiceRules(nil)
	}
	for _, c := range []struct {
		build         func(b testproject.Builder)
		cause, remedy string
	}{
		{func(b testproject.Builder) { b.Section("LONG", "1").Minutes(150) },
			"LONG takes 150 minutes, but the longest sitting has 120.", "Lengthen the sitting on Mon 3 May 09:00–11:00 to 150 minutes"},
		{func(b testproject.Builder) { exams(b, 1, 140) },
			"E0 has 140 students, but all the rooms open to it together seat 102.", "Add a room with 140 seats"},
		{func(b testproject.Builder) { b.Section("WHOLE", "1").Size(70).Data().SplitOver = 1 },
			"WHOLE has 70 students and may use one room, but the largest open to it seats 60.", "Let WHOLE use as many rooms as needed"},
		{func(b testproject.Builder) { exams(b, 4, 10, "T") },
			"T has 4 exams, but the session has only 3 sittings.", "Add a day of sittings: Wed 5 May"},
		{func(b testproject.Builder) { exams(b, 7, 10) },
			"The exams need 7 rooms in all, but the sittings have 6 between them.", "Let exams share rooms"},
		{func(b testproject.Builder) { exams(b, 4, 90) },
			"The exams need 360 seats in all, but the rooms have 306 over all the sittings.", "Add a day of sittings: Wed 5 May"},
		{func(b testproject.Builder) { exams(b, 3, 10); invigilate(b, 1) },
			"The exams need at least 3 duties of invigilators, but the instructors can do 2.", "Raise each invigilator's most duties by 1"},
		{func(b testproject.Builder) { exams(b, 1, 10); invigilate(b, 2) },
			"E0 needs more invigilators than are free in any sitting open to it.", "Ask for 1 invigilator in a room"},
		{func(b testproject.Builder) { b.Section("LAB", "1").Features("computers") },
			"LAB needs computers, and no such room is open to it.", "Let LAB do without computers"},
		{func(b testproject.Builder) { b.Section("P", "1").Preset(1, 1, 1, "") },
			"P has no sitting that keeps the preset of P.", "Remove the preset of P"},
		{func(b testproject.Builder) {
			ids := exams(b, 4, 10)
			b.AddRule(tt.Before, tt.Hard).Scope.Meetings = ids
		},
			"No two of E0, E1, E2 and E3 can share a sitting, but only 3 sittings can hold them.", "Add a day of sittings: Wed 5 May"},
		{func(b testproject.Builder) {
			ids := exams(b, 2, 10, "T")
			b.AddRule(tt.SameStart, tt.Hard).Scope.Meetings = ids
		},
			"There is no way to place E0 and E1 while keeping T free of clashes and", "Make"},
	} {
		b := newSession([]int{9, 14}, []int{9})
		b.Room("A", 60)
		b.Room("B", 42)
		c.build(b)
		x := tt.NewIndex(b.Project)
		d := solver.Diagnose(x)
		if len(d.Findings) != 1 || !strings.HasPrefix(d.Findings[0].Message, c.cause) {
			t.Errorf("found %+v, want %q", d.Findings, c.cause)
			continue
		}
		remedies := solver.Relax(t.Context(), x, d.Findings[0])
		if !slices.ContainsFunc(remedies, func(r solver.Relaxation) bool { return r.Complete && strings.HasPrefix(r.Label, c.remedy) }) {
			t.Errorf("for %q the remedies are %+v, want %q", c.cause, remedies, c.remedy)
		}
	}
	if d := solver.Investigate(t.Context(), tt.NewIndex(examDepartment().Project), time.Minute); d.Verdict != solver.Possible {
		t.Errorf("a session that can be solved gives %+v", d)
	}
}
