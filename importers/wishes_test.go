package importers_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/ground/wishform"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func artSchool(t *testing.T) *timetable.Project {
	p := project(t,
		"Courses\nDepartment|Course|Section|Title|Meetings\nArts|ART 200|1|Drawing|2\nArts|ART 210|1|Colour, Light and Form|2\nArts|ART 300|1|Sculpture|2\nLaw|LAW 300|1|Torts|2",
		"Instructors\nName|Department|Most load\nIda Orr|Arts|3\nMax Uhl|Arts\nZoë Ott|Arts\nKim Roe|Law",
		"Can teach\nInstructor|Course|Cost\nIda Orr|ART 300|3\nIda Orr|LAW 300|1",
		"Exclusions\nKind|Name|Day|From|To|Weeks\nInstructor|Ida Orr|Fri\nInstructor|Ida Orr|Mon|09:00|09:50|3-4")
	p.Semester.Name = "Fall 2027"
	return p
}

func abilities(p *timetable.Project) string {
	lines := strings.Split(rows(p, wb.CanTeach, wb.Instructor, wb.Course, wb.Cost), "\n")
	for i := range lines {
		lines[i] = strings.TrimSuffix(lines[i], "|0")
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

// weekOf draws each day's periods: + preferred, ~ undesirable and x forbidden.
func weekOf(p *timetable.Project, person int) string {
	week, days := wishform.WeekOf(p.Week, p.Exclusions, p.Instructors[person].ID), make([]string, len(p.Week.Days))
	for day := range days {
		for period := range p.Week.Periods {
			days[day] += string("+.~x"[week.At(day, period)])
		}
	}
	return strings.Join(days, " ")
}

// The cells of an arts instructor's form: Monday's first period, the most load, and the first course.
const firstPeriod, mostLoad, firstCourse = "C9", "G22", "G26"

// returned saves a form in the folder, with pairs of a cell and what is typed in it.
func returned(p *timetable.Project, person int, reader message.Reader, path string, typed ...string) {
	var data bytes.Buffer
	must(0, exporters.WishForms(p, reader)[person].Write(&data))
	book := must(excelize.OpenReader(&data))
	for pair := range slices.Chunk(typed, 2) {
		must(0, book.SetCellStr(book.GetSheetName(0), pair[0], pair[1]))
	}
	must(0, book.SaveAs(path))
}

func TestAFolderOfFormsReplacesWhatTheyShow(t *testing.T) {
	for _, reader := range []message.Reader{{}, pseudo.Reader()} {
		p, folder := artSchool(t), t.TempDir()
		returned(p, 0, reader, filepath.Join(folder, "mine (1).xlsx"), firstPeriod, "X", "D9", "no", "E9", reader.Say("time|Prefer"), "F9", "rather not", "F10", "hmm", "G9", "",
			mostLoad, "2,5", firstCourse, "x", "G27", reader.Say("course|If need be"), "G28", "")
		returned(p, 1, reader, filepath.Join(folder, "max.xlsx"))
		for _, name := range []string{"~$max.xlsx", "notes.docx", "broken.xlsx"} {
			must(0, os.WriteFile(filepath.Join(folder, name), []byte("PK\x03\x04"), 0o600))
		}
		for _, paths := range [][]string{{folder}, must(filepath.Glob(filepath.Join(folder, "*")))} {
			plan := imported(t, p, importers.Options{}, paths...)
			equal(t, abilities(plan.Project), "Ida Orr|ART 200|2\nIda Orr|ART 210|5\nIda Orr|LAW 300|1")
			equal(t, weekOf(plan.Project, 0), "x........ x........ +........ ~........ .xxxxxxxx")
			equal(t, plan.Project.Instructors[0].MostLoad.Value.String(), "2.5")
			holds(t, rows(plan.Project, wb.Exclusions), "3-4")
			holds(t, account(plan), "1 instructor has no answer here: Zoë Ott.", "stay as they are: Max Uhl.", `"hmm" (Ida Orr, Thu 10:00)`, "not wish forms", "broken.xlsx", "notes.docx")
			if strings.Contains(account(plan), "~$") {
				t.Errorf("a lock file is named in %s", account(plan))
			}
		}
	}
}

func TestAnUntouchedFormUndoesNoLaterChange(t *testing.T) {
	p, folder := artSchool(t), t.TempDir()
	returned(p, 0, message.Reader{}, filepath.Join(folder, "ida.xlsx"))
	p.Abilities, p.Exclusions, p.Instructors[0].MostLoad.Value = nil, nil, 100
	if plan := imported(t, p, importers.Options{}, folder); plan.Changed {
		t.Error(account(plan))
	}
}

func TestTheLaterOfTwoFormsIsTaken(t *testing.T) {
	p, folder := artSchool(t), t.TempDir()
	for i, typed := range [][]string{nil, {firstCourse, "yes"}, {"G27", "yes"}} {
		path, saved := filepath.Join(folder, "abc"[i:i+1]+".xlsx"), time.Now().Add(-time.Duration(i)*time.Hour)
		returned(p, 1, message.Reader{}, path, typed...)
		must(0, os.Chtimes(path, saved, saved))
	}
	plan := imported(t, p, importers.Options{}, folder)
	equal(t, abilities(plan.Project), "Ida Orr|ART 300|3\nIda Orr|LAW 300|1\nMax Uhl|ART 200|2")
	holds(t, account(plan), "Max Uhl (b.xlsx, and not a.xlsx); Max Uhl (b.xlsx, and not c.xlsx)")
}

func TestFormsOfAnOlderWeekOrAnotherSemester(t *testing.T) {
	p, folder := artSchool(t), t.TempDir()
	returned(p, 1, message.Reader{}, filepath.Join(folder, "max.xlsx"), firstPeriod, "x", "D10", "x")
	p.Exclusions, p.Week.Periods, p.Instructors[1].Name = nil, p.Week.Periods[1:], "Max Uhl-Roy"
	plan := imported(t, p, importers.Options{}, folder)
	equal(t, weekOf(plan.Project, 1), "........ x....... ........ ........ ........")
	holds(t, account(plan), "older week", `outside the week, and were left out: "x" (Max Uhl-Roy, Mon 09:00)`)

	p.Semester.Name = "Spring 2028"
	if _, err := importers.Import(p, []string{folder}, importers.Options{}); !errors.As(err, new(*importers.OtherSemesterError)) {
		t.Errorf("got %v", err)
	}
	returned(p, 2, message.Reader{}, filepath.Join(folder, "zoe.xlsx"), firstPeriod, "x")
	plan = imported(t, p, importers.Options{}, folder)
	equal(t, rows(plan.Project, wb.Exclusions, wb.Name), "Zoë Ott")
	holds(t, account(plan), "are for Fall 2027, and were left out", "no answer here: Ida Orr; Max Uhl-Roy")
	equal(t, rows(imported(t, p, importers.Options{Semester: "Fall 2027"}, folder).Project, wb.Exclusions, wb.Name), "Max Uhl-Roy\nZoë Ott")
}

func TestFormsHaveSafeNamesAndKeepTextAsText(t *testing.T) {
	p := artSchool(t)
	p.Instructors[0].Name, p.Instructors[1].Name, p.Instructors[2].Name = "=A/B", "=a:b", "con"
	forms := exporters.WishForms(p, message.Reader{})
	equal(t, forms[0].FileName+" "+forms[1].FileName+" "+forms[2].FileName, "=A-B.xlsx =a-b (2).xlsx _con.xlsx")
	path := filepath.Join(t.TempDir(), "form.xlsx")
	returned(p, 0, message.Reader{}, path)
	book := must(excelize.OpenFile(path))
	defer book.Close()
	equal(t, must(book.GetCellValue(book.GetSheetName(0), "B2"))+must(book.GetCellFormula(book.GetSheetName(0), "B2")), "=A/B")
}

func TestASurveysExport(t *testing.T) {
	plan := imported(t, artSchool(t), importers.Options{}, file(t, "answers.csv", `Timestamp,Your name,Which courses can you teach?,Would like to teach,Load,Preferred times,Unavailable,Availability [Monday],Availability [Tuesday],Shoe size
3/14/2027 9:00:00,Ida Orr,"ART200, Colour, Light and Form",Drawing,2-3,MWF mornings,Mon morning; Tue 9-12,,,41
3/2/2027 9:00:00,"Orr, Ida",Sculpture,,1,,,,,
3/14/2027 10:00:00,M. Uhl,"ART 300 - Sculpture, Pottery",,2 courses,,school run,"Morning, Afternoon",,
3/15/2027 10:00:00,Zoe Otz,Drawing`))
	equal(t, abilities(plan.Project), "Ida Orr|ART 200\nIda Orr|ART 210|2\nIda Orr|LAW 300|1\nMax Uhl|ART 300|2")
	equal(t, rows(plan.Project, wb.Instructors, wb.LeastLoad, wb.MostLoad), "2|3\n|2\n\n")
	equal(t, weekOf(plan.Project, 0), "xxx...... xxx...... +++...... ......... +++......")
	equal(t, weekOf(plan.Project, 1), "......... xxxxxxxxx ......... ......... .........")
	holds(t, account(plan), "Ida Orr (row 2, and not row 3)", `"Pottery" (Max Uhl`, `"school run" (Max Uhl, Unavailable)`, "not read: Shoe size", "Zoe Otz (row 5), who may be Zoë Ott")
}

func TestOtherSurveyToolsExports(t *testing.T) {
	for _, export := range []string{
		`StartDate,ResponseId,RecipientLastName,Q1,Q2,Q3_1
Start Date,Response ID,Recipient Last Name,What is your name?,Which courses could you teach? - Selected Choice,When are you unavailable? - Monday
"{""ImportId"":""startDate""}",{},{},{},{},{}
2027-03-01 10:00:00,R_1,,Max Uhl,"Drawing,Sculpture",Morning`,
		"ID,Start time,Email,Name,Your name,Can teach,Times when you cannot teach\n1,3/4/27 10:00:00,anonymous,,Max Uhl,Drawing;Sculpture;,Monday morning;",
	} {
		p := imported(t, artSchool(t), importers.Options{}, file(t, "export.csv", export)).Project
		equal(t, abilities(p), "Ida Orr|ART 300|3\nIda Orr|LAW 300|1\nMax Uhl|ART 200\nMax Uhl|ART 300")
		equal(t, weekOf(p, 1), "xxx...... ......... ......... ......... .........")
	}
}

func TestTimesInASurvey(t *testing.T) {
	p := artSchool(t)
	for answer, want := range map[string]string{
		"after 4pm":                     ".......xx .......xx .......xx .......xx .......xx",
		"Mon morning, Tue 9-11":         "xxx...... xx....... ......... ......... .........",
		"Fridays, Wednesday afternoons": "......... ......... ...xxxxxx ......... xxxxxxxxx",
		"mornings on Tue and Thu":       "......... xxx...... ......... xxx...... .........",
		"Mon-Wed before 10":             "x........ x........ x........ ......... .........",
		"TTh 9-10 and 2-3":              "......... x....x... ......... x....x... .........",
		"all day Monday":                "xxxxxxxxx ......... ......... ......... .........",
		"none":                          "......... ......... ......... ......... .........",
		"any day except Friday":         "......... ......... ......... ......... .........",
	} {
		equal(t, answer+weekOf(imported(t, p, importers.Options{}, file(t, "a.csv", "Timestamp,Name,Unavailable\n2027-03-01 10:00,Max Uhl,\""+answer+`"`)).Project, 1), answer+want)
	}
}

func TestAMatrixOfPeopleAndCourses(t *testing.T) {
	p := artSchool(t)
	p.Abilities = nil
	for _, c := range []struct {
		matrix     string
		numbers    importers.Numbers
		want, told string
	}{
		{",ART 200,ART 210\nIda Orr,x,\nMax Uhl,no,✓", "", "Ida Orr|ART 200\nMax Uhl|ART 210", "no answer here: Zoë Ott"},
		{"Course,Ida Orr,Max Uhl\nDrawing,prefer,if needed\nART 210,yes,eh\nART 999,x,", "", "Ida Orr|ART 200\nIda Orr|ART 210|2\nMax Uhl|ART 200|5", `"ART 999"`},
		{"Name,ART 200,ART 210\nIda Orr,2,1\nMax Uhl,,1", "", "Ida Orr|ART 200|1\nIda Orr|ART 210\nMax Uhl|ART 210", "taken as ranks"},
		{"Name,ART 200,ART 210\nIda Orr,0,4\nMax Uhl,,3", "", "Ida Orr|ART 200\nIda Orr|ART 210|4\nMax Uhl|ART 210|3", "taken as costs"},
		{"Name,ART 200,ART 210\nIda Orr,0,4\nMax Uhl,,3", importers.AsScores, "Ida Orr|ART 210\nMax Uhl|ART 210|1", "taken as scores"},
		{"Name,ART 200,ART 210\nIda Orr,0,1\nMax Uhl,1,0", "", "Ida Orr|ART 210\nMax Uhl|ART 200", "taken as ticks"},
	} {
		plan := imported(t, p, importers.Options{Numbers: c.numbers}, file(t, "grid.csv", c.matrix))
		equal(t, abilities(plan.Project), c.want)
		holds(t, account(plan), c.told)
	}
	students := imported(t, p, importers.Options{}, file(t, "grid.csv", "Student,ART 200,ART 210\nEva Lind,x,\nTom Vane,x,x")).Project
	if len(students.Enrolments) != 3 || len(students.Abilities) != 0 {
		t.Errorf("a matrix of students gave %s", dump(students))
	}
}
