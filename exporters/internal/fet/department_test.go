package fet_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// Each case breaks one hard rule of a department's own, and the file must forbid that too.
func TestADepartmentsOwnTermsStillBind(t *testing.T) {
	for name, spoil := range map[string]func(testproject.Builder, *timetable.Section){
		"nothing": func(testproject.Builder, *timetable.Section) {},
		"a meeting's needs": func(_ testproject.Builder, s *timetable.Section) {
			s.Meetings[1].Features = timetable.NewFeatureSet("benches")
		},
		"a board meeting": func(b testproject.Builder, _ *timetable.Section) {
			b.Instructors[0].Department = b.Department("Physics")
			b.Exclude(b.Instructors[0].Department.Holder(), timetable.Forbidden, 1, 0, 0)
		},
		"a term's hours": func(b testproject.Builder, _ *timetable.Section) { b.Terms[0].From, b.Terms[0].To = 10*60, 18*60 },
		"a rule for labs": func(b testproject.Builder, _ *timetable.Section) {
			rule := b.AddRule(timetable.AllowedTimes, timetable.Hard)
			rule.Scope.Only.Kind, rule.Times = timetable.Lab, []timetable.Times{{Day: 4, To: 3}}
		},
	} {
		// An elective takes the project off the grid, from where it is rounded.
		for _, elective := range []bool{false, true} {
			b := testproject.New()
			section := b.Section("PH101", "1+1+1").Terms("PH-1").Instructors("Ada").Place(1, 0, 1, "Hall").Place(2, 1, 0, "Hall").Place(3, 2, 1).Data()
			b.Room("Workshop", 30)
			b.Rooms[1].Features = []string{"benches"}
			section.Elective, section.Meetings[1].Kind, section.Meetings[2].NoRoom = elective, timetable.Lab, true
			spoil(b, section)
			file, _ := write(t, b.Project)
			back := readBack(t, file)
			want, got := timetable.Score(b.Project, b.Timetable).Cost.Hard, timetable.Score(back, back.Timetable).Cost.Hard
			if got != want || (want == 0) != (name == "nothing") {
				t.Errorf("%s, elective %t: %d hard violations became %d", name, elective, want, got)
			}
		}
	}
}

func TestWhatFETLacksOfADepartmentIsCounted(t *testing.T) {
	b := testproject.New()
	section := b.Section("PH401", "2+2").Terms("PH-4").Instructors("Ada").Data()
	section.Elective, section.Meetings[0].Kind = true, timetable.Theory
	b.Section("PH301", "2").Terms("PH-3")
	b.Instructors[0].Title, b.Terms[0].From, b.Terms[0].To = "Dr.", 9*60+30, 18*60
	b.Exclude(timetable.Holder{}, timetable.Forbidden, 1, 0, 0)
	b.Exclusions[0].Label = "Assembly"
	b.AddRule(timetable.TermsApart, timetable.Hard)
	_, got := write(t, b.Project)
	for _, want := range []string{"1 elective as such", "1 hard rule terms-apart", "kinds of 1 meeting", "labels of 1 exclusion", "hours of 1 term", "addresses of 1 instructor"} {
		if !slices.ContainsFunc(got, func(warning string) bool { return strings.Contains(warning, want) }) {
			t.Errorf("%q is not in %q", want, got)
		}
	}
}
