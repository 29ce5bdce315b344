package timetable_test

import (
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

func TestRulesOfOneMeeting(t *testing.T) { check(t, meetingExamples) }

var meetingExamples = []example{
	{tt.KeepPreset, "once for each meeting, whatever is wrong", func(s scene) {
		s.meet(mon, 0, 1, "R1").Preset(1, mon, 0, "R1")
		s.meet(mon, 1, 1, "R1").Preset(1, tue, 2, "R2")   // 1
		s.meet(wed, 1, 1, "R1").Preset(1, tt.Open, 2, "") // 1
		s.meet(thu, 1, 1, "R1").Preset(1, thu, tt.Open, "")
		s.meet(fri, 1, 1, "R1").Preset(1, tt.Open, tt.Open, "R2") // 1
	}, 3, "C2 on Mon 09:00–09:50 is preset to be on Tue at 10:00 in R2."},

	{tt.KeepExclusion, "of any holder or room", func(s scene) {
		s.Exclude(s.ada(), tt.Forbidden, mon, 1, 2)
		s.Exclude(s.Term("T").Holder(), tt.Forbidden, mon, 1, 1)
		s.Exclude(s.Room("R1", 9).Holder(), tt.Forbidden, tue, 0, 7)
		s.Exclude(tt.Holder{}, tt.Forbidden, tt.EveryDay, 7, 7)
		s.Exclude(s.Course("C4").Holder(), tt.Forbidden, thu, 0, 0)
		s.meet(mon, 0, 3, "R1")  // 1, though two holders and two periods
		s.meet(tue, 0, 1, "R1")  // 1
		s.alone(wed, 6, 2, "R1") // 1
		s.alone(thu, 0, 1, "R1") // 1
		s.meet(mon, 3, 1, "R1")
	}, 4, "C1 on Mon 08:00–10:50 is at a time forbidden to Ada and T."},
	{tt.KeepExclusion, "a preset day and start overrides it", func(s scene) {
		s.Exclude(s.ada(), tt.Forbidden, mon, 0, 7)
		s.meet(mon, 0, 1).Preset(1, mon, 0, "")
		s.meet(mon, 1, 1).Preset(1, mon, tt.Open, "") // 1
	}, 1, ""},
	{tt.KeepExclusion, "a group's binds those who share its students", func(s scene) {
		s.Exclude(s.Term("T/Labs:A").Holder(), tt.Forbidden, mon, 0, 7)
		s.alone(mon, 0, 1).Terms("T")             // 1
		s.alone(mon, 1, 1).Terms("T/Electives:X") // 1
		s.alone(mon, 2, 1).Terms("T/Labs:B")
	}, 2, ""},

	{tt.KeepLunch, "unless preset", func(s scene) {
		s.Week.Lunch = 4
		s.meet(mon, 3, 2) // 1
		s.meet(tue, 2, 2)
		s.meet(wed, 4, 1).Preset(1, wed, 4, "")
	}, 1, "C1 on Mon 11:00–12:50 runs over lunch."},
	{tt.KeepLunch, "a week without lunch", func(s scene) { s.meet(mon, 0, 8) }, 0, ""},

	{tt.AvoidUndesirable, "each period for each holder", func(s scene) {
		s.Exclude(s.ada(), tt.Undesirable, mon, 0, 1)
		s.Exclude(s.Term("T").Holder(), tt.Undesirable, mon, 1, 1)
		s.meet(mon, 0, 3)
	}, 2 + 1, "C1 on Mon 08:00–10:50 is at a time that is undesirable for Ada."},

	{tt.UseFavoured, "each period outside", func(s scene) {
		s.Exclude(s.ada(), tt.Favoured, mon, 0, 1)
		s.meet(mon, 0, 3) // 1
		s.meet(tue, 0, 2) // 2
		s.alone(wed, 0, 2)
	}, 1 + 2, "C2 on Tue 08:00–09:50 is outside the times favoured for Ada."},

	{tt.AllowedStarts, "only the start matters", func(s scene) {
		s.rule.Times = []tt.Times{{Day: tt.EveryDay, From: 2, To: 2}}
		s.meet(mon, 2, 3)
		s.meet(tue, 1, 2) // 1
	}, 1, "C2 on Tue 09:00–10:50 does not start at one of its allowed times."},

	{tt.AllowedTimes, "every period matters", func(s scene) {
		s.rule.Times = []tt.Times{{Day: mon, From: 0, To: 3}}
		s.meet(mon, 0, 2)
		s.meet(mon, 3, 3) // 1
		s.meet(tue, 0, 1) // 1
	}, 2, "C2 on Mon 11:00–13:50 is outside its allowed times."},

	{tt.RoomFit, "seats and features", func(s scene) {
		s.Room("R1", 30, "projector")
		s.meet(mon, 0, 1, "R1").Size(30).Features("projector")
		s.meet(mon, 1, 1, "R1").Size(31).Features("benches") // 1
		s.meet(mon, 2, 1, "Any size").Size(900)
	}, 1, "C2 on Mon 09:00–09:50 is in R1, which has 30 seats for 31 students and lacks benches."},
	{tt.RoomFit, "the size is the number enrolled, or a share when split", func(s scene) {
		s.Room("R1", 2)
		s.Room("R2", 3)
		s.alone(mon, 0, 1, "R1").Students("a", "b", "c")            // 1
		s.alone(mon, 1, 1, "R1", "R2").Size(5).Data().SplitOver = 2 // 3 in each: 1
	}, 2, ""},

	{tt.RoomSeats, "each student standing", func(s scene) {
		s.Room("R1", 30)
		s.meet(mon, 0, 2, "R1").Size(37)
		s.meet(tue, 0, 1, "R1").Size(12)
	}, 37 - 30, "C1 on Mon 08:00–09:50 leaves 7 students without a seat in R1."},

	{tt.AllowedRooms, "labs in these rooms", func(s scene) {
		s.rule.Scope.Tags, s.rule.Rooms = []string{"lab"}, []tt.RoomID{s.Room("L1", 9), s.Room("L2", 9)}
		s.meet(mon, 0, 1, "L2").Tags("lab")
		s.meet(mon, 1, 1, "R1").Tags("lab") // 1
		s.meet(mon, 2, 1, "R1")
	}, 1, "C2 on Mon 09:00–09:50 is in R1 instead of L1 or L2."},

	{tt.HomeRooms, "unless another room is called for", func(s scene) {
		s.rule.Rooms = []tt.RoomID{s.Room("Home", 9)}
		s.meet(mon, 0, 1, "Home")
		s.meet(mon, 1, 1, "R1") // 1
		s.meet(mon, 2, 1, "R1").Features("benches")
		s.meet(mon, 3, 1, "R1").Preset(1, tt.Open, tt.Open, "R1")
		elsewhere := s.meet(mon, 4, 1, "R1")
		allowed := s.AddRule(tt.AllowedRooms, tt.Hard)
		allowed.Scope.Sections, allowed.Rooms = []tt.SectionID{elsewhere.ID}, []tt.RoomID{s.Room("R1", 9)}
	}, 1, "C2 on Mon 09:00–09:50 is in R1 instead of Home."},
}
