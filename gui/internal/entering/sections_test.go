package entering

import (
	"testing"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

func TestCoursesByKeyboardAlone(t *testing.T) {
	d := open(t, ui.CoursesScreen, timetable.New())
	d.add("CS101\tProgramming I\t2+1\tAda Byron\tCS-1\n")
	d.keys("CS10\tLogic\t3x1\tbyr;Alan Turing\tCS-1/A\t30\tlab\n")
	d.keys("cs101\t\t2\ttur\tCS-1/B\n")
	equal(t, d.cells("Course"), "CS101 | CS10 | CS101")
	equal(t, d.cells("Section"), "1 | 1 | 2")
	equal(t, d.cells("Title"), "Programming I | Logic | Programming I")
	equal(t, d.cells("Meetings"), "2+1 | 1+1+1 | 2")
	equal(t, d.cells("Instructors"), "Ada Byron | Ada Byron; Alan Turing | Alan Turing")
	equal(t, d.cells("Terms"), "CS-1 | CS-1/A | CS-1/B")
	equal(t, len(d.project().Terms), 1)
	equal(t, d.Notices[1], "Added section CS10 · new instructor Alan Turing · new group CS-1/A")
}

func TestAFailedSectionMakesNothing(t *testing.T) {
	d := open(t, ui.CoursesScreen, timetable.New())
	d.add("CS101\t\ttwo\tAda\n")
	d.complains("Meetings", "such as 2+1")
	d.complains("Instructors", "New instructor: Ada")
	equal(t, len(d.project().Instructors)+len(d.project().Courses), 0)
}

func TestANewCodeRenamesALoneSectionsCourseAndMovesAnother(t *testing.T) {
	b := department()
	d := open(t, ui.CoursesScreen, b.Project)
	d.pick("ada")
	d.save("Course", "CS100")
	equal(t, d.index().Name(b.Courses[0].ID.Holder()), "CS100")
	d.pick("alan")
	d.save("Course", "CS100")
	d.pick("")
	equal(t, d.cells("Course"), "CS100 | CS100 | CS102")
	d.tab("Courses")
	equal(t, d.cells("Sections"), "2 | 1")
}

func TestDroppingAMeetingAsksAboutItsPreset(t *testing.T) {
	b := department()
	d := open(t, ui.CoursesScreen, b.Project)
	d.pick("CS101")
	d.save("Meetings", "1")
	d.Expect("Deletes 1 preset")
	d.Press("Change")
	equal(t, len(d.project().Presets), 0)
	equal(t, d.project().Timetable[timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}].Day, 2)
}

func TestWeeksOfEachMeeting(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	d.pick("CS101")
	d.save("Weeks", "odd; even; odd")
	d.complains("Weeks", "has 2 meetings")
	d.save("Weeks", "every; odd")
	d.save("Meetings", "3+1")
	equal(t, d.project().Sections[0].Meetings, []timetable.Meeting{{Length: 3}, {Length: 1, Weeks: timetable.OddWeeks}})
}

func TestDuplicatingAndDeletingSections(t *testing.T) {
	d := open(t, ui.CoursesScreen, department().Project)
	d.pick("CS102")
	d.duplicate()
	equal(t, d.cells("Section")[len(d.cells("Section"))-13:], "1 | 2 | 3 | 4")
	d.pick("CS102")
	d.Keys(fyne.KeyDelete)
	d.Expect("Delete 4 sections?", "2 enrolments")
	d.Press("Delete")
	equal(t, len(d.project().Courses), 1)
}

func TestLongSuggestionsKeepTheEndsThatTellThemApart(t *testing.T) {
	b := department()
	b.Term("Bachelor of Engineering, evening programme, English track, year 1/Red")
	b.Term("Bachelor of Engineering, evening programme, English track, year 1/Blue")
	d := open(t, ui.CoursesScreen, b.Project)
	d.fill("Terms", "")
	d.keys("bach")
	d.Expect("year 1/Red", "year 1/Blue")
}
