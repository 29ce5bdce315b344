package entering

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

func hours(week timetable.Week) string {
	return strings.Join(each(week.Periods, func(p timetable.Period) string { return p.StartText() + "-" + p.EndText() }), " ")
}

func TestReshapingTheWeekKeepsLunchAtItsTime(t *testing.T) {
	d := open(t, ui.WeekScreen, timetable.New())
	d.fill("Days", "Pzt, Sal", "First starts", "8:30", "Each lasts", "75", "Break", "15", "Periods a day", "5")
	d.Expect("2 days of 5 periods, 08:30–15:45 · not saved yet")
	d.keys("\n")
	week := d.project().Week
	equal(t, hours(week), "08:30-09:45 10:00-11:15 11:30-12:45 13:00-14:15 14:30-15:45")
	equal(t, week.Lunch, 3)
	d.save("Periods a day", "30")
	d.complains("Periods a day", "outside the day")
	d.save("Periods a day", "4", "First starts", "")
	equal(t, hours(d.project().Week), "1-1 2-2 3-3 4-4")
}

func TestChangingTheWeekSaysWhatItAffects(t *testing.T) {
	d := open(t, ui.WeekScreen, department().Project)
	d.save("Days", "Tue; Wed; Thu")
	d.Expect("Keeps only the room of the preset of CS101", "Deletes the exclusion of Ada Byron")
	equal(t, len(d.project().Week.Days), 5)
	d.Press("Change")
	equal(t, d.project().Presets[0].Day, timetable.Open)
	equal(t, len(d.project().Exclusions), 0)
}

func TestSemesterDates(t *testing.T) {
	d := open(t, ui.WeekScreen, timetable.New())
	d.save("First day", "1/2/2027", "Last day", "28.1.2027", "Time zone", "Mars")
	d.complains("First day", "could be 2027-02-01 or 2027-01-02")
	d.complains("Time zone", "not a time zone")
	d.save("First day", "1 Feb 2027", "Time zone", "Europe/Istanbul")
	d.complains("Last day", "before it starts")
	d.save("Last day", "28/5/2027", "Holidays", "2027-05-01; 2027-03-30 - 2027-04-01")
	equal(t, len(d.project().Semester.Holidays), 4)
	equal(t, d.form().Field("Holidays").Text(), "2027-03-30 to 2027-04-01; 2027-05-01")
}

func TestDaysAndPeriodsOneByOne(t *testing.T) {
	d := open(t, ui.WeekScreen, department().Project)
	d.tab("Days")
	d.add("Sun\t\t1\n")
	equal(t, d.cells("Day"), "Sun | Mon | Tue | Wed | Thu | Fri")
	equal(t, d.project().Presets[0].Day, 1)
	d.pick("sun")
	d.save("Position", "3")
	equal(t, dayNames(d.project().Week)[:4], []string{"Mon", "Tue", "Sun", "Wed"})
	d.tab("Periods")
	d.add("18:00\t17:00\n")
	d.complains("End", "must end after it starts")
	d.save("Start", "18:00", "End", "20:00", "Lunch", "yes")
	equal(t, d.project().Week.Lunch, 9)
	d.pick("18:00")
	d.Keys(fyne.KeyDelete)
	equal(t, d.project().Week.Lunch, timetable.NoLunch)
}
