package exporters_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// campusProject has standard times, minutes, numbered weeks, a meeting's own instructors and a second code, in 16 weeks.
func campusProject() testproject.Builder {
	b := testproject.New()
	b.Semester = timetable.Semester{
		Name: "Spring 2027", First: timetable.Date{Year: 2027, Month: 1, Day: 11}, Last: timetable.Date{Year: 2027, Month: 4, Day: 30},
	}
	b.Week.Lunch = timetable.NoLunch
	b.Standard("3 hours", "Mon/Wed/Fri 09:00-09:50", "Tue/Thu 09:30-10:45", "Tue/Thu 11:00-12:15")
	b.Standard("Evening", "Mon 18:30-21:15")
	for _, room := range []string{"Hall", "Studio"} {
		b.Room(room, 40)
	}
	class := func(code, title, instructor string) testproject.Section {
		section := titled(b.Section(code, "1"), title).Terms("Year 1").Instructors(instructor)
		section.Data().Size = 20
		return section
	}
	class("AN101", "Kinship", "Noor Haddad").Standard("3 hours").PlaceAt(1, "Mon/Wed/Fri 09:00-09:50", "Hall")
	class("AN120", "Ritual", "Noor Haddad").Standard("3 hours").InWeeks("1-8").PlaceAt(1, "Tue/Thu 09:30-10:45", "Hall").Data().OtherCodes = []string{"RS120"}
	class("AN150", "Fieldwork", "Olav Berg").Standard("Evening").PlaceAt(1, "Mon 18:30-21:15", "Studio")
	class("AN190", "Museums", "Olav Berg").Standard("3 hours")
	film := titled(b.Section("FM200", "1+2"), "Film").Terms("Year 1").Instructors("Olav Berg", "Pia Lund").PlaceAt(1, "Wed 08:15-08:45", "Studio").Place(2, 4, 5, "Studio")
	film.Data().Meetings[0].Instructors = timetable.NewInstructorSet(film.Data().Instructors[1])
	b.ExcludeExactly(film.Data().Instructors[1].Holder(), timetable.Forbidden, "Thu 12:20-13:40")
	return b
}

func TestListHasARowForEachDayWithTrueTimes(t *testing.T) {
	const want = `Course,Section,Meeting,Day,Start,End,Room,Title,Instructors,Terms,Department,Students,Weeks,Locked,Problem,Other codes
AN101,1,1,Mon,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,,
AN101,1,2,Wed,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,,
AN101,1,3,Fri,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,,
AN120,1,1,Tue,09:30,10:45,Hall,Ritual,Noor Haddad,Year 1,,20,1-8,,,RS120
AN120,1,2,Thu,09:30,10:45,Hall,Ritual,Noor Haddad,Year 1,,20,1-8,,,RS120
AN150,1,1,Mon,18:30,21:15,Studio,Fieldwork,Olav Berg,Year 1,,20,,,,
AN190,1,1,,,,,Museums,Olav Berg,Year 1,,20,,,Not placed,
FM200,1,1,Wed,08:15,08:45,Studio,Film,Pia Lund,Year 1,,,,,,
FM200,1,2,Fri,14:00,15:50,Studio,Film,Olav Berg; Pia Lund,Year 1,,,,,,
`
	if got := string(export(t, exporters.CSV, campusProject().Project, exporters.Options{})); got != want {
		t.Errorf("the file holds:\n%s", got)
	}
}

func TestLoadsAndRoomUseCountMinutesDaysAndWeeks(t *testing.T) {
	b := campusProject()
	b.ExcludeExactly(b.Room("Hall", 40).Holder(), timetable.Forbidden, "Fri 12:00-14:00 1-4")
	for view, want := range map[exporters.View]string{
		exporters.Loads: `Instructor,Department,Sections,Meetings,Hours placed,Days,Mon,Tue,Wed,Thu,Fri,Problem
Olav Berg,,3,3,4.58,2,2.75,0,0,0,1.83,Not final: 1 section is not placed.
Noor Haddad,,2,5,3.75,5,0.83,0.63,0.83,0.63,0.83,
Pia Lund,,1,2,2.33,2,0,0,0.5,0,1.83,
`,
		// A room is open for five days of 8:50. The Hall loses two hours in a quarter of the weeks, and the Studio gains an evening and an early half hour.
		exporters.RoomUse: `Room,Building,Seats,Meetings,Hours used,Hours open,Time used %,Seats filled %,Problem
Hall,,40,5,3.75,43.67,9,50,
Studio,,40,3,5.08,47.42,11,27,
`,
	} {
		if got := string(export(t, exporters.CSV, b.Project, views(view))); got != want {
			t.Errorf("%s holds:\n%s", view, got)
		}
	}
}

