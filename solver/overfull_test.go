package solver_test

import (
	"context"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// overload spoils a campus, and returns which sections are then at fault.
type overload func(testproject.Builder) func(*timetable.Section) bool

func needsLab(s *timetable.Section) bool { return slices.Contains(s.Features, testproject.LabFeature) }

func keepOneLab(b testproject.Builder) {
	b.Rooms = slices.DeleteFunc(b.Rooms, func(r timetable.Room) bool { return len(r.Features) > 0 })
	b.Room("Only lab", 200, testproject.LabFeature)
}

var overloads = map[string]overload{
	"instructor": func(b testproject.Builder) func(*timetable.Section) bool {
		busy := b.Instructor("Busy")
		for i := 0; i < len(b.Sections); i += 3 {
			b.Sections[i].Instructors = []timetable.InstructorID{busy}
		}
		return func(s *timetable.Section) bool { return s.Instructors[0] == busy }
	},
	"term": func(b testproject.Builder) func(*timetable.Section) bool {
		keen := b.Term("Keen")
		for i := 0; i < len(b.Sections); i += 3 {
			b.Sections[i].Terms = append(b.Sections[i].Terms, keen)
		}
		return func(s *timetable.Section) bool { return slices.Contains(s.Terms, keen) }
	},
	"labs": func(b testproject.Builder) func(*timetable.Section) bool {
		for i := 0; i < len(b.Sections); i += 4 {
			b.Sections[i].Features = []string{testproject.LabFeature}
		}
		keepOneLab(b)
		return needsLab
	},
	"large rooms": func(b testproject.Builder) func(*timetable.Section) bool {
		b.Room("Hall", 500)
		for i := 0; i < len(b.Sections); i += 4 {
			b.Sections[i].Size, b.Sections[i].Features = 400, nil
		}
		return func(s *timetable.Section) bool { return s.Size == 400 }
	},
	"rooms": func(b testproject.Builder) func(*timetable.Section) bool {
		keepOneLab(b)
		b.Rooms = b.Rooms[len(b.Rooms)-4:]
		return func(*timetable.Section) bool { return true }
	},
	"days": func(b testproject.Builder) func(*timetable.Section) bool {
		daily := b.Section("DAILY", "40x1").Terms(b.Terms[0].Name).Instructors("Busy").ID
		return func(s *timetable.Section) bool { return s.ID == daily }
	},
}

func spoiltCampus(seed uint64, spoil overload) (*timetable.Project, func(*timetable.Section) bool) {
	b := testproject.Builder{Project: testproject.Campus{Departments: 2, Seed: seed}.Project()}
	b.Timetable = timetable.Timetable{}
	return b.Project, spoil(b)
}

// mustLeaveOutOnly fails if the timetable breaks a rule, leaves out a meeting that is not at fault, or has a free place for one that it leaves out.
func mustLeaveOutOnly(t *testing.T, p *timetable.Project, placements timetable.Timetable, atFault func(*timetable.Section) bool) {
	t.Helper()
	x := validIndex(t, p)
	report, advisor := x.Score(placements), solver.NewAdvisor(x, placements)
	if len(report.Unplaced) == 0 || report.Cost.Hard != len(report.Unplaced) {
		t.Fatalf("%d meetings are unplaced, at %+v", len(report.Unplaced), report.Cost)
	}
	for _, id := range report.Unplaced {
		if !atFault(x.Section(id.Section)) {
			t.Errorf("%s is left out, though it is not at fault", x.MeetingName(id))
		}
		if slices.ContainsFunc(advisor.Targets(id), func(target solver.Target) bool { return target.Change.Hard < 0 }) {
			t.Errorf("%s is left out, though it has a place", x.MeetingName(id))
		}
	}
}

func TestEveryMethodLeavesOutOnlyWhatIsAtFault(t *testing.T) {
	for name, spoil := range overloads {
		for seed, method := range solver.Methods() {
			t.Run(name+"/"+method.Name, func(t *testing.T) {
				p, atFault := spoiltCampus(uint64(seed), spoil)
				options := solver.Options{Method: method.Name, Iterations: 1, Threads: 1, Seed: uint64(seed)}
				for key, value := range map[string]string{"population": "2", "steps": "20"} {
					if slices.ContainsFunc(method.Parameters, func(p solver.Parameter) bool { return p.Key == key }) {
						options.Settings = append(options.Settings, timetable.Setting{Key: key, Value: value})
					}
				}
				mustLeaveOutOnly(t, p, mustSolve(t, p, options).Timetable, atFault)
			})
		}
	}
}

func TestAnOverloadThatCountingMissesSparesTheRest(t *testing.T) {
	for seed := range uint64(3) {
		// Counting passes over shared rooms.
		p, atFault := spoiltCampus(seed, overloads["labs"])
		p.Rooms[len(p.Rooms)-1].Shared = true
		for i := range p.Sections {
			if needsLab(&p.Sections[i]) {
				p.Sections[i].Size = 150
			}
		}
		if d := solver.Diagnose(validIndex(t, p)); d.Verdict == solver.Impossible {
			t.Fatal(d.Findings[0].Message)
		}
		for _, method := range []string{"memetic", "lahc"} {
			t.Run(fmt.Sprint(method, seed), func(t *testing.T) {
				options := solver.Options{Method: method, Iterations: 200, Threads: 1, Seed: seed}
				mustLeaveOutOnly(t, p, mustSolve(t, p, options).Timetable, atFault)
			})
		}
	}
}

func TestASlightOverloadLeavesOutOneShortMeeting(t *testing.T) {
	b := testproject.Bare(2, 4)
	b.AddRule(timetable.TermClash, timetable.Hard)
	b.Section("A", "3+3+1+1+1").Terms("T")
	result := mustSolve(t, b.Project, solver.Options{Iterations: 100, Threads: 1})
	x := timetable.NewIndex(b.Project)
	if left := x.Score(result.Timetable).Unplaced; len(left) != 1 || x.Meeting(left[0]).Length != 1 {
		t.Errorf("it left out %v", left)
	}
}

func TestRepairOfAnOverloadKeepsEveryoneElsePlaced(t *testing.T) {
	for name, spoil := range overloads {
		b := testproject.Builder{Project: testproject.Campus{Departments: 2}.Project()}
		atFault := spoil(b)
		x := timetable.NewIndex(b.Project)
		report := x.Score(repaired(t, b.Project, solver.Options{}).Timetable)
		for _, id := range report.Unplaced {
			if !atFault(x.Section(id.Section)) {
				t.Errorf("%s: %s is left out, though it is not at fault", name, x.MeetingName(id))
			}
		}
		if before := x.Cost(b.Timetable); report.Cost.Hard >= before.Hard {
			t.Errorf("%s: from %+v to %+v", name, before, report.Cost)
		}
	}
}

// Each of these would run for minutes if a stage did not heed the context.
func TestEveryStageStopsWhenCancelled(t *testing.T) {
	soon := func(t *testing.T) context.Context {
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		t.Cleanup(cancel)
		return ctx
	}
	// Counting does not search a link this long, so every method meets it.
	b := testproject.Bare(timetable.MaxDays, timetable.MaxPeriods)
	b.UseRuleSet(timetable.DepartmentWeek)
	linked := b.Section("LINKED", "60x1").Terms("T")
	b.AddRule(timetable.SameStart, timetable.Hard).Scope.Sections = []timetable.SectionID{linked.ID}
	for _, p := range []*timetable.Project{longSection(), b.Project} {
		x := validIndex(t, p)
		for _, method := range solver.Methods() {
			if result, err := solver.Solve(soon(t), p, solver.Options{Method: method.Name, Time: time.Hour}); err != nil || result.Cost != x.Cost(result.Timetable) {
				t.Errorf("%s gave %v, %v", method.Name, result, err)
			}
		}
		if d := solver.Investigate(soon(t), x, time.Hour); d.Verdict == solver.Possible {
			t.Error("a search that was cut short called the project possible")
		} else {
			solver.Relax(soon(t), x, d.Findings[0])
		}
		p.Timetable = testproject.RandomTimetable(p, 1)
		solver.Suggest(soon(t), x, solver.Wish{Meetings: []timetable.MeetingID{x.Meetings[0].ID}})
		if result, err := solver.Repair(soon(t), p, solver.Options{Time: time.Hour}); err != nil || result.Cost.Hard > x.Cost(p.Timetable).Hard {
			t.Errorf("repair gave %v, %v", result, err)
		}
	}
}

func TestARunCancelledWhileCompilingKeepsWhatMustStay(t *testing.T) {
	p := testproject.Campus{Departments: testproject.FacultyDepartments}.Project()
	id := timetable.MeetingID{Section: p.Sections[0].ID, Number: 1}
	locked := p.Timetable[id]
	locked.Locked = true
	p.Timetable[id] = locked
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if result, err := solver.Solve(ctx, p, solver.Options{}); err != nil || len(result.Timetable) != 1 || !result.Timetable[id].Same(locked) {
		t.Errorf("solving kept %d placements, with the error %v", len(result.Timetable), err)
	}
	if result, err := solver.Repair(ctx, p, solver.Options{}); err != nil || movedFrom(timetable.NewIndex(p), result.Timetable) > 0 {
		t.Errorf("repair changed the timetable, with the error %v", err)
	}
}
