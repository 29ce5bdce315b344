package importers_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

const coursesHeader = "Courses\nDepartment|Course|Section|Title|Meetings|Instructors|Terms|Students|Room features\n"

func TestCoursesAloneSuffice(t *testing.T) {
	p := project(t, coursesHeader+"CS|CS101|001|Intro|2+1|Ada; Ben|CS-1; CS-2/A|30|lab\nCS|cs 101|002|Honours|30|Staff|CS-1")
	equal(t, rows(p, "courses"), "CS|CS101|001|Intro|2+1|Ada; Ben|CS-1; CS-2/A|30|lab\nCS|CS101|002|Intro|30||CS-1|||Honours")
	equal(t, rows(p, "terms")+"\n"+rows(p, "groups"), "CS-1|CS\nCS-2|CS\nCS-2|A")
	equal(t, rows(p, "week"), rows(timetable.New(), "week"))
}

func TestEveryFaultIsListedWithItsPlace(t *testing.T) {
	text := refusal(t, nil, importers.Options{}, xlsx(t,
		coursesHeader+"CS|CS101|1|Intro|two|Ada\nCS|CS102|1|Data|2|Ada||many\nCS||1|Nameless|2\nCS|CS103|1|A|2\nCS|CS103|1|A|3\nCS|CS104|1|#REF!|2",
		"Rooms\nRoom|Capacity\nB1|-5\nB2|2000000",
		"Presets\nCourse|Section|Meeting|Day|Start|Room\nCS999|1|1|Mon\nCS102|7|1|Mon\nCS102|1|4|Funday|9h75|Attic\nCS101|1|1|Mon",
		"Exclusions\nKind|Name|Day|From|To\nPlanet|Mars|Mon\nInstructor|Zed|Mon\nInstructor|Ada|Mon|11:00|09:50\nInstructor|Ada|Mon|09:20|25:00",
		"Rules\nRule|Importance|Sections\nno-fun|hard\nsame-day|much|CS777",
	))
	holds(t, text,
		`book.xlsx, sheet Courses, row 2: Meetings "two"`, `Courses, row 3: Students "many"`, "Courses, row 4: Course is empty", "Courses, row 6: ", "also in row 5", `row 7: Title "#REF!"`,
		`Rooms, row 2: Capacity "-5"`, "Rooms, row 3: ", `Presets, row 2: Course "CS999"`, `Presets, row 3: Section "7"`, `row 4: Meeting "4"`, `Day "Funday"`, `Start "9h75"`, `Room "Attic"`,
		`Exclusions, row 2: Kind "Planet"`, `row 3: Name "Zed"`, `row 4: To "09:50"`, `row 5: To "25:00"`, `Rules, row 2: Rule "no-fun"`, `Importance "much"`, `"CS777"`,
	)
	if strings.Contains(text, "Presets, row 5") {
		t.Errorf("a fault that only follows from another is listed:\n%s", text)
	}
}

func TestFaultsOfTheWeek(t *testing.T) {
	for setting, want := range map[string]string{
		"Periods|09:00-09:50, 10:50-10:00": `row 2: Periods has "10:50-10:00"`,
		"Periods|09:00-10:00, 09:30-10:30": "sheet Week, row 2: ",
		"Days|Mon, Mon":                    "sheet Week, row 2: ",
		"Lunch|13:15":                      `row 2: Value "13:15"`,
		"Dayz|Mon":                         `row 2: Setting "Dayz"`,
	} {
		holds(t, refusal(t, nil, importers.Options{}, xlsx(t, "Week\nSetting|Value\n"+setting, twoCourses)), want)
	}
	holds(t, refusal(t, nil, importers.Options{}, xlsx(t, "Courses\nFoo|Meetings\nx|2")), "sheet Courses, row 1", "Course")
}

func TestImpossibleDataImports(t *testing.T) {
	p := project(t, coursesHeader+"|A|1||12|Ada\n|B|1||1|Ada\n|C|1||1|Ada", "Presets\nCourse|Section|Meeting|Day|Start\nB|1|1|Mon|9:00\nC|1|1|monday|9 AM")
	equal(t, rows(p, "presets"), "B|1|1|Mon|09:00\nC|1|1|Mon|09:00")
}

func solved(t *testing.T) *timetable.Project {
	return project(t, coursesHeader+"|CS101|1|Intro|2+1|Ada\n|CS102|1|Data|1|Ben", "Rooms\nRoom|Capacity\nB1|30\nB2|40",
		"Timetable\nCourse|Section|Meeting|Day|Start|Room|Locked\nCS101|1|1|Mon|09:00|B1|yes\nCS101|1|2|Tue|10:00|B2\nCS102|1|1|Wed|17:00|B2",
		"Rules\nRule|Importance|Sections\nsame-day|3|CS102")
}

