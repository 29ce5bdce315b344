package importers_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// twoValues gives each field two values that must not lead to one project. The first lets its row through.
var twoValues = map[wb.Field][2]string{
	wb.Setting: {"Institution", "Semester"}, wb.Value: {"North", "South"}, wb.Department: {"Arts", "Law"}, wb.Term: {"Y1", "Y2"}, wb.Group: {"C", "D"},
	wb.SplitName: {"labs", "talks"}, wb.Members: {"A", "B"}, wb.Instructor: {"Ada Lee", "Ben Roy"}, wb.Tags: {"wet", "dry"}, wb.Building: {"East", "West"},
	wb.From: {"09:00", "10:00"}, wb.To: {"10:50", "11:50"}, wb.Minutes: {"5", "9"}, wb.Room: {"B1", "B2"}, wb.Capacity: {"33", "44"}, wb.Features: {"sink", "piano"},
	wb.Shared: {"no", "yes"}, wb.Course: {"AB 101", "AB 102"}, wb.Section: {"1", "2"}, wb.Title: {"Logic", "Optics"}, wb.Meetings: {"1+1", "3"},
	wb.InstructorList: {"Ada Lee", "Ben Roy"}, wb.TermList: {"Y1", "Y2"}, wb.Size: {"12", "0"}, wb.RoomFeatures: {"sink", "piano"}, wb.Weeks: {"odd", "even"},
	wb.SectionTitle: {"Early", "Late"}, wb.OtherCodes: {"X1", "X2"}, wb.NoRoom: {"no", "yes"}, "Split over": {"2", "3"}, "Minimum days": {"1", "2"}, wb.SourceIDs: {"7", "8"},
	wb.Student: {"s1", "s2"}, wb.Name: {"Ada Lee", "Ben Roy"}, wb.Meeting: {"1", "2"}, wb.Day: {"Mon", "Tue"}, wb.Start: {"09:00", "10:00"}, wb.End: {"10:50", "11:50"},
	wb.Locked: {"no", "yes"}, wb.Kind: {"Instructor", "Everyone"}, wb.Strength: {"undesirable", "favoured"}, wb.Rule: {"most-days", "fewest-days"}, wb.Importance: {"3", "hard"},
	wb.Who: {"instructor", "term"}, wb.Limit: {"2", "3"}, wb.Counting: {"wet", "dry"}, wb.Times: {"Mon", "Tue"}, wb.RoomList: {"B1", "B2"}, wb.Patterns: {"Mon/Wed", "Tue/Thu"},
	wb.EachSection: {"no", "yes"}, wb.DepartmentList: {"Arts", "Law"}, wb.SectionList: {"AB 101/1", "AB 102/1"}, wb.InWords: {"this", "that"},
	wb.Subject: {"AB", "CD"}, wb.Number: {"101", "102"}, wb.Hours: {"3", "5"}, wb.Theory: {"1", "3"}, wb.Practice: {"1", "3"}, wb.Lab: {"1", "3"}, wb.Credits: {"3", "5"},
	wb.Duration: {"50", "170"}, wb.Time: {"14:00-14:50", "15:00-16:50"}, wb.Semester: {"Fall", "Spring"}, wb.Programme: {"Physics", "Music"}, wb.Status: {"Active", "Cancelled"},
	wb.Role: {"student", "teacher"}, wb.Type: {"lecture", "lab"}, wb.RoomSeats: {"55", "66"}, wb.FirstName: {"Eva", "Ida"}, wb.LastName: {"Orr", "Uhl"},
	wb.Available: {"yes", "no"}, wb.Unavailable: {"yes", "no"}, wb.Active: {"yes", "no"}, wb.Dropped: {"no", "yes"}, wb.Cancelled: {"no", "yes"}, wb.Reference: {"901", "902"},
	wb.StandardSet: {"Short", "Long"}, wb.TrueMinutes: {"45", "40"}, wb.TaughtBy: {"Ada Lee", "all"}, "Only times": {"Mon/Wed", "09:00"}, "Time costs": {"09:00 = 1", "09:00 = 2"},
	"Only rooms": {"B1", "B1 = 2"}, "Alternatives": {"talk", "no"}, wb.Days: {"Mon/Wed", "Tue/Thu"}, wb.Starts: {"09:00", "09:30"}, wb.Cost: {"1", "2"}, wb.FromRoom: {"B1", "B3"},
	wb.Part: {"talk", "lab"}, wb.Way: {"day", "night"}, wb.GoesWith: {"2", ""}, wb.KeptFor: {"Y1", "Y2"}, wb.Online: {"no", "yes"}, wb.StaffNeeded: {"1", "2"}, wb.Load: {"1.5", "2"},
	wb.LeastLoad: {"1", "2"}, wb.MostLoad: {"3", "4"}, wb.Release: {"0.5", "1"}, wb.Pinned: {"no", "yes"}, wb.StandIn: {"no", "yes"}, wb.Priority: {"1", "2"},
	wb.Alternative: {"AB 102", "AB 103"}, wb.OtherCourse: {"AB 103", "AB 102"}, wb.LastTime: {"no", "yes"},
	wb.PartOfTerm: {"H1", "H2"}, wb.OtherColumns: {"Fee = 1", "Fee = 2"},
	wb.ToRoom: {"B2", "B3"}, wb.Gap: {"5", "10"}, wb.Factor: {"2", "3"}, wb.Date: {"2027-03-01", "2027-03-02"}, wb.NewDate: {"2027-03-03", "2027-03-04"},
	wb.Change: {"moved", "extra"}, wb.Note: {"ill", "away"}, wb.ToTheMinute: {"no", "yes"},
	wb.Elective: {"no", "yes"}, wb.MeetingKinds: {"theory", "lab"}, wb.MeetingNeeds: {"sink", "no room"}, wb.OwnHours: {"09:00-12:00", "13:00-"}, wb.Label: {"Board", "Senate"},
	wb.AcademicTitle: {"Dr.", "Prof."}, "Short name": {"AL", "BR"}, wb.Email: {"a@example.edu", "b@example.edu"},
	wb.Source: {"Arts", "Law"}, wb.TheirName: {"A. Lee", "B. Ray"}, wb.Brought: {"no", "yes"}, wb.Digest: {"a", "b"}, wb.Same: {"no", "yes"},
	wb.ExamSeats: {"10", "20"}, "Separate": {"no", "yes"}, "Most duties": {"0", "2"}, "Extra time": {"25", "50%"}, "Separate room": {"no", "yes"},
	wb.OwnLunch: {"12:00", "none"}, wb.OwnStarts: {"09:30", "10:30"},
	wb.Only: {"compulsory", "lab"}, wb.OnlyDepartments: {"Arts", "Law"}, wb.OnlyTerms: {"Y1", "Y2"}, wb.OnlyTags: {"wet", "dry"},
	wb.CalendarYear: {"2027", "2028"}, wb.PerWeek: {"1", "3"}, wb.Period: {"2", "3-4"}, wb.MeetingNumber: {"1", "3"}, wb.InstructorID: {"1001", "2002"},
}

