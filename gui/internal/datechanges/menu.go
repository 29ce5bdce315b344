package datechanges

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable/message"
)

// Menu returns the entry of a meeting's menu that changes one of its classes.
func Menu(host *ui.Host, diary *dating.Diary, c dating.Class) *fyne.MenuItem {
	var items []*fyne.MenuItem
	add := func(label message.Pattern, icon fyne.Resource, action func()) {
		items = append(items, &fyne.MenuItem{Label: ui.Say(label), Icon: icon, Action: action})
	}
	editing := func(field func(*editor) *form.Field) func() {
		return func() {
			e := newEditor(host, diary, diary.DraftFor(c))
			e.show(field(e))
		}
	}
	if !c.Held.IsZero() {
		add("Cancel this class", ui.BarredIcon, func() { apply(host, diary.Cancel(c)) })
	}
	add("Move to another time…", ui.MoveIcon, editing(func(e *editor) *form.Field { return e.newDate.Field }))
	if !c.Held.IsZero() {
		add("Another room…", ui.RoomIcon, editing(func(e *editor) *form.Field { return e.room }))
		add("A substitute…", ui.PersonIcon, editing(func(e *editor) *form.Field { return e.people }))
	}
	if c.Changes != nil && !c.Usual.IsZero() {
		add("Back to the usual", theme.ContentUndoIcon(), func() { apply(host, diary.Restore(c)) })
	}
	return &fyne.MenuItem{Label: ui.Say("Only on {when}", message.With("when", c.Listed().SayWhen())), Icon: ui.DateIcon, ChildMenu: fyne.NewMenu("", items...)}
}
