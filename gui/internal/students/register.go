package students

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// register is the searchable list of students or sections at the left.
type register struct {
	content fyne.CanvasObject
	search  *ui.Entry
	list    *ui.List
	all     []entry
	shown   []entry
	// chosen is zero while there are no entries.
	chosen int32
	picked func()
}

type entry struct {
	id     int32
	folded string
}

func newRegister(window fyne.Window, row func(id int32) ui.Row, picked func()) *register {
	r := &register{picked: picked}
	r.list = ui.NewList(func(i int) ui.Row { return row(r.shown[i].id) })
	r.list.Placeholder = ui.Say("Nothing has that name.")
	r.list.OnSelected = func(i int) {
		r.chosen = r.shown[i].id
		picked()
	}
	r.search = ui.NewSearch(ui.Say("Search"), func(string) {
		if r.filter(); r.list.Selected() < 0 {
			r.list.Step(1)
		}
	})
	r.search.OnKey = r.list.SteerFrom(func() {})
	r.content = ui.Frame(nil, nil, nil, widget.NewSeparator(), ui.SidePanel(window, 200, ui.Inset(6, 6, container.NewBorder(r.search, nil, nil, nil, r.list))))
	return r
}

// set keeps the choice if it is still among the entries, and otherwise takes the first.
func (r *register) set(all []entry) {
	if r.all = all; !slices.ContainsFunc(all, func(e entry) bool { return e.id == r.chosen }) {
		if r.chosen = 0; len(all) > 0 {
			r.chosen = all[0].id
		}
	}
	r.filter()
}

func (r *register) filter() {
	wanted := timetable.Fold(r.search.Text)
	r.shown = slices.DeleteFunc(slices.Clone(r.all), func(e entry) bool { return !strings.Contains(e.folded, wanted) })
	r.list.SetLength(len(r.shown))
	r.list.Select(slices.IndexFunc(r.shown, func(e entry) bool { return e.id == r.chosen }))
}

func (r *register) reveal(id int32) {
	r.chosen, r.search.Text = id, ""
	r.search.Refresh()
	r.set(r.all)
	r.picked()
}
