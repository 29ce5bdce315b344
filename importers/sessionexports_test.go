package importers_test

import (
	"bytes"
	"maps"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestASessionsExportsReadBackOrSayWhatTheyAre(t *testing.T) {
	b := testproject.New()
	b.Sittings([]int{9, 14}, []int{10})
	b.Room("Gym", 2)
	b.Room("Loft", 2)
	b.Section("GE1", "1").Minutes(90).Students("s1", "s2", "s3").Instructors("Ira Vane").Terms("G1").Place(1, 0, 0, "Gym", "Loft")
	b.Section("GE2", "1").Students("s1").Terms("G1").Place(1, 1, 1, "Gym")
	b.Choices.Duties = []timetable.Duty{{Room: b.Rooms[0].ID, Instructor: b.Instructors[0].ID}}
	for _, format := range []exporters.Format{exporters.Excel, exporters.CSV} {
		for _, view := range append(format.SessionViews(), exporters.List, exporters.Students, exporters.Rooms, exporters.Exams, exporters.RoomUse, exporters.Dates, "") {
			var data bytes.Buffer
			var options exporters.Options
			if view != "" {
				options.Views = []exporters.View{view}
			}
			must(exporters.Write(&data, format, b.Project, options))
			path := file(t, "export"+string(format), data.String())
			plan, err := importers.Import(b.Project, []string{path}, importers.Options{})
			isList := view == "" || view == exporters.List || view == exporters.Rooms && format == exporters.CSV
			if !isList {
				if err == nil || !strings.Contains(err.Error(), "for people to read") {
					t.Errorf("view %q as %s is not refused by name: %v", view, format, err)
				}
				continue
			}
			if err != nil || plan.Changed {
				t.Errorf("view %q as %s changes the project: %v", view, format, err)
			}
			if read, _, err := importers.ReadTimetable(path, b.Project); err != nil || !maps.EqualFunc(read, b.Timetable, timetable.Placement.Same) {
				t.Errorf("view %q as %s reads as %v: %v", view, format, read, err)
			}
		}
	}
}
