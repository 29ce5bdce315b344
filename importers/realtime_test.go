package importers_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func offGrid(seed uint64) *timetable.Project {
	p, dice := testproject.RandomOffGrid(seed), rand.New(rand.NewPCG(seed, 3))
	p.Timetable = testproject.RandomTimetable(p, seed)
	dropRepeatedExclusions(p)
	for i := range dice.IntN(6) {
		section := p.Sections[dice.IntN(len(p.Sections))]
		change := timetable.DateChange{
			ID: timetable.NewID[timetable.DateChangeID](p), Section: section.ID, Meeting: dice.IntN(len(section.Meetings) + 1),
			Date: timetable.Date{Year: 2027, Month: 3, Day: 1 + i}, Kind: timetable.ChangeKind(dice.IntN(3)),
		}
		if change.Kind != timetable.Cancelled {
			change.NewDate, change.Start, change.End = timetable.Date{Year: 2027, Month: 4, Day: 3}, timetable.Clock(dice.IntN(2)*305), timetable.Clock(dice.IntN(2)*641)
			change.Instructors = []timetable.InstructorID{p.Instructors[dice.IntN(len(p.Instructors))].ID}
			if len(p.Rooms) > 0 {
				change.Room = p.Rooms[dice.IntN(len(p.Rooms))].ID
			}
		}
		p.DateChanges = append(p.DateChanges, change)
	}
	return p
}

func TestRealTimeSurvivesExportThenImport(t *testing.T) {
	for seed := range 60 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p := offGrid(uint64(seed))
			if seed%2 > 0 {
				rename(p, seed)
			}
			must(0, timetable.Invalid(p.Validate()))
			checkRoundTrip(t, p)
		})
	}
}

func TestListOfRealTimesReadsBack(t *testing.T) {
	for seed := range uint64(150) {
		p := offGrid(seed)
		path, other := exported(t, p, exporters.CSV, exporters.List), p.Clone()
		other.Timetable = nil
		for i, read := range []func(string, *timetable.Project) (timetable.Timetable, []string, error){importers.ReadTimetable, importers.ReadEarlierTimetable} {
			got, warnings, err := read(path, other)
			if err != nil || len(warnings) > 0 || len(got) != len(p.Timetable) {
				t.Fatalf("seed %d, reader %d: %d of %d placements, %v, %v", seed, i, len(got), len(p.Timetable), warnings, err)
			}
			for id, want := range p.Timetable {
				if !got[id].Same(want) {
					t.Errorf("seed %d, reader %d: %v is at %v, want %v", seed, i, id, got[id], want)
				}
			}
		}
	}
}

const (
	standardTimes = "Standard times\nName|Days|Starts|Minutes|Cost|Weeks\nThree|MWF|9:00 AM, 10:00|50\nThree|Tue/Thu|09:30; 2:30 PM|75|2\n" +
		"Half|Mon, Wed|14:00|110||1-7\nHalf|Mon, Wed|14:00|110||8-14"
	standardCourses = "Courses\nCourse|Section|Standard times|Meetings|Weeks|Instructors\nGEO 210|01|Three|||Ida Orr; Max Uhl\nGEO 220|01|half\nGEO 230|01||2\nGEO 240|01|Three||1-6; 7-14"
	placesHeader    = "Timetable\nCourse|Section|Meeting|Day|Start|End|Room|Weeks\n"
)

func campus(t *testing.T) *timetable.Project {
	t.Helper()
	return project(t, standardTimes, standardCourses, "Rooms\nRoom|Capacity\nK1|30\nK2|30")
}

func updated(t *testing.T, base *timetable.Project, sheets ...string) *importers.Plan {
	t.Helper()
	return imported(t, base, importers.Options{}, xlsx(t, sheets...))
}

