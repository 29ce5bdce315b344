package timetable_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

type builder = testproject.Builder

// sound has one of everything, and no problem.
func sound() builder {
	b := testproject.New()
	b.Room("R1", 30)
	b.Journeys = []tt.Journey{{From: b.Building("North", "R1"), To: b.Building("South"), Minutes: 5}}
	b.Term("T/B")
	b.Section("CS1", "2+1").Terms("T/A").Instructors("Ada").Students("s1").Preset(1, mon, 0, "R1").Place(1, mon, 0, "R1")
	b.Exclude(b.Instructor("Ada").Holder(), tt.Forbidden, fri, 0, 3)
	return b
}

type flaw struct {
	table tt.Table
	field tt.Field
	says  string
	make  func(builder)
}

func expectFlaws(t *testing.T, warning bool, flaws []flaw) {
	for _, f := range flaws {
		t.Run(f.says, func(t *testing.T) {
			b := sound()
			f.make(b)
			problems := b.Validate()
			if !slices.ContainsFunc(problems, func(p tt.Problem) bool {
				return p.Table == f.table && p.Field == f.field && p.Warning == warning && strings.Contains(p.Message, f.says)
			}) {
				t.Errorf("no such problem of a %s's %q among %+v", f.table, f.field, problems[:min(5, len(problems))])
			}
			if valid := tt.Invalid(problems) == nil; valid != warning {
				t.Errorf("valid is %t", valid)
			}
		})
	}
}

func TestSoundProjectsHaveNoProblem(t *testing.T) {
	for _, p := range []*tt.Project{tt.New(), sound().Project} {
		if problems := p.Validate(); len(problems) > 0 {
			t.Errorf("%+v", problems)
		}
	}
}

func TestFaultsOfTheWeek(t *testing.T) {
	expectFlaws(t, false, []flaw{
		{tt.DayTable, "", "The week has no days", func(b builder) { b.Week.Days = nil }},
		{tt.PeriodTable, "", "The week has no periods", func(b builder) { b.Week.Periods = nil }},
		{tt.DayTable, tt.NameField, "Day Mon is listed twice", func(b builder) { b.Week.Days[1].Name = "Mon" }},
		{tt.DayTable, tt.DateField, "2027-02-30, which is not in the calendar", func(b builder) { b.Week.Days[0].Date = tt.Date{Year: 2027, Month: time.February, Day: 30} }},
		{tt.PeriodTable, tt.LunchField, "lunch in period 10 of 9", func(b builder) { b.Week.Lunch = 9 }},
		{tt.PeriodTable, tt.EndField, "starts at 09:00 and ends at 08:00", func(b builder) { b.Week.Periods[0].End = 8 * 60 }},
		{tt.PeriodTable, tt.StartField, "Period 10:00 starts before the period above it ends at 10:30", func(b builder) { b.Week.Periods[0].End = 630 }},
		{tt.PeriodTable, tt.StartField, "lies outside the day", func(b builder) { b.Week.Periods[8].End = 25 * 60 }},
		{tt.PeriodTable, tt.StartField, "Period number 3 has neither clock times nor a label", func(b builder) { b.Week.Periods[2] = tt.Period{} }},
		{tt.SemesterTable, tt.LastField, "ends on 2026-05-28, before it starts on 2027-02-01", func(b builder) {
			b.Semester.First, b.Semester.Last = tt.Date{Year: 2027, Month: time.February, Day: 1}, tt.Date{Year: 2026, Month: time.May, Day: 28}
		}},
	})
}

