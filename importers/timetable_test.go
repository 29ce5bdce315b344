package importers_test

import (
	"bytes"
	"maps"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func listOfMeetings(t *testing.T, format exporters.Format, p *timetable.Project, views ...exporters.View) string {
	var written bytes.Buffer
	must(exporters.Write(&written, format, p, exporters.Options{Views: views}))
	return file(t, "draft"+string(format), written.String())
}

func TestTimetablesReadBackWhateverTheirNamesHold(t *testing.T) {
	b := testproject.New()
	for i, rooms := range [][]string{
		{"Lab; east"}, {"Lab", "east"}, {"Lab; east", "Hall"}, {"Lab", "east; 2"}, {"A;=1;B"}, {"Two\nlines"}, {`"Old; hall"`}, {"Wing;", "B, C|D"},
	} {
		b.Section("X;=Y"+string(rune('a'+i)), "1").Place(1, i%5, i/5, rooms...).Data().SplitOver = len(rooms)
	}
	for _, path := range []string{
		listOfMeetings(t, exporters.CSV, b.Project), listOfMeetings(t, exporters.Excel, b.Project), listOfMeetings(t, exporters.Excel, b.Project, exporters.Data),
	} {
		for _, read := range []func(string, *timetable.Project) (timetable.Timetable, []string, error){importers.ReadTimetable, importers.ReadEarlierTimetable} {
			if got, _, err := read(path, b.Project); err != nil || !maps.EqualFunc(got, b.Timetable, timetable.Placement.Same) {
				t.Errorf("%s gives %v, not %v: %v", path, got, b.Timetable, err)
			}
		}
	}
}

func TestAnEarlierTimetableMayNameWhatIsGone(t *testing.T) {
	b := testproject.New()
	b.Room("Hall", 50)
	kept := b.Section("GE100-1", "1+1+1").Preset(1, 4, 0, "")
	draft := file(t, "draft.csv", `Course,Section,Meeting,Day,Start,End,Room
GE100,1,1,Mon,09:00,10:50,Hall
GE100,1,2,Tue,09:00,09:50,Annex
GE100,1,3,Sat,09:00,09:50,Hall
GE100,1,4,Wed,09:00,09:50,Hall
GE100,2,1,Thu,09:00,09:50,Hall
GE200,1,1,Fri,09:00,09:50,Hall
`)
	got, warnings, err := importers.ReadEarlierTimetable(draft, b.Project)
	want := timetable.Timetable{kept.Meeting(1): {Rooms: []timetable.RoomID{b.Rooms[0].ID}}, kept.Meeting(2): {Day: 1}}
	if err != nil || !maps.EqualFunc(got, want, timetable.Placement.Same) {
		t.Fatalf("got %v: %v", got, err)
	}
	for _, gone := range []string{"Annex", "meeting 3 (Sat 09:00)", "GE100, meeting 4", "GE100-2; GE200-1"} {
		if !strings.Contains(strings.Join(warnings, "\n"), gone) {
			t.Errorf("%q is not in %q", gone, warnings)
		}
	}
	if _, _, err := importers.ReadTimetable(draft, b.Project); err == nil {
		t.Error("a timetable to score may name what the project lacks")
	}
	if _, _, err := importers.ReadEarlierTimetable(draft, timetable.New()); err == nil || !strings.Contains(err.Error(), "another project") {
		t.Errorf("another project's timetable gives %v", err)
	}
}
