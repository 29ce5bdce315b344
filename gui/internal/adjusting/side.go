package adjusting

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// side is the panel at the right: the violations and the other tabs, above the tray.
type side struct {
	screen     *Screen
	content    *fyne.Container
	body       *fyne.Container
	tabs       *ui.Tabs
	page       *fyne.Container
	violations *violations
	// others holds the pages of extraTabs that have been opened.
	others map[int]ui.Screen
}

func newSide(screen *Screen) *side {
	s := &side{screen: screen, violations: newViolations(screen), others: map[int]ui.Screen{}}
	titles := []string{ui.Say("Violations")}
	for _, tab := range extraTabs {
		titles = append(titles, ui.Say(tab.title))
	}
	s.tabs = ui.NewTabs(s.turn, titles...)
	s.page = container.NewStack(s.violations.content)
	s.body = container.NewBorder(s.tabs, screen.tray.content, nil, nil, s.page)
	s.content = ui.Frame(nil, nil, widget.NewSeparator(), nil, ui.SidePanel(screen.host.Window, 260, ui.NewPanel(ui.ColorSurface, ui.Inset(6, 6, s.body))))
	return s
}

func (s *side) turn(tab int) {
	s.page.Objects[0] = s.violations.content
	if tab > 0 {
		if s.others[tab] == nil {
			s.others[tab] = extraTabs[tab-1].build(s.screen.host)
		}
		s.page.Objects[0] = s.others[tab].Content()
	}
	s.refresh()
	s.page.Refresh()
}

// open shows the panel, at the tab of that title.
func (s *side) open(title message.Pattern) {
	for i, tab := range extraTabs {
		if tab.title == title {
			s.screen.showSide(true)
			s.tabs.Choose(i + 1)
		}
	}
}

func (s *side) refresh() {
	if page := s.others[s.tabs.Chosen()]; page != nil {
		page.Refresh()
		s.selected(s.screen.selected)
	} else {
		s.violations.refresh()
	}
}

func (s *side) selected(meetings []timetable.MeetingID) {
	if page, follows := s.others[s.tabs.Chosen()].(selectionFollower); follows {
		page.Select(meetings)
	}
}