// surroundings gives each table some rows, as "Field=value", to which every one of its fields is added in turn.
var surroundings = map[wb.Table][]string{
	wb.Project: {"Setting,Value"}, wb.Week: {"Setting=Days,Value=Mon"}, wb.Departments: {"Department=Music"}, wb.Terms: {"Term=Y9"}, wb.Groups: {"Term,Group"},
	wb.Instructors: {"Instructor=Cem Ak", "First name,Last name,Tags"}, wb.Buildings: {"Building=Annex"}, wb.Journeys: {"From,To,Minutes"}, wb.Rooms: {"Room=B9"}, wb.Catalogue: {"Course=ZZ 900"},
	wb.Courses: {
		"Course=ZZ 900", "Course,Section,Tags", "Subject,Number=900,Hours", "Course=ZZ 900,Section,Meetings", "Course=ZZ 900,Day,Start,End,Room", "Course=ZZ 900,Day,Time", "Course=ZZ 900,Day",
		"Course=ZZ 900,Theory,Students,Instructors,Terms,Semester", "Course=ZZ 900,Meetings per week,First name,Last name",
		"Course=ZZ 900,Section,Standard times", "Course,Section,Part", "Course=ZZ 900,Section,Meetings,Instructors",
	},
	wb.StandardTimes: {"Name,Days,Starts,Minutes"}, wb.RoomJourneys: {"From room,To room,Minutes"}, wb.DateChanges: {"Course,Section,Date,Change"},
	wb.Requests: {"Student,Course", "Name,Subject,Number,Semester"}, wb.Demand: {"Course,Other course,Students"}, wb.CanTeach: {"Instructor,Course"},
	wb.Bookings: {"Day,From,To,Rooms"}, wb.Sources: {"Source,Kind=instructor,Name=Ada Lee"}, wb.SameNames: {"Kind=instructor,Their name,Name,Same"},
	wb.Students:   {"Student", "Student,Name"},
	wb.Enrolments: {"Student,Course,Section", "Student,Name,Course=ZZ 900,Semester", "Name,Subject,Number", "Course,Students"},
	wb.Presets:    {"Course,Section,Meeting,Day,Start", "Course=AB 103,Section,Start"}, wb.Timetable: {"Course,Section,Meeting,Day,Start"},
	wb.Exclusions: {"Kind,Name,Day,From,To", "Instructor,Day,Time", "Room,Day,Period,Unavailable", "Course,Day"}, wb.Wishes: {"Kind,Name,Day", "Instructor,Day,Time", "Course,Day"},
	wb.Availability: {"Kind,Name,Day", "Instructor,Day,Time", "Term,Day,From,To,Available", "Course,Day"},
	wb.Rules: {
		"Rule,Importance", "Rule=seats-per-period,Importance", "Rule=same-day,Importance,Meetings=AB 101/1/1", "Rule=allowed-times,Importance,Times",
		"Rule=allowed-rooms,Importance,Rooms", "Rule=day-pattern,Importance,Patterns,Each section=yes", "Rule=longest-block,Importance,Meetings=AB 101/1/1",
	},
}

