package importers_test

import (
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
		"banner-sections.csv":            {want: []string{"Sections: 514 added", "Skipped 29 rows: cancelled"}},
		"registrar-sections.csv":         {importers.Options{Semester: "19/FA"}, []string{"Sections: 37 added"}},
		"registrar-sections-strict.xlsx": {importers.Options{Semester: "19/FA"}, []string{"Sections: 37 added"}},
		"turkish-course-list.xlsx":       {want: []string{"Courses: 39 added", "Terms: 4 added"}},
		"portuguese-rooms.csv":           {want: []string{"Rooms: 131 added"}},
		"french-meetings.csv":            {french, []string{"Courses: 890 added"}},
	} {
		t.Run(name, func(t *testing.T) {
			holds(t, account(imported(t, nil, c.options, testproject.Shared(t, "data", "sheets", name))), c.want...)
		})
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
