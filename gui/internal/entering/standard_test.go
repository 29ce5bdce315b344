package entering

import (
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

var threeHours = []string{"Mon/Wed/Fri 09:00-09:50", "Mon/Wed/Fri 10:00-10:50", "Tue/Thu 09:30-10:45"}

func (d *desk) turnTo(id ui.ScreenID) {
	d.screen = New(id, d.Host).(*screen)
	d.Show(d.screen)
}

func (d *desk) choices(set int) []string {
	return each(d.project().StandardTimes[set].Choices, func(c timetable.TimeChoice) string { return d.project().Week.SayTime(c.Time).String() })
}

func (d *desk) inSight() (labels []string) {
	for _, f := range d.form().Fields() {
		if f.InSight() {
			labels = append(labels, f.Label)
		}
	}
	return labels
}

func TestAPlainDepartmentSeesNoneOfIt(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	equal(t, d.inSight(), []string{"Course", "Title", "Meetings", "Instructors", "Terms", "Students", "Room features", "Section", "Department", "Elective"})
	d.Press("Less often needed")
	d.Expect("True minutes", "Alternatives")
	d.Press("Standard times…")
	equal(t, d.Visited, []ui.Place{{Screen: ui.StandardTimesScreen}})
	d.Press("Less often needed")
	equal(t, len(d.inSight()), 10)
	d.turnTo(ui.RoomsScreen)
	equal(t, strings.Contains(d.Text(), "Between rooms"), false)
}

func TestAFoldedFieldShowsWhileItHasAValue(t *testing.T) {
	b := department()
	b.Sections[0].Alternatives = "lecture"
	d := open(t, ui.CoursesScreen, b.Project)
	d.pick("CS101")
	equal(t, d.inSight()[10:], []string{"Alternatives"})
	d.pick("alan")
	equal(t, len(d.inSight()), 10)
}

func TestFromTheUSTimesToSections(t *testing.T) {
	d := open(t, ui.StandardTimesScreen, timetable.New())
	d.Press("Add the usual US times…")
	d.Press("Add")
	equal(t, d.choices(0)[8:11], []string{"Mon/Wed/Fri 16:00–16:50", "Tue/Thu 08:00–09:15", "Tue/Thu 09:30–10:45"})
	week := d.project().Week
	equal(t, week.Hours(0, len(week.Periods)), "08:00–20:50")
	equal(t, week.Lunch, timetable.NoLunch)

	d.turnTo(ui.CoursesScreen)
	d.add("CS101\tProgramming\t3 h\tAda Byron\tCS-1\n")
	d.keys("CS102\tLogic\t\tAlan Turing\n")
	equal(t, d.cells("Standard times"), "3 hours | 3 hours")
	d.pick("CS102")
	d.save("Only times", "Tue/Thu", "Time costs", "08:00 = 5", "Weeks", "1-8")
	x := d.index()
	options := x.Options(&x.Meetings[1])
	equal(t, []int{len(options), options[0].Cost, options[1].Cost}, []int{6, 5, 0})
	equal(t, x.Meetings[1].Numbers, timetable.WeekRange(1, 8))
}

func TestTheUSTimesNeedTheirWeekdays(t *testing.T) {
	d := open(t, ui.StandardTimesScreen, testproject.Bare(3, 4).Project)
	d.Press("Add the usual US times…")
	d.Press("Add")
	d.Expect("from Monday to Friday")
}

func TestTypingStandardTimes(t *testing.T) {
	d := open(t, ui.StandardTimesScreen, timetable.New())
	d.add("Three\tMWF\t9:00 1:00\t50\n")
	d.complains("Starts", "write 13:00")
	d.save("Starts", "9:00, 1 pm")
	d.keys("\tTR\t9:30\t75 min\t3\t1-8\n")
	d.save("Set", "three", "Days", "Mon-Thu", "Starts", "23:30", "Minutes", "40")
	d.complains("Starts", "outside the day")
	d.save("Days", "Mon/Fun", "Starts", "8:00")
	d.complains("Days", "does not name days")
	d.save("Days", "Mon-Thu")
	equal(t, d.choices(0), []string{"Mon/Wed/Fri 09:00–09:50", "Mon/Wed/Fri 13:00–13:50", "Tue/Thu 09:30–10:45 (weeks 1–8)", "Mon/Tue/Wed/Thu 08:00–08:40"})
	equal(t, d.cells("Cost"), " | 3 | ")

	d.pick("")
	d.grid().TypedShortcut(&fyne.ShortcutCopy{})
	want, copied := d.choices(0), fyne.CurrentApp().Clipboard().Content()
	d = open(t, ui.StandardTimesScreen, timetable.New())
	d.paste(copied)
	d.Press("Paste")
	equal(t, d.choices(0), want)
}

func TestChangingASetThatIsInUse(t *testing.T) {
	b := testproject.New()
	b.Section("CS101", "1").Standard("Three", threeHours...).PlaceAt(1, "Tue/Thu 09:30-10:45")
	meeting := timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}
	d := open(t, ui.StandardTimesScreen, b.Project)
	d.pick("Tue")
	d.Expect("1 section has this set")
	d.save("Minutes", "80")
	d.Expect("Moves 1 meeting with its standard time")
	d.Press("Change")
	equal(t, d.project().Timetable[meeting].Exact.End.String(), "10:50")
	d.pick("")
	d.save("Set", "3 credits")
	equal(t, d.index().StandardTimes(d.project().Sections[0].StandardTimes).Name, "3 credits")
	d.pick("Tue")
	d.Keys(fyne.KeyDelete)
	d.Press("Delete")
	equal(t, len(d.project().Timetable), 0)
	d.pick("")
	d.Keys(fyne.KeyDelete)
	d.Expect("off standard times: CS101")
	d.Press("Delete")
	equal(t, timetable.FormatMeetings(d.project().Sections[0].Meetings), "1+1+1")
}

