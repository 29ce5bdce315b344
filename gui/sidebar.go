package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sidebar lists the screens in the order of the work.
type sidebar struct {
	content fyne.CanvasObject
	list    *ui.List
}

// The rows that are captions: one above the data, and one above the results.
const (
	dataCaption    = 0
	resultsCaption = int(ui.TimetableScreen) + 1
)

func rowOf(id ui.ScreenID) int {
	if id >= ui.TimetableScreen {
		return int(id) + 2
	}
	return int(id) + 1
}

func screenAt(row int) ui.ScreenID {
	if row > resultsCaption {
		return ui.ScreenID(row - 2)
	}
	return ui.ScreenID(row - 1)
}

// refresh lists the date changes only while the project has dates, or that screen is shown.
func (b *sidebar) refresh(p *timetable.Project, shown ui.ScreenID) {
	rows := rowOf(ui.DatesScreen)
	if dating.Wanted(p) || shown == ui.DatesScreen {
		rows++
	}
	b.list.SetLength(rows)
}

func newSidebar(host *ui.Host) *sidebar {
	b := &sidebar{}
	b.list = ui.NewList(func(i int) ui.Row {
		if i == dataCaption || i == resultsCaption {
			return ui.Row{Header: true, Text: ui.Say(map[int]message.Pattern{dataCaption: "DATA", resultsCaption: "RESULTS"}[i])}
		}
		id := screenAt(i)
		row := ui.Row{Icon: screenEntries[id].icon, Text: ui.Say(screenEntries[id].title)}
		if count := countOn(id, host.Session); count > 0 {
			row.Aside = ui.Number(count)
		}
		if i == b.list.Selected() {
			row.Tint = theme.ColorNamePrimary
		}
		return row
	})
	b.list.OnSelected = func(row int) { host.Go(ui.Place{Screen: screenAt(row)}) }
	b.content = ui.Frame(nil, nil, nil, widget.NewSeparator(), ui.NewPanel(ui.ColorSurface, ui.MinWidth(202, ui.Inset(6, 6, b.list))))
	ui.SetVisible(preferences().BoolWithFallback(sidebarPreference, true), b.content)
	return b
}
