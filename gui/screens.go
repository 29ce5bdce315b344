package gui

import (
	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/adjusting"
	"github.com/termweave/termweave/gui/internal/datechanges"
	"github.com/termweave/termweave/gui/internal/entering"
	"github.com/termweave/termweave/gui/internal/roster"
	"github.com/termweave/termweave/gui/internal/runs"
	"github.com/termweave/termweave/gui/internal/staffboard"
	"github.com/termweave/termweave/gui/internal/students"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// screenEntries describes the screens, by ui.ScreenID.
var screenEntries = [...]struct {
	title message.Pattern
	icon  fyne.Resource
	key   fyne.KeyName
}{
	{"Week", ui.ClockIcon, fyne.Key1},
	{"Standard times", ui.ListIcon, ""},
	{"Departments and terms", ui.TermIcon, fyne.Key2},
	{"Instructors", ui.PersonIcon, fyne.Key3},
	{"Rooms", ui.RoomIcon, fyne.Key4},
	{"Courses", ui.CourseIcon, fyne.Key5},
	{"Enrolments", ui.PeopleIcon, fyne.Key6},
	{"Presets", ui.PinIcon, fyne.Key7},
	{"Exclusions", ui.BarredIcon, fyne.Key8},
	{"Rules", ui.RulesIcon, fyne.Key9},
	{"Timetable", ui.GridIcon, fyne.KeyT},
	{"Staffing", ui.PersonIcon, ""},
	{"Students", ui.PeopleIcon, ""},
	{"Seats and duties", ui.PeopleIcon, ""},
	{"Runs", ui.RunsIcon, fyne.Key0},
	{"Date changes", ui.DateIcon, fyne.KeyJ},
}

// screenTitle names a screen as the project, which may be nil, calls it.
func screenTitle(id ui.ScreenID, session *workflow.Session) string {
	inSession := session != nil && session.Project().Week.HasSittings()
	switch {
	case inSession && id == ui.WeekScreen:
		return ui.Say("Sittings")
	case inSession && id == ui.CoursesScreen:
		return ui.Say("Exams")
	}
	return ui.Say(screenEntries[id].title)
}

// applies reports whether the screen is of use in the kind of project that is open.
func applies(id ui.ScreenID, p *timetable.Project) bool {
	if p.Week.HasSittings() {
		return id != ui.StandardTimesScreen && id != ui.StaffingScreen && (id != ui.DatesScreen || len(p.DateChanges) > 0)
	}
	return id != ui.SeatsScreen
}

func buildScreen(id ui.ScreenID, host *ui.Host) ui.Screen {
	switch id {
	case ui.TimetableScreen:
		return adjusting.New(host)
	case ui.DatesScreen:
		return datechanges.New(host)
	case ui.StaffingScreen:
		return staffboard.New(host)
	case ui.StudentsScreen:
		return students.New(host)
	case ui.SeatsScreen:
		return roster.New(host)
	case ui.RunsScreen:
		return runs.New(host)
	default:
		return entering.New(id, host)
	}
}

// countOn returns how many things a screen lists; 0 where a count would say nothing.
func countOn(id ui.ScreenID, session *workflow.Session) int {
	p := session.Project()
	if id == ui.CoursesScreen && p.Week.HasSittings() {
		return len(p.Sections)
	}
	return [len(screenEntries)]int{
		ui.WeekScreen: len(p.Week.Sittings), ui.InstructorsScreen: len(p.Instructors), ui.RoomsScreen: len(p.Rooms), ui.CoursesScreen: len(p.Courses),
		ui.EnrolmentsScreen: len(p.Enrolments) + len(p.Requests), ui.PresetsScreen: len(p.Presets), ui.ExclusionsScreen: len(p.Exclusions),
		ui.StandardTimesScreen: len(p.StandardTimes), ui.RunsScreen: len(session.Runs()), ui.DatesScreen: len(p.DateChanges),
	}[id]
}
