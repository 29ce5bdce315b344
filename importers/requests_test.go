package importers_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

const offered = "Courses\nCourse|Section|Meetings|Part|Goes with|Limit\n" +
	"GEO 110|A|2|lab|1|2\nGEO 110|B|2|lab|2|4\nGEO 110|1|2|lecture||6\nGEO 110|2|2|lecture||6\nART 200|1|2\nLAW 300|1|2"

func TestChoicesSurviveExportThenImport(t *testing.T) {
	for seed := range uint64(16) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p := testproject.WithChoices(testproject.Random(seed), seed)
			p.Timetable, p.Choices = testproject.RandomTimetable(p, seed), p.FitChoices(testproject.RandomChoices(p, seed))
			if dropRepeatedExclusions(p); seed%2 > 0 {
				rename(p, int(seed))
			}
			checkRoundTrip(t, p)
		})
	}
}

func TestRequestsComeInEveryShape(t *testing.T) {
	const plain, ranked = "s1|GEO 110\ns1|ART 200\ns2|LAW 300", "s1|GEO 110|1\ns1|ART 200|2\ns2|LAW 300|1"
	for _, c := range []struct {
		name, content, want string
		options             importers.Options
	}{
		{"requests.csv", "Student,Course\ns1,GEO 110\ns1,ART 200\ns2,LAW 300", plain, importers.Options{}},
		{"list.csv", "Student ID,Courses\ns1,GEO 110; ART 200\ns2,LAW 300", plain, importers.Options{As: "requests"}},
		{"list.csv", "Student ID,Courses\ns1,GEO 110; ART 200\ns2,LAW 300", ranked, importers.Options{As: "requests", Ranked: true}},
		{"list.csv", "Student,Course 1,Course 2\ns1,GEO 110,ART 200\ns2,LAW 300,", plain, importers.Options{Enrolments: importers.AsRequests}},
		{"list.csv", "Student,Choice 1,Choice 2\ns1,GEO 110,ART 200\ns2,LAW 300,", ranked, importers.Options{As: "requests"}},
		{"list.csv", "Student,First choice,Second choice\ns1,GEO 110,ART 200\ns2,LAW 300,", ranked, importers.Options{}},
		{"list.csv", "Öğrenci No,1. Tercih,2. Tercih\ns1,GEO 110,ART 200\ns2,LAW 300,", ranked, importers.Options{As: "requests"}},
		{"list.csv", "Student,GEO 110,ART 200,LAW 300\ns1,x,x,\ns2,,,x", plain, importers.Options{As: "requests"}},
		{"list.csv", "Student,GEO 110,ART 200,LAW 300\ns1,1,2,\ns2,,,1", ranked, importers.Options{As: "requests"}},
		{"list.csv", "Student No,Course code,Rank\ns1,GEO 110,1\ns1,ART 200,2\ns2,LAW 300,1", ranked, importers.Options{}},
		{"list.csv", "Student,Course 1,Alternate 1,Course 2,Alternate 2\ns1,GEO 110,,ART 200,LAW 300", "s1|GEO 110\ns1|ART 200||LAW 300", importers.Options{}},
	} {
		p := imported(t, project(t, offered), c.options, file(t, c.name, c.content)).Project
		if equal(t, rows(p, "requests", "Student", "Course", "Priority", "Alternative"), c.want); len(p.Enrolments) > 0 {
			t.Errorf("%q gave enrolments", c.content)
		}
		holds(t, rows(p, "rules", "Rule", "Importance"), "requests|hard", "section-limit|hard")
	}
	sheets := xlsx(t, "GEO 110\nStudent\ns1", "ART 200\nStudent\ns1", "LAW 300\nStudent\ns2")
	equal(t, rows(imported(t, project(t, offered), importers.Options{As: "requests"}, sheets).Project, "requests", "Student", "Course"), plain)
}

