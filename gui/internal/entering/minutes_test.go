package entering

import (
	"testing"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/painter"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func (d *desk) exclusions() []string {
	return each(d.project().Exclusions, func(e timetable.Exclusion) string { return d.project().Week.SayExclusion(e).String() })
}

func TestPresetsToTheMinute(t *testing.T) {
	b := department()
	b.Section("MA101", "1").Standard("Three", threeHours...)
	d := open(t, ui.PresetsScreen, b.Project)
	d.save("Section", "CS102-1", "Day", "Tue", "Start", "9:20", "Weeks", "3-6")
	d.Expect("Changes when CS102-1", "weeks 3–6")
	d.Press("Add")
	d.save("Section", "MA101", "Day", "TR", "Start", "9:30")
	equal(t, d.cells("Day")+", "+d.cells("Start")+", "+d.cells("Weeks"), "Mon | Tue | Tue/Thu, 09:00 | 09:20 | 09:30,  | 3-6 | ")
	equal(t, d.project().Presets[2].Days, timetable.DaysOf(1, 3))
	d.pick("CS102")
	d.save("Start", "10:00")
	equal(t, d.project().Presets[1], timetable.Preset{Meeting: timetable.MeetingID{Section: b.Sections[1].ID, Number: 1}, Day: 1, Start: 1})
}

func TestExclusionsKeepToPeriodsUntilTheyNeedMinutes(t *testing.T) {
	d := open(t, ui.ExclusionsScreen, department().Project)
	d.tab("List")
	d.save("For", "Ada Byron", "Day", "Mon", "From", "8:00", "To", "12:00")
	equal(t, d.index().OnGrid(), true)
	d.fill("Day", "Tue", "From", "10:30", "To", "11:15")
	equal(t, d.form().Field("To the minute").Text(), form.Yes)
	d.save("To the minute", "")
	equal(t, d.index().OnGrid(), true)
	d.save("Day", "Wed", "From", "11:30", "To", "11:15")
	d.complains("To", "must end after it starts")
	d.save("From", "10:30", "Weeks", "3-6")
	d.save("Day", "Thu", "From", "8:00", "To", "12:00")
	d.save("Day", "Thu", "From", "19:00")
	d.save("Day", "Tue", "Weeks", "odd")
	want := []string{
		"Fri all day", "Mon 09:00–11:50", "Tue 10:00–11:50", "Wed 10:30–11:15 (weeks 3–6)", "Thu 08:00–12:00", "Thu 19:00–24:00", "Tue all day (odd weeks)",
	}
	equal(t, d.exclusions(), want)
	d.pick("")
	d.save("Strength", "Undesirable")
	equal(t, d.exclusions(), want)
	d.pick("Wed")
	d.save("To", "12:10")
	equal(t, d.exclusions()[3], "Wed 10:30–12:10 (weeks 3–6)")
}

func TestPaintingShowsAndSparesWhatItCannotPaint(t *testing.T) {
	b := department()
	ada := b.Instructor("Ada Byron").Holder()
	b.ExcludeExactly(ada, timetable.Forbidden, "Mon 09:25-10:25")
	b.Exclude(ada, timetable.Favoured, 1, 0, 0)
	b.Exclusions[2].Weeks = testproject.Weeks("3-6")
	d := open(t, ui.ExclusionsScreen, b.Project)
	equal(t, d.painter().At(0, 0), painter.Cell{Parts: []painter.Part{{Mark: painter.Forbidden, From: 0.5, To: 1, Words: "09:25–10:25"}}})
	equal(t, d.painter().At(1, 0).Parts, []painter.Part{{Mark: painter.Favoured, To: 1, Words: "weeks 3–6"}})
	d.drag(0, 0, 1, 1)
	equal(t, d.exclusions()[3:], []string{"Mon 09:00–10:50", "Tue 09:00–10:50"})
	d.drag(0, 0, 1, 1)
	equal(t, d.project().Exclusions, b.Exclusions)
	d.Press("Change in the list")
	d.screen.Reveal(d.Visited[0])
	equal(t, d.form().Field("From").Text(), "09:25")
}

func TestAJourneyBetweenRooms(t *testing.T) {
	b := department()
	d := open(t, ui.RoomsScreen, b.Project)
	d.tab("Journeys")
	d.Press("Less often needed")
	d.Press("Between two rooms…")
	d.screen.Reveal(d.Visited[0])
	d.add("b12\tLab 1\t12\n")
	equal(t, d.index().Journey(b.Rooms[1].ID, b.Rooms[0].ID), 12)
	equal(t, d.lastRule().Kind, timetable.Travel)
	d.tab("Rooms")
	d.Expect("Between rooms")
}

func TestTheSemestersWeeks(t *testing.T) {
	d := open(t, ui.WeekScreen, timetable.New())
	d.save("Weeks", "16", "Recess", "odd")
	d.complains("Recess", "write week numbers")
	d.save("Recess", "8")
	d.Expect("15 teaching weeks")
	equal(t, d.project().Semester, timetable.Semester{Length: 16, Recess: timetable.WeekRange(8, 8)})
}

func TestReadingDays(t *testing.T) {
	week := timetable.DefaultWeek()
	for text, want := range map[string]string{
		"MWF": "Mon/Wed/Fri", "TTh": "Tue/Thu", "tu th": "Tue/Thu", "M W": "Mon/Wed", "Tuesday, Thursday": "Tue/Thu", "Mon - Wed": "Mon/Tue/Wed", "R": "Thu",
		"TT": "", "MS": "", "/": "", "Fri-Mon": "",
	} {
		days, err := parseDays(week, text)
		equal(t, sayDays(week, days), want)
		equal(t, err != nil, want == "")
	}
}
