package importers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

var asTimetable = importers.Options{Times: importers.AsTimetable}

func scheduled(t *testing.T, base *timetable.Project, options importers.Options, content string) *importers.Plan {
	t.Helper()
	return imported(t, base, options, file(t, "list.csv", content))
}

// held gives a line for each meeting, with what it really takes, and then one for each date change.
func held(p *timetable.Project) string {
	x := timetable.NewIndex(p)
	var lines []string
	for i := range x.Meetings {
		meeting := &x.Meetings[i]
		at, placed := p.Timetable[meeting.ID]
		line := x.Course(meeting.Section.Course).Code
		if extent := x.Extent(meeting, at); placed {
			for day := range extent.Days.All() {
				line += " " + p.Week.Days[day].Name
			}
			line += fmt.Sprintf(" %s-%s", extent.Start, extent.End)
		}
		if weeks := meeting.AnyWeeks(); !weeks.IsEvery() {
			line += " " + weeks.String()
		}
		for _, id := range meeting.Instructors.IDs() {
			line += " " + x.Instructor(id).Name
		}
		lines = append(lines, line)
	}
	for _, change := range p.DateChanges {
		line := fmt.Sprint(change.Date, " ", change.Kind, " ", change.NewDate)
		if change.End != 0 {
			line += fmt.Sprintf(" %s-%s", change.Start, change.End)
		}
		if change.Room != 0 {
			line += " " + x.Room(change.Room).Name
		}
		for _, id := range change.Instructors {
			line += " " + x.Instructor(id).Name
		}
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	return strings.Join(lines, "\n")
}

func hardCost(p *timetable.Project) string {
	return fmt.Sprint(timetable.Score(p, p.Timetable).Cost.Hard)
}

func TestTimesOffThePeriodsAreKeptToTheMinute(t *testing.T) {
	const list = "Course,Days,Time,Room\nBO110,M,9:30-10:45,N1\nBO120,M,10:45-11:35,N1\nBO130,T,7:00-8:15 PM,N1\nBO140,W,14:10-14:55,N1\nBO140,W,15:05-15:50,N1\nBO150,R,9:00-9:50,N1"
	base := project(t, "Courses\nCourse|Section|Meetings\nBO150|1|1")
	for _, week := range []importers.WeekChoice{"", importers.ExactTimes} {
		plan := scheduled(t, base, importers.Options{Times: importers.AsTimetable, Week: week}, list)
		equal(t, held(plan.Project), "BO150 Thu 09:00-09:50\nBO110 Mon 09:30-10:45\nBO120 Mon 10:45-11:35\nBO130 Tue 19:00-20:15\nBO140 Wed 14:10-15:50")
		equal(t, rows(plan.Project, "week")+hardCost(plan.Project), rows(base, "week")+"0")
		holds(t, account(plan), "kept to the minute", "09:30-10:45")
	}
	presets := scheduled(t, base, importers.Options{Times: importers.AsPresets}, list).Project
	equal(t, fmt.Sprint(presets.Presets[0].At, presets.Sections[1].Meetings[0].Minutes), "09:30 75")
	rounded := scheduled(t, presets, importers.Options{Times: importers.AsPresets, Week: importers.RoundTimes}, strings.Replace(list, "7:00-8:15", "4:00-4:50", 1))
	if !timetable.NewIndex(rounded.Project).OnGrid() {
		t.Errorf("rounding leaves minutes:\n%s", dump(rounded.Project))
	}
}

func TestDatesAndWeeksBecomeWeeks(t *testing.T) {
	const want = "BO110 Tue 09:00-09:50 1-8\nBO120 Tue 09:00-09:50 9-16\nBO130 Thu 09:00-09:50"
	for name, c := range map[string][4]string{
		"iso":          {"Start Date,End Date", "2028-01-10,2028-03-03", "2028-03-06,2028-04-28", "2028-01-10,2028-04-28"},
		"month first":  {"SectionStartDate,SectionEndDate", "1/10/2028,3/3/2028", "3/6/2028,4/28/2028", "1/10/2028,4/28/2028"},
		"day first":    {"Fecha de inicio,Fecha de fin", "10/01/28,03/03/28", "06/03/28,28/04/28", "10/01/28,28/04/28"},
		"own meetings": {"Başlangıç Tarihi,Bitiş Tarihi", "11.01.2028,29.02.2028", "07.03.2028,25.04.2028", "13.01.2028,27.04.2028"},
		"month names":  {"Start,End", "10-JAN-28,3 March 2028", `"Mar 6, 2028",28 avr. 2028`, "10 Ocak 2028,28-Apr-2028"},
		"serials":      {"Begin date,End date", "46762,46815", "46818,46871", "46762,46871"},
		"one cell":     {"Meeting Dates", "01/10/2028 - 03/03/2028", "2028-03-06 to 2028-04-28", "1/10/2028-4/28/2028"},
		"numbers":      {"Teaching weeks", "Weeks 1-8", "9–16", "1-16"},
		"semanas":      {"Semanas", "1 a 8", `"9-12, 13-16"`, ""},
		"masks":        {"Week pattern", "1111111100000000", "0000000011111111", "1111111111111111"},
		"part of term": {"Part of Term", "First 8 Weeks", "8W2", "1"},
	} {
		t.Run(name, func(t *testing.T) {
			list := fmt.Sprintf("Course,Day,Time,Room,%s\nBO110,Tue,09:00-09:50,N1,%s\nBO120,Tue,09:00-09:50,N1,%s\nBO130,Thu,09:00-09:50,N1,%s", c[0], c[1], c[2], c[3])
			plan := scheduled(t, nil, asTimetable, list)
			if equal(t, held(plan.Project)+hardCost(plan.Project), want+"0"); t.Failed() {
				t.Log(account(plan))
			}
		})
	}
}

func TestWeeksOfOtherShapes(t *testing.T) {
	const header = "Course,Day,Time,"
	equal(t, held(scheduled(t, nil, asTimetable, header+"Weeks\nBO110,Mon,9-10,1-10\nBO120,Tue,9-10,2-10 (even)\nBO130,Wed,9-10,3-7 odd").Project),
		"BO110 Mon 09:00-10:00\nBO120 Tue 09:00-10:00 even weeks\nBO130 Wed 09:00-10:00 3, 5, 7")
	equal(t, held(scheduled(t, nil, asTimetable, header+"Week\nBO110,Mon,9-10,1\nBO110,Mon,9-10,2\nBO110,Mon,9-10,5").Project), "BO110 Mon 09:00-10:00 1-2, 5")
	lengths := scheduled(t, nil, asTimetable, header+"Weeks\nBO110,Mon,9-10,14\nBO120,Tue,9-10,7")
	holds(t, held(lengths.Project)+"\n"+account(lengths), "BO120 Tue 09:00-10:00\n", "The weeks in Weeks were not understood")
	equal(t, held(scheduled(t, nil, asTimetable, "Course,Hours,Start date,End date\nBO110,1,2028-01-10,2028-02-04\nBO120,1,2028-01-10,2028-04-28").Project), "BO110 1-4\nBO120")
	holds(t, refusal(t, nil, asTimetable, file(t, "list.csv", header+"Start date,End date\nBO110,Mon,9-10,2028-01-10,2028-02-30\nBO120,Mon,9-10,2028-01-10,2028-04-28")), `row 2: End date "2028-02-30" is not a date`)
}

func TestDatesAreCountedInTheProjectsSemester(t *testing.T) {
	const list = "Course,Day,Time,Start date,End date\nBO110,Tue,09:00-09:50,2028-01-24,2028-03-03\nBO120,Wed,09:00-09:50,2028-01-24,2028-04-28"
	equal(t, scheduled(t, nil, asTimetable, list).Project.Semester.First.String(), "2028-01-24")
	own := scheduled(t, project(t, "Project\nSetting|Value\nFirst day|2028-01-10\nLast day|2028-04-28"), asTimetable, list).Project
	equal(t, held(own), "BO110 Tue 09:00-09:50 3-8\nBO120 Wed 09:00-09:50 3-16")
	later := scheduled(t, project(t, "Project\nSetting|Value\nFirst day|2029-01-08\nLast day|2029-04-27"), asTimetable, list)
	equal(t, held(later.Project), "BO110 Tue 09:00-09:50 1-6\nBO120 Wed 09:00-09:50")
	beyond := scheduled(t, own, asTimetable, "Course,Date,Time\nBO130,2028-04-20,09:00-09:50\nBO130,2028-05-05,09:00-09:50")
	holds(t, held(beyond.Project)+account(beyond), "BO130 Thu 09:00-09:50 15", "teaching weeks were left out: list.csv, row 3", "Placements: 1 added")
	holds(t, account(later), "lie outside the project's semester")
}

func TestARowPerDateBecomesWeeklyMeetingsWithChanges(t *testing.T) {
	list := "Course,Date,Start,End,Room,Instructor"
	for _, row := range []string{"01-11", "01-18", "02-01", "02-08|N2,Ines Roca", "02-15|N1,Ole Dahl", "02-22", "03-07", "03-14", "03-21"} {
		date, setting, _ := strings.Cut(row+"|N1,Ines Roca", "|")
		setting, _, _ = strings.Cut(setting, "|")
		list += fmt.Sprintf("\nBO110,2028-%s,09:00,09:50,%s\nBO110,2028-%[1]s,10:00,10:50,%[2]s", date, setting)
	}
	list += "\nBO110,2028-03-02,15:00,16:50,N1,Ines Roca\nBO110,2028-03-18,10:00,11:30,N2,Ines Roca\nBO120,2028-02-09,11:00,11:50,N1,Ole Dahl"
	plan := scheduled(t, nil, asTimetable, list)
	equal(t, held(plan.Project), `BO110 Tue 09:00-10:50
BO120 Wed 11:00-11:50 5
2028-01-25 cancelled
2028-02-08 moved N2
2028-02-15 moved Ole Dahl
2028-02-29 moved 2028-03-02 15:00-16:50
2028-03-18 extra 10:00-11:30 N2 Ines Roca`)
	equal(t, rows(plan.Project, "courses", "Instructors")+fmt.Sprint(len(plan.Project.Week.Days)), "Ines Roca\nOle Dahl5")
	restored := scheduled(t, plan.Project, asTimetable, list+"\nBO110,2028-01-25,09:00,10:50,N1,Ines Roca")
	equal(t, fmt.Sprint(len(restored.Project.DateChanges)), "4")
	holds(t, account(scheduled(t, nil, importers.Options{}, list)), "Extra and cancelled dates were left out")
}

func TestDatedListsOfOtherShapes(t *testing.T) {
	list := "Course,Start,End"
	for i, code := range []string{"BO110", "BO120", "BO130"} {
		for _, day := range []int{3, 10, 24, 31} {
			list += fmt.Sprintf("\n%s,2028-01-%02d %02d:00,2028-01-%02[2]d %02[3]d:50", code, day, 9+i)
		}
	}
	p := scheduled(t, nil, asTimetable, list).Project
	equal(t, held(p)+fmt.Sprint(p.Semester.Holidays), "BO110 Mon 09:00-09:50\nBO120 Mon 10:00-10:50\nBO130 Mon 11:00-11:50[2028-01-17]")

	p = scheduled(t, nil, asTimetable, "Course,Date,Time\nBO110,2028-01-10,09:00-09:50\nBO110,2028-01-12,09:00-09:50").Project
	equal(t, held(p)+p.Semester.First.String(), "BO110 Mon 09:00-09:50\nBO110 Wed 09:00-09:50")

	printed := scheduled(t, nil, asTimetable, "Course,Days,Time,Date\nBO110,MW,09:00-09:50,2027-11-02\nBO120,F,09:00-09:50,2027-11-02")
	holds(t, held(printed.Project)+account(printed), "BO110 Wed 09:00-09:50\nBO120 Fri 09:00-09:50", "Not read: Date")
}

func TestAMeetingHasItsOwnInstructors(t *testing.T) {
	p := scheduled(t, nil, asTimetable, "Course,Section,Day,Time,Instructor\nBO110,1,Mon,09:00-09:50,Ines Roca\n,,Tue,09:00-09:50,\n,,Thu,09:00-09:50,Ole Dahl\n"+
		"BO120,1,Thu,09:00-09:50,Ines Roca\nBO130,1,Fri,09:00-09:50,Ines Roca\nBO130,1,Fri,09:00-09:50,Ole Dahl").Project
	equal(t, held(p)+hardCost(p), "BO110 Mon 09:00-09:50 Ines Roca\nBO110 Tue 09:00-09:50 Ines Roca\nBO110 Thu 09:00-09:50 Ole Dahl\nBO120 Thu 09:00-09:50\nBO130 Fri 09:00-09:500")
}

const taughtTogether = `Course,Section,Days,Time,Room,Instructor,Enrolled,Weeks
BO410,1,TR,10:00-10:50,N1,"Roca, Ines",14,
BO510,1,TR,10:00-10:50,N1,Ines Roca,5,1-9
BO410,H,TR,10:00-10:50,N1,Ines Roca,3,
BO420,1,M,10:00-10:50,N1,Ole Dahl,9,1-7
BO430,1,M,10:00-10:50,N1,Ole Dahl,9,8-14
BO440,1,F,10:00-10:50,N1,Staff,9,
BO450,1,F,10:00-10:50,N1,Staff,9,`

func TestSectionsTaughtTogetherBecomeOne(t *testing.T) {
	plan := scheduled(t, nil, asTimetable, taughtTogether)
	equal(t, rows(plan.Project, "courses", "Course", "Meetings", "Students", "Other codes"), "BO410|1+1|22|BO510; BO410-H\nBO420|1|9\nBO430|1|9\nBO440|1|9\nBO450|1|9")
	holds(t, account(plan), "became one", "BO410-1 + BO510-1 + BO410-H", "Courses: 5 added")

	enrolled := scheduled(t, plan.Project, importers.Options{}, "Student,Course,Section\ns1,BO510,1\ns2,BO410,H\ns3,BO510,").Project
	equal(t, rows(enrolled, "enrolments"), "s1|BO410|1\ns2|BO410|1\ns3|BO410|1")
	holds(t, account(scheduled(t, plan.Project, importers.Options{}, "Course,Section,Hours\nBO510,1,2")), "Skipped 1 row: another code")

	holds(t, account(scheduled(t, nil, asTimetable, taughtTogether+"\nBO410,H,F,14:00-14:50,N2,Ines Roca,3,")), "share only some of their meetings", "BO410-1 + BO410-H")

	apart := scheduled(t, nil, importers.Options{KeepApart: true}, taughtTogether)
	holds(t, account(apart), "Sections: 7 added")
	holds(t, account(scheduled(t, apart.Project, importers.Options{}, taughtTogether)), "stay apart, as the project has them", "Nothing changes")
}

func TestCrossListedSectionsBecomeOne(t *testing.T) {
	for content, want := range map[string]string{
		"Course,Section,Hours,XLST Group\nBO410,1,2,XL101\nZO410,2,2,XL101\nBO420,1,2,":                              "BO410|1|ZO410\nBO420|1",
		"Course,Section,Hours,Cross-listed with\nBO410,1,2,ZO410\nBO410,2,2,ZO410\nZO410,1,2,BO410\nZO410,2,2,BO410": "BO410|1|ZO410\nBO410|2|ZO410",
		"Course,Section,Hours,Cross List\nBO410,1,2,ZO 410\nBO410,2,2,ZO 410":                                        "BO410|1|ZO 410\nBO410|2|ZO 410",
		"Course,Section,Day,Time,Cross List\nBO410,1,Mon,9-10,A\nZO410,1,Tue,9-10,A":                                 "BO410|1\nZO410|1",
	} {
		equal(t, rows(scheduled(t, nil, importers.Options{}, content).Project, "courses", "Course", "Section", "Other codes"), want)
	}
}

func TestSectionsSideBySideAreAlternatives(t *testing.T) {
	const header = "Course,Section,Type,Year,Day,Time\n"
	const others = "BO120,1,,1,Tue,09:00-09:50\nBO120,2,,1,Wed,09:00-09:50\nBO130,1,,1,Tue,09:00-09:50\nBO140,1,,1,Fri,09:00-09:50\nBO140,2,,1,Fri,10:00-10:50"
	alternatives := func(p *timetable.Project) (all string) {
		for _, section := range p.Sections {
			all += section.Alternatives + ","
		}
		return all
	}
	plan := scheduled(t, nil, asTimetable, header+"BO110,1,Lecture,1,Mon,09:00-09:50\nBO110,2,Lab,1,Mon,10:00-10:50\nBO110,3,Lab,1,Mon,10:00-10:50\n"+others)
	equal(t, alternatives(plan.Project)+hardCost(plan.Project), ",lab,lab,any,any,,,,0")
	holds(t, account(plan), "became alternatives", "BO110; BO120.")
	equal(t, alternatives(scheduled(t, nil, asTimetable, header+others).Project), ",,,,,")
}

const lastYear = `Course,Days,Time,Room,Enrolled
BO110,MWF,9:00-9:50,N1,30
BO120,MWF,10:00-10:50,N1,45
BO130,TR,9:30-10:45,N2,20
BO140,W,2:00-4:30 PM,N2,20
BO150,M,6:00-8:30 PM,N2,20
BO160,TR,2:00-3:15 PM,N1,20
BO160,F,2:00-2:50 PM,N1,20`

func TestStandardTimesAreInferred(t *testing.T) {
	offered := scheduled(t, nil, importers.Options{}, lastYear)
	holds(t, account(offered), "5 sections keep to one time", "--standard-times")
	for _, base := range []*timetable.Project{nil, scheduled(t, nil, asTimetable, lastYear).Project} {
		p := scheduled(t, base, importers.Options{StandardTimes: true}, lastYear).Project
		var sets []string
		for _, set := range p.StandardTimes {
			sets = append(sets, fmt.Sprint(set.Name, ": ", len(set.Choices)))
		}
		equal(t, strings.Join(sets, "; "), "150 minutes a week: 3; 150 minutes at once: 1; 150 minutes at once (evening): 1")
		equal(t, fmt.Sprint(len(p.Sections[0].Meetings), len(p.Presets), len(p.Rooms)), "1 3 2")
	}
	p := scheduled(t, nil, importers.Options{StandardTimes: true, Times: importers.AsTimetable}, lastYear).Project
	holds(t, held(p), "BO110 Mon Wed Fri 09:00-09:50\n", "BO130 Tue Thu 09:30-10:45\n", "BO160 Fri 14:00-14:50")
	equal(t, hardCost(p)+" "+rows(p, "rooms"), "0 N1|45\nN2|20")
	if again := scheduled(t, p, asTimetable, lastYear); again.Changed {
		t.Errorf("without the choice, the same list changes %v", again.Summary())
	}
	fixed := scheduled(t, nil, importers.Options{StandardTimes: true, Times: importers.AsPresets}, lastYear).Project
	fixed.Timetable = p.Timetable
	equal(t, hardCost(fixed), "0")
	irregular := scheduled(t, fixed, importers.Options{}, strings.Replace(lastYear, "BO110,MWF", "BO110,M,8:00-8:50,N1,30\nBO110,WF", 1)).Project.Sections[0]
	equal(t, fmt.Sprint(irregular.StandardTimes, len(irregular.Meetings)), "0 3")
}
