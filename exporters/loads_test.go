package exporters_test

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// physicsProject has kinds of meeting, co-teaching, a meeting across 17:00, an unplaced elective and a thesis.
func physicsProject() testproject.Builder {
	b := testproject.New()
	optics := titled(b.Section("PH210", "3+2"), "Optics").Terms("PH-2").Instructors("Ines Falk", "Tariq Noor").Place(1, 0, 0, "Hall").Place(2, 1, 7, "Darkroom").Data()
	optics.Meetings[0].Kind, optics.Meetings[1].Kind = timetable.Theory, timetable.Lab
	optics.Meetings[1].Instructors, optics.Meetings[1].Features = timetable.NewInstructorSet(optics.Instructors[1]), timetable.NewFeatureSet("lasers")
	b.Rooms[1].Features = []string{"lasers"}
	titled(b.Section("PH450", "2"), "Cosmology").Terms("PH-4").Instructors("Ines Falk").Weeks(timetable.OddWeeks).Data().Elective = true
	titled(b.Section("PH499", "1"), "Thesis").Instructors("Ines Falk").Data().Meetings = nil
	return b
}

func TestLoadsFollowTheProjectsMeasure(t *testing.T) {
	const kinds = "Theory,Practice,Lab,Kind not given,"
	for measure, want := range map[timetable.LoadMeasure]string{
		{}:                               "Load in periods," + kinds + "Not placed,Co-taught,No set time|2.5,1.5,,,1,1,1.5,PH499|3.5,1.5,,2,,,1.5,",
		{InFull: true, Evening: 17 * 60}: "Load in periods," + kinds + "Daytime,Evening,Not placed,Co-taught,No set time|4,3,,,1,3,,1,3,PH499|5,3,,2,,4,1,,3,",
		// Three periods last 2:50, and two 1:50.
		{Unit: timetable.InHours, Evening: 17 * 60}: "Load in hours," + kinds + "Daytime,Evening,Not placed,Co-taught,No set time|2.33,1.42,,,0.92,1.42,,0.92,1.42,PH499|3.25,1.42,,1.83,,2.42,0.83,,1.42,",
	} {
		b := physicsProject()
		b.Loads = measure
		const usual = "Instructor,Department,Sections,Meetings,Periods,Hours placed,Days,Mon,Tue,Wed,Thu,Fri,Problem,"
		text := string(export(t, exporters.CSV, b.Project, views(exporters.Loads)))
		var further []string
		for line := range strings.Lines(text) {
			further = append(further, strings.TrimSpace(strings.SplitN(line, ",", strings.Count(usual, ",")+1)[strings.Count(usual, ",")]))
		}
		if !strings.HasPrefix(text, usual) || strings.Join(further, "|") != want {
			t.Errorf("%+v gives:\n%s", measure, text)
		}
	}
}

func TestAStandardTimeCountsInPeriodsByItsMinutes(t *testing.T) {
	b := testproject.New()
	b.Loads.Unit = timetable.InPeriods
	b.Section("A", "1").Instructors("Ada").Standard("Long", "Tue/Thu 09:00-10:15").PlaceAt(1, "Tue/Thu 09:00-10:15")
	contains(t, string(export(t, exporters.CSV, b.Project, views(exporters.Loads))), "Problem,Load in periods,", ",0,,3,,,\n")
}

func TestPagesSayKindsNeedsElectivesAndSectionsWithNoTime(t *testing.T) {
	b := physicsProject()
	b.Instructors[0].Department = b.Department("Physics")
	b.Exclude(b.Instructors[0].Department.Holder(), timetable.Forbidden, 2, 5, 5)
	b.Exclusions[0].Label = "Board meeting"
	contains(t, string(export(t, exporters.CSV, b.Project, exporters.Options{})), ",Problem,Kind,Room needs,Elective\n", ",lab,lasers,\n", "Not placed,,,yes\n")
	contains(t, htmlText(readHTML(t, b.Project, views(exporters.Instructors, exporters.Review, exporters.Loads))),
		"No set time: PH499 Thesis.", "3 theory + 2 lab", "lab: lasers", "Wed 14:00–14:50 (Board meeting)", "PH210|Optics|theory|Tariq Noor|1.5|3", "PH499|Thesis|no set time")
}
