package solver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// ample is a limit that no search in these tests comes near.
const ample = 5 * time.Minute

func link(b testproject.Builder, kind timetable.RuleKind, meetings ...timetable.MeetingID) {
	b.AddRule(kind, timetable.Hard).Scope.Meetings = meetings
}

// onlyFree forbids the holder all but those periods of the first so many days.
func onlyFree(b testproject.Builder, holder timetable.Holder, days, from, to int) {
	for day := range b.Week.Days {
		if day >= days {
			b.Exclude(holder, timetable.Forbidden, day, 0, 8)
			continue
		}
		if b.Exclude(holder, timetable.Forbidden, day, to+1, 8); from > 0 {
			b.Exclude(holder, timetable.Forbidden, day, 0, from-1)
		}
	}
}

func several(b testproject.Builder, n int, meetings string, fill func(testproject.Section)) {
	for i := range n {
		fill(b.Section(fmt.Sprint("X", i), meetings))
	}
}

// ring adds courses that each share an instructor with the next, all within two periods.
func ring(b testproject.Builder, n int) {
	for i := range n {
		b.Section(fmt.Sprint("X", i), "1").Instructors(fmt.Sprint("Ring ", i), fmt.Sprint("Ring ", (i+1)%n))
		onlyFree(b, b.Course(fmt.Sprint("X", i)).Holder(), 1, 0, 1)
	}
}

