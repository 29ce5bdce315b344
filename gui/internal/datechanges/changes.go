package datechanges

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// changeList is the tab that lists the changes by date.
type changeList struct {
	screen  *Screen
	entries []dating.Entry

	content, filled, empty fyne.CanvasObject
	table                  *table.Table[dating.Entry, timetable.DateChangeID]
	search                 *ui.Entry
	edit, remove           *ui.Button
	verdict                *ui.Lines
}

func newChangeList(s *Screen) *changeList {
	l := &changeList{screen: s, verdict: ui.NewLines(58)}
	l.table = table.New(func(e *dating.Entry) timetable.DateChangeID { return e.ID }, l.columns()...)
	l.search = ui.NewSearch(ui.Say("Search the changes"), func(query string) {
		l.table.Search(query)
		l.selected()
	})
	l.table.OnSelected, l.table.OnOpened = l.selected, func(string) { l.open() }
	l.table.OnKey = func(key *fyne.KeyEvent) {
		if key.Name == fyne.KeyDelete {
			l.delete()
		}
	}
	l.edit, l.remove = ui.Quiet(ui.Say("verb|Edit…"), theme.DocumentCreateIcon(), l.open), ui.Quiet(ui.Say("Delete"), theme.DeleteIcon(), l.delete)
	tools := container.NewBorder(nil, nil, ui.MinWidth(280, l.search), container.NewHBox(l.edit, l.remove))
	l.filled = container.NewBorder(tools, ui.NewCard(ui.ColorSurface, ui.Inset(6, 10, l.verdict)), nil, nil, l.table)
	l.empty = ui.Empty(ui.DateIcon, ui.Say("No date changes yet"),
		ui.Say("Cancel, move or add a class on one date, or give it another room or a substitute. The weekly timetable stays as it is."))
	l.content = container.NewStack(l.filled, l.empty)
	return l
}

func (l *changeList) columns() []table.Column[dating.Entry] {
	type entry = dating.Entry
	return []table.Column[entry]{
		{Title: ui.Say("Date"), Text: func(e *entry) string { return ui.Render(dates.SayDay(e.Date)) }, Rank: func(e *entry) int { return int(e.Date.Time().Unix()) }},
		{Title: ui.Say("Course"), Text: func(e *entry) string { return l.screen.diary.Index().SectionName(e.Section) }},
		{Title: ui.Say("Change"), Text: func(e *entry) string { return ui.Render(e.What) }},
		{Title: ui.Say("Problem"), Text: func(e *entry) string { return ui.Render(e.Worst.Say()) }, Alert: func(e *entry) bool { return e.Worst != 0 }, Sparse: true},
		{Title: ui.Say("Usually"), Text: func(e *entry) string { return ui.Render(e.Usual) }},
		{Title: ui.Say("Held"), Text: func(e *entry) string { return ui.Render(e.Instead) }, Sparse: true},
		{Title: ui.Say("Substitute"), Text: func(e *entry) string { return form.Join(l.screen.diary.DraftOf(e.DateChange).Substitutes) }, Sparse: true},
		{Title: ui.Say("Note"), Text: func(e *entry) string { return e.Note }, Wide: true},
	}
}

// refresh selects a change that is new.
func (l *changeList) refresh() {
	known := map[timetable.DateChangeID]bool{}
	for _, e := range l.entries {
		known[e.ID] = true
	}
	l.entries = l.screen.diary.Entries()
	l.table.SetRows(l.entries)
	if added := slices.IndexFunc(l.entries, func(e dating.Entry) bool { return !known[e.ID] }); added >= 0 && len(l.entries) <= len(known)+1 {
		l.table.Select(l.entries[added].ID)
	}
	ui.SetVisible(len(l.entries) > 0, l.filled)
	ui.SetVisible(len(l.entries) == 0, l.empty)
	l.selected()
}

func (l *changeList) selected() {
	chosen := l.table.Selected()
	ui.SetEnabled(len(chosen) == 1, l.edit)
	ui.SetEnabled(len(chosen) > 0, l.remove)
	if len(chosen) == 1 {
		l.verdict.Set(verdict(chosen[0], 3))
		return
	}
	troubled := 0
	for _, e := range l.entries {
		troubled += min(1, len(e.Problems))
	}
	l.verdict.Set(ui.Phrase{Ink: ui.ColorMuted, Text: ui.Say(
		"{count, plural, =0 {No change has a problem.} one {# change has a problem. Select it to see why.} other {# changes have a problem. Select one to see why.}}", message.With("count", troubled))})
}

func verdict(e *dating.Entry, lines int) ui.Phrase {
	if len(e.Problems) == 0 {
		return ui.Phrase{Text: ui.Say("This change clashes with nothing."), Ink: ui.ColorMuted}
	}
	return ui.Phrase{Text: ui.Render(message.Join(" ", e.Problems...)), Ink: theme.ColorNameError, Most: lines}
}

func (l *changeList) selectedDate() (date timetable.Date) {
	if chosen := l.table.Selected(); len(chosen) > 0 {
		date = chosen[0].Date
	}
	return date
}

func (l *changeList) open() {
	if chosen := l.table.Selected(); len(chosen) == 1 {
		newEditor(l.screen.host, l.screen.diary, l.screen.diary.DraftOf(chosen[0].DateChange)).show(nil)
	}
}

func (l *changeList) delete() {
	var ids []timetable.DateChangeID
	for _, e := range l.table.Selected() {
		ids = append(ids, e.ID)
	}
	if ids != nil {
		apply(l.screen.host, dating.Delete(ids...))
	}
}
