package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/internal/workflow/staffing"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sidebar lists the screens in the order of the work.
type sidebar struct {
	content fyne.CanvasObject
	list    *ui.List
	host    *ui.Host
	rows    []sidebarRow
}

// sidebarRow is a caption, or else a screen.
type sidebarRow struct {
	caption message.Pattern
	screen  ui.ScreenID
}

// show selects the screen, and lists it with those that are wanted.
func (b *sidebar) show(shown ui.ScreenID) {
	b.rows = []sidebarRow{{caption: "DATA"}}
	for id := range ui.ScreenID(len(screenEntries)) {
		if id == ui.TimetableScreen {
			b.rows = append(b.rows, sidebarRow{caption: "RESULTS"})
		}
		if id == shown || isWanted(id, b.host.Session.Project()) {
			b.rows = append(b.rows, sidebarRow{screen: id})
		}
	}
	b.list.SetLength(len(b.rows))
	b.list.Select(slices.Index(b.rows, sidebarRow{screen: shown}))
}

// isWanted keeps standard times, staffing and date changes out of the way of a project that has no use for them.
func isWanted(id ui.ScreenID, p *timetable.Project) bool {
	switch id {
	case ui.StandardTimesScreen:
		return len(p.StandardTimes) > 0
	case ui.StaffingScreen:
		return staffing.Wanted(p)
	case ui.DatesScreen:
		return dating.Wanted(p)
	case ui.StudentsScreen:
		return sectioning.Wanted(p)
	default:
		return applies(id, p)
	}
}

func newSidebar(host *ui.Host) *sidebar {
	b := &sidebar{host: host}
	b.list = ui.NewList(func(i int) ui.Row {
		if caption := b.rows[i].caption; caption != "" {
			return ui.Row{Header: true, Text: ui.Say(caption)}
		}
		id := b.rows[i].screen
		row := ui.Row{Icon: screenEntries[id].icon, Text: screenTitle(id, host.Session)}
		if count := countOn(id, host.Session); count > 0 {
			row.Aside = ui.Number(count)
		}
		if i == b.list.Selected() {
			row.Tint = theme.ColorNamePrimary
		}
		return row
	})
	b.list.OnSelected = func(row int) { host.Go(ui.Place{Screen: b.rows[row].screen}) }
	b.content = ui.Frame(nil, nil, nil, widget.NewSeparator(), ui.NewPanel(ui.ColorSurface, ui.MinWidth(202, ui.Inset(6, 6, b.list))))
	ui.SetVisible(preferences().BoolWithFallback(sidebarPreference, true), b.content)
	return b
}
