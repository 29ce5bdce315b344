// Package roster is a session's screen of who invigilates, who sits where, and who is worst off.
package roster

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/invigilating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The tabs.
const (
	dutiesTab = iota
	roomsTab
	seatsTab
	worstTab
)

// view is the project as the screen last read it.
type view struct {
	*timetable.Index
	seating *timetable.Seating
	roster  *invigilating.Roster
}

// page is one tab: a table that is filled when it is shown.
type page struct {
	content fyne.CanvasObject
	grid    fyne.Focusable
	search  *ui.Entry
	fill    func()
	filled  *view
}

// Screen is the screen.
type Screen struct {
	host   *ui.Host
	source *timetable.Project
	view   *view
	pages  []*page
	// hall, if set, is the only one whose seats are listed.
	hall *timetable.Hall

	tabs          *ui.Tabs
	body, content *fyne.Container
	filled, empty fyne.CanvasObject
}

// New builds the screen.
func New(host *ui.Host) *Screen {
	s := &Screen{host: host, body: container.NewStack()}
	s.pages = []*page{dutiesTab: s.dutiesPage(), roomsTab: s.roomsPage(), seatsTab: s.seatsPage(), worstTab: s.worstPage()}
	s.tabs = ui.NewTabs(s.turn, ui.Say("Invigilators"), ui.Say("Rooms"), ui.Say("Seats"), ui.Say("Worst off"))
	header := container.NewHBox(ui.Heading(ui.Say("Seats and duties")), ui.Inset(4, 12, ui.MinWidth(400, s.tabs)))
	s.filled = ui.Inset(4, 12, container.NewBorder(header, nil, nil, nil, s.body))
	s.empty = ui.Empty(ui.PeopleIcon, ui.Say("No exam is placed yet"), ui.Say("Solving gives each exam its sitting and rooms, each student a seat, and each room its invigilators."),
		ui.Primary(ui.Say("Solve…"), theme.MediaPlayIcon(), func() { host.Solve(nil) }))
	s.content = container.NewStack(s.filled, s.empty)
	return s
}

// Content implements ui.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// KeyTarget implements ui.KeyTargeter.
func (s *Screen) KeyTarget() fyne.Focusable { return s.pages[s.tabs.Chosen()].grid }

// Find implements ui.Finder.
func (s *Screen) Find() { ui.Focus(s.pages[s.tabs.Chosen()].search) }

// Refresh implements ui.Screen.
func (s *Screen) Refresh() {
	if s.source == s.host.Session.Project() {
		return
	}
	x := s.host.Session.Index()
	seating := x.Seating(x.Project.Timetable)
	s.source, s.view, s.hall = s.host.Session.Project(), &view{x, seating, invigilating.NewRoster(x, seating)}, nil
	ui.SetVisible(len(s.source.Timetable) > 0, s.filled)
	ui.SetVisible(len(s.source.Timetable) == 0, s.empty)
	s.turn(s.tabs.Chosen())
}

func (s *Screen) turn(tab int) {
	p := s.pages[tab]
	if p.filled != s.view {
		p.filled = s.view
		p.fill()
	}
	s.body.Objects = []fyne.CanvasObject{p.content}
	s.body.Refresh()
}

// newPage puts a search and commands above a table, and what fill says of its rows beneath.
func newPage[R any, K comparable](grid *table.Table[R, K], placeholder string, fill func() ([]R, string), commands ...fyne.CanvasObject) *page {
	summary := &widget.Label{SizeName: theme.SizeNameCaptionText, Truncation: fyne.TextTruncateEllipsis}
	p := &page{grid: grid, search: ui.NewSearch(placeholder, grid.Search)}
	p.content = container.NewBorder(container.NewBorder(nil, nil, nil, container.NewHBox(commands...), p.search), summary, nil, nil, grid)
	p.fill = func() {
		rows, said := fill()
		grid.SetRows(rows)
		summary.SetText(said)
	}
	return p
}

// hallKey tells halls apart, also after a change.
type hallKey struct {
	sitting int
	room    timetable.RoomID
}

func keyOf(hall *timetable.Hall) hallKey { return hallKey{hall.Sitting, hall.Room.ID} }

// The columns read the view from which their page was filled, since a hidden page may be older than the screen.
func (s *Screen) viewOf(tab int) *view { return s.pages[tab].filled }

func (v *view) when(hall *timetable.Hall) string {
	return ui.Render(v.Project.Week.SayWhen(hall.Day, hall.Start, 1))
}

func (v *view) examsIn(hall *timetable.Hall) string {
	names := make([]string, len(hall.Shares))
	for i, share := range hall.Shares {
		if names[i] = v.SectionName(share.Exam.ID.Section); len(hall.Shares) > 1 {
			names[i] = ui.Say("{exam} ({students, number})", message.With("exam", names[i]), message.With("students", share.Count))
		}
	}
	return strings.Join(names, ", ")
}

// hallColumns say when and where a row's hall is.
func hallColumns[R any](s *Screen, tab int, hall func(*R) *timetable.Hall) []table.Column[R] {
	return []table.Column[R]{
		{Title: ui.Say("Sitting"), Text: func(r *R) string { return s.viewOf(tab).when(hall(r)) }, Rank: func(r *R) int { return hall(r).Sitting }, Source: func(r *R) int32 { return int32(hall(r).Sitting) }},
		{Title: ui.Say("Room"), Text: func(r *R) string { return hall(r).Room.Name }},
	}
}

func numberColumn[R any](title message.Pattern, number func(*R) int) table.Column[R] {
	return table.Column[R]{Title: ui.Say(title), Number: true, Rank: number, Text: func(r *R) string {
		if number(r) <= 0 {
			return ""
		}
		return strconv.Itoa(number(r))
	}}
}
