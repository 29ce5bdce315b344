package timetable_test

import (
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

func TestLinks(t *testing.T) { check(t, linkExamples) }

// linked places meetings, each given as day, start and length, and links them in that order.
func linked(limit int, meetings ...[3]int) func(scene) {
	return func(s scene) {
		s.rule.Limit = limit
		s.alone(fri, 7, 1) // outside the link
		for _, m := range meetings {
			s.rule.Scope.Meetings = append(s.rule.Scope.Meetings, s.alone(m[0], m[1], m[2]).Meeting(1))
		}
	}
}

type at = [3]int

var linkExamples = []example{
	{tt.SameStart, "the third differs from both", linked(0, at{mon, 0, 1}, at{mon, 0, 2}, at{tue, 0, 1}), 2,
		"C2 on Mon 08:00–08:50 and C4 on Tue 08:00–08:50 should start together; likewise 1 other pair."},
	{tt.SameStart, "another hour", linked(0, at{mon, 0, 2}, at{mon, 1, 1}), 1, ""},
	{tt.SameStart, "each section by itself", func(s scene) {
		s.rule.EachSection = true
		s.Section("A", "1+1").Place(1, mon, 0).Place(2, mon, 0)
		s.Section("B", "1+1").Place(1, tue, 0).Place(2, wed, 0) // 1
	}, 1, ""},
	{tt.SameStart, "an unplaced meeting breaks no link", func(s scene) { s.Section("A", "1+1").Place(1, mon, 0) }, 0, ""},

	{tt.SameDay, "the third differs from both", linked(0, at{mon, 0, 1}, at{mon, 5, 1}, at{tue, 0, 1}), 2,
		"C2 on Mon 08:00–08:50 and C4 on Tue 08:00–08:50 should be on the same day; likewise 1 other pair."},
	{tt.SameTime, "the third differs from both", linked(0, at{mon, 0, 1}, at{tue, 0, 1}, at{mon, 1, 1}), 2,
		"C2 on Mon 08:00–08:50 and C4 on Mon 09:00–09:50 should start at the same time of day; likewise 1 other pair."},

	{tt.Before, "an earlier day", linked(0, at{mon, 7, 1}, at{wed, 0, 1}, at{tue, 0, 1}), 1,
		"C3 on Wed 08:00–08:50 and C4 on Tue 08:00–08:50 should come in that order."},
	{tt.Before, "the first must have ended", linked(0, at{mon, 0, 2}, at{mon, 1, 1}, at{mon, 2, 1}), 1, ""},
	{tt.BeforeIfSameDay, "other days are free", linked(0, at{tue, 3, 1}, at{tue, 0, 1}, at{mon, 0, 1}, at{tue, 4, 1}), 1,
		"C2 on Tue 11:00–11:50 and C3 on Tue 08:00–08:50 should come in that order when on the same day."},

	{tt.DirectlyAfter, "a gap, then another day", linked(0, at{mon, 0, 2}, at{mon, 2, 1}, at{mon, 4, 1}, at{tue, 5, 1}), 2,
		"C3 on Mon 10:00–10:50 and C4 on Mon 12:00–12:50 should follow each other directly, in that order; likewise 1 other pair."},
	{tt.FixedOffset, "exactly two between", linked(2, at{mon, 0, 1}, at{mon, 3, 1}, at{mon, 7, 1}), 1,
		"C3 on Mon 11:00–11:50 and C4 on Mon 15:00–15:50 should follow each other in that order, 2 periods apart."},

	{tt.Adjacent, "a block in any order", linked(0, at{mon, 3, 1}, at{mon, 0, 2}, at{mon, 2, 1}), 0, ""},
	{tt.Adjacent, "a gap", linked(0, at{mon, 3, 1}, at{mon, 0, 2}), 1, "C2 on Mon 11:00–11:50 and C3 on Mon 08:00–09:50 should be next to each other."},
	{tt.Adjacent, "an overlap and another day", linked(0, at{mon, 0, 2}, at{mon, 1, 1}, at{tue, 2, 1}), 1 + 2, ""},
	{tt.AdjacentIfSameDay, "other days are free", linked(0, at{mon, 1, 1}, at{mon, 0, 1}, at{tue, 0, 1}, at{tue, 2, 1}), 1,
		"C4 on Tue 08:00–08:50 and C5 on Tue 10:00–10:50 should be next to each other when on the same day."},

	{tt.PeriodsApart, "one between, then two", linked(2, at{mon, 0, 2}, at{mon, 3, 1}, at{mon, 6, 1}, at{tue, 0, 1}), 1,
		"C2 on Mon 08:00–09:50 and C3 on Mon 11:00–11:50 should be at least 2 periods apart."},
	{tt.NotOverlapping, "touching is fine", linked(0, at{mon, 0, 2}, at{mon, 1, 2}, at{mon, 3, 1}), 1,
		"C2 on Mon 08:00–09:50 and C3 on Mon 09:00–10:50 should be at different times."},
	{tt.NotOverlapping, "so are disjoint weeks", func(s scene) {
		s.alone(mon, 0, 1).Weeks(tt.OddWeeks)
		s.alone(mon, 0, 1).Weeks(tt.EvenWeeks)
	}, 0, ""},

	{tt.MinDaysApart, "Wednesday and Thursday", linked(2, at{mon, 0, 1}, at{thu, 0, 1}, at{wed, 0, 1}), 1,
		"C3 on Thu 08:00–08:50 and C4 on Wed 08:00–08:50 should be at least 2 days apart."},
	{tt.MaxDaysApart, "Monday and Thursday", linked(2, at{mon, 0, 1}, at{thu, 0, 1}, at{wed, 0, 1}), 1,
		"C2 on Mon 08:00–08:50 and C3 on Thu 08:00–08:50 should be at most 2 days apart."},
	{tt.MostOnOneDay, "each beyond", linked(1, at{mon, 0, 1}, at{mon, 2, 1}, at{mon, 4, 1}, at{fri, 0, 1}), 3 - 1,
		"Mon has 3 linked meetings (C2, C3 and C4); the limit is 1."},

	{tt.MostRooms, "each room beyond", limited(2, func(s scene) {
		for start, room := range []string{"R1", "R2", "R1", "R3"} {
			s.alone(mon, start, 1, room)
		}
	}), 3 - 2, "The meetings of C1, C2, C3 and C4 use 3 rooms; the limit is 2."},
	{tt.SameRoomIfAdjacent, "a gap frees them", func(s scene) {
		s.alone(mon, 0, 1, "R1")
		s.alone(mon, 1, 1, "R1")
		s.alone(mon, 2, 1, "R2") // 1
		s.alone(mon, 4, 1, "R1")
	}, 1, "C2 on Mon 09:00–09:50 and C3 on Mon 10:00–10:50 should be in the same room when one follows the other."},
}
