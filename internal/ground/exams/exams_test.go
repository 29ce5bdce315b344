package exams

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

func equal[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func may(day int) tt.Date { return tt.Date{Year: 2027, Month: time.May, Day: day} }

// fortnight is two sittings a day from Monday 3 May, but for a holiday on the 5th.
func fortnight(t *testing.T, p *tt.Project) Plan {
	hours, err := ParseHours("09:00-12:00; 2 PM – 5 PM")
	equal(t, err, nil)
	sittings, err := Daily(may(3), may(14), Weekdays(), []tt.Date{may(5)}, hours)
	equal(t, err, nil)
	return Plan{Sittings: sittings, Exams: EveryCourse(tt.NewIndex(p), 0)}
}

func made(t *testing.T, p *tt.Project, plan Plan) *tt.Index {
	t.Helper()
	session, _, err := Make(tt.NewIndex(p), plan)
	if err != nil {
		t.Fatal(err)
	}
	return tt.NewIndex(session)
}

func sizes(x *tt.Index) map[string]int {
	found := map[string]int{}
	for _, exam := range x.Meetings {
		found[x.SectionName(exam.ID.Section)] = exam.Size
	}
	return found
}

func TestEachStudentIsCountedOnce(t *testing.T) {
	b := testproject.New()
	b.Section("PARTS-1", "2").Part("lecture").Size(60)
	b.Section("PARTS-L1", "2").Part("lab").Size(30)
	b.Section("PARTS-L2", "2").Part("lab").Size(30)
	b.Section("GROUPS-1", "2").Terms("T").Size(50)
	b.Section("GROUPS-A", "2").Terms("T/A").Size(25)
	b.Section("PARALLEL-1", "2").Size(40)
	b.Section("PARALLEL-2", "2").Size(35)
	b.Section("LISTED-1", "2").Part("lecture").Size(90).Students("s1", "s2")
	b.Section("LISTED-L", "2").Part("lab").Students("s1").Chosen("s2")
	b.Section("HALF-1", "2").Students("s1")
	b.Section("HALF-2", "2").Size(20)
	plan := fortnight(t, b.Project)
	x := made(t, b.Project, plan)
	equal(t, len(x.Project.Week.Sittings), 18)
	equal(t, sizes(x), map[string]int{"PARTS": 60, "GROUPS": 50, "PARALLEL": 75, "LISTED": 2, "HALF": 21})

	plan.Exams = []Exam{{Course: b.Course("PARALLEL"), Apart: true}, {Course: b.Course("PARTS"), Apart: true}}
	equal(t, sizes(made(t, b.Project, plan)), map[string]int{"PARALLEL-1": 40, "PARALLEL-2": 35, "PARTS": 60})
}

// closed lists the sittings in which the project's first exam breaks a hard rule.
func closed(x *tt.Index) (sittings []string) {
	for _, option := range x.Options(&x.Meetings[0]) {
		if x.Score(tt.Timetable{x.Meetings[0].ID: option.Placement}).ByRule[tt.KeepExclusion] > 0 {
			sittings = append(sittings, x.Where(x.Meetings[0].ID, option.Placement))
		}
	}
	return sittings
}

func TestWeeklyExclusionsFallOnTheirDates(t *testing.T) {
	b := testproject.New()
	b.Section("A", "2+1").Instructors("Ada")
	b.Exclude(b.Instructor("Ada").Holder(), tt.Forbidden, 1, 2, 3)
	b.Exclude(b.Instructor("Ada").Holder(), tt.Forbidden, 2, 0, 8)
	b.Exclude(b.Instructor("Ada").Holder(), tt.Forbidden, tt.EveryDay, 4, 4)
	equal(t, closed(made(t, b.Project, fortnight(t, b.Project))),
		[]string{"Tue 4 May 09:00–12:00", "Tue 11 May 09:00–12:00", "Wed 12 May 09:00–12:00", "Wed 12 May 14:00–17:00"})
}

func TestMidtermsKeepClearOfTheirStudentsClasses(t *testing.T) {
	b := testproject.New()
	b.Semester.First, b.Semester.Last = may(3), may(7)
	b.Section("A", "1").Students("s1")
	b.Section("B", "1").Students("s1").Place(1, 3, 6)
	b.Section("C", "1").Students("s2").Place(1, 0, 0)
	plan := fortnight(t, b.Project)
	plan.AroundClasses = true
	equal(t, closed(made(t, b.Project, plan)), []string{"Thu 6 May 14:00–17:00"})
}

func TestTermsAloneAreSpreadAndNeighbouringYearsKeptApart(t *testing.T) {
	b := testproject.New()
	for i, term := range []string{"CS-3", "CS-1", "CS-5", "EE-1"} {
		b.Section(string(rune('A'+i)), "2").Terms(term).Size(30)
	}
	b.Section("E", "2").Terms("CS-1").Size(30)
	x := made(t, b.Project, fortnight(t, b.Project))
	cost := func(kind tt.RuleKind, first, second, start int) int {
		return x.Score(tt.Timetable{x.Meetings[first].ID: {}, x.Meetings[second].ID: {Start: start}}).ByRule[kind]
	}
	equal(t, []bool{cost(tt.TermsApart, 0, 1, 0) > 0, cost(tt.TermsApart, 1, 2, 0) > 0, cost(tt.TermsApart, 1, 3, 0) > 0, cost(tt.TwoInARow, 1, 4, 1) > 0}, []bool{true, false, false, true})
}

func TestCrossListedCoursesSitTogether(t *testing.T) {
	b := testproject.New()
	b.Section("A", "2").Instructors("Ada").Data().OtherCodes = []string{"B"}
	b.Section("B", "2").Instructors("Ada")
	x := made(t, b.Project, fortnight(t, b.Project))
	hard := func(start int) int {
		return x.Cost(tt.Timetable{x.Meetings[0].ID: {}, x.Meetings[1].ID: {Start: start}}).Hard
	}
	equal(t, []int{hard(0), hard(1)}, []int{0, 1})
}

func TestPullingKeepsTheTimetableAndProvisions(t *testing.T) {
	b := testproject.New()
	section := b.Section("A", "2").Students("stays", "drops")
	session := made(t, b.Project, fortnight(t, b.Project)).Project
	session.Students[0].ExtraTime, session.Timetable[tt.MeetingID{Section: session.Sections[0].ID, Number: 1}] = 25, tt.Placement{Day: 2}
	b.Enrolments = b.Enrolments[:1]
	section.Students("joins", "joins too")
	equal(t, Pull(session, tt.NewIndex(b.Project)), Pulled{Added: 2, Removed: 1})
	equal(t, []int{session.Students[0].ExtraTime, len(session.Timetable), len(session.Enrolments)}, []int{25, 1, 3})
	before := session.Clone()
	equal(t, Pull(session, tt.NewIndex(b.Project)), Pulled{})
	equal(t, session, before)
}

func TestAnyProjectMakesAValidSession(t *testing.T) {
	for seed := range uint64(150) {
		p := testproject.WithChoices(testproject.WithOwnTerms(testproject.RandomOffGrid(seed), seed), seed)
		if len(p.Sections) == 0 {
			continue
		}
		plan := fortnight(t, p)
		plan.Exams[0].Apart = true
		if x := made(t, p, plan); len(x.Meetings) < len(plan.Exams) {
			t.Fatalf("seed %d: %d exams for %d courses", seed, len(x.Meetings), len(plan.Exams))
		}
	}
}

func TestFaultySittingsAreNamed(t *testing.T) {
	for text, says := range map[string]string{"9-noonish": "“9-noonish” is not", "14:00-12:00": "ends before", "9:00-10:00,9:00-11:00": "Two sittings", " , ": "no sitting"} {
		if _, err := ParseHours(text); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}