var plantings = []struct {
	name string
	// deep is true for what only a search finds.
	deep         bool
	plant        func(testproject.Builder)
	says, offers string
}{
	{"longer than a day", false, func(b testproject.Builder) { b.Section("X", "10") },
		"X lasts 10 periods, which is longer than a day of 9.", "Hold X as 4+3+3 instead of 10"},
	{"lunch", false, func(b testproject.Builder) { b.Section("X", "5") },
		"X lasts 5 periods and has no allowed start: lunch leaves at most 4 periods in a row.", "Hold X as 3+2 instead of 5"},
	{"never free together", false, func(b testproject.Builder) {
		b.Section("X", "1").Instructors("Ada", "Bo")
		onlyFree(b, b.Instructor("Ada").Holder(), 1, 0, 1)
		onlyFree(b, b.Instructor("Bo").Holder(), 1, 2, 3)
	}, "Ada is free only Mon 09:00–10:50, and Bo is free only Mon 11:00–12:50.", "Make Ada free Mon 11:00–11:50"},
	{"no room large enough", false, func(b testproject.Builder) { b.Section("X", "1+1").Size(90) },
		"X needs a room with 90 seats, but the largest, Room 0, has 60 seats.", "Split X over 2 rooms"},
	{"no room with the feature", false, func(b testproject.Builder) { b.Section("X", "1").Features("piano") },
		"X needs a room with piano, but no room has piano.", "Add a room with piano"},
	{"instructor overloaded", false, func(b testproject.Builder) {
		several(b, 7, "2", func(s testproject.Section) { s.Instructors("Ada") })
		onlyFree(b, b.Instructor("Ada").Holder(), 3, 0, 3)
	}, "Ada teaches 14 periods but is free for 12.", "Make Ada free Mon "},
	{"term overloaded", false, func(b testproject.Builder) { several(b, 41, "1", func(s testproject.Section) { s.Terms("Full") }) },
		"Full has 41 periods but is free for 40.", "Take Full off X0"},
	{"student overloaded", false, func(b testproject.Builder) { several(b, 41, "1", func(s testproject.Section) { s.Students("007") }) },
		"Student 007 has 41 periods but is free for 40.", "Take 007 off X0"},
	{"too few blocks", false, func(b testproject.Builder) {
		several(b, 4, "2", func(s testproject.Section) { s.Instructors("Ada") })
		onlyFree(b, b.Instructor("Ada").Holder(), 3, 0, 2)
	}, "Ada teaches 8 periods and is free for 9, but has too few long blocks: meetings of 2+2+2+2 do not fit into free blocks of 3+3+3.", "Make Ada free Mon 12:00–12:50"},
	{"part of a load crowded", false, func(b testproject.Builder) {
		several(b, 3, "1", func(s testproject.Section) { s.Instructors("Ada") })
		b.Section("Y", "1").Instructors("Ada")
		for i := range 3 {
			onlyFree(b, b.Course(fmt.Sprint("X", i)).Holder(), 1, 0, 1)
		}
	}, "Ada teaches 3 periods in X0, X1 and X2, but only 2 can hold them: Mon 09:00–10:50.", "Make X0 free Mon 11:00–11:50"},
	{"limit on days", false, func(b testproject.Builder) {
		several(b, 5, "2", func(s testproject.Section) { s.Instructors("Ada") })
		rule := b.AddRule(timetable.MostDays, timetable.Hard)
		rule.Limit, rule.Scope.Instructors = 1, []timetable.InstructorID{b.Instructor("Ada")}
	}, "Ada teaches 10 periods but has time for 8 under “Ada teaches on at most 1 day”.", "Change 1 to 2 in"},
	{"more meetings than days", false, func(b testproject.Builder) { b.Section("X", "1+1+1+1+1+1") },
		"X has 6 meetings that need different days, but the week has 5 days.", "Hold X as 2+1+1+1+1"},
	{"clashing presets", false, func(b testproject.Builder) {
		several(b, 2, "1", func(s testproject.Section) { s.Instructors("Ada").Preset(1, 0, 0, "") })
	}, "Ada has X0 and X1 at once on Mon 09:00–09:50, because of 2 presets.", "Remove the preset of X1"},
	{"presets in one room", false, func(b testproject.Builder) {
		several(b, 2, "1", func(s testproject.Section) { s.Preset(1, 0, 0, "Room 1") })
	}, "Room 1 holds X0 and X1 at once on Mon 09:00–09:50, because of 2 presets.", "Remove the preset of X0"},
	{"lock at a forbidden time", false, func(b testproject.Builder) {
		id := b.Section("X", "1").Instructors("Ada").Place(1, 0, 0, "Room 1").Meeting(1)
		b.Timetable[id] = timetable.Placement{Rooms: b.Timetable[id].Rooms, Locked: true}
		b.Exclude(b.Instructor("Ada").Holder(), timetable.Forbidden, 0, 0, 8)
	}, "X on Mon 09:00–09:50 is at a time forbidden to Ada, because of a lock.", "Unlock X"},
	{"shut out by presets", false, func(b testproject.Builder) {
		b.Section("X", "1").Instructors("Ada").Preset(1, 0, 0, "")
		b.Section("Y", "1").Instructors("Bo").Preset(1, 0, 1, "")
		b.Section("Z", "1").Instructors("Ada", "Bo")
		onlyFree(b, b.Course("Z").Holder(), 1, 0, 1)
	}, "Z has no start left: it clashes everywhere with X and Y, which cannot move because of 2 presets.", "Remove the preset of Y"},
	{"mutual clashes", false, func(b testproject.Builder) { ring(b, 3) },
		"Every two of 3 meetings share a term, instructor or student, so they need 3 periods, but only 2 are open to them: X0, X1 and X2.", "Make X0 free"},
	{"too few large rooms", false, func(b testproject.Builder) {
		b.Room("Hall", 200)
		b.Room("Aula", 150)
		several(b, 41, "2", func(s testproject.Section) { s.Size(100) })
	}, "Too few room-periods in the 2 rooms with 150 seats: 82 are needed but 80 are free", "Add a room with 100 seats"},
	{"too few rooms with a feature", false, func(b testproject.Builder) {
		b.Room("Lab", 20, "benches")
		several(b, 21, "2", func(s testproject.Section) { s.Features("benches") })
	}, "Too few room-periods in Lab: 42 are needed but 40 are free", "Let X0 do without benches"},
	{"too few rooms at once", false, func(b testproject.Builder) { several(b, 6, "1", func(s testproject.Section) { s.Preset(1, 0, 0, "") }) },
		"Too few room-periods in all 5 rooms within Mon 09:00–09:50: 6 are needed but 5 are free", "Remove the preset of X0"},
	{"links in a circle", false, func(b testproject.Builder) {
		x, y, z := b.Section("X", "1").Meeting(1), b.Section("Y", "1").Meeting(1), b.Section("Z", "1").Meeting(1)
		link(b, timetable.Before, x, y)
		link(b, timetable.Before, y, z)
		link(b, timetable.Before, z, x)
	}, "There is no way to place X, Y and Z while keeping “X and Y come in order through the week”, “Y and Z", "Make “Z and X come in order through the week” a strong wish"},
	{"link against a clash", false, func(b testproject.Builder) {
		link(b, timetable.SameStart, b.Section("X", "1").Instructors("Ada").Meeting(1), b.Section("Y", "1").Instructors("Ada").Meeting(1))
	}, "There is no way to place X and Y while keeping Ada free of clashes and “X and Y start together”.", "a strong wish"},
	{"odd ring", true, func(b testproject.Builder) { ring(b, 5) },
		"There is no way to place X0, X1, X2, X3 and X4 while keeping Ring 0, ", "Make X0 free"},
	{"rule that only a whole week can judge", true, func(b testproject.Builder) {
		b.Section("X", "1").Terms("Few")
		rule := b.AddRule(timetable.FewestDays, timetable.Hard)
		rule.Who, rule.Scope.Terms = timetable.TermHolder, []timetable.TermGroup{b.Term("Few")}
	}, "There is no way to place X while keeping “Few attends on at least 2 days”.", "Change 2 to 1"},
}