func TestStandardTimesAsPeopleWriteThem(t *testing.T) {
	p := campus(t)
	equal(t, rows(p, "standard-times", "Name", "Days", "Starts", "Minutes", "Cost", "Weeks"),
		"Three|Mon/Wed/Fri|09:00, 10:00|50\nThree|Tue/Thu|09:30, 14:30|75|2\nHalf|Mon/Wed|14:00|110||1-7\nHalf|Mon/Wed|14:00|110||8-14")
	equal(t, rows(p, "courses", "Standard times", "Meetings", "Weeks"), "Three\nHalf\n|2\nThree||1-6; 7-14")

	p = updated(t, p, "Courses\nCourse|Section|Meetings|Only times|Time costs|Only rooms\nGEO 210|01||Tuesday/thu; 9 AM - 10:00|any=1; Tue/Thu 14:30 = 4|k1; K2=3\nGEO 220|01|2+1").Project
	equal(t, rows(p, "courses", "Standard times", "Meetings", "Only times", "Time costs", "Only rooms"),
		"Three||Tue/Thu; 09:00-10:00|any = 1; Tue/Thu 14:30 = 4|K1; K2 = 3\n|2+1\n|2\nThree")

	p = updated(t, p, "Offered\nCourse code|Section|Credits|Standard times\nGEO 230|01|3|Three").Project
	equal(t, fmt.Sprint(len(p.Sections[2].Meetings), p.Sections[2].StandardTimes == p.StandardTimes[0].ID), "1 true")
}

func TestARowForEachDayIsOnePlacement(t *testing.T) {
	plan := updated(t, campus(t), placesHeader+"GEO 210|01|3|Fri|10:00||K1\nGEO 210|01|1|Mon|10:00||K1\nGEO 220|01||Mon/Wed|14:00||K2|8-14\nGEO 210|01|2|Wed|10:00||K1\n"+
		"GEO 240|01|1|Tue|09:30|10:45|K1\nGEO 240|01|2|Thu|09:30|10:45|K1\nGEO 240|01|3|Tue|09:30|10:45|K2\nGEO 240|01|4|Thu|09:30|10:45|K2\nGEO 230|01|1|Fri|13:20|14:35|K2")
	equal(t, fmt.Sprint(len(plan.Project.Timetable)), "5")
	equal(t, rows(plan.Project, "timetable", "Meeting", "Day", "Start", "End", "Room", "Weeks"),
		"1|Mon|10:00|10:50|K1\n2|Wed|10:00|10:50|K1\n3|Fri|10:00|10:50|K1\n1|Mon|14:00|15:50|K2|8-14\n2|Wed|14:00|15:50|K2|8-14\n1|Fri|13:20|14:35|K2\n"+
			"1|Tue|09:30|10:45|K1|1-6\n2|Thu|09:30|10:45|K1|1-6\n3|Tue|09:30|10:45|K2|7-14\n4|Thu|09:30|10:45|K2|7-14")
	holds(t, account(plan), "as many minutes as their rows say: GEO 230, meeting 1")
	holds(t, account(updated(t, campus(t), placesHeader+"GEO 210|01|1|Mon|10:00|10:50|K1")), "not among their standard times: GEO 210")
}

func TestATimetableToCheckCannotChangeAMeetingsLength(t *testing.T) {
	_, _, err := importers.ReadTimetable(xlsx(t, placesHeader+"GEO 230|01|1|Fri|13:20|14:35|K2"), campus(t))
	holds(t, fmt.Sprint(err), `End "14:35" should be 15:10`)
}

func TestPresetsToTheMinuteAndByWeeks(t *testing.T) {
	plan := updated(t, campus(t), "Presets\nCourse|Section|Meeting|Day|Start|Room|Weeks\nGEO 230|01|1|Tue|09:20|K1|3-6\nGEO 230|01|1|Thu|11:00|K2|9, 11\n"+
		"GEO 210|01|1|Mon|10:00\nGEO 210|01|2|Wed|10:00\nGEO 220|01|1||||8-14\nGEO 240|01|2|Tue/Thu|14:30")
	equal(t, rows(plan.Project, "presets", "Course", "Meeting", "Day", "Start", "Weeks", "Days"),
		"GEO 230|1|Tue|09:20\nGEO 230|2|Thu|11:00\nGEO 210|1|Mon|10:00||Mon/Wed/Fri\nGEO 220|1|||8-14\nGEO 240|2|Tue|14:30||Tue/Thu")
	holds(t, rows(plan.Project, "courses", "Meetings", "Weeks"), "2+2|3-6; 9, 11")
	holds(t, account(plan), "became a meeting for each: GEO 230")
}

