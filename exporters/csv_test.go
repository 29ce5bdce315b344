package exporters_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestCSVHasARowForEachMeeting(t *testing.T) {
	const want = `Course,Section,Meeting,Day,Start,End,Room,Title,Instructors,Terms,Department,Students,Weeks,Locked,Problem
CS101,1,1,Mon,09:00,10:50,Hall,Programming,Ada Byron,CS-1,Computing,2,,,Clash: term
CS101,1,2,Wed,14:00,14:50,Hall,Programming,Ada Byron,CS-1,Computing,2,,,
CS110,1,1,Tue,10:00,11:50,Lab 1,Logic Lab,Ada Byron; Kurt Weiss,CS-1/A,,1,,,
CS111,1,1,Tue,09:00,11:50,Lab 2,Circuits Lab,Mina Okafor,CS-1/B,,1,,,
MA201,1,1,Fri,17:00,17:50,Hall,Algebra,Kurt Weiss,MA-2; CS-1,,,odd weeks,,
MA202,1,1,Fri,17:00,17:50,Hall,Geometry,Kurt Weiss,MA-2; CS-1,,,even weeks,,
CS120,1,1,Mon,10:00,10:50,Lab 1,Databases,Mina Okafor,CS-1,,,,,Clash: term
CS130,1,1,,,,,Networks,Mina Okafor,CS-1,,,,,Not placed
`
	if got := string(export(t, exporters.CSV, unfinishedProject().Project, exporters.Options{})); got != want {
		t.Errorf("the file holds:\n%s", got)
	}
}

func TestCSVOfAViewSaysWhoseEachRowIs(t *testing.T) {
	text := string(export(t, exporters.CSV, smallProject().Project, views(exporters.Students)))
	contains(t, text, ",Problem,For\n", "CS-1/A,,1,,,,s1001\n", "CS-1/B,,1,,,,s1002\n")
	if rows := strings.Count(text, "\n"); rows != 7 {
		t.Errorf("%d rows", rows)
	}
}

func TestCSVKeepsTextAsText(t *testing.T) {
	b := awkwardProject()
	contains(t, string(export(t, exporters.CSV, b.Project, exporters.Options{})), "\n'@X1,", `,'+Annex,"'=SUM(1;2)&""x"""`)
	b.Sections[0].Title = longTitles[0]
	if text := string(export(t, exporters.CSV, b.Project, exporters.Options{})); !strings.HasPrefix(text, "\uFEFFCourse") {
		t.Error("Excel could not tell that the file is UTF-8")
	}
}

func TestChangesSayWhatMovedAndWhoIsAffected(t *testing.T) {
	b := smallProject()
	meeting := func(section int) timetable.MeetingID {
		return timetable.MeetingID{Section: b.Sections[section].ID, Number: 1}
	}
	options := views(exporters.Changes)
	options.Before = maps.Clone(b.Timetable)
	contains(t, htmlText(readHTML(t, b.Project, options)), "Nothing has changed.")

	locked := b.Timetable[meeting(4)]
	locked.Locked = true
	b.Timetable[meeting(4)] = locked
	b.Timetable[meeting(1)] = timetable.Placement{Day: 3, Start: 5, Rooms: b.Timetable[meeting(1)].Rooms}
	b.Timetable[meeting(2)] = timetable.Placement{Day: 1, Start: 0, Rooms: []timetable.RoomID{b.Room("Lab 3", 20)}}
	delete(b.Timetable, meeting(3))
	// An old run may name what the project no longer has.
	options.Before[meeting(0)] = timetable.Placement{Day: 40, Rooms: []timetable.RoomID{999}}
	options.Before[timetable.MeetingID{Section: 999, Number: 1}] = timetable.Placement{}
	want := "\uFEFF" + `Course,Meeting,Title,Change,Was,Now,Instructors,Terms,Students,Problem
CS101,1,Programming,Newly placed,Not placed,Mon 09:00–10:50 in Hall,Ada Byron,CS-1,2,
CS110,1,Logic Lab,Time,Tue 10:00–11:50 in Lab 1,Thu 14:00–15:50 in Lab 1,Ada Byron; Kurt Weiss,CS-1/A,1,
CS111,1,Circuits Lab,Room,Tue 09:00–11:50 in Lab 2,Tue 09:00–11:50 in Lab 3,Mina Okafor,CS-1/B,1,
MA201,1,Algebra,Taken out,Fri 17:00–17:50 in Hall,Not placed,Kurt Weiss,MA-2; CS-1,,Not placed
`
	if got := string(export(t, exporters.CSV, b.Project, options)); got != want {
		t.Errorf("the file holds:\n%s", got)
	}
	affected := readWorkbook(t, export(t, exporters.Excel, b.Project, options))[2]
	contains(t, affected.Header, "3 instructors · 2 terms · 4 rooms · 2 students")
	contains(t, affected.all(), "Kurt Weiss|Instructor|CS110|Tue", "MA-2|Term|MA201|", "Lab 2|Room|CS111|", "Lab 3|Room|CS111|", "s1002|Student|CS111|")
}

func TestCSVHoldsNoFormulaUnderAnySeparator(t *testing.T) {
	b := smallProject()
	b.Sections[0].Title, b.Week.Days[0].Name = "Intro;=2+3", "=Mon"
	contains(t, string(export(t, exporters.CSV, b.Project, exporters.Options{})), ",Intro;'=2+3,")
	contains(t, string(export(t, exporters.CSV, b.Project, views(exporters.Loads))), ",'=Mon,")
}

func TestHoursIncludeTheBreaksWithinAMeeting(t *testing.T) {
	b := testproject.Bare(4, 4)
	for i := range b.Week.Periods {
		start := timetable.Clock(9*60 + 50*i)
		b.Week.Periods[i] = timetable.Period{Start: start, End: start + 30}
	}
	section := b.Section("GE100", "8x2").Instructors("Ada Byron")
	for n := range 8 {
		section.Place(n+1, n/2, n%2*2)
	}
	contains(t, string(export(t, exporters.CSV, b.Project, views(exporters.Loads))), "Ada Byron,,1,8,16,10.67,4,")
}
