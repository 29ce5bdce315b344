package solver_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestACampusOnStandardTimesIsSolved(t *testing.T) {
	for _, campus := range []testproject.StandardCampus{{Courses: 120, Seed: 1}, {Courses: 120, Seed: 2, Alternatives: true}} {
		p := campus.Project()
		if cost := validIndex(t, p).Cost(p.Timetable); cost.Hard > 0 {
			t.Fatalf("%+v hides a timetable of cost %v", campus, cost)
		}
		p.Timetable = nil
		if result := mustSolve(t, p, solver.Options{Iterations: 5000, Threads: 1}); result.Cost != (timetable.Cost{}) {
			t.Errorf("%+v: the cost is %v", campus, result.Cost)
		}
	}
}

func TestSolvingOffTheGridKeepsLocksAndRepeats(t *testing.T) {
	for seed := range uint64(40) {
		p := testproject.RandomOffGrid(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		x, options := timetable.NewIndex(p), solver.Options{Iterations: 30, Threads: 2, Seed: seed}
		if seed%4 == 0 && len(x.Meetings) > 0 {
			options.Only = []timetable.MeetingID{x.Meetings[0].ID}
		}
		result, again := mustSolve(t, p, options), mustSolve(t, p, options)
		for _, meeting := range x.Meetings {
			was, placed := p.Timetable[meeting.ID]
			was, fits := x.Fit(&meeting, was)
			stays := placed && fits && (was.Locked || options.Only != nil && meeting.ID != options.Only[0])
			if now := result.Timetable[meeting.ID]; stays && !now.Same(was) || !now.Same(again.Timetable[meeting.ID]) {
				t.Fatalf("seed %d: %v went from %v to %v, and then to %v", seed, meeting.ID, was, now, again.Timetable[meeting.ID])
			}
		}
		if last := result.Curve; len(last) > 0 && last[len(last)-1].Cost != result.Cost {
			t.Errorf("seed %d: the search reckoned %v, and the plain scorer %v", seed, last[len(last)-1].Cost, result.Cost)
		}
	}
}

func TestSolvingOffTheGridFindsTheBestOfATinyProject(t *testing.T) {
	compared := 0
	for seed := range uint64(60) {
		p := tinyOffGrid(seed)
		best := timetable.Cost{Hard: 1}
		everySound(validIndex(t, p), func(_ timetable.Timetable, cost timetable.Cost) {
			if cost.Less(best) {
				best = cost
			}
		})
		if best.Hard > 0 {
			continue
		}
		compared++
		if got := mustSolve(t, p, solver.Options{Iterations: 600, Threads: 1}).Cost; got != best {
			t.Errorf("seed %d: the cost is %v, want %v", seed, got, best)
		}
	}
	if compared < 12 {
		t.Errorf("only %d projects have a timetable", compared)
	}
}

func TestDiagnosisOffTheGridAgreesWithBruteForce(t *testing.T) {
	verdicts := map[solver.Verdict]int{}
	for seed := range uint64(160) {
		p := tinyOffGrid(seed)
		x, want := validIndex(t, p), solver.Impossible
		everySound(x, func(timetable.Timetable, timetable.Cost) { want = solver.Possible })
		if d := solver.Investigate(t.Context(), x, ample); d.Verdict != want {
			t.Errorf("seed %d: verdict %d, want %d: %+v", seed, d.Verdict, want, d.Findings)
		}
		verdicts[want]++
	}
	if verdicts[solver.Possible] < 30 || verdicts[solver.Impossible] < 30 {
		t.Errorf("the projects are too one-sided: %v", verdicts)
	}
}

// Any timetable is sound once the rules that it breaks are off, so then nothing may be found.
func TestNoFalseAlarmOffTheGrid(t *testing.T) {
	checked := 0
	for seed := range uint64(150) {
		p := testproject.RandomOffGrid(seed)
		p.Timetable = mustSolve(t, p, solver.Options{Iterations: 5, Threads: 1}).Timetable
		for _, v := range timetable.Score(p, p.Timetable).Violations {
			if i := slices.IndexFunc(p.Rules, func(rule timetable.Rule) bool { return rule.ID == v.Rule }); i >= 0 && v.Hard {
				p.Rules[i].Weight = 1
			}
		}
		if x := timetable.NewIndex(p); x.Cost(p.Timetable).Hard == 0 {
			if checked++; solver.Diagnose(x).Verdict == solver.Impossible {
				t.Errorf("seed %d: %+v", seed, solver.Diagnose(x).Findings)
			}
		}
	}
	if checked < 20 {
		t.Errorf("only %d projects had a timetable", checked)
	}
}

// exactUpheaval is what repair lowers, in order.
func exactUpheaval(x *timetable.Index, t timetable.Timetable, cost timetable.Cost) []int {
	retimed, moved := 0, 0
	for id, was := range x.Project.Timetable {
		was, fits := x.Fit(x.Meeting(id), was)
		if now := t[id]; fits && !now.Same(was) {
			if moved++; now.Day != was.Day || now.Start != was.Start || now.Exact != was.Exact {
				retimed++
			}
		}
	}
	return []int{cost.Hard, retimed, moved}
}

func TestRepairOffTheGridAgreesWithBruteForce(t *testing.T) {
	compared := 0
	for seed := range uint64(160) {
		p := tinyOffGrid(seed)
		x := validIndex(t, p)
		var best []int
		everySound(x, func(sound timetable.Timetable, cost timetable.Cost) {
			if own := exactUpheaval(x, sound, cost); best == nil || slices.Compare(own, best) < 0 {
				best = own
			}
		})
		if best == nil || len(p.Timetable) == 0 {
			continue
		}
		compared++
		result := repaired(t, p, solver.Options{})
		if got := exactUpheaval(x, result.Timetable, result.Cost); !slices.Equal(got, best) {
			t.Errorf("seed %d: the hard violations, new times and moves are %v, want %v", seed, got, best)
		}
	}
	if compared < 30 {
		t.Errorf("only %d projects could be repaired", compared)
	}
}

func TestRepairOffTheGridChangesARoomFirstAndThenTakesTheNearestTime(t *testing.T) {
	b := college()
	closing, other := b.Room("Closing", 30), b.Room("Other", 30)
	id := b.Section("A", "1").Standard("Usual").Instructors("Ada").PlaceAt(1, "Tue/Thu 10:30-11:45", "Closing").Meeting(1)
	b.ExcludeExactly(closing.Holder(), timetable.Forbidden, "Thu 11:30-12:00 3-4")
	if at := repaired(t, b.Project, solver.Options{}).Timetable[id]; at.Exact != b.Time("Tue/Thu 10:30-11:45") || at.Rooms[0] != other {
		t.Errorf("with its room closed it went to %+v", at)
	}
	b.ExcludeExactly(b.Instructor("Ada").Holder(), timetable.Forbidden, "Tue 11:40-12:00")
	if at := repaired(t, b.Project, solver.Options{}).Timetable[id]; at.Exact != b.Time("Tue/Thu 09:00-10:15") || at.Rooms[0] != closing {
		t.Errorf("with its instructor away it went to %+v", at)
	}
}

func TestRepairLeavesAMeetingAtItsOddMinute(t *testing.T) {
	b := testproject.New()
	odd := b.Section("A", "1").Instructors("Ada").Meeting(1)
	clashing := b.Section("B", "1").Instructors("Ada", "Bo").Place(1, 0, 1).Meeting(1)
	b.Section("C", "1").Instructors("Bo").Place(1, 0, 1)
	x := timetable.NewIndex(b.Project)
	b.Timetable[odd] = x.PlaceAt(x.Meeting(odd), 0, b.Week.Periods[0].Start+25)
	if result := repaired(t, b.Project, solver.Options{}); result.Cost.Hard > 0 || !result.Timetable[odd].Same(b.Timetable[odd]) || result.Timetable[clashing].Start != 2 {
		t.Errorf("the timetable became %+v", result.Timetable)
	}
}

func TestTheUsualCausesOffTheGridAreNamedWithRemedies(t *testing.T) {
	sections := func(b testproject.Builder, n int, fill func(testproject.Section)) {
		for i := range n {
			fill(b.Section(fmt.Sprint("C", i), "1").Standard("Usual"))
		}
	}
	for _, c := range []struct {
		plant         func(testproject.Builder)
		cause, remedy string
	}{
		{func(b testproject.Builder) {
			sections(b, 1, func(s testproject.Section) {
				s.Instructors("Ada").Data().OnlyTimes = []timetable.TimePattern{{Days: timetable.DaysOf(1, 3)}}
			})
			b.ExcludeExactly(b.Instructor("Ada").Holder(), timetable.Forbidden, "Thu 10:10-14:05")
		}, "C0 has no standard time left: it may take only 3 of them, and Ada is not free Thu 10:10–14:05.", "Let C0 take any standard time"},
		{func(b testproject.Builder) {
			sections(b, 6, func(s testproject.Section) { s.Instructors("Ada") })
			b.ExcludeExactly(b.Instructor("Ada").Holder(), timetable.Forbidden, "Fri 09:40-09:55")
		}, "Ada teaches 6 sections, but the free standard times hold at most 5 without a clash", "Make Ada free Fri 09:40–09:55"},
		{func(b testproject.Builder) { sections(b, 7, func(s testproject.Section) { s.Instructors("Ada") }) },
			"Ada teaches 7 sections, but the free standard times hold at most 6", "to the standard times “Usual”"},
		{func(b testproject.Builder) {
			b.Room("Small", 10)
			b.Room("Hall 1", 90)
			b.Room("Hall 2", 90)
			sections(b, 13, func(s testproject.Section) { s.Size(50) })
		}, "Too few rooms at the standard times: 13 sections need the 2 rooms with 90 seats, with space for at most 12", "Add a room with 50 seats"},
		{func(b testproject.Builder) {
			b.Room("Hall", 90)
			sections(b, 20, func(s testproject.Section) { s.Size(50) })
		}, "20 sections need Hall, with space for at most 6", "Add 3 rooms with 50 seats"},
		{func(b testproject.Builder) {
			small := b.Room("Small", 10)
			b.Room("Hall", 90)
			sections(b, 1, func(s testproject.Section) { s.Size(50).Data().Rooms = []timetable.CostedRoom{{Room: small}} })
		}, "too few of the rooms that it lists will do: Small", "Let C0 use any room that fits"},
	} {
		b := college()
		c.plant(b)
		x := validIndex(t, b.Project)
		d := solver.Diagnose(x)
		if len(d.Findings) != 1 || !strings.Contains(d.Findings[0].Message, c.cause) {
			t.Errorf("want %q, got %+v", c.cause, d.Findings)
			continue
		}
		offers := solver.Relax(t.Context(), x, d.Findings[0])
		if !slices.ContainsFunc(offers, func(r solver.Relaxation) bool { return r.Complete && strings.Contains(r.Label, c.remedy) }) {
			t.Errorf("%q: want %q among %+v", c.cause, c.remedy, offers)
		}
	}
}

func TestAnOverloadOffTheGridStaysLocal(t *testing.T) {
	p := testproject.StandardCampus{Courses: 80, Seed: 3}.Project()
	overloaded, sound := p.Instructors[0].ID, p.Timetable
	for i := range 45 {
		p.Sections[i].Instructors = []timetable.InstructorID{overloaded}
	}
	for _, mend := range []bool{false, true} {
		var result *solver.Result
		if p.Timetable = sound; mend {
			result = repaired(t, p, solver.Options{})
		} else {
			result = mustSolve(t, p, solver.Options{Iterations: 2000, Threads: 1})
		}
		x := timetable.NewIndex(p)
		report, advisor := x.Score(result.Timetable), solver.NewAdvisor(x, result.Timetable)
		for _, id := range report.Unplaced {
			fits := slices.ContainsFunc(advisor.Targets(id), func(target solver.Target) bool { return target.Change.Hard < 0 })
			if fits || x.Section(id.Section).Instructors[0] != overloaded {
				t.Errorf("repairing %v: %s is left out", mend, x.MeetingName(id))
			}
		}
		// Repair puts what finds no place back in its old one, where that is no worse.
		spreads := slices.ContainsFunc(report.Violations, func(v timetable.Violation) bool { return !mend || v.Holder != overloaded.Holder() })
		if len(report.Unplaced) == 0 || spreads {
			t.Errorf("repairing %v: %d are left out, and the violations are %v", mend, len(report.Unplaced), report.Violations)
		}
	}
}

func TestOffTheGridEveryStageStopsWhenCancelled(t *testing.T) {
	p := testproject.StandardCampus{Courses: 300, Alternatives: true}.Project()
	for i := range 60 {
		p.Sections[i].Instructors = p.Sections[0].Instructors
	}
	ctx, cancel := context.WithCancel(t.Context())
	options := solver.Options{Iterations: 1 << 40, Threads: 1, OnProgress: func(solver.Progress) { cancel() }}
	defer cancel()
	if result, err := solver.Solve(ctx, p, options); err != nil || len(result.Timetable) == 0 {
		t.Fatal(result, err)
	}
	if result, err := solver.Repair(ctx, p, solver.Options{}); err != nil || len(result.Timetable) == 0 {
		t.Fatal(result, err)
	}
}

func TestTargetsOffTheGridCostWhatThePlainScorerSays(t *testing.T) {
	for seed := range uint64(120) {
		p := testproject.RandomOffGrid(seed)
		if seed%3 == 0 {
			p = testproject.Random(seed)
		}
		x, placements := timetable.NewIndex(p), testproject.RandomTimetable(p, seed)
		meeting, now, advisor := &x.Meetings[int(seed)%len(x.Meetings)], x.Cost(placements), solver.NewAdvisor(x, placements)
		targets := advisor.Targets(meeting.ID)
		for _, option := range x.Options(meeting) {
			if !slices.ContainsFunc(targets, func(own solver.Target) bool { own.Rooms = nil; return own.Placement().Same(option.Placement) }) {
				t.Fatalf("seed %d: there is no target for %+v", seed, option)
			}
		}
		for minutes := timetable.Clock(7); minutes < 200 && p.Week.Timed(); minutes += 45 {
			if typed, fits := advisor.Price(meeting.ID, x.PlaceAt(meeting, 0, p.Week.Periods[0].Start+minutes)); fits {
				targets = append(targets, typed)
			}
		}
		for _, target := range targets {
			moved := placements.Clone()
			moved[meeting.ID] = target.Placement()
			if got, want := x.Cost(moved), (timetable.Cost{Hard: now.Hard + target.Change.Hard, Soft: now.Soft + target.Change.Soft}); got != want {
				t.Fatalf("seed %d: %+v leads to %v, not %v", seed, target, got, want)
			}
		}
	}
}

func TestASuggestionMovesWholeSectionsToTheTimeWishedFor(t *testing.T) {
	b := college()
	first := b.Section("A", "1").Standard("Usual").Instructors("Ada").PlaceAt(1, "Mon/Wed/Fri 09:00-09:50").Meeting(1)
	b.Section("B", "1").Standard("Usual").Instructors("Ada").PlaceAt(1, "Tue/Thu 09:00-10:15")
	ordinary := b.Section("C", "1").Instructors("Bo").Place(1, 0, 0).Meeting(1)
	x, wanted := validIndex(t, b.Project), b.Time("Tue/Thu 09:00-10:15")
	for _, slot := range []solver.Slot{{Exact: wanted}, {Day: 3, Start: b.Week.Place(wanted).Start}} {
		got := solver.Suggest(t.Context(), x, solver.Wish{Meetings: []timetable.MeetingID{first}, At: &slot})
		if len(got) != 1 || len(got[0].Moves) != 2 || got[0].Moves[0].To.Exact != wanted || x.Cost(got[0].Applied(b.Timetable)).Hard > 0 {
			t.Errorf("for %+v got %+v", slot, got)
		}
	}
	typed := b.Time("Wed 10:05-10:55")
	if got := solver.Suggest(t.Context(), x, solver.Wish{Meetings: []timetable.MeetingID{ordinary}, At: &solver.Slot{Exact: typed}}); len(got) != 1 || got[0].Moves[0].To.Exact != typed {
		t.Errorf("for a typed time got %+v", got)
	}
}

func TestAPapersMethodSaysWhyItCannotLeaveTheGrid(t *testing.T) {
	standard := college()
	standard.Section("A", "1").Standard("Usual")
	odd := testproject.New()
	id := odd.Section("B", "1").Instructors("Ada").Meeting(1)
	x := timetable.NewIndex(odd.Project)
	at := x.PlaceAt(x.Meeting(id), 0, odd.Week.Periods[0].Start+25)
	for _, method := range solver.Methods()[1:] {
		options := solver.Options{Method: method.Name, Iterations: 1, Threads: 1}
		if _, err := solver.Solve(t.Context(), standard.Project, options); err == nil || !strings.Contains(err.Error(), "A meets at standard times. Use the method memetic") {
			t.Errorf("%s: %v", method.Name, err)
		}
		at.Locked = true
		odd.Timetable[id] = at
		if _, err := solver.Solve(t.Context(), odd.Project, options); err == nil || !strings.Contains(err.Error(), "B must stay at Mon") {
			t.Errorf("%s: %v", method.Name, err)
		}
		at.Locked = false
		odd.Timetable[id] = at
		if result := mustSolve(t, odd.Project, options); result.Cost.Hard > 0 {
			t.Errorf("%s: the cost is %v", method.Name, result.Cost)
		}
	}
}

func TestAMeetingsOwnInstructorsHoldOnTheGrid(t *testing.T) {
	b := testproject.Bare(2, 1)
	b.UseRuleSet(timetable.DepartmentWeek)
	section := b.Section("A", "1+1").Instructors("Ada", "Bo")
	for i, name := range []string{"Ada", "Bo"} {
		section.Data().Meetings[i].Instructors = timetable.NewInstructorSet(b.Instructor(name))
		b.Exclude(b.Instructor(name).Holder(), timetable.Forbidden, i, 0, 0)
	}
	if d := solver.Diagnose(validIndex(t, b.Project)); d.Verdict == solver.Impossible {
		t.Errorf("the findings are %+v", d.Findings)
	}
	if result := mustSolve(t, b.Project, solver.Options{Iterations: 10, Threads: 1}); result.Cost.Hard > 0 || result.Timetable[section.Meeting(1)].Day != 1 {
		t.Errorf("the timetable is %+v", result.Timetable)
	}
}
