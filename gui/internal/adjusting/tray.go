package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// tray holds the unplaced meetings, those of the viewed holder first.
type tray struct {
	screen  *Screen
	content *ui.Panel
	title   *ui.Lines
	list    *ui.List
	// state is the one that meetings came from; the screen's may be newer when a row is drawn.
	state    *state
	meetings []timetable.MeetingID
	// pulling is set from the first pull of a row to its release, even if the move is cancelled between.
	pulling bool
}

func newTray(screen *Screen) *tray {
	t := &tray{screen: screen, title: ui.NewLines(30)}
	t.title.Middle = true
	t.list = ui.NewList(t.row)
	t.list.Details = true
	t.list.OnSelected = func(i int) { screen.point(t.meetings[i : i+1]) }
	t.list.OnActivated = func(i int) { screen.move(t.meetings[i]) }
	t.list.OnDragged = t.pull
	t.list.OnDragEnd = func() {
		t.pulling = false
		screen.grid.Drop()
	}
	height := func() float32 { return min(t.list.Height(), screen.host.Window.Canvas().Size().Height*0.29) }
	t.content = ui.NewCard(theme.ColorNameBackground, ui.Inset(2, 2, ui.Frame(t.title, nil, nil, nil, ui.FitHeight(height, t.list))))
	return t
}

func (t *tray) pull(i int, at fyne.Position) {
	if !t.pulling {
		t.pulling = true
		t.screen.move(t.meetings[i])
	}
	t.screen.grid.DragTo(at)
}

func (t *tray) refresh() {
	s := t.screen
	t.state, t.meetings = s.state, slices.Clone(s.state.Report.Unplaced)
	if !t.pulling {
		slices.SortStableFunc(t.meetings, func(a, b timetable.MeetingID) int {
			return trueFirst(s.state.shows(s.viewed, a), s.state.shows(s.viewed, b))
		})
	}
	t.list.SetLength(len(t.meetings))
	t.list.Select(slices.IndexFunc(t.meetings, func(id timetable.MeetingID) bool { return slices.Contains(s.selected, id) }))
	t.invite(false)
}

// invite shows, while a placed meeting is being moved, that it can be dropped here.
func (t *tray) invite(inviting bool) {
	title, fill := ui.Phrase{Text: ui.Say("Tray: every meeting is placed"), Ink: ui.ColorMuted}, theme.ColorNameBackground
	if inviting {
		title, fill = ui.Phrase{Text: ui.Say("Drop here to leave it unplaced"), Ink: theme.ColorNamePrimary}, theme.ColorNameSelection
	} else if len(t.meetings) > 0 {
		title = ui.Phrase{Text: ui.Say("Tray: {count, number} not placed", message.With("count", len(t.meetings))), Font: ui.Font{Bold: true}}
	}
	t.title.Set(title)
	if t.content.Fill != fill {
		t.content.Fill = fill
		t.content.Refresh()
	}
}

// covers reports whether a drop at the point unplaces. The footer stands in for a tray that is folded away.
func (t *tray) covers(point fyne.Position) bool {
	var target fyne.CanvasObject = t.content
	if !t.screen.side.content.Visible() {
		target = t.screen.footer.content
	}
	at, size := fyne.CurrentApp().Driver().AbsolutePositionForObject(target), target.Size()
	return ui.Box{X: at.X, Y: at.Y, Width: size.Width, Height: size.Height}.Has(point)
}

func (t *tray) row(i int) ui.Row {
	s, id := t.state, t.meetings[i]
	meeting := s.Meeting(id)
	detail := dotted(s.attendance(meeting.Section), s.Title(meeting.Section))
	return ui.Row{Icon: ui.MoveIcon, Text: s.SectionName(id.Section), Aside: s.length(meeting), Detail: detail}
}

// length says how much time a meeting needs: its standard times, minutes or periods.
func (s *state) length(meeting *timetable.MeetingInfo) string {
	if set := s.StandardTimes(meeting.Section.StandardTimes); set != nil {
		return detailFont.Shorten(set.Name, 100)
	}
	if meeting.Minutes != 0 {
		return ui.Say("{minutes} min", message.With("minutes", meeting.Minutes))
	}
	if s.Project.Week.HasSittings() {
		return ""
	}
	return ui.Say("{count, plural, one {# period} other {# periods}}", message.With("count", meeting.Length))
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}
