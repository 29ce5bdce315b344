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
