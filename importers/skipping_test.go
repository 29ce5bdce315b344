package importers_test

import (
	"encoding/csv"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var skipping = importers.Options{SkipBadRows: true}

func faultsOf(t *testing.T, options importers.Options, path string) []importers.Fault {
	t.Helper()
	_, err := importers.Import(nil, []string{path}, options)
	rows, ok := errors.AsType[*importers.RowsError](err)
	if !ok {
		t.Fatalf("got %v", err)
	}
	return rows.Faults()
}

// withOddDays has that many sections, of which every third has a word for its day.
func withOddDays(sections int) string {
	list := "Course,Section,Days,Time\n"
	for i := range sections {
		list += fmt.Sprintf("GEO%d,1,%s,%02d:00-%02[3]d:50\n", 100+i, []string{"MW", "TR", "zzz"}[i%3], 9+i%7)
	}
	return list
}

func TestAFaultIsSaidOnceWithItsCount(t *testing.T) {
	said := refusal(t, nil, importers.Options{}, file(t, "list.csv", withOddDays(153)))
	if holds(t, said, `row 4: Days "zzz" does not name days`, "51 rows have this fault: 4, 7,"); strings.Contains(said, "\n") {
		t.Errorf("got several lines:\n%s", said)
	}
	list := "Room,Capacity\n"
	for i := range 40 {
		list += fmt.Sprintf("B%d,x%d\n", i, min(i, 30))
	}
	said = refusal(t, nil, importers.Options{}, file(t, "rooms.csv", list))
	if holds(t, said, "40 rows have this fault", `"x30" (10), "x0" (1)`); strings.Contains(said, "\n") {
		t.Errorf("got several lines:\n%s", said)
	}
}

func TestAValueIsGivenAMeaning(t *testing.T) {
	path := file(t, "list.csv", withOddDays(6))
	for _, flag := range []string{"Days:ZZZ=Fri", "day:zzz=Fri", "C:zzz=Fri"} {
		plan := imported(t, nil, importers.Options{Times: importers.AsPresets, Answers: []importers.Answer{must(importers.ParseMeaning(flag))}}, path)
		holds(t, rows(plan.Project, workbook.Presets, workbook.Course, workbook.Day), "GEO102|Fri", "GEO105|Fri")
		holds(t, account(plan), `is read as "Fri", in 2 rows`)
	}
	unused := importers.Options{SkipBadRows: true, Answers: []importers.Answer{must(importers.ParseMeaning("Days:yyy=Fri"))}}
	holds(t, account(imported(t, nil, unused, path)), `No row has Days "yyy"`)
	holds(t, refusal(t, nil, importers.Options{Answers: []importers.Answer{must(importers.ParseMeaning("Nope:zzz=Fri"))}}, path), `no column "Nope"`)
}

func TestACorrectionFollowsItsRowAndNoOther(t *testing.T) {
	fault := faultsOf(t, importers.Options{}, file(t, "rooms.csv", "Room,Capacity\nB1,30\nB2,big\nB3,big"))[0]
	options := importers.Options{SkipBadRows: true, Answers: []importers.Answer{fault.Rows[0].Correct(fault.Column, "80")}}
	plan := imported(t, nil, options, file(t, "newer.csv", "Room,Capacity\nB0,10\nB3,big\nB1,30\nB2,big"))
	if got := fmt.Sprint(plan.Project.Rooms[2].Capacity, len(plan.Project.Rooms), plan.BadRows); got != "80 3 1" {
		t.Errorf("got %s", got)
	}
}

func TestSkippingOneValueLeavesTheOtherFaults(t *testing.T) {
	skip := faultsOf(t, importers.Options{}, file(t, "list.csv", withOddDays(6)))[0].Skip()
	options := importers.Options{Answers: []importers.Answer{skip}}
	if plan := imported(t, nil, options, file(t, "list.csv", withOddDays(9))); plan.BadRows != 3 || len(plan.Project.Sections) != 6 {
		t.Errorf("got %s", account(plan))
	}
	left := faultsOf(t, options, file(t, "list.csv", withOddDays(6)+"ART1,1,qqq,09:00-09:50"))
	if len(left) != 1 || left[0].Count != 1 || left[0].Rows[0].Value != "qqq" {
		t.Errorf("got %v", left)
	}
}

// TestSkippedRowsLeaveNoTraceAndCanBeMended compares with the list that never had them, and then with the one that was never wrong.
func TestSkippedRowsLeaveNoTraceAndCanBeMended(t *testing.T) {
	for name, c := range map[string]struct {
		list, without, wrong, right string
		skipped                     int
	}{
		"a section in several rows": {
			"Course,Section,Days,Time,Instructor\nGEO1,A,M,09:00-09:50,Ann Ode\nGEO1,B,T,09:00-09:50,Bo Ek\nGEO1,A,zzz,10:00-10:50,Cy Ru",
			"Course,Section,Days,Time,Instructor\nGEO1,B,T,09:00-09:50,Bo Ek", "zzz", "W", 2,
		},
		"rows that go on below a faulty one": {
			"Course,Title,Section,Days,Time\nART1,Ink,A,F,11:00-11:50\nGEO1,Tides,A,#N/A,09:00-09:50\n,,,W,09:00-09:50\n,,B,T,10:00-10:50\n,,,R,10:00-10:50",
			"Course,Title,Section,Days,Time\nART1,Ink,A,F,11:00-11:50\nGEO1,Tides,B,T,10:00-10:50\n,,,R,10:00-10:50", "#N/A", "M", 2,
		},
		"a faulty section that names no course": {
			"Course,Title,Section,Days,Time\nGEO1,Tides,A,M,09:00-09:50\n,,B,T,10:00-10:50\n,,,zzz,10:00-10:50",
			"Course,Title,Section,Days,Time\nGEO1,Tides,A,M,09:00-09:50", "zzz", "R", 2,
		},
		"a day that is written once": {
			"Day,Course,Time,Enrolled\nMon,GEO1,09:00-09:50,lots\n,GEO2,10:00-10:50,5\n,GEO3,11:00-11:50,5\nTue,GEO4,09:00-09:50,5",
			"Day,Course,Time,Enrolled\nMon,GEO2,10:00-10:50,5\n,GEO3,11:00-11:50,5\nTue,GEO4,09:00-09:50,5", "lots", "9", 1,
		},
		"a day that the faulty row takes from above": {
			"Day,Course,Time,Enrolled\nMon,GEO1,09:00-09:50,5\n,GEO2,10:00-10:50,lots\nTue,GEO4,09:00-09:50,5",
			"Day,Course,Time,Enrolled\nMon,GEO1,09:00-09:50,5\nTue,GEO4,09:00-09:50,5", "lots", "9", 1,
		},
		"banners": {
			"Course,Title,Hours\nYear 1\nGEO1,Tides,2\nYear 2\nGEO2,Rocks,lots\nGEO3,Ice,2",
			"Course,Title,Hours\nYear 1\nGEO1,Tides,2\nYear 2\nGEO3,Ice,2", "lots", "3", 1,
		},
		"a student named once": {
			"Student,Course\n101,GEO1\n,GEO2\n102,#REF!\n,GEO3\n,GEO4", "Student,Course\n101,GEO1\n,GEO2\n102,GEO3\n,GEO4", "#REF!", "GEO1", 1,
		},
		"a person's free times": {
			"Instructor,Day,Available\nAnn Ode,Mon,09:00-11:50\nBo Ek,Tue,09:00-11:50\n,zzz,09:00-11:50", "Instructor,Day,Available\nAnn Ode,Mon,09:00-11:50", "zzz", "Wed", 2,
		},
		"rooms":             {"Room,Capacity,Building\nB1,30,North\nB2,big,South", "Room,Capacity,Building\nB1,30,North", "big", "80", 1},
		"an open quotation": {"Course,Title,Hours\nGEO1,\"Tides,2\nGEO2,Rocks,3", "Course,Title,Hours\nGEO2,Rocks,3", `"""Tides"`, "Tides", 1},
	} {
		t.Run(name, func(t *testing.T) {
			options := importers.Options{Times: importers.AsPresets, SkipBadRows: true}
			plan := imported(t, nil, options, file(t, "list.csv", c.list))
			options.SkipBadRows = false
			equal(t, dump(plan.Project), dump(imported(t, nil, options, file(t, "list.csv", c.without)).Project))
			if plan.BadRows != c.skipped {
				t.Errorf("%d rows were skipped:\n%s", plan.BadRows, account(plan))
			}
			saved := filepath.Join(t.TempDir(), "skipped.csv")
			must(0, plan.SaveBadRows(saved, message.Reader{}))
			mended := file(t, "mended.csv", strings.Replace(string(must(os.ReadFile(saved))), c.wrong, c.right, 1))
			whole := strings.Replace(c.list, strings.Replace(c.wrong, `"""Tides"`, `"Tides`, 1), c.right, 1)
			equal(t, sortedLines(dump(imported(t, plan.Project, options, mended).Project)), sortedLines(dump(imported(t, nil, options, file(t, "list.csv", whole)).Project)))
		})
	}
}

func sortedLines(text string) string {
	return strings.Join(slices.Sorted(strings.SplitSeq(text, "\n")), "\n")
}

func TestSkippingReachesTheSheetsThatNameASkippedSection(t *testing.T) {
	path := xlsx(t, "Courses\nCourse|Section|Meetings\nGEO1|1|2\nGEO2|1|two", "Enrolments\nStudent|Course|Section\n7|GEO1|1\n7|GEO2|1\n8|GEO2",
		"Timetable\nCourse|Section|Meeting|Day|Start\nGEO1|1|1|Mon|09:00\nGEO2|1|1|Tue|09:00")
	plan := imported(t, nil, skipping, path)
	if p := plan.Project; len(p.Courses) != 1 || len(p.Enrolments) != 1 || len(p.Timetable) != 1 || plan.BadRows != 4 {
		t.Fatalf("got %s\n%s", account(plan), dump(p))
	}
	saved := filepath.Join(t.TempDir(), "skipped.xlsx")
	holds(t, plan.SaveBadRows(strings.Replace(saved, ".xlsx", ".csv", 1), message.Reader{}).Error(), "3 lists")
	must(0, plan.SaveBadRows(saved, message.Reader{}))
	book := must(excelize.OpenFile(saved))
	holds(t, fmt.Sprint(must(book.GetComments("Courses"))), "C2", `"two"`)
	must(0, book.SetCellStr("Courses", "C2", "2"))
	must(0, book.Save())
	if p := imported(t, plan.Project, importers.Options{}, saved).Project; len(p.Enrolments) != 3 || len(p.Timetable) != 2 {
		t.Errorf("got %s", dump(p))
	}
}

func TestSkippingDeletesNothingAndNeverEverything(t *testing.T) {
	base := project(t, "Rooms\nRoom|Capacity\nB1|30\nB2|40")
	plan := imported(t, base, importers.Options{SkipBadRows: true, Replace: true}, file(t, "rooms.csv", "Room,Capacity\nB1,35\nB2,big"))
	if holds(t, account(plan), "Nothing was deleted"); len(plan.Project.Rooms) != 2 {
		t.Errorf("got %v", plan.Project.Rooms)
	}
	// Only the merged project shows that a section cannot be so large.
	plan = imported(t, base, importers.Options{SkipBadRows: true, Replace: true}, file(t, "courses.csv", "Course,Meetings,Students\nGEO1,2,30\nGEO2,2,999999999"))
	if plan.BadRows != 1 || len(plan.Project.Sections) != 1 {
		t.Errorf("got %s", account(plan))
	}
	holds(t, refusal(t, base, skipping, file(t, "rooms.csv", "Room,Capacity\nB2,big")), `"big"`, "nothing to import")
}

// TestNoCellOfAWorkbookIsADeadEnd spoils a cell of every table at once.
func TestNoCellOfAWorkbookIsADeadEnd(t *testing.T) {
	skipped := 0
	for seed := range uint64(45) {
		random := rand.New(rand.NewPCG(seed, 2))
		p := []func(uint64) *timetable.Project{testproject.Random, testproject.RandomOffGrid, testproject.RandomDated}[seed%3](seed)
		var paths []string
		for _, sheet := range datasheets.Of(p) {
			if len(sheet.Rows) == 0 {
				continue
			}
			if row := sheet.Rows[random.IntN(len(sheet.Rows))]; len(sheet.Rows) > 1 {
				row[random.IntN(len(row))] = []string{"zzz", "", "-1", "999999", "#N/A"}[random.IntN(5)]
			}
			var header []string
			for _, column := range sheet.Columns {
				header = append(header, string(column))
			}
			var text strings.Builder
			must(0, csv.NewWriter(&text).WriteAll(append([][]string{header}, sheet.Rows...)))
			paths = append(paths, file(t, sheet.Table.Title()+".csv", text.String()))
		}
		plan, err := importers.Import(nil, paths, skipping)
		if err != nil {
			t.Errorf("seed %d: %v", seed, err)
			continue
		}
		skipped += plan.BadRows
	}
	if skipped < 45 {
		t.Errorf("only %d rows were skipped", skipped)
	}
}