// valuesIn prefers the value that the surroundings give the field, and one like it.
func valuesIn(around string, field wb.Field) [2]string {
	for cell := range strings.SplitSeq(around, ",") {
		if given, found := strings.CutPrefix(cell, string(field)+"="); found {
			return [2]string{given, given + "1"}
		}
	}
	return twoValues[field]
}

var notRead = regexp.MustCompile(`(?:Not read|were not read): (.*)\.`)

// readAs imports one row with its columns chosen by hand. It gives the project, or "" if the field is refused or said not to be read.
func readAs(t *testing.T, base *timetable.Project, table wb.Table, around string, field wb.Field, value string, times importers.TimesUse) string {
	t.Helper()
	header, row := []string{string(field)}, []string{value}
	for cell := range strings.SplitSeq(around, ",") {
		if name, given, _ := strings.Cut(cell, "="); wb.Field(name) != field {
			if given == "" {
				given = twoValues[wb.Field(name)][0]
			}
			header, row = append(header, name), append(row, given)
		}
	}
	files := must(importers.Open(file(t, "list.csv", strings.Join(header, ",")+"\n"+strings.Join(row, ","))))
	options := importers.Options{As: importers.Table(table), Times: times}
	layout := importers.Layout{Key: must(files.Preview(base, options))[0].Key, Table: options.As}
	for _, name := range header {
		layout.Fields = append(layout.Fields, importers.Field(name))
	}
	options.Layouts = []importers.Layout{layout}
	plan, err := files.Plan(base, options)
	if err != nil {
		return ""
	}
	if unread := notRead.FindStringSubmatch(account(plan)); unread != nil && slices.Contains(strings.Split(unread[1], ", "), string(field)) ||
		strings.Contains(account(plan), "whatever name stands beside them") {
		return ""
	}
	return fmt.Sprint(datasheets.Of(plan.Project))
}