func TestFaultsOfRequestsNameTheirCell(t *testing.T) {
	base, none := project(t, offered), importers.Options{}
	unknown := file(t, "requests.csv", "Student,Course\ns1,ART 200\ns1,ART 999")
	holds(t, refusal(t, base, none, unknown), `row 3: Course "ART 999" is not a course`, "--skip-unknown")
	equal(t, rows(imported(t, base, importers.Options{SkipUnknown: true}, unknown).Project, "requests", "Course"), "ART 200")
	holds(t, refusal(t, nil, none, xlsx(t, strings.Replace(offered, "lecture||6", "lecture|A|6", 1))), `row 2: Goes with "1"`, "circle")
	holds(t, refusal(t, nil, none, xlsx(t, strings.Replace(offered, "lab|1", "lab|7", 1))), `row 2: Goes with "7" is not a section of this course`)
	asking := "Requests\nStudent|Course"
	for n := range 7 {
		asking += fmt.Sprintf("\ns%d|GEO 110", n)
	}
	holds(t, account(imported(t, nil, none, xlsx(t, offered, asking))), `sheet Courses, row 2: Limit "2"`, "asked for by 7 students", "6 seats")
}

func TestStandInsGoWhenRealRequestsCome(t *testing.T) {
	last := file(t, "last.csv", "Student,Course,Section\ns1,GEO 110,9\ns1,GEO 110,Z\ns2,OLD 100,1\ns2,ART 200,1")
	p := imported(t, project(t, offered), importers.Options{Enrolments: importers.AsStandIns}, last).Project
	equal(t, rows(p, "requests", "Student", "Course")+"\n"+rows(p, "students", "Stand-in"), "~s1|GEO 110\n~s2|ART 200\nyes\nyes")
	plan := imported(t, p, importers.Options{}, file(t, "requests.csv", "Student,Course\ns1,LAW 300"))
	equal(t, rows(plan.Project, "requests", "Student", "Course"), "s1|LAW 300")
	holds(t, account(plan), "2 stand-ins")
	holds(t, refusal(t, plan.Project, importers.Options{Enrolments: importers.AsStandIns}, last), "has real requests")
}

func TestSpreadingGivesOneSectionOfEveryPart(t *testing.T) {
	const ways = "Courses\nCourse|Section|Meetings|Part|Way|Limit\nGEO 110|1|2|lecture|day|4\nGEO 110|A|2|lab|day|1\nGEO 110|B|2|lab|day|3\nGEO 110|E|2|class|evening|2"
	list := file(t, "list.csv", "Student,Course\ns1,GEO 110\ns2,GEO 110\ns3,GEO 110\ns4,GEO 110\ns5,GEO 110\ns6,GEO 110")
	bases := []*timetable.Project{project(t, offered), project(t, ways)}
	for _, types := range [][3]string{{"LEC", "LAB", "REC"}, {"Vorlesung", "Praktikum", "Übung"}, {"CM", "TP", "TD"}, {"Teori", "Laboratuvar", "Uygulama"}} {
		schedule := fmt.Sprintf("Course,Section,Type,Hours,Capacity\nGEO 110,1,%s,2,6\nGEO 110,A,%[2]s,2,2\nGEO 110,B,%[2]s,2,4\nGEO 110,R,%s,1,6", types[0], types[1], types[2])
		p := imported(t, nil, importers.Options{}, file(t, "schedule.csv", schedule)).Project
		equal(t, rows(p, "courses", "Part", "Limit", "Students"), fmt.Sprintf("%s|6|6\n%[2]s|2|2\n%[2]s|4|4\n%s|6|6", types[0], types[1], types[2]))
		bases = append(bases, p)
	}
	for i, base := range bases {
		p := imported(t, base, importers.Options{}, list).Project
		// As choices, they are held to one section of each part, with its partner.
		chosen := p.Clone()
		chosen.Enrolments, chosen.Choices.Enrolments = nil, p.Enrolments
		x := timetable.NewIndex(chosen)
		for _, student := range p.Students {
			if !x.TakesWhole(student.ID, p.Courses[0].ID) {
				t.Errorf("project %d: %s lacks a part in\n%s", i, student.Code, rows(p, "enrolments", "Student", "Section"))
			}
		}
		for _, section := range p.Sections {
			if others := slices.DeleteFunc(slices.Clone(p.Enrolments), func(e timetable.Enrolment) bool { return e.Section != section.ID }); len(others) > section.Limit.Value {
				t.Errorf("project %d: section %s has %d students", i, section.Name, len(others))
			}
		}
	}
}

