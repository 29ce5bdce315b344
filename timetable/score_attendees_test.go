package timetable_test

import (
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

func TestRulesOfAnAttendee(t *testing.T) { check(t, attendeeExamples) }

// threeAtOnce has two meetings too many at 09:00, and one at 10:00.
func threeAtOnce(s scene) {
	s.meet(mon, 0, 3)
	s.meet(mon, 1, 2)
	s.meet(mon, 1, 1)
	s.meet(tue, 1, 1)
}

// idleDays has 3 idle periods on Monday besides lunch, and 1 on Tuesday.
func idleDays(s scene) {
	s.Week.Lunch = 4
	s.meet(mon, 0, 2)
	s.meet(mon, 6, 1)
	s.meet(tue, 0, 1)
	s.meet(tue, 2, 1)
}

// backAndForth changes building twice on Monday, past a room in none, and once on Tuesday.
func backAndForth(s scene) {
	s.Journeys = []tt.Journey{{From: s.Building("North", "N1"), To: s.Building("South", "S1"), Minutes: 20}}
	s.meet(mon, 0, 1, "N1")
	s.meet(mon, 1, 1, "S1")
	s.meet(mon, 2, 1, "Tent")
	s.meet(mon, 3, 1, "N1")
	s.meet(tue, 0, 1, "S1")
	s.meet(tue, 3, 1, "N1")
}

func limited(limit int, build func(scene)) func(scene) {
	return func(s scene) {
		s.rule.Limit = limit
		build(s)
	}
}

var attendeeExamples = []example{
	{tt.TermClash, "each extra meeting in each period", threeAtOnce, 2 + 1, "T has C1, C2 and C3 at once on Mon 09:00–09:50."},
	{tt.TermClash, "groups of one split may overlap", func(s scene) {
		s.alone(mon, 0, 1).Terms("T/A")
		s.alone(mon, 0, 1).Terms("T/B")
	}, 0, ""},
	{tt.TermClash, "a group meets the whole term", func(s scene) {
		s.Term("T/B")
		s.alone(mon, 0, 1).Terms("T/A")
		s.alone(mon, 0, 1).Terms("T")
	}, 1, "T/A has C1 and C2 at once on Mon 08:00–08:50."},
	{tt.TermClash, "crossed groups share one smallest group", func(s scene) {
		s.Term("T/Labs:B")
		s.Term("T/Electives:Y")
		s.alone(mon, 0, 1).Terms("T/Labs:A")
		s.alone(mon, 0, 1).Terms("T/Electives:X")
	}, 1, "T/A+X has C1 and C2 at once on Mon 08:00–08:50."},
	{tt.TermClash, "a nested group meets its members only", func(s scene) {
		a, b := s.Term("T/A"), s.Term("T/B")
		s.alone(mon, 0, 1).Terms("T/AB")
		s.Groups[2].Members = []tt.GroupID{a.Group, b.Group}
		s.alone(mon, 0, 1).Terms("T/B") // 1
		s.alone(mon, 0, 1).Terms("T/C")
	}, 1, ""},
	{tt.TermClash, "disjoint weeks share a slot", func(s scene) {
		s.meet(mon, 0, 1).Weeks(tt.OddWeeks)
		s.meet(mon, 0, 1).Weeks(tt.EvenWeeks)
		s.meet(tue, 0, 1).Weeks(tt.FirstHalf)
		s.meet(tue, 0, 1).Weeks(tt.SecondHalf)
	}, 0, ""},
	{tt.TermClash, "odd weeks meet the first half in one kind of week", func(s scene) {
		s.meet(mon, 0, 1).Weeks(tt.OddWeeks)
		s.meet(mon, 0, 1).Weeks(tt.FirstHalf)
	}, 1, ""},

	{tt.InstructorClash, "each extra meeting in each period", threeAtOnce, 2 + 1, "Ada has C1, C2 and C3 at once on Mon 09:00–09:50."},
	{tt.InstructorClash, "each of a team", func(s scene) {
		s.alone(mon, 0, 1).Instructors("Ada", "Bo", "Cy")
		s.alone(mon, 0, 1).Instructors("Ada", "Bo")
		s.alone(mon, 0, 1)
	}, 2, ""},

	{tt.StudentClash, "each student", func(s scene) {
		s.alone(mon, 0, 1).Students("a", "b", "c", "d")
		s.alone(mon, 0, 1).Students("a", "b", "c")
		s.alone(tue, 0, 1).Students("c")
	}, 3, "3 students have C1 and C2 at once on Mon 08:00–08:50."},

	{tt.LunchWindow, "a day with the window full", func(s scene) {
		s.rule.Times = []tt.Times{{Day: tt.EveryDay, From: 3, To: 5}}
		s.meet(mon, 2, 4) // 1
		s.meet(tue, 3, 2)
	}, 1, "T has no free period for lunch on Mon."},

	{tt.TermGaps, "beyond the first, and not lunch", idleDays, 3 - 1, "T has 3 idle periods on Mon."},
	{tt.TermGaps, "for each group left idle", func(s scene) {
		s.Term("T/A")
		s.Term("T/B")
		s.meet(mon, 0, 1)
		s.meet(mon, 3, 1) // A and B: 2
		s.meet(tue, 0, 1)
		s.meet(tue, 3, 1) // only B: 1
		s.alone(tue, 1, 2).Terms("T/A")
	}, 2 + 1, "T/B has 2 idle periods on Tue."},
	{tt.TermGaps, "for each kind of week", func(s scene) {
		s.meet(mon, 0, 1)
		s.meet(mon, 4, 1)
		s.meet(mon, 1, 1).Weeks(tt.OddWeeks)
	}, (2 - 1) + (3 - 1), ""},
	{tt.InstructorGaps, "beyond the first, and not lunch", idleDays, 3 - 1, "Ada has 3 idle periods on Mon."},

	{tt.LastPeriod, "each student", func(s scene) {
		s.meet(mon, 6, 2).Students("s2")
		s.meet(tue, 6, 1)
	}, 2, "2 students have C1 in the last period on Mon."},

	{tt.LongRun, "past the second", func(s scene) {
		s.meet(mon, 0, 2)
		s.meet(mon, 2, 2)
		s.meet(mon, 5, 2)
	}, 4 - 2, "Student s1 has 4 periods in a row on Mon 08:00–11:50."},

	{tt.SingleMeeting, "however long", func(s scene) {
		s.meet(mon, 0, 3) // 1
		s.meet(tue, 0, 1)
		s.meet(tue, 5, 1)
	}, 1, "Student s1 has only C1 on Mon."},

	{tt.IsolatedMeeting, "neighbours are on the same day", func(s scene) {
		s.meet(mon, 0, 1)
		s.meet(mon, 1, 1)
		s.meet(mon, 6, 2) // 1
		s.meet(tue, 0, 1) // 1
	}, 2, "T has nothing just before or after C3 on Mon 14:00–15:50."},

	{tt.MostPeriodsADay, "each period beyond", limited(3, func(s scene) {
		s.meet(mon, 0, 3)
		s.meet(mon, 5, 2)
		s.meet(tue, 0, 3)
	}), 5 - 3, "Ada has 5 periods on Mon; the limit is 3."},

	{tt.FewestPeriodsADay, "free days are fine", limited(3, func(s scene) {
		s.meet(mon, 0, 1)
		s.meet(tue, 0, 3)
	}), 3 - 1, "T has only 1 period on Mon; the minimum is 3."},

	{tt.MostMeetingsADay, "meetings, not periods", limited(2, func(s scene) {
		s.meet(mon, 0, 1)
		s.meet(mon, 2, 1)
		s.meet(mon, 4, 1)
		s.meet(tue, 0, 5)
	}), 3 - 2, "Student s1 has 3 meetings on Mon; the limit is 2."},

	{tt.MostInARow, "at most four lab periods", limited(4, func(s scene) {
		s.rule.Counting = "lab"
		s.meet(mon, 0, 3).Tags("lab")
		s.meet(mon, 3, 3).Tags("lab")
		s.meet(mon, 6, 2)
	}), 6 - 4, "Ada has 6 periods in a row on Mon 08:00–13:50; the limit is 4, counting only “lab” sections."},

	{tt.MostDays, "only the part-timers", limited(1, func(s scene) {
		s.rule.Scope.Tags = []string{"part-time"}
		s.Instructor("Ada", "part-time")
		for day := range 3 {
			s.meet(day, 0, 1).Instructors("Bo")
		}
	}), 3 - 1, "Ada has meetings on 3 days; the limit is 1."},

	{tt.FewestDays, "not those with no meeting", limited(4, func(s scene) {
		s.Instructor("On leave")
		s.meet(mon, 0, 1)
		s.meet(mon, 1, 1)
	}), 4 - 1, "Ada has meetings on only 1 day; the minimum is 4."},

	{tt.MostGapsADay, "lunch is no gap", limited(1, idleDays), 3 - 1, "T has 3 gaps on Mon; the limit is 1."},
	{tt.MostGapsADay, "nor is a forbidden period", limited(0, func(s scene) {
		s.Exclude(s.Term("T").Holder(), tt.Forbidden, mon, 2, 3)
		idleDays(s)
	}), 1 + 1, ""},
	{tt.MostGapsAWeek, "added over the days", limited(1, idleDays), 3 + 1 - 1, "T has 4 gaps in the week; the limit is 1."},

	{tt.EvenSpread, "a forbidden day is left out", limited(1, func(s scene) {
		s.Exclude(s.Term("T").Holder(), tt.Forbidden, fri, 0, 7)
		for day, length := range []int{6, 2, 3, 3} {
			s.meet(day, 0, length)
		}
	}), 6 - 2 - 1, "T has 6 periods on the fullest day and 2 on the lightest; they may differ by 1."},

	{tt.EarlyStart, "late days, and lateness beyond one period", limited(1, func(s scene) {
		s.Exclude(s.Term("T").Holder(), tt.Forbidden, thu, 0, 1)
		s.meet(mon, 0, 1)
		s.meet(tue, 1, 1)
		s.meet(wed, 3, 1)
		s.meet(thu, 2, 1)
	}), (2 - 1) + (3 - 1), "T has a start 3 periods late on Wed."},

	{tt.MostDaysInStretch, "late afternoons", limited(1, func(s scene) {
		s.rule.Times = []tt.Times{{Day: tt.EveryDay, From: 6, To: 7}}
		s.meet(mon, 5, 2)
		s.meet(tue, 7, 1)
		s.meet(wed, 4, 2)
	}), 2 - 1, "Ada has meetings on 2 days within every day 14:00–15:50; the limit is 1."},

	{tt.Proximity, "across the night too", func(s scene) {
		s.meet(mon, 6, 1)
		s.meet(mon, 7, 1)
		s.meet(tue, 3, 1)
		s.meet(wed, 1, 1) // 6 after the last
	}, 16 + 2 + 1, "Student s1 has C1 and C2 only 1 period apart."},

	{tt.Travel, "a 10-minute break for a 20-minute walk", backAndForth, 1, "T has too little time to get from C1 in North to C2 in South on Mon 09:00–09:50."},
	{tt.Travel, "at least two periods", limited(2, backAndForth), 2, ""},
	{tt.MostBuildingChangesADay, "each change beyond", limited(1, backAndForth), 2 - 1, "T has 2 changes of building on Mon; the limit is 1."},
	{tt.MostBuildingChangesAWeek, "each change beyond", limited(1, backAndForth), 2 + 1 - 1, "T has 3 changes of building in the week; the limit is 1."},
}
