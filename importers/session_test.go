package importers_test

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable/message"
)

func TestASessionSurvivesItsWorkbookAndItsList(t *testing.T) {
	for seed := range 40 {
		p := testproject.RandomSession(uint64(seed))
		edit.Mend(p)
		if edit.SetWeek(p, edit.SessionWeek(p.Week.Sittings, p.Week, message.Reader{})); seed%2 > 0 {
			p.Week.Days[0].Name = "Pazartesi, 1. gün"
		}
		checkRoundTrip(t, p)
		back := p.Clone()
		back.Timetable = nil
		read, _, err := importers.ReadTimetable(exported(t, p, exporters.CSV, exporters.List), back)
		if back.Timetable = read; err != nil || canonical(back) != canonical(p) {
			t.Fatalf("seed %d: got %v, %v, want %v", seed, read, err, p.Timetable)
		}
	}
}

const threeSittings = "Sittings\nDate|Start|Minutes|Cost\n2027-06-08|09:30|120\n2027-06-07|09:00|180\n2027-06-07|14:00|90|4"

func TestAWorkbookWithSittingsIsASession(t *testing.T) {
	for _, courses := range []string{
		"Course|Section|Meetings|True minutes\nAB1|1|1|90\nAB2|1|1|120", "Course|Section|Meetings|Minutes\nAB1|1|1|90\nAB2|1|1|120",
		"Course|Minutes\nAB1|90\nAB2|120", "Course|Duration\nAB1|1:30\nAB2|2", "Course|True minutes\nAB1|90\nAB2|120",
	} {
		p := imported(t, nil, importers.Options{}, xlsx(t, threeSittings, "Courses\n"+courses, "Rooms\nRoom|Capacity|Exam seats\nB1|80|40\nB2|20", "Instructors\nInstructor|Most duties\nAda Lee|2",
			"Presets\nCourse|Section|Meeting|Date|Start\nAB1|1|1|2027-06-07|14:00", "Exclusions\nKind|Name|Day|From|To\nInstructor|Ada Lee|8.6.2027|09:00|10:00",
			"Timetable\nCourse|Section|Meeting|Day|Start|End|Room\nAB2|1|1|Tue|09:30|11:30|B1; B2", "Duties\nDate|Start|Room|Instructor\n2027-06-08|09:30|B2|Ada Lee")).Project
		equal(t, rows(p, "sittings"), "2027-06-07|09:00|180\n2027-06-07|14:00|90|4\n2027-06-08|09:30|120")
		equal(t, rows(p, "courses", "Course", "Meetings", "True minutes"), "AB1|1|90\nAB2|1|120")
		equal(t, rows(p, "rooms", "Room", "Capacity"), "B1|40\nB2|20")
		equal(t, rows(p, "presets", "Day", "Start"), "Mon 7 Jun|14:00")
		equal(t, rows(p, "exclusions", "Day", "From", "To"), "Tue 8 Jun|09:00|10:00")
		equal(t, rows(p, "timetable", "Day", "End", "Room"), "Tue 8 Jun|11:30|B1; B2")
		equal(t, rows(p, "duties"), "Tue 8 Jun|09:30|B2|Ada Lee")
		if rules := rows(p, "rules", "Rule"); !strings.Contains(rules, "two-in-a-row") || strings.Contains(rules, "term-gaps") {
			t.Errorf("its rules are %s", rules)
		}
	}
}

func TestAListOfSittingsIsKnownByItsHeadings(t *testing.T) {
	for _, list := range []string{"Date,Start,Minutes\n2027-06-07,09:00,150", "Date;Start;End\n07.06.2027;9:00;11:30", "Date,Start,Minutes,Remark\n7 Jun 2027,9 AM,150,main hall"} {
		equal(t, rows(imported(t, nil, importers.Options{}, file(t, "list.csv", list)).Project, "sittings"), "2027-06-07|09:00|150")
	}
}

func TestFaultsOfASession(t *testing.T) {
	for row, fault := range map[string]string{
		"6/7/2027|09:00|60": "could be 2027-07-06 or 2027-06-07", "soon|09:00|60": "is not a date", "2027-06-09|23:00|90": "by midnight",
		"2027-06-09|09:00": "Minutes is empty", "2027-06-07|09:00|60": "also in row 3",
	} {
		holds(t, refusal(t, nil, importers.Options{}, xlsx(t, threeSittings+"\n"+row)), "row 5", fault)
	}
	holds(t, refusal(t, solved(t), importers.Options{}, xlsx(t, threeSittings)), "make an exam session")
	holds(t, refusal(t, nil, importers.Options{}, xlsx(t, threeSittings, "Courses\nCourse\nAB1", "Timetable\nCourse|Section|Meeting|Day|Start\nAB1|1|1|2027-06-08|09:00")),
		"is not the start of a sitting on Tue 8 Jun; write 09:30")
}

func TestAnExamScheduleFindsItsSittings(t *testing.T) {
	base := imported(t, nil, importers.Options{}, xlsx(t, threeSittings)).Project
	for _, list := range []string{
		"Course,Date,Start,Duration,Room\nAB1,2027-06-07,14:00,80,B1\nAB2,2027-06-08,09:30,120,B1; B2",
		"Course,Date,Start,End,Room\nAB1,2027-06-07,14:00,15:20,B1\nAB2,2027-06-08,09:30,11:30,B1\nAB2,2027-06-08,09:30,11:30,B2",
	} {
		p := imported(t, base, importers.Options{Times: importers.AsTimetable}, file(t, "list.csv", list)).Project
		equal(t, rows(p, "timetable", "Day", "Start", "End", "Room"), "Mon 7 Jun|14:00|15:20|B1\nTue 8 Jun|09:30|11:30|B1; B2")
	}
}
