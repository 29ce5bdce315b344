package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// tinyOwnTerms is a tiny project, on the grid or off it, with a department's own terms.
func tinyOwnTerms(seed uint64) *timetable.Project {
	r, b := rand.New(rand.NewPCG(seed, 16)), testproject.Builder{Project: tiny(seed)}
	if seed%3 == 0 {
		b.Project = tinyOffGrid(seed)
	}
	b.Instructors[0].Department = b.Department("D")
	testproject.WithOwnTerms(b.Project, seed)
	for i := range b.Sections {
		section := &b.Sections[i]
		section.Elective = section.Elective || seed%3 == 1 && r.IntN(4) > 0
		if len(b.Rooms) > 0 {
			b.Rooms[0].Features = append(b.Rooms[0].Features, section.Meetings[0].Features.Names()...)
			b.Rooms[0].Features = slices.Compact(slices.Sorted(slices.Values(b.Rooms[0].Features)))
		}
	}
	for i, preset := range b.Presets {
		if timetable.NewIndex(b.Project).Meeting(preset.Meeting).RoomCount == 0 {
			b.Presets[i].Room = 0
		}
	}
	if weights := []timetable.Weight{timetable.Hard, 2, timetable.Off}; seed%3 == 1 {
		b.AddRule(timetable.ElectiveClash, weights[r.IntN(3)])
		b.AddRule(timetable.TermsApart, weights[r.IntN(3)]).Scope.Terms = []timetable.TermGroup{b.Term("T0"), b.Term("T1")}
	}
	b.Timetable = testproject.RandomTimetable(b.Project, seed)
	return b.Project
}

func TestOwnTermsAgreeWithBruteForce(t *testing.T) {
	possible, impossible := 0, 0
	for seed := range uint64(240) {
		p := tinyOwnTerms(seed)
		x, cheapest := validIndex(t, p), timetable.Cost{Hard: 1}
		var mildest []int
		everySound(x, func(sound timetable.Timetable, cost timetable.Cost) {
			if own := exactUpheaval(x, sound, cost); mildest == nil || slices.Compare(own, mildest) < 0 {
				mildest = own
			}
			if cost.Less(cheapest) {
				cheapest = cost
			}
		})
		d := solver.Investigate(t.Context(), x, ample)
		if want := map[bool]solver.Verdict{true: solver.Impossible, false: solver.Possible}[mildest == nil]; d.Verdict != want {
			t.Errorf("seed %d: verdict %d, want %d: %+v", seed, d.Verdict, want, d.Findings)
			continue
		}
		if mildest == nil {
			if impossible++; impossible%4 == 0 {
				checkRemediesByBruteForce(t, x, d.Findings[0])
			}
			continue
		}
		if possible++; len(p.Timetable) > 0 {
			result := repaired(t, p, solver.Options{})
			if got := exactUpheaval(x, result.Timetable, result.Cost); !slices.Equal(got, mildest) {
				t.Errorf("seed %d: repair's hard violations, new times and moves are %v, want %v", seed, got, mildest)
			}
		}
		if got := mustSolve(t, p, solver.Options{Iterations: 300, Threads: 1}).Cost; got != cheapest {
			t.Errorf("seed %d: the cost is %v, want %v", seed, got, cheapest)
		}
	}
	if possible < 40 || impossible < 40 {
		t.Errorf("the projects are too one-sided: %d possible, %d not", possible, impossible)
	}
}

func checkRemediesByBruteForce(t *testing.T, x *timetable.Index, finding solver.Finding) {
	t.Helper()
	for _, offer := range solver.Relax(t.Context(), x, finding) {
		p, found := x.Project.Clone(), false
		if offer.Apply(p); offer.Complete && len(timetable.NewIndex(p).Meetings) <= len(x.Meetings) {
			if everySound(validIndex(t, p), func(timetable.Timetable, timetable.Cost) { found = true }); !found {
				t.Errorf("%s gives no timetable", offer.Label)
			}
		}
	}
}

