package solver_test

import (
	"context"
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

func crowdOf(prefix string, n int) (codes []string) {
	for i := range n {
		codes = append(codes, fmt.Sprint(prefix, i))
	}
	return codes
}

// asking is a day of so many plain periods with the usual hard rules, and what build adds.
func asking(periods int, build func(b testproject.Builder)) *tt.Project {
	b := testproject.Bare(1, periods)
	for _, kind := range []tt.RuleKind{tt.StudentClash, tt.InstructorClash, tt.RoomClash, tt.RoomFit, tt.KeepExclusion} {
		b.AddRule(kind, tt.Hard)
	}
	build(b)
	b.UseChoiceRules(nil)
	return b.Project
}

type solving func(context.Context, *tt.Project, solver.Options) (*solver.Result, error)

// withStudents returns the index of the project with the result adopted, and its report.
func withStudents(t *testing.T, solve solving, p *tt.Project, options solver.Options) (*tt.Index, tt.Report) {
	t.Helper()
	if err := tt.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	if options.Iterations == 0 {
		options.Iterations, options.Threads = 300, 1
	}
	result, err := solve(context.Background(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	after := p.With(result.Choices)
	after.Timetable = result.Timetable
	x := tt.NewIndex(after)
	return x, x.Score(result.Timetable)
}

func TestTimesAndSectionsAreChosenTogether(t *testing.T) {
	p := asking(3, func(b testproject.Builder) {
		for _, name := range []string{"1", "2"} {
			lecture := b.Section("CHM-"+name, "1").Limit(6).Instructors("Ode")
			b.Section("CHM-L"+name, "1").Part("lab").GoesWith(lecture).Limit(6)
			b.Section("BIO-"+name, "1").Limit(6).Instructors("Pym")
		}
		b.Ask("CHM", crowdOf("S", 12)...)
		b.Ask("BIO", crowdOf("S", 12)...)
	})
	if x, report := withStudents(t, solver.Solve, p, solver.Options{}); report.Cost != (tt.Cost{}) || len(x.Project.Choices.Enrolments) != 36 {
		t.Errorf("got %v with %d enrolments", report.ByRule, len(x.Project.Choices.Enrolments))
	}
	if _, err := solver.Solve(context.Background(), p, solver.Options{Method: "tedi"}); err == nil || !strings.Contains(err.Error(), "students' requests") {
		t.Errorf("a paper's method gives %v", err)
	}
}

func TestARequestThatWouldClashStaysUnmetAndEveryClassIsPlaced(t *testing.T) {
	p := asking(2, func(b testproject.Builder) {
		for _, code := range []string{"A", "B", "C"} {
			b.Section(code, "1")
			b.Ask(code, crowdOf("S", 5)...)
		}
		for i := range 5 {
			b.Requests[i].Priority, b.Requests[10+i].Priority = 1, 2
		}
	})
	x, report := withStudents(t, solver.Solve, p, solver.Options{})
	if want := map[tt.RuleKind]int{tt.MeetRequests: 5, tt.FirstChoices: 5}; !maps.Equal(report.ByRule, want) || x.Enrolled(p.Sections[1].ID) != 0 {
		t.Errorf("got %v, want %v, all in the course without a priority", report.ByRule, want)
	}
}

func TestScarceSeatsGoByPriorityAndTheRestTakeTheirAlternative(t *testing.T) {
	p := asking(2, func(b testproject.Builder) {
		b.Section("A-1", "1").Limit(3)
		b.Section("B-1", "1")
		b.Ask("A", crowdOf("S", 8)...)
		for i := range b.Requests {
			b.Requests[i].Priority, b.Requests[i].Alternative = 8-i, b.Course("B")
		}
	})
	x, report := withStudents(t, solver.Solve, p, solver.Options{})
	for i := range p.Requests {
		if gotOwn := x.Met(&p.Requests[i]) == p.Requests[i].Course; gotOwn != (i >= 5) || report.Cost.Hard > 0 {
			t.Errorf("priority %d got its course: %t, with %v", p.Requests[i].Priority, gotOwn, report.ByRule)
		}
	}
}

func TestASectionWithoutALimitFillsItsRoomAndNoMore(t *testing.T) {
	for _, size := range []int{0, 4} {
		p := asking(1, func(b testproject.Builder) {
			b.Room("Small", 4)
			b.Room("Large", 9)
			b.Section("A-1", "1").Size(size)
			b.Ask("A", crowdOf("S", 12)...)
		})
		if _, report := withStudents(t, solver.Solve, p, solver.Options{}); !maps.Equal(report.ByRule, map[tt.RuleKind]int{tt.MeetRequests: 3}) {
			t.Errorf("size %d gives %v, want 3 unmet", size, report.ByRule)
		}
	}
}

func TestSectionsAreKeptEvenAndCohortsTogether(t *testing.T) {
	p := asking(3, func(b testproject.Builder) {
		for _, name := range []string{"1", "2", "3"} {
			b.Section("A-"+name, "1")
		}
		b.Ask("A", crowdOf("S", 18)...)
		for i := range b.Students {
			b.Students[i].Term = b.Term(fmt.Sprint("T", i%3)).Term
		}
		b.Sections[2].KeptFor = []tt.TermID{b.Students[0].Term}
		b.AddRule(tt.EvenSections, 2).Limit = 0
		b.AddRule(tt.CohortsTogether, 1)
	})
	if _, report := withStudents(t, solver.Solve, p, solver.Options{Iterations: 2000, Threads: 1}); report.Cost != (tt.Cost{}) {
		t.Errorf("got %v", report.ByRule)
	}
}

func TestOtherRulesAboutStudentsHoldForChosenSections(t *testing.T) {
	p := asking(4, func(b testproject.Builder) {
		b.Section("A-1", "1").Place(1, 0, 3)
		b.Section("A-2", "1").Place(1, 0, 1)
		b.Ask("A", crowdOf("S", 6)...)
		b.AddRule(tt.LastPeriod, 1).Who = tt.StudentHolder
	})
	x, report := withStudents(t, solver.Solve, p, solver.Options{Only: []tt.MeetingID{}})
	if report.Cost != (tt.Cost{}) || !maps.EqualFunc(x.Project.Timetable, p.Timetable, tt.Placement.Same) {
		t.Errorf("got %v in %v", report.ByRule, x.Project.Timetable)
	}
}

// dragged has A/1 moved onto B/1, which three of its six students take.
func dragged(seatsInOther int) *tt.Project {
	return asking(3, func(b testproject.Builder) {
		students := crowdOf("S", 8)
		b.Section("A-1", "1").Limit(6).Place(1, 0, 0).Chosen(students[:6]...)
		b.Section("A-2", "1").Limit(seatsInOther).Place(1, 0, 1).Chosen(students[6:]...)
		b.Section("B-1", "1").Place(1, 0, 0).Chosen(students[:3]...)
		b.Ask("A", students...)
		b.Ask("B", students[:3]...)
	})
}

func TestRepairMovesFewStudentsBeforeItMovesAClass(t *testing.T) {
	for seats, want := range map[int][2]int{6: {0, 3}, 3: {0, 5}, 2: {1, 0}} {
		p := dragged(seats)
		x, report := withStudents(t, solver.Repair, p, solver.Options{})
		var got [2]int
		for id, at := range x.Project.Timetable {
			if !at.Same(p.Timetable[id]) {
				got[0]++
			}
		}
		for _, enrolment := range p.Choices.Enrolments {
			if !x.IsChosen(enrolment) {
				got[1]++
			}
		}
		if got != want || report.Cost.Hard > 0 {
			t.Errorf("with %d seats it moves %v classes and students, leaving %v; want %v", seats, got, report.ByRule, want)
		}
	}
}

func TestAPlacerTellsWhatAMoveOrASeatWouldDo(t *testing.T) {
	p := dragged(2)
	placer, first := solver.NewPlacer(tt.NewIndex(p)), tt.MeetingID{Section: p.Sections[0].ID, Number: 1}
	for _, c := range []struct {
		got  solver.Placing
		want [3]int
	}{
		{placer.Place(), [3]int{1, 0, 5}}, {placer.PlaceAfter(tt.Timetable{first: {Start: 2}}), [3]int{}}, {placer.AsItIs(), [3]int{0, 3, 0}},
		{solver.NewPlacer(tt.NewIndex(dragged(5))).Place(), [3]int{0, 0, 3}},
	} {
		if got := [3]int{c.got.Unmet, c.got.Clashing, c.got.Moved}; got != c.want {
			t.Errorf("got %v unmet, clashing and moved, want %v", got, c.want)
		}
	}
	if first, again := placer.Place().Choices(), placer.Place().Choices(); !reflect.DeepEqual(first, again) {
		t.Errorf("it gives %v, and then %v", first, again)
	}
}

func TestRandomRequestsAreMetWholeOrNotAtAll(t *testing.T) {
	for seed := range uint64(48) {
		p := testproject.WithChoices(testproject.RandomOffGrid(seed), seed)
		options := solver.Options{Iterations: 60, Threads: 1 + int(seed%2), Seed: seed, KeepStudents: seed%7 == 0}
		solve := solving(solver.Solve)
		if p.Timetable = testproject.RandomTimetable(p, seed); seed%40 == 23 {
			solve, options.Threads = solver.Repair, 1
		}
		x, _ := withStudents(t, solve, p, options)
		before := tt.NewIndex(p)
		for _, e := range p.Choices.Enrolments {
			if (options.KeepStudents || x.Student(e.Student).Pinned) && !x.IsChosen(e) {
				t.Errorf("seed %d: %v was to be kept", seed, e)
			}
		}
		for _, e := range x.Project.Choices.Enrolments {
			section, held := x.Section(e.Section), before.IsChosen(e) && (options.KeepStudents || x.Student(e.Student).Pinned)
			if !held && len(p.Requests) > 0 && (options.KeepStudents || !x.TakesWhole(e.Student, section.Course)) {
				t.Errorf("seed %d: %v is no part of a whole enrolment", seed, e)
			}
		}
		if seed%4 != 1 {
			continue
		}
		if again, _ := withStudents(t, solve, p, options); !slices.Equal(again.Project.Choices.Enrolments, x.Project.Choices.Enrolments) || !maps.EqualFunc(again.Project.Timetable, x.Project.Timetable, tt.Placement.Same) {
			t.Errorf("seed %d: the same iterations give another result", seed)
		}
	}
}

func TestProgressHasTheStudentsOfItsCost(t *testing.T) {
	p := asking(2, func(b testproject.Builder) {
		for _, code := range []string{"A", "B", "C"} {
			b.Section(code, "1")
			b.Ask(code, crowdOf("S", 5)...)
		}
	})
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	result, err := solver.Solve(ctx, p, solver.Options{Time: time.Minute, Threads: 1, OnProgress: func(progress solver.Progress) {
		if cost := tt.NewIndex(p.With(progress.Choices())).Cost(progress.Best()); cost != progress.Cost {
			t.Errorf("it reports %v for what costs %v", progress.Cost, cost)
		}
		if len(progress.Choices().Enrolments) > 0 {
			cancel()
		}
	}})
	if err != nil || result.Cost.Hard != 5 || ctx.Err() == nil {
		t.Errorf("got %v, %v", result.Cost, err)
	}
}