func TestFaultsOfTheData(t *testing.T) {
	expectFlaws(t, false, []flaw{
		{tt.RoomTable, tt.IDField, "Room R1 has the identifier of term T", func(b builder) { b.Rooms[0].ID = tt.RoomID(b.Terms[0].ID) }},
		{tt.RoomTable, tt.IDField, "never gave out", func(b builder) { b.Rooms[0].ID = 999 }},
		{tt.InstructorTable, tt.NameField, "Instructor number 2 has no name", func(b builder) { b.Instructor(" ") }},
		{tt.SectionTable, tt.NameField, "Section CS1-1 is listed twice", func(b builder) { b.Section("CS1", "1") }},
		{tt.SectionTable, tt.CourseField, "has no course; choose one", func(b builder) { b.Sections[0].Course = 0 }},
		{tt.SectionTable, tt.InstructorsField, "which is not in the project", func(b builder) { b.Instructors = nil }},
		{tt.SectionTable, tt.InstructorsField, "lists instructor Ada twice", func(b builder) { b.Section("X", "1").Instructors("Ada", "Ada") }},
		{tt.SectionTable, tt.TermsField, "lists T/A twice", func(b builder) { b.Section("X", "1").Terms("T/A", "T/A") }},
		{tt.SectionTable, tt.TermsField, "names T/A as a group of U", func(b builder) { b.Sections[0].Terms[0].Term = b.Term("U").Term }},
		{tt.SectionTable, tt.MeetingsField, "a meeting length of 0", func(b builder) { b.Sections[0].Meetings[1].Length = 0 }},
		{tt.SectionTable, tt.MeetingsField, "unknown weeks", func(b builder) { b.Sections[0].Meetings[1].Weeks = 9 }},
		{tt.SectionTable, tt.SizeField, "a size of -4", func(b builder) { b.Sections[0].Size = -4 }},
		{tt.RoomTable, tt.CapacityField, "a capacity of -2", func(b builder) { b.Room("R1", -2) }},
		{tt.JourneyTable, tt.BuildingField, "goes nowhere", func(b builder) { b.Journeys[0].To = b.Journeys[0].From }},
		{tt.JourneyTable, tt.BuildingField, "from South to North is listed twice", func(b builder) {
			b.Journeys = append(b.Journeys, tt.Journey{From: b.Building("South"), To: b.Building("North")})
		}},
		{tt.GroupTable, tt.MembersField, "U/X, of another term", func(b builder) {
			other := b.Term("U/X").Group
			b.Groups[0].Members = []tt.GroupID{other}
		}},
		{tt.GroupTable, tt.MembersField, "itself made of groups", func(b builder) { b.Groups[0].Members = []tt.GroupID{b.Groups[0].ID} }},
		{tt.EnrolmentTable, tt.SectionField, "The enrolment of s1 in CS1-1 is listed twice", func(b builder) { b.Enrolments = append(b.Enrolments, b.Enrolments[0]) }},
		{tt.PresetTable, tt.MeetingField, "names meeting 3, but CS1-1 has 2 meetings", func(b builder) { b.Presets[0].Meeting.Number = 3 }},
		{tt.PresetTable, tt.MeetingField, "a meeting can have one preset", func(b builder) { b.Presets = append(b.Presets, b.Presets[0]) }},
		{tt.PresetTable, tt.DayField, "names day 6, but the week has 5 days", func(b builder) { b.Presets[0].Day = 5 }},
		{tt.PresetTable, tt.StartField, "names period 10, but a day has 9", func(b builder) { b.Presets[0].Start = 9 }},
		{tt.ExclusionTable, tt.TimesField, "An exclusion of Ada ends at 12:50, before it starts at 14:00", func(b builder) { b.Exclusions[0].From = 5 }},
		{tt.ExclusionTable, tt.HolderField, "must belong to an instructor", func(b builder) { b.Exclusions[0].Holder = b.Student("s1").Holder() }},
		{tt.ExclusionTable, tt.StrengthField, "must be forbidden", func(b builder) { b.Exclusions[0].Strength = 7 }},
		{tt.PlacementTable, tt.StartField, "outside the week", func(b builder) { b.Section("X", "2").Place(1, mon, 8) }},
		{tt.PlacementTable, tt.RoomField, "lists room R1 twice", func(b builder) { b.Section("X", "2").Place(1, mon, 0, "R1", "R1") }},
	})
}

func TestFaultsOfRules(t *testing.T) {
	expectFlaws(t, false, []flaw{
		{tt.RuleTable, tt.KindField, "Rule no-mondays is not a kind of rule", func(b builder) { b.AddRule("no-mondays", 1) }},
		{tt.RuleTable, tt.WeightField, "a weight of 10,001", func(b builder) { b.AddRule(tt.TermGaps, tt.MaxWeight+1) }},
		{tt.RuleTable, tt.WhoField, "must be about terms", func(b builder) { b.AddRule(tt.MostDays, 1).Who = tt.RoomHolder }},
		{tt.RuleTable, tt.LimitField, "a number of -1", func(b builder) { b.AddRule(tt.MostDays, 1).Limit = -1 }},
		{tt.RuleTable, tt.ScopeField, "names section #999", func(b builder) { b.AddRule(tt.SameDay, 1).Scope.Sections = []tt.SectionID{999} }},
		{tt.RuleTable, tt.TimesField, "has no times", func(b builder) { b.AddRule(tt.AllowedTimes, 1) }},
		{tt.RuleTable, tt.RoomsField, "has no rooms", func(b builder) { b.AddRule(tt.AllowedRooms, 1) }},
		{tt.RuleTable, tt.PatternsField, "has no pattern", func(b builder) { b.AddRule(tt.DayPattern, 1) }},
		{tt.RuleTable, tt.PatternsField, "name each day once, in order", func(b builder) { b.AddRule(tt.DayPattern, 1).Patterns = [][]int{{wed, mon}} }},
	})
}