func TestExclusionsKeepTheMinutesThatMatter(t *testing.T) {
	sheet := "Exclusions\nKind|Name|Day|From|To|Weeks\nEveryone||Mon|09:00|12:00\nEveryone||Tue|09:15|10:50|3-6, 9\nEveryone||Wed|19:00|21:00\nEveryone||Thu|16:30\nEveryone||Fri|||odd"
	const rest = "Tue|09:15|10:50|3-6, 9\nWed|19:00|21:00\nThu|16:30|24:00\nFri|||odd weeks"
	equal(t, rows(updated(t, solved(t), sheet).Project, "exclusions", "Day", "From", "To", "Weeks"), "Mon|09:00|11:50\n"+rest)
	equal(t, rows(updated(t, campus(t), sheet).Project, "exclusions", "Day", "From", "To", "Weeks"), "Mon|09:00|12:00\n"+rest)
}

func TestADateChangeIsCorrectedNotDoubled(t *testing.T) {
	const header = "Date changes\nCourse|Section|Date|Change|New date|Start|Room|Instructors\n"
	p := updated(t, campus(t), header+"GEO 210|01|2027-03-01|Canceled\nGEO 210|01|2027-03-06|extra||9:15 AM|K2|Una Visitor").Project
	p = updated(t, p, header+"GEO 210|01|2027-03-01|moved|2027-03-02").Project
	equal(t, rows(p, "date-changes", "Date", "Change", "New date", "Start", "Room", "Instructors"), "2027-03-01|moved|2027-03-02\n2027-03-06|extra||09:15|K2|Una Visitor")
	p = imported(t, p, importers.Options{Replace: true}, xlsx(t, header+"GEO 210|01|2027-03-08|cancelled", "Standard times\nName|Days|Starts|Minutes\nThree|Mon|09:00|50")).Project
	equal(t, rows(p, "date-changes", "Date")+" "+rows(p, "standard-times", "Name"), "2027-03-08 Three\nHalf\nHalf")
}

func TestAMeetingLosesAnInstructorWithItsSection(t *testing.T) {
	p := updated(t, nil, "Courses\nCourse|Section|Meetings|Instructors|Meeting instructors|True minutes\nGEO 250|1|2+1+1|Ida Orr; Max Uhl|max uhl; Ida Orr + Max Uhl; all|75; 0; 45").Project
	p = updated(t, p, "Courses\nCourse|Section|Meetings|Instructors\nGEO 250|1|2+1+2|Ida Orr").Project
	equal(t, rows(p, "courses", "Meeting instructors", "True minutes"), "all; Ida Orr; all|75; 0; 0")
}

