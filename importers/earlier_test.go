package importers_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

// earlierForms gives the project as a run keeps it and as each file that lists it.
func earlierForms(t *testing.T, p *timetable.Project) map[string]func() exporters.Options {
	run := exporters.Options{Before: p.Timetable.Clone(), Roster: &timetable.Roster{Listings: timetable.NewIndex(p).Listings(p.Timetable)}}
	fromFile := func(path string) func() exporters.Options {
		return func() exporters.Options {
			before, roster, _, err := importers.ReadEarlier(path, p)
			if err != nil {
				t.Fatal(err)
			}
			return exporters.Options{Before: before, Roster: roster}
		}
	}
	return map[string]func() exporters.Options{
		"run":      func() exporters.Options { return run },
		"list":     fromFile(listOfMeetings(t, exporters.CSV, p)),
		"workbook": fromFile(listOfMeetings(t, exporters.Excel, p, exporters.Loads, exporters.List)),
		"data":     fromFile(listOfMeetings(t, exporters.Excel, p, exporters.Data)),
	}
}

func changesSince(p *timetable.Project, options exporters.Options) string {
	var out bytes.Buffer
	options.Views = []exporters.View{exporters.Changes}
	must(exporters.Write(&out, exporters.CSV, p, options))
	_, rows, _ := strings.Cut(out.String(), "\n")
	return rows
}

func TestChangesCoverInstructorsNewSectionsAndCancellations(t *testing.T) {
	b := testproject.New()
	b.Section("GE100", "1+1").Terms("Year 1").Instructors("Ada").Place(1, 0, 0, "Hall").Place(2, 2, 0, "Hall")
	b.Section("GE200", "2+1").Terms("Year 2").Instructors("Bo; Jr.").Place(1, 0, 1, "Hall").Place(2, 3, 1, "Hall")
	b.Section("GE300", "1").Terms("Year 3").Instructors("Bo; Jr.").Place(1, 1, 0, "Hall")
	b.Section("GE400", "1+1").Terms("Year 3").Instructors("Ada", "Cy").Place(1, 4, 0, "Annex").Place(2, 3, 0, "Annex")
	forms := earlierForms(t, b.Project)

	meeting := func(section, number int) timetable.MeetingID {
		return timetable.MeetingID{Section: b.Sections[section].ID, Number: number}
	}
	// GE100 changes hands and its meetings trade places, GE200 loses its first meeting, and GE300 grows.
	tt := b.Timetable
	b.Sections[0].Instructors, tt[meeting(0, 1)], tt[meeting(0, 2)] = b.Sections[1].Instructors, tt[meeting(0, 2)], tt[meeting(0, 1)]
	b.Sections[1].Meetings, tt[meeting(1, 1)] = b.Sections[1].Meetings[1:], tt[meeting(1, 2)]
	b.Sections[2].Meetings[0].Length = 2
	for _, id := range []timetable.MeetingID{meeting(1, 2), meeting(3, 1), meeting(3, 2)} {
		delete(tt, id)
	}
	b.Sections, b.Instructors, b.Rooms = b.Sections[:3], b.Instructors[:2], b.Rooms[:1]
	b.Section("GE500", "1").Terms("Year 1").Place(1, 4, 2, "Hall")
	want := []string{
		"GE400,,,Cancelled,Fri 09:00–09:50 in Annex; Thu 09:00–09:50 in Annex,,Ada; Cy,Year 3,,\n",
		"GE500,,,New section,,Fri 11:00–11:50 in Hall,,Year 1,,\n",
		"GE100,,,Instructor,Ada,Bo; Jr.,Bo; Jr.,Year 1,,\n",
		"GE200,1,,Meeting dropped,Mon 10:00–11:50 in Hall,,Bo; Jr.,Year 2,,\n",
		"GE300,1,,Time,Tue 09:00–09:50 in Hall,Tue 09:00–10:50 in Hall,Bo; Jr.,Year 3,,\n",
	}
	for form, read := range forms {
		for only, rows := range map[string][]string{"": want, "Ada": {want[0], want[2]}, "Year 3": {want[0], want[4]}} {
			options := read()
			options.Only = only
			if got := changesSince(b.Project, options); got != strings.Join(rows, "") {
				t.Errorf("since the %s, for %q:\n%s", form, only, got)
			}
		}
	}
}

func TestRenamingIsNoChangeSinceARun(t *testing.T) {
	b := testproject.New()
	b.Section("GE100", "1").Instructors("Ada").Place(1, 0, 0, "Hall")
	run := earlierForms(t, b.Project)["run"]
	b.Courses[0].Code, b.Instructors[0].Name, b.Rooms[0].Name, b.Week.Days[0].Name = "GE101", "Ada Byron", "Aula", "Monday"
	equal(t, changesSince(b.Project, run()), "")
}

func TestNoProjectDiffersFromItsOwnExports(t *testing.T) {
	for seed := range uint64(12) {
		p := testproject.WithOwnTerms([]func(uint64) *timetable.Project{testproject.Random, testproject.RandomOffGrid}[seed%2](seed), seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		edit.Mend(p)
		for form, read := range earlierForms(t, p) {
			if got := changesSince(p, read()); got != "" {
				t.Errorf("seed %d, since the %s:\n%s", seed, form, got)
			}
		}
	}
}

func TestTheMeasureOfLoadsIsInTheWorkbook(t *testing.T) {
	b := testproject.New()
	b.Section("GE100", "1")
	b.Loads = timetable.LoadMeasure{Unit: timetable.InHours, Evening: 17*60 + 30, InFull: true}
	if back := must(importers.Import(nil, []string{listOfMeetings(t, exporters.Excel, b.Project, exporters.Data)}, importers.Options{})).Project; back.Loads != b.Loads {
		t.Errorf("got %+v", back.Loads)
	}
	_, err := importers.Import(b.Project, []string{file(t, "project.csv", "Setting,Value\nLoads in,credits\n")}, importers.Options{})
	if err == nil || !strings.Contains(err.Error(), "must be periods or hours") {
		t.Errorf("an unknown unit gives %v", err)
	}
}
