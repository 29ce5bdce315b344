package dates_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
)

func (c college) electives(weight timetable.Weight) {
	c.bio.Terms("Y1")
	c.alg.Data().Elective, c.bio.Data().Elective = true, true
	c.AddRule(timetable.ElectiveClash, weight)
}

func (c college) repeaters(only timetable.Narrowing) {
	c.AddRule(timetable.TermsApart, timetable.Hard).Scope = timetable.Scope{Terms: []timetable.TermGroup{c.Term("Y1"), c.Term("Y2")}, Only: only}
}

// Each case is judged with ALG moved onto BIO, and by whether a make-up time would put it there.
func TestADepartmentsOwnTermsOnADate(t *testing.T) {
	for name, own := range map[string]struct {
		arrange func(college)
		want    dates.Severity
		says    string
	}{
		"free electives":   {func(c college) { c.electives(timetable.Off) }, 0, ""},
		"costly electives": {func(c college) { c.electives(3) }, dates.Caution, "Y1 has ALG"},
		"electives apart":  {func(c college) { c.electives(timetable.Hard) }, dates.Clash, "Y1 has ALG"},
		"one elective":     {func(c college) { c.electives(3); c.bio.Data().Elective = false }, dates.Clash, "Y1 has ALG"},
		"repeaters":        {func(c college) { c.repeaters(timetable.Narrowing{}) }, dates.Clash, "students who repeat a year have ALG"},
		"narrowed away":    {func(c college) { c.repeaters(timetable.Narrowing{Kind: timetable.Lab}) }, 0, ""},
		"a term's hours":   {func(c college) { c.Terms[0].From, c.Terms[0].To = 12*60, 18*60 }, dates.Clash, "forbidden to Y1"},
		"a board meeting": {func(c college) {
			c.Instructors[0].Department = c.Department("Maths")
			c.Exclude(c.Department("Maths").Holder(), timetable.Forbidden, 1, 0, 0)
		}, dates.Clash, "forbidden to Ada"},
	} {
		c := newCollege()
		own.arrange(c)
		c.Semester.Last = march(2)
		s := schedule(t, c.Project)
		offered := slices.ContainsFunc(s.MakeUps(s.Due(march(1))[0], march(2), 2), func(b dates.Booking) bool { return b.Start == 9*60 })
		c.alg.Change(change{Date: march(1), Kind: moved, NewDate: march(2)})
		s = schedule(t, c.Project)
		if got := s.Worst(s.Changed()[0]); got != own.want || !strings.Contains(problems(s), own.says) || offered != (own.want == 0) {
			t.Errorf("%s: severity %d, offered %v: %s", name, got, offered, problems(s))
		}
	}
}

func TestAMeetingsOwnNeedsHoldOnADate(t *testing.T) {
	c := newCollege()
	c.bio.Data().Meetings[0].Features = timetable.NewFeatureSet("sink")
	c.bio.Change(change{Date: march(2), Kind: moved, Room: c.room("Hall")})
	c.Exclude(c.room("Lab").Holder(), timetable.Forbidden, timetable.EveryDay, 0, 8)
	s := schedule(t, c.Project)
	if said, offers := problems(s), s.MakeUps(s.Due(march(9))[0], march(1), 3); !strings.Contains(said, "Hall, which lacks sink") || len(offers) > 0 {
		t.Errorf("%s, and the make-up times are %v", said, offers)
	}
}
