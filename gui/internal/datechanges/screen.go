// Package datechanges is the screen of date changes and holidays, and the dialog that enters one change.
package datechanges

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/exporting"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The screen's tabs.
const (
	changesTab = iota
	holidaysTab
)

// Screen is the date changes screen.
type Screen struct {
	host *ui.Host
	// diary is nil while the project lacks dates.
	diary *dating.Diary

	content  *fyne.Container
	full     fyne.CanvasObject
	tabs     *ui.Tabs
	changes  *changeList
	holidays *holidayList
}

// New builds the screen.
func New(host *ui.Host) *Screen {
	s := &Screen{host: host, content: container.NewStack()}
	s.changes, s.holidays = newChangeList(s), newHolidayList(s)
	s.tabs = ui.NewTabs(s.turn, "", "")
	actions := container.NewHBox(
		ui.NewButtonWithIcon(ui.Say("Print a notice…"), theme.DocumentPrintIcon(), s.printNotice), ui.Primary(ui.Say("Add a change…"), theme.ContentAddIcon(), s.Add))
	top := container.NewBorder(nil, nil, ui.Heading(ui.Say("Date changes")), container.NewCenter(actions), ui.Inset(0, 16, s.tabs))
	s.full = ui.Inset(8, 12, container.NewBorder(top, nil, nil, nil, container.NewStack(s.changes.content, s.holidays.content)))
	s.turn(changesTab)
	return s
}

func (s *Screen) turn(tab int) {
	ui.SetVisible(tab == changesTab, s.changes.content)
	ui.SetVisible(tab == holidaysTab, s.holidays.content)
	s.full.Refresh()
}

// Content implements ui.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// KeyTarget implements ui.KeyTargeter.
func (s *Screen) KeyTarget() fyne.Focusable {
	switch {
	case s.diary == nil:
		return nil
	case s.tabs.Chosen() == holidaysTab:
		return s.holidays.classes
	}
	return s.changes.table
}

// Refresh implements ui.Screen.
func (s *Screen) Refresh() {
	p, shown := s.host.Session.Project(), s.full
	var err error
	if s.diary, err = dating.Open(timetable.NewIndex(p)); err != nil {
		advice := sentence(err)
		if count := len(p.DateChanges); count > 0 {
			advice += " " + ui.Say("{count, plural, one {Its # date change is} other {Its # date changes are}} kept.", message.With("count", count))
		}
		shown = ui.Empty(ui.DateIcon, ui.Say("The project has no dates yet"), advice, s.weekButton("Set the semester's dates"))
	} else {
		s.changes.refresh()
		s.holidays.refresh()
		s.tabs.SetTitle(changesTab, ui.Say("Changes ({count, number})", message.With("count", len(p.DateChanges))))
		s.tabs.SetTitle(holidaysTab, ui.Say("Holidays ({count, number})", message.With("count", len(s.diary.Holidays()))))
	}
	s.content.Objects = []fyne.CanvasObject{shown}
	s.content.Refresh()
}

func (s *Screen) weekButton(label message.Pattern) *ui.Button {
	return ui.NewButton(ui.Say(label), func() { s.host.Go(ui.Place{Screen: ui.WeekScreen}) })
}

// Add implements ui.Adder.
func (s *Screen) Add() {
	if s.diary != nil {
		newEditor(s.host, s.diary, dating.Draft{}).show(nil)
	}
}

// Find implements ui.Finder.
func (s *Screen) Find() {
	if s.diary != nil {
		s.tabs.Choose(changesTab)
		ui.Focus(s.changes.search)
	}
}

func (s *Screen) printNotice() {
	date := s.changes.selectedDate()
	if s.tabs.Chosen() == holidaysTab {
		c, _ := s.holidays.selected()
		date = c.Usual.Date
	}
	exporting.ShowNotice(s.host, s.diary.WeekToPrint(date, time.Now()))
}

// apply saves an edit, says so, and reports whether it could.
func apply(host *ui.Host, edit dating.Edit) bool {
	saved := host.Edit(ui.Render(edit.Label), edit.Apply)
	if saved {
		host.Notify(ui.Say("Saved: {step}", message.With("step", edit.Label)))
	}
	return saved
}

func sentence(err error) string {
	return ui.Say("{clause, capitalised}.", message.Cause("clause", err))
}