func TestWarnings(t *testing.T) {
	expectFlaws(t, true, []flaw{
		{tt.PresetTable, tt.StartField, "overrides lunch on Mon 12:00–13:50", func(b builder) { b.Presets[0].Start = 3 }},
		{tt.PresetTable, tt.StartField, "overrides an exclusion of Ada on Fri 09:00–10:50", func(b builder) { b.Presets[0].Day = fri }},
		{tt.PresetTable, tt.DayField, "fixes nothing", func(b builder) { b.Section("X", "1").Preset(1, tt.Open, tt.Open, "") }},
		{tt.PresetTable, tt.RoomField, "the section needs none", func(b builder) { b.Sections[0].NoRoom = true }},
		{tt.SemesterTable, tt.TimeZoneField, `unknown time zone "Mars/Olympus"`, func(b builder) { b.Semester.TimeZone = "Mars/Olympus" }},
	})
}

func TestLimits(t *testing.T) {
	fullSections := func(b builder, count int, terms ...string) {
		for i := range count {
			b.Section(fmt.Sprint("X", i), fmt.Sprint(tt.MaxSectionMeetings, "x1")).Terms(terms...)
		}
	}
	splitInTwo := func(b builder, times int) {
		for i := range 2 * times {
			b.Term(fmt.Sprintf("U/%d:G%d", i/2, i))
		}
	}
	expectFlaws(t, false, []flaw{
		{tt.DayTable, "", "has 65 days; the limit is 64", func(b builder) { b.Week = testproject.Bare(tt.MaxDays+1, 9).Week }},
		{tt.PeriodTable, "", "has 65 periods; the limit is 64", func(b builder) { b.Week = testproject.Bare(5, tt.MaxPeriods+1).Week }},
		{tt.SectionTable, "", "has 100,002 meetings; the limit is 100,000", func(b builder) { fullSections(b, tt.MaxMeetings/tt.MaxSectionMeetings) }},
		{tt.SectionTable, tt.MeetingsField, "has 501 meetings; the limit is 500", func(b builder) {
			b.Sections[0].Meetings = slices.Repeat([]tt.Meeting{{Length: 1}}, tt.MaxSectionMeetings+1)
		}},
		{tt.SectionTable, tt.SplitOverField, "a number of rooms of 65", func(b builder) { b.Sections[0].SplitOver = tt.MaxSplitOver + 1 }},
		{tt.RoomTable, "", "has 10,001 rooms; the limit is 10,000", func(b builder) {
			for i := range tt.MaxRooms {
				b.Rooms = append(b.Rooms, tt.Room{ID: tt.NewID[tt.RoomID](b.Project), Name: fmt.Sprint(i)})
			}
		}},
		{tt.TermTable, tt.SplitField, "more than 4,096 combinations", func(b builder) { splitInTwo(b, 70) }},
		{tt.SectionTable, "", "more than 20,000,000 meetings when", func(b builder) {
			splitInTwo(b, 12)
			fullSections(b, 10, "U")
		}},
		{tt.RuleTable, tt.ScopeField, "links 2,002 meetings; the limit is 2,000", func(b builder) {
			fullSections(b, tt.MaxLinked/tt.MaxSectionMeetings)
			b.AddRule(tt.NotOverlapping, tt.Hard)
		}},
	})
}

func TestTheLargestWeekIsScoredToItsLastPeriod(t *testing.T) {
	b := testproject.Bare(tt.MaxDays, tt.MaxPeriods)
	b.Section("A", "64").Students("s1").Place(1, 63, 0)
	b.AddRule(tt.LastPeriod, 100)
	b.AddRule(tt.LongRun, 1)
	if problems, cost := b.Validate(), tt.Score(b.Project, b.Timetable).Cost; len(problems) > 0 || cost != (tt.Cost{Soft: 100 + 64 - 2}) {
		t.Errorf("cost %+v, problems %+v", cost, problems)
	}
}

func TestImpossibleDataIsValid(t *testing.T) {
	b := testproject.New()
	b.Section("Long", "99").Preset(1, mon, 8, "")
	b.Section("A", "1").Terms("T").Preset(1, mon, 0, "")
	b.Section("B", "1").Terms("T").Preset(1, mon, 0, "")
	if err := tt.Invalid(b.Validate()); err != nil {
		t.Error(err)
	}
}

func TestEveryFaultIsListedAtOnce(t *testing.T) {
	b := sound()
	b.Rooms[0].Capacity, b.Sections[0].Size, b.Semester.TimeZone = -5, -1, "only a warning"
	var invalid *tt.InvalidError
	if err := tt.Invalid(b.Validate()); !errors.As(err, &invalid) || len(invalid.Problems) != 2 || strings.Count(err.Error(), "\n") != 1 {
		t.Errorf("got %v, want two faults", err)
	}
}
