package timetable_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

func TestParseAnyWeeks(t *testing.T) {
	for text, want := range map[string]string{
		"": "every week", "Odd": "odd weeks", "1-8": "1-8", "3 – 6, 9": "3-6, 9", "weeks 1,2,3 5": "1-3, 5", "9 to 64": "9-64",
		"0-3": "", "8-1": "", "65": "", "1-": "", "soon": "", "1, x": "", "99999999999999999999": "",
	} {
		if weeks, err := tt.ParseAnyWeeks(text); (err != nil) != (want == "") || err == nil && weeks.String() != want {
			t.Errorf("%q gives %v, %v; want %q", text, weeks, err, want)
		}
	}
}

func TestWeeksFollowTheSemestersDatesAndRecess(t *testing.T) {
	p := tt.New()
	saturday, friday := tt.Date{Year: 2027, Month: 1, Day: 9}, tt.Date{Year: 2027, Month: 2, Day: 26}
	p.Semester = tt.Semester{First: saturday, Last: friday, Recess: tt.WeekRange(4, 4)}
	for text, want := range map[string]string{"": "1-3, 5-7", "odd": "1, 3, 6", "even": "2, 5, 7", "second half": "5-7", "3-5": "3, 5"} {
		if got := testproject.Weeks(text).Among(p.TeachingWeeks()).String(); got != want {
			t.Errorf("%q is %s, want %s", text, got, want)
		}
	}
	if calendar, ok := p.Calendar(); !ok || calendar.Date(7, fri) != friday || calendar.WeekOf(saturday) != 0 || calendar.DayOf(saturday) != -1 {
		t.Errorf("week 7 ends on %s", calendar.Date(7, fri))
	}
}

func TestAGridHasABlockForEachDayAndLanesByTheMinute(t *testing.T) {
	b := testproject.Bare(5, 8)
	s := scene{b, b.AddRule(tt.RoomClash, tt.Hard)}
	s.at("Tue/Thu 08:00-09:15", "R")
	s.at("Tue 09:30-10:45 1-4", "R")
	s.at("Thu 09:00-09:50 5", "R")
	describe := func(grid tt.Grid) (blocks []string) {
		for _, block := range grid.Blocks {
			blocks = append(blocks, fmt.Sprintf("%s %d %s-%s %d/%d %v %s", block.Code, block.Day, block.From, block.To, block.Lane, block.Lanes, block.Clashes, block.Note))
		}
		return blocks
	}
	grids := tt.NewIndex(b.Project).Grids(b.Timetable)
	want := []string{"C1 1 08:00-09:15 0/1 [] ", "C2 1 09:30-10:45 0/1 [] Weeks 1–4", "C1 3 08:00-09:15 0/2 [room] ", "C3 3 09:00-09:50 1/2 [room] Week 5"}
	if got := describe(grids.Grid(tt.Holder{})); !grids.ToScale() || !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if got := describe(grids.InWeek(6).Grid(tt.Holder{})); len(got) != 2 || got[1] != "C1 3 08:00-09:15 0/1 [] " {
		t.Errorf("week 6 has %q", got)
	}
}

func TestAClashIsListedOnceHoweverLong(t *testing.T) {
	for _, kind := range []tt.RuleKind{tt.InstructorClash, tt.RoomClash} {
		b := testproject.Bare(5, 8)
		s := scene{b, b.AddRule(kind, tt.Hard)}
		s.alone(mon, 0, 4, "R").Instructors("Ada")
		for _, added := range []struct{ start, length, count int }{{0, 4, 4}, {1, 1, 5}} {
			s.alone(mon, added.start, added.length, "R").Instructors("Ada")
			if report := tt.Score(b.Project, b.Timetable); len(report.Violations) != 1 || report.Violations[0].Count != added.count || report.Cost.Hard != added.count {
				t.Errorf("%s costs %d, as %q", kind, report.Cost.Hard, messages(report))
			}
		}
	}
}
