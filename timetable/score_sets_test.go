package timetable_test

import (
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

func TestRulesOfSectionsAndRooms(t *testing.T) { check(t, setExamples) }

var setExamples = []example{
	{tt.DifferentDays, "each extra meeting", func(s scene) {
		s.Section("A", "4x1").Place(1, mon, 0).Place(2, mon, 2).Place(3, mon, 4).Place(4, tue, 0)
		s.alone(tue, 1, 1)
	}, 3 - 1, "A has meetings 1 and 2 both on Mon."},
	{tt.DifferentDays, "unless their weeks never overlap", func(s scene) {
		meetings := s.Section("A", "1+1").Place(1, mon, 0).Place(2, mon, 0).Data().Meetings
		meetings[0].Weeks, meetings[1].Weeks = tt.OddWeeks, tt.EvenWeeks
	}, 0, ""},

	{tt.MinDays, "each day short", func(s scene) {
		s.Section("A", "4x1").Place(1, mon, 0).Place(2, mon, 1).Place(3, mon, 2).Place(4, tue, 0).Data().MinDays = 4
	}, 4 - 2, "A meets on 2 days; its minimum is 4."},

	{tt.DayPattern, "Mon/Wed/Fri or Tue/Thu", func(s scene) {
		s.rule.Patterns = [][]int{{mon, wed, fri}, {tue, thu}}
		s.Section("A", "3x1").Place(1, fri, 2).Place(2, mon, 2).Place(3, wed, 2)
		s.Section("B", "2x1").Place(1, tue, 2).Place(2, thu, 3) // 1: two times of day
		s.Section("C", "2x1").Place(1, mon, 2).Place(2, wed, 2) // 1: not a pattern of two
		s.Section("D", "1").Place(1, tue, 0)
	}, 2, "B does not meet at one time on Tue/Thu."},

	{tt.SameRoom, "each further room", func(s scene) {
		s.Section("A", "4x1").Place(1, mon, 0, "R1").Place(2, tue, 0, "R2").Place(3, wed, 0, "R1").Place(4, thu, 0, "R3")
		s.Section("Split", "1").Place(1, fri, 0, "R1", "R2").Data().SplitOver = 2
	}, 3 - 1, "A moves between rooms R1, R2 and R3."},

	{tt.RoomClash, "each extra meeting in each period", func(s scene) {
		s.alone(mon, 0, 2, "R1")
		s.alone(mon, 0, 3, "R1")
		s.alone(mon, 0, 2, "R2")
	}, 2, "R1 holds C1 and C2 at once on Mon 08:00–09:50."},
	{tt.RoomClash, "disjoint weeks share a room", func(s scene) {
		s.alone(mon, 0, 1, "R1").Weeks(tt.OddWeeks)
		s.alone(mon, 0, 1, "R1").Weeks(tt.EvenWeeks)
	}, 0, ""},
	{tt.RoomClash, "a shared room while its seats last", func(s scene) {
		s.Room("Hall", 100)
		s.Rooms[0].Shared = true
		s.alone(mon, 0, 1, "Hall").Size(60)
		s.alone(mon, 0, 1, "Hall").Size(40)
		s.alone(tue, 0, 1, "Hall").Size(60)
		s.alone(tue, 0, 1, "Hall").Size(41) // 1
	}, 1, "Hall holds C3 and C4 at once on Tue 08:00–08:50, with 100 seats for 101 students."},

	{tt.SeatsPerPeriod, "each seat in each period", limited(100, func(s scene) {
		s.alone(mon, 0, 3).Size(70)
		s.alone(mon, 1, 2).Size(45)
		s.alone(tue, 0, 1).Size(100)
	}), 2 * (70 + 45 - 100), "Mon 09:00–10:50 needs 115 seats; the limit is 100."},
}
