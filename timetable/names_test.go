package timetable_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

func TestNamesAndWords(t *testing.T) {
	b := testproject.New()
	only := b.Section("CS1", "2+1")
	b.Section("CS2-A", "1")
	second := b.Section("CS2-B", "1")
	group, room := b.Term("T/A"), b.Room("R1", 9)
	x := tt.NewIndex(b.Project)
	for _, c := range [][2]string{
		{x.MeetingName(only.Meeting(2)), "CS1 (meeting 2)"},
		{x.MeetingName(second.Meeting(1)), "CS2-B"},
		{x.Name(group.Holder()), "T/A"},
		{x.Where(only.Meeting(1), tt.Placement{Day: tue, Start: 1, Rooms: []tt.RoomID{room}}), "Tue 10:00–11:50 in R1"},
		{b.Week.Describe(tt.Times{Day: mon, To: 1}, tt.Times{Day: wed, To: 1}, tt.Times{Day: fri, To: 8}), "Mon and Wed 09:00–10:50; Fri all day"},
		{tt.Plural(1, "room"), "1 room"},
		{tt.Plural(2, "clash"), "2 clashes"},
		{tt.Plural(1234567, "seat"), "1,234,567 seats"},
		{tt.List(strings.Split("ABCDEFG", "")), "A, B, C, D, E and 2 more"},
		{tt.Choice([]string{"A", "B", "C"}), "A, B or C"},
		{tt.Fold(" İNCİ  Işık\u00a0Müller "), "inci isik muller"},
		{tt.Fold("Straße\u200b"), "strasse"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestNamesSortNaturally(t *testing.T) {
	want := []string{"Émile", "Ezra", "Room 9", "room 10", "Room 010b"}
	names := slices.Clone(want)
	slices.Reverse(names)
	if slices.SortFunc(names, tt.CompareNames); !slices.Equal(names, want) {
		t.Errorf("got %q", names)
	}
}
