package describe_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	tt "github.com/termweave/termweave/timetable"
)

func TestStatus(t *testing.T) {
	b := testproject.New()
	expect := func(want string) {
		t.Helper()
		if got := describe.Status(tt.Score(b.Project, b.Timetable)).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	expect("No meetings yet")
	first, second := b.Section("A", "1").Terms("T"), b.Section("B", "1").Terms("T")
	expect("2 meetings · none placed yet")
	first.Place(1, 0, 0)
	expect("1 meeting placed · 1 meeting unplaced · no clashes")
	second.Place(1, 0, 0)
	expect("2 meetings placed · 1 clash")
	second.Place(1, 0, 1)
	expect("2 meetings placed · no clashes · every wish met")
	second.Place(1, 0, 4)
	b.Exclude(tt.Holder{}, tt.Undesirable, 0, 0, 0)
	expect("2 meetings placed · no clashes · 1 hard violation · 2 gaps · 1 wish unmet")
	first.Place(1, 1, 0, "R1")
	second.Place(1, 1, 1)
	expect("2 meetings placed · no clashes · 1 meeting without a room")
}

func TestLoads(t *testing.T) {
	b := testproject.New()
	b.Section("Lecture", "2+1").Terms("T").Instructors("Ada")
	b.Section("LabA", "3").Terms("T/A")
	b.Section("LabB", "2").Terms("T/B")
	b.Section("Odd", "2").Instructors("Ada").Weeks(tt.OddWeeks)
	b.Section("Even", "1").Instructors("Ada").Weeks(tt.EvenWeeks)
	b.Section("Talk", "1").Instructors("Guest").Preset(1, 0, 0, "")
	term, ada, guest, idle := b.Term("T").Holder(), b.Instructor("Ada").Holder(), b.Instructor("Guest").Holder(), b.Instructor("Idle").Holder()
	b.Exclude(ada, tt.Forbidden, 0, 0, 8)
	b.Exclude(ada, tt.Undesirable, 1, 0, 8)
	b.Exclude(guest, tt.Forbidden, tt.EveryDay, 0, 8)
	want := map[tt.Holder]describe.Load{term: {3 + 3, 5 * 8}, ada: {3 + 2, 4 * 8}, guest: {1, 1}, idle: {0, 5 * 8}}
	if got := describe.Loads(tt.NewIndex(b.Project)); !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	b.Rules = nil
	if got := describe.Loads(tt.NewIndex(b.Project))[ada]; got.String() != "5 of 36 periods" || got.Overloaded() {
		t.Errorf("with lunch not kept, Ada has %v", got)
	}
}

func TestMoves(t *testing.T) {
	b := testproject.New()
	section := b.Section("A", "5x1").Place(1, 0, 0, "R1").Place(2, 1, 0, "R1").Place(3, 2, 0, "R1").Place(4, 3, 0, "R1")
	before := b.Timetable.Clone()
	before[section.Meeting(9)] = tt.Placement{}
	before[section.Meeting(1)] = tt.Placement{Rooms: before[section.Meeting(1)].Rooms, Locked: true}
	section.Place(2, 1, 0, "R2").Place(5, 4, 2)
	delete(b.Timetable, section.Meeting(3))
	want := "[A (meeting 2): Tue 09:00–09:50 in R1 → Tue 09:00–09:50 in R2 A (meeting 3): Wed 09:00–09:50 in R1 → unplaced A (meeting 5): unplaced → Fri 11:00–11:50]"
	if got := fmt.Sprint(describe.Moves(tt.NewIndex(b.Project), before, b.Timetable)); got != want {
		t.Errorf("got %s", got)
	}
}

func TestRulesReadAsSentences(t *testing.T) {
	b := testproject.New()
	ada, group, physics := b.Instructor("Ada", "part-time"), b.Term("T/A"), b.Department("Physics")
	one, two, room := b.Section("CS1", "2+1").Tags("lab"), b.Section("CS2", "1"), b.Room("R1", 9)
	type scope = tt.Scope
	for want, rule := range map[string]tt.Rule{
		"Terms have one meeting at a time":                       {Kind: tt.TermClash},
		"Instructors tagged “part-time” teach on at most 2 days": {Kind: tt.MostDays, Who: tt.InstructorHolder, Limit: 2, Scope: scope{Tags: []string{"part-time"}}},
		"Ada, and instructors of Physics, teach on at most 1 day": {
			Kind: tt.MostDays, Who: tt.InstructorHolder, Limit: 1, Scope: scope{Instructors: []tt.InstructorID{ada}, Departments: []tt.DepartmentID{physics}},
		},
		"T/A attends at most 4 periods in a row, counting only “lab” sections": {
			Kind: tt.MostInARow, Who: tt.TermHolder, Limit: 4, Counting: "lab", Scope: scope{Terms: []tt.TermGroup{group}},
		},
		"Students of CS1 have at most 2 meetings a day":            {Kind: tt.MostMeetingsADay, Who: tt.StudentHolder, Limit: 2, Scope: scope{Sections: []tt.SectionID{one.ID}}},
		"Meetings of sections tagged “lab” are in R1":              {Kind: tt.AllowedRooms, Rooms: []tt.RoomID{room}, Scope: scope{Tags: []string{"lab"}}},
		"CS2 stays within Mon 09:00–10:50":                         {Kind: tt.AllowedTimes, Times: []tt.Times{{To: 1}}, Scope: scope{Meetings: []tt.MeetingID{two.Meeting(1)}}},
		"Meetings stay within …":                                   {Kind: tt.AllowedTimes},
		"CS2 and CS1 (meeting 2) come in order through the week":   {Kind: tt.Before, Scope: scope{Meetings: []tt.MeetingID{two.Meeting(1), one.Meeting(2)}}},
		"The meetings of each section are at least 2 days apart":   {Kind: tt.MinDaysApart, Limit: 2, EachSection: true},
		"The meetings of CS1 are in one room":                      {Kind: tt.SameRoom, Scope: scope{Sections: []tt.SectionID{one.ID}}},
		"Meetings of Physics, section by section, are in one room": {Kind: tt.SameRoom, Scope: scope{Departments: []tt.DepartmentID{physics}}},
	} {
		if got := describe.Rule(tt.NewIndex(b.Project), &rule).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEveryKindHasItsOwnTitleAndShowsItsLimit(t *testing.T) {
	x, titles := tt.NewIndex(tt.New()), map[string]bool{}
	for _, info := range tt.Kinds() {
		title, sentence := describe.Kind(info.Kind).String(), describe.Rule(x, &tt.Rule{Kind: info.Kind, Who: info.Who, Limit: 17}).String()
		if describe.Topic(info.Kind).String() == "" || titles[title] || strings.Contains(sentence, "17") != (info.Takes&tt.TakesLimit != 0) {
			t.Errorf("%s has the title %q and reads %q", info.Kind, title, sentence)
		}
		titles[title] = true
	}
}

func TestRandomRulesLeaveNoBlank(t *testing.T) {
	for seed := range uint64(300) {
		p := testproject.Random(seed)
		x := tt.NewIndex(p)
		for _, rule := range p.Rules {
			if sentence := describe.Rule(x, &rule).String(); strings.ContainsAny(sentence, "{}…") || strings.Contains(sentence, "  ") || sentence[0] == ' ' {
				t.Fatalf("seed %d: %q", seed, sentence)
			}
		}
	}
}
