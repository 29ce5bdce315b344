// Package entering holds the screens on which a project is typed in.
//
// Most pages are a list: a table beside a form. A subject describes one, as
// columns and fields; the list gives every subject the same commands.
package entering

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// New returns one of the screens from ui.WeekScreen to ui.RulesScreen.
func New(id ui.ScreenID, host *ui.Host) ui.Screen {
	switch id {
	case ui.WeekScreen:
		s := newScreen("Week", newOverview(host), newList(host, daySubject(host)), newList(host, periodSubject()))
		return s.with("Standard times…", func() { host.Go(ui.Place{Screen: ui.StandardTimesScreen}) }).with("Exam session…", func() { askExamSession(host) })
	case ui.StandardTimesScreen:
		return newScreen("Standard times", newList(host, choiceSubject(host)), newList(host, setSubject())).with(addUSTimes, func() { askUSTimes(host) })
	case ui.TermsScreen:
		return newScreen("Departments and terms", newList(host, termSubject()), newList(host, groupSubject()), newList(host, departmentSubject()))
	case ui.InstructorsScreen:
		return newScreen("Instructors", newList(host, instructorSubject()))
	case ui.RoomsScreen:
		s := newScreen("Rooms", newList(host, roomSubject()), newList(host, buildingSubject()), newList(host, journeySubject(host)), newList(host, roomJourneySubject()))
		s.lastIsUsed = func() bool { return len(host.Session.Project().RoomJourneys) > 0 }
		return s
	case ui.CoursesScreen:
		return newScreen("Courses", newList(host, sectionSubject(host)), newList(host, courseSubject()))
	case ui.EnrolmentsScreen:
		return newScreen("Enrolments", newList(host, enrolmentSubject()), newList(host, studentSubject()))
	case ui.PresetsScreen:
		return newScreen("Presets", newList(host, presetSubject()))
	case ui.ExclusionsScreen:
		return newScreen("Exclusions", newAvailability(host), newList(host, exclusionSubject()))
	default:
		rules := newList(host, ruleSubject(host))
		return newScreen("Rules", rules).with("Keep apart for students who repeat a year…", func() { startRepeating(rules) }).
			with("Ready rule sets…", func() { askRuleSet(host) })
	}
}

// page is one tab of a screen.
type page interface {
	ui.Screen
	ui.Finder
	ui.Adder
	ui.KeyTargeter
	// Save stores what has been typed, and reports whether nothing is left unsaved.
	Save() bool
	title() string
	// reveal shows the place, and reports whether it is on this page.
	reveal(ui.Place) bool
}

type screen struct {
	pages   []page
	shown   page
	tabs    *ui.Tabs
	listed  int
	header  *fyne.Container
	body    *fyne.Container
	content fyne.CanvasObject
	// lastIsUsed, if set, leaves the last page without a tab until it is used or shown.
	lastIsUsed func() bool
}

func newScreen(title message.Pattern, pages ...page) *screen {
	s := &screen{pages: pages, body: container.NewStack()}
	s.tabs = ui.NewTabs(s.turn, each(pages, page.title)...)
	ui.SetVisible(len(pages) > 1, s.tabs)
	s.header = container.NewHBox(ui.Heading(ui.Say(title)), s.tabRow(len(pages)), layout.NewSpacer())
	s.content = container.New(layout.NewCustomPaddedLayout(4, 10, 12, 12), container.NewBorder(s.header, nil, nil, nil, s.body))
	s.show(0)
	return s
}

const tabWidth = 80

func (s *screen) tabRow(tabs int) fyne.CanvasObject {
	s.listed = tabs
	return ui.Inset(4, 12, ui.MinWidth(tabWidth*float32(tabs), s.tabs))
}

// turn answers a click on a tab, unless the page shown has typing that cannot be saved.
func (s *screen) turn(tab int) {
	switch {
	case s.pages[tab] == s.shown:
	case s.Save():
		s.pages[tab].Refresh()
		s.show(tab)
	default:
		s.tabs.Choose(slices.Index(s.pages, s.shown))
	}
}

// with adds a command to the right of the heading.
func (s *screen) with(label message.Pattern, command func()) *screen {
	s.header.Add(container.NewCenter(ui.NewButton(ui.Say(label), func() {
		if s.Save() {
			command()
		}
	})))
	return s
}

func (s *screen) show(tab int) {
	s.shown = s.pages[tab]
	s.listTabs()
	s.tabs.Choose(tab)
	s.body.Objects = []fyne.CanvasObject{s.shown.Content()}
	s.body.Refresh()
}

func (s *screen) listTabs() {
	if s.lastIsUsed == nil {
		return
	}
	listed := s.pages
	if last := len(listed) - 1; s.shown != listed[last] && !s.lastIsUsed() {
		listed = listed[:last]
	}
	if len(listed) != s.listed {
		s.tabs.SetTitles(each(listed, page.title)...)
		s.header.Objects[1] = s.tabRow(len(listed))
		s.header.Refresh()
	}
}

func (s *screen) Refresh() {
	s.shown.Refresh()
	s.listTabs()
}

func (s *screen) Content() fyne.CanvasObject { return s.content }
func (s *screen) Find()                      { s.shown.Find() }
func (s *screen) Add()                       { s.shown.Add() }
func (s *screen) KeyTarget() fyne.Focusable  { return s.shown.KeyTarget() }
func (s *screen) Save() bool                 { return s.shown.Save() }

// Reveal turns to the first page that holds the place.
func (s *screen) Reveal(place ui.Place) {
	before := slices.Index(s.pages, s.shown)
	for tab, p := range s.pages {
		p.Refresh()
		s.show(tab)
		if p.reveal(place) {
			return
		}
	}
	s.show(before)
}

var screenTables = map[ui.ScreenID][]timetable.Table{
	ui.WeekScreen:          {timetable.SemesterTable, timetable.DayTable, timetable.PeriodTable},
	ui.TermsScreen:         {timetable.DepartmentTable, timetable.TermTable, timetable.GroupTable},
	ui.InstructorsScreen:   {timetable.InstructorTable},
	ui.RoomsScreen:         {timetable.RoomTable, timetable.BuildingTable, timetable.JourneyTable, timetable.RoomJourneyTable},
	ui.StandardTimesScreen: {timetable.StandardTimesTable},
	ui.CoursesScreen:       {timetable.CourseTable, timetable.SectionTable},
	ui.EnrolmentsScreen:    {timetable.StudentTable, timetable.EnrolmentTable},
	ui.PresetsScreen:       {timetable.PresetTable},
	ui.ExclusionsScreen:    {timetable.ExclusionTable},
	ui.RulesScreen:         {timetable.RuleTable},
}

// PlaceOf returns where in the window a place in the project is edited.
func PlaceOf(at timetable.Place) ui.Place {
	for id, tables := range screenTables {
		if slices.Contains(tables, at.Table) {
			return ui.Place{Screen: id, Entry: at}
		}
	}
	return ui.Place{Screen: ui.TimetableScreen, Section: timetable.SectionID(at.ID)}
}