func TestMergingAddsAndUpdates(t *testing.T) {
	base := solved(t)
	plan := imported(t, base, importers.Options{}, xlsx(t, "Courses\nCourse|Section|Meetings\ncs-101|01|2\nCS103|1|1"))
	equal(t, rows(plan.Project, "courses"), "|CS101|1|Intro|2|Ada\n|CS102|1|Data|1|Ben\n|CS103|1||1")
	equal(t, rows(plan.Project, "timetable"), "CS101|1|1|Mon|09:00|10:50|B1|yes\nCS102|1|1|Wed|17:00|17:50|B2")
	holds(t, account(plan), "Sections: 1 added, 1 changed", "Placements: 1 deleted")
	if plan.Project.Sections[0].ID != base.Sections[0].ID {
		t.Error("the section lost its identifier")
	}
}

func TestReplaceDeletesOnlyFromTheFilesTables(t *testing.T) {
	p := imported(t, solved(t), importers.Options{Replace: true}, xlsx(t, coursesHeader+"|CS101|1|Intro|2+1|Ada")).Project
	equal(t, rows(p, "courses", "Course")+" "+rows(p, "instructors")+" "+rows(p, "rooms", "Room"), "CS101 Ada\nBen B1\nB2")
	equal(t, rows(p, "rules"), rows(timetable.New(), "rules"))
	p = imported(t, p, importers.Options{Replace: true}, file(t, "rooms.csv", "Room,Capacity\nB1,35")).Project
	equal(t, rows(p, "timetable"), "CS101|1|1|Mon|09:00|10:50|B1|yes\nCS101|1|2|Tue|10:00|10:50")
}

func TestPlacementsFollowAChangedWeek(t *testing.T) {
	p := imported(t, solved(t), importers.Options{}, xlsx(t, "Week\nSetting|Value\nDays|Sun, Mon, Tue\nPeriods|08:00-08:50, 09:00-09:50, 10:00-10:50")).Project
	equal(t, rows(p, "timetable", "Course", "Day", "Start"), "CS101|Mon|09:00\nCS101|Tue|10:00")
}

func TestAWholeProjectMergesLikeAWorkbook(t *testing.T) {
	path := exported(t, project(t, coursesHeader+"|ART1|1||2|Cem|T1", "Exclusions\nKind|Name|Day\nInstructor|Cem|Fri"), exporters.FET, exporters.Data)
	p := imported(t, solved(t), importers.Options{}, path).Project
	holds(t, rows(p, "courses", "Course", "Meetings", "Instructors"), "CS101|2+1|Ada", "ART1|2|Cem")
	equal(t, rows(p, "timetable"), rows(solved(t), "timetable"))
}

func TestReadTimetableRefusesWhatDoesNotFit(t *testing.T) {
	path := file(t, "t.csv", "Course,Section,Meeting,Day,Start,End,Room\nCS101,1,1,Mon,17:00,,B1\nCS101,1,2,Mon,09:00,10:50,B1\nCS102,1,1,Mon,09:00,,B9\nCS102,1,1,,,,")
	_, _, err := importers.ReadTimetable(path, solved(t))
	if err == nil {
		t.Fatal("no error")
	}
	holds(t, err.Error(), `t.csv, row 2: Start "17:00" is too late`, `row 3: End "10:50" should be 09:50`, `row 4: Room "B9"`, "row 5: meeting 1")
}

func TestWrongOptionsAreUsageErrors(t *testing.T) {
	list := file(t, "list.csv", "Course,Hours\nCS101,2")
	for name, options := range map[string]importers.Options{
		"table": {As: "pets"}, "times": {Times: "often"}, "week": {Week: "long"}, "pattern": {Pattern: "x"}, "encoding": {Encoding: "morse"},
		"field": {Map: []importers.Mapping{{Field: "colour", Column: "Hours"}}},
	} {
		_, err := importers.Import(nil, []string{list}, options)
		if _, ok := errors.AsType[*importers.UsageError](err); !ok {
			t.Errorf("%s: got %v", name, err)
		}
	}
	_, err := importers.Import(nil, []string{file(t, "exams.stu", "1 2\n2 3\n")}, importers.Options{})
	if _, ok := errors.AsType[*importers.UsageError](err); !ok {
		t.Errorf("no periods: got %v", err)
	}
}

func TestSheetsCanBeChosen(t *testing.T) {
	path := xlsx(t, twoCourses, "Rooms\nRoom|Capacity\nB1|30")
	for _, options := range []importers.Options{{Sheet: "rooms"}, {Without: []string{"courses"}}, {As: "rooms"}} {
		equal(t, account(imported(t, nil, options, path)), "Rooms: 1 added")
	}
	holds(t, refusal(t, nil, importers.Options{Without: []string{"Corses"}}, path), `no sheet "Corses"`)
}
