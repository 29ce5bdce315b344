package dates_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
)

// march counts on into April. The first is a Monday.
func march(day int) timetable.Date {
	return timetable.DateOf(time.Date(2027, time.March, day, 0, 0, 0, 0, time.UTC))
}

type college struct {
	testproject.Builder
	alg, bio testproject.Section
}

// newCollege has three weeks of ALG on Monday at 09:00 and of BIO on Tuesday at 10:00, which share nothing.
func newCollege() college {
	b := testproject.New()
	b.Semester = timetable.Semester{First: march(1), Last: march(19)}
	b.Room("Hall", 40)
	b.Room("Lab", 40, "sink")
	b.Room("Nook", 5)
	return college{
		b, b.Section("ALG", "2").Terms("Y1").Instructors("Ada").Size(20).Place(1, 0, 0, "Hall"),
		b.Section("BIO", "1").Terms("Y2").Instructors("Ben").Size(20).Place(1, 1, 1, "Lab"),
	}
}

func (c college) room(name string) timetable.RoomID {
	return c.Rooms[slices.IndexFunc(c.Rooms, func(r timetable.Room) bool { return r.Name == name })].ID
}

func (c college) by(name string) []timetable.InstructorID {
	return []timetable.InstructorID{c.Instructor(name)}
}

type change = timetable.DateChange

const (
	moved = timetable.Moved
	extra = timetable.Extra
)