func TestReviewGivesOwnMeetingsAndTrueTimes(t *testing.T) {
	b := campusProject()
	b.Standard("3 hours", "Wed 14:00-17:00")
	b.Sections[1].OnlyTimes = []timetable.TimePattern{{Days: timetable.DaysOf(1, 3)}}
	b.Presets = append(b.Presets, timetable.Preset{Meeting: timetable.MeetingID{Section: b.Sections[4].ID, Number: 1}, Day: 2, At: 8*60 + 15})
	sheets := elements(readHTML(t, b.Project, views(exporters.Review)), "section")
	contains(t, htmlText(sheets[1]), "2 sections · 3.75 hours a week", "AN120 / RS120|Ritual|3 hours (weeks 1–8); only Tue/Thu|")
	contains(t, htmlText(sheets[0]), "3 sections · 7.08 to 7.58 hours a week", "FM200|Film|2 periods|Year 1|Pia Lund")
	contains(t, htmlText(sheets[2]), "|30 minutes + 2 periods|", "Meeting 1: Wed 08:15–08:45", "You cannot teach|Thu 12:20–13:40|")
}

func TestChangesSeeAMoveWithinAPeriod(t *testing.T) {
	b := campusProject()
	options := views(exporters.Changes)
	options.Before = maps.Clone(b.Timetable)
	for section, was := range map[int]string{1: "Tue/Thu 09:00-10:15", 4: "Wed 08:00-08:30"} {
		id := timetable.MeetingID{Section: b.Sections[section].ID, Number: 1}
		at := b.Week.Place(b.Time(was))
		at.Rooms = b.Timetable[id].Rooms
		options.Before[id] = at
	}
	const want = "\uFEFF" + `Course,Meeting,Title,Change,Was,Now,Instructors,Terms,Students,Problem
AN120 / RS120,1,Ritual,Time,Tue/Thu 09:00–10:15 in Hall (weeks 1–8),Tue/Thu 09:30–10:45 in Hall (weeks 1–8),Noor Haddad,Year 1,20,
FM200,1,Film,Time,Wed 08:00–08:30 in Studio,Wed 08:15–08:45 in Studio,Pia Lund,Year 1,,
`
	if got := string(export(t, exporters.CSV, b.Project, options)); got != want {
		t.Errorf("the file holds:\n%s", got)
	}
}

func TestAClashIsCountedOnceAndMarkedOnItsOwnDays(t *testing.T) {
	b := campusProject()
	b.Section("GE100", "1").Terms("Year 1").InWeeks("3-4").PlaceAt(1, "Wed 09:40-10:30", "Studio")
	list := string(export(t, exporters.CSV, b.Project, exporters.Options{}))
	contains(t, list, "Wed,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,Clash: term,", "Mon,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,,")
	for week, marks := range map[int]int{0: 2, 3: 2, 5: 0} {
		text := htmlText(elements(readHTML(t, b.Project, exporters.Options{Views: []exporters.View{exporters.Terms}, Week: week}), "main")[0])
		if strings.Count(text, "Clash: term") != marks || strings.Contains(text, "Not final: 2 sections are in a clash") != (marks > 0) {
			t.Errorf("week %d shows %s", week, text)
		}
	}
}

func TestOneWeekHasItsDatesAndOnlyItsMeetings(t *testing.T) {
	b := campusProject()
	b.Semester.Holidays = []timetable.Date{{Year: 2027, Month: 3, Day: 8}}
	text := htmlText(elements(readHTML(t, b.Project, exporters.Options{Only: "Year 1", Week: 9}), "main")[0])
	contains(t, text, "Week 9, 8 Mar – 12 Mar", "Monday 8 Mar (holiday)|No meetings|Tuesday 9 Mar|No meetings|Wednesday 10 Mar|08:15–08:45|FM200")
	if strings.Count(text, "AN101") != 2 {
		t.Errorf("week 9 shows %s", text)
	}
	for want, options := range map[string]exporters.Options{
		"the semester has no week 17: choose one from 1 to 16": {Week: 17},
		"the loads view cannot show one week alone":            {Week: 2, Views: []exporters.View{exporters.Loads}},
	} {
		contains(t, fmt.Sprint(exporters.Check(exporters.PDF, b.Project, options)), want)
	}
	contains(t, fmt.Sprint(exporters.Check(exporters.CSV, b.Project, exporters.Options{Week: 2})), "a .csv file cannot show one week alone")
}
