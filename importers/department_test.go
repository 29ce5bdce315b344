package importers_test

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestOwnTermsSurviveExportThenImport(t *testing.T) {
	for seed := range 40 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p := testproject.Random(uint64(seed))
			if seed%4 > 1 {
				p = testproject.RandomOffGrid(uint64(seed))
			}
			p.Timetable = testproject.RandomTimetable(testproject.WithOwnTerms(p, uint64(seed)), uint64(seed))
			if dropRepeatedExclusions(p); seed%2 > 0 {
				rename(p, seed)
				for i, section := range p.Sections {
					if len(section.Meetings) > 0 {
						section.Meetings[0].Features = timetable.NewFeatureSet(awkward[(seed+i)%len(awkward)], "no room", "Any", "a+b")
					}
				}
			}
			must(0, timetable.Invalid(p.Validate()))
			checkRoundTrip(t, p)
		})
	}
}

const ownTerms = "Courses\nDepartment|Course|Section|Meetings|Elective|Meeting kinds|Instructors|Terms\nSoil|SO1|1|3+0|||Ida Orr|Soil 1\nSoil|SO2|1|0+2|yes\nSoil|SO3|1|2 theory + 2x1 lab\nSoil|SO4|1|2+1||other; lab"

func TestAWorkbookSaysADepartmentsOwnTerms(t *testing.T) {
	board := "Exclusions\nKind|Name|Day|From|To|Label\nDepartment|Soil|Wed|||"
	p := project(t, ownTerms, board+"Board", "Instructors\nInstructor|Department|Title|Email\nMax Uhl|Soil|Dr.|max@example.edu", "Terms\nTerm|Own hours\nLate|2-5 PM")
	equal(t, rows(p, "courses", "Meetings", "Meeting kinds", "Elective"), "3|theory\n2|practice|yes\n2+1+1|theory; lab; lab\n2+1|other; lab")
	equal(t, rows(p, "instructors", "Instructor", "Department", "Academic title", "E-mail"), "Max Uhl|Soil|Dr.|max@example.edu\nIda Orr|Soil")
	equal(t, rows(p, "terms", "Term", "Department", "Own hours"), "Late||14:00-17:00\nSoil 1|Soil")
	holds(t, rows(p, "rules", "Rule", "Importance"), "elective-clash|3")

	equal(t, rows(updated(t, p, board+"Council").Project, "exclusions", "Kind", "Name", "Label"), "Department|Soil|Council")
	equal(t, rows(updated(t, p, "Exclusions\nKind|Name|Day\nDepartment|Soil|Wed").Project, "exclusions", "Label"), "Board")
	p.Rules = nil
	equal(t, fmt.Sprint(len(updated(t, p, ownTerms).Project.Rules)), "0")
}

func TestOwnTermsThatCannotBeReadAreRefused(t *testing.T) {
	for sheet, want := range map[string]string{
		"Terms\nTerm|Own hours\nLate|22:00-17:00":                         "17:00-22:00",
		"Courses\nCourse|Section|Meetings|Elective\nSO1|1|2|perhaps":      "neither yes nor no",
		"Courses\nCourse|Section|Meetings|Meeting kinds\nSO1|1|2|dance":   "not a kind of meeting",
		"Exclusions\nKind|Name|Day\nDepartment|Soil|Wed":                  "departments",
		"Rules\nRule|Importance|Only\nterms-apart|5|compulsory; elective": "one of each",
	} {
		holds(t, refusal(t, nil, importers.Options{}, xlsx(t, sheet)), want)
	}
}

func TestListsGiveKindsAndElectives(t *testing.T) {
	for list, want := range map[string]string{
		"Ders Kodu,Ders Adı,Z/S,T,U,L\nZM101,Toprak,Z,2,0,2\nZM102,Bitki,S,0,2,0":                               "2+2|theory; lab\n2|practice|yes",
		"Code,Title,Status,T+P\nSO101,Soils,Compulsory,2+2\nSO102,Roots,Elective,2+0":                           "2+2|theory; practice\n2|theory|yes",
		"Code,Title,Course type,Hours\nSO101,Soils,Core,2+1\nSO102,Roots,Technical elective,0+2":                "2+1\n2|practice|yes",
		"Code,Title,Elective,Lab\nSO101,Soils,no,2\nSO102,Roots,x,3":                                            "2|lab\n3|lab|yes",
		"Code,Title,Hours\nYear 1\nSO101,Soils,2\nElectives\nSO102,Roots,2\nSO201,Clay,2\nYear 2\nSO201,Clay,2": "2\n2||yes\n2",
	} {
		p := imported(t, nil, importers.Options{}, file(t, "courses.csv", list)).Project
		equal(t, rows(p, "courses", "Meetings", "Meeting kinds", "Elective"), want)
		holds(t, rows(p, "rules", "Rule"), "elective-clash")
	}
	p := imported(t, nil, importers.Options{}, file(t, "staff.csv", "Title,First name,Last name,Email\nProf. Dr.,Ida,Orr,ida@example.edu\nDr.,Max,Uhl,max@example.edu")).Project
	equal(t, rows(p, "instructors", "Instructor", "Academic title", "E-mail"), "Ida Orr|Prof. Dr.|ida@example.edu\nMax Uhl|Dr.|max@example.edu")
}