func schedule(t *testing.T, p *timetable.Project) *dates.Schedule {
	t.Helper()
	if err := timetable.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	s, err := dates.New(timetable.NewIndex(p))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func held(s *dates.Schedule, section timetable.SectionID) string {
	var all []string
	for _, date := range s.Days(dates.Span{}) {
		for _, c := range s.On(date) {
			if c.Meeting.ID.Section != section {
				continue
			}
			text := fmt.Sprint(date.Day)
			if c.Changes != nil {
				text = s.SayBooking(c.Held).String() + " " + c.SayChange().String()
			}
			all = append(all, text)
		}
	}
	return strings.Join(all, ", ")
}

func problems(s *dates.Schedule) (all string) {
	for _, problem := range s.Problems() {
		all += problem.Severity.Say().String() + ": " + problem.Text.String() + "\n"
	}
	return all
}

func TestWeeksRecessAndHolidays(t *testing.T) {
	for weeks, want := range map[string]string{
		"": "3, 8, 22, 24, 29, 31, 5", "odd": "3, 22, 24, 5", "even": "8, 29, 31", "first half": "3, 8, 22, 24", "second half": "29, 31, 5", "2-4, 6": "8, 22, 24, 5",
	} {
		c := newCollege()
		c.Semester = timetable.Semester{First: march(2), Last: march(37), Recess: timetable.WeekRange(3, 3), Holidays: []timetable.Date{march(10)}}
		section := c.Section("STD", "1").Standard("Twice", "Mon/Wed 09:30-10:45").InWeeks(weeks).PlaceAt(1, "Mon/Wed 09:30-10:45")
		if got := held(schedule(t, c.Project), section.ID); got != want {
			t.Errorf("%q is held on %s, want %s", weeks, got, want)
		}
	}
}

func TestTheNumberOfWeeksStandsForTheLastDay(t *testing.T) {
	c := newCollege()
	c.Semester = timetable.Semester{First: march(1), Length: 2}
	if got := held(schedule(t, c.Project), c.alg.ID); got != "1, 8" {
		t.Error(got)
	}
}

func TestChanges(t *testing.T) {
	c := newCollege()
	c.Semester.Holidays = []timetable.Date{march(15)}
	lab, cem := c.room("Lab"), c.by("Cem")
	for _, test := range []struct {
		changes       []change
		want, problem string
	}{
		{[]change{{Date: march(8)}}, "1", ""},
		{[]change{{Date: march(15)}}, "1, 8", ""},
		{[]change{{Date: march(8), Kind: moved, NewDate: march(13)}}, "1, Sat 13 Mar 09:00–10:50 in Hall Moved", ""},
		{[]change{{Date: march(8), Kind: moved, Start: 14*60 + 5}}, "1, Mon 8 Mar 14:05–15:55 in Hall Moved", ""},
		{[]change{{Date: march(15), Kind: moved, NewDate: march(25), End: 600}}, "1, 8, Thu 25 Mar 09:00–10:00 in Hall Make-up", ""},
		{[]change{{Date: march(1), Kind: moved, Room: lab}, {Date: march(1), Kind: moved, Instructors: cem}}, "Mon 1 Mar 09:00–10:50 in Lab Other room · Substitute, 8", ""},
		{[]change{{Date: march(5), Kind: extra}}, "1, Fri 5 Mar 09:00–10:50 in Hall Extra class, 8", ""},
		{[]change{{Date: march(8)}, {Date: march(8), Kind: extra, Start: 900}}, "1, Mon 8 Mar 15:00–16:50 in Hall Extra class", ""},
		{[]change{{Date: march(8)}, {Date: march(8), Kind: moved, NewDate: march(11)}}, "1, Thu 11 Mar 09:00–10:50 in Hall Moved", ""},
		{[]change{{Date: march(11), Kind: moved, Room: lab}, {Date: march(8), Kind: moved, NewDate: march(11)}}, "1, Thu 11 Mar 09:00–10:50 in Lab Moved", ""},
		{[]change{{Date: march(5)}, {Date: march(5), Kind: extra}}, "1, 8", ""},
		{[]change{{Date: march(9)}}, "1, 8", "No effect: The cancellation of ALG on Tue 9 Mar 2027 has no effect: the timetable has it on Mon 09:00–10:50, and not that day"},
		{[]change{{Date: march(22), Kind: moved, NewDate: march(4)}}, "1, 8", "classes run from Mon 1 Mar 2027 to Fri 19 Mar 2027"},
		{[]change{{Date: march(15), Kind: moved, Room: lab}}, "1, 8", "that day is a holiday"},
		{[]change{{Date: march(8), Kind: moved, Start: 23 * 60}}, "1, 8", "from 23:00 to 24:50"},
		{[]change{{Date: march(8), Kind: moved, NewDate: march(11)}, {Date: march(8), Kind: moved, NewDate: march(12)}}, "1, Thu 11 Mar 09:00–10:50 in Hall Moved", "says otherwise"},
		{[]change{{Date: march(15), Kind: extra}}, "1, 8, Mon 15 Mar 09:00–10:50 in Hall Extra class", "Take care: On Mon 15 Mar 2027, ALG (09:00–10:50) is held on a holiday"},
	} {
		c.DateChanges = nil
		for _, one := range test.changes {
			c.alg.Change(one)
		}
		s := schedule(t, c.Project)
		if got, said := held(s, c.alg.ID), problems(s); got != test.want || !strings.Contains(said, test.problem) || (said == "") != (test.problem == "") {
			t.Errorf("%v gives %s\n%s", test.changes, got, said)
		}
	}
}

func TestOneOfSeveralMeetingsOnADate(t *testing.T) {
	c := newCollege()
	twice := c.Section("TWO", "1+1").Place(1, 2, 0, "Hall").Place(2, 2, 6, "Hall")
	twice.Change(change{Date: march(3)}).Change(change{Date: march(10), Meeting: 1}).Change(change{Date: march(17), Start: 15 * 60})
	twice.Change(change{Date: march(17), Kind: moved, Start: 11 * 60})
	s := schedule(t, c.Project)
	if got := held(s, twice.ID); got != "10, 17" || s.On(march(10))[0].Held.Start != 15*60 || s.On(march(17))[0].Held.Start != 9*60 {
		t.Error(got, s.On(march(10)), s.On(march(17)))
	}
	if !strings.Contains(problems(s), "has 2 meetings that day") {
		t.Error(problems(s))
	}
}

func TestAnExtraClassOfASectionWithoutMeetings(t *testing.T) {
	c := newCollege()
	trip := c.Section("TRIP", "").Terms("Y1").Change(change{Date: march(1), Kind: extra, Start: 600, End: 720}).Change(change{Date: march(2), Kind: extra})
	s := schedule(t, c.Project)
	if got, said := held(s, trip.ID), problems(s); got != "Mon 1 Mar 10:00–12:00 Extra class" || !strings.Contains(said, "Y1 has TRIP") || !strings.Contains(said, "no usual time") {
		t.Error(got, said)
	}
}

func TestClashesOnADate(t *testing.T) {
	const both = " ALG (09:00–10:50) and BIO (10:00–10:50) at once.\n"
	for want, arrange := range map[string]func(college, *change){
		"":                        func(college, *change) {},
		"Ben has" + both:          func(c college, m *change) { m.Instructors = c.by("Ben") },
		"Lab holds" + both:        func(c college, m *change) { m.Room = c.room("Lab") },
		"Y1/A has" + both:         func(c college, _ *change) { c.bio.Terms("Y1/A") },
		"s1 and s2 have" + both:   func(c college, _ *change) { c.alg.Students("s1", "s2", "s3"); c.bio.Students("s2", "s1") },
		"5 seats for 20 students": func(c college, m *change) { m.Room = c.room("Nook") },
		"Lab, which lacks piano":  func(c college, m *change) { c.alg.Features("piano"); m.Room, m.Start = c.room("Lab"), 900 },
		"30 seats for 40":         func(c college, m *change) { c.Rooms[1].Shared, c.Rooms[1].Capacity, m.Room = true, 30, c.room("Lab") },
		"forbidden to Ada": func(c college, _ *change) {
			c.ExcludeExactly(c.Instructor("Ada").Holder(), timetable.Forbidden, "Tue 10:45-12:00 2")
			c.ExcludeExactly(c.room("Hall").Holder(), timetable.Forbidden, "Tue 09:00-12:00 3")
		},
	} {
		c := newCollege()
		move := change{Date: march(8), Kind: moved, NewDate: march(9)}
		arrange(c, &move)
		c.alg.Change(move)
		said := problems(schedule(t, c.Project))
		if want == "" && said != "" || want != "" && (!strings.HasPrefix(said, "Clash: On Tue 9 Mar 2027, ") || !strings.Contains(said, want) || strings.Count(said, "\n") > 1) {
			t.Errorf("want %q, got %q", want, said)
		}
	}
}

func TestWhatIsNoClashOfAChange(t *testing.T) {
	for name, arrange := range map[string]func(college){
		"the weekly timetable's own": func(c college) {
			c.bio.Terms("Y1").Place(1, 0, 0, "Hall").Change(change{Date: march(8), Kind: moved, Instructors: c.by("Cem")})
		},
		"a cancelled class": func(c college) {
			c.alg.Change(change{Date: march(8)})
			c.bio.Terms("Y1").Change(change{Date: march(9), Kind: moved, NewDate: march(8)})
		},
		"end to start": func(c college) { c.bio.Terms("Y1").Change(change{Date: march(8), Kind: extra, Start: 10*60 + 50}) },
		"other groups": func(c college) {
			c.alg.Data().Terms = []timetable.TermGroup{c.Term("Y1/A")}
			c.bio.Terms("Y1/B").Change(change{Date: march(8), Kind: extra})
		},
		"alternatives": func(c college) {
			c.alg.Data().Alternatives = "either"
			c.Section("ALG-2", "1").Terms("Y1").Place(1, 3, 0, "Lab").Change(change{Date: march(8), Kind: extra}).Data().Alternatives = "either"
		},
	} {
		c := newCollege()
		if arrange(c); problems(schedule(t, c.Project)) != "" {
			t.Errorf("%s: %s", name, problems(schedule(t, c.Project)))
		}
	}
}

func TestTheBestMakeUpIsSoonAndFree(t *testing.T) {
	c := newCollege()
	c.Semester.Holidays = []timetable.Date{march(8)}
	c.bio.Terms("Y1").Instructors("Ada")
	c.Section("CHE", "3").Place(1, 1, 0, "Hall")
	s := schedule(t, c.Project)
	offers := s.MakeUps(s.Due(march(8))[0], timetable.Date{}, 3)
	if got := s.SayBooking(offers[0]).String(); len(offers) != 3 || got != "Tue 9 Mar 14:00–15:50 in Hall" {
		t.Error(got, offers)
	}
	if late := s.MakeUps(s.Due(march(8))[0], march(19), 9); len(late) == 0 || slices.ContainsFunc(late, func(b dates.Booking) bool { return b.Date != march(19) }) {
		t.Error(late)
	}
}

func TestNoMakeUpBringsAProblem(t *testing.T) {
	tried := 0
	for seed := range uint64(40) {
		p := testproject.RandomDated(seed)
		p.DateChanges = nil
		p.UseRuleSet(timetable.DepartmentWeek)
		s := schedule(t, p)
		for _, holiday := range s.Holidays() {
			for _, c := range s.Due(holiday) {
				for _, offer := range s.MakeUps(c, timetable.Date{}, 3) {
					accepted := *p
					accepted.DateChanges = []change{s.ChangeTo(c, offer)}
					accepted.DateChanges[0].ID = timetable.NewID[timetable.DateChangeID](&accepted)
					after := schedule(t, &accepted)
					if got := after.Changed(); problems(after) != "" || len(got) != 1 || fmt.Sprint(got[0].Held) != fmt.Sprint(offer) {
						t.Fatalf("seed %d: %v gives %v %s", seed, offer, got, problems(after))
					}
					tried++
				}
			}
		}
	}
	if tried < 100 {
		t.Errorf("only %d make-ups were offered", tried)
	}
}

func TestDatesAgreeWithTheScorersWeeks(t *testing.T) {
	for seed := range uint64(40) {
		p := testproject.RandomDated(seed)
		s := schedule(t, p)
		for m := range s.Index().Meetings {
			meeting := &s.Index().Meetings[m]
			if at, placed := p.Timetable[meeting.ID]; placed {
				extent := s.Index().Extent(meeting, at)
				weeks := extent.Weeks & timetable.WeekRange(1, s.WeekOf(s.Span.Last))
				if got, want := len(s.Series(m)), weeks.Count()*extent.Days.Count(); got != want {
					t.Fatalf("seed %d: %v is due %d times, want %d", seed, extent, got, want)
				}
			}
		}
	}
}

func TestAWeeksBlocksAreItsClasses(t *testing.T) {
	drawn := 0
	for seed := range uint64(40) {
		p := testproject.RandomDated(seed)
		s := schedule(t, p)
		view := s.InWeek(2, dates.Drawing{})
		if view == nil {
			continue
		}
		for _, holder := range append(s.Index().Views(timetable.InstructorHolder), timetable.Holder{}) {
			grid := s.Index().Grids(p.Timetable).InWeek(2).Grid(holder)
			view.Apply(&grid)
			var got, want []string
			for _, block := range grid.Blocks {
				got = append(got, fmt.Sprint(block.Meeting, block.Day, block.From, block.To))
			}
			for _, date := range s.Days(s.Week(2)) {
				for _, c := range s.On(date) {
					if _, placed := p.Timetable[c.Meeting.ID]; placed && s.DayOf(date) >= 0 && s.Concerns(holder, c.Meeting.Section, c.Held) {
						want = append(want, fmt.Sprint(c.Meeting.ID, s.DayOf(date), c.Held.Start, c.Held.End))
					}
				}
			}
			if drawn += len(got); !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
				t.Fatalf("seed %d, %v: drawn %q, held %q", seed, holder, got, want)
			}
		}
	}
	if drawn < 100 {
		t.Errorf("only %d blocks were drawn", drawn)
	}
}

func TestAnExamSessionsDaysAreItsDates(t *testing.T) {
	c := newCollege()
	for i := range c.Week.Days {
		c.Week.Days[i].Date = march(24 + 2*i)
	}
	c.bio.Terms("Y1").Change(change{Date: march(26), Kind: moved, NewDate: march(24)})
	if s := schedule(t, c.Project); held(s, c.alg.ID) != "24" || !strings.Contains(problems(s), "On Wed 24 Mar 2027, Y1 has BIO") {
		t.Error(held(s, c.alg.ID), problems(s))
	}
}
