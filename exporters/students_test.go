package exporters_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestStudentsPagesRostersAndChanges(t *testing.T) {
	b := testproject.SmallCollege()
	b.Semester.First, b.Semester.Last = timetable.Date{Year: 2027, Month: 2, Day: 1}, timetable.Date{Year: 2027, Month: 5, Day: 28}
	cy := b.Student("Cy")
	b.Students[slices.IndexFunc(b.Students, func(s timetable.Student) bool { return s.ID == cy })] = timetable.Student{ID: cy, Code: "~Cy", StandIn: true}
	earlier := b.Choices.Clone()
	earlier.Enrolments = slices.DeleteFunc(earlier.Enrolments, func(e timetable.Enrolment) bool { return e.Student == cy || e.Student == b.Student("Fay") })
	views := func(views ...exporters.View) exporters.Options { return exporters.Options{Views: views} }
	changes := exporters.Options{Views: []exporters.View{exporters.Changes}, Before: b.Timetable, ChosenBefore: &earlier}
	for _, c := range []struct {
		format        exporters.Format
		options       exporters.Options
		wanted, never []string
	}{
		{exporters.CSV, views(exporters.ClassRosters), []string{"Course,Section,Student,Name", "BIO101,A1,Bob,,,lab", "THE500,1,Ann", "Online"}, []string{"Eve"}},
		{exporters.HTML, exporters.Options{Views: []exporters.View{exporters.ClassRosters}, Only: "Mira Oduya"}, []string{"ART100", "2 students, limit 2", "Bob"}, []string{"BIO101"}},
		{exporters.HTML, exporters.Options{Views: []exporters.View{exporters.ClassRosters}, Only: "bio101"}, []string{"BIO101-A1", "lecture A"}, []string{"ART100", "BIO101-B"}},
		{exporters.HTML, views(exporters.Students), []string{"No set time: THE500.", "Online", "Asked for, but not enrolled in: ART100."}, nil},
		{exporters.CSV, views(exporters.Students), []string{"THE500,1,,,,,", ",Online,"}, nil},
		{exporters.Calendar, exporters.Options{Only: "Ann"}, []string{"SUMMARY:THE500: no set time", "LOCATION:Online", "SUMMARY:BIO101-A1"}, []string{"BIO101-B"}},
		{exporters.HTML, changes, []string{"Students who changed section", "Fay", "HIS300"}, []string{"Nothing has changed", "Ann"}},
		{exporters.CSV, changes, []string{"no section,HIS300,,,,,Fay"}, nil},
	} {
		var out strings.Builder
		if _, err := exporters.Write(&out, c.format, b.Project, c.options); err != nil {
			t.Fatal(c.format, c.options.Views, err)
		}
		for _, text := range slices.Concat(c.wanted, c.never, []string{"~Cy"}) {
			if has := strings.Contains(out.String(), text); has != slices.Contains(c.wanted, text) {
				t.Errorf("%s of %v: has %q is %v", c.format, c.options.Views, text, has)
			}
		}
	}
}
