package entering

import (
	"testing"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

func TestTheMeasureOfLoadsIsSetAndCarriedOn(t *testing.T) {
	d := open(t, ui.WeekScreen, timetable.New())
	d.Click("Instructor loads")
	d.save("Loads in", "credits")
	d.complains("Loads in", "periods and hours")
	d.save("Loads in", "hours", "Evening from", "5 pm")
	equal(t, edit.NextSemester(d.project(), edit.Carry{}).Loads, timetable.LoadMeasure{Unit: timetable.InHours, Evening: 17 * 60})
}
