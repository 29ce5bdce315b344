package edit_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const (
	mon = iota
	tue
	wed
	thu
	fri
)

func expect(t *testing.T, p *tt.Project, said []message.Text, want ...string) {
	t.Helper()
	var got []string
	for _, text := range said {
		got = append(got, text.String())
	}
	if !slices.Equal(got, want) {
		t.Errorf("says\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	if err := tt.Invalid(p.Validate()); err != nil {
		t.Error(err)
	}
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

// solved is off the grid, with date changes, for an odd seed. Half the seeds have a department's own terms.
func solved(seed uint64) *tt.Project {
	p := testproject.Random(seed)
	if seed%2 == 1 {
		p = testproject.RandomOffGrid(seed)
		testproject.AddRandomDateChanges(p, seed)
	}
	if seed%4 > 1 {
		testproject.WithOwnTerms(p, seed)
	}
	p.Timetable = testproject.RandomTimetable(p, seed)
	return p
}

func few[T, ID any](random *rand.Rand, items []T, id func(T) ID) (ids []ID) {
	for _, item := range items {
		if random.IntN(6) == 0 {
			ids = append(ids, id(item))
		}
	}
	return ids
}

func shuffled[T any](random *rand.Rand, items []T) []T {
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}

func TestEditsKeepAProjectValidAndNeverWidenARule(t *testing.T) {
	for name, change := range map[string]func(*tt.Project, *rand.Rand){
		"remove": func(p *tt.Project, r *rand.Rand) {
			edit.Remove(p, edit.Selection{
				Departments: few(r, p.Departments, func(d tt.Department) tt.DepartmentID { return d.ID }),
				Terms:       few(r, p.Terms, func(t tt.Term) tt.TermID { return t.ID }),
				Groups:      few(r, p.Groups, func(g tt.Group) tt.GroupID { return g.ID }),
				Instructors: few(r, p.Instructors, func(i tt.Instructor) tt.InstructorID { return i.ID }),
				Buildings:   few(r, p.Buildings, func(b tt.Building) tt.BuildingID { return b.ID }),
				Rooms:       few(r, p.Rooms, func(r tt.Room) tt.RoomID { return r.ID }),
				Courses:     few(r, p.Courses, func(c tt.Course) tt.CourseID { return c.ID }),
				Sections:    few(r, p.Sections, func(s tt.Section) tt.SectionID { return s.ID }),
				Students:    few(r, p.Students, func(s tt.Student) tt.StudentID { return s.ID }),

				StandardTimes: few(r, p.StandardTimes, func(s tt.StandardTimes) tt.StandardTimesID { return s.ID }),
				DateChanges:   few(r, p.DateChanges, func(c tt.DateChange) tt.DateChangeID { return c.ID }),
			})
		},
		"mend": func(p *tt.Project, _ *rand.Rand) {
			p.Terms, p.Courses, p.Instructors, p.Rooms = p.Terms[1:], p.Courses[1:], p.Instructors[1:], p.Rooms[:len(p.Rooms)/2]
			p.StandardTimes = p.StandardTimes[:len(p.StandardTimes)/2]
			edit.Mend(p)
		},
		"other choices": func(p *tt.Project, r *rand.Rand) {
			edit.MendAfter(p, func() {
				for i, set := range p.StandardTimes {
					p.StandardTimes[i].Choices = shuffled(r, set.Choices)[r.IntN(len(set.Choices)+1):]
				}
			})
		},
		"standard times": func(p *tt.Project, r *rand.Rand) {
			sets := append(slices.Clone(p.StandardTimes), tt.StandardTimes{})
			for _, section := range p.Sections {
				edit.SetStandardTimes(p, section.ID, sets[r.IntN(len(sets))].ID)
			}
		},
		"split and join": func(p *tt.Project, r *rand.Rand) {
			for _, section := range p.Sections {
				_, _, _ = edit.SplitMeeting(p, tt.MeetingID{Section: section.ID, Number: 1 + r.IntN(2)}, r.IntN(8))
				_, _ = edit.JoinMeetings(p, tt.MeetingID{Section: section.ID, Number: r.IntN(4)})
			}
		},
		"taught together": func(p *tt.Project, r *rand.Rand) {
			for range 8 {
				picked := shuffled(r, slices.Clone(p.Sections))
				_, _ = edit.JoinSections(p, picked[0].ID, picked[len(picked)-1].ID)
			}
		},
		"no clock times": func(p *tt.Project, _ *rand.Rand) {
			week := p.Week.Clone()
			week.Periods[0] = tt.Period{Label: "Early"}
			edit.SetWeek(p, week)
		},
		"another week": func(p *tt.Project, r *rand.Rand) {
			week := testproject.Random(r.Uint64()).Week
			week.Days = shuffled(r, week.Days)
			edit.SetWeek(p, week)
		},
		"other meetings": func(p *tt.Project, r *rand.Rand) {
			for _, section := range p.Sections {
				edit.SetMeetings(p, section.ID, shuffled(r, []tt.Meeting{{Length: 1}, {Length: 2}, {Length: 3}})[:r.IntN(4)])
			}
		},
	} {
		for seed := range uint64(300) {
			p, scoped := solved(seed), map[tt.RuleID]bool{}
			for _, rule := range p.Rules {
				scoped[rule.ID] = !rule.Scope.Everything()
			}
			change(p, rand.New(rand.NewPCG(seed, 0)))
			if err := tt.Invalid(p.Validate()); err != nil {
				t.Fatalf("%s, seed %d: %v", name, seed, err)
			}
			if slices.ContainsFunc(p.Rules, func(r tt.Rule) bool { return scoped[r.ID] && r.Scope.Everything() }) {
				t.Fatalf("%s, seed %d: a rule now applies to everything", name, seed)
			}
		}
	}
}

func TestEditsThatChangeNothingSayNothing(t *testing.T) {
	for seed := range uint64(200) {
		p := solved(seed)
		expect(t, p, slices.Concat(edit.Remove(p, edit.Selection{}), edit.Mend(p), edit.SetWeek(p, p.Week), edit.SetMeetings(p, p.Sections[0].ID, p.Sections[0].Meetings)))
		same(t, p, solved(seed))
		same(t, edit.CarryTimetable(p, p.Timetable, p), p.Timetable)
	}
}

func TestSplittingAndJoiningAgainLeavesTheCost(t *testing.T) {
	split := 0
	for seed := range uint64(200) {
		p := solved(seed)
		meeting := tt.NewIndex(p).Meetings[0]
		if meeting.Numbers != 0 || slices.ContainsFunc(meeting.Section.Meetings, func(m tt.Meeting) bool { return m.Numbers != 0 }) {
			continue
		}
		want := tt.Score(p, p.Timetable).Cost
		if _, _, err := edit.SplitMeeting(p, meeting.ID, 3); err != nil {
			continue
		}
		if _, err := edit.JoinMeetings(p, meeting.ID); err != nil {
			t.Fatal(seed, err)
		}
		if got := tt.Score(p, p.Timetable).Cost; got != want {
			t.Errorf("seed %d: the cost went from %v to %v", seed, want, got)
		}
		split++
	}
	if split < 100 {
		t.Errorf("only %d meetings were split", split)
	}
}
