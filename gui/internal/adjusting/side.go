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
	// toggle, above the week, counts the violations while the panel is folded.
	toggle *ui.Button
	// byHand is set once the user has folded or opened the panel, which then stays so.
	byHand bool
}

func newSide(screen *Screen) *side {
	s := &side{screen: screen, violations: newViolations(screen), others: map[int]ui.Screen{}}
	s.toggle = ui.Quiet("", ui.DetailsIcon, screen.ToggleSide)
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

// show folds or opens the panel by hand.
func (s *side) show(visible bool) {
	s.byHand = true
	s.setVisible(visible)
}

// follow opens the panel while something must be mended or placed, and folds it otherwise, unless the user has decided or is at another tab.
func (s *side) follow() {
	visible, state := s.content.Visible(), s.screen.state
	if !s.byHand && s.tabs.Chosen() == 0 {
		visible = state.Report.Cost.Hard > 0 || len(state.Report.Unplaced) > 0
	}
	s.setVisible(visible)
}

func (s *side) setVisible(visible bool) {
	s.screen.showPanel(s.content, visible)
	label, report := "", s.screen.state.Report
	switch {
	case visible:
	case report.Cost.Hard > 0:
		label = ui.Say("{count, plural, one {# conflict} other {# conflicts}}", message.With("count", report.Cost.Hard))
	case len(report.Violations) > 0:
		label = ui.Say("{count, number} could be better", message.With("count", len(report.Violations)))
	}
	if label != s.toggle.Text {
		s.toggle.SetText(label)
		s.screen.top.Refresh()
	}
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
			s.show(true)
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