func TestEveryFieldIsStoredOrSaidNotToBeRead(t *testing.T) {
	base := project(t, coursesHeader+"Arts|AB 101|1||2+2|Ada Lee|Y1/A; Y1/B|20\nArts|AB 101|2||2+2\nLaw|AB 102|1||2+2|Ben Roy|Y2", "Rooms\nRoom\nB1\nB2\nB3",
		"Standard times\nName|Days|Starts|Minutes\nShort|Mon/Wed|09:00|50\nLong|Tue/Thu|09:00|75")
	base = imported(t, base, importers.Options{}, xlsx(t, "Courses\nCourse|Section|Standard times|Weeks\nAB 103|1|Short|1-7; 8-14")).Project
	// Ids and meetings' numbers tell rows apart, which takes several, and have tests of their own. In words is the exporter's own remark.
	// So do dates and cross-listings.
	elsewhere := []wb.Field{wb.InWords, wb.InstructorID, wb.MeetingNumber, wb.StartDate, wb.EndDate, wb.CrossListing}
	for _, table := range wb.Tables() {
		// Choices need requests and open staffing, and have tests of their own.
		// So do the tables of a session.
		if table == wb.Choices || table == wb.Sittings || table == wb.Duties {
			continue
		}
		if surroundings[table] == nil {
			t.Errorf("the %s table is not tried", table)
		}
		for _, field := range datasheets.Known(table) {
			if slices.Contains(elsewhere, field) || table == wb.Courses && field == wb.Date || table == wb.Timetable && field == wb.InstructorList {
				continue
			}
			if _, tried := twoValues[field]; !tried {
				t.Fatalf("%s has no values to try", field)
			}
			accepted := false
			for _, around := range surroundings[table] {
				values, uses := valuesIn(around, field), []importers.TimesUse{importers.AsTimetable}
				if table == wb.Courses && strings.Contains(around, "Day") {
					uses = append(uses, importers.Lengths)
				}
				for _, times := range uses {
					first, second := readAs(t, base, table, around, field, values[0], times), readAs(t, base, table, around, field, values[1], times)
					accepted = accepted || first != ""
					// With only lengths asked for, a warning says that days and starts are not kept.
					onlyLengths := times == importers.Lengths && table == wb.Courses && (field == wb.Day || field == wb.Start)
					// A whole day has no minutes to keep.
					wholeDay := field == wb.ToTheMinute && !strings.Contains(around, "From")
					if first != "" && first == second && !onlyLengths && !wholeDay {
						t.Errorf("%s with %s, as %s: %s is reported as read, but %q gives the same project as %q", table, around, times, field, values[0], values[1])
					}
				}
			}
			if !accepted {
				t.Errorf("%s of %s is never read", field, table)
			}
		}
	}
}

func TestWeeksAloneUpdateASection(t *testing.T) {
	plan := imported(t, solved(t), importers.Options{}, file(t, "list.csv", "Course,Section,Weeks\nCS101,1,odd;even\nCS102,1,first half\nCS103,1,odd"))
	equal(t, rows(plan.Project, "courses", "Course", "Meetings", "Weeks"), "CS101|2+1|odd weeks; even weeks\nCS102|1|first half\nCS103")
	holds(t, account(plan), "Weeks were not kept for sections that have no meetings yet: CS103")
}

func TestDetailsComeFromAnyOfASectionsRows(t *testing.T) {
	p := imported(t, nil, importers.Options{}, file(t, "list.csv", "Course,Section,Title,Department,Type,Hours,Equipment,Weeks\nCS101,1,,,Lecture,2,screen,\nCS101,1,Logic,Arts,Lab,1,sink,odd")).Project
	equal(t, rows(p, "courses", "Department", "Title", "Room features", "Weeks"), "Arts|Logic|screen; sink|every week; odd weeks")
}