func TestEveryMethodAndEveryMoveHonoursOwnTerms(t *testing.T) {
	methods := solver.Methods()
	for seed := range uint64(60) {
		p, method := testproject.RandomOffGrid(seed), methods[0]
		if seed%2 == 0 {
			p, method = testproject.Random(seed), methods[int(seed/2)%len(methods)]
		}
		testproject.WithOwnTerms(p, seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		x := validIndex(t, p)
		result := mustSolve(t, p, solver.Options{Method: method.Name, Iterations: 2, Threads: 1, Seed: seed})
		if last := result.Curve; len(last) > 0 && last[len(last)-1].Cost != x.Cost(result.Timetable) {
			t.Errorf("seed %d: %s reckoned %v, and the plain scorer %v", seed, method.Name, last[len(last)-1].Cost, x.Cost(result.Timetable))
		}
		id, now := x.Meetings[int(seed)%len(x.Meetings)].ID, x.Cost(p.Timetable)
		for _, target := range solver.NewAdvisor(x, p.Timetable).Targets(id) {
			moved := p.Timetable.Clone()
			moved[id] = target.Placement()
			if got, want := x.Cost(moved), (timetable.Cost{Hard: now.Hard + target.Change.Hard, Soft: now.Soft + target.Change.Soft}); got != want {
				t.Fatalf("seed %d: %+v leads to %v, not %v", seed, target, got, want)
			}
		}
		for _, suggestion := range solver.Suggest(t.Context(), x, solver.Wish{Meetings: []timetable.MeetingID{id}}) {
			if got := x.Cost(suggestion.Applied(p.Timetable)); got.Hard > now.Hard {
				t.Errorf("seed %d: a suggestion leads from %v to %v", seed, now, got)
			}
		}
	}
}

// physics has four years with 40 periods by day, an evening programme with 15, lab groups, electives,
// a part-timer, a board meeting and the rule for repeaters. The fourth year's electives fit only if they overlap.
func physics() testproject.Builder {
	b := testproject.New()
	for hour := timetable.Clock(18); hour < 21; hour++ {
		b.Week.Periods = append(b.Week.Periods, timetable.Period{Start: 60 * hour, End: 60*hour + 50})
	}
	for i := range 5 {
		b.Room(fmt.Sprint("Room ", i+1), 60)
	}
	b.Room("Optics lab", 30, "benches")
	n := 0
	add := func(term, meetings string) testproject.Section {
		n++
		return b.Section(fmt.Sprint("PHY", n), meetings).Size(25).Terms(term).Instructors(fmt.Sprint("Lecturer ", n%11+1))
	}
	for year, electives := range []int{0, 0, 4, 10} {
		term := fmt.Sprint("Year ", year+1)
		for _, meetings := range []string{"3", "2+2", "2+1", "2"} {
			add(term, meetings)
		}
		lab := &add(term, "2+2").Data().Meetings[1]
		lab.Kind, lab.Features = timetable.Lab, timetable.NewFeatureSet("benches")
		for _, group := range []string{"/A", "/B"} {
			add(term+group, "2").Features("benches")
		}
		for range electives {
			add(term, "3").Data().Elective = true
		}
		b.Terms[year].From, b.Terms[year].To = 9*60, 17*60+50
	}
	for _, meetings := range []string{"3", "3", "2+1", "2", "2"} {
		add("Evening", meetings)
	}
	b.Terms[4].From, b.Terms[4].To = 18*60, 20*60+50
	add("Year 3", "1").Data().Meetings[0].NoRoom = true
	department := b.Department("Physics")
	for i := range b.Instructors {
		b.Instructors[i].Department = department
	}
	b.Exclude(department.Holder(), timetable.Forbidden, 2, 5, 6)
	b.Exclusions[0].Label = "Board meeting"
	b.Section("Guest", "3").Size(25).Terms("Year 3").Instructors("Visitor")
	for day := range 4 {
		b.Exclude(b.Instructor("Visitor").Holder(), timetable.Forbidden, day, 0, 11)
	}
	b.AddRule(timetable.ElectiveClash, 3)
	b.AddRule(timetable.TermsApart, timetable.Hard).Scope = timetable.Scope{
		Terms: []timetable.TermGroup{b.Term("Year 1"), b.Term("Year 2")}, Only: timetable.Narrowing{Standing: timetable.Compulsory, Tags: []string{"repeated"}},
	}
	for i := range b.Sections {
		if len(b.Sections[i].Features) == 0 {
			b.Sections[i].Tags = []string{"repeated"}
		}
	}
	return b
}

func TestADepartmentInItsOwnTermsIsSolvedAtOnce(t *testing.T) {
	b := physics()
	if d := solver.Diagnose(validIndex(t, b.Project)); len(d.Findings) > 0 {
		t.Errorf("the findings are %+v", d.Findings)
	}
	for seed := range uint64(5) {
		result := mustSolve(t, b.Project, solver.Options{Iterations: 100, Threads: 1, Seed: seed})
		if cost := timetable.Score(b.Project, result.Timetable).Cost; cost.Hard > 0 || cost.Soft == 0 {
			t.Errorf("seed %d: the cost is %v, and some electives must overlap", seed, cost)
		}
	}
	paper := solver.Options{Method: solver.Methods()[1].Name}
	if _, err := solver.Solve(t.Context(), b.Project, paper); err == nil || !strings.Contains(err.Error(), "the project has electives, such as PHY22") {
		t.Errorf("a paper's method says %v", err)
	}
}

func TestAnOverfullDepartmentIsExplainedInItsOwnTerms(t *testing.T) {
	eveningElectives := func(b testproject.Builder, meetings ...string) {
		for i, own := range meetings {
			b.Section(fmt.Sprint("Option ", i+1), own).Terms("Evening").Data().Elective = true
		}
	}
	for _, c := range []struct {
		plant         func(testproject.Builder)
		cause, remedy string
	}{
		{func(b testproject.Builder) { b.Section("X", "1+1+1").Terms("Evening") },
			"Evening has 16 periods but is free for 15.", "Widen the hours of Evening from 18:00–20:50 to 17:00–20:50"},
		{func(b testproject.Builder) { eveningElectives(b, "2", "3", "1") },
			"Evening, with the elective Option 2, has 16 periods but is free for 15.", "Widen the hours of Evening"},
		{func(b testproject.Builder) {
			eveningElectives(b, "1", "1", "1")
			b.AddRule(timetable.ElectiveClash, timetable.Hard).Scope.Terms = []timetable.TermGroup{b.Term("Evening")}
		}, "Evening, whose electives may not overlap, has 16 periods but is free for 15.", "a strong wish"},
		{func(b testproject.Builder) { b.Section("X", "2+2+2+2+2").Terms("Year 2").Tags("repeated") },
			"may overlap, so they need 42 periods, but only 40 are open to them", ""},
		{func(b testproject.Builder) {
			b.Section("X", "2").Instructors("Dean")
			b.Instructors[len(b.Instructors)-1].Department = b.Department("Physics")
			for _, busy := range [][3]int{{0, 0, 11}, {1, 0, 11}, {2, 0, 4}, {2, 7, 11}, {3, 0, 11}, {4, 0, 11}} {
				b.Exclude(b.Instructor("Dean").Holder(), timetable.Forbidden, busy[0], busy[1], busy[2])
			}
		}, "Dean is never free (counting “Board meeting” of Physics)", "Make the instructors of Physics free Wed 14:00–15:50 (Board meeting)"},
		{func(b testproject.Builder) {
			b.Section("X", "1+1").Data().Meetings[1].Features = timetable.NewFeatureSet("laser")
		}, "needs a room with laser, but no room has laser", "Let X do without laser"},
		{func(b testproject.Builder) {
			section := b.Section("X", "4+1").Terms("Night").Data()
			section.Meetings[1].Kind, b.Terms[5].From, b.Terms[5].To = timetable.Lab, 18*60, 20*60+50
		}, "has no allowed start: Night has the hours 18:00–20:50.", "Hold X as 2+2+1 instead of 4+1"},
	} {
		b := physics()
		c.plant(b)
		x := validIndex(t, b.Project)
		d := solver.Diagnose(x)
		if len(d.Findings) != 1 || !strings.Contains(d.Findings[0].Message, c.cause) {
			t.Errorf("want only %q, got %d findings", c.cause, len(d.Findings))
			for _, finding := range d.Findings {
				t.Log(finding.Message)
			}
			continue
		}
		if t.Log(d.Findings[0].Message); c.remedy != "" {
			checkRelaxations(t, x, d.Findings[0], c.remedy)
		}
	}
}