func TestDemandIsAListOrAMatrix(t *testing.T) {
	for _, content := range []string{
		"Course,Other course,Students\nGEO 110,ART 200,12\nART 200,LAW 300,5",
		"Course A,Course B,Count\nGEO 110,ART 200,12\nART 200,LAW 300,5",
		",GEO 110,ART 200,LAW 300\nGEO 110,40,12,0\nART 200,12,30,5\nLAW 300,,5,20",
	} {
		p := imported(t, project(t, offered), importers.Options{}, file(t, "list.csv", content)).Project
		equal(t, rows(p, "demand", "Course", "Other course", "Students"), "GEO 110|ART 200|12\nART 200|LAW 300|5")
	}
	holds(t, refusal(t, project(t, offered), importers.Options{}, file(t, "list.csv", "Course,GEO 110,ART 200\nGEO 110,,12\nART 200,9,")), `row 3: GEO 110 "9" differs from the 12`)
}

func TestWhoCanTeachIsNotWhoDoes(t *testing.T) {
	for name, content := range map[string]string{
		"list.csv":      "Instructor,Course\nIda Orr,ART 200\nMax Uhl,ART 200\nMax Uhl,LAW 300",
		"notes.csv":     "Instructor,Course,Remark\nIda Orr,ART 200,keen\nMax Uhl,ART 200,\nMax Uhl,LAW 300,",
		"staff.csv":     "Name,Can teach\nIda Orr,ART 200\nMax Uhl,\"ART 200, LAW 300\"",
		"courses.csv":   "Course,Qualified instructors\nART 200,Ida Orr; Max Uhl\nLAW 300,Max Uhl",
		"can-teach.csv": "Lecturer,Module\nIda Orr,ART 200\nMax Uhl,ART 200; LAW 300",
	} {
		p := imported(t, project(t, offered), importers.Options{}, file(t, name, content)).Project
		equal(t, rows(p, "can-teach", "Instructor", "Course"), "Ida Orr|ART 200\nMax Uhl|ART 200\nMax Uhl|LAW 300")
		equal(t, strings.TrimSpace(rows(p, "courses", "Instructors")), "")
	}
	p := imported(t, project(t, offered), importers.Options{}, file(t, "list.csv", "Instructor,Course\nIda Orr,ART 200\nMax Uhl,LAW 300")).Project
	equal(t, strings.TrimSpace(rows(p, "courses", "Instructors")), "Ida Orr\nMax Uhl")
}

func TestAListsInstructorsComeBackAsChoices(t *testing.T) {
	p := project(t, offered, "Can teach\nInstructor|Course\nIda Orr|ART 200\nMax Uhl|ART 200", "Timetable\nCourse|Section|Meeting|Day|Start|Instructors\nART 200|1|1|Mon|09:00|Max Uhl")
	if len(p.Choices.Postings) != 1 || strings.TrimSpace(rows(p, "courses", "Instructors")) != "" {
		t.Fatalf("got the postings %v and the sections\n%s", p.Choices.Postings, rows(p, "courses", "Instructors"))
	}
	list := exported(t, p, exporters.CSV, exporters.List)
	back := imported(t, p.With(timetable.Choices{}), importers.Options{}, list).Project
	equal(t, canonical(back), canonical(p))
}
