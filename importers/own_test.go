package importers_test

import (
	"bytes"
	"encoding/csv"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// everySheet has a row in each sheet of the workbook.
func everySheet(t *testing.T) *timetable.Project {
	t.Helper()
	return project(t,
		"Week\nSetting|Value\nDays|Mon, Tue, Wed", "Project\nSetting|Value\nSemester|Fall 2027\nFirst day|2027-09-06\nLast day|2027-12-17\nTime zone|UTC",
		coursesHeader+"Arts|CS101|1|Intro|1+1+2|Lee, Ada; Ben Roy|Year 1/A|20\nLaw|CS102|A|Data|1|Ben Roy|Year 2; Year 1|10", "Catalogue\nDepartment|Course|Title\nArts|CS900|Unoffered",
		"Rooms\nRoom|Capacity|Features|Building\nB1|30|sink|East\nB2|40||West", "Journeys\nFrom|To|Minutes\nEast|West|5", "Students\nStudent|Name\n007|Eva Orr",
		"Enrolments\nStudent|Course|Section\n007|CS101|1\n007|CS102|A", "Presets\nCourse|Section|Meeting|Day\nCS102|A|1|Wed", "Exclusions\nKind|Name|Day\nRoom|B2|Mon",
		"Standard times\nName|Days|Starts|Minutes\nLong|Mon/Wed|09:30|75", "Room journeys\nFrom room|To room|Minutes\nB1|B2|12",
		"Date changes\nCourse|Section|Date|Change\nCS102|A|2027-09-08|cancelled",
		"Wishes\nKind|Name|Day|Strength\nInstructor|Ben Roy|Tue|favoured",
		"Timetable\nCourse|Section|Meeting|Day|Start|Room\nCS101|1|1|Tue|10:00|B1\nCS101|1|2|Tue|11:00|B1\nCS101|1|3|Mon|09:00|B1\nCS102|A|1|Wed|17:00|B2")
}

func TestEverySheetImportsOnItsOwn(t *testing.T) {
	p := imported(t, everySheet(t), importers.Options{}, xlsx(t, "Courses\nCourse|Section|Meetings\nCS103|1|1", "Requests\nStudent|Course|Priority\n007|CS103|1",
		"Demand\nCourse|Other course|Students\nCS101|CS102|4", "Can teach\nInstructor|Course\nBen Roy|CS103", "Choices\nCourse|Section|Student|Instructor\nCS103|1||Ben Roy\nCS103|1|007",
		"Bookings\nSource|Label|Day|From|To|Rooms\nMusic|Choir|Tue|14:00|15:00|B2", "Sources\nSource|Kind|Name|Their name\nMusic|room|B2|Hall B2",
		"Same names\nKind|Their name|Name|Same\nroom|Hall B2|B2|yes")).Project
	var paths []string
	for _, sheet := range datasheets.Of(p) {
		var text bytes.Buffer
		var header []string
		for _, field := range sheet.Columns {
			header = append(header, string(field))
		}
		must(0, csv.NewWriter(&text).WriteAll(append([][]string{header}, sheet.Rows...)))
		names := []string{sheet.Table.Title() + ".csv", "data - " + sheet.Table.Title() + ".csv"}
		if sheet.Table != workbook.Catalogue && sheet.Table != workbook.Students && sheet.Table != workbook.Choices {
			names = append(names, "saved.csv")
		}
		for _, name := range names {
			path := file(t, name, text.String())
			if table := must(must(importers.Open(path)).Preview(p, importers.Options{}))[0].Table; table != importers.Table(sheet.Table) {
				t.Errorf("%s of %s is read as %q", name, sheet.Table, table)
			} else if plan := imported(t, p, importers.Options{}, path); plan.Changed {
				t.Errorf("%s of %s changes %v", name, sheet.Table, plan.Summary())
			}
		}
		paths = append(paths, file(t, names[0], text.String()))
	}
	// Sittings and Duties are a session's.
	if len(paths) != len(datasheets.Order())-2 {
		t.Errorf("only %d sheets are tried", len(paths))
	}
	equal(t, dump(imported(t, nil, importers.Options{}, paths...).Project), dump(p))
}

func TestEveryExportReadsBackOrSaysWhatItIs(t *testing.T) {
	p := everySheet(t)
	p.Loads.Evening, p.Sections[0].Meetings[2].Kind, p.Sections[1].Elective = 17*60, timetable.Lab, true
	unplaced := p.Clone()
	clear(unplaced.Timetable)
	for _, format := range []exporters.Format{exporters.Excel, exporters.CSV} {
		for _, view := range append(format.Views(), "") {
			t.Run(string(view)+string(format), func(t *testing.T) {
				var data bytes.Buffer
				options := exporters.Options{Before: timetable.Timetable{}}
				if view != "" {
					options.Views = []exporters.View{view}
				}
				if view == exporters.ClassRosters && format == exporters.CSV {
					// A list with one student would be that student's own week.
					two := imported(t, p, importers.Options{}, xlsx(t, "Enrolments\nStudent|Course|Section\n008|CS101|1")).Project
					must(exporters.Write(&data, format, two, options))
					unenrolled := two.Clone()
					unenrolled.Enrolments = nil
					read := imported(t, unenrolled, importers.Options{}, file(t, "export.csv", data.String())).Project
					pairs := slices.Sorted(strings.SplitSeq(rows(read, workbook.Enrolments), "\n"))
					equal(t, strings.Join(pairs, "\n"), rows(two, workbook.Enrolments))
					return
				}
				must(exporters.Write(&data, format, p, options))
				path := file(t, "export"+string(format), data.String())
				if view == exporters.Enrolments {
					unenrolled := p.Clone()
					unenrolled.Enrolments = nil
					equal(t, dump(imported(t, unenrolled, importers.Options{}, path).Project), dump(p))
					return
				}
				read, _, err := importers.ReadTimetable(path, unplaced)
				isList := slices.Contains([]exporters.View{"", exporters.List, exporters.Data}, view) || format == exporters.CSV && view.Holders() != timetable.Everyone
				if !isList {
					holds(t, refusal(t, unplaced, importers.Options{}, path), "for people to read", "--view list")
					if err == nil || !strings.Contains(err.Error(), "for people to read") {
						t.Errorf("as a timetable: got %v", err)
					}
					return
				}
				if err != nil || !maps.EqualFunc(read, p.Timetable, timetable.Placement.Same) {
					t.Errorf("as a timetable: got %v, %v", read, err)
				}
				equal(t, dump(imported(t, unplaced, importers.Options{}, path).Project), dump(p))
				fresh := imported(t, nil, importers.Options{Times: importers.AsTimetable}, path).Project
				for table, columns := range map[workbook.Table][]workbook.Field{"timetable": nil, "courses": {"Department", "Course", "Section", "Title", "Meetings", "Instructors", "Terms"}} {
					got, want := strings.Split(rows(fresh, table, columns...), "\n"), strings.Split(rows(p, table, columns...), "\n")
					equal(t, strings.Join(slices.Sorted(slices.Values(got)), "\n"), strings.Join(want, "\n"))
				}
			})
		}
	}
	if _, _, err := importers.ReadTimetable(exported(t, unplaced, exporters.Excel, exporters.Data), p); err == nil || !strings.Contains(err.Error(), "no Timetable sheet") {
		t.Errorf("presets as a timetable: got %v", err)
	}
}

func TestExportsAtStandardTimesReadBackOrSayWhatTheyAre(t *testing.T) {
	b := testproject.New()
	b.Semester.First, b.Semester.Last = timetable.Date{Year: 2027, Month: 1, Day: 11}, timetable.Date{Year: 2027, Month: 2, Day: 19}
	b.Room("R1", 30)
	b.Section("GEO1", "").Standard("3 hours", "Tue/Thu 09:30-10:45").Instructors("Ira Vane").Terms("G1").PlaceAt(1, "Tue/Thu 09:30-10:45", "R1")
	for _, format := range []exporters.Format{exporters.Excel, exporters.CSV} {
		for _, view := range append(format.Views(), "") {
			var data bytes.Buffer
			options := exporters.Options{Before: timetable.Timetable{}}
			if view != "" {
				options.Views = []exporters.View{view}
			}
			must(exporters.Write(&data, format, b.Project, options))
			plan, err := importers.Import(b.Project, []string{file(t, "export"+string(format), data.String())}, importers.Options{})
			readsBack, isNamed := err == nil && !plan.Changed, err != nil && view != "" && strings.Contains(err.Error(), "for people to read")
			if !readsBack && !isNamed {
				t.Errorf("view %q as %s changes the project, or is refused for another cause: %v", view, format, err)
			}
		}
	}
}

func TestTheUsualExportKnowsItsSemester(t *testing.T) {
	p := everySheet(t)
	var data bytes.Buffer
	must(exporters.Write(&data, exporters.Excel, p, exporters.Options{}))
	p.Semester.Name = "Spring 2028"
	holds(t, refusal(t, p, importers.Options{}, file(t, "old.xlsx", data.String())), "is for Fall 2027")
}

func TestAMeetingsNumberIsNotItsLength(t *testing.T) {
	p := everySheet(t)
	maps.DeleteFunc(p.Timetable, func(id timetable.MeetingID, _ timetable.Placement) bool { return id.Number == 1 })
	plan := imported(t, nil, importers.Options{Times: importers.AsTimetable}, exported(t, p, exporters.CSV, exporters.List))
	equal(t, rows(plan.Project, "courses", "Course", "Meetings"), "CS101|1+1+2\nCS102|1")
	equal(t, rows(plan.Project, "timetable"), rows(p, "timetable"))
	holds(t, account(plan), "were given one period")

	other := imported(t, nil, importers.Options{}, file(t, "list.csv", "Course,Section,Meeting,Duration,Instructor\nCS101,1,1,110,Ada\nCS101,1,2,50,Ada\nCS101,1,3,50,Ada")).Project
	equal(t, rows(other, "courses", "Meetings"), "2+1+1")
}
