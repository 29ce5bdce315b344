// Package students is the screen on which requests are explained and remedied, and students are given other sections.
package students

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The tabs.
const (
	unmetTab = iota
	seatsTab
	pairsTab
	weeksTab
	rostersTab
)

var boldFont, smallFont = ui.Font{Size: 13, Bold: true}, ui.Font{Size: 12}

// Screen is the students' screen.
type Screen struct {
	host *ui.Host
	// project is the snapshot that report is of, or is being made of.
	project *timetable.Project
	report  *sectioning.Report
	// wished is a place to show once there is a report.
	wished *ui.Place

	content, stage *fyne.Container
	body, empty    fyne.CanvasObject
	headline       *ui.Lines
	tabs           *ui.Tabs
	lists          *lists
	weeks          *weeks
	rosters        *rosters
}

// New builds the screen.
func New(host *ui.Host) *Screen {
	s := &Screen{host: host, headline: ui.NewLines(50, ui.Phrase{Text: ui.Say("Checking…"), Ink: ui.ColorMuted}), stage: container.NewStack()}
	s.headline.Middle = true
	s.lists, s.weeks, s.rosters = newLists(s), newWeeks(s), newRosters(s)
	s.tabs = ui.NewTabs(func(int) { s.show() }, ui.Say("Unmet requests"), ui.Say("Seats and demand"), ui.Say("Clashing courses"), ui.Say("A student's week"), ui.Say("Rosters"))
	s.body = ui.Frame(ui.Tight(ui.Inset(0, 6, s.headline), s.tabs), nil, nil, nil, s.stage)
	s.empty = ui.Empty(ui.PeopleIcon, ui.Say("No student asks for a course"), ui.Say("Enter or import the students' requests. Solve then chooses their sections."),
		ui.Primary(ui.Say("Enter requests"), ui.PeopleIcon, func() { host.Go(ui.Place{Screen: ui.EnrolmentsScreen}) }))
	s.content = container.NewStack(s.body, s.empty)
	return s
}

// Content implements ui.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Refresh implements ui.Screen.
func (s *Screen) Refresh() {
	project, index := s.host.Session.Project(), s.host.Session.Index()
	if s.project == project {
		return
	}
	s.project = project
	ui.SetVisible(sectioning.Wanted(project), s.body)
	ui.SetVisible(!sectioning.Wanted(project), s.empty)
	s.lists.remedies.forget()
	var report *sectioning.Report
	var grids *timetable.Grids
	s.host.Background(func() { report, grids = sectioning.NewReport(index), index.Grids(project.Timetable).For(ui.Reader) }, func() {
		if s.project != project {
			return
		}
		s.report, s.weeks.grids = report, grids
		s.showHeadline()
		s.show()
		if wished := s.wished; wished != nil {
			s.Reveal(*wished)
		}
	})
}

// isCurrent reports whether what is shown is the project as it stands, so that it may be acted on.
func (s *Screen) isCurrent() bool {
	return s.report != nil && s.report.Index == s.host.Session.Index()
}

func (s *Screen) showHeadline() {
	r := s.report
	requests := len(r.Project.Requests)
	title := ui.Phrase{Font: ui.Font{Size: 16, Bold: true}, Text: ui.Say("{met, number} of {count, plural, one {# request} other {# requests}} met", message.With("met", requests-len(r.Unmet)), message.With("count", requests))}
	detail := ui.Say("{count, plural, =0 {No student has} one {# student has} other {# students have}} a clash.", message.With("count", r.Clashing))
	if !r.Begun {
		title.Text, detail = ui.Say("{count, plural, one {# request} other {# requests}}", message.With("count", requests)), ui.Say("Solve gives the students their sections.")
	}
	s.headline.Set(title, ui.Phrase{Text: detail, Font: smallFont, Ink: ui.ColorMuted})
}

func (s *Screen) show() {
	if s.report == nil {
		return
	}
	page := s.lists.content
	switch tab := s.tabs.Chosen(); tab {
	case weeksTab:
		page = s.weeks.content
		s.weeks.refresh()
	case rostersTab:
		page = s.rosters.content
		s.rosters.refresh()
	default:
		s.lists.refresh(tab)
	}
	if len(s.stage.Objects) == 0 || s.stage.Objects[0] != page {
		s.stage.Objects = []fyne.CanvasObject{page}
		s.stage.Refresh()
	}
}

// Reveal implements ui.Revealer: a student's week, a section's roster, or a course's seats.
func (s *Screen) Reveal(place ui.Place) {
	if s.wished = nil; !s.isCurrent() {
		s.wished = &place
		return
	}
	switch {
	case place.Holder.Kind == timetable.StudentHolder:
		var course timetable.CourseID
		if section := s.report.Section(place.Section); section != nil {
			course = section.Course
		}
		s.showWeek(timetable.StudentID(place.Holder.ID), course)
	case place.Section != 0:
		s.tabs.Choose(rostersTab)
		s.rosters.register.reveal(int32(place.Section))
	case place.Holder.Kind == timetable.CourseHolder:
		s.tabs.Choose(seatsTab)
		s.lists.seats.Select(timetable.CourseID(place.Holder.ID))
		s.lists.selected()
	}
}

func (s *Screen) showWeek(student timetable.StudentID, course timetable.CourseID) {
	if s.report.Student(student).StandIn {
		s.host.Notify(ui.Say("A stand-in only counts towards the demand, and has no week to show."))
		return
	}
	s.tabs.Choose(weeksTab)
	s.weeks.register.reveal(int32(student))
	s.weeks.chooseCourse(course)
}

// Find implements ui.Finder.
func (s *Screen) Find() {
	switch s.tabs.Chosen() {
	case weeksTab:
		ui.Focus(s.weeks.register.search)
	case rostersTab:
		ui.Focus(s.rosters.register.search)
	default:
		ui.Focus(s.lists.search)
	}
}

// MenuItems are for the menu of a meeting, in the viewed holder's week. A project without requests has none.
func MenuItems(host *ui.Host, section timetable.SectionID, viewed timetable.Holder) []*fyne.MenuItem {
	if !sectioning.Wanted(host.Session.Project()) {
		return nil
	}
	items := []*fyne.MenuItem{{Label: ui.Say("Show its roster"), Icon: ui.PeopleIcon, Action: func() { host.Go(ui.Place{Screen: ui.StudentsScreen, Section: section}) }}}
	if viewed.Kind == timetable.StudentHolder {
		items = append(items, &fyne.MenuItem{Label: ui.Say("Pick another section…"), Icon: ui.SwapIcon, Action: func() {
			host.Go(ui.Place{Screen: ui.StudentsScreen, Holder: viewed, Section: section})
		}})
	}
	return items
}

func dotted(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}