func TestASectionKeepsItsPlaceGoingOnAndOffStandardTimes(t *testing.T) {
	b := testproject.New()
	b.Standard("Three", threeHours...)
	b.Section("CS101", "1+1+1").Place(1, 0, 1).Place(2, 2, 1).Place(3, 4, 1)
	d := open(t, ui.CoursesScreen, b.Project)
	d.pick("")
	d.save("Standard times", "Three", "Only times", "Mon/Wed/Fri")
	meeting := timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}
	equal(t, d.index().Where(meeting, d.project().Timetable[meeting]), "Mon/Wed/Fri 10:00–10:50")
	equal(t, len(d.project().Sections[0].OnlyTimes), 1)
	d.save("Standard times", "")
	d.Press("Change")
	equal(t, d.project().Timetable, b.Timetable)
	equal(t, d.cells("Meetings"), "1+1+1")
}

func TestASectionsOwnMinutesInstructorsAndRooms(t *testing.T) {
	b := department()
	d := open(t, ui.CoursesScreen, b.Project)
	d.pick("CS101")
	d.save("Instructors", "Ada Byron; Grace", "True minutes", "75; 0", "Meeting instructors", "Ada Byron; Grace", "Only rooms", "B12; lab 1 = 3", "Weeks", "every; 3-6, 9")
	equal(t, []string{d.cells("True minutes"), d.cells("Meeting instructors"), d.cells("Only rooms"), d.cells("Weeks")},
		[]string{"75; 0", "Ada Byron; Grace", "B12; Lab 1 = 3", "every week; 3-6, 9"})
	d.save("Instructors", "Ada Byron")
	d.Expect("to the other instructors")
	d.Press("Change")
	equal(t, d.project().Sections[0].Meetings[1].Instructors.IsEmpty(), true)
}

func TestJoiningSections(t *testing.T) {
	b := department()
	b.Section("EE210", "2").Instructors("Alan Turing").Terms("EE-3").Place(1, 1, 1, "B12")
	d := open(t, ui.CoursesScreen, b.Project)
	d.pick("CS10")
	d.Press(string(joinLabel))
	d.Expect("do not have the same meetings")
	d.Press("OK")
	d.pick("alan")
	d.Press(string(joinLabel))
	d.Expect("Keeps EE210", "also as CS102")
	d.Press("Join")
	equal(t, d.cells("Course"), "CS101 | CS102 | EE210")
	equal(t, d.form().Field("Terms").Text(), "EE-3; CS-1/A")
}

// Changing standard times is slowest for sections that are on the timetable.
func BenchmarkGiveManySectionsASet(b *testing.B) {
	project := testproject.New()
	project.Standard("Three", threeHours...)
	for i := range 1200 {
		project.Section("C"+strconv.Itoa(i), "1+1+1").Instructors("I"+strconv.Itoa(i)).Place(1, 0, 1).Place(2, 2, 1).Place(3, 4, 1)
	}
	d := open(b, ui.CoursesScreen, project.Project)
	for b.Loop() {
		d.pick("")
		d.save("Standard times", "Three")
		equal(b, len(d.project().Timetable), 1200)
		d.undo()
	}
}
