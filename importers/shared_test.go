package importers_test

import (
	"path"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
)

func TestRealExports(t *testing.T) {
	french := importers.Options{Map: []importers.Mapping{
		{Field: "course", Column: "Cousig"}, {Field: "section", Column: "Grccod"}, {Field: "day", Column: "Perjousem"},
		{Field: "start", Column: "Perhredeb"}, {Field: "weeks", Column: "Grccodprt"},
	}}
	for name, c := range map[string]struct {
		options importers.Options
		want    []string
	}{
		"banner-sections.csv":            {want: []string{"Sections: 504 added", "Skipped 29 rows: cancelled"}},
		"registrar-sections.csv":         {importers.Options{Semester: "19/FA"}, []string{"Sections: 34 added"}},
		"registrar-sections-strict.xlsx": {importers.Options{Semester: "19/FA"}, []string{"Sections: 34 added"}},
		"turkish-course-list.xlsx":       {want: []string{"Courses: 39 added", "Terms: 4 added"}},
		"portuguese-rooms.csv":           {want: []string{"Rooms: 131 added"}},
		"french-meetings.csv":            {french, []string{"Courses: 890 added"}},
	} {
		t.Run(name, func(t *testing.T) {
			holds(t, account(imported(t, nil, c.options, testproject.Shared(t, "data", "sheets", name))), c.want...)
		})
	}
}

func TestRealSchedulesHaveNoClash(t *testing.T) {
	for name, want := range map[string]string{
		"ordinary/part-term-dates.csv":        "GEO210 Wed 09:00-09:50 1-7\nGEO211 Mon 09:00-09:50 8-15\nGEO211 Wed 09:00-09:50 8-15\nGEO300 Tue 09:00-09:50\n",
		"ordinary/weeks-ranges.csv":           "1-6\nGEO102 Mon 09:00-09:50 7-12\nGEO103 Tue 09:00-09:50\nGEO104 Wed 09:00-09:50 odd weeks",
		"ordinary/dated-rows.csv":             "GEO101 Mon 09:00-09:50\n2027-09-24 extra 14:00-14:50",
		"ordinary/per-meeting-instructor.csv": "Mon 09:00-09:50 Ira Vane\nGEO210 Wed 09:00-10:50 Oda Pell",
		"ordinary/taught-jointly.csv":         "22|GEO295",
		"ordinary/parallel-sections.csv":      "alternatives",
		"sheets/registrar-sections.csv":       "Sections: 34 added",
	} {
		options := asTimetable
		if path.Dir(name) == "sheets" {
			options.Semester = "19/FA"
		}
		plan := imported(t, nil, options, testproject.Shared(t, "data", name))
		holds(t, held(plan.Project)+account(plan)+rows(plan.Project, "courses", "Students", "Other codes"), want)
		equal(t, name+" "+hardCost(plan.Project), name+" 0")
	}
}

func TestOrdinaryFiles(t *testing.T) {
	byLetter := importers.Options{As: "courses", Map: []importers.Mapping{
		{Field: "course", Column: "B"}, {Field: "title", Column: "C"}, {Field: "section", Column: "G"}, {Field: "instructors", Column: "H"}, {Field: "room", Column: "I"},
	}}
	for name, want := range map[string][]string{
		"availability-legend.csv":   {"Available=Uygun_mu", "Exclusions: 5 added", "|Mon\n", "|Tue|12:00|17:50\n"},
		"headerless.csv":            {"Courses: 2 added", "Sections: 6 added", "Instructors: 8 added"},
		"curso-is-year.csv":         {"Courses: 3 added", "Enrolments: 6 added"},
		"names.csv":                 {"Instructors: 11 added"},
		"same-name-ids.csv":         {"Instructors: 2 added"},
		"placeholders.csv":          {"Instructors: 2 added", "Rooms: 6 added"},
		"mistyped-times.csv":        {"row 2 (K101", "row 4 (K103", "row 5 (K104"},
		"programme-times-class.csv": {"Terms: 2 added"},
		"own-list-unplaced.csv":     {"GEO101|A||1+1+1"},
		"Project.csv":               {"Time zone|Europe/Berlin"},
		"Week.csv":                  {"Week: 1 day of 2 periods"},
	} {
		t.Run(name, func(t *testing.T) {
			options := importers.Options{Times: importers.AsTimetable}
			if name == "headerless.csv" {
				options = byLetter
			}
			plan := imported(t, nil, options, testproject.Shared(t, "data", "ordinary", name))
			holds(t, account(plan)+dump(plan.Project), want...)
		})
	}
}
