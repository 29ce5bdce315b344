package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func solveAndScore(t *testing.T, p *timetable.Project, options solver.Options) (*solver.Result, timetable.Report) {
	t.Helper()
	options.Threads = 1
	result, err := solver.Solve(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return result, timetable.Score(p.With(result.Choices), result.Timetable)
}

// tinyStaffed has three sections of a period, three people, and wishes of many kinds.
func tinyStaffed(seed uint64) *timetable.Project {
	r := rand.New(rand.NewPCG(seed, 9))
	b := testproject.Bare(2, 2)
	b.UseRuleSet(timetable.DepartmentWeek)
	courses := []string{"A", "B", "C"}
	for _, code := range courses {
		b.Section(code, "1").Terms(fmt.Sprint("T", r.IntN(3)))
	}
	for i, name := range []string{"Ada", "Bo", "Cy"} {
		for _, code := range courses {
			if r.IntN(3) > 0 {
				b.Able(name, r.IntN(4), code)
			}
		}
		id := b.Instructor(name)
		b.Instructors[i].MostLoad = timetable.Some(timetable.Load(1+r.IntN(2)) * timetable.OneLoad)
		for range 2 {
			period := r.IntN(2)
			b.Exclude(id.Holder(), timetable.Strength(r.IntN(3)), r.IntN(2), period, period)
		}
	}
	b.UseChoiceRules(nil)
	for _, kind := range []timetable.RuleKind{timetable.MostDays, timetable.MostCourses, timetable.FairLoads, timetable.FairWishes, timetable.MinDaysApart} {
		if r.IntN(2) == 0 {
			rule := b.AddRule(kind, timetable.Weight(1+r.IntN(4)))
			if rule.Limit = min(1, rule.Limit); kind == timetable.MinDaysApart {
				rule.Scope.Instructors = []timetable.InstructorID{b.Instructor("Ada")}
			} else if kind == timetable.MostDays {
				rule.Who = timetable.InstructorHolder
			}
		}
	}
	return b.Project
}

// cheapestStaffing tries every posting on every one of the timetables.
func cheapestStaffing(p *timetable.Project, timetables []timetable.Timetable) timetable.Cost {
	x, all := timetable.NewIndex(p), [][]timetable.Posting{nil}
	for i := range p.Sections {
		for _, earlier := range all {
			for _, ability := range x.Candidates(&p.Sections[i]) {
				all = append(all, append(slices.Clip(earlier), timetable.Posting{Section: p.Sections[i].ID, Instructor: ability.Instructor}))
			}
		}
	}
	best := timetable.Cost{Hard: 1 << 20}
	for _, postings := range all {
		staffed := x.With(timetable.Choices{Postings: postings})
		for _, placements := range timetables {
			if cost := staffed.Cost(placements); cost.Less(best) {
				best = cost
			}
		}
	}
	return best
}

func TestStaffingFindsWhatBruteForceFinds(t *testing.T) {
	sound := 0
	for seed := range uint64(16) {
		p := tinyStaffed(seed)
		var timetables []timetable.Timetable
		for slots := range 4 * 4 * 4 {
			placements := timetable.Timetable{}
			for i, section := range p.Sections {
				placements[timetable.MeetingID{Section: section.ID, Number: 1}] = timetable.Placement{Day: slots >> (2 * i) & 1, Start: slots >> (2*i + 1) & 1}
			}
			timetables = append(timetables, placements)
		}
		want := cheapestStaffing(p, timetables)
		if want.Hard > 0 {
			continue
		}
		sound++
		result, _ := solveAndScore(t, p, solver.Options{Iterations: 400, Seed: seed})
		if result.Cost != want {
			t.Errorf("seed %d: times and staff cost %v, and the best %v", seed, result.Cost, want)
		}
		p.Timetable = result.Timetable
		if alone, _ := solveAndScore(t, p, solver.Options{Iterations: 300, Seed: seed, Only: []timetable.MeetingID{}}); alone.Cost != want {
			t.Errorf("seed %d: staff alone cost %v, and the best %v", seed, alone.Cost, want)
		}
	}
	if sound < 8 {
		t.Errorf("only %d projects could be staffed", sound)
	}
}

func TestStaffingRandomProjectsBreaksNoRuleThatAVacancyWouldKeep(t *testing.T) {
	for seed := range uint64(16) {
		p := testproject.RandomStaffed(seed)
		result, report := solveAndScore(t, p, solver.Options{Iterations: 40, Seed: seed})
		solved := p.With(result.Choices)
		if solved.Timetable = result.Timetable; timetable.Invalid(solved.Validate()) != nil {
			t.Fatalf("seed %d: %v", seed, solved.Validate())
		}
		clashes := func(r timetable.Report) (n int) {
			for _, v := range r.Violations {
				if v.Hard && (v.Kind == timetable.InstructorClash || v.Kind == timetable.KeepExclusion) {
					n += v.Count
				}
			}
			return n
		}
		if bare := timetable.Score(p.With(timetable.Choices{Enrolments: result.Choices.Enrolments}), result.Timetable); clashes(report) > clashes(bare) {
			t.Errorf("seed %d: the chosen instructors add %d clashes or forbidden times", seed, clashes(report)-clashes(bare))
		}
	}
}

// staffedDepartment has sections of two meetings, and one without any, for three people who can teach two sections each.
func staffedDepartment(sections int) testproject.Builder {
	b := testproject.Bare(3, 3)
	b.UseRuleSet(timetable.DepartmentWeek)
	b.Section("THESIS", "")
	courses := []string{"THESIS"}
	for i := 1; i < sections; i++ {
		courses = append(courses, fmt.Sprint("C", i))
		b.Section(courses[i], "1+1").Terms(fmt.Sprint("T", i%2))
	}
	for i, name := range []string{"Ada", "Bo", "Cy"} {
		b.Able(name, 0, courses...)
		b.Instructors[i].MostLoad = timetable.Some(2 * timetable.OneLoad)
	}
	b.UseChoiceRules(nil)
	return b
}

func TestAShortageOfStaffShowsOnlyAsVacancies(t *testing.T) {
	b := staffedDepartment(8)
	b.Exclude(b.Instructor("Cy").Holder(), timetable.Forbidden, timetable.EveryDay, 0, 2)
	b.Instructors[2].LeastLoad = timetable.OneLoad
	result, report := solveAndScore(t, b.Project, solver.Options{Iterations: 2000})
	// Cy is never there, and so can have only the thesis.
	if result.Cost.Hard != 3 || report.ByRule[timetable.CanTeach] != 3 {
		t.Errorf("want 3 vacancies and nothing else, got %v", report.ByRule)
	}
}

func TestRepairChangesTheFewestPostings(t *testing.T) {
	b := staffedDepartment(5)
	solved, _ := solveAndScore(t, b.Project, solver.Options{Iterations: 500})
	b.Timetable, b.Choices = solved.Timetable, solved.Choices
	leaver := b.Choices.Postings[1].Instructor
	for name, change := range map[string]func(*timetable.Project){
		"nothing changes": func(*timetable.Project) {},
		"they can teach nothing": func(p *timetable.Project) {
			p.Abilities = slices.DeleteFunc(p.Abilities, func(a timetable.Ability) bool { return a.Instructor == leaver })
		},
		"they are never there": func(p *timetable.Project) {
			testproject.Builder{Project: p}.Exclude(leaver.Holder(), timetable.Forbidden, timetable.EveryDay, 0, 2)
		},
	} {
		p := b.Clone()
		for i := range p.Instructors {
			p.Instructors[i].MostLoad.Value += timetable.OneLoad
		}
		change(p)
		result, err := solver.Repair(t.Context(), p, solver.Options{Iterations: 3000})
		if err != nil || result.Cost.Hard != 0 {
			t.Fatalf("when %s: %v, %v", name, result.Cost, err)
		}
		for _, posting := range solved.Choices.Postings {
			if (posting.Instructor != leaver || name == "nothing changes") && !slices.Contains(result.Choices.Postings, posting) {
				t.Errorf("when %s, %v was given up", name, posting)
			}
		}
	}
}

func TestKeepStaffLeavesThePostings(t *testing.T) {
	b := staffedDepartment(4)
	b.Choices.Postings = []timetable.Posting{{Section: b.Sections[1].ID, Instructor: b.Instructor("Bo")}}
	result, report := solveAndScore(t, b.Project, solver.Options{Iterations: 100, KeepStaff: true})
	if !slices.Equal(result.Choices.Postings, b.Choices.Postings) || result.Cost.Hard != 3 || len(report.Unplaced) > 0 {
		t.Errorf("got %v at the cost %v", result.Choices.Postings, result.Cost)
	}
}