func TestBadTimesNameTheirPlaceAndRemedy(t *testing.T) {
	const (
		set     = "Standard times\nName|Days|Starts|Minutes|Weeks\n"
		changes = "Date changes\nCourse|Section|Date|Change|Start|End|Room\n"
		presets = "Presets\nCourse|Section|Meeting|Day|Start|Weeks\n"
	)
	course := func(column, code, cell string) string {
		return "Courses\nCourse|Section|Meetings|" + column + "\n" + code + "|" + cell
	}
	base := campus(t)
	for sheet, want := range map[string]string{
		set + "X|Mon/Sun|09:00|50":                                            `row 2: Days "Mon/Sun" does not name days of the week`,
		set + "X|Tue-Thu|09:00|50":                                            "write each day, with / between them",
		set + "X|Mon|09:00, soon|50":                                          `has "soon", which is not a time of day`,
		set + "X|Mon|23:30|50":                                                "past midnight",
		set + "X|Mon|09:00|0":                                                 `Minutes "0" is not the length of a meeting`,
		set + "X|Mon|09:00":                                                   "Minutes is empty",
		set + "X|Mon|09:00|50|1-70":                                           "numbers up to 64",
		set + "X|Mon|09:00|50|2027-01-08":                                     "format the column as text",
		course("Standard times", "GEO 230|01|", "Four"):                       "“Four” is not a set of standard times; write Three or Half",
		course("Standard times", "GEO 230|01|2", "Three"):                     "empty one of the two cells",
		course("Only times", "GEO 230|01|2", "Mon"):                           "the section has none",
		course("Only times", "GEO 210|01|", "Mon 11:00-09:00"):                "an earlier and a later one",
		course("Only times", "GEO 210|01|", "MonWed"):                         "is not a day of the week",
		course("Time costs", "GEO 210|01|", "09:00"):                          "has no cost",
		course("Only rooms", "GEO 210|01|", "K1; K9"):                         "Only rooms: “K9” is not a room",
		course("Only rooms", "GEO 210|01|", "K1 = -1"):                        "write a whole number",
		course("True minutes", "GEO 230|01|2", "50; 75"):                      "give minutes once for all",
		course("Meeting instructors", "GEO 230|01|2", "Ida Orr"):              "add the name to Instructors",
		presets + "GEO 230|01|1|Mon|7":                                        `Start "7" is not a time of day`,
		presets + "GEO 230|01|1|Mon||1-5\nGEO 230|01|1|Tue||5-9":              `row 3: Weeks "5-9" shares a week with row 2`,
		presets + "GEO 210|01|1|Mon|09:00\nGEO 210|01|2|Wed|10:00":            "make the rows agree",
		placesHeader + "GEO 210|01|1|Mon|09:00\nGEO 210|01|2|Wed|10:00|10:50": "row 3: \"GEO 210\" is at standard times",
		placesHeader + "GEO 220|01|1|Mon/Wed|14:00":                           "say which under End and Weeks",
		placesHeader + "GEO 230|01|1|Mon|09:20|09:10":                         "is not a time of day after 09:20",
		placesHeader + "GEO 230|01|1|Mon|23:20":                               "past midnight",
		changes + "GEO 210|01|1/3/27|cancelled":                               `Date "1/3/27" is not a date`,
		changes + "GEO 210|01|2027-03-01|swapped":                             "must be cancelled, moved or extra",
		changes + "GEO 210|01|2027-03-01|moved|10:00|09:00":                   "is not a time of day after 10:00",
		changes + "GEO 210|01|2027-03-01|moved|||K9":                          "is not a room of the project",
		"Exclusions\nKind|Name|Day|From|To\nEveryone||Mon|10:20|09:20":        "comes before From",
		"Room journeys\nFrom room|To room|Minutes\nK1|K1|5":                   "goes nowhere",
		"Project\nSetting|Value\nRecess weeks|odd":                            "write them like 8 or 8-9",
		"Rules\nRule|Importance|Gap\nmost-days|1|10":                          "would have no effect",
	} {
		_, err := must(importers.Open(xlsx(t, sheet))).Plan(base, importers.Options{})
		name, _, _ := strings.Cut(sheet, "\n")
		holds(t, fmt.Sprint(err), "sheet "+name+", row ", want)
		own := strings.FieldsFunc(sheet, func(r rune) bool { return strings.ContainsRune("|\n ,/;", r) })
		said := message.Of(err).For(pseudo.Reader())
		if left := pseudo.Escapes(said, slices.Concat(own, pseudo.Names(base), []string{"most-days", "book.xlsx"})...); err != nil && len(left) > 0 {
			t.Errorf("%q escape the catalogue in %s", left, said)
		}
	}
}

func TestStandardTimesFollowTheirDaysIntoAnotherWeek(t *testing.T) {
	p := updated(t, project(t, standardTimes), "Week\nSetting|Value\nDays|Sun, Mon, Tue, Wed, Thu, Fri").Project
	equal(t, rows(p, "standard-times", "Days"), "Mon/Wed/Fri\nTue/Thu\nMon/Wed\nMon/Wed")
}

func TestASectionChangesToAndFromStandardTimes(t *testing.T) {
	p := updated(t, campus(t), placesHeader+"GEO 210|01||Mon/Wed/Fri|10:00||K1\nGEO 230|01|1|Tue|09:00||K1",
		"Presets\nCourse|Section|Meeting|Day|Start\nGEO 210|01|1|Mon/Wed/Fri|10:00").Project
	plan := updated(t, p, "Courses\nCourse|Section|Meetings|Standard times\nGEO 210|01|2+1\nGEO 230|01||Three")
	equal(t, rows(plan.Project, "timetable")+rows(plan.Project, "presets", "Day", "Start", "Days"), "Mon|10:00")
	holds(t, account(plan), "were taken off the timetable: GEO 210; GEO 230")
}
