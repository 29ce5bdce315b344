package workflow_test

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func sharedWorkbook(t testing.TB, name string) *timetable.Project {
	t.Helper()
	return sharedProject(t, "workbooks/"+name+".xlsx", importers.Options{})
}

func sharedProject(t testing.TB, path string, options importers.Options) *timetable.Project {
	t.Helper()
	plan, err := importers.Import(nil, []string{testproject.Shared(t, "data", path)}, options)
	if err != nil {
		t.Fatal(err)
	}
	return plan.Project
}

func TestSolvableWorkbooksRaiseNoAlarm(t *testing.T) {
	for _, name := range []string{"department", "tight", "packed", "faculty", "udine07", "udine08", "udine14"} {
		if d := solver.Diagnose(timetable.NewIndex(sharedWorkbook(t, name))); len(d.Findings) > 0 {
			t.Errorf("%s: %+v", name, d.Findings)
		}
	}
}

func TestTheImpossibleWorkbookIsExplained(t *testing.T) {
	x := timetable.NewIndex(sharedWorkbook(t, "udine03-impossible"))
	long := 0
	for _, finding := range solver.Diagnose(x).Findings {
		if strings.Contains(finding.Message, "longer than a day") && strings.HasPrefix(finding.Message, x.SectionName(finding.Meetings[0].Section)) {
			long++
		}
	}
	if long != 3 {
		t.Errorf("%d courses are named as longer than a day, want 3", long)
	}
}

func solvedWorkbook(b *testing.B, name string) *timetable.Project {
	p := sharedWorkbook(b, name)
	result, err := solver.Solve(b.Context(), p, solver.Options{Seed: 1})
	if err != nil || result.Cost.Hard > 0 {
		b.Fatal("no sound timetable to start from: ", err)
	}
	p.Timetable = result.Timetable
	return p
}

// slowest reports the longest round, since the targets are for every use and not for the mean.
type slowest struct{ longest time.Duration }

func (s *slowest) time(round func()) {
	began := time.Now()
	round()
	s.longest = max(s.longest, time.Since(began))
}

func (s *slowest) report(b *testing.B) { b.ReportMetric(s.longest.Seconds()*1000, "worst-ms") }

func BenchmarkFacultyDiagnose(b *testing.B) {
	p, rounds := sharedWorkbook(b, "faculty"), slowest{}
	for b.Loop() {
		rounds.time(func() { solver.Diagnose(timetable.NewIndex(p)) })
	}
	rounds.report(b)
}

func BenchmarkFacultySuggest(b *testing.B) {
	p, random, rounds, found := solvedWorkbook(b, "faculty"), rand.New(rand.NewPCG(1, 1)), slowest{}, 0
	for b.Loop() {
		rounds.time(func() {
			x := timetable.NewIndex(p)
			found += len(solver.Suggest(b.Context(), x, solver.Wish{Meetings: []timetable.MeetingID{x.Meetings[random.IntN(len(x.Meetings))].ID}}))
		})
	}
	rounds.report(b)
	b.ReportMetric(float64(found)/float64(b.N), "suggestions/op")
}

// Each round takes a teaching day from the instructor of a random meeting. An edit
// that the instant checks show to be impossible is counted, and another is drawn.
func BenchmarkFacultyRepair(b *testing.B) {
	solved, random, rounds := solvedWorkbook(b, "faculty"), rand.New(rand.NewPCG(1, 1)), slowest{}
	var displaced, moved, impossible, unmended int
	for b.Loop() {
		b.StopTimer()
		x := loseADay(solved, random)
		for ; solver.Diagnose(x).Verdict == solver.Impossible; impossible++ {
			x = loseADay(solved, random)
		}
		b.StartTimer()
		var result *solver.Result
		var err error
		if rounds.time(func() { result, err = solver.Repair(b.Context(), x.Project, solver.Options{}) }); err != nil {
			b.Fatal(err)
		}
		b.StopTimer()
		displaced, moved = displaced+x.Cost(solved.Timetable).Hard, moved+len(describe.Moves(x, solved.Timetable, result.Timetable))
		unmended += min(1, result.Cost.Hard)
		b.StartTimer()
	}
	rounds.report(b)
	b.ReportMetric(float64(displaced)/float64(b.N), "displaced/op")
	b.ReportMetric(float64(moved-displaced)/float64(b.N), "further-moved/op")
	b.ReportMetric(float64(impossible), "impossible-edits")
	b.ReportMetric(float64(unmended), "unmended")
}

func loseADay(solved *timetable.Project, random *rand.Rand) *timetable.Index {
	p := solved.Clone()
	meetings := timetable.NewIndex(p).Meetings
	meeting := meetings[random.IntN(len(meetings))]
	for len(meeting.Section.Instructors) == 0 || meeting.TimeIsPreset() {
		meeting = meetings[random.IntN(len(meetings))]
	}
	testproject.Builder{Project: p}.Exclude(meeting.Section.Instructors[0].Holder(), timetable.Forbidden, p.Timetable[meeting.ID].Day, 0, len(p.Week.Periods)-1)
	return timetable.NewIndex(p)
}