func TestEachPlantedImpossibilityIsNamedAndRelaxed(t *testing.T) {
	for _, planting := range plantings {
		t.Run(planting.name, func(t *testing.T) {
			for seed := range uint64(4) {
				b := roomy(seed)
				planting.plant(b)
				x := validIndex(t, b.Project)
				if instant := solver.Diagnose(x).Verdict == solver.Impossible; instant == planting.deep {
					t.Fatalf("seed %d: found at once: %v", seed, instant)
				}
				d := solver.Investigate(t.Context(), x, ample)
				if d.Verdict != solver.Impossible || len(d.Findings) != 1 || !strings.Contains(d.Findings[0].Message, planting.says) {
					t.Fatalf("seed %d: verdict %d, %+v\nwant %s", seed, d.Verdict, d.Findings, planting.says)
				}
				if seed == 0 {
					checkRelaxations(t, x, d.Findings[0], planting.offers)
				}
			}
		})
	}
}

func checkRelaxations(t *testing.T, x *timetable.Index, finding solver.Finding, want string) {
	t.Helper()
	var labels []string
	for _, offer := range solver.Relax(t.Context(), x, finding) {
		if !offer.Complete {
			continue
		}
		labels = append(labels, offer.Label)
		p := x.Project.Clone()
		offer.Apply(p)
		if d := solver.Investigate(t.Context(), validIndex(t, p), ample); d.Verdict != solver.Possible {
			t.Errorf("%s leaves %+v", offer.Label, d.Findings)
		}
	}
	if t.Log(labels); !slices.ContainsFunc(labels, func(label string) bool { return strings.Contains(label, want) }) {
		t.Errorf("offered %q, want %s", labels, want)
	}
}

// keptBy leaves hard only the rules that the complete timetable keeps, which makes it a known solution.
func keptBy(p *timetable.Project, solution timetable.Timetable) bool {
	for _, v := range timetable.Score(p, solution).Violations {
		if i := slices.IndexFunc(p.Rules, func(rule timetable.Rule) bool { return rule.ID == v.Rule }); i >= 0 && v.Hard {
			p.Rules[i].Weight = 1
		}
	}
	return timetable.Score(p, solution).Cost.Hard == 0
}