func TestAnInstructorChangedToAPlaceholderIsTakenOff(t *testing.T) {
	for _, placeholder := range []string{"Staff", "TBA", "Por asignar"} {
		plan := imported(t, solved(t), importers.Options{}, file(t, "list.csv", "Course,Section,Instructor\nCS101,1,"+placeholder+"\nCS102,1,"))
		equal(t, rows(plan.Project, "courses", "Course", "Instructors"), "CS101\nCS102|Ben")
		holds(t, account(plan), "lost the one that they had: CS101.")
	}
}

func TestAnotherSemesterIsMergedOnlyOnRequest(t *testing.T) {
	base := solved(t)
	base.Semester.Name = "Spring 2027"
	for _, path := range []string{
		file(t, "list.csv", "Term,Course,Hours\nFall 2027,CS900,2"),
		file(t, "list.csv", "Term,Student,Course\nFall 2027,s1,CS900"),
		file(t, "list.csv", "Courses offered in the department of computing in Fall 2027\nCourse,Hours\nCS900,2"),
		file(t, "sections Fall 2027.csv", "Course,Hours\nCS900,2"),
		xlsx(t, "Fall 2027\nCourse|Hours\nCS900|2"),
		xlsx(t, "Project\nSetting|Value\nSemester|Fall 2027", "Courses\nCourse|Section|Meetings\nCS900|1|2"),
	} {
		holds(t, refusal(t, base, importers.Options{}, path), "is for Fall 2027, but the project is for Spring 2027", `--semester "Fall 2027"`)
		plan := imported(t, base, importers.Options{Semester: "Fall 2027"}, path)
		holds(t, rows(plan.Project, "courses", "Course")+account(plan), "CS900", "merged into the project for Spring 2027")
	}
	for _, content := range []string{"Term,Course\n27/SP,CS900", "Term,Course\n27/SP,CS900\n27/FA,CS901", "2026-2027 Bahar\nCourse,Hours\nCS900,2"} {
		equal(t, rows(imported(t, base, importers.Options{}, file(t, "list.csv", content)).Project, "courses", "Course"), "CS101\nCS102\nCS900")
	}
}

func TestARuleRefusesWhatItWouldIgnore(t *testing.T) {
	for cells, column := range map[string]string{
		"Times\nseats-per-period|hard|Mon": "Times", "Rooms\nmost-days|1|B1": "Rooms", "Patterns\nsame-day|1|Mon/Wed": "Patterns", "Limit\nmin-days|1|3": "Limit",
		"Who\nterm-gaps|1|student": "Who", "Counting\nterm-gaps|1|lab": "Counting", "Each section\nmost-days|1|yes": "Each section",
	} {
		holds(t, refusal(t, solved(t), importers.Options{}, xlsx(t, "Rules\nRule|Importance|"+cells)), "sheet Rules, row 2: "+column, "would have no effect")
	}
}

func TestAnExportedRuleWithAnIgnoredValueStillImports(t *testing.T) {
	stored := solved(t)
	stored.AddRule(timetable.SeatsPerPeriod, timetable.Hard).Times = []timetable.Times{{Day: 0, From: 0, To: 1}}
	if problems := stored.Validate(); len(problems) != 1 || !problems[0].Warning || !strings.Contains(problems[0].Message, "seats-per-period") {
		t.Fatalf("got %v, want one warning", problems)
	}
	path := exported(t, stored, ".xlsx", "data")
	plan := imported(t, nil, importers.Options{}, path)
	holds(t, account(plan), "have no effect", "(Times of seats-per-period)")
	equal(t, rows(plan.Project, "rules", "Times"), strings.Repeat("\n", len(stored.Rules)-1))
	if imported(t, stored, importers.Options{}, path).Changed {
		t.Error("the project's own workbook changes it")
	}
}
