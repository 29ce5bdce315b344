package solver_test

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// atBothSizes runs a benchmark on a faculty and on ten of them, with and without scoped rules. It reports how many
// times as long the larger takes, and all the memory that the process has taken from the system so far.
func atBothSizes(b *testing.B, prepare func(*timetable.Project), run func(*testing.B, *timetable.Project)) {
	for _, scoped := range []bool{false, true} {
		var small time.Duration
		for _, faculties := range []int{1, 10} {
			b.Run(fmt.Sprintf("scoped=%t/faculties=%d", scoped, faculties), func(b *testing.B) {
				p := testproject.Campus{Departments: faculties * testproject.FacultyDepartments, ScopedRules: scoped}.Project()
				prepare(p)
				for b.Loop() {
					run(b, p)
				}
				if each := b.Elapsed() / time.Duration(b.N); faculties == 1 {
					small = each
				} else if small > 0 {
					b.ReportMetric(float64(each)/float64(small), "times-as-long")
				}
				var memory runtime.MemStats
				runtime.ReadMemStats(&memory)
				b.ReportMetric(float64(memory.Sys>>20), "peak-MB")
			})
		}
	}
}

func BenchmarkScaleCheck(b *testing.B) {
	atBothSizes(b, func(*timetable.Project) {}, func(b *testing.B, p *timetable.Project) {
		x := validIndex(b, p)
		if report, d := x.Score(p.Timetable), solver.Diagnose(x); report.Cost.Hard > 0 || d.Verdict == solver.Impossible {
			b.Fatal(report.Cost, d.Findings)
		}
	})
}

// BenchmarkScaleCheckImpossible has one contradictory link, one overloaded instructor and no lab.
func BenchmarkScaleCheckImpossible(b *testing.B) {
	spoil := func(p *timetable.Project) {
		builder := testproject.Builder{Project: p}
		busy := builder.Instructor("Busy")
		for i := 0; i < len(p.Sections); i += 60 {
			p.Sections[i].Instructors = []timetable.InstructorID{busy}
		}
		for i := range p.Rooms {
			p.Rooms[i].Features = nil
		}
		p.AddRule(timetable.SameStart, timetable.Hard).Scope.Sections = []timetable.SectionID{builder.Section("TWICE", "1+1").Terms("Alone").ID}
	}
	atBothSizes(b, spoil, func(b *testing.B, p *timetable.Project) {
		x := validIndex(b, p)
		if report, d := x.Score(p.Timetable), solver.Diagnose(x); report.Cost.Hard == 0 || d.Verdict != solver.Impossible {
			b.Fatal(report.Cost, d.Verdict)
		}
	})
}

// BenchmarkScaleRepair takes the room from one meeting in fifty, and forbids another in fifty its time.
func BenchmarkScaleRepair(b *testing.B) {
	disturb := func(p *timetable.Project) {
		for m, meeting := range timetable.NewIndex(p).Meetings {
			switch at := p.Timetable[meeting.ID]; m % 50 {
			case 0:
				at.Rooms = nil
				p.Timetable[meeting.ID] = at
			case 25:
				testproject.Builder{Project: p}.Exclude(meeting.Section.Course.Holder(), timetable.Forbidden, at.Day, at.Start, at.Start)
			}
		}
	}
	atBothSizes(b, disturb, func(b *testing.B, p *timetable.Project) {
		if result, err := solver.Repair(b.Context(), p, solver.Options{}); err != nil || result.Cost.Hard > 0 {
			b.Fatal(result.Cost, err)
		}
	})
}

// BenchmarkTimeLimit shows how long each method takes when it is given two seconds, on projects that are slow to compile or construct.
func BenchmarkTimeLimit(b *testing.B) {
	for name, p := range map[string]*timetable.Project{
		"long-section": longSection(),
		"scoped":       testproject.Campus{Departments: 10 * testproject.FacultyDepartments, ScopedRules: true}.Project(),
	} {
		for _, method := range solver.Methods() {
			b.Run(name+"/"+method.Name, func(b *testing.B) {
				for b.Loop() {
					result, err := solver.Solve(b.Context(), p, solver.Options{Method: method.Name, Time: 2 * time.Second})
					if err != nil {
						b.Fatal(err)
					}
					b.ReportMetric(float64(result.Cost.Hard), "hard")
				}
			})
		}
	}
}

// longSection has far more meetings than days, in the largest week.
func longSection() *timetable.Project {
	b := testproject.Bare(timetable.MaxDays, timetable.MaxPeriods)
	b.UseRuleSet(timetable.DepartmentWeek)
	b.Section("LONG", "500x1").Terms("T").Instructors("Ines")
	return b.Project
}
