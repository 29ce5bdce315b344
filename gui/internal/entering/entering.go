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
	if host.Session.Project().Week.HasSittings() {
		if s := sessionScreen(id, host); s != nil {
			return s
		}
	}
	switch id {
	case ui.WeekScreen:
		s := newScreen("Week", newOverview(host), newList(host, daySubject(host)), newList(host, periodSubject()))
		return s.with("Standard times…", func() { host.Go(ui.Place{Screen: ui.StandardTimesScreen}) }).with("Make an exam session…", func() { AskExamSession(host) })
	case ui.StandardTimesScreen:
		return newScreen("Standard times", newList(host, choiceSubject(host)), newList(host, setSubject())).with(addUSTimes, func() { askUSTimes(host) })
	case ui.TermsScreen:
		return newScreen("Departments and terms", newList(host, termSubject()), newList(host, groupSubject()), newList(host, departmentSubject()))
	case ui.InstructorsScreen:
		s := newScreen("Instructors", newList(host, instructorSubject()), newList(host, abilitySubject()))
		return s.onRequest(1, "Let the solver choose who teaches…", func() bool { return host.Session.Project().LeavesStaffOpen() })
	case ui.RoomsScreen:
		rooms := roomSubject()
		if host.Session.Project().Week.HasSittings() {
			seatExams(rooms)
		}
		s := newScreen("Rooms", newList(host, rooms), newList(host, buildingSubject()), newList(host, journeySubject(host)), newList(host, roomJourneySubject()))
		return s.onRequest(3, "", func() bool { return len(host.Session.Project().RoomJourneys) > 0 })
	case ui.CoursesScreen:
		return newScreen("Courses", newList(host, sectionSubject(host)), newList(host, courseSubject()))
	case ui.EnrolmentsScreen:
		return enrolmentsScreen(host)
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
	pages []page
	shown page
	tabs  *ui.Tabs
	// listed are the pages that have a tab.
	listed  []page
	header  *fyne.Container
	body    *fyne.Container
	content fyne.CanvasObject
	// occasional pages have no tab until they are used or shown.
	occasional map[page]occasion
}

// occasion says when a page has a tab. Until then the button, if there is one, leads to it.
type occasion struct {
	isUsed func() bool
	button fyne.CanvasObject
}

func newScreen(title message.Pattern, pages ...page) *screen {
	s := &screen{pages: pages, listed: pages, body: container.NewStack(), occasional: map[page]occasion{}}
	s.tabs = ui.NewTabs(s.turn, each(pages, page.title)...)
	ui.SetVisible(len(pages) > 1, s.tabs)
	s.header = container.NewHBox(ui.Heading(ui.Say(title)), s.tabRow(len(pages)), layout.NewSpacer())
	s.content = container.New(layout.NewCustomPaddedLayout(4, 10, 12, 12), container.NewBorder(s.header, nil, nil, nil, s.body))
	s.show(0)
	return s
}

const tabWidth = 80

func (s *screen) tabRow(tabs int) fyne.CanvasObject {
	return ui.Inset(4, 12, ui.MinWidth(tabWidth*float32(tabs), s.tabs))
}

// turn answers a click on a tab, unless the page shown has typing that cannot be saved.
func (s *screen) turn(tab int) {
	s.turnTo(s.listed[tab])
}

func (s *screen) turnTo(p page) {
	switch {
	case p == s.shown:
	case s.Save():
		p.Refresh()
		s.show(slices.Index(s.pages, p))
	default:
		s.tabs.Choose(slices.Index(s.listed, s.shown))
	}
}

// onRequest keeps a page out of the way until it is used. With a label, a button asks for it.
func (s *screen) onRequest(tab int, label message.Pattern, isUsed func() bool) *screen {
	o := occasion{isUsed: isUsed}
	if label != "" {
		o.button = container.NewCenter(ui.NewButton(ui.Say(label), func() { s.turnTo(s.pages[tab]) }))
		s.header.Add(o.button)
	}
	s.occasional[s.pages[tab]] = o
	s.listTabs()
	return s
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
	s.body.Objects = []fyne.CanvasObject{s.shown.Content()}
	s.body.Refresh()
}

func (s *screen) listTabs() {
	listed := slices.DeleteFunc(slices.Clone(s.pages), func(p page) bool {
		o, isOccasional := s.occasional[p]
		hidden := isOccasional && p != s.shown && !o.isUsed()
		if o.button != nil {
			ui.SetVisible(hidden, o.button)
		}
		return hidden
	})
	if !slices.Equal(listed, s.listed) {
		s.listed = listed
		s.tabs.SetTitles(each(listed, page.title)...)
		ui.SetVisible(len(listed) > 1, s.tabs)
		s.header.Objects[1] = s.tabRow(len(listed))
		s.header.Refresh()
	}
	s.tabs.Choose(slices.Index(listed, s.shown))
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
	ui.WeekScreen:          {timetable.SemesterTable, timetable.DayTable, timetable.PeriodTable, timetable.SittingTable},
	ui.TermsScreen:         {timetable.DepartmentTable, timetable.TermTable, timetable.GroupTable},
	ui.InstructorsScreen:   {timetable.InstructorTable, timetable.AbilityTable},
	ui.RoomsScreen:         {timetable.RoomTable, timetable.BuildingTable, timetable.JourneyTable, timetable.RoomJourneyTable},
	ui.StandardTimesScreen: {timetable.StandardTimesTable},
	ui.CoursesScreen:       {timetable.CourseTable, timetable.SectionTable},
	ui.EnrolmentsScreen:    {timetable.StudentTable, timetable.EnrolmentTable, timetable.RequestTable, timetable.DemandTable},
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
