// Package adjusting is the timetable screen: the views of the week, what they
// break, and moving, locking and rooming meetings by hand.
package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/timetable"
)

// Screen is the timetable screen.
type Screen struct {
	host *ui.Host
	// project is the snapshot that state was made from.
	project  *timetable.Project
	state    *state
	preview  *ui.Preview
	viewed   timetable.Holder
	week     int
	selected []timetable.MeetingID
	// allHours shows the periods that the view cannot use.
	allHours bool

	content, columns, views, middle, top *fyne.Container
	empty                                fyne.CanvasObject

	picker                   *picker
	title                    *ui.Lines
	weeks                    *weekPicker
	lockAll, zoomIn, zoomOut *ui.Button
	banner                   *banner
	changes                  *changeStrip
	grid                     *weekgrid.Grid
	footer                   *footer
	tray                     *tray
	side                     *side
}

// New builds the screen.
func New(host *ui.Host) *Screen {
	s := &Screen{host: host, grid: weekgrid.New(), title: ui.NewLines(50)}
	s.grid.Marks, s.grid.OnSelect, s.grid.OnHover, s.grid.OnKey, s.grid.OnPickUp = s.marks, s.clicked, s.describe, s.typedKey, s.pickUp
	s.grid.OnMenu, s.grid.OnOpen = s.menuAt, s.openRow
	s.picker = newPicker(host.Window, s.view, func() { ui.Focus(s.grid) })
	s.weeks = newWeekPicker(s.showWeek)
	s.banner, s.footer, s.tray = newBanner(s), newFooter(s), newTray(s)
	s.side, s.changes = newSide(s), newChangeStrip(host)

	s.title.Middle = true
	s.lockAll = ui.Quiet("", nil, s.lockView)
	var more *ui.Button
	more = ui.Quiet("", theme.MoreVerticalIcon(), func() { s.menuAt(timetable.MeetingID{}, ui.Beneath(more)) })
	s.zoomOut, s.zoomIn = ui.Quiet("", theme.ZoomOutIcon(), func() { s.zoom(-1) }), ui.Quiet("", theme.ZoomInIcon(), func() { s.zoom(1) })
	fold := container.NewCenter(ui.Quiet("", theme.ListIcon(), s.ToggleViews))
	header := ui.Inset(0, 6, ui.Frame(nil, nil, fold, container.NewCenter(container.NewHBox(s.weeks.content, s.zoomOut, s.zoomIn, s.lockAll, more, s.side.toggle)), s.title))
	s.top = ui.Tight(header, s.banner.content, s.changes.content)
	s.middle = ui.Frame(s.top, s.footer.content, nil, nil, s.grid)
	s.views = ui.Frame(nil, nil, nil, widget.NewSeparator(), s.picker.content)
	s.columns = ui.Frame(nil, nil, s.views, s.side.content, s.middle)
	s.empty = ui.Empty(ui.GridIcon, ui.Say("Nothing to schedule yet"),
		ui.Say("Enter your courses with their meetings, or import them from a spreadsheet. Then press Solve."),
		ui.Primary(ui.Say("Enter courses"), ui.CourseIcon, func() { host.Go(ui.Place{Screen: ui.CoursesScreen}) }),
		ui.NewButtonWithIcon(ui.Say("Import…"), theme.DownloadIcon(), func() { host.Import() }))
	s.content = container.NewStack(s.columns, s.empty)
	return s
}

// Content implements ui.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Refresh implements ui.Screen.
func (s *Screen) Refresh() {
	if s.project == s.host.Session.Project() {
		return
	}
	s.endPreview()
	s.read()
	s.redraw()
	if s.side.tabs.Chosen() > 0 {
		s.side.refresh()
	}
}

// Find implements ui.Finder.
func (s *Screen) Find() {
	s.showPanel(s.views, true)
	ui.Focus(s.picker.search)
}

// KeyTarget implements ui.KeyTargeter.
func (s *Screen) KeyTarget() fyne.Focusable { return s.grid }

// Viewed returns whose week is shown.
func (s *Screen) Viewed() timetable.Holder { return holderOf(s.viewed) }

// ToggleSide hides or shows the panel at the right.
func (s *Screen) ToggleSide() { s.side.show(!s.side.content.Visible()) }

// ToggleViews hides or shows the list of views at the left.
func (s *Screen) ToggleViews() { s.showPanel(s.views, !s.views.Visible()) }

func (s *Screen) showPanel(panel fyne.CanvasObject, visible bool) {
	if visible == panel.Visible() {
		return
	}
	// Fyne would go on sending the keys to a widget that is hidden.
	if focused := s.host.Window.Canvas().Focused(); !visible && (focused == s.picker.search || focused == s.picker.list || focused == s.tray.list || focused == s.side.violations.list) {
		ui.Focus(s.grid)
	}
	ui.SetVisible(visible, panel)
	ui.Relayout(s.columns)
}

// Reveal implements ui.Revealer.
func (s *Screen) Reveal(place ui.Place) {
	meetings := slices.DeleteFunc(slices.Clone(place.Meetings), func(id timetable.MeetingID) bool { return s.state.Meeting(id) == nil })
	if section := s.state.Section(place.Section); section != nil && len(meetings) == 0 {
		for n := range section.Meetings {
			meetings = append(meetings, timetable.MeetingID{Section: section.ID, Number: n + 1})
		}
	}
	s.showViolation(&timetable.Violation{Holder: place.Holder, Meetings: meetings})
	s.side.open(place.Tab)
}

