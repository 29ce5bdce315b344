package entering

import (
	"testing"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

func TestTheListShowsWhatTheRegistrarsFileSaid(t *testing.T) {
	p := department().Project
	p.Sections = p.Sections[:1]
	p.Presets, p.Enrolments, p.Timetable = nil, nil, timetable.Timetable{}
	p.Sections[0].Reference, p.Sections[0].Credits, p.Sections[0].OtherColumns = "40117", "1-4", []timetable.OtherColumn{{Heading: "Campus", Value: "North"}}
	d := open(t, ui.CoursesScreen, p)
	equal(t, d.cells("Reference number")+", "+d.cells("Credits")+", "+d.cells("Other columns"), "40117, 1-4, Campus = North")
}