func TestNoFalseAlarmWhereASolutionIsKnown(t *testing.T) {
	known := 0
	for seed := range uint64(400) {
		p := testproject.Random(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		solved, err := solver.Solve(t.Context(), p, solver.Options{Iterations: 20, Threads: 1, Seed: seed})
		if err != nil {
			t.Fatal(err)
		}
		if !keptBy(p, solved.Timetable) {
			continue
		}
		known++
		for id, at := range p.Timetable {
			if !at.Locked {
				delete(p.Timetable, id)
			}
		}
		if d := solver.Investigate(t.Context(), timetable.NewIndex(p), 200*time.Millisecond); d.Verdict == solver.Impossible {
			t.Errorf("seed %d: %+v", seed, d.Findings)
		}
	}
	if known < 50 {
		t.Errorf("only %d projects had a known solution", known)
	}
}

func TestDiagnosisAgreesWithBruteForce(t *testing.T) {
	verdicts := map[solver.Verdict]int{}
	for seed := range uint64(200) {
		p := tiny(seed)
		if seed%3 == 0 {
			p.Timetable = testproject.RandomTimetable(p, seed)
		}
		x, want := validIndex(t, p), solver.Impossible
		everySound(x, func(timetable.Timetable, timetable.Cost) { want = solver.Possible })
		if d := solver.Investigate(t.Context(), x, ample); d.Verdict != want {
			t.Errorf("seed %d: verdict %d, want %d: %+v", seed, d.Verdict, want, d.Findings)
		}
		verdicts[want]++
	}
	if verdicts[solver.Possible] < 40 || verdicts[solver.Impossible] < 40 {
		t.Errorf("the projects are too one-sided: %v", verdicts)
	}
}

// No count sees that 25 such meetings need 13 periods, and there are too many timetables to try.
func TestWhatIsNotProvedIsNotCalledImpossible(t *testing.T) {
	b := testproject.Bare(1, 12)
	b.UseRuleSet(timetable.DepartmentWeek)
	for i := range 25 {
		// Five groups in a ring, each clashing with the next: a period holds at most two meetings.
		b.Section(fmt.Sprint("X", i), "1").Terms(fmt.Sprint("T", i%5), fmt.Sprint("T", (i+1)%5))
	}
	d := solver.Investigate(t.Context(), validIndex(t, b.Project), 300*time.Millisecond)
	if d.Verdict != solver.NoTimetableFound || !strings.HasPrefix(d.Findings[0].Message, "No timetable was found for X") {
		t.Errorf("verdict %d: %+v", d.Verdict, d.Findings)
	}
}

func TestLoadsComeTightestFirst(t *testing.T) {
	b := testproject.New()
	b.Room("Lab", 20, "benches")
	b.Room("Hall", 100)
	b.Section("X", "2+2").Instructors("Ada").Terms("T").Features("benches")
	b.Section("Y", "2").Terms("T")
	onlyFree(b, b.Instructor("Ada").Holder(), 2, 0, 2)
	var got []string
	for _, load := range solver.Diagnose(validIndex(t, b.Project)).Loads {
		got = append(got, fmt.Sprint(load.Name, " ", load.Periods, "/", load.Free))
	}
	if want := []string{"Ada 4/6", "T 6/40", "Lab 4/40", "all 2 rooms 6/80"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func firstRemedy(t *testing.T, p *timetable.Project) string {
	t.Helper()
	x := validIndex(t, p)
	offers := solver.Relax(t.Context(), x, solver.Diagnose(x).Findings[0])
	if len(offers) == 0 {
		t.Fatal("there is no remedy")
	}
	return offers[0].Label
}

func TestTheFirstRemedyIsTheSmallest(t *testing.T) {
	t.Run("one period beside a free block", func(t *testing.T) {
		b := testproject.Bare(5, 12)
		b.UseRuleSet(timetable.DepartmentWeek)
		b.Section("SEM", "3").Instructors("Ola").Terms("T")
		for _, day := range []int{0, 1, 2, 4} {
			b.Exclude(b.Instructor("Ola").Holder(), timetable.Forbidden, day, 0, 11)
		}
		b.Exclude(b.Instructor("Ola").Holder(), timetable.Forbidden, 3, 0, 6)
		b.Exclude(b.Term("T").Term.Holder(), timetable.Forbidden, timetable.EveryDay, 9, 11)
		if got, want := firstRemedy(t, b.Project), "Make Ola free Thu 14:00–14:50"; got != want {
			t.Errorf("it is %q, want %q", got, want)
		}
	})
	t.Run("the holder who gives least", func(t *testing.T) {
		b := testproject.Bare(1, 8)
		b.UseRuleSet(timetable.DepartmentWeek)
		b.Section("SEM", "3").Instructors("Ola").Terms("T")
		b.Exclude(b.Instructor("Ola").Holder(), timetable.Forbidden, 0, 0, 4)
		b.Exclude(b.Term("T").Term.Holder(), timetable.Forbidden, 0, 3, 4)
		b.Exclude(b.Term("T").Term.Holder(), timetable.Forbidden, 0, 7, 7)
		if got, want := firstRemedy(t, b.Project), "Make T free Mon 15:00–15:50"; got != want {
			t.Errorf("it is %q, want %q", got, want)
		}
	})
	t.Run("one long section, not three short ones", func(t *testing.T) {
		b := testproject.Bare(1, 4)
		b.AddRule(timetable.InstructorClash, timetable.Hard)
		for name, meetings := range map[string]string{"A": "1", "B": "1", "C": "1", "LONG": "1+1+1+1"} {
			b.Section(name, meetings).Instructors("Ola")
		}
		if got, want := firstRemedy(t, b.Project), "Take Ola off LONG"; got != want {
			t.Errorf("it is %q, want %q", got, want)
		}
	})
}
