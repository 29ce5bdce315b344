package timetable_test

import (
	"fmt"
	"maps"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

// at adds a section whose one standard time is where it is placed.
func (s scene) at(time string, rooms ...string) testproject.Section {
	name := fmt.Sprint("C", len(s.Sections)+1)
	return s.Section(name, "").Standard(name, time).PlaceAt(1, time, rooms...)
}

// link places a section at each of the times, and gives the rule its N.
func link(limit int, times ...string) func(scene) {
	return func(s scene) {
		s.rule.Limit = limit
		for _, time := range times {
			s.at(time)
		}
	}
}

func withGap(gap int, build func(scene)) func(scene) {
	return func(s scene) { s.rule.Gap = gap; build(s) }
}

func alternative(s scene, name, time string) {
	s.Section(name, "").Standard(name, time).PlaceAt(1, time).Terms("T").Data().Alternatives = "yes"
}

var exactExamples = []example{
	{tt.InstructorClash, "once however many days", func(s scene) {
		s.at("Mon/Wed/Fri 09:00-09:50").Instructors("Ada")
		s.at("Mon/Wed 09:30-10:45").Instructors("Ada")
		s.at("Mon 10:45-12:00").Instructors("Ada")
	}, 1, "Ada has C1 and C2 at once on Mon/Wed 09:30–09:50."},
	{tt.StudentClash, "once however many kinds of week", func(s scene) {
		s.at("Mon 09:00-09:50 1-8").Students("a", "b")
		s.at("Mon 09:00-09:50 3-10").Students("a", "b")
		s.at("Mon 09:00-09:50 11-12").Students("a", "b")
		s.at("Tue 09:00-09:50 odd").Students("a", "b")
	}, 2, "2 students have C1 and C2 at once on Mon 09:00–09:50 (weeks 3–8)."},
	{tt.TermClash, "meetings on the periods count their periods", func(s scene) {
		s.meet(mon, 0, 2).InWeeks("1-6")
		s.meet(mon, 0, 3).InWeeks("6-9")
		s.meet(mon, 0, 3).InWeeks("10")
	}, 2, "T has C1 and C2 at once on Mon 08:00–09:50 (week 6)."},
	{tt.TermClash, "odd weeks skip the recess", func(s scene) {
		s.Semester.Recess = tt.WeekRange(3, 3)
		s.meet(mon, 0, 1).InWeeks("odd")
		s.meet(mon, 0, 1).InWeeks("4")
		s.meet(mon, 0, 1).InWeeks("5")
	}, 1, "T has C1 and C2 at once on Mon 08:00–08:50 (week 4)."},
	{tt.TermClash, "one free way is enough", func(s scene) {
		alternative(s, "A-1", "Mon 09:00-09:50")
		alternative(s, "A-2", "Mon 10:00-10:50")
		alternative(s, "B-1", "Mon 09:00-09:50")
		alternative(s, "B-2", "Mon 09:00-09:50")
	}, 0, ""},
	{tt.TermClash, "no free way", func(s scene) {
		alternative(s, "A-1", "Mon 09:00-09:50")
		alternative(s, "A-2", "Mon 10:00-10:50")
		alternative(s, "B-1", "Mon 09:00-09:50")
		alternative(s, "B-2", "Mon 09:00-09:50")
		alternative(s, "D-1", "Tue 09:00-09:50")
		alternative(s, "D-2", "Tue 09:00-09:50")
		s.meet(mon, 2, 1)
	}, 1, "T has no way to take a section of A and B without a clash, beside C7."},
	{tt.InstructorClash, "a meeting's own instructors", func(s scene) {
		s.meet(mon, 0, 1).Instructors("Bo").Data().Meetings[0].Instructors = tt.NewInstructorSet(s.Instructor("Bo"))
		s.meet(mon, 0, 1)
	}, 0, ""},
	{tt.RoomClash, "by the minute", func(s scene) {
		s.at("Tue/Thu 08:00-09:15", "R")
		s.at("Tue/Thu 09:15-10:30", "R")
		s.at("Tue/Thu 10:29-11:00", "R")
	}, 1, "R holds C2 and C3 at once on Tue/Thu 10:29–10:30."},
	{tt.RoomClash, "a shared room's seats on one date", func(s scene) {
		s.Room("R", 50)
		s.Rooms[0].Shared = true
		s.at("Mon 09:00-11:00 1-4", "R").Size(25)
		s.at("Mon 09:00-11:00 5-8", "R").Size(20)
		s.at("Mon 10:00-11:00", "R").Size(25)
		s.at("Mon 10:30-11:00 8", "R").Size(6)
	}, 1, "R holds C2, C3 and C4 at once on Mon 10:30–11:00 (week 8), with 50 seats for 51 students."},
	{tt.KeepExclusion, "minutes and weeks", func(s scene) {
		s.ExcludeExactly(s.ada(), tt.Forbidden, "Wed 09:15-09:45 3-6")
		s.at("Mon/Wed 08:00-09:15").Instructors("Ada")
		s.at("Mon/Wed 09:30-10:45 7-9").Instructors("Ada")
		s.at("Mon/Wed 09:30-10:45").Instructors("Ada")
	}, 1, "C3 on Mon/Wed 09:30–10:45 is at a time forbidden to Ada."},
	{tt.KeepExclusion, "a whole day reaches beyond the periods", func(s scene) {
		s.Exclude(s.ada(), tt.Forbidden, mon, 0, 7)
		s.at("Mon 19:00-21:45").Instructors("Ada")
	}, 1, ""},
	{tt.AvoidUndesirable, "each day's periods", func(s scene) {
		s.Exclude(s.ada(), tt.Undesirable, tt.EveryDay, 0, 1)
		s.at("Tue/Thu 09:30-10:45").Instructors("Ada")
	}, 2, ""},
	{tt.KeepPreset, "to the minute", func(s scene) {
		s.alone(mon, 1, 1).Preset(1, mon, 1, "")
		s.Presets[0].At = 9*60 + 15
	}, 1, "C1 on Mon 09:00–09:50 is preset to be on Mon at 09:15."},
	{tt.MostPeriodsADay, "a touched period is busy, in each kind of week", func(s scene) {
		s.rule.Limit = 1
		s.at("Tue/Thu 09:30-10:45").Instructors("Ada")
		s.at("Mon 09:00-09:50 1-3").Instructors("Ada")
	}, 4, "Ada has 2 periods on Tue; the limit is 1."},
	{tt.TermGaps, "in some weeks only", func(s scene) {
		s.meet(mon, 0, 1)
		s.meet(mon, 3, 1).InWeeks("2-4, 9")
	}, 1, "T has 2 idle periods on Mon (weeks 2–4, 9)."},
	{tt.Travel, "between two rooms", func(s scene) {
		s.at("Mon/Wed 09:00-09:50", "A").Terms("T")
		s.at("Mon 10:00-10:50", "B").Terms("T")
		s.at("Wed 10:01-10:50", "B").Terms("T")
		s.RoomJourneys = []tt.RoomJourney{{From: s.Rooms[0].ID, To: s.Rooms[1].ID, Minutes: 11}}
	}, 1, "T has too little time to get from C1 in A to C2 in B on Mon 10:00–10:50."},
	{tt.SameDay, "one has all the other's days", link(0, "Mon/Wed/Fri 09:00-09:50", "Mon/Wed 11:00-11:50", "Wed/Thu 13:00-13:50"), 2, ""},
	{tt.Before, "by first week", link(0, "Fri 09:00-09:50 1-4", "Mon 09:00-09:50 5-8", "Tue 09:00-09:50 2-8"), 1, ""},
	{tt.PeriodsApart, "in minutes", withGap(30, link(0, "Mon 09:00-09:50 1-4", "Mon 10:19-11:00", "Mon 11:30-12:00", "Mon 09:00-09:10 5")), 1,
		"C1 on Mon 09:00–09:50 and C2 on Mon 10:19–11:00 should be at least 30 minutes apart."},
	{tt.NestedTimes, "", link(0, "Mon 09:00-11:00", "Tue 09:30-10:00", "Wed 09:45-11:00"), 1,
		"C2 on Tue 09:30–10:00 and C3 on Wed 09:45–11:00 should lie one within the other's time of day."},
	{tt.DifferentTimes, "", link(0, "Mon 09:00-10:00", "Tue 09:59-11:00", "Wed 11:00-12:00"), 1,
		"C1 on Mon 09:00–10:00 and C2 on Tue 09:59–11:00 should be at different times of day."},
	{tt.SameWeeks, "", link(0, "Mon 09:00-10:00", "Tue 09:00-10:00 1-4", "Wed 09:00-10:00 4-5"), 1,
		"C2 on Tue 09:00–10:00 and C3 on Wed 09:00–10:00 should be in the same weeks."},
	{tt.DifferentWeeks, "", link(0, "Mon 09:00-10:00 1-4", "Tue 09:00-10:00 4-5", "Wed 09:00-10:00 6"), 1,
		"C1 on Mon 09:00–10:00 and C2 on Tue 09:00–10:00 should be in different weeks."},
	{tt.Overlapping, "", link(0, "Mon 09:00-10:00", "Mon 09:30-10:30", "Mon 10:00-11:00"), 1, "C1 on Mon 09:00–10:00 and C3 on Mon 10:00–11:00 should overlap."},
	{tt.SameAttendees, "", func(s scene) {
		s.at("Mon 09:00-09:50", "A")
		s.at("Mon 10:00-10:50", "B")
		s.at("Mon 10:50-11:50", "B")
		s.RoomJourneys = []tt.RoomJourney{{From: s.Rooms[1].ID, To: s.Rooms[0].ID, Minutes: 15}}
	}, 1, "C1 on Mon 09:00–09:50 and C2 on Mon 10:00–10:50 should leave time to attend both."},
	{tt.WorkDay, "", link(180, "Mon 09:00-10:00", "Mon 11:00-12:00", "Mon/Tue 11:30-12:01"), 1,
		"C1 on Mon 09:00–10:00 and C3 on Mon/Tue 11:30–12:01 should span at most 180 minutes when on the same day."},
	{tt.ShareRoom, "", func(s scene) { s.alone(mon, 0, 1, "A"); s.alone(tue, 0, 1, "A"); s.alone(wed, 0, 1, "B") }, 2,
		"C1 on Mon 08:00–08:50 and C3 on Wed 08:00–08:50 should be in the same room; likewise 1 other pair."},
	{tt.DifferentRooms, "", func(s scene) { s.alone(mon, 0, 1, "A"); s.alone(tue, 0, 1, "A"); s.alone(wed, 0, 1, "B") }, 1,
		"C1 on Mon 08:00–08:50 and C2 on Tue 08:00–08:50 should be in different rooms."},
	{tt.MostLinkedDays, "", link(2, "Mon/Wed/Fri 09:00-10:00", "Mon/Tue 11:00-12:00"), 2, "The meetings of C1 and C2 use 4 days; the limit is 2."},
	{tt.MostMinutesADay, "", inOneWeek(link(100, "Mon/Wed 09:00-10:00", "Mon 11:00-11:51")), 3, "The meetings of C1 and C2 take more than 100 minutes on Mon."},
	{tt.MostBreaksADay, "", inOneWeek(withGap(30, link(0, "Mon/Wed 09:00-10:00", "Mon 10:30-11:00", "Wed 10:31-11:00"))), 1,
		"The meetings of C1, C2 and C3 have more than 0 breaks of over 30 minutes on Wed."},
	{tt.LongestBlock, "", inOneWeek(withGap(10, link(110, "Mon/Wed 09:00-09:50", "Mon 10:00-10:50", "Wed 10:00-10:51", "Fri 09:00-12:00"))), 1,
		"The meetings of C1, C2, C3 and C4 run on for more than 110 minutes on Wed."},
	{tt.PrimeTime, "", func(s scene) {
		s.rule.Times = []tt.Times{{Day: tt.EveryDay, From: 2, To: 4}}
		link(50, "Mon/Wed 09:30-10:45", "Tue 10:00-10:50", "Mon 08:00-08:50")(s)
	}, 1, "2 of 3 sections meet within every day 10:00–12:50; the limit is 50%."},
	{tt.SpreadOverDay, "", link(1, "Mon/Wed/Fri 09:00-09:50", "Tue 09:00-09:50", "Mon 11:00-11:50"), 2,
		"09:00–09:50 has 4 meetings in the week, where an even share is 1; it may have 1 more."},
}

func inOneWeek(build func(scene)) func(scene) {
	return func(s scene) { s.Semester.Length = 1; build(s) }
}

func TestRulesOffTheGrid(t *testing.T) { check(t, exactExamples) }

func TestACostOverDatesIsRoundedDownBeforeItIsWeighted(t *testing.T) {
	b := testproject.Bare(5, 8)
	b.Semester.Length = 10
	s := scene{b, b.AddRule(tt.MostMinutesADay, 7)}
	link(60, "Mon 09:00-10:15 1-3")(s)
	for factor, want := range map[int]int{0: 0, 3: 14} {
		if b.Rules[0].Factor = factor; tt.Score(b.Project, b.Timetable).Cost.Soft != want {
			t.Errorf("9 steps in 10 weeks, by %d, cost %v; want %d", factor, tt.Score(b.Project, b.Timetable).Cost, want)
		}
	}
}

func TestASectionsOwnTimesAndRoomsNeedNoRule(t *testing.T) {
	b := testproject.Bare(5, 8)
	section := b.Section("C1", "").Standard("3 hours", "Mon/Wed/Fri 09:00-09:50", "Tue/Thu 09:30-10:45", "Tue/Thu 11:00-12:15")
	b.StandardTimes[0].Choices[1].Cost = 2
	section.Data().OnlyTimes = []tt.TimePattern{{Days: tt.DaysOf(tue, thu)}}
	section.Data().TimeCosts = []tt.CostedTimes{{TimePattern: tt.TimePattern{From: 9 * 60, To: 10 * 60}, Cost: 3}}
	section.Data().Rooms = []tt.CostedRoom{{Room: b.Room("A", 9), Cost: 40}}
	for _, c := range []struct {
		time, room string
		want       map[tt.RuleKind]int
	}{
		{"Tue/Thu 09:30-10:45", "A", map[tt.RuleKind]int{tt.TimeCost: 5, tt.RoomCost: 40}},
		{"Tue/Thu 11:00-12:15", "B", map[tt.RuleKind]int{tt.UnlistedRoom: 1}},
		{"Mon/Wed/Fri 09:00-09:50", "A", map[tt.RuleKind]int{tt.OffStandardTime: 1, tt.RoomCost: 40}},
	} {
		section.PlaceAt(1, c.time, c.room)
		if got := tt.Score(b.Project, b.Timetable).ByRule; !maps.Equal(got, c.want) {
			t.Errorf("%s in %s: got %v, want %v", c.time, c.room, got, c.want)
		}
	}
	if x := tt.NewIndex(b.Project); len(x.Options(&x.Meetings[0])) != 2 {
		t.Errorf("its options are %v", x.Options(&x.Meetings[0]))
	}
}

// Only the count of a clash among three meetings, or in several kinds of week, differs off the grid.
func TestLeavingTheGridChangesNoOtherCost(t *testing.T) {
	for seed := range uint64(400) {
		p := testproject.Random(seed)
		placements := testproject.RandomTimetable(p, seed)
		on := tt.Score(p, placements).ByRule
		p.Exclusions = append(p.Exclusions, tt.Exclusion{ID: tt.NewID[tt.ExclusionID](p), Holder: testproject.Builder{Project: p}.Instructor("Idle").Holder(), Weeks: testproject.Weeks("2")})
		off := tt.Score(p, placements).ByRule
		for _, kind := range []tt.RuleKind{tt.TermClash, tt.InstructorClash, tt.StudentClash, tt.RoomClash} {
			on[kind], off[kind] = min(on[kind], 1), min(off[kind], 1)
		}
		if tt.NewIndex(p).OnGrid() || !maps.Equal(on, off) {
			t.Fatalf("seed %d: %v on the grid, %v off it", seed, on, off)
		}
	}
}
