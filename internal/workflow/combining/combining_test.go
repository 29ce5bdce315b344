package combining

import (
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestAProjectOfEachFormatIsCombinedAndOnlyRead(t *testing.T) {
	for _, fixture := range must(filepath.Glob("../../../store/testdata/format-*.termweave")) {
		folder, content := t.TempDir(), must(os.ReadFile(fixture))
		path := filepath.Join(folder, "other.termweave")
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
		files := must(Read("faculty.termweave", path))
		got, want := must(files.Plan(nil, Options{})).Project, files.files[0].Project
		if len(got.Sections) != len(want.Sections) || len(got.Timetable) != len(want.Timetable) || len(want.Timetable) == 0 {
			t.Errorf("%s: %d sections and %d placements of %d and %d", fixture, len(got.Sections), len(got.Timetable), len(want.Sections), len(want.Timetable))
		}
		if left := must(os.ReadDir(folder)); len(left) != 1 || !bytes.Equal(must(os.ReadFile(path)), content) {
			t.Errorf("%s was changed, or has company: %v", fixture, left)
		}
	}
}

// saved writes the workbook of a department whose day starts at the hour.
func saved(t *testing.T, name, instructor string, hour timetable.Clock) string {
	b := testproject.New()
	b.Week.Periods[0] = timetable.Period{Start: hour * 60, End: hour*60 + 50}
	b.Room("Hall", 40)
	b.Section(name+"1", "1").Terms(name+"/A").Instructors(instructor).Place(1, 0, 0, "Hall")
	b.Courses[0].Department = b.Department(name)
	b.AddRule(timetable.MostDays, timetable.Weight(hour)).Scope.Tags = []string{"part-time"}
	path := filepath.Join(t.TempDir(), name+".xlsx")
	must(workflow.Export(path, b.Project, exporters.Options{Views: []exporters.View{exporters.Data}}))
	return path
}

func TestACombinedProjectGoesThroughItsWorkbookAndIsOneStepOfUndo(t *testing.T) {
	music, law, art := saved(t, "Music", "Ines Roth", 9), saved(t, "Law", "I. Roth", 8), saved(t, "Art", "Ines Roth", 7)
	session := must(workflow.Create(filepath.Join(t.TempDir(), "faculty.termweave"), timetable.New()))
	defer session.Close()
	files := must(Recognise(session.Project(), session.Path(), []string{music, law}))
	answer := must(Answer(must(files.Plan(nil, Options{})).Questions, "i. roth = Ines Roth", true))
	if err := files.Take(session, must(files.Plan(session.Project(), Options{Answers: []timetable.NameAnswer{answer}}))); err != nil {
		t.Fatal(err)
	}
	p := must(must(Read(session.Path(), art)).Plan(session.Project(), Options{AsBookings: true})).Project
	if counts := [4]int{len(p.Sources), len(p.Answers), len(p.Bookings), len(p.Week.Periods)}; counts != [4]int{2, 1, 1, 10} {
		t.Fatalf("sources, answers, bookings and periods: %v", counts)
	}
	path := filepath.Join(t.TempDir(), "faculty.xlsx")
	must(workflow.Export(path, p, exporters.Options{Views: []exporters.View{exporters.Data}}))
	for _, base := range []*timetable.Project{nil, p} {
		if got, want := datasheets.Of(must(importers.Import(base, []string{path}, importers.Options{})).Project), datasheets.Of(p); !reflect.DeepEqual(got, want) {
			t.Errorf("its workbook came back as\n%v\nnot\n%v", got, want)
		}
	}
	if must(Recognise(p, session.Path(), []string{path})) != nil {
		t.Error("the project's own workbook was taken for another department's")
	}
	if err := session.Undo(); err != nil || len(session.Project().Sections)+len(session.Project().Sources) > 0 {
		t.Errorf("Undo left %d sections: %v", len(session.Project().Sections), err)
	}
}