// read takes the session's project, and forgets the view and selection if they are gone from it.
func (s *Screen) read() {
	index, first := s.host.Session.Index(), s.state == nil || len(s.state.Meetings) == 0
	unseen := first || len(s.project.Timetable) == 0
	s.project = s.host.Session.Project()
	s.state = newState(index, s.project.Timetable, s.host.Session.Report())
	s.selected = slices.DeleteFunc(slices.Clone(s.selected), func(id timetable.MeetingID) bool { return index.Meeting(id) == nil })
	offered := s.weeks.content.Visible()
	if s.weeks.read(index); s.week > len(s.weeks.weeks) {
		s.week = allWeeks
	}
	if offered != s.weeks.content.Visible() {
		s.top.Refresh()
	}
	if s.picker.read(s.state); first || index.Name(s.viewed) == "" && (!isBoard(s.viewed) || len(index.Views(s.viewed.Kind)) < 2) {
		s.viewed = s.picker.first()
	}
	// The first timetable to be seen opens in one week if it cannot be read in all at once.
	if unseen && len(s.state.Timetable) > 0 && s.week == allWeeks {
		s.week = s.state.legibleWeek(s.viewed, len(s.weeks.weeks))
	}
}

func (s *Screen) redraw() {
	ui.SetVisible(len(s.state.Meetings) > 0, s.columns)
	ui.SetVisible(len(s.state.Meetings) == 0, s.empty)
	s.refreshBanner()
	s.side.follow()
	s.view(s.viewed)
}

// view shows a holder's week.
func (s *Screen) view(holder timetable.Holder) {
	if holder.Kind == timetable.GroupHolder {
		holder = s.state.Group(timetable.GroupID(holder.ID)).Term.Holder()
	}
	s.viewed = holder
	meetings := s.state.meetings(holder)
	s.picker.show(s.state, holder)
	s.weeks.show(s.week)
	changes := s.state.changesIn(s.week, nil)
	s.showChanges(changes)
	sheet := s.state.sheet(holder, s.week, changes)
	sheet.Dates, sheet.AllHours = s.weeks.dates(s.week), s.allHours
	s.grid.SetSheet(sheet)
	s.showZoom()
	held := slices.DeleteFunc(slices.Clone(meetings), func(id timetable.MeetingID) bool { return !s.inWeek(id) })
	s.title.Set(ui.Phrase{Text: s.state.heading(holder), Font: ui.Font{Size: 16, Bold: true, KeepEnd: true}},
		ui.Phrase{Text: s.state.summary(holder, held, sheet.ToScale), Font: detailFont, Ink: ui.ColorMuted})
	label, _, icon := lockAllLabels(s.state.AllLocked(meetings))
	if s.lockAll.Text != label {
		s.lockAll.Icon = icon
		s.lockAll.SetText(label)
		s.top.Refresh()
	}
	ui.SetEnabled(s.preview == nil && slices.ContainsFunc(meetings, s.state.Placed), s.lockAll)
	s.tray.refresh()
	ui.Relayout(s.side.body)
	s.side.violations.refresh()
	s.describe(timetable.MeetingID{})
}

func (s *Screen) marks(id timetable.MeetingID) (marks weekgrid.Mark) {
	if slices.Contains(s.selected, id) {
		marks |= weekgrid.Selected
	}
	if s.state.Broken[id] {
		marks |= weekgrid.Broken
	}
	if s.state.moved[id] {
		marks |= weekgrid.Moved
	}
	return marks
}

func (s *Screen) clicked(id timetable.MeetingID, extend bool) {
	switch i := slices.Index(s.selected, id); {
	case id == timetable.MeetingID{} && extend:
	case id == timetable.MeetingID{}:
		s.choose(nil)
	case !extend:
		s.choose([]timetable.MeetingID{id})
	case i >= 0:
		s.choose(slices.Delete(slices.Clone(s.selected), i, i+1))
	default:
		s.choose(append(slices.Clone(s.selected), id))
	}
}

func (s *Screen) choose(meetings []timetable.MeetingID) {
	s.selected = slices.Clone(meetings)
	s.grid.Redraw()
	s.describe(timetable.MeetingID{})
	s.side.selected(s.selected)
}

// point selects meetings and brings the first into sight, in the first of the views that shows them best.
func (s *Screen) point(meetings []timetable.MeetingID, views ...timetable.Holder) {
	s.choose(meetings)
	if best := s.state.bestView(s.selected, append(views, s.viewed)...); best != s.viewed {
		s.view(best)
	}
	s.reveal(s.selected[0])
}

func (s *Screen) showViolation(v *timetable.Violation) {
	viewable := v.Holder.Kind != timetable.Everyone && (v.Holder.Kind != timetable.CourseHolder || len(v.Meetings) == 0) && s.state.Name(v.Holder) != ""
	switch {
	case len(v.Meetings) > 0 && viewable:
		s.point(v.Meetings, v.Holder)
	case len(v.Meetings) > 0:
		s.point(v.Meetings)
	case viewable:
		s.view(v.Holder)
	}
}
