package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

// tiny returns a project small enough for brute force, with rules of any kind.
func tiny(seed uint64) *timetable.Project {
	r := rand.New(rand.NewPCG(seed, 8))
	days, periods := 2, 2+r.IntN(2)
	b := testproject.Bare(days, periods)
	b.UseRuleSet(timetable.DepartmentWeek)
	var rooms []timetable.RoomID
	for i := range r.IntN(3) {
		rooms = append(rooms, b.Room(fmt.Sprint("R", i), 10+20*r.IntN(2)))
		b.Building(fmt.Sprint("B", i), fmt.Sprint("R", i))
		b.Rooms[i].Shared = r.IntN(4) == 0
	}
	var meetings []timetable.MeetingID
	for i := 0; len(meetings) < 4-len(rooms)/2; i++ {
		section := b.Section(fmt.Sprint("C", i), []string{"1", "1", "2", "1+1"}[r.IntN(4)]).Size(5 * r.IntN(4))
		section.Terms(fmt.Sprint("T", r.IntN(2))).Instructors(fmt.Sprint("I", r.IntN(3))).Students(fmt.Sprint("S", r.IntN(4)))
		section.Data().MinDays = r.IntN(2)
		if r.IntN(6) == 0 {
			section.Weeks(timetable.Weeks(1 + r.IntN(2)))
		}
		if len(rooms) == 2 && r.IntN(8) == 0 {
			section.Data().SplitOver = 2
		}
		if r.IntN(5) == 0 {
			section.Preset(1, r.IntN(days), r.IntN(2)-1, append([]string{"R0"}[:min(1, len(rooms), r.IntN(2))], "")[0])
		}
		for n := range section.Data().Meetings {
			meetings = append(meetings, section.Meeting(n+1))
		}
	}
	holders := []timetable.Holder{b.Terms[0].ID.Holder(), b.Instructors[0].ID.Holder()}
	for _, room := range rooms {
		holders = append(holders, room.Holder())
	}
	for range r.IntN(3) {
		period := r.IntN(periods)
		b.Exclude(holders[r.IntN(len(holders))], timetable.Forbidden, r.IntN(days), period, period)
	}
	kinds := testproject.GridKinds()
	for range r.IntN(4) {
		info := kinds[r.IntN(len(kinds))]
		if info.Takes&timetable.TakesRooms != 0 && len(rooms) == 0 {
			continue
		}
		rule := b.AddRule(info.Kind, []timetable.Weight{timetable.Hard, timetable.Hard, 2}[r.IntN(3)])
		rule.Limit = r.IntN(3)
		if info.Subject == timetable.Linked {
			order := r.Perm(len(meetings))
			rule.Scope.Meetings = []timetable.MeetingID{meetings[order[0]], meetings[order[1]]}
		}
		if info.Takes&timetable.TakesTimes != 0 {
			rule.Times = []timetable.Times{{Day: timetable.EveryDay, From: r.IntN(2), To: periods - 1}}
		}
		if info.Takes&timetable.TakesRooms != 0 {
			rule.Rooms = []timetable.RoomID{rooms[r.IntN(len(rooms))]}
		}
		if info.Takes&timetable.TakesPatterns != 0 {
			rule.Patterns = [][]int{{0, 1}}
		}
	}
	return b.Project
}

// everySound calls visit with each timetable that keeps the locks and, by the plain scorer, every hard rule.
func everySound(x *timetable.Index, visit func(timetable.Timetable, timetable.Cost)) {
	p, t := x.Project, timetable.Timetable{}
	var from func(m int)
	from = func(m int) {
		if m == len(x.Meetings) {
			if cost := x.Cost(t); cost.Hard == 0 {
				visit(t, cost)
			}
			return
		}
		meeting := &x.Meetings[m]
		now := p.Timetable[meeting.ID]
		if now.Locked {
			t[meeting.ID] = now
			from(m + 1)
			return
		}
		options := x.Options(meeting)
		if !now.Exact.IsZero() && !slices.ContainsFunc(options, func(o timetable.Option) bool { return o.Exact == now.Exact }) {
			options = append(options, timetable.Option{Placement: now})
		}
		for _, rooms := range roomChoices(p, meeting.RoomCount) {
			for _, option := range options {
				option.Rooms = rooms
				t[meeting.ID] = option.Placement
				from(m + 1)
			}
		}
	}
	from(0)
}

func roomChoices(p *timetable.Project, n int) (choices [][]timetable.RoomID) {
	if n == 0 {
		return [][]timetable.RoomID{nil}
	}
	for _, fewer := range roomChoices(p, n-1) {
		for _, room := range p.Rooms {
			if !slices.Contains(fewer, room.ID) {
				choices = append(choices, append(slices.Clip(fewer), room.ID))
			}
		}
	}
	return choices
}

// movedFrom counts the meetings that have lost the place they had.
func movedFrom(x *timetable.Index, t timetable.Timetable) (n int) {
	for _, move := range describe.Moves(x, x.Project.Timetable, t) {
		if move.From != nil {
			n++
		}
	}
	return n
}

// roomy returns a department that is easy to timetable.
func roomy(seed uint64) testproject.Builder {
	r, b := rand.New(rand.NewPCG(seed, 9)), testproject.New()
	for i := range 5 {
		b.Room(fmt.Sprint("Room ", i), 60)
	}
	for i := range 18 {
		b.Section(fmt.Sprint("C", i), []string{"2", "2+1", "1+1", "3"}[r.IntN(4)]).Size(10 + r.IntN(50)).
			Terms(fmt.Sprint("T", i%4)).Instructors(fmt.Sprint("I", (i+r.IntN(2))%7))
	}
	return b
}

func validIndex(t testing.TB, p *timetable.Project) *timetable.Index {
	t.Helper()
	if err := timetable.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	return timetable.NewIndex(p)
}
